package pack

import (
	"math"
	"math/bits"
	"unsafe"
)

// The layouts of a machine's cells. Their numbers are part of the format.
const (
	// A wide cell is an [Arc] or a head, of 12 bytes. Version 1 has no other
	// layout, and version 2 keeps it for a machine that narrow cells cannot hold.
	wideLayout = iota

	// A narrow cell has 4 bytes, or 5 in a large machine.
	narrowLayout
)

// machineHeader begins a machine's section. After it come the direct table, the
// symbols, the cells in their layout, and the names.
type machineHeader struct {
	symbols uint16
	layout  uint16
	cells   uint32
}

// A head is the first of a state's wide cells. It has the size of an Arc.
type head struct {
	silent  uint16
	letters uint16
	ahead   Lookahead
	final   float32 // +Inf when the state is not final
}

var noState = head{final: float32(math.Inf(1))}

func (m *Machine) wideHead(s State) *head {
	if uint(s) >= uint(len(m.wide)) {
		return &noState
	}
	return (*head)(unsafe.Pointer(&m.wide[s]))
}

// narrow holds a machine's narrow cells. A machine has many states and arcs but
// few kinds of either, so a cell only names its kind, by a code in its low bits,
// and the kinds are in two tables that are small enough to stay in the cache.
//
// A head has the code of a shape, and above it the index of its final weight.
// An arc has the code of a label, and above it its target. A state with just one
// letter arc, as in the tail of a stem, needs no head: the cell of that arc,
// read as a head, has the code of its shape.
type narrow struct {
	cells     []uint32
	high      []uint8 // bits 32 to 39 of each cell, or empty
	shapes    []shape // one for every possible code
	labels    []label // likewise
	finals    []float32
	shapeMask uint32
	labelMask uint32
	shapeBits uint8
	labelBits uint8
	window    Symbol // the letter of bit 0 in a shape's index
}

// narrowHeader comes before the tables shapes, labels, finals, cells and high.
type narrowHeader struct {
	shapes    uint32
	labels    uint32
	finals    uint16
	window    Symbol
	shapeBits uint8
	labelBits uint8
	cellSize  uint16
}

const (
	maxCodeBits = 16

	// windowSize is the number of consecutive letters that an index covers. Its
	// other bits count the arcs for the letters after those.
	windowSize = 56
)

// A shape is what states have in common, whatever their targets and weights.
type shape struct {
	// index has a bit for each letter of the window that the state has an arc
	// for, and one for each later arc, so that counting bits finds an arc. It is
	// zero, and the arcs must be searched, if a letter has two.
	index uint64

	ahead   Lookahead
	letters uint16 // where the letter arcs begin, counted from the state; 0 if it has no head
	end     uint16 // and where they end
}

// covers reports whether find knows the letter at a place in the window.
func (h *shape) covers(place Symbol) bool { return place < windowSize && h.index != 0 }

// find returns the cell in s of the letter at a place in the window, and the
// number of its arcs: 0 or 1. In a forged machine the cell may not exist.
func (h *shape) find(s State, place Symbol) (cell, n uint) {
	rest := h.index >> (place & 63)
	return uint(s) + uint(h.end) - uint(bits.OnesCount64(rest)), uint(rest & 1)
}

// hasSilent reports whether a state has silent arcs.
func (h *shape) hasSilent() bool { return h.letters > 1 }

// anyShape promises nothing: all may come next, and the arcs must be searched.
var anyShape = shape{ahead: math.MaxUint32, letters: math.MaxUint16}

// hint returns the shape of s if it is narrow, and else anyShape. It lets one
// loop be fast on narrow cells and right on wide ones.
func (n *narrow) hint(s State) *shape {
	if uint(s) >= uint(len(n.cells)) {
		return &anyShape
	}
	return n.shape(s)
}

// A label is an arc without its target.
type label struct {
	symbol  Symbol
	lexical Symbol
	weight  float32
}

// shape returns the shape of s, which must be among the cells.
func (n *narrow) shape(s State) *shape { return &n.shapes[n.cells[s]&n.shapeMask] }

// target returns the state that the arc in cell i leads to.
func (n *narrow) target(i uint) State {
	cell := uint64(n.cells[i])
	if i < uint(len(n.high)) {
		cell |= uint64(n.high[i]) << 32
	}
	return State(cell >> (n.labelBits & 63))
}

// tables cuts a section into its tables, and remembers if it was too short.
type tables struct {
	rest  []byte
	short bool
}

// peek returns the next n entries, or nil if the section ends before them.
func peek[T any](t *tables, n uint32) []T {
	all := View[T](t.rest)
	if uint64(n) > uint64(len(all)) {
		t.short = true
		return nil
	}
	return all[:n:n]
}

// take is like peek, and moves past the entries.
func take[T any](t *tables, n uint32) []T {
	table := peek[T](t, n)
	t.rest = t.rest[len(Bytes(table)):]
	return table
}

func openMachine(data []byte) (*Machine, error) {
	t := &tables{rest: data}
	header, direct := take[machineHeader](t, 1), take[Symbol](t, directRunes)
	if t.short {
		return nil, damaged("a machine has only %d bytes", len(data))
	}
	h := header[0]
	m := &Machine{size: uint(h.cells), direct: (*[directRunes]Symbol)(direct)}
	m.symbols = take[symbolEntry](t, uint32(h.symbols))
	switch h.layout {
	case wideLayout:
		m.wide = take[Arc](t, h.cells)
	case narrowLayout:
		if err := m.open(t, h.cells); err != nil {
			return nil, err
		}
	default:
		return nil, damaged("a machine has the unknown layout %d", h.layout)
	}
	if t.short {
		return nil, damaged("a machine of %d bytes cannot hold %d symbols and %d cells", len(data), h.symbols, h.cells)
	}
	m.names = Text(t.rest)
	return m, nil
}

// open lets the tables of shapes and labels run on into what follows them. A
// forged code then reads nonsense from within the section, and needs no test.
func (n *narrow) open(t *tables, cells uint32) error {
	header := take[narrowHeader](t, 1)
	if t.short {
		return nil
	}
	h := header[0]
	if max(h.shapeBits, h.labelBits) > maxCodeBits || h.cellSize != 4 && h.cellSize != 5 {
		return damaged("a machine has codes of %d and %d bits in cells of %d bytes", h.shapeBits, h.labelBits, h.cellSize)
	}
	n.window = h.window
	n.shapeBits, n.shapeMask = h.shapeBits, 1<<h.shapeBits-1
	n.labelBits, n.labelMask = h.labelBits, 1<<h.labelBits-1
	n.shapes = peek[shape](t, 1<<h.shapeBits)
	take[shape](t, h.shapes)
	n.labels = peek[label](t, 1<<h.labelBits)
	take[label](t, h.labels)
	n.finals = take[float32](t, uint32(h.finals))
	n.cells = take[uint32](t, cells)
	if h.cellSize == 5 {
		n.high = take[uint8](t, cells)
	}
	return nil
}
