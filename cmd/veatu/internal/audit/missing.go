package audit

import (
	"cmp"
	"math"
	"slices"
	"strings"
	"unicode/utf8"
)

// A Lemma is a word that the lexicon seems to lack.
type Lemma struct {
	Lemma   string   `json:"lemma"`
	Class   string   `json:"class"`
	Lexicon string   `json:"lexicon"`
	Entries []string `json:"entries"`
	Forms   []Form   `json:"forms"` // that are unknown now

	worth float64
}

const (
	// minForms is how many unknown forms it takes to tell anything of a class.
	minForms = 2

	// minLemma keeps abbreviations from passing for the forms of a very short word.
	minLemma = 3
)

func isUnexplained(w *word) bool { return w.standing == unknown && !w.claimed }

// missing covers the unknown words with lemmas, taking the best fits first.
func (a *audit) missing() []Lemma {
	var fits []*fit
	for root, words := range a.families {
		if f := a.bestFit(root, words); f != nil {
			fits = append(fits, f)
		}
	}
	slices.SortFunc(fits, func(x, y *fit) int { return cmp.Or(cmp.Compare(y.score, x.score), strings.Compare(x.root, y.root)) })
	lemmas := []Lemma{}
	for _, f := range fits {
		all := len(f.gains)
		f.gains = slices.DeleteFunc(f.gains, func(w *word) bool { return w.claimed })
		if 2*len(f.gains) > all && a.isCredible(f) {
			claim(f.gains)
			lemmas = append(lemmas, a.describeLemma(f))
		}
	}
	slices.SortStableFunc(lemmas, func(x, y Lemma) int { return cmp.Compare(y.worth, x.worth) })
	return lemmas
}

func (a *audit) bestFit(root string, words family) (best *fit) {
	for _, c := range a.having(words, isUnexplained, minForms) {
		lemma := root + c.Ending
		if utf8.RuneCountInString(lemma) < minLemma || !c.suits(root) {
			continue
		}
		// In another class, a lemma of the lexicon may be a missing homonym.
		if m := a.lexicon.Find(lemma, c.group.Group); m != nil && m.Recipe() == c.Recipe {
			continue
		}
		f := try(c, root, words, isUnexplained)
		if a.isCredible(f) && (best == nil || f.score > best.score) {
			best = f
		}
	}
	return best
}

// isCredible reports whether f is a word of its own. If most of its forms are
// listed already, the rest are likelier to be misspellings of that word.
func (a *audit) isCredible(f *fit) bool {
	listedForms := 0
	for _, w := range f.known {
		if w.standing == listed {
			listedForms++
		}
	}
	return len(f.gains) >= max(minForms, listedForms) && total(f.gains) >= a.MinCount && f.isEven()
}

func (a *audit) describeLemma(f *fit) Lemma {
	tags, weight := a.lexicon.NewStem(f.lemma(), f.group.Group)
	return Lemma{
		Lemma: f.lemma(), Class: f.Class(), Lexicon: f.group.Lexicon,
		Entries: f.Entries(f.lemma(), tags, weight), Forms: formsOf(f.gains), worth: worth(f.gains),
	}
}

// worth grows with the frequency of the forms and with their number. The
// commonest is left out, since a foreign word has one such form and little else.
func worth(forms []*word) float64 {
	sum, most := 0.0, 0.0
	for _, w := range forms {
		sum += math.Sqrt(w.frequency)
		most = max(most, math.Sqrt(w.frequency))
	}
	return sum - most
}

// strays returns the frequent unknown words that nothing has explained.
func (a *audit) strays(words []*word) []Form {
	words = slices.DeleteFunc(slices.Clone(words), func(w *word) bool { return !isUnexplained(w) || w.count < a.MinCount })
	slices.SortStableFunc(words, func(x, y *word) int { return cmp.Compare(y.frequency, x.frequency) })
	forms := make([]Form, len(words))
	for i, w := range words {
		forms[i] = Form{w.text, w.count}
	}
	return forms
}
