package lexc

import (
	"cmp"
	"encoding/binary"
	"math"
	"slices"

	"veatu/internal/fst"
)

// A tree gathers the paths of one lexicon at a time and adds them to a builder
// with their common beginnings and common ends shared. That leaves little for
// determinisation and minimisation to do.
type tree struct {
	builder *fst.Builder
	steps   []fst.Arc   // of all paths; only the last arc of a path has a target and a weight
	start   int         // where in steps the unfinished path begins
	paths   [][]fst.Arc // finished, and not yet attached
	states  map[string]fst.State
	pending []fst.Arc // a stack of the arcs of the states under construction
	key     []byte
}

// unfinished is the target of an arc that is not the last of its path.
const unfinished fst.State = -1

func newTree(b *fst.Builder) *tree { return &tree{builder: b, states: map[string]fst.State{}} }

// spell extends the current path.
func (t *tree) spell(in, out fst.Symbol) {
	if in != fst.Epsilon || out != fst.Epsilon {
		t.steps = append(t.steps, fst.Arc{In: in, Out: out, To: unfinished})
	}
}

// endPath leads the current path to a state. The weight goes on its last arc,
// where it keeps the fewest paths apart.
func (t *tree) endPath(to fst.State, w fst.Weight) {
	if len(t.steps) == t.start {
		t.steps = append(t.steps, fst.Arc{})
	}
	last := &t.steps[len(t.steps)-1]
	last.To, last.Weight = to, w
	t.paths = append(t.paths, t.steps[t.start:])
	t.start = len(t.steps)
}

// attach makes the gathered paths start from a state.
func (t *tree) attach(from fst.State) {
	slices.SortFunc(t.paths, func(a, b []fst.Arc) int { return slices.CompareFunc(a, b, compareSteps) })
	t.branch(t.paths, 0)
	for _, a := range t.pending {
		t.builder.AddArc(from, a)
	}
	t.steps, t.start, t.paths, t.pending = t.steps[:0], 0, t.paths[:0], t.pending[:0]
}

func compareSteps(a, b fst.Arc) int {
	if a == b {
		return 0
	}
	return cmp.Or(cmp.Compare(a.In, b.In), cmp.Compare(a.Out, b.Out), cmp.Compare(a.To, b.To), cmp.Compare(a.Weight, b.Weight))
}

// branch pushes an arc for each way in which the sorted paths go on after
// their first depth arcs, which they have in common.
func (t *tree) branch(paths [][]fst.Arc, depth int) {
	for len(paths) > 0 {
		a, n := paths[0][depth], 1
		for n < len(paths) && paths[n][depth] == a {
			n++
		}
		if a.To == unfinished {
			base := len(t.pending)
			t.branch(paths[:n], depth+1)
			a.To = t.state(t.pending[base:])
			t.pending = t.pending[:base]
		}
		t.pending = append(t.pending, a)
		paths = paths[n:]
	}
}

// state returns the one state that has just these arcs.
func (t *tree) state(arcs []fst.Arc) fst.State {
	t.key = t.key[:0]
	for _, a := range arcs {
		for _, field := range [...]uint32{uint32(a.In), uint32(a.Out), uint32(a.To), math.Float32bits(a.Weight)} {
			t.key = binary.AppendUvarint(t.key, uint64(field))
		}
	}
	s, ok := t.states[string(t.key)]
	if !ok {
		s = t.builder.AddState()
		t.states[string(t.key)] = s
		for _, a := range arcs {
			t.builder.AddArc(s, a)
		}
	}
	return s
}
