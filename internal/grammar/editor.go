package grammar

import "veatu/internal/fst"

// An editor copies a machine with changes to its arcs. The copy begins with
// the same alphabet, states and final weights, under the same numbers.
type editor struct {
	*fst.Builder
	from *fst.FST
}

func newEditor(f *fst.FST) editor {
	b := fst.NewBuilder()
	for _, name := range f.Alphabet() {
		b.Symbol(name)
	}
	for s := range fst.State(f.NumStates()) {
		if s > 0 {
			b.AddState()
		}
		if w, ok := f.Final(s); ok {
			b.SetFinal(s, w)
		}
	}
	return editor{b, f}
}

// each calls add for every arc of the original and returns what was built.
func (e editor) each(add func(from fst.State, a fst.Arc)) *fst.FST {
	for s := range fst.State(e.from.NumStates()) {
		for _, a := range e.from.Arcs(s) {
			add(s, a)
		}
	}
	return e.Build()
}

// addChain adds arcs in a row, from the given state to the last arc's target.
func (e editor) addChain(from fst.State, arcs ...fst.Arc) {
	for i, a := range arcs {
		if i < len(arcs)-1 {
			a.To = e.AddState()
		}
		e.AddArc(from, a)
		from = a.To
	}
}
