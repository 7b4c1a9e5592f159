package xfst

import (
	"slices"

	"veatu/internal/fst"
)

// A calculus is the operations of package fst under a size limit. They panic
// with an *fst.LimitError, so that constructions can be written as formulas;
// [compiler.blame] turns that into a message.
type calculus struct {
	limit fst.Limit
	foma  bool // the dialect
}

func must(f *fst.FST, err error) *fst.FST {
	if err != nil {
		panic(err)
	}
	return f
}

// Unless a limit is given, determinising a machine may make growthFloor states,
// or growthFactor times its own. A runaway expression starts from a small
// machine, and so is stopped long before it fills the default's gigabytes.
const (
	growthFloor  = 1_000_000
	growthFactor = 8
)

func (c calculus) minimise(f *fst.FST) *fst.FST { return must(c.growth(f, growthFloor).Minimise(f)) }

func (c calculus) growth(f *fst.FST, floor fst.Limit) fst.Limit {
	if c.limit > 0 {
		return c.limit
	}
	return min(max(floor, growthFactor*fst.Limit(f.NumStates()), fst.Limit(f.NumArcs())), fst.DefaultLimit)
}

// minimiseEitherWay is minimise for a machine that may have far fewer subsets of
// states when it is read backwards. It gives each direction a short trial first.
func (c calculus) minimiseEitherWay(f *fst.FST) *fst.FST {
	trial := c.growth(f, growthFloor/20)
	if forwards, err := trial.Minimise(f); err == nil {
		return forwards
	}
	if backwards, err := trial.Minimise(fst.Reverse(f)); err == nil {
		return c.minimise(fst.Reverse(backwards))
	}
	return c.minimise(f)
}

func (c calculus) compose(a, b *fst.FST) *fst.FST   { return c.minimise(must(c.limit.Compose(a, b))) }
func (c calculus) intersect(a, b *fst.FST) *fst.FST { return c.minimise(must(c.limit.Intersect(a, b))) }
func (c calculus) minus(a, b *fst.FST) *fst.FST     { return c.minimise(must(c.limit.Subtract(a, b))) }
func (c calculus) cross(a, b *fst.FST) *fst.FST     { return c.minimise(must(c.limit.Cross(a, b))) }
func (c calculus) star(fs ...*fst.FST) *fst.FST     { return c.minimise(fst.Star(c.union(fs...))) }

func (c calculus) concat(fs ...*fst.FST) *fst.FST {
	must(nil, c.limit.CheckTogether("concatenation", fs...))
	return c.minimise(fst.Concat(fs...))
}

func (c calculus) union(fs ...*fst.FST) *fst.FST {
	must(nil, c.limit.CheckTogether("union", fs...))
	return c.minimise(fst.Union(fs...))
}

// roomFor checks that n copies of f are within the limit.
func (c calculus) roomFor(operation string, n int, f *fst.FST) {
	must(nil, c.limit.Check(operation, n*f.NumStates(), n*f.NumArcs()))
}

func anySymbol() *fst.FST { return fst.String(fst.IdentityName) }

func (c calculus) anyString() *fst.FST { return c.star(anySymbol()) }

// shielded keeps the ? of each machine from matching the flag diacritics of the
// others, as HFST does everywhere but in composition and in rules. In foma, ?
// matches flags, but never the edge of a word.
func (c calculus) shielded(machines ...*fst.FST) []*fst.FST {
	var hidden []string
	for _, f := range machines {
		if !c.foma {
			hidden = append(hidden, f.Flags()...)
		} else if _, ok := f.Symbol(boundary); ok {
			hidden = []string{boundary}
		}
	}
	machines = slices.Clone(machines)
	for i, f := range machines {
		if len(hidden) > 0 && mentionsOthers(f) {
			machines[i] = fst.Reserve(f, hidden...)
		}
	}
	return machines
}

// mentionsOthers reports whether f has an arc for symbols outside its alphabet.
func mentionsOthers(f *fst.FST) bool {
	for s := range fst.State(f.NumStates()) {
		for _, a := range f.Arcs(s) {
			if a.In == fst.Identity || a.In == fst.Unknown || a.Out == fst.Unknown {
				return true
			}
		}
	}
	return false
}

// repeat accepts from least to most paths of f in a row; any number, if most < 0.
func (c calculus) repeat(f *fst.FST, least, most int) *fst.FST {
	c.roomFor("repetition", max(least, most), f)
	parts := slices.Repeat([]*fst.FST{f}, least)
	if most < 0 {
		return c.concat(append(parts, fst.Star(f))...)
	}
	// Doubling keeps the work for (A)^n near to linear.
	for n, some := most-least, c.minimise(fst.Optional(f)); n > 0; n /= 2 {
		if n%2 == 1 {
			parts = append(parts, some)
		}
		if n > 1 {
			some = c.concat(some, some)
		}
	}
	return c.concat(parts...)
}

func (c calculus) ignore(f, noise *fst.FST) *fst.FST {
	c.roomFor("ignoring", f.NumStates(), noise)
	must(nil, c.limit.CheckTogether("ignoring", f, noise))
	return c.minimise(fst.InsertFreely(f, noise))
}

// ignoreInside is A./.B: noise stands only between the first symbol of a path of
// A and its last.
//
//	A./.B = [[A/◇] - [◇ ?* | ?* ◇]] with B for ◇
func (c calculus) ignoreInside(f, noise *fst.FST) *fst.FST {
	gap := fst.String(hole)
	marked := c.ignore(fst.Reserve(f, hole), gap)
	marked = c.minus(marked, fst.Union(fst.Concat(gap, marked), fst.Concat(marked, gap)))
	return c.splice(fst.Extend(marked, noise.Alphabet()[fst.FirstOrdinary:]...), hole, noise)
}

func (c calculus) contains(f *fst.FST) *fst.FST { return c.concat(c.anyString(), f, c.anyString()) }

// containsOnce accepts the strings with just one substring in f. Two matches
// begin at different places, or one is a prefix of the other:
//
//	$.A = $A - $[ [?+ A ?*] & [A ?*] | [A ?+] & A ]
func (c calculus) containsOnce(f *fst.FST) *fst.FST {
	some, more := c.anyString(), fst.Plus(anySymbol())
	twice := fst.Union(
		c.intersect(fst.Concat(more, f, some), fst.Concat(f, some)),
		c.intersect(fst.Concat(f, more), f))
	return c.minus(c.contains(f), c.contains(twice))
}

// exceptUpper keeps the paths of a whose upper string b lacks.
func (c calculus) exceptUpper(a, b *fst.FST) *fst.FST {
	return c.compose(c.minus(c.anyString(), fst.Upper(b)), a)
}

// prefer is priority union: A .P. B = A | [~[A.u] .o. B].
func (c calculus) prefer(a, b *fst.FST) *fst.FST {
	return c.union(c.shielded(a, c.exceptUpper(b, a))...)
}
