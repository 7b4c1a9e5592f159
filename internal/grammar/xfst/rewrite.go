package xfst

import (
	"slices"
	"strconv"
	"strings"

	"veatu/internal/fst"
)

// A fomaRule is one mapping of a replace rule, with its own arrow and contexts.
type fomaRule struct {
	change       *fst.FST // a match to its replacements
	upper, lower *fst.FST // the two sides as they are written; if one is empty, so is change
	arrow        string
	inserts      bool // written [..]: it applies once at each place
	contexts     []setting
	// Whether the contexts are read on the lower side.
	leftInResult, rightInResult bool
}

// A rewriter compiles replace rules as foma does, which differs from HFST where
// a match is empty or the arrows of parallel rules are mixed. It takes every way
// to change some matches, as a string of pairs with brackets round the changes,
// and removes the ways in which a rule finds a fault between one of its contexts
// (Hulden 2009).
type rewriter struct {
	calculus
	marks    []string
	letter   *fst.FST // ?, but no bracket
	opens    *fst.FST // the opening bracket of any rule
	brackets *fst.FST
	pair     *fst.FST // any one pair or bracket that may occur
	anything *fst.FST // pair*
}

func (c calculus) rewriteAsFoma(rules []fomaRule) *fst.FST {
	r := rewriter{calculus: c, marks: []string{closing}}
	var opens, matches []*fst.FST
	for i := range rules {
		r.marks = append(r.marks, opening+strconv.Itoa(i))
		opens = append(opens, fst.String(opening+strconv.Itoa(i)))
	}
	r.letter, r.opens = r.reserve(anySymbol()), c.union(opens...)
	r.brackets = c.union(r.opens, fst.String(closing))
	for i, rule := range rules {
		change := c.minus(r.reserve(rule.change), fst.String())
		matches = append(matches, c.concat(opens[i], change, fst.String(closing)))
	}
	all := c.star(append(slices.Clone(matches), r.letter)...)
	r.pair = c.pairsOf(all)
	r.anything = c.star(r.pair)
	for i, rule := range rules {
		all = r.obey(all, rule, opens[i], fst.Unweighted(matches[i]))
	}
	return c.minimise(withoutAuxiliaries(all))
}

func (r rewriter) reserve(f *fst.FST) *fst.FST { return fst.Reserve(f, r.marks...) }

// pairsOf accepts each label of f on its own.
func (c calculus) pairsOf(f *fst.FST) *fst.FST {
	b := fst.NewBuilder()
	for _, name := range f.Alphabet() {
		b.Symbol(name)
	}
	end := b.AddState()
	b.SetFinal(end, 0)
	for s := range fst.State(f.NumStates()) {
		for _, a := range f.Arcs(s) {
			b.AddArc(0, fst.Arc{In: a.In, Out: a.Out, To: end})
		}
	}
	return c.minimise(b.Build())
}

// spread accepts the strings of pairs that have a string of f on one side.
func (r rewriter) spread(f *fst.FST, lower bool) *fst.FST {
	f = r.ignore(r.reserve(f), r.brackets)
	if lower {
		return r.intersect(r.compose(r.anything, f), r.anything)
	}
	return r.intersect(r.compose(f, r.anything), r.anything)
}

// places returns the contexts of a rule as strings of pairs.
func (r rewriter) places(rule fomaRule) (places []setting) {
	for _, s := range rule.contexts {
		places = append(places, setting{r.spread(s.before, rule.leftInResult), r.spread(s.after, rule.rightInResult)})
	}
	if len(places) == 0 {
		return []setting{{r.anything, r.anything}}
	}
	return places
}

// obey removes from all the ways that break one rule.
func (r rewriter) obey(all *fst.FST, rule fomaRule, open, match *fst.FST) *fst.FST {
	places := r.places(rule)
	if len(rule.contexts) > 0 {
		var allowed []*fst.FST
		for _, p := range places {
			allowed = append(allowed, r.around(p.before, p.after))
		}
		all = r.minus(all, r.misplaced(match, r.anything, allowed))
	}
	if rule.inserts {
		gap := r.gap()
		all = r.minus(all, r.misplaced(match, r.anything, []*fst.FST{r.around(gap.before, gap.after)}))
	}
	for _, fault := range r.faults(rule, open) {
		for _, p := range places {
			all = r.minus(all, r.concat(r.intersect(p.before, fault.before), fault.centre, r.intersect(p.after, fault.after)))
		}
	}
	return all
}

// outside accepts the strings of pairs that do not end within a match.
func (r rewriter) outside() *fst.FST {
	return r.minus(r.anything, r.concat(r.anything, r.opens, r.inside()))
}

// inside accepts the strings of pairs without a bracket.
func (r rewriter) inside() *fst.FST { return r.star(r.minus(r.pair, r.brackets)) }

// gap is what stands round a place between two matches or letters, where no
// other insertion stands beside it.
func (r rewriter) gap() setting {
	insertion := r.concat(r.opens, r.intersect(r.inside(), r.spread(fst.String(), false)), fst.String(closing))
	return setting{r.minus(r.outside(), r.concat(r.anything, insertion)), r.minus(r.anything, r.concat(insertion, r.anything))}
}

// A fault is the strings of pairs that a rule forbids between its contexts, and
// what else must stand round them.
type fault struct{ before, centre, after *fst.FST }

// faults lists what the arrow of a rule forbids. open is its opening bracket.
func (r rewriter) faults(rule fomaRule, open *fst.FST) (faults []fault) {
	optional := strings.HasPrefix(rule.arrow, "(")
	if rule.inserts && !optional {
		gap := r.gap()
		return []fault{{gap.before, fst.String(), gap.after}}
	}
	letters, end := fst.Plus(r.letter), fst.String(closing)
	for _, lower := range sidesMatched(rule.arrow) {
		side := fst.Unweighted(rule.upper)
		if lower {
			side = fst.Unweighted(rule.lower)
		}
		if !optional {
			faults = append(faults, fault{r.outside(), r.intersect(r.reserve(r.minimise(side)), letters), r.anything})
		}
		if !strings.Contains(rule.arrow, "@") {
			continue
		}
		match := r.spread(side, lower)
		reading := r.minus(r.minus(r.pair, r.brackets), r.spread(fst.String(), lower)) // a pair with a symbol on that side
		faults = append(faults, fault{r.outside(), r.intersect(match, r.concat(letters, open, r.anything, reading)), r.anything})
		if strings.Contains(rule.arrow, "-") { // a longer match
			faults = append(faults, fault{r.anything, r.intersect(match, r.concat(open, r.inside(), end, r.anything, reading)), r.anything})
		} else { // a shorter one, after which the change reads on
			shorter := r.intersect(match, r.concat(open, r.minus(r.inside(), fst.String())))
			faults = append(faults, fault{r.anything, shorter, r.concat(r.inside(), reading, r.anything)})
		}
	}
	return faults
}

// sidesMatched tells where an arrow looks for matches: false stands for the
// upper side, and true for the lower.
func sidesMatched(arrow string) (lower []bool) {
	if strings.Contains(arrow, ">") {
		lower = append(lower, false)
	}
	if strings.Contains(arrow, "<") {
		lower = append(lower, true)
	}
	return lower
}
