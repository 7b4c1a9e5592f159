package fst

import "slices"

// splice appends the states of f, which must have the writer's alphabet. If
// exit is a state, the final states of f lead to it by epsilon and cease to be
// final.
func (w writer) splice(f *FST, exit State) {
	offset := w.states()
	for s := range f.states() {
		for _, a := range f.Arcs(s) {
			a.To += offset
			w.add(a)
		}
		final := f.final[s]
		if exit != noState && final != never {
			w.add(Arc{To: exit, Weight: final})
			final = never
		}
		w.endState(final)
	}
}

// Union accepts what any of the machines accepts.
func Union(machines ...*FST) *FST {
	w := newWriter(jointAlphabet(machines...), 0, 0)
	start := State(1)
	for _, f := range machines {
		w.add(Arc{To: start})
		start += f.states()
	}
	w.endState(never)
	for _, f := range machines {
		w.splice(f.over(w.alphabet), noState)
	}
	return w.FST
}

// Concat accepts a path of each machine in turn.
func Concat(machines ...*FST) *FST {
	w := newWriter(jointAlphabet(machines...), 0, 0)
	for _, f := range machines {
		w.splice(f.over(w.alphabet), w.states()+f.states())
	}
	w.endState(0)
	return w.FST
}

// Star accepts any number of paths of f in a row.
func Star(f *FST) *FST {
	w := newWriter(f.alphabet, f.NumStates()+1, f.NumArcs()+2)
	w.add(Arc{To: 1})
	w.endState(0)
	w.splice(f, 0)
	return w.FST
}

// Plus accepts one or more paths of f in a row.
func Plus(f *FST) *FST {
	w := newWriter(f.alphabet, f.NumStates()+1, f.NumArcs()+2)
	w.splice(f, f.states())
	w.add(Arc{To: 0})
	w.endState(0)
	return w.FST
}

// Optional accepts the paths of f and the empty string.
func Optional(f *FST) *FST { return Union(f, String()) }

// Invert swaps the two sides.
func Invert(f *FST) *FST {
	return MapArcs(f, func(a Arc) (Arc, bool) { return Arc{a.Out, a.In, a.To, a.Weight}, true })
}

// Upper accepts the strings of the upper side.
func Upper(f *FST) *FST {
	return MapArcs(f, func(a Arc) (Arc, bool) { return copying(a.In, a), true })
}

// Lower accepts the strings of the lower side.
func Lower(f *FST) *FST {
	return MapArcs(f, func(a Arc) (Arc, bool) { return copying(a.Out, a), true })
}

// copying returns a relabelled to map s to itself.
func copying(s Symbol, a Arc) Arc {
	if s == Unknown {
		s = Identity
	}
	return Arc{s, s, a.To, a.Weight}
}

// Reverse accepts the paths of f backwards.
func Reverse(f *FST) *FST {
	b := NewBuilder()
	for _, name := range f.alphabet {
		b.Symbol(name)
	}
	for s := range f.states() {
		mirror := b.AddState()
		for _, a := range f.Arcs(s) {
			b.AddArc(a.To+1, Arc{a.In, a.Out, mirror, a.Weight})
		}
		if w, ok := f.Final(s); ok {
			b.AddArc(0, Arc{To: mirror, Weight: w})
		}
	}
	b.SetFinal(1, 0)
	return b.Build()
}

// InsertFreely lets any number of paths of filler stand anywhere within the
// paths of f. It is the "ignore" operator, f/filler.
func InsertFreely(f, filler *FST) *FST {
	f, filler = harmonise(f, RemoveEpsilons(filler))
	// Each state of f gets a copy of the filler, less the states that have no
	// arcs: a filler of single symbols thus becomes plain loops.
	var inner []State
	index := make([]State, filler.NumStates())
	for _, a := range filler.arcs {
		if len(filler.Arcs(a.To)) > 0 && index[a.To] == 0 {
			inner = append(inner, a.To)
			index[a.To] = State(len(inner))
		}
	}
	w := newWriter(f.alphabet, 0, 0)
	fill := func(home, s State) {
		for _, a := range filler.Arcs(s) {
			if final, ok := filler.Final(a.To); ok {
				w.add(Arc{a.In, a.Out, home, a.Weight + final})
			}
			if i := index[a.To]; i > 0 {
				w.add(Arc{a.In, a.Out, f.states() + home*State(len(inner)) + i - 1, a.Weight})
			}
		}
	}
	for home := range f.states() {
		w.arcs = append(w.arcs, f.Arcs(home)...)
		fill(home, 0)
		w.endState(f.final[home])
	}
	for home := range f.states() {
		for _, s := range inner {
			fill(home, s)
			w.endState(never)
		}
	}
	return w.FST
}

// AddWeight makes every path heavier by w.
func AddWeight(f *FST, w Weight) *FST {
	final := slices.Clone(f.final)
	for s := range final {
		final[s] += w
	}
	return &FST{f.alphabet, f.first, f.arcs, final}
}

// Unweighted makes every path weigh nothing.
func Unweighted(f *FST) *FST {
	if !f.IsWeighted() {
		return f
	}
	return f.mapWeights(func(Weight) Weight { return 0 })
}

func (f *FST) mapWeights(change func(Weight) Weight) *FST {
	g := MapArcs(f, func(a Arc) (Arc, bool) { return Arc{a.In, a.Out, a.To, change(a.Weight)}, true })
	for s, w := range g.final {
		if w != never {
			g.final[s] = change(w)
		}
	}
	return g
}
