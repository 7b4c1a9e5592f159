package xfst

import (
	"slices"
	"strconv"
	"strings"

	"veatu/internal/fst"
)

// Auxiliary symbols. Their names begin with a byte that is not UTF-8, so that no
// source can spell them.
const (
	auxiliary = "\xff"
	hole      = auxiliary + "_" // ◇, the place of a match in its context
	opening   = auxiliary + "<" // followed by the number of the rule
	closing   = auxiliary + ">"
	missed    = auxiliary + "(" // opens a match that is left unchanged
)

// A rewrite is a compiled [rule].
type rewrite struct {
	change   *fst.FST // a match to its replacements
	contexts []setting
	// Whether the contexts are read in the result rather than in the input.
	leftInResult, rightInResult bool
}

// A setting is a compiled [context]: all that may stand before a match, from the
// start of the word, and all that may follow it.
type setting struct{ before, after *fst.FST }

// setting extends a context to the ends of the word, and consumes its .#. there.
func (c calculus) setting(left, right *fst.FST) setting {
	reach := func(side *fst.FST) *fst.FST {
		if _, ok := side.Symbol(boundary); !ok {
			return c.concat(c.anyString(), side)
		}
		strip := fst.Concat(fst.Pair(boundary, fst.EpsilonName), fst.Reserve(c.anyString(), boundary))
		return fst.Forget(fst.Lower(c.compose(fst.Concat(c.anyString(), side), strip)), boundary)
	}
	return setting{c.minimise(reach(left)), c.minimise(fst.Reverse(reach(fst.Reverse(right))))}
}

// restrict is A => L _ R, ..., after Yli-Jyrä and Koskenniemi (2004):
//
//	~[ [?* ◇ ?* - ⋃ ?* L ◇ R ?*] with A for ◇ ]
func (c calculus) restrict(centre *fst.FST, contexts []setting) *fst.FST {
	var allowed []*fst.FST
	for _, s := range contexts {
		allowed = append(allowed, c.around(s.before, s.after))
	}
	return c.minus(c.anyString(), c.misplaced(centre, c.anyString(), allowed))
}

func (c calculus) around(before, after *fst.FST) *fst.FST {
	return c.concat(fst.Reserve(before, hole), fst.String(hole), fst.Reserve(after, hole))
}

// misplaced accepts centre, between paths of universe, in a place not allowed.
func (c calculus) misplaced(centre, universe *fst.FST, allowed []*fst.FST) *fst.FST {
	places := c.around(universe, universe)
	for _, a := range allowed {
		places = c.minus(places, a)
	}
	return c.splice(fst.Extend(places, centre.Alphabet()[fst.FirstOrdinary:]...), hole, centre)
}

// A replacer compiles one replace rule by preference relations (Yli-Jyrä 2008,
// "Transducers from parallel replace rules and modes with generalized lenient
// composition"). It brackets matches in every way that the contexts allow, and
// then drops each bracketing of an input to which the arrow prefers another.
type replacer struct {
	calculus
	marks  []string // every bracket
	letter *fst.FST // ?, but no bracket
}

// replace compiles parallel rules with one of the arrows that point right.
func (c calculus) replace(arrow string, rules []rewrite) *fst.FST {
	r := replacer{calculus: c, marks: []string{opening, closing, missed}}
	for i := range rules {
		r.marks = append(r.marks, opening+strconv.Itoa(i), missed+strconv.Itoa(i))
	}
	r.letter = r.reserve(anySymbol())

	marked := fst.Rename(r.bracketed(rules, arrow == "->"), func(name string) string {
		if strings.HasPrefix(name, auxiliary) {
			return strings.TrimRight(name, decimals)
		}
		return name
	})
	r.marks = r.marks[:3]
	r.letter = r.reserve(anySymbol())

	inputs := c.minimise(fst.Upper(fst.Unweighted(marked)))
	empty := fst.Concat(fst.Union(fst.String(opening), fst.String(missed)), fst.String(closing))
	inputs = c.minus(inputs, c.contains(fst.Concat(empty, empty)))
	for _, preference := range r.preferences(arrow) {
		inputs = c.minus(inputs, c.minimise(fst.Lower(must(c.limit.Compose(inputs, c.minimise(preference))))))
	}
	inputs = fst.Reserve(fst.Forget(inputs, missed), missed)
	return c.minimise(withoutAuxiliaries(c.compose(inputs, marked)))
}

func withoutAuxiliaries(f *fst.FST) *fst.FST {
	return fst.Rename(f, func(name string) string {
		if strings.HasPrefix(name, auxiliary) {
			return fst.EpsilonName
		}
		return name
	})
}

func (r replacer) reserve(f *fst.FST) *fst.FST { return fst.Reserve(f, r.marks...) }

// bracketed replaces any matches that stand in their contexts, and leaves
// brackets round them on both sides.
//
// Where a context is read in the result, replacing one match may spoil the
// context of another. An obligatory rule then also brackets matches that it
// leaves alone, as evidence against the bracketings that lack them.
func (r replacer) bracketed(rules []rewrite, obligatory bool) *fst.FST {
	seesResult := slices.ContainsFunc(rules, func(w rewrite) bool { return w.leftInResult || w.rightInResult })
	matches := make([]*fst.FST, len(rules))
	for i, w := range rules {
		change := r.reserve(w.change)
		matches[i] = r.concat(fst.String(opening+strconv.Itoa(i)), change, fst.String(closing))
		if seesResult && obligatory {
			unchanged := fst.Concat(fst.String(missed+strconv.Itoa(i)), fst.Upper(change), fst.String(closing))
			matches[i] = r.union(matches[i], unchanged)
		}
	}
	all := r.star(append(matches, r.letter)...)

	// Contexts are checked on the input alone if they can be, and otherwise on
	// strings of pairs.
	view := func(f *fst.FST) *fst.FST { return r.minimise(fst.Upper(fst.Unweighted(f))) }
	universe := r.anyString()
	if seesResult {
		view = func(f *fst.FST) *fst.FST { return r.minimise(fst.Unweighted(f)) }
		universe = view(all)
	}
	brackets := r.brackets()
	spread := func(side *fst.FST, inResult bool) *fst.FST {
		side = r.ignore(r.reserve(side), brackets)
		switch {
		case inResult:
			return r.compose(universe, side)
		case seesResult:
			return r.compose(side, universe)
		}
		return side
	}
	valid := view(all)
	for i, w := range rules {
		var allowed []*fst.FST
		for _, s := range w.contexts {
			allowed = append(allowed, r.around(spread(s.before, w.leftInResult), spread(s.after, w.rightInResult)))
		}
		if len(allowed) > 0 {
			valid = r.minus(valid, r.misplaced(view(matches[i]), universe, allowed))
		}
	}
	if seesResult {
		return r.intersect(all, valid)
	}
	return r.compose(valid, all)
}

func (r replacer) brackets() *fst.FST {
	var each []*fst.FST
	for _, m := range r.marks {
		each = append(each, fst.String(m))
	}
	return r.union(each...)
}

// preferences returns the relations, from a better bracketing to a worse one,
// that an arrow applies in turn.
func (r replacer) preferences(arrow string) []*fst.FST {
	switch arrow {
	case "->": // more matches:  ?* [ <:0 ?* >:0 ?* ]+
		same := r.star(r.letter, fst.String(opening), fst.String(closing))
		extra := fst.Concat(fst.Union(drop(opening), drop(missed)), fst.Star(r.letter), drop(closing), same)
		return []*fst.FST{fst.Concat(same, fst.Plus(extra))}
	case "@->", "@>":
		return r.directed(opening, closing, arrow == "@->")
	case "->@", ">@":
		mirrored := r.directed(closing, opening, arrow == "->@")
		for i, f := range mirrored {
			mirrored[i] = fst.Reverse(f)
		}
		return mirrored
	}
	return nil
}

func drop(name string) *fst.FST { return fst.Pair(name, fst.EpsilonName) }

// directed prefers, at the first point where two bracketings differ, the one that
// begins a match; and then the one whose match is the longer, or the shorter.
func (r replacer) directed(begin, end string, longest bool) []*fst.FST {
	same := r.anyString()
	dropped := r.star(drop(begin), drop(end))
	rest := r.concat(r.letter, r.star(r.letter, dropped, fst.Invert(dropped)))
	earlier := fst.Concat(same, drop(begin), fst.Union(fst.Concat(dropped, rest), drop(end)))
	endsSooner := fst.Concat(drop(end), dropped)
	if longest {
		endsSooner = fst.Invert(endsSooner)
	}
	return []*fst.FST{earlier, fst.Concat(same, fst.String(begin), fst.Plus(r.letter), endsSooner, rest)}
}
