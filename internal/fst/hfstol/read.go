package hfstol

import (
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"
	"unicode/utf8"

	"veatu/internal/fst"
)

var errTruncated = errors.New("the file is cut short, or is not in optimized-lookup format")

// Read decodes a file that holds one transducer, weighted or not. The name is
// for error messages.
func Read(name string, data []byte) (*fst.FST, error) {
	r := reader{builder: fst.NewBuilder()}
	err := r.open(data)
	if err == nil {
		err = r.walk()
	}
	if err != nil {
		return nil, fmt.Errorf("%s: %w", name, err)
	}
	return r.builder.Build(), nil
}

type reader struct {
	header
	builder     *fst.Builder
	symbols     []fst.Symbol
	runs        []uint16 // for each symbol, the one in whose run it stands
	slots       []byte
	transitions []byte
	stride      int // of a transition
	states      map[uint32]fst.State
	positions   []uint32 // of each state
	arcs        uint32   // read so far
}

// skipPreamble checks and removes the part that all of HFST's formats share.
func skipPreamble(data []byte) ([]byte, error) {
	rest, ok := bytes.CutPrefix(data, []byte(signature))
	if !ok {
		return data, nil
	}
	if len(rest) < 3 || len(rest) < 3+int(binary.LittleEndian.Uint16(rest)) {
		return nil, errTruncated
	}
	end := 3 + int(binary.LittleEndian.Uint16(rest))
	for pair := range slices.Chunk(strings.Split(string(rest[3:end]), "\x00"), 2) {
		if len(pair) == 2 && pair[0] == "type" && pair[1] != "HFST_OL" && pair[1] != "HFST_OLW" {
			return nil, fmt.Errorf("this HFST file has type %q, not optimized-lookup; convert it with hfst-fst2fst -w or hfst-fst2txt", pair[1])
		}
	}
	return rest[end:], nil
}

// open decodes the header and the symbols, and finds the tables.
func (r *reader) open(data []byte) error {
	data, err := skipPreamble(data)
	if err != nil {
		return err
	}
	n, err := binary.Decode(data, binary.LittleEndian, &r.header)
	if err != nil || r.Weighted > 1 || r.Symbols == 0 || r.Slots == 0 {
		return errTruncated
	}
	data = data[n:]
	for s := range r.Symbols {
		name, rest, ok := bytes.Cut(data, []byte{0})
		if !ok {
			return errTruncated
		}
		if !utf8.Valid(name) {
			return fmt.Errorf("symbol %d is not valid UTF-8", s)
		}
		data = rest
		if s == 0 {
			name = nil // epsilon, whatever it is called
		}
		r.symbols = append(r.symbols, r.builder.Symbol(string(name)))
		r.runs = append(r.runs, runOf(s, string(name)))
	}
	r.stride = transitionSize + weightSize*int(r.Weighted)
	slots := int64(r.Slots) * slotSize
	switch size := slots + int64(r.Transitions)*int64(r.stride); {
	case size > int64(len(data)):
		return errTruncated
	case size < int64(len(data)):
		return errors.New("more data follows the transducer; a file may hold only one")
	}
	r.slots, r.transitions = data[:slots], data[slots:]
	return nil
}

// runOf returns the symbol in whose run the transitions that read s stand.
func runOf(s uint16, name string) uint16 {
	if _, isFlag := fst.ParseFlag(name); isFlag {
		return 0
	}
	return s
}

func (r *reader) slot(i uint32) slot {
	b := r.slots[int(i)*slotSize:]
	return slot{binary.LittleEndian.Uint16(b), binary.LittleEndian.Uint32(b[2:])}
}

func (r *reader) transition(i uint32) transition {
	b := r.transitions[int(i)*r.stride:]
	t := transition{in: binary.LittleEndian.Uint16(b), out: binary.LittleEndian.Uint16(b[2:]), target: binary.LittleEndian.Uint32(b[4:])}
	if r.Weighted == 1 {
		t.weight = math.Float32frombits(binary.LittleEndian.Uint32(b[transitionSize:]))
	}
	return t
}

// walk copies the states that can be reached from the start.
func (r *reader) walk() error {
	// A slot's symbol tells whose it is, which saves trying every symbol at every state.
	owned := map[uint32][]slot{}
	for i := range r.Slots {
		if e := r.slot(i); e.symbol != noSymbol && uint32(e.symbol) < i {
			owner := i - 1 - uint32(e.symbol)
			owned[owner] = append(owned[owner], e)
		}
	}
	r.states, r.positions = map[uint32]fst.State{0: 0}, []uint32{0}
	for s := fst.State(0); int(s) < len(r.positions); s++ {
		var err error
		switch at := r.positions[s]; {
		case at < r.Slots:
			err = r.indexedState(s, r.slot(at), owned[at])
		case at-inTransitions < r.Transitions:
			err = r.simpleState(s, at-inTransitions)
		default:
			err = errors.New("it lies outside the tables")
		}
		if err != nil {
			return fmt.Errorf("state %d is damaged: %w", s, err)
		}
	}
	return nil
}

func (r *reader) indexedState(s fst.State, mark slot, owned []slot) error {
	for _, e := range owned {
		if e.target-inTransitions >= r.Transitions {
			return errors.New("its arcs lie outside the table")
		}
		if err := r.run(s, e.target-inTransitions, e.symbol); err != nil {
			return err
		}
	}
	switch {
	case mark.symbol != noSymbol || mark.target == noTarget:
		return nil
	case r.Weighted == 1:
		return r.setFinal(s, math.Float32frombits(mark.target))
	}
	return r.setFinal(s, 0)
}

func (r *reader) simpleState(s fst.State, at uint32) error {
	if err := r.run(s, at+1, noSymbol); err != nil {
		return err
	}
	if mark := r.transition(at); mark.in == noSymbol && mark.out == noSymbol && mark.target == finalMark {
		return r.setFinal(s, mark.weight)
	}
	return nil
}

func (r *reader) setFinal(s fst.State, w float32) error {
	r.builder.SetFinal(s, w)
	return checkWeight(w)
}

func checkWeight(w float32) error {
	if math.IsNaN(float64(w)) || math.IsInf(float64(w), 0) {
		return errors.New("a weight is not a finite number")
	}
	return nil
}

// run copies the transitions from a position onwards while they belong to the
// run of symbol or, if that is noSymbol, to any run.
func (r *reader) run(from fst.State, at uint32, symbol uint16) error {
	for ; at < r.Transitions; at++ {
		t := r.transition(at)
		if t.in == noSymbol {
			break
		}
		if t.in >= r.Symbols || t.out >= r.Symbols {
			return errors.New("an arc has a symbol that is not in the alphabet")
		}
		if symbol != noSymbol && r.runs[t.in] != symbol {
			break
		}
		r.arcs++
		if r.arcs > r.Transitions {
			return errors.New("it shares arcs with another")
		}
		if err := checkWeight(t.weight); err != nil {
			return err
		}
		to, seen := r.states[t.target]
		if !seen {
			to = r.builder.AddState()
			r.states[t.target] = to
			r.positions = append(r.positions, t.target)
		}
		r.builder.AddArc(from, fst.Arc{In: r.symbols[t.in], Out: r.symbols[t.out], To: to, Weight: t.weight})
	}
	return nil
}
