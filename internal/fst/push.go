package fst

import "slices"

// A relaxation finds shortest distances by the Bellman-Ford method with a
// queue, which copes with negative weights. The caller ranges over pending and
// calls extend for each arc of the state that it is given.
type relaxation struct {
	distance []Weight
	hops     []int32 // arcs on the best path so far
	queued   []bool
	queue    []State
	spare    []State
	reached  []State // those whose distance is finite
}

func newRelaxation(states int) *relaxation {
	return &relaxation{
		distance: slices.Repeat([]Weight{never}, states),
		hops:     make([]int32, states),
		queued:   make([]bool, states),
	}
}

// reset forgets all distances, in time proportional to their number.
func (r *relaxation) reset() {
	for _, s := range r.reached {
		r.distance[s] = never
	}
	r.reached = r.reached[:0]
}

// offer proposes a path to s.
func (r *relaxation) offer(s State, distance Weight, hops int32) {
	if r.distance[s] == never && distance < never {
		r.reached = append(r.reached, s)
	} else if distance >= r.distance[s] || int(hops) >= len(r.reached) {
		return // a path with more arcs than states has gone round a negative cycle
	}
	r.distance[s], r.hops[s] = distance, hops
	if !r.queued[s] {
		r.queued[s] = true
		r.queue = append(r.queue, s)
	}
}

func (r *relaxation) extend(from, to State, w Weight) {
	r.offer(to, r.distance[from]+w, r.hops[from]+1)
}

// pending yields each state whose distance has improved, until none has.
func (r *relaxation) pending(yield func(State) bool) {
	for len(r.queue) > 0 {
		r.queue, r.spare = r.spare[:0], r.queue
		for _, s := range r.spare {
			r.queued[s] = false
			if !yield(s) {
				return
			}
		}
	}
}

// distancesToFinal returns the weight of the lightest way to end from each state.
func (f *FST) distancesToFinal() []Weight {
	type entry struct {
		source State
		weight Weight
	}
	incoming := invert(f, func(s State, a Arc) entry { return entry{s, a.Weight} })
	r := newRelaxation(f.NumStates())
	for s := range f.states() {
		r.offer(s, f.final[s], 0)
	}
	for s := range r.pending {
		for _, e := range incoming.into(s) {
			r.extend(s, e.source, e.weight)
		}
	}
	return r.distance
}

// PushWeights trims f and moves its weights towards the start, so that from
// every other state the lightest way to end costs nothing. With d(s) the weight
// of that way beforehand, an arc from p to q gains d(q) - d(p) (Mohri,
// Finite-State Transducers in Language and Speech Processing, 1997).
func PushWeights(f *FST) *FST {
	f = Trim(f)
	if !f.IsWeighted() {
		return f
	}
	d := f.distancesToFinal()
	w := newWriter(f.alphabet, f.NumStates()+1, f.NumArcs())
	// There is no initial weight, so the start state keeps d(0). If arcs lead
	// back to it, they go to a copy that does not.
	reentry := State(0)
	if d[0] != 0 && slices.ContainsFunc(f.arcs, func(a Arc) bool { return a.To == 0 }) {
		reentry = f.states()
	}
	push := func(s State, paid Weight) {
		for _, a := range f.Arcs(s) {
			a.Weight = a.Weight + d[a.To] - paid
			if a.To == 0 {
				a.To = reentry
			}
			w.add(a)
		}
		w.endState(f.final[s] - paid)
	}
	push(0, 0)
	for s := State(1); s < f.states(); s++ {
		push(s, d[s])
	}
	if reentry != 0 {
		push(0, d[0])
	}
	return w.FST
}
