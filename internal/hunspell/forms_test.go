package hunspell

import (
	"fmt"
	"math/rand"
	randv2 "math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"

	"veatu/internal/fst"
	"veatu/internal/fst/dawg"
)

func TestForms(t *testing.T) {
	store := dawg.NewStore()
	suggestible, others := mustParse(t, sampleAff, sampleDic).Forms(store)
	if suggestible != store.Of("cat", "cats", "dög", "dögs", "undög", "undögs", "sheep") || others != store.Of("damn", "damns") {
		t.Errorf("got %q and %q", slices.Collect(store.Words(suggestible)), slices.Collect(store.Words(others)))
	}
}

// proposes reports whether f reads word from a state. "#" stands for a joint.
func proposes(f *fst.FST, at fst.State, word string) bool {
	if _, final := f.Final(at); final && word == "" {
		return true
	}
	return slices.ContainsFunc(f.Arcs(at), func(a fst.Arc) bool {
		if a.In == fst.Epsilon {
			return proposes(f, a.To, word)
		}
		rest, ok := strings.CutPrefix(word, strings.ReplaceAll(f.Name(a.In), Joint, "#"))
		return ok && proposes(f, a.To, rest)
	})
}

func TestPrefixStripsBehindALink(t *testing.T) {
	d := mustParse(t, "FULLSTRIP;PFX L Y 1;PFX L a l'A a;SFX V Y 3;SFX V avoir ai .;SFX V avoir as .;SFX V avoir eu .", "1;avoir/LV")
	for word, want := range map[string]bool{"l'Avoir": true, "l'Ai": true, "l'As": true, "l'Aeu": false, "l'Au": false} {
		if proposes(d.candidates(1), 0, word) != want {
			t.Errorf("proposes %q: %v", word, !want)
		}
	}
}

func TestCandidates(t *testing.T) {
	f := mustParse(t, sampleAff, sampleDic).Candidates()
	for word, want := range map[string]bool{
		"cats": true, "undög#cat#dögs": true,
		"cat#": false, "cats#dög": false, "cat#undög": false, "cat#sheep": false, "damn": false, "cat#damn": false, "sheeps": false,
	} {
		if proposes(f, 0, word) != want {
			t.Errorf("proposes %q: %v", word, !want)
		}
	}
}

// Generation shares no code with recognition. Without compounds, forbidden words
// and prefixes that license suffixes, the two must agree however many sets are linked.
func TestGenerationAgreesWithRecognition(t *testing.T) {
	words := shortStrings()
	for seed := range int64(100) {
		aff, dic := randomDictionary(rand.New(rand.NewSource(seed)))
		aff = slices.DeleteFunc(aff, regexp.MustCompile("COMPOUND|FORBIDDEN|PFX").MatchString)
		aff = append(aff, "PFX P Y 2", "PFX P 0 c .", "PFX P 0 ab .")
		d, store := mustParse(t, strings.Join(aff, ";"), strings.Join(dic, ";")), dawg.NewStore()
		c, forms, linked := open(t, d), store.Union(d.Forms(store)), d.candidates(1)
		for _, word := range words {
			ok, _ := c.Check(word)
			if generated, proposed := store.Contains(forms, word), proposes(linked, 0, word); generated != ok || proposed != ok {
				t.Errorf("seed %d: %q is accepted: %v, generated: %v, proposed: %v\n%q\n%q", seed, word, ok, generated, proposed, aff, dic)
				break
			}
		}
	}
}

// Stems and affixes of two letters overlap in every way, which is what makes a
// minimal automaton of their 10¹¹ combinations explode.
func TestCandidatesGrowWithTheFiles(t *testing.T) {
	const n = 600
	random := rand.New(rand.NewSource(1))
	piece := func() string {
		return strings.Map(func(r rune) rune { return r - '0' + 'a' }, fmt.Sprintf("%b", 2+random.Intn(1<<(1+random.Intn(16)))))[1:]
	}
	var aff, dic []string
	for _, group := range [][2]string{{"PFX P", ""}, {"SFX A", "/B"}, {"SFX B", ""}} {
		aff = append(aff, fmt.Sprint(group[0], " Y ", n))
		for range n {
			aff = append(aff, group[0]+" 0 "+piece()+group[1]+" .")
		}
	}
	for range n {
		dic = append(dic, piece()+"/PA")
	}
	d := mustParse(t, strings.Join(aff, ";"), "1;"+strings.Join(dic, ";"))
	f, draw := d.Candidates(), d.Sampler(randv2.New(randv2.NewPCG(1, 1)))
	if lines := 4 * n; f.NumArcs() > 4*lines {
		t.Errorf("%d lines give %d arcs", lines, f.NumArcs())
	}
	for range 50 {
		if word := draw(); !proposes(f, 0, word) {
			t.Errorf("%q is not proposed", word)
		}
	}
}
