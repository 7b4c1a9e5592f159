package languages

import (
	"os"
	"slices"
	"strings"
	"testing"

	"veatu/internal/testenv"
	"veatu/speller"
	"veatu/suggest"
)

// embeddedLatvian opens the built-in pack, whatever the user has installed.
func embeddedLatvian(t *testing.T) *speller.Speller {
	t.Helper()
	s, err := openEmbedded("lv")
	if err != nil {
		t.Fatal(err)
	}
	return s
}

// latvianData returns the lines of a shared data file.
func latvianData(t *testing.T, name string) []string {
	t.Helper()
	data, err := os.ReadFile(testenv.Shared(t, "data/lv/"+name))
	if err != nil {
		t.Fatal(err)
	}
	return strings.Split(strings.TrimSpace(string(data)), "\n")
}

// A latvianScore counts the cases in which something holds.
type latvianScore struct{ hits, total int }

func (s *latvianScore) add(hit bool) {
	s.total++
	if hit {
		s.hits++
	}
}

func (s *latvianScore) require(t *testing.T, what string, floor float64) {
	t.Helper()
	percent := 100 * float64(s.hits) / float64(max(s.total, 1))
	t.Logf("%s: %.2f%% of %d", what, percent, s.total)
	if percent < floor {
		t.Errorf("%s: %.2f%%, want at least %.1f%%", what, percent, floor)
	}
}

func TestLatvianVerdicts(t *testing.T) {
	s := embeddedLatvian(t)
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
	s := embeddedLatvian(t)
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
	suggester, err := suggest.New(embeddedLatvian(t))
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

func TestLatvianCoverage(t *testing.T) {
	s := embeddedLatvian(t)
	var accepted latvianScore
	for _, word := range latvianData(t, "words-dev.txt") {
		accepted.add(s.Check(word).OK())
	}
	accepted.require(t, "words of edited prose accepted", 97.7)
}

// Many words that lose a diacritic are other words (mājā, māja), so the floor
// is well under 100%. It guards against productive rules that grow too free.
func TestLatvianDroppedDiacritics(t *testing.T) {
	const marked, plain = "āčēģīķļņšūž", "acegiklnsuz"
	s := embeddedLatvian(t)
	var flagged latvianScore
	for _, word := range latvianData(t, "words-dev.txt") {
		for i, letter := range []rune(marked) {
			if typo := strings.Replace(word, string(letter), plain[i:i+1], 1); typo != word {
				flagged.add(!s.Check(typo).OK())
			}
		}
	}
	flagged.require(t, "dropped diacritics flagged", 82)
}

func TestLatvianNounReadings(t *testing.T) {
	s := embeddedLatvian(t)
	var found latvianScore
	for _, line := range latvianData(t, "readings-dev.tsv") {
		fields := strings.Split(line, "\t") // form, lemma, class, features
		if len(fields) != 4 || fields[2] != "NOUN" {
			continue
		}
		if tags, ok := latvianNounTags(fields[3]); ok {
			found.add(slices.ContainsFunc(s.Analyse(fields[0]), func(a speller.Analysis) bool {
				return a.Lemma == fields[1] && strings.HasSuffix(a.Reading, tags)
			}))
		}
	}
	found.require(t, "nouns with the right lemma, number and case", 88.5)
}

// latvianNounTags turns Universal Dependencies features into tags such as +Pl+Gen.
func latvianNounTags(features string) (tags string, ok bool) {
	var number, nounCase string
	for feature := range strings.SplitSeq(features, "|") {
		switch name, value, _ := strings.Cut(feature, "="); {
		case name == "Case":
			nounCase = "+" + value
		case name == "Number" && (value == "Plur" || value == "Ptan"):
			number = "+Pl"
		case name == "Number":
			number = "+Sg"
		}
	}
	return number + nounCase, number != "" && nounCase != ""
}
