package errmodel

import (
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// A Site is one edit in its place: the typed word is Before, Typed and After.
type Site struct {
	Before, Typed, After []rune
	Intended             []rune
}

// A Trait is a property of an edit that means the same in every language.
type Trait uint8

// The traits. Every edit has exactly one of those up to Several, its kind.
const (
	Insert   Trait = iota // a letter too many
	Omit                  // a letter too few
	Replace               // one letter for another
	Swap                  // ab for ba
	Exchange              // abc for cba
	Repeat                // several letters typed twice
	Collapse              // two or three repeated letters typed once
	Several               // any other edit, which a model must list

	InsertDouble // the same as the letter before
	InsertKey    // next on the keyboard to the letter before or after
	InsertEcho   // the same as a letter typed two or three places away
	InsertVowel
	InsertCluster // between two consonants
	InsertFirst   // at the start of the word; the traits of the other kinds read alike
	InsertLast

	OmitDouble
	OmitEcho
	OmitVowel
	OmitCluster // a consonant beside another
	OmitFirst
	OmitLast

	ReplaceKey
	ReplaceEcho
	ReplaceDouble    // by the letter before or after
	ReplaceDiacritic // by the same letter with other marks
	ReplaceBare      // by the same letter with none
	ReplaceVowels
	ReplaceMixed // a vowel by a consonant, or the reverse
	ReplaceFirst
	ReplaceLast

	SwapMixed
	SwapFirst
	SwapLast

	RepeatLong // of more than three letters

	NumTraits
)

var traitTable = [NumTraits]struct {
	name string
	cost float64
}{
	Insert: {"insert", 9}, Omit: {"omit", 4}, Replace: {"replace", 9}, Swap: {"swap", 5},
	Exchange: {"exchange", 8}, Repeat: {"repeat", 7}, Collapse: {"collapse", 4}, Several: {"several", 5},

	InsertDouble: {"insert-double", -4}, InsertKey: {"insert-key", -0.7}, InsertEcho: {"insert-echo", -1.5},
	InsertVowel: {"insert-vowel", -0.7}, InsertCluster: {"insert-cluster", 0},
	InsertFirst: {"insert-first", 1}, InsertLast: {"insert-last", 0.3},

	OmitDouble: {"omit-double", -1.5}, OmitEcho: {"omit-echo", -0.2}, OmitVowel: {"omit-vowel", 0},
	OmitCluster: {"omit-cluster", -0.3}, OmitFirst: {"omit-first", 2.5}, OmitLast: {"omit-last", 1},

	ReplaceKey: {"replace-key", -1.5}, ReplaceEcho: {"replace-echo", -0.7}, ReplaceDouble: {"replace-double", -0.7},
	ReplaceDiacritic: {"replace-diacritic", -3.5}, ReplaceBare: {"replace-bare", -2.5},
	ReplaceVowels: {"replace-vowels", -2}, ReplaceMixed: {"replace-mixed", 1},
	ReplaceFirst: {"replace-first", 1}, ReplaceLast: {"replace-last", 0.3},

	SwapMixed: {"swap-mixed", 0}, SwapFirst: {"swap-first", 1.5}, SwapLast: {"swap-last", 0.5},

	RepeatLong: {"repeat-long", 1.5},
}

func (t Trait) String() string { return traitTable[t].name }

// A TraitSet has bit t set for each Trait t that it holds.
type TraitSet uint64

func (t Trait) when(holds bool) TraitSet {
	if holds {
		return 1 << t
	}
	return 0
}

// Kind classifies the edit.
func (s *Site) Kind() Trait {
	meant, typed := s.Intended, s.Typed
	switch [2]int{len(meant), len(typed)} {
	case [2]int{0, 1}:
		return Insert
	case [2]int{1, 0}:
		return Omit
	case [2]int{1, 1}:
		return Replace
	case [2]int{2, 2}:
		if meant[0] == typed[1] && meant[1] == typed[0] {
			return Swap
		}
	case [2]int{3, 3}:
		if meant[0] == typed[2] && meant[1] == typed[1] && meant[2] == typed[0] {
			return Exchange
		}
	case [2]int{2, 0}, [2]int{3, 0}:
		if hasSuffix(s.Before, meant) {
			return Collapse
		}
	default:
		if len(meant) == 0 && hasSuffix(s.Before, typed) {
			return Repeat
		}
	}
	return Several
}

func hasSuffix(s, suffix []rune) bool {
	return len(s) >= len(suffix) && slices.Equal(s[len(s)-len(suffix):], suffix)
}

// Neighbours returns the typed letters on either side of the edit.
func (s *Site) Neighbours() (before, after rune) {
	before, after = WordStart, WordEnd
	if n := len(s.Before); n > 0 {
		before = s.Before[n-1]
	}
	if len(s.After) > 0 {
		after = s.After[0]
	}
	return before, after
}

// echoes reports whether r is typed two or three places from the edit: hands
// run ahead of the word, and lag behind it.
func (s *Site) echoes(r rune) bool {
	b, a := s.Before, s.After
	return len(a) > 1 && a[1] == r || len(a) > 2 && a[2] == r ||
		len(b) > 1 && b[len(b)-2] == r || len(b) > 2 && b[len(b)-3] == r
}

// Traits returns the traits of an edit.
func (m *Model) Traits(s *Site) TraitSet {
	kind := s.Kind()
	set := TraitSet(1) << kind
	before, after := s.Neighbours()
	first, last := len(s.Before) == 0, len(s.After) == 0
	switch kind {
	case Insert:
		r := s.Typed[0]
		x, b, a := m.letter(r), m.letter(before), m.letter(after)
		if r == before {
			return set | 1<<InsertDouble | InsertLast.when(last)
		}
		set |= InsertKey.when(x.touches(b) || x.touches(a)) | InsertEcho.when(s.echoes(r)) |
			InsertVowel.when(x.vowel) | InsertCluster.when(!first && !last && !b.vowel && !a.vowel) |
			InsertFirst.when(first) | InsertLast.when(last)
	case Omit:
		r := s.Intended[0]
		vowel := m.letter(r).vowel
		cluster := !vowel && (!first && !m.letter(before).vowel || !last && !m.letter(after).vowel)
		set |= OmitDouble.when(r == before) | OmitEcho.when(s.echoes(r)) | OmitVowel.when(vowel) |
			OmitCluster.when(cluster) | OmitFirst.when(first) | OmitLast.when(last)
	case Replace:
		r := s.Typed[0]
		x, meant := m.letter(r), m.letter(s.Intended[0])
		set |= ReplaceKey.when(x.touches(meant)) | ReplaceEcho.when(s.echoes(r)) |
			ReplaceDouble.when(r == before || r == after) |
			ReplaceDiacritic.when(x.base == meant.base) | ReplaceBare.when(r == meant.base) |
			ReplaceVowels.when(x.vowel && meant.vowel && x.base != meant.base) | ReplaceMixed.when(x.vowel != meant.vowel) |
			ReplaceFirst.when(first && x.base != meant.base) | ReplaceLast.when(last)
	case Swap:
		set |= SwapMixed.when(m.letter(s.Typed[0]).vowel != m.letter(s.Typed[1]).vowel) |
			SwapFirst.when(first) | SwapLast.when(last)
	case Repeat:
		set |= RepeatLong.when(len(s.Typed) > 3)
	}
	return set
}

// A letter is what the traits need to know of a character.
type letter struct {
	base        rune // without diacritics
	row, column int8 // of its key, from 1; zero if it has none
	vowel       bool
}

// touches reports whether two letters have neighbouring keys. Each row lies
// half a key to the right of the one above.
func (a letter) touches(b letter) bool {
	down, right := b.row-a.row, b.column-a.column
	beside := down == 0 && (right == 1 || right == -1)
	inNextRow := (down == 1 || down == -1) && (right == 0 || right == -down)
	return a.row > 0 && b.row > 0 && (beside || inNextRow)
}

func (m *Model) letter(r rune) letter {
	if uint32(r) < uint32(len(m.latin)) {
		return m.latin[r]
	}
	return m.describe(r)
}

func (m *Model) describe(r rune) letter {
	l := letter{base: Bare(r)}
	l.vowel = strings.ContainsRune(m.vowels, r) || strings.ContainsRune(m.vowels, l.base)
	for i, row := range m.keyboard {
		if at := strings.IndexRune(row, r); at >= 0 {
			l.row, l.column = int8(i+1), int8(utf8.RuneCountInString(row[:at])+1)
			break
		}
	}
	return l
}

// Bare returns r without its diacritics.
func Bare(r rune) rune {
	var buffer [utf8.UTFMax]byte
	if parts := norm.NFD.Properties(utf8.AppendRune(buffer[:0], r)).Decomposition(); parts != nil {
		r, _ = utf8.DecodeRune(parts)
	}
	return r
}
