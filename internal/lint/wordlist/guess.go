package wordlist

import (
	"cmp"
	"fmt"
	"iter"
	"maps"
	"slices"
	"strings"
	"sync"
	"unicode/utf8"

	"veatu/internal/pack/inside"
	"veatu/internal/word"
	"veatu/speller"
)

// voters is how many of the most similar lemmas have a say in a guess: enough
// to outvote an irregular one, and few enough to inflect in a moment.
const voters = 24

// changedStem scales the vote of a model whose stem changes. Words that a
// lexicon lacks are mostly loans, and those tend to stay whole.
const changedStem = 0.15

// A guesser finds models for words. It is safe for concurrent use.
type guesser struct {
	speller *speller.Speller
	vowels  vowelSet
	lemmas  []lemma
	largest string   // the tag of the largest word class
	models  sync.Map // the forms of each model that has been tried
}

type lemma struct {
	text, tag string
	shape
}

func newGuesser(s *speller.Speller) *guesser {
	g := &guesser{speller: s, vowels: vowelsOf(inside.Pack(s))}
	counts := map[string]int{}
	eachLemma(inside.Pack(s).Analyser, func(letters []rune, tag string) {
		counts[tag]++
		if counts[tag] > counts[g.largest] {
			g.largest = strings.Clone(tag)
		}
		g.lemmas = append(g.lemmas, lemma{string(letters), strings.Clone(tag), shapeOf(slices.Clone(letters), g.vowels)})
	})
	slices.SortFunc(g.lemmas, func(a, b lemma) int { return cmp.Or(cmp.Compare(a.text, b.text), cmp.Compare(a.tag, b.tag)) })
	g.lemmas = slices.CompactFunc(g.lemmas, func(a, b lemma) bool { return a.text == b.text && a.tag == b.tag })
	return g
}

func (g *guesser) formsOf(model string) []speller.Form {
	forms, ok := g.models.Load(model)
	if !ok {
		forms, _ = modelForms(g.speller, model) // a model without forms is passed over
		g.models.Store(model, forms)
	}
	return forms.([]speller.Form)
}

// plainest returns a model without its tag, unless that rules out a homonym.
func (g *guesser) plainest(model string) string {
	if len(g.formsOf(model)) == len(g.formsOf(lemmaOf(model))) {
		return lemmaOf(model)
	}
	return model
}

// guess returns a model for word: of the lemmas that end most like it, one
// whose way of inflecting has the most support.
func guess(s *speller.Speller, added string) (model string, err error) {
	if !s.HasMorphology() {
		_, err := modelForms(s, added)
		return "", err
	}
	g := newGuesser(s)
	classes := g.classes(added)
	if len(classes) == 0 {
		return "", fmt.Errorf("no word of %s ends like %q; name a model", s.Language(), added)
	}
	return g.plainest(slices.MaxFunc(classes, func(a, b *class) int { return cmp.Compare(a.votes, b.votes) }).model), nil
}

// A class is one way in which a word could inflect.
type class struct {
	model string
	forms []speller.Form
	votes float64
}

// classes returns the ways of the lemmas that end most like a word.
func (g *guesser) classes(added string) []*class {
	var (
		classes []*class
		byForms = map[string]*class{}
		asked   int
		// A class may be tied to its last letter, as aeglus is, and then says nothing
		// of Linux. So each letter but the word's own gets a single voter, and the
		// class that takes any letter wins.
		heard   = map[rune]bool{}
		ownLast = lastLetter(word.Fold(added))
	)
	for c := range g.candidates(added) {
		last := lastLetter(c.lemma)
		if heard[last] {
			continue
		}
		own := g.formsOf(c.lemma + c.tag)
		if !suits(word.Fold(added), c.lemma, own, g.vowels) {
			continue
		}
		forms := transferAll(added, c.lemma, own)
		signature := commonForms(forms)
		// With clitics, even an adverb has a couple of forms.
		if len(signature) <= 4 {
			continue
		}
		if slices.ContainsFunc(signature, func(form string) bool { return !strings.HasPrefix(form, added) }) {
			if added != strings.ToLower(added) {
				continue // a name stays whole
			}
			c.likeness *= changedStem
		}
		key := strings.Join(signature, " ")
		if byForms[key] == nil {
			byForms[key] = &class{model: c.lemma + c.tag, forms: forms}
			classes = append(classes, byForms[key])
		}
		heard[last] = last != ownLast
		byForms[key].votes += c.likeness
		asked++
		if asked == voters {
			break
		}
	}
	return classes
}

func lastLetter(word string) rune {
	r, _ := utf8.DecodeLastRuneInString(word)
	return r
}

// suits reports whether word has the letters that lemma loses in its forms, and
// the one before: blokk gives bloki, but that says nothing about Slack.
func suits(word, lemma string, forms []speller.Form, vowels vowelSet) bool {
	stem := lemma
	for _, f := range forms {
		stem = commonPrefix(stem, f.Text)
	}
	_, size := utf8.DecodeLastRuneInString(stem)
	if stem == lemma || strings.HasSuffix(word, lemma[len(stem)-size:]) {
		return true
	}
	// If only a final vowel is lost, the letter before it does not matter.
	lost := lemma[len(stem):]
	return len(lost) == 1 && vowels.has(lastLetter(lemma)) && strings.HasSuffix(word, lost)
}

func commonForms(forms []speller.Form) []string {
	texts := map[string]bool{}
	for _, f := range forms {
		if f.Usage == speller.Common {
			texts[f.Text] = true
		}
	}
	return slices.Sorted(maps.Keys(texts))
}

type candidate struct {
	lemma, tag string
	likeness   float64
}

// candidates returns the lemmas that end like word, the most alike first. A
// capitalised word is taken for a name, of the language's largest word class.
func (g *guesser) candidates(added string) iter.Seq[candidate] {
	w, isName := shapeOf([]rune(word.Fold(added)), g.vowels), word.StartsCapital(added)
	alike := map[float64][]*lemma{} // likeness has few values
	for i := range g.lemmas {
		l := &g.lemmas[i]
		if likeness := w.likeness(l.shape); likeness > 0 && (!isName || l.tag == g.largest) {
			alike[likeness] = append(alike[likeness], l)
		}
	}
	return func(yield func(candidate) bool) {
		for _, likeness := range slices.Backward(slices.Sorted(maps.Keys(alike))) {
			for _, l := range alike[likeness] {
				if !yield(candidate{l.text, l.tag, likeness}) {
					return
				}
			}
		}
	}
}
