// Package dawg holds finite sets of words as minimal acyclic automata.
//
// All sets of a [Store] share their states: a state is made only if no equal
// one exists (hash-consing), so every set is minimal by construction and two
// sets are equal exactly when their handles are. Set operations are memoised
// on pairs of states, so they cost in proportion to the automata and not to
// the millions of words in them. Nothing is freed before the store is, and a
// store is not safe for concurrent use.
package dawg

import (
	"iter"
	"slices"
	"strings"
	"unicode/utf8"
)

// A Set is a set of words, and a state of its store.
type Set uint32

// The sets that every store has.
const (
	None      Set = iota // no word
	EmptyWord            // the word of no letters
)

// An Arc leads to the words that may follow a letter.
type Arc struct {
	Letter rune
	To     Set
}

// A state's arcs are sorted by letter, and none leads to None.
type state struct {
	start, count uint32
	final        bool
}

// A Store owns sets. Make one with [NewStore].
type Store struct {
	states  []state
	arcs    []Arc
	slots   []Set // open hash table of the states that have arcs
	results map[problem]Set
	sizes   map[Set]int
	stack   []Arc // the arcs of the states under construction
}

// NewStore returns a store that holds only [None] and [EmptyWord].
func NewStore() *Store {
	return &Store{
		states:  []state{None: {}, EmptyWord: {final: true}},
		slots:   make([]Set, 1024),
		results: map[problem]Set{},
		sizes:   map[Set]int{None: 0},
	}
}

// Len returns the number of states made so far, dead ones included.
func (s *Store) Len() int { return len(s.states) }

// Arcs returns the arcs of a, sorted by letter. They must not be changed.
func (s *Store) Arcs(a Set) []Arc {
	st := s.states[a]
	return s.arcs[st.start : st.start+st.count]
}

// Final reports whether a holds the empty word.
func (s *Store) Final(a Set) bool { return s.states[a].final }

// Make returns the set with the given arcs, which must be sorted by letter and
// must not lead to None.
func (s *Store) Make(final bool, arcs []Arc) Set {
	if len(arcs) == 0 {
		if final {
			return EmptyWord
		}
		return None
	}
	slot := s.slot(final, arcs)
	if *slot != None {
		return *slot
	}
	a := Set(len(s.states))
	*slot = a
	s.states = append(s.states, state{uint32(len(s.arcs)), uint32(len(arcs)), final})
	s.arcs = append(s.arcs, arcs...)
	if 2*len(s.states) > len(s.slots) {
		s.slots = make([]Set, 2*len(s.slots))
		for b := EmptyWord + 1; b <= a; b++ {
			*s.slot(s.Final(b), s.Arcs(b)) = b
		}
	}
	return a
}

// slot returns the place that holds a state, or the free one that should.
func (s *Store) slot(final bool, arcs []Arc) *Set {
	var h uint64
	if final {
		h = 1
	}
	for _, arc := range arcs {
		h = (h ^ h>>29 ^ uint64(arc.Letter)<<32 ^ uint64(arc.To)<<1) * 0x9E3779B97F4A7C15
	}
	for i := int(h >> 33); ; i++ {
		slot := &s.slots[i&(len(s.slots)-1)]
		if *slot == None || s.Final(*slot) == final && slices.Equal(s.Arcs(*slot), arcs) {
			return slot
		}
	}
}

// push adds an arc to the state under construction.
func (s *Store) push(letter rune, to Set) {
	if to != None {
		s.stack = append(s.stack, Arc{letter, to})
	}
}

// pop makes a state of the arcs pushed since the stack had the given height.
func (s *Store) pop(final bool, height int) Set {
	a := s.Make(final, s.stack[height:])
	s.stack = s.stack[:height]
	return a
}

// Step returns what follows letter in the words of a.
func (s *Store) Step(a Set, letter rune) Set {
	linked := None
	for _, arc := range s.Arcs(a) {
		switch {
		case arc.IsLink(): // those come first
			linked = s.Union(linked, s.Step(arc.To, letter))
		case arc.Letter == letter:
			return s.Union(linked, arc.To)
		}
	}
	return linked
}

// After returns what follows prefix in the words of a.
func (s *Store) After(a Set, prefix string) Set {
	for _, r := range prefix {
		a = s.Step(a, r)
		if a == None {
			break
		}
	}
	return a
}

// Contains reports whether word is in a.
func (s *Store) Contains(a Set, word string) bool { return s.Final(s.After(a, word)) }

// Prepend returns the words of a with prefix before each.
func (s *Store) Prepend(prefix string, a Set) Set {
	for prefix != "" && a != None {
		r, size := utf8.DecodeLastRuneInString(prefix)
		a, prefix = s.Make(false, []Arc{{r, a}}), prefix[:len(prefix)-size]
	}
	return a
}

// Size returns the number of words in a.
func (s *Store) Size(a Set) int {
	n, ok := s.sizes[a]
	if !ok {
		if s.Final(a) {
			n = 1
		}
		for _, arc := range s.Arcs(a) {
			n += s.Size(arc.To)
		}
		s.sizes[a] = n
	}
	return n
}

// Words yields the words of a in order of code point.
func (s *Store) Words(a Set) iter.Seq[string] {
	return func(yield func(string) bool) { s.words(a, nil, yield) }
}

func (s *Store) words(a Set, prefix []byte, yield func(string) bool) bool {
	if s.Final(a) && !yield(string(prefix)) {
		return false
	}
	for _, arc := range s.Arcs(a) {
		if !s.words(arc.To, utf8.AppendRune(prefix, arc.Letter), yield) {
			return false
		}
	}
	return true
}

// A Branch stands for the words of Endings with Stem before each.
type Branch struct {
	Stem    string // valid UTF-8
	Endings Set
}

// Of returns the set of the given words.
func (s *Store) Of(words ...string) Set {
	branches := make([]Branch, len(words))
	for i, word := range words {
		branches[i] = Branch{word, EmptyWord}
	}
	return s.Gather(branches)
}

// Gather returns the union of branches, which it sorts. Unlike repeated calls
// of Union, it leaves few dead states behind.
func (s *Store) Gather(branches []Branch) Set {
	slices.SortFunc(branches, func(a, b Branch) int { return strings.Compare(a.Stem, b.Stem) })
	return s.gather(branches, 0)
}

// gather unites sorted branches whose stems agree up to the given offset.
func (s *Store) gather(branches []Branch, offset int) Set {
	here := make([]Set, 0, 8)
	for ; len(branches) > 0 && len(branches[0].Stem) == offset; branches = branches[1:] {
		here = append(here, branches[0].Endings)
	}
	height := len(s.stack)
	for len(branches) > 0 {
		r, size := utf8.DecodeRuneInString(branches[0].Stem[offset:])
		letter, n := branches[0].Stem[offset:offset+size], 1
		for n < len(branches) && strings.HasPrefix(branches[n].Stem[offset:], letter) {
			n++
		}
		s.push(r, s.gather(branches[:n], offset+size))
		branches = branches[n:]
	}
	return s.unionOf(append(here, s.pop(false, height)))
}
