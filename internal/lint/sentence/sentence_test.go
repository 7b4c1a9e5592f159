package sentence

import (
	"bytes"
	"math"
	"slices"
	"strings"
	"testing"

	"veatu/internal/pack"
	"veatu/internal/pack/inside"
	"veatu/languages"
	"veatu/speller"
	"veatu/suggest"
)

func builtIn(t testing.TB, tag string) *Language {
	t.Helper()
	t.Setenv("VEATU_HOME", t.TempDir())
	s, err := languages.Open(tag)
	if err != nil {
		t.Fatal(err)
	}
	return open(t, s)
}

func open(t testing.TB, s *speller.Speller) *Language {
	t.Helper()
	l, err := Open(s)
	if err != nil {
		t.Fatal(err)
	}
	return l
}

func checker(t testing.TB, l *Language) *Checker {
	t.Helper()
	c, err := l.NewChecker()
	if err != nil {
		t.Fatal(err)
	}
	return c
}

// estonianWith returns Estonian with other rules and another model.
func estonianWith(t testing.TB, rules string, model []byte) *Language {
	t.Helper()
	s, err := speller.Open("../../../languages/et/et.veatu")
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = s.Close() })
	inside.Pack(s).Supply(pack.Rules, []byte(rules))
	inside.Pack(s).Supply(pack.Context, model)
	return open(t, s)
}

func TestBuiltInRules(t *testing.T) {
	for _, tag := range []string{"et", "lv"} {
		l := builtIn(t, tag)
		examples, failures, err := l.FailedExamples()
		if err != nil || examples == 0 {
			t.Fatalf("%s has %d examples: %v", tag, examples, err)
		}
		for _, failure := range failures {
			t.Errorf("%s/sentences.rules:%s", tag, failure)
		}
		for _, r := range checker(t, l).book.Rules {
			if r.Messages[tag] == "" {
				t.Errorf("%s has no message in %s", r.Name, tag)
			}
		}
		if size := len(inside.Pack(l.speller).Section(pack.Context)); size > 4_000_000 {
			t.Errorf("the model of %s has %d bytes", tag, size)
		}
	}
}

func TestExamplesCanFail(t *testing.T) {
	const rules = "comma x\n find [_] et\n write $1,\n en: M\n wrong Tean et on. => Tean, et on.\n wrong On kui on. => On, kui on.\n right Nii et on."
	examples, failures, err := estonianWith(t, rules, nil).FailedExamples()
	if err != nil || examples != 3 || len(failures) != 2 || !strings.HasPrefix(failures[0], "6: x") {
		t.Errorf("got %d, %q, %v", examples, failures, err)
	}
}

func TestSplitting(t *testing.T) {
	c := checker(t, builtIn(t, "et"))
	for _, want := range []string{
		"Ilm on ilus. | me läheme. | Kas tuled? | Jah!",
		"Ta sündis 5. mail 1990. aastal.",
		"See oli 1990. | Siis tuli sügis.",
		"Luges A. H. Tammsaare raamatut.",
		"Tuli prof. Ivanov ja vt. lisa.",
		"Õunad, pirnid jne. | Need on head.",
		"„Kuhu lähed?” küsis ta. | „Koju.” | Ta läks.",
		"Vaata faili a.txt ja www.example.org lehte.",
	} {
		text := strings.ReplaceAll(want, " | ", " ")
		var got []string
		c.split(text, func(s *sentence) { got = append(got, text[s.tokens[0].start:s.tokens[len(s.tokens)-1].end]) })
		if strings.Join(got, " | ") != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

// The work at a word is bounded by the rules, and the memory by maxTokens.
func TestEndlessSentenceIsCut(t *testing.T) {
	c := checker(t, builtIn(t, "et"))
	for _, piece := range []string{"kui on ", "!", ") ", ". ", "a"} {
		c.split(strings.Repeat(piece, 20_000), func(s *sentence) {
			if len(s.tokens) > 2*maxTokens {
				t.Fatalf("%q: a sentence has %d tokens", piece, len(s.tokens))
			}
		})
	}
}

func TestTrainingTeachesTheRules(t *testing.T) {
	const rules = `
comma c
  find [_] Word
  write $1,
  odds 1
  en: M
  wrong a => b
confusion s
  find [_]
  slips lk>kk kk>lk
  odds 3
  en: M
  wrong a => b`
	train := func() []byte {
		trainer, err := NewTrainer(estonianWith(t, rules, nil).speller)
		if err != nil {
			t.Fatal(err)
		}
		people := strings.Fields("ema isa õde vend poiss tüdruk mees naine arst õpetaja")
		for _, a := range people {
			for _, b := range people {
				trainer.Add("Täna ütles "+a+", et "+b+" tuleb. Postiga tuli pakk. Metsas on palk maas.", 1)
			}
		}
		if trainer.Add("qzx wvk zzq xqw.", 1) != 0 || trainer.Add("Tere.", 2) != 1 || trainer.Add("Tere.", 1) != 0 {
			t.Error("foreign or repeated text is used")
		}
		model, err := trainer.Model(20_000)
		if err != nil {
			t.Fatal(err)
		}
		return model
	}
	model := train()
	if !bytes.Equal(model, train()) {
		t.Error("the same text gives another model")
	}
	const text = "Täna ütles laps et koer tuleb. Postiga tuli palk. Metsas on palk maas."
	var got []string
	for _, f := range checker(t, estonianWith(t, rules, model)).CheckText(text) {
		got = append(got, f.Replacement)
	}
	if !slices.Equal(got, []string{"laps,", "pakk"}) {
		t.Errorf("got %q", got)
	}
	if found := checker(t, estonianWith(t, rules, nil)).CheckText(text); len(found) > 0 {
		t.Errorf("without a model, rules with odds find %v", found)
	}
}

func TestRanking(t *testing.T) {
	r := builtIn(t, "et").NewRanker()
	alone := []suggest.Suggestion{{Word: "majast", Weight: 1, Confidence: 0.33}, {Word: "maja", Weight: 1.1, Confidence: 0.3}, {Word: "majas", Weight: 1.2, Confidence: 0.27}}
	for text, want := range map[string]string{
		"Ma elan suures @ koos vanematega.": "majas",
		"See on väga ilus @.":               "maja",
		"@":                                 "majast",
	} {
		at := strings.Index(text, "@")
		got := r.Rank(text, at, at+1, alone)
		sum := got[0].Confidence + got[1].Confidence + got[2].Confidence
		if got[0].Word != want || (got[0].Confidence > 0.6) != (text != "@") || math.Abs(sum-0.9) > 1e-9 {
			t.Errorf("%s: got %v, want %s first, and sure only in a sentence", text, got, want)
		}
	}
}

func FuzzCheckText(f *testing.F) {
	f.Add("Ma tean et „telefoni number” on on 5. a. (siin)... koguaeg.\n- ja\tsee")
	c := checker(f, builtIn(f, "et"))
	f.Fuzz(func(t *testing.T, text string) {
		end := 0
		for _, found := range c.CheckText(text) {
			if found.Start < end || found.End <= found.Start || found.End > len(text) || found.Replacement == found.Text {
				t.Errorf("%+v follows offset %d", found, end)
			}
			end = found.End
		}
	})
}
