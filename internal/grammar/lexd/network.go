package lexd

import "veatu/internal/fst"

// A network is a machine under construction, with one final state. It fails at
// its place in the source when it outgrows the limit.
type network struct {
	*fst.Builder
	end   fst.State
	exit  fst.State // where the current line of a pattern ends
	limit fst.Limit
	place span
	arcs  int
}

func newNetwork(limit fst.Limit, place span) *network {
	n := &network{Builder: fst.NewBuilder(), limit: limit, place: place}
	n.end = n.AddState()
	n.SetFinal(n.end, 0)
	return n
}

func (n *network) must(err error) {
	if err != nil {
		n.place.fail("this is too large: %v", err)
	}
}

func (n *network) grow(arcs int) {
	n.arcs += arcs
	n.must(n.limit.Check("spelling out the entries", n.NumStates(), n.arcs))
}

func (n *network) minimal() *fst.FST {
	f, err := n.limit.Minimise(n.Build())
	n.must(err)
	return f
}

func (n *network) link(from, to fst.State) { n.spell(from, to, nil, nil) }

// spell adds a path. The sides are paired from the left, and the shorter is
// padded with epsilon.
func (n *network) spell(from, to fst.State, upper, lower []string) {
	length := max(len(upper), len(lower), 1)
	for i := range length {
		a := fst.Arc{In: n.symbolAt(upper, i), Out: n.symbolAt(lower, i), To: to}
		if i < length-1 {
			a.To = n.AddState()
		}
		n.AddArc(from, a)
		from = a.To
	}
	n.grow(length)
}

// before returns a state from which the tags, on the upper side, lead to another.
func (n *network) before(to fst.State, tags []string) fst.State {
	if len(tags) == 0 {
		return to
	}
	from := n.AddState()
	n.spell(from, to, tags, nil)
	return from
}

func (n *network) symbolAt(side []string, i int) fst.Symbol {
	if i >= len(side) {
		return fst.Epsilon
	}
	return n.Symbol(side[i])
}

func (n *network) embed(from, to fst.State, f *fst.FST) {
	n.Embed(f, from, to)
	n.grow(f.NumArcs())
}

// quantified lets fill join two new states, and then obeys the quantifier that
// it returns. The result is the state in which the whole ends. No loop passes
// through that or through from, so other paths may share them.
func (n *network) quantified(from fst.State, fill func(first, last fst.State) byte) fst.State {
	first, last, to := n.AddState(), n.AddState(), n.AddState()
	n.link(from, first)
	n.link(last, to)
	quantifier := fill(first, last)
	if quantifier == '?' || quantifier == '*' {
		n.link(from, to)
	}
	if quantifier == '+' || quantifier == '*' {
		n.link(last, first)
	}
	return to
}
