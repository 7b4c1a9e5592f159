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

	// Verdicts that are not findings.
	correct
	foreign // in another script
	tooLong
	notation // no word after all
)

// String returns "unknown", "nonstandard", "rare" or "forbidden".
func (k Kind) String() string {
	return [...]string{"unknown", "nonstandard", "rare", "forbidden", "correct", "foreign", "too long", "notation"}[k]
}

// A Finding is a word to report.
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
}

// Message describes the finding, as in `unknown word "terre"`.
func (f Finding) Message() string {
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
