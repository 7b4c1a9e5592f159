package suggest

import (
	"math"
	"os"
	"reflect"
	"slices"
	"strings"
	"sync"
	"testing"

	corpus "veatu/errors-corpus"
	"veatu/internal/grammar"
	"veatu/internal/model/errmodel"
	"veatu/internal/pack"
	"veatu/internal/pack/inside"
	"veatu/internal/testenv"
	"veatu/languages"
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

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func toy() *Suggester {
	return must(New(must(inside.New[speller.Speller](must(pack.Trust(must(toyPack())))))))
}

// embedded opens a language as a fresh user has it.
func embedded(t testing.TB, tag string) *Suggester {
	t.Setenv("VEATU_HOME", t.TempDir())
	return must(New(must(languages.Open(tag))))
}

func words(suggestions []Suggestion) []string {
	var words []string
	for _, s := range suggestions {
		words = append(words, s.Word)
	}
	return words
}

func checkFirst(t *testing.T, s *Suggester, want map[string]string) {
	t.Helper()
	for typed, first := range want {
		if got := words(s.Suggest(typed, 5)); len(got) == 0 || got[0] != first {
			t.Errorf("Suggest(%q) = %q, want %q first", typed, got, first)
		}
		checkPromises(t, s, typed)
	}
}

// checkPromises tests what the package promises of every answer.
func checkPromises(t *testing.T, s *Suggester, typed string) {
	t.Helper()
	all := s.Suggest(typed, defaultLimits.words)
	var total float64
	for i, got := range all {
		for word := range strings.SplitSeq(got.Word, " ") {
			if !s.speller.Check(word).OK() && !s.speller.Check(got.Word).OK() {
				t.Errorf("%q gets %q, which is flagged", typed, got.Word)
			}
		}
		if got.Word == typed || slices.Index(words(all), got.Word) != i {
			t.Errorf("%q gets itself or a repeat in %q", typed, words(all))
		}
		if i > 0 && (got.Weight < all[i-1].Weight || got.Confidence > all[i-1].Confidence) {
			t.Errorf("%q gets %v out of order", typed, all)
		}
		total += got.Confidence
	}
	if !(total <= 1+1e-9) {
		t.Errorf("the confidences for %q add up to %v", typed, total)
	}
	if few := s.Suggest(typed, 2); !slices.Equal(few, all[:min(2, len(all))]) {
		t.Errorf("%q gets %v with a limit of 2, and %v with more", typed, few, all)
	}
}

func TestFirstSuggestion(t *testing.T) {
	checkFirst(t, toy(), map[string]string{
		"raamt": "raamat", "raamatt": "raamat", "raamta": "raamat", "raamamat": "raamat", "rqamat": "raamat",
		"ramtukoggu":  "raamatukogu", // three edits
		"kassmaj":     "kassmaja",    // a free compound
		"kastd":       "kastid",      // not the rare kasted
		"eiole":       "ei ole",
		"Eiole":       "Ei ole",
		"maja-raamt":  "maja-raamat",
		"raamt-Tartu": "raamat-Tartu",
		"söödakse":    "süüakse", "SÖÖDAKSE": "SÜÜAKSE",

		"Raamt": "Raamat", "RAAMT": "RAAMAT", "RAamat": "Raamat", "raamaT": "raamat", "RAAMAt": "RAAMAT",
		"tartu": "Tartu", "TaRTu": "Tartu", "usa": "USA", "Ipad": "iPad", "PILSETA": "PILSĒTA",

		"pilse\u0304t": "pilsēta", "raa\u00admt": "raamat", "o’bo": "o’boe",
	})
}

func TestNeverOffered(t *testing.T) {
	s := toy()
	for typed, banned := range map[string]string{
		"kurrat": "kurat", "eikurat": "kurat", "maja-kurt": "kurat", "majakas": "majakass", "Majakas": "Majakass",
		"söödaks": "söödakse", "raamattt": "raamatt", "kasskasskas": "kasskasskass",
	} {
		if got := words(s.Suggest(typed, 50)); slices.ContainsFunc(got, func(w string) bool {
			return slices.Contains(strings.FieldsFunc(w, func(r rune) bool { return r == ' ' || r == '-' }), banned)
		}) {
			t.Errorf("Suggest(%q) = %q", typed, got)
		}
	}
}

func TestHopelessWordsGetNothing(t *testing.T) {
	s := toy()
	for _, typed := range []string{"", "-", "123", "raamat\xff", "語語語語語語語語", strings.Repeat("a", 100_000)} {
		if got := s.Suggest(typed, 5); got != nil {
			t.Errorf("Suggest(%.20q) = %v", typed, got)
		}
	}
	if got := s.Suggest("raamt", -1); got != nil {
		t.Errorf("a negative limit gives %v", got)
	}
}

func TestCapitalisedTwinIsDropped(t *testing.T) {
	capital := errmodel.Signals{errmodel.Capital: 1}
	a := answer{candidates: []candidate{{word: "kotiga"}, {word: "Kotiga", signals: capital}, {word: "Kotka", signals: capital}}}
	if a.prune(); len(a.candidates) != 2 || a.candidates[1].word != "Kotka" {
		t.Errorf("got %v", a.candidates)
	}
}

func TestFix(t *testing.T) {
	s := toy()
	for typed, want := range map[string]string{
		"raamtukogu": "raamatukogu",
		"kas":        "", // kass or kast
		"raamat":     "", "söödakse": "", "Kassel": "", "qwrtp": "",
	} {
		if got, ok := s.Fix(typed); got != want || ok != (want != "") || s.Explain(typed, 1).Certain != ok {
			t.Errorf("Fix(%q) = %q, %v; want %q", typed, got, ok, want)
		}
	}
}

func TestExplanationAddsUp(t *testing.T) {
	s := toy()
	e := s.Explain("Ramatukoggu", 5)
	for i, want := range s.Suggest("Ramatukoggu", 5) {
		r, sum := e.Reasons[i], 0.0
		for _, term := range r.Terms {
			sum += term.Cost
		}
		if (Suggestion{r.Word, r.Weight, r.Confidence}) != want || math.Abs(sum-r.Weight) > 1e-6 {
			t.Errorf("%+v does not explain %v", r, want)
		}
	}
	edits := e.Reasons[0].Edits
	if want := []Edit{{3, "", "a", edits[0].Cost}, {10, "g", "", edits[1].Cost}}; !slices.Equal(edits, want) {
		t.Errorf("edits %v, want %v", edits, want)
	}
}

func TestWrongStems(t *testing.T) {
	s := embedded(t, "et")
	for _, want := range []struct {
		typed, word            string
		regularised, otherStem float64
	}{
		{"jalgad", "jalad", 1, 1},
		{"oodatab", "ootab", 0, 1},
		{"jalsd", "jalad", 0, 0},
		{"kastd", "kastid", 0, 0},
	} {
		c := candidate{word: want.word}
		s.model.Compare([]rune(want.typed), []rune(want.word), &c.signals)
		s.compareStems(want.typed, s.stemsOf(want.typed), &c)
		if r, o := c.signals[errmodel.Regularised], c.signals[errmodel.OtherStem]; r != want.regularised || o != want.otherStem {
			t.Errorf("got %v and %v for %v", r, o, want)
		}
	}
}

func TestEstonian(t *testing.T) {
	s := embedded(t, "et")
	checkFirst(t, s, map[string]string{
		"raamtukogu": "raamatukogu", "kohvikk": "kohvik", "TaRTu": "Tartu", "söödakse": "süüakse",
		"k6ikjal": "kõikjal", "shokolaadiga": "šokolaadiga", "etsaaksime": "et saaksime",
	})
	for _, got := range s.Explain("raamtukogu", 5).Reasons {
		if !strings.HasPrefix(got.Word, "raamatuko") || strings.HasSuffix(got.Word, "-") {
			t.Errorf("raamtukogu gets the junk %q", got.Word)
		}
	}
}

func TestLatvian(t *testing.T) {
	checkFirst(t, embedded(t, "lv"), map[string]string{
		"PILSETA": "PILSĒTA", "skolotaajiem": "skolotājiem", "dzivoklim": "dzīvoklim", "mezhaa": "mežā", "zvaigznu": "zvaigžņu",
	})
}

func TestHunspellDictionary(t *testing.T) {
	t.Setenv("VEATU_HOME", t.TempDir())
	t.Chdir(t.TempDir())
	for name, text := range map[string]string{
		"xx.aff": "SET UTF-8\nNOSUGGEST !\nKEEPCASE K\nREP 1\nREP shun tion\nICONV 1\nICONV ij \u0133\nOCONV 1\nOCONV \u0133 ij\n",
		"xx.dic": "6\n\u0133sbeer\nnation\nnasher\ndamn/!\nit\nkm/K\n",
	} {
		if err := os.WriteFile(name, []byte(text), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	sp := must(languages.Open("xx.dic"))
	defer sp.Close()
	s := must(New(sp))
	checkFirst(t, s, map[string]string{"nashun": "nation", "Kmm": "km", "ijsbeeer": "ijsbeer"})
	if got := words(s.Suggest("damnit", 5)); strings.Contains(strings.Join(got, " "), "damn") {
		t.Errorf("damnit gets %q", got)
	}
}

func TestAnswersAreTheSameEveryTime(t *testing.T) {
	s := embedded(t, "et")
	typed := []string{strings.Repeat("maa", 30) + "qx", "raamt", "põhja-eetsi", "ülikoolilinnakkuelanikd"}
	var want []Explanation
	for _, word := range typed {
		want = append(want, s.Explain(word, 5))
	}
	tight := defaultLimits
	if tight.budget = 10; s.gather("raamt", tight).complete || !want[1].Complete {
		t.Error("the search does not own up to its budget")
	}
	var group sync.WaitGroup
	for range 4 {
		group.Go(func() {
			for i, word := range slices.Backward(typed) {
				if got := s.Explain(word, 5); !reflect.DeepEqual(got, want[i]) {
					t.Errorf("%q gets %v, and before it got %v", word, got, want[i])
				}
			}
		})
	}
	group.Wait()
}

func FuzzSuggest(f *testing.F) {
	for _, seed := range []string{"raamt", "SÖÖDAKSE", "maja-kas-", "İı\u0304ß", "ei\x00ole", "o’bo ei"} {
		f.Add(seed)
	}
	s := toy()
	f.Fuzz(func(t *testing.T, typed string) {
		checkPromises(t, s, typed)
		s.Explain(typed, 3)
	})
}

func BenchmarkSuggest(b *testing.B) {
	s := embedded(b, "et")
	pairs := must(corpus.ReadFile(testenv.Shared(b, "data/et/typos-train.tsv")))
	b.ReportAllocs()
	for i := 0; b.Loop(); i++ {
		s.Suggest(pairs[i*7919%len(pairs)].Wrong, 5) // a prime stride samples the sorted list evenly
	}
}

func BenchmarkNew(b *testing.B) {
	sp := embedded(b, "et").speller
	for b.Loop() {
		must(New(sp))
	}
}
