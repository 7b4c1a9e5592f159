package wordlist

import (
	"strings"
	"testing"

	"veatu/languages"
	"veatu/speller"
)

func TestCover(t *testing.T) {
	t.Setenv("VEATU_HOME", t.TempDir())
	s, err := languages.Open("et")
	if err != nil {
		t.Fatal(err)
	}
	defer s.Close()
	for _, test := range []struct{ words, shunned, lemmas, also string }{
		{"Thonnyga Thonny Thonnys Thonny'st Zork", "", "Thonny* Zork", "Thonnyle"},
		{"zorblikut zorblikuga zorblik Zorblik zorblikuraamat", "", "zorblik*", "zorblikud"},
		{"Zork Zorkile Zorkiga", "Zorkist", "Zork Zorkiga Zorkile", ""},
	} {
		entries := Cover(s, strings.Fields(test.words), strings.Fields(test.shunned))
		var lemmas []string
		for _, e := range entries {
			lemmas = append(lemmas, e.Word+map[bool]string{true: "*"}[e.Model != ""])
		}
		if got := strings.Join(lemmas, " "); got != test.lemmas {
			t.Errorf("%s: got %s, want %s", test.words, entries, test.lemmas)
		}
		set, _ := NewSet(entries, []*speller.Speller{s})
		for typed := range strings.FieldsSeq(test.words + " " + test.also) {
			if set.Lookup(typed) == nil && !set.Derives(typed) {
				t.Errorf("%v do not accept %s", entries, typed)
			}
		}
	}
}
