// Package typo tells a misspelling from a correct word that the lexicon lacks:
// a name, a term, an identifier or a foreign word.
//
// The model is a logistic regression,
//
//	p = 1 / (1 + exp(-z)),  z = Σ weight·signal + Σ weight of each run of three letters,
//
// with one set of weights for words that start with a capital and another for
// the rest. Since z is a sum, each signal's share of it can be shown to a person.
//
// # The text of a model
//
// A pack holds the text as it is. Its first line is "# veatu-levels 1". White space
// separates the fields, and other lines that begin with # are comments. Numbers lie
// between -10,000 and 10,000. The rows are:
//
//	lender TAG                 the language from which writers borrow words
//	endings ENDING…            by which the forms of one unknown stem are known;
//	                           if there are none, any two letters count
//	signal NAME SMALL CAPITAL  the two weights of a signal; a missing one weighs 0
//	grams NUMBER…              weights for runs of three letters, in hundredths;
//	                           all such rows together hold 4,096 numbers or none
//
// signal.go gives the names of the signals. The runs are those of the lower-case
// word with ^ before it and $ after it. The code points a, b and c use the weight
// with this index, in unsigned 32-bit arithmetic:
//
//	(((a*0x9E3779B1 ^ b*0x85EBCA77 ^ c*0xC2B2AE3D) * 0x27D4EB2F) >> 16) % 4096
package typo

import (
	"cmp"
	"math"
	"slices"
	"unicode/utf8"
)

// A Model is immutable, and safe for concurrent use.
type Model struct {
	// Lender is the tag of the language from which writers borrow words, or "".
	Lender string

	weights [2]Signals // for small and for capital first letters
	grams   []float32  // by hash; nil if the model knows no language's letters
	endings map[string]bool
}

// numGrams is the number of weights that runs of letters share by their hashes.
const numGrams = 4096

// Evidence is what is known about one unknown word.
type Evidence struct {
	Word    string // its unknown part, in lower case
	Capital bool   // that starts with a capital
	Signals Signals
}

func (e *Evidence) class() int {
	if e.Capital {
		return 1
	}
	return 0
}

// eachGram visits the slot of each run of three letters in a word, whose two ends
// count as letters.
func eachGram(word string, visit func(slot int)) {
	a, b := rune(0), '^'
	for _, c := range word + "$" {
		if a != 0 {
			visit(int((uint32(a)*0x9E3779B1 ^ uint32(b)*0x85EBCA77 ^ uint32(c)*0xC2B2AE3D) * 0x27D4EB2F >> 16 % numGrams))
		}
		a, b = b, c
	}
}

// Spelling returns what the letters of a word add to z. It is negative for one
// that is spelt like names and loans.
func (m *Model) Spelling(word string) (sum float32) {
	if m.grams != nil {
		eachGram(word, func(slot int) { sum += m.grams[slot] })
	}
	return sum
}

// Probability returns the probability that a word is a misspelling.
func (m *Model) Probability(e *Evidence) float64 { return sigmoid(m.sum(e)) }

func (m *Model) sum(e *Evidence) float32 {
	z, weights := m.Spelling(e.Word), &m.weights[e.class()]
	for s, value := range &e.Signals {
		z += float32(weights[s] * value) // never fused, so all processors agree
	}
	return z
}

func sigmoid(z float32) float64 { return 1 / (1 + math.Exp(-float64(z))) }

// Excused reports whether there is positive evidence that a word is no
// misspelling. Being far from every known word is not enough: so is a few
// letters of nonsense.
func (m *Model) Excused(e *Evidence) bool {
	for s, value := range &e.Signals {
		if value > 0 && signalTable[s].excuses {
			return true
		}
	}
	const shortestTerm = 5
	wellSpelt := e.Signals[Strangeness] < usualLetters || m.Spelling(e.Word) < 0
	return wellSpelt && utf8.RuneCountInString(e.Word) >= shortestTerm
}

// usualLetters is the most Strangeness that the language's own words tend to have.
const usualLetters = 1

// A Reason is one signal's share of the evidence.
type Reason struct {
	Signal  string  `json:"signal"`
	Meaning string  `json:"meaning"`
	Weight  float64 `json:"weight"` // the change in the log-odds of a misspelling
}

// Explain returns the terms of z that are not zero, the strongest first.
func (m *Model) Explain(e *Evidence) []Reason {
	reasons := []Reason{{"spelling", "whether it is spelt like names and loans, or like slips", float64(m.Spelling(e.Word))}}
	for s, value := range &e.Signals {
		reasons = append(reasons, Reason{signalTable[s].name, signalTable[s].meaning, float64(m.weights[e.class()][s] * value)})
	}
	for i := range reasons {
		reasons[i].Weight = math.Round(100*reasons[i].Weight) / 100
	}
	reasons = slices.DeleteFunc(reasons, func(r Reason) bool { return r.Weight == 0 })
	slices.SortStableFunc(reasons, func(a, b Reason) int { return cmp.Compare(math.Abs(b.Weight), math.Abs(a.Weight)) })
	return reasons
}

// IsEnding reports whether s, in lower case, may be an ending. A model that lists
// none takes any two letters for one.
func (m *Model) IsEnding(s string) bool {
	if m.endings == nil {
		return utf8.RuneCountInString(s) <= 2
	}
	return s == "" || m.endings[s]
}
