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
		{"free formation", speller.Common, "pārfotografēt pamatproblēma e-pasts piemērotība nesavienojamība"},
		{"a derived noun as last part", speller.Common, "siltumlasītājs riteņmazgāšana"},
		{"an adjective or participle as last part", speller.Common, "gaišviolets pusaizmidzis pašzīmēts"},
		{"a finite verb as last part", speller.Unknown, "siltumrakstīja pusaizmiga pašzīmēt"},
		{"classes", speller.Common, "ēzdams nesdams rūpējas ragū ateljē bijusī sēdošs datubāzu"},
		{"wrong classes", speller.Unknown, "rūpas atbilstoju"},
		{"vocabulary", speller.Common, "ķerra metadati izvade izpildās izklājlapa aksioma plaušas"},
		{"names", speller.Common, "Rīgā Cēsīs Jāņa LATVIJAS"},
		{"offensive", speller.Common, "sūds"},
		{"colloquial", speller.Nonstandard, "vaig patreiz"},
		{"dropped diacritics", speller.Unknown, "pilseta butu norada izradīt sargat"},
		{"slips that look like rare words", speller.Unknown, "sakumā pietikumu izlītības iegadāties"},
		{"a hard stem in a diminutive", speller.Unknown, "rokiņa"},
		{"an error that is also a right form", speller.Common, "liekās gribām valšu"},
		{"prefix and ending disagree", speller.Unknown, "jālasīja jālabs vislabs vislasa nejālasa"},
		{"words run together", speller.Unknown, "kautkas vispārējāizglītība galdskrēsls darbalīgums valstsvaloda"},
		{"small letter in a name", speller.Unknown, "latvijā"},
	} {
		for word := range strings.FieldsSeq(test.words) {
			if got := s.Check(word); got != test.want {
				t.Errorf("%s: %s is %v, want %v", test.name, word, got, test.want)
			}
		}
	}
}

func TestLatvianHabitualErrors(t *testing.T) {
	s := embedded(t, "lv")
	suggester, err := suggest.New(s)
	if err != nil {
		t.Fatal(err)
	}
	for kind, pairs := range map[string]string{
		"missing alternation in nouns":  "upu:upju sirdu:siržu zvaigznu:zvaigžņu finansu:finanšu gulba:gulbja lāciem:lāčiem",
		"false alternation":             "aču:acu žurnālišu:žurnālistu vieša:viesa",
		"wrong declension":              "ūdenis:ūdens rudeņa:rudens valstei:valstij",
		"short vowel in the ending":     "lasam:lasām zinat:zināt skatas:skatās skatamies:skatāmies gājat:gājāt",
		"long vowel in the ending":      "redzāt:redzat atrodās:atrodas turāmies:turamies",
		"second person plural":          "būsat:būsiet smiesaties:smiesieties nākiet:nāciet kāpjiet:kāpiet",
		"wrong conjugation":             "dalījot:dalot svinējiet:sviniet zin:zina jāzin:jāzina būtum:būtu",
		"missing alternation in a verb": "nācusi:nākusi beidzušies:beigušies ēsdams:ēzdams griezšana:griešana",
	} {
		for pair := range strings.FieldsSeq(pairs) {
			wrong, right, _ := strings.Cut(pair, ":")
			if got := s.Check(wrong); got != speller.Nonstandard {
				t.Errorf("%s: %s is %v, want nonstandard", kind, wrong, got)
			}
			if got := suggester.Suggest(wrong, 1); len(got) == 0 || got[0].Word != right {
				t.Errorf("%s: %s leads to %v, want %s", kind, wrong, got, right)
			}
		}
	}
}

// A stem that cannot alternate has one genitive, and no nonstandard twin of it.
func TestLatvianErrorsDifferFromTheNorm(t *testing.T) {
	s := embedded(t, "lv")
	for word := range strings.FieldsSeq("āderu aktieru kaķu dakteriem ņemiet dzeriet cēlusi") {
		for _, analysis := range s.Analyse(word) {
			if strings.Contains(analysis.Reading, "+Use/NotNorm") {
				t.Errorf("%s has the reading %s", word, analysis.Reading)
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
