package pack

import "slices"

// States returns the states that the start leads to, the nearest first.
func (m *Machine) States() []State {
	seen := make([]bool, max(m.size, 1))
	seen[m.Start()] = true
	states := []State{m.Start()}
	for i := 0; i < len(states); i++ {
		for _, a := range m.Arcs(states[i]) {
			if int(a.To) < len(seen) && !seen[a.To] {
				seen[a.To] = true
				states = append(states, a.To)
			}
		}
	}
	return states
}

// A Liveness holds, by state, the fields of the features that some path from the
// state tests before it sets them. The others cannot change where a path may go.
type Liveness []Flags

// Liveness is the backward analysis of a compiler, with features for variables.
// It passes over all arcs a few times, unless there are no flags.
func (m *Machine) Liveness() Liveness {
	if !slices.ContainsFunc(m.symbols, func(e symbolEntry) bool { return e.kind == Flag }) {
		return nil
	}
	live := make(Liveness, max(m.size, 1))
	states := m.States()
	for changed := true; changed; {
		changed = false
		for _, s := range slices.Backward(states) {
			all := live[s]
			for _, a := range m.Arcs(s) {
				before := m.entry(a.Symbol).liveBefore(live.at(a.To))
				all = Flags{all[0] | before[0], all[1] | before[1]}
			}
			changed = changed || all != live[s]
			live[s] = all
		}
	}
	return live
}

// liveBefore returns the features that are live before a symbol, given those after it.
func (e *symbolEntry) liveBefore(live Flags) Flags {
	if e.kind != Flag {
		return live
	}
	field := (uint64(1)<<(e.width&63) - 1) << (e.shift & 63)
	if e.op == 'R' || e.op == 'D' || e.op == 'U' {
		live[e.shift>>6&1] |= field
	} else {
		live[e.shift>>6&1] &^= field
	}
	return live
}

func (l Liveness) at(s State) Flags {
	if int(s) >= len(l) {
		return Flags{}
	}
	return l[s]
}

// Keep returns those of the flags that are live at s. Paths that reach s with
// the same of these can go on in the same ways.
func (l Liveness) Keep(s State, flags Flags) Flags {
	live := l.at(s)
	return Flags{flags[0] & live[0], flags[1] & live[1]}
}

// FlagName returns a flag diacritic as its source has it. It returns "" for any
// other symbol, and for a flag whose outcome the variety has settled.
func (m *Machine) FlagName(s Symbol) string {
	if e := m.entry(s); e.kind != Flag || e.width == 0 {
		return ""
	}
	return m.sourceName(s)
}
