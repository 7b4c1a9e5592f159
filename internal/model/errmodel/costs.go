// Package errmodel says how likely a writer is to make each slip, and how that
// is weighed against the likelihood of the word that was meant.
//
// [Costs] is the editable form, stored as text that docs/suggestions.md
// specifies. [Model] is the form that a pack holds and a search reads in
// place; it is immutable and safe for concurrent use. All costs are negative
// natural logarithms, and all letters are lower case.
package errmodel

import (
	"maps"
	"slices"
)

// Marks that stand in an [Edit] or a letter n-gram for something else.
const (
	WordStart = '^'
	WordEnd   = '$'
	AnyLetter = '?'
)

const (
	// MaxSpan is the most letters on either side of one edit. It is enough for
	// a phonetic spelling such as "shun" for "tion", and for most of the
	// replacements in Hunspell dictionaries.
	MaxSpan = 8

	// Order is the length of the longest letter n-gram.
	Order = 5
)

// Costs is an error model in editable form.
//
// The cost of an edit is a sum: the costs of its traits, and that of every
// entry of Edits that matches it. A specific entry thus only corrects the more
// general ones, which is how a model from few examples falls back on single
// edits, keyboard neighbours and diacritics.
type Costs struct {
	Notes    []string // the opening comment: where the numbers came from
	Keyboard []string // the rows of keys, top first
	Vowels   string   // without diacritics, unless those make the vowel
	Traits   [NumTraits]float64
	Edits    map[Edit]float64

	Rank  Signals // the weight of each signal in the cost of a suggestion
	Doubt Signals // and in the log odds that the typed word was right after all

	Grams   map[string]Gram    // a back-off model of the letters of words
	Bands   map[string]float64 // frequency bands, for a lexicon without weights
	Endings map[Ending]float64 // how much rarer than a word with a band its forms are
}

// An Edit is a pattern of slips: Typed written for Intended, between the typed
// letters Before and After, either of which may be zero for any. A side that
// is [AnyLetter] matches any one letter.
type Edit struct {
	Intended, Typed string
	Before, After   rune
}

// An Ending makes a form of a word by cutting off at most one letter and
// adding some: "studies" from "study".
type Ending struct{ Cut, Add string }

// A Gram holds the cost of the last letter of an n-gram after the others, and
// the cost of leaving the whole n-gram, as a context, for a shorter one.
type Gram struct{ Cost, Backoff float64 }

// Default returns the model of a language about which nothing is known. Its
// costs are round numbers near those that training finds in Estonian and English.
func Default() *Costs {
	c := &Costs{
		Keyboard: []string{"1234567890-", "qwertyuiop", "asdfghjkl", "zxcvbnm"},
		Vowels:   "aeiouy",
		Edits:    map[Edit]float64{},
		Grams:    map[string]Gram{},
		Bands:    map[string]float64{},
		Endings:  map[Ending]float64{},
	}
	for t, row := range traitTable {
		c.Traits[t] = row.cost
	}
	for s, row := range signalTable {
		c.Rank[s], c.Doubt[s] = row.rank, row.doubt
	}
	return c
}

// Clone returns a copy that shares nothing that can change.
func (c *Costs) Clone() *Costs {
	clone := *c
	clone.Notes, clone.Keyboard = slices.Clone(c.Notes), slices.Clone(c.Keyboard)
	clone.Edits, clone.Grams, clone.Bands = maps.Clone(c.Edits), maps.Clone(c.Grams), maps.Clone(c.Bands)
	clone.Endings = maps.Clone(c.Endings)
	return &clone
}
