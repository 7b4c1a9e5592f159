package fst

// Unfold copies f while it keeps a memory along each path, so a state is split
// by the memories with which it is reached. step changes an arc and the memory,
// and may add symbols to the builder, in which those of f keep their numbers.
// end, unless it is nil, gives what a memory adds to a final weight.
func Unfold[M comparable](f *FST, start M, step func(*Builder, M, Arc) (M, Arc), end func(M) Weight) *FST {
	type place struct {
		state  State
		memory M
	}
	b := NewBuilder()
	for _, name := range f.Alphabet() {
		b.Symbol(name)
	}
	places := []place{{0, start}}
	numbers := map[place]State{places[0]: 0}
	for from := State(0); int(from) < len(places); from++ {
		here := places[from]
		if w, ok := f.Final(here.state); ok {
			if end != nil {
				w += end(here.memory)
			}
			b.SetFinal(from, w)
		}
		for _, a := range f.Arcs(here.state) {
			memory, a := step(b, here.memory, a)
			next := place{a.To, memory}
			if _, seen := numbers[next]; !seen {
				numbers[next], places = b.AddState(), append(places, next)
			}
			a.To = numbers[next]
			b.AddArc(from, a)
		}
	}
	return b.Build()
}
