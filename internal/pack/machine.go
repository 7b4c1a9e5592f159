package pack

import (
	"math"
	"unsafe"
)

// A State is the index of a state's first cell.
type State uint32

// An Arc is one cell of a machine.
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
// Every method accepts any State and Symbol: those that a forged file points
// to outside the tables have no arcs and no name.
type Machine struct {
	cells   []Arc
	symbols []symbolEntry
	direct  *[directRunes]Symbol
	names   string
}

// A head is the first cell of a state. It has the shape of an Arc.
type head struct {
	silent  uint16
	letters uint16
	ahead   Lookahead
	final   float32 // +Inf when the state is not final
}

// machineHeader begins a machine's section. The tables follow it in the order
// direct, symbols, cells, names.
type machineHeader struct {
	symbols uint32
	cells   uint32
}

func openMachine(data []byte) (*Machine, error) {
	const headerEnd = uint64(unsafe.Sizeof(machineHeader{}))
	const directEnd = headerEnd + directRunes*uint64(unsafe.Sizeof(Epsilon))
	if uint64(len(data)) < directEnd {
		return nil, damaged("a machine has only %d bytes", len(data))
	}
	h := View[machineHeader](data)[0]
	symbolsEnd := directEnd + uint64(h.symbols)*uint64(unsafe.Sizeof(noSymbol))
	cellsEnd := symbolsEnd + uint64(h.cells)*uint64(unsafe.Sizeof(Arc{}))
	if cellsEnd > uint64(len(data)) || h.symbols > math.MaxUint16 {
		return nil, damaged("a machine of %d bytes cannot hold %d symbols and %d cells", len(data), h.symbols, h.cells)
	}
	return &Machine{
		direct:  (*[directRunes]Symbol)(View[Symbol](data[headerEnd:])),
		symbols: View[symbolEntry](data[directEnd:symbolsEnd]),
		cells:   View[Arc](data[symbolsEnd:cellsEnd]),
		names:   Text(data[cellsEnd:]),
	}, nil
}

var noState = head{final: float32(math.Inf(1))}

func (m *Machine) head(s State) *head {
	if uint(s) >= uint(len(m.cells)) {
		return &noState
	}
	return (*head)(unsafe.Pointer(&m.cells[s]))
}

func (m *Machine) span(start, n uint) []Arc {
	if start+n > uint(len(m.cells)) {
		return nil
	}
	return m.cells[start : start+n]
}

// Start returns the start state.
func (m *Machine) Start() State { return 0 }

// NumCells bounds the numbers of the states.
func (m *Machine) NumCells() int { return len(m.cells) }

// Arcs returns all arcs of s: the silent ones, then the letters.
func (m *Machine) Arcs(s State) []Arc {
	h := m.head(s)
	return m.span(uint(s)+1, uint(h.silent)+uint(h.letters))
}

// Silent returns the arcs of s that read no letter; see [Machine.Cross].
func (m *Machine) Silent(s State) []Arc { return m.span(uint(s)+1, uint(m.head(s).silent)) }

// Letters returns the arcs of s that read a letter, sorted by it.
func (m *Machine) Letters(s State) []Arc {
	h := m.head(s)
	return m.span(uint(s)+1+uint(h.silent), uint(h.letters))
}

// Step returns the arcs of s that read the given letter: mostly none or one.
func (m *Machine) Step(s State, letter Symbol) []Arc {
	arcs := m.Letters(s)
	first := 0
	for n := len(arcs); n > 4; n -= n / 2 {
		if arcs[first+n/2].Symbol < letter {
			first += n / 2
		}
	}
	for first < len(arcs) && arcs[first].Symbol < letter {
		first++
	}
	end := first
	for end < len(arcs) && arcs[end].Symbol == letter {
		end++
	}
	return arcs[first:end]
}

// Final returns the weight of ending a word in s, and whether one can.
func (m *Machine) Final(s State) (float32, bool) {
	w := m.head(s).final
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
func (m *Machine) Ahead(s State) Lookahead { return m.head(s).ahead }
