package languages

import (
	"slices"
	"strings"
	"testing"

	"veatu/speller"
)

func TestEstonianVerdicts(t *testing.T) {
	s := embedded(t, "et")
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
		{"compounds whose head has a homonym", speller.Common, "tagasisidega etteasted kodumaise seaded huviringis"},
		{"the class of the homonym", speller.Unknown, "kodumainega"},
		{"loans", speller.Common, "liisingu akut spagetid ristkülikut katastri pensioni"},
		{"loans in the wrong class", speller.Unknown, "liisingiga spagettid katasteri"},
		{"names", speller.Common, "Erikule Otile Hansule"},
		{"guessed stems of names", speller.Unknown, "Otuga"},
		{"words and patterns of today", speller.Common,
			"installida vaikeseaded itereerimine vettehüpe taristu digitaliseeritus putinistlik"},
		{"compounds one slip from a common word", speller.Common, "laomaja helitehnikust aastamaks"},
		{"a first part with the wrong last part", speller.Unknown, "nüüdispikk teiekott"},
		{"parallel forms that the counts prefer", speller.Common, "huve soove näkku kooskõlla"},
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
	s := embedded(t, "et")
	for word, want := range map[string]string{
		"söödakse": "süüakse", "kütetud": "köetud", "taodelda": "taotleda",
		"meitega": "meiega", "kellegile": "kellelegi", "lõppeb": "lõpeb",
		"tagasisidemega": "tagasisidega", "tekkib": "tekib", "sattub": "satub",
		"majasi": "maju", "küsimuseid": "küsimusi", "aknade": "akende", "lapsede": "laste", "kotide": "kottide",
		"shokolaad": "šokolaad", "shokolaaditort": "šokolaaditort", "Tshehhis": "Tšehhis", "garaazhis": "garaažis",
	} {
		if got := s.Normative(word); len(got) == 0 || got[0] != want {
			t.Errorf("Normative(%s) = %v, want %s first", word, got, want)
		}
	}
}

func TestEstonianGeneratesPreferredFormFirst(t *testing.T) {
	s := embedded(t, "et")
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
	s := embedded(t, "et")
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
