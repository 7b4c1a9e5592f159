package paradigm

import (
	"maps"
	"slices"
	"strings"
	"testing"

	"veatu/internal/pack/inside"
	"veatu/internal/pack/sample"
	"veatu/languages"
	"veatu/speller"
)

func open(t *testing.T, spec string) *speller.Speller {
	t.Helper()
	t.Setenv("VEATU_HOME", t.TempDir())
	s, err := languages.Open(spec)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { s.Close() })
	return s
}

func TestReadingsInWords(t *testing.T) {
	for _, c := range []struct{ language, locale, reading, want string }{
		{"et", "en", "sööma+V+Pers+Prs+Ind+Sg3+Aff", "sööma: verb, present indicative, 3rd person singular"},
		{"et", "et-EE", "sööma+V+Impers+Prs+Ind+Aff+Use/NotNorm", "sööma: tegusõna, umbisikuline tegumood, olevik"},
		{"et", "en", "lagi+N+Sg+Gen#kaunistus+N+Pl+Com", "lagi + kaunistus: noun, plural, comitative"},
		{"et", "et", "lugema+V+Der/ja+N+Sg+All", "lugema: tegusõna, liide -ja, nimisõna, ainsus, alaleütlev"},
		{"et", "en", "maja+N+Prs", "maja: noun, +Prs"},
		{"lv", "lv", "Rīga+N+Prop+Fem+Sg+Loc", "Rīga: īpašvārds, sieviešu dzimte, vienskaitlis, lokatīvs"},
		{"en", "et", "dog+N+Sg+Gen", "dog: nimisõna, ainsus, omastav"},
	} {
		if got := NewNamer(open(t, c.language), c.locale).Reading(c.reading); got != c.want {
			t.Errorf("%s in %s is %q, want %q", c.reading, c.locale, got, c.want)
		}
	}
}

func TestNoNamerWithoutNames(t *testing.T) {
	for spec, locale := range map[string]string{"et": "fi", "lv": "", "../../../../languages/testdata/version2/sample.veatu": "en"} {
		if NewNamer(open(t, spec), locale) != nil {
			t.Errorf("%s has names in %q", spec, locale)
		}
	}
}

func TestRowsAreGrouped(t *testing.T) {
	s := open(t, "et")
	table := NewNamer(s, "en").Table(Tables(s, "sööma+V")[0])
	got := map[string]string{}
	for _, row := range table.Rows {
		got[row.Cells[0][0].Text] = row.Group + "/" + row.Label
	}
	for form, want := range map[string]string{
		"sööb":    "present indicative/3rd person singular",
		"sööks":   "present conditional/present conditional",
		"süüakse": "impersonal/present",
		"süüa":    "/da-infinitive",
	} {
		if got[form] != want {
			t.Errorf("%s is in the row %q, want %q", form, got[form], want)
		}
	}
}

// Tags are named in runs, so only real readings and tables show what is missing.
func TestBuiltInLanguagesNameAllTheirTags(t *testing.T) {
	irregular := strings.Fields("on ei pole ära mina mind kes üks esimene ir nav būt viņš pats divi pirmais is wasn't can't let's we'll")
	for _, tag := range languages.Embedded() {
		s := open(t, tag)
		words := sample.New(inside.Pack(s).Acceptor).Distinct(300, sample.Wide, func(sample.Word) bool { return true })
		readings, tables := map[string]bool{}, []Table{}
		for i, word := range slices.Concat(irregular, words) {
			for _, a := range s.Analyse(word) {
				readings[a.Reading] = true
				if i < 2*len(irregular) {
					tables = append(tables, Tables(s, Head(s, a.Reading))...)
				}
			}
		}
		for _, locale := range languages.Embedded() {
			n := NewNamer(s, locale)
			unnamed := map[string]bool{}
			check := func(texts ...string) {
				for _, text := range texts {
					if _, tags, ok := strings.Cut(strings.ReplaceAll(text, " + ", " "), "+"); ok {
						unnamed["+"+tags] = true
					}
				}
			}
			for reading := range readings {
				check(n.Reading(reading))
			}
			for _, table := range tables {
				table = n.Table(table)
				check(table.Columns...)
				for _, row := range table.Rows {
					check(row.Group, row.Label)
				}
			}
			if len(unnamed) > 0 {
				t.Errorf("%s/tag-names.tsv has no names in %s for %q", tag, locale, slices.Sorted(maps.Keys(unnamed)))
			}
		}
	}
}
