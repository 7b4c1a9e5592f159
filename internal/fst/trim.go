package fst

import "slices"

// An inverse lists the arcs that enter each state.
type inverse[T any] struct {
	first   []int32
	entries []T
}

// invert records what describe says of each arc under the arc's target.
func invert[T any](f *FST, describe func(source State, a Arc) T) inverse[T] {
	v := inverse[T]{make([]int32, f.NumStates()+1), make([]T, f.NumArcs())}
	for _, a := range f.arcs {
		v.first[a.To]++
	}
	accumulate(v.first)
	for s := range f.states() {
		for _, a := range f.Arcs(s) {
			v.first[a.To]--
			v.entries[v.first[a.To]] = describe(s, a)
		}
	}
	return v
}

func (v inverse[T]) into(s State) []T { return v.entries[v.first[s]:v.first[s+1]] }

// reachable lists, breadth first, the states that can be reached from the
// start through allowed states. If allowed is nil, all are.
func (f *FST) reachable(allowed []bool) []State {
	seen := make([]bool, f.NumStates())
	seen[0] = true
	order := []State{0}
	for i := 0; i < len(order); i++ {
		for _, a := range f.Arcs(order[i]) {
			if !seen[a.To] && (allowed == nil || allowed[a.To]) {
				seen[a.To] = true
				order = append(order, a.To)
			}
		}
	}
	return order
}

// live marks the states from which a final state can be reached.
func (f *FST) live() []bool {
	sources := invert(f, func(s State, _ Arc) State { return s })
	live := make([]bool, f.NumStates())
	var stack []State
	for s := range f.states() {
		if f.final[s] != never {
			live[s] = true
			stack = append(stack, s)
		}
	}
	for len(stack) > 0 {
		last := len(stack) - 1
		s := stack[last]
		stack = stack[:last]
		for _, source := range sources.into(s) {
			if !live[source] {
				live[source] = true
				stack = append(stack, source)
			}
		}
	}
	return live
}

// Trim removes the states that lie on no accepting path.
func Trim(f *FST) *FST {
	live := f.live()
	order := f.reachable(live)
	if live[0] && len(order) == f.NumStates() {
		return f
	}
	renumbered := make([]State, f.NumStates())
	arcs := 0
	for n, s := range order {
		renumbered[s] = State(n)
		arcs += len(f.Arcs(s))
	}
	w := newWriter(f.alphabet, len(order), arcs)
	for _, s := range order {
		for _, a := range f.Arcs(s) {
			if live[a.To] {
				a.To = renumbered[a.To]
				w.add(a)
			}
		}
		w.endState(f.final[s])
	}
	return w.FST
}

// RemoveEpsilons returns a trimmed machine without arcs that are empty on
// both sides.
func RemoveEpsilons(f *FST) *FST {
	g, _ := f.withoutEpsilons(func(int) error { return nil })
	return g
}

// RemoveEpsilons is the function [RemoveEpsilons] within a limit. It adds no states, but may
// square the number of arcs.
func (l Limit) RemoveEpsilons(f *FST) (*FST, error) {
	return f.withoutEpsilons(func(arcs int) error { return l.Check("epsilon removal", 0, arcs) })
}

// withoutEpsilons gives each state the arcs of the states in its epsilon
// closure, for as long as check allows.
func (f *FST) withoutEpsilons(check func(arcs int) error) (*FST, error) {
	f = Trim(f)
	if !slices.ContainsFunc(f.arcs, Arc.isEpsilon) {
		return f, nil
	}
	w := newWriter(f.alphabet, f.NumStates(), f.NumArcs())
	closure := newRelaxation(f.NumStates())
	order, renumbered := []State{0}, slices.Repeat([]State{noState}, f.NumStates())
	renumbered[0] = 0
	for i := 0; i < len(order); i++ {
		closure.reset()
		closure.offer(order[i], 0, 0)
		for s := range closure.pending {
			for _, a := range f.Arcs(s) {
				if !a.isEpsilon() {
					break
				}
				closure.extend(s, a.To, a.Weight)
			}
		}
		final := never
		for _, s := range closure.reached {
			distance := closure.distance[s]
			final = min(final, distance+f.final[s])
			for _, a := range f.Arcs(s) {
				if a.isEpsilon() {
					continue
				}
				if renumbered[a.To] == noState {
					renumbered[a.To] = State(len(order))
					order = append(order, a.To)
				}
				w.add(Arc{a.In, a.Out, renumbered[a.To], distance + a.Weight})
			}
		}
		w.endState(final)
		if err := check(w.NumArcs()); err != nil {
			return nil, err
		}
	}
	return w.FST, nil
}
