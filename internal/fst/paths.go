package fst

import (
	"iter"
	"slices"
)

// A Path is one way through a machine: the symbols of its two sides, without
// epsilons, and its weight.
type Path struct {
	In, Out []string
	Weight  Weight
}

// Paths yields the accepting paths of at most maxArcs arcs, not counting those
// that are empty on both sides. The same strings may come more than once. Flag
// diacritics are listed like any other symbol, and not obeyed.
func (f *FST) Paths(maxArcs int) iter.Seq[Path] {
	return func(yield func(Path) bool) {
		f := RemoveEpsilons(f)
		spell := func(side []string, s Symbol) []string {
			if s == Epsilon {
				return side
			}
			return append(side, f.alphabet[s])
		}
		var walk func(s State, p Path, left int) bool
		walk = func(s State, p Path, left int) bool {
			if w, ok := f.Final(s); ok && !yield(Path{slices.Clone(p.In), slices.Clone(p.Out), p.Weight + w}) {
				return false
			}
			for _, a := range f.Arcs(s) {
				if left > 0 && !walk(a.To, Path{spell(p.In, a.In), spell(p.Out, a.Out), p.Weight + a.Weight}, left-1) {
					return false
				}
			}
			return true
		}
		walk(0, Path{}, maxArcs)
	}
}
