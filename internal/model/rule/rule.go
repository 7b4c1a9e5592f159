// Package rule reads and matches the rules by which a language finds mistakes in
// sentences. docs/sentences.md describes the notation.
//
// Every test that the rules make of a single token is numbered, so a token is
// looked at once and becomes a [Traits]. A pattern is matched outwards from its
// target, as in Constraint Grammar (Karlsson 1990), at a cost that does not depend
// on the length of the sentence. A [Book] is immutable and safe for concurrent use.
package rule

import (
	"iter"
	"maps"
	"slices"
	"strings"
)

// A Kind is a kind of mistake.
type Kind uint8

// The kinds.
const (
	Spacing Kind = iota
	Comma
	Confusion
	Capital
	Repeat
)

// KindNames holds the name of each kind.
var KindNames = []string{"spacing", "comma", "confusion", "capital", "repeat"}

func (k Kind) String() string { return KindNames[k] }

// Kinds is a set of kinds.
type Kinds uint8

// AllKinds has every kind.
const AllKinds Kinds = 1<<(Repeat+1) - 1

// Has reports whether k is in the set.
func (s Kinds) Has(k Kind) bool { return s&(1<<k) != 0 }

// An Action is a way to make corrections from the target of a rule.
type Action uint8

// The actions. All but Write need a target of one word.
const (
	Write Action = iota + 1 // fill in [Rule.Template]
	Split                   // put a space anywhere
	Slip                    // undo one of [Rule.Slips]
	Raise                   // begin with a capital
	Lower                   // begin with a small letter
)

// A Book holds the rules of a language.
type Book struct {
	Rules []*Rule

	words           map[string]Traits
	byFirst, byLast [256][]partialWord // by the first byte of the prefix or, without one, the last of the suffix
	readings        []readingTest
	shapes          [numShapes]Traits

	abbreviation *Test
	landmarks    []Test
}

// A Rule finds one mistake.
type Rule struct {
	Name     string
	Kind     Kind
	Messages map[string]string // by language tag; there is always one for "en"

	Find, Unless []Pattern // all have targets of one length

	Action   Action
	Template string // $1 to $3 stand for the words of the target
	Slips    []Replacement
	Free     bool   // split only what the lexicon does not list
	Into     []Test // if there are any, one for each token of a correction

	// If Weighed, the context model must find a correction e^Odds times as likely
	// as what was written. In a text with many mistakes, e^LeastOdds may be enough.
	Weighed         bool
	Odds, LeastOdds float64

	Unclosed bool // it also holds in text that does not end like a sentence

	Examples []Example
}

// Doubt says where some odds lie: at 0 they are enough in any text, and at 1 only just
// in one with many mistakes.
func (r *Rule) Doubt(odds float64) float64 {
	if odds >= r.Odds {
		return 0
	}
	return (r.Odds - odds) / (r.Odds - r.LeastOdds)
}

// AddsComma reports whether all that the rule does is to put a comma after a word.
func (r *Rule) AddsComma() bool { return r.Template == "$1," && r.Length() == 1 }

// Joins reports whether all that the rule does is to write two words as one.
func (r *Rule) Joins() bool { return r.Template == "$1$2" && r.Length() == 2 }

// DropsComma reports whether all that the rule does is to take away what follows a
// word, and is about commas.
func (r *Rule) DropsComma() bool { return r.Kind == Comma && r.Template == "$1" && r.Length() == 2 }

// Message returns the rule's messages on one line, the English one last.
func (r *Rule) Message() string {
	var list []string
	for _, tag := range slices.Sorted(maps.Keys(r.Messages)) {
		if tag != english {
			list = append(list, strings.TrimSuffix(r.Messages[tag], "."))
		}
	}
	return strings.Join(append(list, strings.TrimSuffix(r.Messages[english], ".")), " / ")
}

const english = "en"

// A Replacement turns some typed letters into those that were meant.
type Replacement struct {
	Typed, Meant string
	Final        bool // only at the end of a word; then either side may be empty
}

// Apply yields what the replacement makes of a word at each place where it fits.
// Each result is valid until the next.
func (r Replacement) Apply(word string) iter.Seq[[]byte] {
	return func(yield func([]byte) bool) {
		var room [64]byte
		if r.Final {
			if stem, ok := strings.CutSuffix(word, r.Typed); ok && stem != "" {
				yield(append(append(room[:0], stem...), r.Meant...))
			}
			return
		}
		for i := 0; ; i++ {
			n := strings.Index(word[i:], r.Typed)
			if n < 0 {
				return
			}
			i += n
			rest := word[i+len(r.Typed):]
			if !yield(append(append(append(room[:0], word[:i]...), r.Meant...), rest...)) {
				return
			}
		}
	}
}

// An Example is a text and what its rule makes of it. They are equal if it is right.
type Example struct {
	Text, Corrected string
	Line            int
}

// A Shape is what can be said of a token without a lexicon, or of its place.
type Shape uint8

// The shapes.
const (
	Word     Shape = iota // letters, with any hyphens and apostrophes
	Small                 // a word in small letters
	Name                  // a word with a capital that its place does not explain
	Unknown               // a word that the language lacks
	Number                // digits, with any ending
	Mark                  // punctuation
	Code                  // anything else: markup, a formula, an address
	Start                 // the place before a sentence
	End                   // the place after it
	Same                  // a word that is the one before it again
	Unraised              // a word in small letters that surely starts a sentence
	Unseen                // a word that the context model lacks
	numShapes
)

var shapeNames = []string{"Word", "Small", "Name", "Unknown", "Number", "Mark", "Code", "Start", "End", "Same", "Unraised", "Unseen"}

// Traits is the set of the tests that a token passes.
type Traits [5]uint64

const maxTraits = 64 * len(Traits{})

// Add adds the traits of other to t.
func (t *Traits) Add(other Traits) {
	for i := range t {
		t[i] |= other[i]
	}
}

// A partialWord tests the beginning or the end of a longer word.
type partialWord struct {
	prefix, suffix string
	traits         Traits
}

// A readingTest wants a reading that has a tag from each of some lists.
type readingTest struct {
	lists  [][]string
	every  bool // all readings must be such
	traits Traits
}

func (t *readingTest) passes(readings [][]string) bool {
	passed := 0
	for _, tags := range readings {
		lacks := func(list []string) bool {
			return !slices.ContainsFunc(list, func(tag string) bool { return slices.Contains(tags, tag) })
		}
		if !slices.ContainsFunc(t.lists, lacks) {
			passed++
		}
	}
	return passed > 0 && (!t.every || passed == len(readings))
}

// OfShape returns the traits that a shape gives a token.
func (b *Book) OfShape(s Shape) Traits { return b.shapes[s] }

// OfText returns the traits that its spelling gives a token.
func (b *Book) OfText(text string) Traits {
	traits := b.words[text]
	if text == "" {
		return traits
	}
	for _, list := range [...][]partialWord{b.byFirst[text[0]], b.byLast[text[len(text)-1]]} {
		for i := range list {
			if p := &list[i]; strings.HasPrefix(text, p.prefix) && strings.HasSuffix(text, p.suffix) {
				traits.Add(p.traits)
			}
		}
	}
	return traits
}

// OfClass returns the traits that its readings give a word. A class is the tags
// of each, as in "+N+Sg+Gen +N+Sg+Par".
func (b *Book) OfClass(class string) (traits Traits) {
	var readings [][]string
	for reading := range strings.FieldsSeq(class) {
		readings = append(readings, strings.Split(reading, "+"))
	}
	for i := range b.readings {
		if t := &b.readings[i]; t.passes(readings) {
			traits.Add(t.traits)
		}
	}
	return traits
}

// The sets that have a meaning of their own.
const (
	abbreviations = "Abbreviation" // the words after which a dot need not end a sentence
	landmarks     = "Landmarks"    // the kinds of word that give a clause its shape
)

// Landmark returns the number, from 1, of the first member of the set Landmarks that
// a word with some traits belongs to, or else 0.
func (b *Book) Landmark(traits *Traits) uint8 {
	for i := range b.landmarks {
		if b.landmarks[i].Passes(traits) {
			return uint8(i + 1)
		}
	}
	return 0
}

// IsAbbreviation reports whether a word with some traits is in the set Abbreviation.
func (b *Book) IsAbbreviation(traits *Traits) bool {
	return b.abbreviation != nil && b.abbreviation.Passes(traits)
}
