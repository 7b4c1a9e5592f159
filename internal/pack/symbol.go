package pack

import (
	"sort"
	"unicode/utf8"

	"veatu/internal/word"
)

// A Symbol indexes the alphabet of one machine. The letters come last, in
// order of code point.
type Symbol uint16

// Epsilon is the empty symbol. It also stands for a character that a machine
// does not know, since no letter arc bears it.
const Epsilon Symbol = 0

// A Kind is the part that a symbol plays.
type Kind uint8

// The kinds. Their numbers are part of the format.
const (
	Hidden      Kind = iota // epsilon, or a surface symbol that means nothing
	Letter                  // one character
	Tag                     // any other lexical symbol
	Flag                    // a flag diacritic
	Compound                // the joint of a freely formed compound
	Joint                   // the joint inside a listed compound
	Prefix                  // the end of a prefix
	Suffix                  // the start of a derivational suffix
	Ending                  // the start of an inflectional ending
	Rare                    // the tag of a less used parallel form
	Nonstandard             // the tag of a form that the norm rejects
	Unsuggested             // the tag of a form that is accepted but never offered
	Derivation              // a tag that starts a new word
)

// IsUsage reports whether k is a usage tag.
func (k Kind) IsUsage() bool { return Rare <= k && k <= Unsuggested }

// Roles names the symbols of a language that are more than letters and plain
// tags. A name longer than "*" that ends in "*" stands for every name that
// begins that way.
type Roles struct {
	Rare        []string `json:"rare,omitempty"`
	Nonstandard []string `json:"nonstandard,omitempty"`
	Unsuggested []string `json:"unsuggested,omitempty"`
	Derivation  []string `json:"derivation,omitempty"`
	Compound    []string `json:"compound,omitempty"`
	Joint       []string `json:"joint,omitempty"`
	Prefix      []string `json:"prefix,omitempty"`
	Suffix      []string `json:"suffix,omitempty"`
	Ending      []string `json:"ending,omitempty"`
	Hidden      []string `json:"hidden,omitempty"`
}

// Kind classifies the name of a symbol.
func (r *Roles) Kind(name string) Kind {
	for _, role := range []struct {
		kind     Kind
		patterns []string
	}{
		{Rare, r.Rare}, {Nonstandard, r.Nonstandard}, {Unsuggested, r.Unsuggested},
		{Compound, r.Compound}, {Joint, r.Joint}, {Prefix, r.Prefix}, {Suffix, r.Suffix},
		{Ending, r.Ending}, {Hidden, r.Hidden}, {Derivation, r.Derivation},
	} {
		for _, pattern := range role.patterns {
			if word.MatchesTag(pattern, name) {
				return role.kind
			}
		}
	}
	switch {
	case isFlag(name):
		return Flag
	case utf8.RuneCountInString(name) == 1:
		return Letter
	}
	return Tag
}

// A symbolEntry is one row of a machine's symbol table.
type symbolEntry struct {
	kind      Kind
	op        byte   // a flag's operator: P, N, R, D, C or U
	shift     uint8  // where its feature lies in the 128 bits of flag state
	width     uint8  // and how many bits that takes
	value     uint32 // a flag's value, see [Flags]; a letter's code point
	nameStart uint32
	nameEnd   uint32
}

// directRunes is the size of the table that maps characters to letters at
// once. It covers the Latin, Greek and Cyrillic scripts; others are bisected.
const directRunes = 0x500

var noSymbol symbolEntry

func (m *Machine) entry(s Symbol) *symbolEntry {
	if int(s) >= len(m.symbols) {
		return &noSymbol
	}
	return &m.symbols[s]
}

// NumSymbols is the size of the alphabet.
func (m *Machine) NumSymbols() int { return len(m.symbols) }

// Symbol returns the letter for r, or [Epsilon] if the machine has none.
func (m *Machine) Symbol(r rune) Symbol {
	if uint32(r) < directRunes {
		return m.direct[r]
	}
	i := sort.Search(len(m.symbols), func(i int) bool {
		return m.symbols[i].kind == Letter && rune(m.symbols[i].value) >= r
	})
	if m.Rune(Symbol(i)) != r {
		return Epsilon
	}
	return Symbol(i)
}

// Rune returns the character of a letter, and 0 for any other symbol.
func (m *Machine) Rune(s Symbol) rune {
	if e := m.entry(s); e.kind == Letter {
		return rune(e.value)
	}
	return 0
}

// Kind returns the part that s plays.
func (m *Machine) Kind(s Symbol) Kind { return m.entry(s).kind }

// Name returns s as it is written in a reading, which for epsilon and flags
// is not at all. The string dies with the pack.
func (m *Machine) Name(s Symbol) string {
	if m.Kind(s) == Flag {
		return ""
	}
	return m.sourceName(s)
}

func (m *Machine) sourceName(s Symbol) string {
	e := m.entry(s)
	if e.nameStart > e.nameEnd || uint64(e.nameEnd) > uint64(len(m.names)) {
		return ""
	}
	return m.names[e.nameStart:e.nameEnd]
}
