package languages

import (
	"slices"
	"strings"
	"testing"

	"veatu/speller"
	"veatu/suggest"
)

func TestLatvianVerdicts(t *testing.T) {
	s := embedded(t, "lv")
	for _, test := range []struct {
		name  string
		want  speller.Usage
		words string
	}{
		{"inflected prefixes", speller.Common, "nelasīja jāizlasa vislabākais visneērtākais"},
		{"free formation", speller.Common, "pārfotografēt pamatproblēma e-pasts"},
		{"names", speller.Common, "Rīgā Cēsīs Jāņa LATVIJAS"},
		{"offensive", speller.Common, "sūds"},
		{"colloquial", speller.Nonstandard, "zin vaig patreiz"},
		{"dropped diacritics", speller.Unknown, "pilseta butu norada izradīt sargat"},
		{"no alternation", speller.Unknown, "gulba lācu zvaigznu rokiņa"},
		{"prefix and ending disagree", speller.Unknown, "jālasīja jālabs vislabs vislasa nejālasa"},
		{"words run together", speller.Unknown, "kautkas vispārējāizglītība galdskrēsls"},
		{"small letter in a name", speller.Unknown, "latvijā"},
	} {
		for word := range strings.FieldsSeq(test.words) {
			if got := s.Check(word); got != test.want {
				t.Errorf("%s: %s is %v, want %v", test.name, word, got, test.want)
			}
		}
	}
}

func TestLatvianStructure(t *testing.T) {
	s := embedded(t, "lv")
	for _, want := range []string{
		"at tēl s", "jā iz las a", "zem niek s", "lasī šan a", "lasī dam s", "mēneš alg a", "Vid zem e",
	} {
		word := strings.ReplaceAll(want, " ", "")
		var got []string
		if analyses := s.Analyse(word); len(analyses) > 0 {
			for _, morph := range analyses[0].Morphs {
				got = append(got, morph.Text)
			}
		}
		if !slices.Equal(got, strings.Fields(want)) {
			t.Errorf("%s: got %q, want %q", word, got, want)
		}
	}
}

func TestLatvianSuggestions(t *testing.T) {
	suggester, err := suggest.New(embedded(t, "lv"))
	if err != nil {
		t.Fatal(err)
	}
	for typo, want := range map[string]string{
		"pilseta": "pilsēta", "valdiba": "valdība", "shodien": "šodien", "zvaigžnu": "zvaigžņu", "vaig": "vajag",
	} {
		if got := suggester.Suggest(typo, 1); len(got) == 0 || got[0].Word != want {
			t.Errorf("%s: got %v, want %s", typo, got, want)
		}
	}
	for _, got := range suggester.Suggest("suds", 20) {
		if got.Word == "sūds" {
			t.Error("an offensive word is suggested")
		}
	}
}
