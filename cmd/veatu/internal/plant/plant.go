// Package plant trains the model that tells misspellings from the gaps of a
// lexicon. It plants misspellings in correct text, checks that, and learns which
// of the unknown words were planted. The same inputs give the same model.
package plant

import (
	"math"
	"math/rand/v2"
	"slices"
	"strings"

	corpus "veatu/errors-corpus"
	"veatu/internal/document"
	"veatu/internal/lint"
	"veatu/internal/model/typo"
	"veatu/internal/word"
)

// How misspellings are planted. The rate is that of a careless first draft; it
// sets how probable a misspelling is beforehand.
const (
	rate        = 0.006 // of running words
	listedShare = 0.4   // come from the lists, and the rest are slips of the hand
	repeatShare = 0.12  // are habits, which a text makes again
	repeatRate  = 0.5   // at this share of its chances, until it stops as often
)

// The texts are cut into documents of these sizes, in words.
const (
	smallest = 100
	largest  = 20_000
)

// A Planter gathers examples.
type Planter struct {
	Examples []typo.Example

	checker *lint.Checker
	random  *rand.Rand
	listed  map[string][]string // misspellings by their corrections
	rights  []string
	hand    hand
}

// New returns a Planter of the listed misspellings, and of slips on a keyboard.
func New(checker *lint.Checker, pairs []corpus.Pair, keyboard []string) *Planter {
	p := &Planter{checker: checker, random: rand.New(rand.NewPCG(1, 1)), listed: map[string][]string{}}
	p.hand = hand{p.random, neighbours(keyboard)}
	for _, pair := range pairs {
		if !strings.Contains(pair.Wrong, " ") {
			p.listed[pair.Right] = append(p.listed[pair.Right], pair.Wrong)
			p.rights = append(p.rights, pair.Right)
		}
	}
	return p
}

// Add makes examples of about so many words of a text, evenly spread over it.
func (p *Planter) Add(text string, words int) {
	const bytesInWord = 8
	share := float64(words*bytesInWord) / float64(len(text))
	for text != "" {
		size := smallest * math.Pow(largest/smallest, math.Pow(p.random.Float64(), 1.5))
		_, end := document.LineEnd(text, min(int(size)*bytesInWord, len(text)))
		if p.random.Float64() < share {
			p.harvest(p.sow(text[:end]))
		}
		text = text[end:]
	}
}

// sow returns a text with misspellings, and the offsets of those, each with
// whether the language knows the word that was there.
func (p *Planter) sow(text string) (sown string, planted map[int]bool) {
	var (
		b      strings.Builder
		done   int
		habits habits
	)
	planted = map[int]bool{}
	document.Words(document.Plain, text, document.Options{}, func(w document.Word) {
		wrong, habit := habits.apply(w.Text)
		switch {
		case wrong == "" || p.random.Float64() >= repeatRate:
			wrong = p.misspell(w, &habits)
		case p.random.Float64() < repeatRate:
			habits = slices.Delete(habits, habit, habit+1)
		}
		if wrong != "" && wrong != w.Text {
			b.WriteString(text[done:w.Start])
			planted[b.Len()], done = p.knows(w.Text), w.End
			b.WriteString(wrong)
		}
	})
	b.WriteString(text[done:])
	return b.String(), planted
}

// misspell returns what to put in place of a word, which is mostly nothing.
func (p *Planter) misspell(w document.Word, h *habits) string {
	// A slip is as likely at one letter as at another.
	const typicalLength = 6.5
	if p.random.Float64() >= rate*float64(len(w.Text))/typicalLength {
		return ""
	}
	right := w.Text
	var wrong string
	switch own := p.listed[right]; {
	case p.random.Float64() >= listedShare || len(p.rights) == 0:
		wrong = p.hand.slip(right)
	case own != nil:
		wrong = own[p.random.IntN(len(own))]
	default:
		// Few of the listed words occur in any one text, so another takes this place.
		right = p.rights[p.random.IntN(len(p.rights))]
		wrong = p.listed[right][p.random.IntN(len(p.listed[right]))]
		if w.Flags&document.Initial != 0 {
			wrong = word.Capitalised.Apply(wrong)
		} else if word.StartsCapital(wrong) && p.knows(strings.ToLower(right)) {
			wrong = strings.ToLower(wrong) // it had started a sentence
		}
	}
	if p.random.Float64() < repeatShare {
		h.add(right, wrong)
	}
	return wrong
}

func (p *Planter) knows(typed string) bool { return p.checker.Languages()[0].Speller.Check(typed).OK() }

// harvest takes the unknown words of a text as examples. A word that recurs counts
// for more than one that does not, but not in proportion.
func (p *Planter) harvest(text string, planted map[int]bool) {
	d := p.checker.Open(document.Plain, text)
	findings, _ := d.Review()
	counts := map[string]int{}
	for _, f := range findings {
		counts[f.Word]++
	}
	for _, f := range findings {
		if f.Kind != lint.Unknown {
			continue
		}
		e := typo.Example{Evidence: d.Evidence(f), Weight: float32(1 / math.Sqrt(float64(counts[f.Word])))}
		var wasKnown bool
		wasKnown, e.Planted = planted[f.Start]
		switch {
		case e.Planted && !wasKnown && e.Signals[typo.Variant] == 0:
			// Nobody could see a slip in an unknown name that the text has only once.
		case !e.Planted && !e.Capital && e.Signals[typo.Diacritics] > 0:
			// The text's own slip or old spelling would teach that diacritics do not matter.
		default:
			p.Examples = append(p.Examples, e)
		}
	}
}

// habits are the wrong beginnings that a writer gives some words.
type habits []struct{ right, wrong string }

// add makes a habit of a misspelling, in the other forms of its word too.
func (h *habits) add(right, wrong string) {
	const ending = 2
	r, w := []rune(right), []rune(wrong)
	if n := min(len(r), len(w)); n > 3*ending && string(r[len(r)-ending-1:]) == string(w[len(w)-ending-1:]) {
		r, w = r[:len(r)-ending], w[:len(w)-ending]
	} else {
		r, w = append(r, ' '), append(w, ' ')
	}
	*h = append(*h, struct{ right, wrong string }{string(r), string(w)})
}

// apply returns what a habit makes of a word, and which one, or else "".
func (h habits) apply(typed string) (wrong string, which int) {
	for i, habit := range h {
		if rest, ok := strings.CutPrefix(typed+" ", habit.right); ok {
			return strings.TrimSpace(habit.wrong + rest), i
		}
	}
	return "", 0
}
