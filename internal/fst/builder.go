package fst

import (
	"maps"
	"slices"
)

// A Builder collects states and arcs in any order. Its symbols are its own:
// [Builder.Build] renumbers them.
type Builder struct {
	symbols map[string]Symbol
	sources []State // parallel to arcs
	arcs    []Arc
	final   []Weight
}

// NewBuilder returns a builder that holds the start state, 0.
func NewBuilder() *Builder {
	return &Builder{
		symbols: map[string]Symbol{EpsilonName: Epsilon, UnknownName: Unknown, IdentityName: Identity},
		final:   []Weight{never},
	}
}

// Symbol returns the symbol with the given name, adding it to the alphabet if
// it is new. The empty name is [Epsilon]. Adding a machine's alphabet in order
// to a new builder gives each symbol the number that it has in that machine.
func (b *Builder) Symbol(name string) Symbol {
	s, ok := b.symbols[name]
	if !ok && name != "" {
		s = Symbol(len(b.symbols))
		b.symbols[name] = s
	}
	return s
}

// AddState adds a state that is not final.
func (b *Builder) AddState() State {
	b.final = append(b.final, never)
	return State(len(b.final) - 1)
}

// NumStates returns the number of states so far.
func (b *Builder) NumStates() int { return len(b.final) }

// AddArc adds an arc. Both of its states must exist by the time of Build.
// [Identity] on one side only is taken as [Unknown].
func (b *Builder) AddArc(from State, a Arc) {
	b.sources = append(b.sources, from)
	b.arcs = append(b.arcs, a)
}

// SetFinal lets a path end in s at the cost w.
func (b *Builder) SetFinal(s State, w Weight) { b.final[s] = w }

// Embed adds a copy of f as a way from one state to another. Its symbols are
// matched by name; its arcs for unknown symbols are copied as they are.
func (b *Builder) Embed(f *FST, from, to State) {
	symbols := make([]Symbol, len(f.alphabet))
	for s, name := range f.alphabet {
		symbols[s] = b.Symbol(name)
	}
	offset := State(b.NumStates())
	b.AddArc(from, Arc{To: offset})
	for s := range f.states() {
		copied := b.AddState()
		for _, a := range f.Arcs(s) {
			b.AddArc(copied, Arc{symbols[a.In], symbols[a.Out], offset + a.To, a.Weight})
		}
		if w, ok := f.Final(s); ok {
			b.AddArc(copied, Arc{To: to, Weight: w})
		}
	}
}

// Alphabet returns the alphabet that the machine would have if it were built now.
func (b *Builder) Alphabet() []string { return newAlphabet(slices.Collect(maps.Keys(b.symbols))) }

// Build returns the machine, whose states keep their numbers. The builder
// remains usable.
func (b *Builder) Build() *FST {
	alphabet := b.Alphabet()
	renumbered := make([]Symbol, len(alphabet))
	for s, name := range alphabet {
		renumbered[b.symbols[name]] = Symbol(s)
	}
	first, order := groupBy(len(b.final), len(b.arcs), func(i int) int32 { return int32(b.sources[i]) })
	w := newWriter(alphabet, len(b.final), len(b.arcs))
	for s, final := range b.final {
		for _, i := range order[first[s]:first[s+1]] {
			a := b.arcs[i]
			a.In, a.Out = renumbered[a.In], renumbered[a.Out]
			w.add(repaired(a))
		}
		w.endState(final)
	}
	return w.FST
}

// repaired turns an Identity that has lost its partner into Unknown.
func repaired(a Arc) Arc {
	if a.In == Identity && a.Out != Identity {
		a.In = Unknown
	} else if a.Out == Identity && a.In != Identity {
		a.Out = Unknown
	}
	return a
}

// groupBy sorts the numbers below n by a key below keys, stably and in linear
// time. Those with key k are order[first[k]:first[k+1]].
func groupBy(keys, n int, key func(int) int32) (first, order []int32) {
	first = make([]int32, keys+1)
	for i := range n {
		first[key(i)]++
	}
	accumulate(first)
	order = make([]int32, n)
	for i := n - 1; i >= 0; i-- {
		k := key(i)
		first[k]--
		order[first[k]] = int32(i)
	}
	return first, order
}

// accumulate replaces counts by their running totals.
func accumulate(counts []int32) {
	for i := 1; i < len(counts); i++ {
		counts[i] += counts[i-1]
	}
}

// A writer lays out a machine whose states come in order, each with all its
// arcs. It needs no memory beyond the result.
type writer struct{ *FST }

// newWriter starts a machine with room for the given numbers of states and arcs.
func newWriter(alphabet []string, states, arcs int) writer {
	return writer{&FST{
		alphabet: alphabet,
		first:    make([]int32, 1, states+1),
		arcs:     make([]Arc, 0, arcs),
		final:    make([]Weight, 0, states),
	}}
}

// add gives the current state an arc. The room doubles: the small steps by
// which append grows a large slice leave four times its size in dead copies.
func (w writer) add(a Arc) {
	if len(w.arcs) == cap(w.arcs) {
		w.arcs = append(make([]Arc, 0, 2*len(w.arcs)+8), w.arcs...)
	}
	w.arcs = append(w.arcs, a)
}

// endState completes the current state and begins the next.
func (w writer) endState(final Weight) {
	start := int(w.first[len(w.final)])
	if arcs := w.arcs[start:]; len(arcs) > 1 {
		slices.SortFunc(arcs, compareArcs)
		w.arcs = w.arcs[:start+len(slices.Compact(arcs))]
	}
	w.first = append(w.first, int32(len(w.arcs)))
	w.final = append(w.final, final)
}

// Empty returns the machine that accepts nothing.
func Empty() *FST { return NewBuilder().Build() }

// String returns the acceptor of one string of symbols. With no arguments that
// is the empty string; String([IdentityName]) is any one symbol.
func String(names ...string) *FST {
	b := NewBuilder()
	var last State
	for _, name := range names {
		s, next := b.Symbol(name), b.AddState()
		b.AddArc(last, Arc{In: s, Out: s, To: next})
		last = next
	}
	b.SetFinal(last, 0)
	return b.Build()
}

// Pair returns the machine of the single arc in:out.
func Pair(in, out string) *FST {
	b := NewBuilder()
	end := b.AddState()
	b.AddArc(0, Arc{In: b.Symbol(in), Out: b.Symbol(out), To: end})
	b.SetFinal(end, 0)
	return b.Build()
}
