package languages_test

import (
	"os"
	"slices"
	"strings"
	"testing"

	"veatu/internal/testenv"
	"veatu/languages"
	"veatu/speller"
)

// estonian opens the embedded pack, whatever the user has installed.
func estonian(t *testing.T) *speller.Speller {
	t.Helper()
	t.Setenv("VEATU_HOME", t.TempDir())
	s, err := languages.Open("et")
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = s.Close() })
	return s
}

func TestEstonianVerdicts(t *testing.T) {
	s := estonian(t)
	for _, c := range []struct {
		kind  string
		want  speller.Usage
		words string
	}{
		{"gradation", speller.Common, "koti soo mäe mäkke läheb ollakse"},
		{"preferred parallel forms", speller.Common, "taimi kampasid majja süüakse"},
		{"rare parallel forms", speller.Rare, "taimesid kampu majasse aastail"},
		{"nonstandard forms", speller.Nonstandard, "söödakse kütetud taodelda meitega kellegile"},
		{"word formation", speller.Common,
			"allmaaraudteejaam patsiendiorganisatsiooniks elamisväärseid pusklejalik plekkkatus ebaõiglaseltki"},
		{"other tokens", speller.Common,
			"1995ndal 3aastast 20-aastane USAs USA-s lk-lt sise- e-post sini-must-valge Shakespeare'i Yorgis"},
		{"computing", speller.Common, "tarkvara kasutajaliides allalaadimine nutitelefon veebilehitseja"},
		{"slips", speller.Unknown, "ütelta raamatt tekkst kohvikk terre maailmm kottgi"},
		{"gaps and bad joints", speller.Unknown, "Karpaadis kotim kotielab kotikotikotikott tallinn"},
	} {
		for word := range strings.FieldsSeq(c.words) {
			if got := s.Check(word); got != c.want {
				t.Errorf("%s: %s is %v, want %v", c.kind, word, got, c.want)
			}
		}
	}
}

func TestEstonianNormativeForms(t *testing.T) {
	s := estonian(t)
	for word, want := range map[string]string{
		"söödakse": "süüakse", "kütetud": "köetud", "taodelda": "taotleda",
		"meitega": "meiega", "kellegile": "kellelegi", "lõppeb": "lõpeb",
	} {
		if got := s.Normative(word); len(got) == 0 || got[0] != want {
			t.Errorf("Normative(%s) = %v, want %s first", word, got, want)
		}
	}
}

func TestEstonianGeneratesPreferredFormFirst(t *testing.T) {
	s := estonian(t)
	for reading, want := range map[string][]string{
		"taim+N+Pl+Par":          {"taimi", "taimesid"},
		"kamp+N+Pl+Par":          {"kampasid", "kampu"},
		"New York+N+Prop+Sg+Ine": {"New Yorgis"},
	} {
		var got []string
		for _, form := range s.Generate(reading) {
			got = append(got, form.Text)
		}
		if !slices.Equal(got, want) {
			t.Errorf("Generate(%s) = %v, want %v", reading, got, want)
		}
	}
}

func TestEstonianLikeliestStructure(t *testing.T) {
	s := estonian(t)
	for word, want := range map[string]string{
		"laekaunistus": "lae kaunistus",
		"lugemiskotis": "luge mis koti s",
		"raudteelgi":   "raud tee l gi",
		"pusklejalik":  "puskle ja lik",
	} {
		analyses := s.Analyse(word)
		if len(analyses) == 0 {
			t.Errorf("%s has no analysis", word)
			continue
		}
		var got []string
		for _, morph := range analyses[0].Morphs {
			got = append(got, morph.Text)
		}
		if strings.Join(got, " ") != want {
			t.Errorf("%s is %v, want %s", word, got, want)
		}
	}
}

// estonianRows reads a table of the shared data.
func estonianRows(t *testing.T, name string) [][]string {
	t.Helper()
	data, err := os.ReadFile(testenv.Shared(t, "data/et/"+name))
	if err != nil {
		t.Fatal(err)
	}
	var rows [][]string
	for line := range strings.Lines(string(data)) {
		rows = append(rows, strings.Split(strings.TrimSuffix(line, "\n"), "\t"))
	}
	return rows
}

// estonianFloor checks that hits make at least floor per cent of all.
func estonianFloor(t *testing.T, measure string, hits, all int, floor float64) {
	t.Helper()
	got := 100 * float64(hits) / float64(all)
	t.Logf("%s: %.2f%% of %d", measure, got, all)
	if all == 0 || got < floor {
		t.Errorf("%s: want at least %.1f%%", measure, floor)
	}
}

func TestEstonianAccuracyOfVerdicts(t *testing.T) {
	s := estonian(t)
	count := func(rows [][]string, ok bool) (n int) {
		for _, row := range rows {
			if s.Check(row[0]).OK() == ok {
				n++
			}
		}
		return n
	}
	words, typos := estonianRows(t, "words-dev.txt"), estonianRows(t, "typos-dev.tsv")
	estonianFloor(t, "words accepted", count(words, true), len(words), 97)
	estonianFloor(t, "typos detected", count(typos, false), len(typos), 97.5)
}

func TestEstonianAccuracyOfParadigms(t *testing.T) {
	s := estonian(t)
	var cells, generated, agreed int
	for _, row := range estonianRows(t, "paradigms-dev.tsv") {
		if strings.Contains(row[0], "+Use/Hyp") || strings.Contains(row[0], "NotNorm") {
			continue
		}
		cells++
		reading, rare := strings.CutSuffix(row[0], "+Use/Rare")
		forms := s.Generate(reading)
		if i := slices.IndexFunc(forms, func(f speller.Form) bool { return f.Text == row[1] }); i >= 0 {
			generated++
			if rare == (forms[i].Usage == speller.Rare) {
				agreed++
			}
		}
	}
	estonianFloor(t, "cells generated", generated, cells, 97)
	estonianFloor(t, "agreement on common or rare", agreed, generated, 90)
}

func TestEstonianAccuracyOfLemmas(t *testing.T) {
	s := estonian(t)
	unmark := strings.NewReplacer("_", "", "=", "") // the treebank's joints and suffixes
	var words, right int
	for _, row := range estonianRows(t, "readings-dev.tsv") {
		if !slices.Contains([]string{"NOUN", "ADJ", "VERB"}, row[2]) {
			continue
		}
		words++
		lemma := unmark.Replace(row[1])
		if slices.ContainsFunc(s.Analyse(row[0]), func(a speller.Analysis) bool { return a.Lemma == lemma }) {
			right++
		}
	}
	estonianFloor(t, "right lemma among the analyses", right, words, 90)
}
