package twolc

import (
	"fmt"
	"slices"
	"strings"
)

// reportImpossible warns of a rule that fails at the very edge of every word.
func (g *Grammar) reportImpossible(r *resolver) {
	for _, c := range g.constraints {
		if name := c.rules[0].name; c.allowed.step(0, edgePair) == c.allowed.dead() {
			r.warn(name.span, fmt.Sprint("never", name.start),
				"the rule %q allows no word at all; an insertion needs a symbol of the word on each side, or .#. on one", name.text)
		}
	}
}

// reportJoins warns of each rule that shares a restricted centre with an
// earlier one, since neither then means what it says.
func (g *Grammar) reportJoins(r *resolver) {
	for _, c := range g.constraints {
		for _, later := range c.rules[1:] {
			r.warn(later.name.span, fmt.Sprint("=>", later.name.start),
				"=> conflict with %s over %s; it is allowed in the contexts of both", g.cite(c.rules[0]), g.pairs[c.pair])
		}
	}
}

func (g *Grammar) cite(r *rule) string {
	return fmt.Sprintf("%q (line %d)", r.name.text, g.line(r))
}

func (g *Grammar) line(r *rule) int { return strings.Count(g.src.Text[:r.name.start], "\n") + 1 }

// settleCoercions finds <= constraints that demand different things of one
// lexical symbol in the same place. With resolve, the more general of two
// yields to the other. What remains is a warning: such a word has no surface.
func (g *Grammar) settleCoercions(r *resolver, resolve bool) {
	earlier := map[string][]*constraint{}
	for _, c := range g.constraints {
		if c.arrow != "<=" || c.pair < 0 {
			continue
		}
		upper := g.pairs[c.pair].upper
		for _, e := range earlier[upper] {
			key := fmt.Sprint("<=", e.rules[0].name.start, c.rules[0].name.start)
			if e.pair == c.pair || !resolve && r.warned[key] {
				continue
			}
			example, clash := g.findPlace(e, c, both)
			if !clash || resolve && (g.yield(e, c) || g.yield(c, e)) {
				continue
			}
			r.warn(c.rules[0].name.span, key, "<= conflict with %s: %s and %s are both required in %s",
				g.cite(e.rules[0]), g.pairs[e.pair], g.pairs[c.pair], example)
		}
		earlier[upper] = append(earlier[upper], c)
	}
}

// yield takes the places of special out of general, if it has them all.
func (g *Grammar) yield(general, special *constraint) bool {
	if _, outside := g.findPlace(special, general, onlyFirst); outside {
		return false
	}
	general.context = node(opMinus, general.context, special.context)
	if !general.compile(g.alphabet, g.ruleLimit()) {
		g.failTooLarge(general)
	}
	return true
}

// findPlace returns a shortest place within one word of which accept is true,
// given whether the place is among those of a and of b.
func (g *Grammar) findPlace(a, b *constraint, accept func(a, b bool) bool) (string, bool) {
	inner := newPartition(len(g.pairs))
	inner.split([]int{edgePair})
	inner, _ = inner.meet(a.places.partition)
	_, samples := inner.meet(b.places.partition)
	samples = slices.DeleteFunc(samples, func(p int) bool {
		return p == edgePair || slices.Contains(a.skipped, p) || slices.Contains(b.skipped, p)
	})
	const hole = -1
	samples = append(samples, hole)
	step := func(t table, state int32, p int) int32 {
		if p == hole {
			return t.row(state)[t.classes]
		}
		return t.step(state, p)
	}

	type origin struct{ state, pair int }
	origins := []origin{{}}
	var states interner
	states.intern([]int32{a.places.step(0, edgePair), b.places.step(0, edgePair)})
	deadA, deadB := a.places.dead(), b.places.dead()
	for s := 0; s < states.len(); s++ {
		if s > g.ruleLimit() {
			g.failTooLarge(b)
		}
		at := states.get(int32(s))
		if at[0] == deadA || at[1] == deadB && !accept(true, false) {
			continue
		}
		if accept(a.places.final[a.places.step(at[0], edgePair)], b.places.final[b.places.step(at[1], edgePair)]) {
			var words []string
			for ; s != 0; s = origins[s].state {
				if p := origins[s].pair; p == hole {
					words = append(words, "_")
				} else {
					words = append(words, g.pairs[p].String())
				}
			}
			slices.Reverse(words)
			return strings.Join(words, " "), true
		}
		for _, p := range samples {
			if int(states.intern([]int32{step(a.places, at[0], p), step(b.places, at[1], p)})) == len(origins) {
				origins = append(origins, origin{s, p})
			}
		}
	}
	return "", false
}
