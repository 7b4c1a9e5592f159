package audit

import (
	"math"
	"slices"
)

// A fit is a class tried on a root.
type fit struct {
	*class
	root  string
	gains []*word // the forms that the grammar would gain by it
	known []*word // its other forms in the corpus
	score float64 // a log-likelihood, to compare with fits for the same words
}

func (f *fit) lemma() string { return f.root + f.Ending }

const (
	// strayCost is −ln of the chance that a form is in the corpus for another
	// reason, as a typo or a foreign word. It is above the cost of most endings,
	// so a class is better for each form that it explains.
	strayCost = 9

	// maxMissCost bounds what the lack of one form tells against a class: many
	// words are never used in the plural, or in the first person.
	maxMissCost = 3

	// maxExcess is how many times commoner than its class expects a form may be.
	// Beyond that it is another word: jade is no plural of jada.
	maxExcess = 10
)

// try scores a class on the words of a root.
func try(c *class, root string, words family, isGain func(*word) bool) *fit {
	f := &fit{class: c, root: root, score: c.prior(root)}
	uses := 0.0
	for _, ending := range c.endings {
		switch w := words[ending]; {
		case w == nil:
		case isGain(w):
			f.gains = append(f.gains, w)
			f.score += w.evidence() * (strayCost + math.Log(c.chances[ending]))
			uses += math.Sqrt(float64(w.count))
		default:
			f.known = append(f.known, w)
		}
	}
	for _, ending := range c.endings {
		if words[ending] == nil {
			f.score -= min(maxMissCost, uses*c.chances[ending])
		}
	}
	return f
}

// isEven reports whether the gains have about the share of the word's uses that
// their endings predict. A form that is seen once or twice cannot tell.
func (f *fit) isEven() bool {
	all := float64(total(f.gains) + total(f.known))
	return !slices.ContainsFunc(f.gains, func(w *word) bool {
		return float64(w.count) > 2+maxExcess*all*f.chances[w.text[len(f.root):]]
	})
}

// evidence damps the count, because the uses of one form come in bursts.
func (w *word) evidence() float64 { return 1 + math.Log(float64(w.count)) }

func evidence(words []*word) (sum float64) {
	for _, w := range words {
		sum += w.evidence()
	}
	return sum
}

func total(words []*word) (count int) {
	for _, w := range words {
		count += w.count
	}
	return count
}

func claim(words []*word) {
	for _, w := range words {
		w.claimed = true
	}
}
