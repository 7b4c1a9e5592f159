// Package suggest finds what the writer of a misspelt word meant, and learns
// to do so from lists of misspellings.
//
// It is a noisy channel (Kernighan, Church and Gale 1990; Brill and Moore
// 2000): a search of the language's words for those that likely slips turn
// into the typed one, ranked by how likely both word and slips are.
//
// A suggestion is always a word that the speller accepts, or two with a space
// between. It is never a nonstandard word, one that the language marks as not
// to be offered, a repeat, or the typed word itself. It keeps the capitals of
// the typed word. The work for a word is bounded and counted in steps, so an
// answer is the same on every run. A word that is not valid UTF-8, has no
// letter or has more than 128 characters gets no suggestions.
//
// A Suggester is safe for concurrent use.
package suggest

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"sync"
	"sync/atomic"

	"veatu/internal/hunspell"
	"veatu/internal/model/errmodel"
	"veatu/internal/model/typo"
	"veatu/internal/pack"
	"veatu/internal/pack/inside"
	"veatu/internal/word"
	"veatu/speller"
)

// A Suggester corrects the words of one language.
type Suggester struct {
	searcher
	speller  *speller.Speller
	machine  *pack.Machine
	hunspell *hunspell.Checker // the speller's; nil unless its pack was made from such a dictionary
	model    *errmodel.Model
	alphabet alphabet
	analyser *pack.Machine // nil if the pack has none
	limits   limits

	// Scratch space. A pool alone would keep one for each processor that a
	// lone caller happens to run on, and drop them all at every collection.
	spare    atomic.Pointer[search]
	searches sync.Pool
}

// A Suggestion is one correction.
type Suggestion struct {
	Word string

	// Weight orders the suggestions for one word, lightest first. A difference
	// of 1 is a factor of e in likelihood.
	Weight float64

	// Confidence is the probability that Word is what was meant, given that
	// the typed word is wrong. The confidences for a word add up to less than
	// 1, since what was meant may be none of them. To change text unasked, use
	// [Suggester.Fix].
	Confidence float64
}

// New returns a Suggester with the error model of the speller's pack, or a
// general one if the pack has none. It is valid until the speller is closed.
func New(s *speller.Speller) (*Suggester, error) {
	model, err := errmodel.Open(inside.Pack(s).Section(pack.Errors))
	if err != nil {
		return nil, fmt.Errorf("%s: %w", s.Language(), err)
	}
	return newSuggester(s, model), nil
}

// NewWithCosts is like [New] with another error model, in the text form that
// [Train] returns. The name is for messages.
func NewWithCosts(s *speller.Speller, name, text string) (*Suggester, error) {
	costs, err := parseCosts(name, text)
	if err != nil {
		return nil, err
	}
	return newSuggester(s, costs.Model()), nil
}

func newSuggester(s *speller.Speller, model *errmodel.Model) *Suggester {
	m := inside.Pack(s).Acceptor
	g := &Suggester{speller: s, machine: m, model: model, alphabet: newAlphabet(m)}
	g.analyser = inside.Pack(s).Analyser
	g.searches.New = func() any { return &search{Suggester: g} }
	g.searcher = typo.NewSearcher(g.nearest, g.letters)
	g.hunspell = inside.Hunspell(s)
	g.limits = g.chooseLimits()
	return g
}

func (s *Suggester) borrow() *search {
	if spare := s.spare.Swap(nil); spare != nil {
		return spare
	}
	return s.searches.Get().(*search)
}

func (s *Suggester) release(used *search) {
	if !s.spare.CompareAndSwap(nil, used) {
		s.searches.Put(used)
	}
}

// Suggest returns up to limit corrections, best first. For a nonstandard word
// its normative forms come first, however far they are in letters. For a
// correct word it returns the nearest other words.
func (s *Suggester) Suggest(word string, limit int) []Suggestion {
	suggestions, _ := s.SuggestBounded(word, limit)
	return suggestions
}

// SuggestBounded is like [Suggester.Suggest], and also reports whether the search
// ended within its budget of steps. If it did not, a distant word may be missing.
// A search that had to leave paths untried and found nothing counts as not ended.
func (s *Suggester) SuggestBounded(word string, limit int) (suggestions []Suggestion, complete bool) {
	if limit <= 0 {
		return nil, true
	}
	a := s.answer(word, limit)
	for _, c := range a.candidates {
		suggestions = append(suggestions, c.suggestion())
	}
	return suggestions, a.complete
}

// An answer holds the ranked candidates for a word.
type answer struct {
	word       string // as the search read it
	candidates []candidate
	normative  []string // the forms that the norm has for a nonstandard word
	unknown    bool     // the typed word is; set by inspect
	seam       bool     // the first candidate differs from it at a seam; set by inspect
	complete   bool     // the search ended within its budget
}

// maxWords bounds the candidates that a caller can ask for. The beam seldom
// holds as many.
const maxWords = 200

func (s *Suggester) answer(word string, limit int) answer {
	lim := s.limits
	lim.words = min(max(lim.words, limit), maxWords)
	a := s.gather(word, lim)
	a.rank(&s.model.Rank)
	a.prune()
	a.lead()
	a.candidates = a.candidates[:min(limit, len(a.candidates))]
	return a
}

// rank weighs the candidates and sorts them. Their confidences are the softmax
// of their weights and of a weight for "none of these", which the signals of
// the typed word give.
func (a *answer) rank(rank *errmodel.Signals) {
	if len(a.candidates) == 0 {
		return
	}
	for i := range a.candidates {
		c := &a.candidates[i]
		c.weight = rank.Sum(&c.signals, 0, errmodel.Constant)
	}
	slices.SortFunc(a.candidates, func(x, y candidate) int {
		return cmp.Or(cmp.Compare(x.weight, y.weight), cmp.Compare(x.word, y.word))
	})
	best := &a.candidates[0]
	total := math.Exp(best.weight + rank.Sum(&best.signals, errmodel.Constant, errmodel.NumSignals))
	for i := range a.candidates {
		total += math.Exp(best.weight - a.candidates[i].weight)
	}
	for i := range a.candidates {
		a.candidates[i].confidence = math.Exp(best.weight-a.candidates[i].weight) / total
	}
}

// How much heavier than the best a suggestion may be. Free compounds get less
// room, since almost any string is near some compound that nobody has used.
const (
	shownMargin    = 12
	compoundMargin = 6
)

// prune drops the candidates that would only be noise in a list: the heavy
// ones, and those that only give a better one a capital.
func (a *answer) prune() {
	if len(a.candidates) == 0 {
		return
	}
	weight, joints := a.candidates[0].weight, a.candidates[0].signals[errmodel.Joints]
	kept := a.candidates[:0]
	for _, c := range a.candidates {
		margin := float64(shownMargin)
		if c.signals[errmodel.Joints] > joints {
			margin = compoundMargin
		}
		heavy := c.weight > weight+margin
		twin := c.signals[errmodel.Capital] > 0 && slices.ContainsFunc(kept, func(better candidate) bool {
			return word.Capitalised.Offer(better.word) == c.word
		})
		if !heavy && !twin {
			kept = append(kept, c)
		}
	}
	a.candidates = kept
}

// normativeShare is the confidence that a nonstandard form stands for one of
// its normative forms, and is not by chance a slip for some other word.
const normativeShare = 0.9

// lead puts the normative forms of a nonstandard word first.
func (a *answer) lead() {
	forms := a.normative
	if len(forms) == 0 {
		return
	}
	rest := slices.DeleteFunc(a.candidates, func(c candidate) bool { return slices.Contains(forms, c.word) })
	a.candidates = nil
	weight, share := 0.0, normativeShare/float64(len(forms))
	if len(rest) > 0 {
		weight = rest[0].weight - 1
	}
	for _, form := range forms {
		a.candidates = append(a.candidates, candidate{word: form, normative: true, weight: weight, confidence: share})
	}
	for _, c := range rest {
		c.confidence *= min(1-normativeShare, share)
		a.candidates = append(a.candidates, c)
	}
}
