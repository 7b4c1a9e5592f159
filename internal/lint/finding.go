package lint

import (
	"fmt"

	"veatu/internal/document"
)

// A Kind says what is wrong with a word.
type Kind uint8

// The kinds of finding.
const (
	Unknown     Kind = iota // in no language and no list
	Nonstandard             // in use, but rejected by the norm
	Rare                    // a less used parallel form; reported on request
	Forbidden               // by a word list

	// Mistakes in sentences, in the order of [rule.Kind].
	Spacing
	Comma
	Confusion
	Capital
	Repeat

	// Verdicts that are not findings.
	correct
	foreign // in another script
	tooLong
	notation // no word after all
)

// String returns the name of the kind, as reports have it.
func (k Kind) String() string {
	return [...]string{"unknown", "nonstandard", "rare", "forbidden", "spacing", "comma", "confusion", "capital", "repeat",
		"correct", "foreign", "too long", "notation"}[k]
}

// InSentence reports whether k is a kind of mistake that only a sentence shows.
func (k Kind) InSentence() bool { return Spacing <= k && k <= Repeat }

// A Finding is a word to report or, in a sentence, all that its correction replaces.
type Finding struct {
	// Word is composed, with escapes resolved and soft hyphens dropped.
	Word       string
	Start, End int // byte offsets in the document
	Kind       Kind
	Flags      document.Flags

	// Probability is that of an unknown word being a misspelling, if it was weighed.
	Probability float64
	Hidden      bool // by the level

	variant    string // see [standing]
	vocabulary *vocabulary
	company    company
	mistake    correction // of a mistake in a sentence
}

// Message describes the finding, as in `unknown word "terre"`.
func (f Finding) Message() string {
	if f.Kind.InSentence() {
		return fmt.Sprintf("%s %q: %s", f.Kind, f.Word, f.mistake.rule.Message())
	}
	noun := "word"
	if f.Kind == Nonstandard || f.Kind == Rare {
		noun = "form"
	}
	return fmt.Sprintf("%s %s %q", f.Kind, noun, f.Word)
}

// Replaceable reports whether a suggestion can take the place of the finding's
// source without harm to markup.
func (f Finding) Replaceable() bool { return f.Flags&document.Divided == 0 }

// A Notice says that part of a document was not checked, or that a directive
// was not understood.
type Notice struct {
	Start, End int
	Message    string
}
