package pack

import (
	"iter"
	"math"
	"math/bits"

	"veatu/internal/word"
)

// A State is the index of a state's first cell.
type State uint32

// An Arc leads from one state to another.
type Arc struct {
	Symbol  Symbol // on the surface side
	Lexical Symbol // on the lexical side; Epsilon throughout an acceptor
	To      State
	Weight  float32
}

// A Machine is a weighted acceptor or transducer, read in place.
//
// A state is a head cell followed by its silent arcs (epsilon, flags,
// boundaries, usage marks) and then its letter arcs, sorted by Symbol, so that
// one step of a search touches one stretch of memory. Several arcs may bear
// the same letter. An acceptor's weights are pushed towards the start, so that
// the weight of a path so far is a lower bound on that of any word it leads to.
//
// The cells are either narrow or wide, and the table of the other kind is
// empty. So the test that an index is in bounds also tells the two apart.
//
// Every method accepts any State and Symbol: those that a forged file points
// to outside the tables have no arcs and no name. The iterators over arcs
// yield the index of each arc's cell too, and do not allocate when a named
// function ranges over them.
type Machine struct {
	narrow
	wide []Arc
	size uint // cells of either kind

	symbols []symbolEntry
	direct  *[directRunes]Symbol
	names   string

	Casing word.Casing // that of the pack's language
}

// Start returns the start state.
func (m *Machine) Start() State { return 0 }

// NumCells bounds the numbers of the states.
func (m *Machine) NumCells() int { return int(m.size) }

// Arcs yields all arcs of s: the silent ones, then the letters.
func (m *Machine) Arcs(s State) iter.Seq2[int, Arc] {
	return func(yield func(int, Arc) bool) {
		letters, end := m.letterCells(s)
		for i := min(uint(s)+1, letters); i < end && yield(int(i), m.arc(i)); i++ {
		}
	}
}

// Silent yields the arcs of s that read no letter; see [Machine.Cross].
func (m *Machine) Silent(s State) iter.Seq2[int, Arc] {
	return func(yield func(int, Arc) bool) {
		for i, end := uint(s)+1, m.silentEnd(s); i < end && yield(int(i), m.arc(i)); i++ {
		}
	}
}

// Letters yields the arcs of s that read a letter, sorted by it.
func (m *Machine) Letters(s State) iter.Seq2[int, Arc] {
	return func(yield func(int, Arc) bool) {
		for i, end := m.letterCells(s); i < end && yield(int(i), m.arc(i)); i++ {
		}
	}
}

// Step yields the arcs of s that read the given letter: mostly none or one.
func (m *Machine) Step(s State, letter Symbol) iter.Seq2[int, Arc] {
	return func(yield func(int, Arc) bool) {
		for i, end := m.stepCells(s, letter); i < end && yield(int(i), m.arc(i)); i++ {
		}
	}
}

// Forced returns the arc of s that reads the given letter, if that is the only
// way on: s has one such arc, and no silent ones.
func (m *Machine) Forced(s State, letter Symbol) (Arc, bool) {
	if m.silentEnd(s) > uint(s)+1 {
		return Arc{}, false
	}
	first, end := m.stepCells(s, letter)
	if first >= end || end > first+1 {
		return Arc{}, false
	}
	return m.arc(first), true
}

// NumLetters returns how many arcs of s read a letter.
func (m *Machine) NumLetters(s State) int {
	first, end := m.letterCells(s)
	return int(end - first)
}

func (m *Machine) numArcs(s State) int {
	letters, end := m.letterCells(s)
	return int(end - min(uint(s)+1, letters))
}

// Final returns the weight of ending a word in s, and whether one can.
func (m *Machine) Final(s State) (float32, bool) {
	w := m.wideHead(s).final
	if uint(s) < uint(len(m.cells)) && m.shape(s).letters > 0 {
		if i := uint(m.cells[s] >> (m.shapeBits & 31)); i < uint(len(m.finals)) {
			w = m.finals[i]
		}
	}
	return w, w <= math.MaxFloat32
}

// A Lookahead is a set of letters, hashed to 31 bits, and of [EndOfWord].
type Lookahead uint32

// EndOfWord is in the lookahead of a state where a word can end.
const EndOfWord Lookahead = 1 << 31

// Bit returns the set that holds the letter s.
func (s Symbol) Bit() Lookahead { return 1 << (s % 31) }

// Ahead returns what may come next in s, at once or after silent arcs. It errs
// on the generous side: flags are ignored, and letters share bits.
func (m *Machine) Ahead(s State) Lookahead {
	if uint(s) < uint(len(m.cells)) {
		return m.shape(s).ahead
	}
	return m.wideHead(s).ahead
}

// arc reads cell i, which must exist.
func (m *Machine) arc(i uint) Arc {
	if i >= uint(len(m.cells)) {
		return m.wide[i]
	}
	l := &m.labels[m.cells[i]&m.labelMask]
	return Arc{l.symbol, l.lexical, m.target(i), l.weight}
}

// symbolAt is arc(i).Symbol.
func (m *Machine) symbolAt(i uint) Symbol {
	if i >= uint(len(m.cells)) {
		return m.wide[i].Symbol
	}
	return m.labels[m.cells[i]&m.labelMask].symbol
}

// silentEnd returns the index of the cell after the silent arcs of s.
func (m *Machine) silentEnd(s State) uint {
	if uint(s) < uint(len(m.cells)) {
		return min(uint(s)+uint(m.shape(s).letters), m.size)
	}
	return min(uint(s)+1+uint(m.wideHead(s).silent), m.size)
}

// letterCells returns the range of cells that holds the letter arcs of s.
func (m *Machine) letterCells(s State) (first, end uint) {
	if uint(s) < uint(len(m.cells)) {
		shape := m.shape(s)
		first, end = uint(s)+uint(shape.letters), uint(s)+uint(shape.end)
	} else {
		h := m.wideHead(s)
		first = uint(s) + 1 + uint(h.silent)
		end = first + uint(h.letters)
	}
	if first > end || end > m.size {
		return 0, 0
	}
	return first, end
}

// stepCells returns the range of cells that holds the arcs of s for one letter.
func (m *Machine) stepCells(s State, letter Symbol) (first, end uint) {
	shape := m.hint(s)
	if place := letter - m.window; shape.covers(place) {
		first, n := shape.find(s, place)
		return first, min(first+n, m.size)
	}
	if letter < m.window && m.lacksFrom(s, shape, letter) { // as for a capital inside a word
		return 0, 0
	}
	return m.searchCells(s, letter)
}

// lacksFrom reports whether it is plain that s has no arc for a letter before the
// window, or for any later one there. Most states have at most a hyphen.
func (m *Machine) lacksFrom(s State, shape *shape, letter Symbol) bool {
	indexed := uint(s) + uint(shape.end) - uint(bits.OnesCount64(shape.index))
	return indexed == uint(s)+uint(shape.letters) || shape.index != 0 && indexed-1 < m.size && m.symbolAt(indexed-1) < letter
}

// searchCells is stepCells by bisection.
func (m *Machine) searchCells(s State, letter Symbol) (first, end uint) {
	first, last := m.letterCells(s)
	if first == last || letter < m.symbolAt(first) {
		return first, first // as for most capitals, which come before the small letters
	}
	n := last - first
	for ; n > 4; n -= n / 2 {
		if m.symbolAt(first+n/2) < letter {
			first += n / 2
		}
	}
	for ; n > 0 && m.symbolAt(first) < letter; n-- {
		first++
	}
	end = first
	for end < last && m.symbolAt(end) == letter {
		end++
	}
	return first, end
}
