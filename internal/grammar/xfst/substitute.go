package xfst

import (
	"slices"

	"veatu/internal/fst"
)

// rebuilt copies f into a builder, letting place add whatever stands for each
// arc. The symbols of f keep their numbers.
func rebuilt(f *fst.FST, place func(b *fst.Builder, from fst.State, a fst.Arc)) *fst.Builder {
	b := fst.NewBuilder()
	for _, name := range f.Alphabet() {
		b.Symbol(name)
	}
	for b.NumStates() < f.NumStates() {
		b.AddState()
	}
	for s := range fst.State(f.NumStates()) {
		if w, ok := f.Final(s); ok {
			b.SetFinal(s, w)
		}
		for _, a := range f.Arcs(s) {
			place(b, s, a)
		}
	}
	return b
}

// splice puts a copy of filler in place of each arc name:name, and forgets the
// name unless filler has it. The ? of f is not widened to the symbols of filler.
func (c calculus) splice(f *fst.FST, name string, filler *fst.FST) *fst.FST {
	if _, ok := f.Symbol(name); !ok {
		return f
	}
	_, keepName := filler.Symbol(name)
	filler = fst.Extend(fst.Reserve(filler, name), f.Alphabet()[fst.FirstOrdinary:]...)
	f = fst.Reserve(f, filler.Alphabet()[fst.FirstOrdinary:]...)
	target, _ := f.Symbol(name)
	entries := map[fst.State]fst.State{} // one copy for each state that the arcs lead to
	b := rebuilt(f, func(b *fst.Builder, from fst.State, a fst.Arc) {
		if a.In != target || a.Out != target {
			b.AddArc(from, a)
			return
		}
		if _, ok := entries[a.To]; !ok {
			c.roomFor("substitution", len(entries)+1, filler)
			entries[a.To] = embed(b, filler, a.To)
		}
		b.AddArc(from, fst.Arc{To: entries[a.To], Weight: a.Weight})
	})
	if keepName {
		return c.minimise(b.Build())
	}
	return c.minimise(fst.Forget(b.Build(), name))
}

// embed adds a copy of f, whose alphabet is that of b, that ends in exit. It
// returns the start of the copy.
func embed(b *fst.Builder, f *fst.FST, exit fst.State) fst.State {
	base := fst.State(b.NumStates())
	for s := range fst.State(f.NumStates()) {
		b.AddState()
		for _, a := range f.Arcs(s) {
			a.To += base
			b.AddArc(base+s, a)
		}
		if w, ok := f.Final(s); ok {
			b.AddArc(base+s, fst.Arc{To: exit, Weight: w})
		}
	}
	return base
}

// substituteSymbol replaces a symbol, on either side, by each of others.
func (c calculus) substituteSymbol(f *fst.FST, name string, others []string) *fst.FST {
	target, ok := f.Symbol(name)
	if !ok {
		return f
	}
	result := rebuilt(f, func(b *fst.Builder, from fst.State, a fst.Arc) {
		if a.In != target && a.Out != target {
			b.AddArc(from, a)
			return
		}
		for _, other := range others {
			changed := a
			if a.In == target {
				changed.In = b.Symbol(other)
			}
			if a.Out == target {
				changed.Out = b.Symbol(other)
			}
			b.AddArc(from, changed)
		}
	}).Build()
	if !slices.Contains(others, name) {
		result = fst.Forget(result, name)
	}
	return c.minimise(result)
}

// A label is the names on the two sides of an arc.
type label struct{ upper, lower string }

// substituteLabel replaces each arc with the label old by one for each of others.
func (c calculus) substituteLabel(f *fst.FST, old label, others []label) *fst.FST {
	return c.minimise(rebuilt(f, func(b *fst.Builder, from fst.State, a fst.Arc) {
		if (label{f.Name(a.In), f.Name(a.Out)}) != old {
			b.AddArc(from, a)
			return
		}
		for _, other := range others {
			a.In, a.Out = b.Symbol(other.upper), b.Symbol(other.lower)
			b.AddArc(from, a)
		}
	}).Build())
}

// oneSided reports whether the symbol stands opposite another on some arc.
func oneSided(f *fst.FST, name string) bool {
	target, ok := f.Symbol(name)
	for s := fst.State(0); ok && int(s) < f.NumStates(); s++ {
		if slices.ContainsFunc(f.Arcs(s), func(a fst.Arc) bool { return (a.In == target) != (a.Out == target) }) {
			return true
		}
	}
	return false
}

// twoSidedFlags gives each flag diacritic an arc of its own, with the flag on
// both sides. Of an arc's two symbols, the upper comes first.
func (c calculus) twoSidedFlags(f *fst.FST) *fst.FST {
	isFlag := make([]bool, len(f.Alphabet()))
	for s, name := range f.Alphabet() {
		_, isFlag[s] = fst.ParseFlag(name)
	}
	return c.minimise(rebuilt(f, func(b *fst.Builder, from fst.State, a fst.Arc) {
		if a.In != a.Out && (isFlag[a.In] || isFlag[a.Out]) {
			first := fst.Arc{In: a.In, To: b.AddState()}
			if isFlag[a.In] {
				first.Out = a.In
			}
			a.In = fst.Epsilon
			if isFlag[a.Out] {
				a.In = a.Out
			}
			b.AddArc(from, first)
			from = first.To
		}
		b.AddArc(from, a)
	}).Build())
}
