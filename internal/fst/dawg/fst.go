package dawg

import "veatu/internal/fst"

// Acceptor returns an unweighted acceptor of the words of a.
func (s *Store) Acceptor(a Set) *fst.FST { return s.Cyclic(a, Loop{Letter: -1}) }

// A Loop gives one letter a special meaning: wherever it occurs, the acceptor
// reads Symbol instead, at a cost, and goes on with a word of Then.
type Loop struct {
	Letter rune
	Symbol string
	Weight fst.Weight
	Then   Set
}

// Cyclic is like [Store.Acceptor] with a loop.
func (s *Store) Cyclic(a Set, loop Loop) *fst.FST {
	b := fst.NewBuilder()
	states, queue := make([]fst.State, s.Len()), []Set{a} // only a has the state 0
	symbols := map[rune]fst.Symbol{}
	for from := fst.State(0); int(from) < len(queue); from++ {
		if s.Final(queue[from]) {
			b.SetFinal(from, 0)
		}
		for _, arc := range s.Arcs(queue[from]) {
			name, weight := string(arc.Letter), fst.Weight(0)
			if arc.Letter == loop.Letter {
				name, weight, arc.To = loop.Symbol, loop.Weight, loop.Then
			}
			symbol, ok := symbols[arc.Letter]
			if arc.IsLink() {
				symbol = fst.Epsilon
			} else if !ok {
				symbol = b.Symbol(name)
				symbols[arc.Letter] = symbol
			}
			to := states[arc.To]
			if to == 0 && arc.To != a {
				to = b.AddState()
				states[arc.To], queue = to, append(queue, arc.To)
			}
			b.AddArc(from, fst.Arc{In: symbol, Out: symbol, To: to, Weight: weight})
		}
	}
	return b.Build()
}
