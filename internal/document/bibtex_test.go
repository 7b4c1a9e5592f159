package document

import (
	"slices"
	"testing"
)

var bibTeXExamples = []example{
	{"@book{qzx,\n  author = {Qzx, Wv},\n  title = \"The {C}omprehensive Guide\",\n  year = 2000, month = qzx,\n}", "The Comprehensive Guide"},
	{"qzx a@b.ee\n@String{qzx = \"wv\"}\n@Comment{qzx veatu:off}\n% @misc{qzx, title={wv}}\n@MISC(qzx, NOTE = {üks} # qzx # \"kaks\") @misc{a, title={kolm}}", "<off}> üks kaks kolm"},
	{"@misc{qzx, title = {K{\\~o}ik t\\\"ana {{\\v S}okk} $qzx$ \\url{qzx} 5% \\emph{üks}~kaks}}", "Kõik täna Šokk üks kaks"},
	{"@misc{a, title = {one}, annote = {ja}, langid = {english}}\n@misc{b,\n% veatu:on\ntitle = {üks}}", "<lang=en> one <lang=> ja <on> üks"},
}

func TestBibTeX(t *testing.T) { expect(t, Named("bibtex"), Options{}, bibTeXExamples) }

func TestBibTeXChanges(t *testing.T) {
	expectChangeable(t, Named("bibtex"), "pikemsõna", []example{
		{`@book{a, title = "The {C}omprehensive Java{S}cript Guide", note = "raa" # "mat"}`, "The Guide"},
	})
}

func TestBibTeXRecovers(t *testing.T) {
	for _, flaw := range []string{"note = {qzx {wv}\n", "note = \"qzx\n}", "year = 1 note = {qzx}}", "year = 1,"} {
		f, src := Named("bibtex"), "@misc{a, title = {üks},\n"+flaw+"\n@misc{b, title = {kaks}}"
		if got := faults(f, src); !slices.Equal(got, []int{2}) {
			t.Errorf("%q has faults on lines %v, want 2", src, got)
		}
		expectChangeable(t, f, "öös", []example{{src, "üks kaks"}})
	}
}

func FuzzBibTeX(f *testing.F) { fuzzLight(f, "bibtex", bibTeXExamples) }
