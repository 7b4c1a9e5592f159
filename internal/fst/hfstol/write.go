package hfstol

import (
	"cmp"
	"encoding/binary"
	"fmt"
	"io"
	"math"
	"slices"
	"strings"

	"veatu/internal/fst"
)

// Write encodes f with its weights. Lookup will read its upper side.
func Write(w io.Writer, f *fst.FST) error { return write(w, f, true) }

// WriteUnweighted is like [Write], but drops the weights for a smaller file.
func WriteUnweighted(w io.Writer, f *fst.FST) error { return write(w, f, false) }

func write(w io.Writer, f *fst.FST, weighted bool) error {
	l := layout{f: fst.Trim(f), weighted: weighted}
	if err := l.numberSymbols(); err != nil {
		return err
	}
	for s := range fst.State(l.f.NumStates()) {
		l.place(s)
	}
	_, err := w.Write(l.encode())
	return err
}

// A layout holds the tables of a file. Until they are encoded, the target of a
// transition that has symbols is a state.
type layout struct {
	f           *fst.FST
	weighted    bool
	names       []string
	inputs      int      // how many of the names have slots
	numbers     []uint16 // by symbol
	runs        []uint16 // by number
	positions   []uint32 // by state
	slots       []slot
	taken       []bool // by slot
	floor       int    // no state is placed in the index table before this
	transitions []transition
}

// numberSymbols puts first the symbols that need slots, to keep the index small.
func (l *layout) numberSymbols() error {
	alphabet := l.f.Alphabet()
	if len(alphabet) >= noSymbol {
		return fmt.Errorf("optimized-lookup format cannot hold %d symbols; the most is %d", len(alphabet), noSymbol-1)
	}
	read := make([]bool, len(alphabet))
	for s := range fst.State(l.f.NumStates()) {
		for _, a := range l.f.Arcs(s) {
			read[a.In] = true
		}
	}
	var indexed, others []fst.Symbol
	open := l.f.IsOpen()
	for s := fst.Unknown; int(s) < len(alphabet); s++ {
		_, isFlag := fst.ParseFlag(alphabet[s])
		switch {
		case strings.Contains(alphabet[s], "\x00"):
			return fmt.Errorf("optimized-lookup format cannot hold the symbol %q", alphabet[s])
		case read[s] && !isFlag:
			indexed = append(indexed, s)
		case s >= fst.FirstOrdinary || open:
			others = append(others, s)
		}
	}
	l.names, l.runs, l.inputs = []string{"@_EPSILON_SYMBOL_@"}, []uint16{0}, 1+len(indexed)
	l.numbers = make([]uint16, len(alphabet))
	for _, s := range append(indexed, others...) {
		l.numbers[s] = uint16(len(l.names))
		l.names = append(l.names, alphabet[s])
		l.runs = append(l.runs, runOf(l.numbers[s], alphabet[s]))
	}
	return nil
}

var (
	blankSlot       = slot{noSymbol, noTarget}
	blankTransition = transition{in: noSymbol, out: noSymbol, target: noTarget}
)

// place lays out the transitions of s, and gives it slots if it has several
// runs or is the start.
func (l *layout) place(s fst.State) {
	at := len(l.transitions)
	mark, finalSlot := blankTransition, blankSlot
	if w, ok := l.f.Final(s); ok {
		mark.target, mark.weight, finalSlot.target = finalMark, w, finalMark
		if l.weighted {
			finalSlot.target = math.Float32bits(w)
		}
	}
	l.transitions = append(l.transitions, mark)
	for _, a := range l.f.Arcs(s) {
		l.transitions = append(l.transitions, transition{l.numbers[a.In], l.numbers[a.Out], uint32(a.To), a.Weight})
	}
	arcs := l.transitions[at+1:]
	slices.SortStableFunc(arcs, func(a, b transition) int { return cmp.Compare(l.runs[a.in], l.runs[b.in]) })
	var slots []slot
	for i, t := range arcs {
		if i == 0 || l.runs[t.in] != l.runs[arcs[i-1].in] {
			slots = append(slots, slot{l.runs[t.in], inTransitions + uint32(at+1+i)})
		}
	}
	if s != 0 && len(slots) <= 1 {
		l.positions = append(l.positions, inTransitions+uint32(at))
		return
	}
	base := l.findRoom(slots)
	l.positions = append(l.positions, uint32(base))
	l.slots[base], l.taken[base] = finalSlot, true
	for _, e := range slots {
		i := base + 1 + int(e.symbol)
		l.slots[i], l.taken[i] = e, true
	}
}

// lookBack is how far before the last state the search for room begins. It
// keeps writing linear, at the price of some holes in the index.
const lookBack = 256

// findRoom returns the first position at which a state's slots are all free.
// The table always extends far enough for a look-up of any symbol from there.
func (l *layout) findRoom(slots []slot) int {
	for base := l.floor; ; base++ {
		for len(l.slots) <= base+len(l.names) {
			l.slots, l.taken = append(l.slots, blankSlot), append(l.taken, false)
		}
		if !l.taken[base] && !slices.ContainsFunc(slots, func(e slot) bool { return l.taken[base+1+int(e.symbol)] }) {
			l.floor = max(l.floor, base-lookBack)
			return base
		}
	}
}

func (l *layout) encode() []byte {
	le := binary.LittleEndian
	l.transitions = append(l.transitions, blankTransition) // ends the last run
	h := header{
		InputSymbols: uint16(l.inputs), Symbols: uint16(len(l.names)),
		Slots: uint32(len(l.slots)), Transitions: uint32(len(l.transitions)),
		States: uint32(l.f.NumStates()), Arcs: uint32(l.f.NumArcs()),
	}
	kind := "HFST_OL"
	if l.weighted {
		kind, h.Weighted = "HFST_OLW", 1
	}
	properties := "version\x003.3\x00type\x00" + kind + "\x00name\x00\x00"
	data := append(le.AppendUint16([]byte(signature), uint16(len(properties))), 0)
	data = append(data, properties...)
	data, _ = binary.Append(data, le, h) // fails only for a type without a fixed size
	for _, name := range l.names {
		data = append(append(data, name...), 0)
	}
	data = slices.Grow(data, len(l.slots)*slotSize+len(l.transitions)*(transitionSize+weightSize))
	for _, e := range l.slots {
		data = le.AppendUint32(le.AppendUint16(data, e.symbol), e.target)
	}
	for _, t := range l.transitions {
		if t.in != noSymbol {
			t.target = l.positions[t.target]
		}
		data = le.AppendUint32(le.AppendUint16(le.AppendUint16(data, t.in), t.out), t.target)
		if l.weighted {
			data = le.AppendUint32(data, math.Float32bits(t.weight))
		}
	}
	return data
}
