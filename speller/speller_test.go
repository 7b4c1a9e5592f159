package speller_test

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"testing"

	"veatu/internal/grammar"
	"veatu/speller"
)

var toyPack = sync.OnceValues(func() ([]byte, error) {
	language, err := grammar.Load("testdata/toy")
	if err != nil {
		return nil, err
	}
	data, _, err := language.Pack(grammar.Options{})
	return data, err
})

func toy(t testing.TB) *speller.Speller {
	t.Helper()
	data, err := toyPack()
	if err != nil {
		t.Fatal(err)
	}
	path := filepath.Join(t.TempDir(), "toy.veatu")
	if err := os.WriteFile(path, data, 0o666); err != nil {
		t.Fatal(err)
	}
	s, err := speller.Open(path)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { s.Close() })
	return s
}

var verdicts = map[speller.Usage][]string{
	speller.Common: {
		"raamat", "Raamat", "RAAMAT", "Tartu", "TARTU", "USAs", "USAS", "raasuke",
		"su\u0308u\u0308akse", "SU\u0308U\u0308AKSE", "raa\u00admat", "New\u00a0York",
		"Shakespeare'i", "Shakespeare’i", "raa\u200bmat", "maaraamat", "maa-Tartu", "maa\u2011matt", "maa-",
		"tulid", // a nonstandard verb, but a normative noun too
	},
	speller.Rare:        {"maasid", "raamatmaasid", "Tartu-maasid"},
	speller.Nonstandard: {"söödakse", "Söödakse", "maa-söödakse"}, // not sööda+kse
	speller.Unknown: {
		"", "-", "-maa", "maa--maa", "\u00ad", "RAamat", "raamaT", "tartu", "Usas", "maa-x", "maa\xff", "語",
		"raamatt", // not raa+matt
		strings.Repeat("maa", 30) + "qx", strings.Repeat("maa", 1000),
	},
}

func TestShortCutsChangeNoVerdict(t *testing.T) {
	s := toy(t)
	for _, words := range verdicts {
		for _, word := range words {
			for _, typed := range []string{word, strings.ToUpper(word), strings.ToLower(word), word + "\u0308", word + "\u00ad"} {
				if first, again, want := s.Check(typed), s.Check(typed), s.Search(typed); first != want || again != want {
					t.Errorf("%q is %v and then %v, but a search finds it %v", typed, first, again, want)
				}
			}
		}
	}
}

func TestCheck(t *testing.T) {
	s := toy(t)
	var group sync.WaitGroup
	for want, words := range verdicts {
		group.Go(func() {
			for _, word := range words {
				if got := s.Check(word); got != want {
					t.Errorf("Check(%q) = %v, want %v", word, got, want)
				}
			}
		})
	}
	group.Wait()
}

func TestAnalyse(t *testing.T) {
	s := toy(t)
	for word, want := range map[string]string{
		"Maad":              "[{maa+N+Pl maa 4.2 common [{Maa stem false} {d ending false}]}]",
		"ebamaalik":         "[{ebamaa+N+Der/lik+A ebamaa 3 common [{eba prefix false} {maa stem false} {lik suffix false}]}]",
		"maaraamatukogusid": "[{maa+N+Sg#raamatukogu+N+Pl+Rare maaraamatukogu 13.2 rare [{maa stem false} {raamatu stem true} {kogu stem true} {sid ending false}]}]",
		"tulid":             "[{tulema+V+Wrong tulema 0 nonstandard [{tuli stem false} {d ending false}]} {tuli+N+Pl tuli 6.2 common [{tuli stem false} {d ending false}]}]",
		"raamatt":           "[]",
	} {
		if got := fmt.Sprint(s.Analyse(word)); got != want {
			t.Errorf("Analyse(%q) =\n%s, want\n%s", word, got, want)
		}
	}
}

func TestWordLists(t *testing.T) {
	s := toy(t)
	texts := func(forms []speller.Form) (words []string) {
		for _, f := range forms {
			words = append(words, f.Text)
		}
		return words
	}
	for i, test := range []struct {
		got  []string
		want string
	}{
		{texts(s.Generate("maa+N+Pl")), "maad maasid"},
		{texts(s.Generate("maa+N+Pl+Rare")), "maasid"},
		{texts(s.Generate("maa+N+Sg#matt+N+Sg")), "maamatt"},
		{texts(s.Generate("sööma+V")), "süüakse"},
		{texts(s.Generate("sööma+V+Wrong")), "söödakse"},
		{texts(s.Generate("maa+N")), ""},
		{texts(s.Paradigm("raamat")), "raamatd raamatsid raamat"},
		{texts(s.Paradigm("raamat+N+Sg")), "raamat"},
		{texts(s.Paradigm("raam")), ""},
		{s.Normative("Söödakse"), "Süüakse"},
		{s.Normative("SÖÖDAKSE"), "SÜÜAKSE"},
		{s.Normative("maa-söödakse"), "maa-süüakse"},
		{s.Normative("tulid"), ""},
		{s.Complete("Raam", 3), "Raamat Raamatlik Raamatd"},
		{s.Complete("maatul", 1), "maatuli"},
		{s.Complete("raasu", 5), ""},
	} {
		if got := strings.Join(test.got, " "); got != test.want {
			t.Errorf("case %d: got %q, want %q", i, got, test.want)
		}
	}
}

func FuzzQueries(f *testing.F) {
	s := toy(f)
	for _, words := range verdicts {
		f.Add(words[0])
	}
	f.Fuzz(func(t *testing.T, word string) {
		if len(s.Analyse(word)) > 0 && s.Check(word) == speller.Unknown {
			t.Errorf("%q is analysed but unknown", word)
		}
		for _, offered := range slices.Concat(s.Normative(word), s.Complete(word, 3)) {
			if !s.Check(offered).OK() {
				t.Errorf("%q leads to %q, which is not correct", word, offered)
			}
		}
		s.Generate(word)
		s.Paradigm(word)
	})
}
