package twolc

import (
	"errors"
	"fmt"

	"veatu/internal/fst"
)

// edgeName marks both ends of a word while the rules read it.
const edgeName = "@#@"

// mergeLimit is the most states of an automaton made by intersecting rules in
// advance. Composition pays for each automaton at each step, so fewer are
// better, but intersections grow exponentially.
const mergeLimit = 400

// Apply composes the lower side of a lexicon with the intersection of the
// rules. Flag diacritics pass the rules unseen unless the grammar declares
// them. The result is not minimised.
func (g *Grammar) Apply(lexicon *fst.FST) (*fst.FST, error) {
	var rules []*fst.FST
	bundles := g.merged()
	for _, b := range bundles {
		if err := g.limit.Check("spelling out the pairs", 0, b.states()*len(g.pairs)); err != nil {
			return nil, g.blame(b, err)
		}
		rules = append(rules, g.transducer(b.table))
	}
	boundary := fst.Pair(fst.EpsilonName, edgeName)
	words := fst.Concat(boundary, fst.Reserve(lexicon, edgeName), boundary)
	result, err := g.limit.ComposeIntersect(words, rules)
	if tooLarge, ok := errors.AsType[*fst.LimitError](err); ok {
		return nil, g.blame(bundles[tooLarge.Rule], err)
	} else if err != nil {
		return nil, err
	}
	return fst.Forget(result, edgeName), nil
}

// blame places an error of size at the largest rule of b.
func (g *Grammar) blame(b bundle, err error) error {
	if b.largest == nil {
		return fmt.Errorf("%s: applying the rules: %w", g.src.Name, err)
	}
	name := b.largest.rules[0].name
	return g.src.Errorf(name.start, name.end-name.start,
		"%v, and the rule %q adds most to it; simplify its contexts or raise the limit", err, name.text)
}

// A bundle is the intersection of some constraints.
type bundle struct {
	table
	largest *constraint // nil if there are none
}

func larger(c, d *constraint) *constraint {
	if c == nil || d != nil && d.allowed.states() > c.allowed.states() {
		return d
	}
	return c
}

// merged intersects neighbouring constraints, two by two, while that is cheap.
// Neighbours are mostly cases of one rule, with contexts in common.
func (g *Grammar) merged() (done []bundle) {
	everything := table{newPartition(len(g.pairs)), &dfa{1, []int32{0}, []bool{true}}}
	open := []bundle{{table: everything}}
	for _, c := range g.constraints {
		open = append(open, bundle{c.allowed, c})
	}
	for len(open) > 1 {
		var next []bundle
		for ; len(open) > 1; open = open[2:] {
			small, large := open[0], open[1]
			if small.states() > large.states() {
				small, large = large, small
			}
			if t, ok := small.intersect(large.table, mergeLimit); ok {
				next = append(next, bundle{t, larger(small.largest, large.largest)})
			} else {
				next, done = append(next, small), append(done, large)
			}
		}
		open = append(next, open...)
	}
	return append(done, open...)
}

// transducer spells out the classes of t as pairs of symbols.
func (g *Grammar) transducer(t table) *fst.FST {
	b := fst.NewBuilder()
	symbol := func(name string) fst.Symbol {
		if name == zero {
			return fst.Epsilon
		}
		return b.Symbol(name)
	}
	arcs := make([]fst.Arc, len(g.pairs))
	for i, p := range g.pairs {
		switch i {
		case otherPair:
			arcs[i] = fst.Arc{In: fst.Identity, Out: fst.Identity}
		case edgePair:
			arcs[i] = fst.Arc{In: symbol(edgeName)}
		default:
			arcs[i] = fst.Arc{In: symbol(p.upper), Out: symbol(p.lower)}
		}
	}
	for b.NumStates() < t.states() {
		b.AddState()
	}
	dead := t.dead()
	for s := range int32(t.states()) {
		if t.final[s] {
			b.SetFinal(fst.State(s), 0)
		}
		for p, a := range arcs {
			if to := t.step(s, p); to != dead {
				a.To = fst.State(to)
				b.AddArc(fst.State(s), a)
			}
		}
	}
	return b.Build()
}
