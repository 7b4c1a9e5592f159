package languages

import (
	"errors"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"veatu/internal/testenv/gold"
	"veatu/speller"
	"veatu/suggest"
)

func suggesterOf(t *testing.T, s *speller.Speller) *suggest.Suggester {
	t.Helper()
	suggester, err := suggest.New(s)
	if err != nil {
		t.Fatal(err)
	}
	return suggester
}

// firstOffer returns the best suggestion for a word, or "".
func firstOffer(suggester *suggest.Suggester, word string) string {
	offers := suggester.Suggest(word, 1)
	if len(offers) == 0 {
		return ""
	}
	return offers[0].Word
}

// withoutDictionaries opens a locale as on a machine with no Hunspell dictionary.
func withoutDictionaries(locale string) (*speller.Speller, error) {
	return Options{}.openLocale(locale, func(string) (string, error) { return "", errors.New("none") })
}

func TestEnglishAccuracy(t *testing.T) {
	s, typos := embedded(t, "en"), goldRows(t, "en/typos-dev.tsv", 2)
	within(t, "false alarms", gold.Flagged(s, goldRows(t, "en/words-dev.txt", 1)), 0, 0.35)
	within(t, "typos detected", gold.Flagged(s, typos), 98.6, 100)

	var first gold.Share
	suggester := suggesterOf(t, s)
	for _, row := range typos {
		first.Add(!s.Check(row[0]).OK() && firstOffer(suggester, row[0]) == row[1])
	}
	within(t, "first suggestion", first, 82.5, 100)
}

func TestEnglishVerdicts(t *testing.T) {
	s := embedded(t, "en")
	for _, test := range []struct {
		name  string
		want  speller.Usage
		words string
	}{
		{"both spellings", speller.Common, "authorisation authorization colour color centre center travelled traveled"},
		{"apostrophes", speller.Common, "don't isn’t I'm they've user's children's o'clock O'Brien"},
		{"software", speller.Common, "namespace deserializes refactoring mutexes GitHub APIs stdout"},
		{"hyphens", speller.Common, "non-zero re-entered well-known pre-commit e-mail"},
		{"offensive", speller.Common, "shit"},
		{"habitual errors", speller.Nonstandard, "teached childs informations gooder"},
		{"endings", speller.Unknown, "occured stoping truely publically happyness citys"},
		{"free prefixes", speller.Unknown, "unpossible rerecieve dispossible inbetween"},
		{"a prefix alone", speller.Unknown, "pre multi"},
		{"lost apostrophes", speller.Unknown, "dont isnt doesn youre"},
		{"small letter in a name", speller.Unknown, "english monday london"},
	} {
		for word := range strings.FieldsSeq(test.words) {
			if got := s.Check(word); got != test.want {
				t.Errorf("%s: %s is %v, want %v", test.name, word, got, test.want)
			}
		}
	}
}

func TestEnglishSuggestions(t *testing.T) {
	suggester := suggesterOf(t, embedded(t, "en"))
	for typo, want := range map[string]string{
		"teh": "the", "recieve": "receive", "dont": "don't", "paramter": "parameter", "english": "English",
		"teached": "taught", "childs": "children", "informations": "information",
		"authorisaton": "authorisation", "authorizaton": "authorization",
	} {
		if got := firstOffer(suggester, typo); got != want {
			t.Errorf("%s: got %q, want %q", typo, got, want)
		}
	}
	for _, got := range suggester.Suggest("shiit", 20) {
		if got.Word == "shit" {
			t.Error("an offensive word is suggested")
		}
	}
}

func TestEnglishVarieties(t *testing.T) {
	pairs := [][2]string{
		{"colors", "colours"}, {"centered", "centred"}, {"traveling", "travelling"}, {"analyzed", "analysed"},
		{"airplane", "aeroplane"}, {"Defense", "Defence"}, {"fulfills", "fulfils"}, {"favorably", "favourably"},
	}
	for own, tag := range []string{"en_US", "en-gb"} {
		s, err := withoutDictionaries(tag)
		if err != nil {
			t.Fatal(err)
		}
		if got, want := s.Language(), []string{"en_US", "en_GB"}[own]; got != want {
			t.Errorf("%s opens %s, want %s", tag, got, want)
		}
		suggester := suggesterOf(t, s)
		for _, pair := range pairs {
			right, wrong := pair[own], pair[1-own]
			if s.Check(right) != speller.Common || s.Check(wrong) != speller.Nonstandard {
				t.Errorf("%s: %s is %v, and %s is %v", tag, right, s.Check(right), wrong, s.Check(wrong))
			}
			if got := firstOffer(suggester, wrong); got != right {
				t.Errorf("%s: %s gets %q, want %s", tag, wrong, got, right)
			}
		}
		for word := range strings.FieldsSeq("the organize program check license practice") {
			if !s.Check(word).OK() {
				t.Errorf("%s: %s, which both varieties have, is flagged", tag, word)
			}
		}
	}
	if _, err := withoutDictionaries("en_ZA"); err == nil {
		t.Error("en_ZA opens, though it is no variety of ours")
	}
}

// Each spelling of one variety must be reported in the other, and lead to a word there.
func TestEnglishVarietiesAreComplete(t *testing.T) {
	plain := embedded(t, "en")
	for file, other := range map[string]string{"american": "en_GB", "british": "en_US"} {
		s, err := withoutDictionaries(other)
		if err != nil {
			t.Fatal(err)
		}
		for _, stem := range stemsIn(t, filepath.Join("en", "stems", file+".lexc")) {
			if !plain.Check(stem).OK() {
				t.Errorf("plain English flags %s", stem)
			}
			if !s.Check(stem).OK() && len(s.Normative(stem)) == 0 {
				t.Errorf("%s has nothing in place of %s", other, stem)
			}
		}
	}
}

// stemsIn returns the lower sides of the entries in a lexc file.
func stemsIn(t *testing.T, path string) (stems []string) {
	t.Helper()
	text, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	for _, match := range regexp.MustCompile(`(?m)^\S+:(\S+) `).FindAllSubmatch(text, -1) {
		stems = append(stems, string(match[1]))
	}
	if len(stems) == 0 {
		t.Fatalf("%s has no entries", path)
	}
	return stems
}

func TestSystemDictionaryComesBeforeVariety(t *testing.T) {
	dir := t.TempDir()
	writeFiles(t, dir, map[string]string{"en_GB.aff": "", "en_GB.dic": "1\nqzx\n"})
	t.Setenv("DICPATH", dir)
	t.Setenv("VEATU_HOME", t.TempDir())
	for tag, want := range map[string]bool{"en_GB": true, "en": false} {
		s, err := Open(tag)
		if err != nil {
			t.Fatal(err)
		}
		if got := s.Check("qzx").OK(); got != want {
			t.Errorf("%s has the dictionary's word: %v, want %v", tag, got, want)
		}
		s.Close()
	}
}

func TestForLocale(t *testing.T) {
	for locale, want := range map[string]string{
		"et-EE": "et", "lv_LV": "lv", "en_GB": "en_GB", "en": "en", "de_DE": "de_DE", "et.dic": "et.dic", "": "",
	} {
		if got := ForLocale(locale); got != want {
			t.Errorf("%q: got %q, want %q", locale, got, want)
		}
	}
}
