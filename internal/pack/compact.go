package pack

import (
	"iter"
	"math"
	"math/bits"
	"slices"
	"unicode"
)

// A numbering gives numbers to distinct values, in order of arrival.
type numbering[T comparable] struct {
	values  []T
	numbers map[T]uint32
}

func (n *numbering[T]) of(value T) uint32 {
	number, ok := n.numbers[value]
	if !ok {
		number = n.add(value)
	}
	return number
}

// add gives value a new number, even if it has one.
func (n *numbering[T]) add(value T) uint32 {
	if n.numbers == nil {
		n.numbers = make(map[T]uint32)
	}
	n.numbers[value] = uint32(len(n.values))
	n.values = append(n.values, value)
	return n.numbers[value]
}

// A storedLabel is a label that equals itself whatever its weight.
type storedLabel struct {
	symbol, lexical Symbol
	weight          uint32
}

func labelOf(a Arc) storedLabel { return storedLabel{a.Symbol, a.Lexical, math.Float32bits(a.Weight)} }

// A compactor turns the wide cells of a machine into narrow ones. Nothing is
// lost: states keep their order, arcs theirs, and weights every bit.
type compactor struct {
	*Machine
	states []State
	window Symbol

	shapes numbering[shape]
	labels numbering[storedLabel]
	finals numbering[uint32]
}

// compact returns the narrow layout of a wide machine, with its number of cells.
// It returns nil if some cell would need more than five bytes.
func compact(m *Machine) (data []byte, size uint32) {
	c := &compactor{Machine: m}
	for s := State(0); uint(s) < m.size; s += 1 + State(m.numArcs(s)) {
		if m.numArcs(s) >= math.MaxUint16 {
			return nil, 0
		}
		c.states = append(c.states, s)
	}
	c.window = c.busiestWindow()
	places, size := c.place()
	headless := len(c.shapes.values)
	c.number()

	targetBits := bits.Len32(size)
	labelBits := max(codeBits(len(c.labels.values)), codeBits(len(c.shapes.values)+headless)-1)
	if labelBits+targetBits != 32 {
		labelBits = max(labelBits, codeBits(len(c.shapes.values)))
	}
	c.mirror(headless, labelBits)
	shapeBits := max(labelBits, codeBits(len(c.shapes.values)))
	if shapeBits > maxCodeBits || labelBits+targetBits > 40 || len(c.finals.values) > math.MaxUint16 {
		return nil, 0
	}

	var (
		cells []uint32
		high  []uint8
	)
	for cell := range c.cells(places, shapeBits, labelBits) {
		cells = append(cells, uint32(cell))
		if labelBits+targetBits > 32 {
			high = append(high, uint8(cell>>32))
		}
	}
	shapes, labels := reaching(c.shapes.values, shapeBits, len(cells)), reaching(c.labels.values, labelBits, len(cells))
	h := narrowHeader{
		shapes: uint32(len(shapes)), labels: uint32(len(labels)), finals: uint16(len(c.finals.values)),
		window: c.window, shapeBits: uint8(shapeBits), labelBits: uint8(labelBits), cellSize: uint16(4 + len(high)/len(cells)),
	}
	return slices.Concat(Bytes([]narrowHeader{h}), Bytes(shapes), Bytes(labels), Bytes(c.finals.values), Bytes(cells), high), size
}

// codeBits returns the width of a code for a table of n entries.
func codeBits(n int) int { return bits.Len(uint(max(n, 1) - 1)) }

// reaching pads a table so that every code has an entry in it or among the
// cells after it, as [narrow.open] demands. Only a tiny machine needs that.
func reaching[T any](table []T, width, cells int) []T {
	const cellsPerEntry = 4 // at most
	missing := 1<<width - len(table) - cells/cellsPerEntry
	return append(table, make([]T, max(missing, 0))...)
}

// busiestWindow returns the window that holds the letters of the most arcs.
// Capitals, digits and signs do not count, since a text has few of them.
func (c *compactor) busiestWindow() (window Symbol) {
	arcs := make([]int, c.NumSymbols()+windowSize)
	for _, s := range c.states {
		for _, a := range c.Letters(s) {
			if r := c.Rune(a.Symbol); unicode.IsLetter(r) && !unicode.IsUpper(r) {
				arcs[a.Symbol]++
			}
		}
	}
	most := 0
	for first := range c.NumSymbols() {
		sum := 0
		for _, n := range arcs[first : first+windowSize] {
			sum += n
		}
		if sum >= most {
			window, most = Symbol(first), sum
		}
	}
	return window
}

// isHeadless reports whether s has one letter arc and nothing else.
func (c *compactor) isHeadless(s State) bool {
	_, final := c.Final(s)
	return !final && c.numArcs(s) == 1 && c.NumLetters(s) == 1
}

// place returns the new number of each state, by its old one. It also gives the
// lowest codes to the states without a head, each both a label and a shape.
func (c *compactor) place() (places []State, size uint32) {
	places = make([]State, c.size)
	for _, s := range c.states {
		shape := c.shapeOf(s)
		places[s] = State(size)
		size += uint32(shape.end)
		if c.isHeadless(s) && int(c.labels.of(labelOf(c.wide[s+1]))) == len(c.shapes.values) {
			c.shapes.add(shape)
		}
	}
	return places, size
}

// number fills the tables.
func (c *compactor) number() {
	for _, s := range c.states {
		c.shapes.of(c.shapeOf(s))
		c.finals.of(math.Float32bits(c.wideHead(s).final))
		for _, a := range c.Arcs(s) {
			c.labels.of(labelOf(a))
		}
	}
}

// mirror lets a shape's code have one bit more than a label's, which can spare
// every cell a fifth byte. In a state without a head that bit belongs to the
// target, so the shapes of such states must stand in both halves of the table.
func (c *compactor) mirror(headless, labelBits int) {
	half, shapes := 1<<labelBits, c.shapes.values
	if len(shapes) <= half {
		return
	}
	c.shapes = numbering[shape]{}
	for _, shape := range slices.Concat(shapes[:half], shapes[:headless], shapes[half:]) {
		c.shapes.add(shape)
	}
}

func (c *compactor) cells(places []State, shapeBits, labelBits int) iter.Seq[uint64] {
	return func(yield func(uint64) bool) {
		for _, s := range c.states {
			final := c.finals.of(math.Float32bits(c.wideHead(s).final))
			if !c.isHeadless(s) && !yield(uint64(final)<<shapeBits|uint64(c.shapes.of(c.shapeOf(s)))) {
				return
			}
			for _, a := range c.Arcs(s) {
				if !yield(uint64(places[a.To])<<labelBits | uint64(c.labels.of(labelOf(a)))) {
					return
				}
			}
		}
	}
}

func (c *compactor) shapeOf(s State) shape {
	h := c.wideHead(s)
	shape := shape{index: c.indexOf(s), ahead: h.ahead}
	if !c.isHeadless(s) {
		shape.letters = 1 + h.silent
	}
	shape.end = shape.letters + h.letters
	return shape
}

func (c *compactor) indexOf(s State) (index uint64) {
	later := Symbol(windowSize)
	for _, a := range c.Letters(s) {
		if a.Symbol < c.window {
			continue
		}
		place := a.Symbol - c.window
		if place >= windowSize {
			place = later
			later++
		}
		bit := uint64(1) << place
		if bit == 0 || index&bit != 0 {
			return 0
		}
		index |= bit
	}
	return index
}
