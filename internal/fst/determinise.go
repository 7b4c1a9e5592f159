package fst

import (
	"cmp"
	"math"
	"slices"
)

// Determinise returns a trimmed machine without epsilon arcs in which no two
// arcs of a state agree in both symbols and weight. Since it treats all three
// as one label, it always ends.
func (l Limit) Determinise(f *FST) (*FST, error) {
	f, err := l.RemoveEpsilons(f)
	if err != nil || f.isDeterministic(sameLabel) {
		return f, err
	}
	var (
		subsets listTable[State]
		targets []State
		merger  = newMerger(f, true)
		w       = newWriter(f.alphabet, f.NumStates(), f.NumArcs())
	)
	subsets.state([]State{0})
	for s := State(0); int(s) < subsets.len(); s++ {
		final := never
		for _, member := range subsets.list(s) {
			final = min(final, f.final[member])
			merger.add(member, 0)
		}
		for arcs := range merger.groups {
			targets = targets[:0]
			for _, a := range arcs {
				targets = append(targets, a.To)
			}
			slices.Sort(targets)
			a := arcs[0]
			a.To = subsets.state(slices.Compact(targets))
			w.add(a)
		}
		w.endState(final)
		if err := l.Check("determinisation", subsets.len(), w.NumArcs()+len(subsets.pool)/4); err != nil {
			return nil, err
		}
	}
	return w.FST, nil
}

func samePair(a, b Arc) bool  { return a.pair() == b.pair() }
func sameLabel(a, b Arc) bool { return a.pair() == b.pair() && a.Weight == b.Weight }

// isDeterministic reports whether no state has two arcs that are the same.
func (f *FST) isDeterministic(same func(a, b Arc) bool) bool {
	for s := range f.states() {
		arcs := f.Arcs(s)
		for i := 1; i < len(arcs); i++ {
			if same(arcs[i-1], arcs[i]) {
				return false
			}
		}
	}
	return true
}

// A labeller numbers the labels of arcs from 0.
type labeller struct{ pairs, weighted keyTable }

func (t *labeller) number(a Arc) int32 {
	pair, _ := t.pairs.number(a.pair())
	n, _ := t.weighted.number(pack(pair, weightBits(a.Weight)))
	return n
}

func (t *labeller) len() int { return t.weighted.len() }

// weightBits encodes a weight so that equal weights, even 0 and -0, have equal codes.
func weightBits(w Weight) int32 {
	if w == 0 {
		return 0
	}
	return int32(math.Float32bits(w))
}

// A merger groups the arcs of several states by label, in linear time.
type merger struct {
	f       *FST
	labels  []int32 // parallel to f.arcs
	buckets [][]Arc // by label
	used    []int32 // the labels whose buckets are not empty
}

// newMerger prepares to group by symbol pair and, if byWeight, by weight too.
func newMerger(f *FST, byWeight bool) *merger {
	var table labeller
	labels := make([]int32, f.NumArcs())
	for i, a := range f.arcs {
		if !byWeight {
			a.Weight = 0
		}
		labels[i] = table.number(a)
	}
	return &merger{f: f, labels: labels, buckets: make([][]Arc, table.len())}
}

// add takes in the arcs of s, each made heavier by extra.
func (m *merger) add(s State, extra Weight) {
	for i := m.f.first[s]; i < m.f.first[s+1]; i++ {
		a, label := m.f.arcs[i], m.labels[i]
		if len(m.buckets[label]) == 0 {
			m.used = append(m.used, label)
		}
		a.Weight += extra
		m.buckets[label] = append(m.buckets[label], a)
	}
}

// groups yields each group of arcs once, and empties the merger.
func (m *merger) groups(yield func([]Arc) bool) {
	more := true
	for _, label := range m.used {
		more = more && yield(m.buckets[label])
		m.buckets[label] = m.buckets[label][:0]
	}
	m.used = m.used[:0]
}

// weightGrid is the number of steps to a unit of weight in the operations that
// compare computed weights. On such a grid, sums below 4096 are exact in 32
// bits, so rounding cannot keep equal states apart.
const weightGrid = 1 << 12

func onGrid(w Weight) Weight { return Weight(math.Round(float64(w)*weightGrid) / weightGrid) }

// DeterminiseWeighted returns a trimmed machine without epsilon arcs in which
// no two arcs of a state carry the same pair of symbols. Weights are rounded to
// multiples of 1/4096. Not every cyclic machine has such an equivalent: for one
// that has none, the result is a [*LimitError].
//
// A new state is a set of old ones, each with the weight that it is still owed
// (Mohri, 1997).
func (l Limit) DeterminiseWeighted(f *FST) (*FST, error) {
	if !f.IsWeighted() {
		return l.Determinise(f)
	}
	f, err := l.RemoveEpsilons(f.mapWeights(onGrid))
	if err != nil || f.isDeterministic(samePair) {
		return f, err
	}
	var (
		subsets listTable[int32] // a state, the bits of what it is owed, a state, ...
		targets []int32
		merger  = newMerger(f, false)
		w       = newWriter(f.alphabet, f.NumStates(), f.NumArcs())
	)
	subsets.state([]int32{0, 0})
	for s := State(0); int(s) < subsets.len(); s++ {
		final := never
		for member := range slices.Chunk(subsets.list(s), 2) {
			owed := math.Float32frombits(uint32(member[1]))
			final = min(final, owed+f.final[member[0]])
			merger.add(State(member[0]), owed)
		}
		for arcs := range merger.groups {
			slices.SortFunc(arcs, func(a, b Arc) int { return cmp.Or(cmp.Compare(a.To, b.To), cmp.Compare(a.Weight, b.Weight)) })
			best := slices.MinFunc(arcs, func(a, b Arc) int { return cmp.Compare(a.Weight, b.Weight) })
			targets = targets[:0]
			for i, a := range arcs {
				if i == 0 || a.To != arcs[i-1].To {
					targets = append(targets, int32(a.To), weightBits(a.Weight-best.Weight))
				}
			}
			best.To = subsets.state(targets)
			w.add(best)
		}
		w.endState(final)
		if err := l.Check("weighted determinisation", subsets.len(), w.NumArcs()+len(subsets.pool)/4); err != nil {
			return nil, err
		}
	}
	return w.FST, nil
}
