package twolc

import (
	"slices"
)

// A constraint is one half of one case of a rule. Each forbids a filler in some
// places (Yli-Jyrä and Koskenniemi 2004, "Compiling contextual restrictions on
// strings into finite-state automata"). With K = ⋃ ?* L ◇ R ?*:
//
//	a:b =>    forbids  a:b        in  ?* ◇ ?* - K
//	a:b <=    forbids  a:? - a:b  in  K
//	a:b /<=   forbids  a:b        in  K
//
// For an insertion 0:b <=, the filler also holds the empty string.
type constraint struct {
	rules   []*rule // more than one if contexts were joined
	arrow   string  // "=>", "<=" or "/<="
	pair    int     // the centre, or -1 if it is an expression
	centre  *expr
	context *expr

	// Set by compile.
	skipped        []int // the diacritics that it does not see
	filler, places table // these have the class ◇
	allowed        table
}

// constraints splits the rules into constraints. Those of => with the same
// centre become one, which allows the centre in the contexts of each.
func (r *resolver) constraints(rules []*rule) (list []*constraint) {
	restricting := map[int]*constraint{}
	add := func(ru *rule, pair int, centre, context *expr) {
		for _, arrow := range halves(ru.arrow) {
			c := &constraint{rules: []*rule{ru}, arrow: arrow, pair: pair, centre: centre, context: context}
			if arrow == "=>" && pair >= 0 {
				if first := restricting[pair]; first != nil {
					first.context.args = append(first.context.args, context)
					if !slices.Contains(first.rules, ru) {
						first.rules = append(first.rules, ru)
					}
					continue
				}
				c.context, restricting[pair] = node(opUnion, context), c
			}
			list = append(list, c)
		}
	}
	for _, ru := range rules {
		for _, b := range r.cases[ru] {
			context := r.contexts(ru.contexts, b)
			if len(ru.except) > 0 {
				context = node(opMinus, context, r.contexts(ru.except, b))
			}
			for _, s := range ru.centres {
				centre := r.expr(s, b)
				if ru.regular {
					add(ru, -1, centre, context)
					continue
				}
				if centre.op != opPair || centre.any {
					fail(r.src, s.span, "the centre must be a pair of symbols or sets; an expression stands in <[ ]>")
				}
				for _, p := range centre.pairs {
					if p != edgePair {
						add(ru, p, oneOf(p), context)
					}
				}
			}
		}
	}
	r.hideDiacritics(list)
	return list
}

func halves(arrow string) []string {
	if arrow == "<=>" {
		return []string{"=>", "<="}
	}
	return []string{arrow}
}

// hideDiacritics makes each rule skip the diacritics that it does not name.
func (r *resolver) hideDiacritics(list []*constraint) {
	if len(r.diacritic) == 0 {
		return
	}
	type mention struct {
		rule *rule
		pair int
	}
	named := map[mention]bool{}
	for _, c := range list {
		node(opConcat, c.centre, c.context).walk(map[*expr]bool{}, func(e *expr) {
			for _, p := range e.pairs {
				if r.isDiacritic(p) {
					named[mention{c.rules[0], p}] = true
				}
			}
		})
	}
	for p := range r.pairs {
		for _, c := range list {
			if r.isDiacritic(p) && !named[mention{c.rules[0], p}] {
				c.skipped = append(c.skipped, p)
			}
		}
	}
}

// compile makes the automata of c, and reports whether they fit in limit.
func (c *constraint) compile(a *alphabet, limit int) (ok bool) {
	defer func() {
		if r := recover(); r != nil && r != (tooLarge{}) {
			panic(r)
		}
	}()
	classes := newPartition(len(a.pairs))
	classes.split(c.skipped)
	node(opConcat, c.centre, c.context).walk(map[*expr]bool{}, func(e *expr) {
		if len(e.pairs) > 0 {
			classes.split(e.pairs)
		}
	})
	for p := range a.pairs {
		if c.arrow == "<=" && (c.pair < 0 || c.pair == p) {
			classes.split(a.byUpper[a.pairs[p].upper])
		}
	}

	calc := newCalculus(classes, limit)
	filler, places := calc.compile(c.centre), calc.compile(c.context)
	switch c.arrow {
	case "<=":
		filler = calc.fold(onlyFirst, calc.widen(a, filler), filler)
	case "=>":
		places = calc.fold(onlyFirst, calc.compile(node(opHole, anyString(), anyString())), places)
	}
	c.filler, c.places = table{classes, filler}, table{classes, places}
	allowed := calc.forbid(filler, places)
	if len(c.skipped) > 0 {
		allowed = skipping(allowed, classes.class[c.skipped[0]])
	}
	c.allowed = table{classes, allowed}
	return true
}

// skipping makes d stay where it is on reading class.
func skipping(d *dfa, class int32) *dfa {
	for s := range int32(d.states()) {
		d.row(s)[class] = s
	}
	return d
}

// widen returns the pair strings that spell a string of centre on their lexical
// side, with any of its insertions left out. No class may mix lexical symbols
// that centre reads.
func (c *calculus) widen(a *alphabet, centre *dfa) *dfa {
	n := newNFA(c.classes + 1)
	base := c.embed(n, centre, nfaStart, nfaFinal)
	dead := centre.dead()
	for s := range int32(centre.states()) {
		var arcs []nfaArc
		for p, class := range c.class {
			to := centre.row(s)[class]
			if to == dead {
				continue
			}
			upper := a.pairs[p].upper
			if upper == zero {
				n.link(base+s, base+to)
			}
			for _, rival := range a.byUpper[upper] {
				if arc := (nfaArc{c.class[rival], base + to}); !slices.Contains(arcs, arc) {
					arcs = append(arcs, arc)
				}
			}
		}
		n.states[base+s].arcs = arcs
	}
	return c.determinise(n)
}
