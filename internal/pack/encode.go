package pack

import (
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"math"
	"slices"

	"veatu/internal/fst"
)

// Contents is what goes into a pack.
type Contents struct {
	Info Info

	// Acceptor holds the surface forms. Its symbols are letters, flags, and the
	// free joints and usage tags that Info.Roles names.
	Acceptor *fst.FST

	// Analyser, if there is one, has readings on its upper side. Its lower
	// side holds letters, flags and boundaries.
	Analyser *fst.FST

	// Base, if set, is the pack that this one widens; see [Pack.Base].
	Base *Pack

	Sections map[Section][]byte
}

// Encode returns the bytes of a pack. The same contents give the same bytes.
func Encode(c Contents) ([]byte, error) { return EncodeVersion(c, Version) }

// EncodeVersion is like [Encode] for any format version. Version 1 is the plain
// form of a pack, against which tests hold the compact one.
func EncodeVersion(c Contents, version uint32) ([]byte, error) {
	if c.Acceptor == nil {
		return nil, errors.New("a pack needs an acceptor")
	}
	sections := make(map[Section][]byte)
	maps.Copy(sections, c.Sections)
	var err error
	if sections[infoSection], err = json.Marshal(c.Info); err != nil {
		return nil, err
	}
	if sections[acceptorSection], err = encodeMachine(c.Acceptor, &c.Info.Roles, false, version); err != nil {
		return nil, err
	}
	if c.Analyser != nil {
		if sections[analyserSection], err = encodeMachine(c.Analyser, &c.Info.Roles, true, version); err != nil {
			return nil, err
		}
	}
	if c.Base != nil {
		sections[baseSection] = c.Base.sections[acceptorSection]
	}
	return joinSections(sections, version)
}

func encodeMachine(f *fst.FST, roles *Roles, twoSided bool, version uint32) ([]byte, error) {
	alphabet, err := newAlphabet(f, roles)
	if err != nil {
		return nil, err
	}
	order, places, size := layOut(f)
	if size > math.MaxUint32 {
		return nil, fmt.Errorf("a machine of %d states and arcs is too large for a pack", size)
	}
	m := &Machine{wide: make([]Arc, size), size: uint(size), symbols: alphabet.entries, direct: &alphabet.direct, names: string(alphabet.names)}
	for _, s := range order {
		from := f.Arcs(s)
		if len(from) > math.MaxUint16 {
			return nil, fmt.Errorf("a state has %d arcs, and a pack allows %d", len(from), math.MaxUint16)
		}
		h, arcs := m.wideHead(places[s]), m.wide[places[s]+1:][:len(from)]
		*h = noState
		if w, ok := f.Final(s); ok {
			h.final, h.ahead = w, EndOfWord
		}
		for i, a := range from {
			arcs[i] = Arc{Symbol: alphabet.number[a.Out], To: places[a.To], Weight: a.Weight}
			if twoSided {
				arcs[i].Lexical = alphabet.number[a.In]
			}
			if m.Kind(arcs[i].Symbol) == Letter {
				h.letters++
				h.ahead |= arcs[i].Symbol.Bit()
			} else {
				h.silent++
			}
		}
		slices.SortStableFunc(arcs, func(a, b Arc) int { return int(a.Symbol) - int(b.Symbol) })
	}
	m.spreadLookahead(order, places)
	return m.encode(version), nil
}

// encode returns the section of a wide machine, in narrow cells if it can.
func (m *Machine) encode(version uint32) []byte {
	h := machineHeader{symbols: uint16(len(m.symbols)), layout: wideLayout, cells: uint32(m.size)}
	cells := Bytes(m.wide)
	if version > 1 {
		if data, size := compact(m); data != nil {
			cells, h.layout, h.cells = data, narrowLayout, size
		}
	}
	return slices.Concat(Bytes([]machineHeader{h}), Bytes(m.direct[:]), Bytes(m.symbols), cells, []byte(m.names))
}

// layOut orders the states depth first, so that the rest of a stem that has
// parted from all others lies in consecutive cells.
func layOut(f *fst.FST) (order []fst.State, places []State, size uint64) {
	places = make([]State, f.NumStates())
	seen := make([]bool, f.NumStates())
	for stack := []fst.State{0}; len(stack) > 0; {
		s := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		if seen[s] {
			continue
		}
		seen[s], places[s] = true, State(size)
		order = append(order, s)
		size += 1 + uint64(len(f.Arcs(s)))
		for _, a := range f.Arcs(s) {
			stack = append(stack, a.To)
		}
	}
	return order, places, size
}

// spreadLookahead carries each state's lookahead back over silent arcs, until
// nothing changes.
func (m *Machine) spreadLookahead(order []fst.State, places []State) {
	for changed := true; changed; {
		changed = false
		for _, s := range slices.Backward(order) {
			h := m.wideHead(places[s])
			for _, a := range m.Silent(places[s]) {
				if ahead := h.ahead | m.Ahead(a.To); ahead != h.ahead {
					h.ahead, changed = ahead, true
				}
			}
		}
	}
}
