package twolc

import "slices"

// An nfa joins automata with empty moves, on the way to a new dfa. It starts
// in state 0, and its only final state is 1.
type nfa struct {
	width  int
	states []nfaState
}

type nfaState struct {
	arcs  []nfaArc
	empty []int32
}

type nfaArc struct{ class, to int32 }

const nfaStart, nfaFinal = 0, 1

func newNFA(width int) *nfa { return &nfa{width, make([]nfaState, 2)} }

func (n *nfa) addState() int32 {
	n.states = append(n.states, nfaState{})
	return int32(len(n.states) - 1)
}

func (n *nfa) link(from, to int32) { n.states[from].empty = append(n.states[from].empty, to) }

// embed adds a copy of d that leads from one state to another. State s of d
// becomes base+s. Classes beyond the width of n are left out.
func (n *nfa) embed(d *dfa, from, to int32) (base int32) {
	base = int32(len(n.states))
	dead := d.dead()
	arcs := make([]nfaArc, 0, len(d.next))
	for s := range int32(d.states()) {
		first := len(arcs)
		for c, next := range d.row(s)[:n.width] {
			if next != dead {
				arcs = append(arcs, nfaArc{int32(c), base + next})
			}
		}
		n.states = append(n.states, nfaState{arcs: arcs[first:]})
		if d.final[s] {
			n.link(base+s, to)
		}
	}
	n.link(from, base)
	return base
}

// subsetRoom is the mean size of subset that a limit on states allows for, so
// that the limit bounds memory too.
const subsetRoom = 64

// determinise returns the minimal dfa for n, or nil if the subset construction
// passes limit states. The first letters classes are those of pairs.
//
// Contexts end in ?*, so many subsets hold a state that accepts every string
// of pairs. Those are all one state, and seeing that early saves most of the
// work.
func (n *nfa) determinise(letters, limit int) *dfa {
	universal := make([]bool, len(n.states))
	for s, state := range n.states {
		loops := 0
		for _, a := range state.arcs {
			if int(a.to) == s && int(a.class) < letters {
				loops++
			}
		}
		universal[s] = loops == letters && slices.Contains(state.empty, nfaFinal)
	}

	var subsets interner
	var closure []int32
	seen := make([]int, len(n.states))
	visit := 0
	number := func(stack []int32) int32 {
		visit++
		closure = closure[:0]
		for len(stack) > 0 {
			s := stack[len(stack)-1]
			stack = stack[:len(stack)-1]
			if universal[s] {
				return subsets.intern([]int32{nfaFinal, s})
			}
			if seen[s] != visit {
				seen[s] = visit
				stack = append(stack, n.states[s].empty...)
				if s == nfaFinal || len(n.states[s].arcs) > 0 {
					closure = append(closure, s)
				}
			}
		}
		slices.Sort(closure)
		return subsets.intern(closure)
	}

	d := &dfa{width: n.width}
	targets := make([][]int32, n.width)
	number([]int32{nfaStart})
	for s := int32(0); int(s) < subsets.len(); s++ {
		if subsets.len() > limit || len(subsets.data)/subsetRoom > limit {
			return nil
		}
		subset := subsets.get(s)
		d.final = append(d.final, slices.Contains(subset, nfaFinal))
		for _, member := range subset {
			for _, a := range n.states[member].arcs {
				targets[a.class] = append(targets[a.class], a.to)
			}
		}
		for c := range targets {
			d.next = append(d.next, number(targets[c]))
			targets[c] = targets[c][:0]
		}
	}
	return d.minimise()
}
