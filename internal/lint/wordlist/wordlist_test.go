package wordlist

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/agnivade/levenshtein"

	"veatu/internal/diag"
	"veatu/internal/document/charset"
	"veatu/languages"
	"veatu/speller"
)

func estonian(t *testing.T) *speller.Speller {
	t.Helper()
	t.Setenv("VEATU_HOME", t.TempDir())
	s, err := languages.Open("et")
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func TestVersion1(t *testing.T) {
	entries, err := Read("testdata/v1.txt", charset.Options{})
	if got, want := fmt.Sprint(entries), "[Zork New York Docker like et:redel plokk like kott+N !meil -> e-kiri, e-post]"; got != want || len(entries) != 6 {
		t.Errorf("got %s, %v", got, err)
	}
}

func TestFaults(t *testing.T) {
	for source, want := range map[string]string{
		"# veatu-words 2": "f:1:1: error: this release reads word lists of version 1, not 2",
		"a\nb like":       `f:2:1: error: "like" takes one model word`,
		"a -> b":          `f:1:1: error: a replacement is written "!wrong -> right"`,
		"!a b":            `f:1:1: error: "!" forbids one word`,
	} {
		if _, err := Parse(diag.Source{Name: "f", Text: source}); err == nil || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("%q: got %v", source, err)
		}
	}
}

func TestAddKeepsTheFile(t *testing.T) {
	for before, want := range map[string]string{
		"":                       "öö\n",
		"Zork\r\n":               "Zork\r\nöö\r\n", // vscode-ltex#612
		"\uFEFFa\rb":             "\uFEFFa\rb\röö\r",
		"k\xf5ik\n":              "k\xf5ik\n\xf6\xf6\n",
		"\xff\xfea\x00":          "\xff\xfea\x00\n\x00\xf6\x00\xf6\x00\n\x00",
		"o\u0308o\u0308 # night": "o\u0308o\u0308 # night",
	} {
		path := filepath.Join(t.TempDir(), "words")
		if err := os.WriteFile(path, []byte(before), 0o666); err != nil {
			t.Fatal(err)
		}
		_, err := Add(path, charset.Options{}, Entry{Word: "öö"})
		if got, _ := os.ReadFile(path); string(got) != want || err != nil {
			t.Errorf("%q became %q, %v", before, got, err)
		}
	}
}

func TestAddRefusesWhatWouldReadBackDifferently(t *testing.T) {
	path := filepath.Join(t.TempDir(), "words")
	for _, e := range []Entry{{Word: ""}, {Word: "a\nb"}, {Word: "!a"}, {Word: "#a"}, {Word: "a like b"}, {Word: "a\xff"}, {Word: "a", Model: "b\nc"}} {
		if _, err := Add(path, charset.Options{}, e); err == nil {
			t.Errorf("%q was added", e)
		}
	}
}

// harper#1169
func TestWritersDoNotLoseEachOthersWords(t *testing.T) {
	dir := t.TempDir()
	path := filepath.Join(dir, "words")
	if err := os.WriteFile(path, []byte("# nimed\nZork"), 0o666); err != nil {
		t.Fatal(err)
	}
	want := []string{"a", "b", "c", "d", "e", "f", "g", "h"}
	var writers sync.WaitGroup
	for _, word := range want {
		writers.Go(func() {
			if _, err := Add(path, charset.Options{}, Entry{Word: word}); err != nil {
				t.Error(err)
			}
		})
	}
	writers.Wait()
	data, _ := os.ReadFile(path)
	added, kept := strings.CutPrefix(string(data), "# nimed\nZork\n")
	if !kept || !slices.Equal(slices.Sorted(strings.FieldsSeq(added)), want) {
		t.Errorf("the list is %q", data)
	}
}

func TestAnalogy(t *testing.T) {
	entries, _ := Parse(diag.Source{Name: "f", Text: "qlokk like et:kott\nqrane like et:inimene\nqzima like et:elama\nqzx like et:qzx\nqwv like lv:māja"})
	set, warnings := NewSet(entries, []*speller.Speller{estonian(t)})
	if len(warnings) != 1 || !strings.HasPrefix(warnings[0].Error(), `f:4: the model "qzx" is not in the lexicon`) {
		t.Errorf("the warnings are %v", warnings)
	}
	for word, want := range map[string]bool{
		"qloki": true, "qlokke": true, "Qlokkidega": true, "qrase": true, "qzis": true, "qzx": true, "qwv": true,
		"qlokiraamat": true, "raamatuqlokis": true, "qzimine": true,
		"qlokis-": false, "qlokit": false, "masqlokk": false, "raamatuQlokis": false, "qlokiqzx": false, "qwvs": false,
	} {
		if got := set.Lookup(word) != nil || set.Derives(word); got != want {
			t.Errorf("%s: got %v", word, got)
		}
	}
}

// A guess goes by spelling and follows the lexicon, so a few may be wrong.
func TestGuessIsMostlyRight(t *testing.T) {
	s := estonian(t)
	wanted := map[string]string{
		"Docker": "Dockerile", "Slack": "Slackis", "Twitter": "Twitteris", "Linux": "Linuxiga", "React": "Reactis",
		"Zorka": "Zorkas", "qlokk": "qlokis", "qlogima": "qlogib", "qzuline": "qzulise",
	}
	var wrong []string
	for word, want := range wanted {
		model, err := guess(s, word)
		if err != nil {
			t.Fatal(err)
		}
		forms, _ := inflect(s, word, model)
		if !slices.ContainsFunc(forms, func(f speller.Form) bool { return f.Text == want }) {
			wrong = append(wrong, word+" like "+model)
		}
	}
	if len(wrong) > len(wanted)/4 {
		t.Errorf("wrong guesses: %q", wrong)
	}
}

// No lemma ends in x, and those like Git change their stems.
func TestNamesGetTheClassOfLoans(t *testing.T) {
	s := estonian(t)
	for _, name := range []string{"Linux", "Firefox", "Netflix", "GitHub", "Git"} {
		model, err := guess(s, name)
		if err != nil {
			t.Fatal(err)
		}
		forms, _ := inflect(s, name, model)
		if !slices.ContainsFunc(forms, func(f speller.Form) bool { return f.Text == name+"iga" }) {
			t.Errorf("%s like %s lacks %[1]siga", name, model)
		}
	}
}

func TestIsSlipAgreesWithEditDistance(t *testing.T) {
	words := []string{""}
	for i := 0; len([]rune(words[i])) < 4; i++ {
		words = append(words, words[i]+"a", words[i]+"õ", words[i]+"ö")
	}
	for _, a := range words {
		for _, b := range words {
			want := levenshtein.ComputeDistance(a, b) <= 1
			for i := 1; i < len([]rune(a)); i++ {
				swapped := []rune(a)
				swapped[i-1], swapped[i] = swapped[i], swapped[i-1]
				want = want || string(swapped) == b
			}
			if isSlip(a, b) != want {
				t.Fatalf("isSlip(%q, %q) is %v", a, b, !want)
			}
		}
	}
}

func FuzzParse(f *testing.F) {
	f.Add("# veatu-words 1\na b\nc like et:d\n!e -> f, g # h")
	f.Fuzz(func(t *testing.T, source string) {
		entries, err := Parse(diag.Source{Name: "f", Text: source})
		if err != nil && !strings.HasPrefix(err.Error(), "f:") {
			t.Errorf("%v does not name the file", err)
		}
		set, _ := NewSet(entries, nil)
		for _, e := range entries {
			if set.Lookup(e.Word) == nil {
				t.Errorf("%q is not found", e.Word)
			}
		}
	})
}
