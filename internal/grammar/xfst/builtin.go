package xfst

import (
	"slices"
	"strings"

	"veatu/internal/fst"
)

// A builtin is one of foma's own functions.
type builtin struct {
	parameters string
	apply      func(c calculus, at span, args []*fst.FST) *fst.FST // nil if it is not supported
}

var builtins = map[string]builtin{
	"_eq":       {"A, left, right", calculus.equalParts},
	"_lm":       {"A", calculus.letterMachine},
	"_sublabel": {"A, symbol, B", calculus.sublabel},
	"_close":    {"A", closeAlphabet},
	"_allfinal": {"A", calculus.prefixes},

	"_isidentity": {}, "_isfunctional": {}, "_isunambiguous": {}, "_notid": {}, "_unambpart": {}, "_ambpart": {},
	"_ambdom": {}, "_loweruniq": {}, "_loweruniqeps": {}, "_marktail": {}, "_addloop": {}, "_addfinalloop": {},
	"_addnonfinalloop": {}, "_addsink": {}, "_leftrewr": {}, "_flatten": {}, "_closeu": {},
}

const longestBuiltin = len("_addnonfinalloop(")

func isBuiltin(name string) bool {
	_, ok := builtins[name]
	return ok
}

func (c *compiler) callBuiltin(e *expr) *fst.FST {
	b := builtins[e.text]
	if b.apply == nil {
		e.fail("the function %s is not supported", e.text)
	}
	if len(e.args) != strings.Count(b.parameters, ",")+1 {
		e.fail("%s(%s) is called with %d arguments", e.text, b.parameters, len(e.args))
	}
	return b.apply(c.calculus, e.span, c.evalAll(e.args))
}

// maxCopy bounds the symbols of the parts that _eq compares. Without a bound on
// them, the result need not be regular.
const maxCopy = 200

// equalParts is _eq(A, left, right): the paths of A in whose lower side all that
// stands between left and right is the same. After Hulden (2009, "Finite-State
// Machine Construction Methods and Algorithms for Phonology and Morphology"), it
// brackets the parts, and moves all opening brackets over the same symbol until
// they meet the closing ones.
func (c calculus) equalParts(at span, args []*fst.FST) *fst.FST {
	reserve := func(f *fst.FST) *fst.FST { return fst.Reserve(f, opening, closing) }
	left, right := reserve(language(at, "each delimiter of _eq", args[1])), reserve(language(at, "each delimiter of _eq", args[2]))
	begin, end, plain := fst.String(opening), fst.String(closing), reserve(c.anyString())
	insert := func(name string) *fst.FST { return fst.Invert(drop(name)) }

	between := c.minus(plain, c.contains(c.union(left, right)))
	delimiter := fst.Union(fst.Concat(left, insert(opening)), fst.Concat(insert(closing), right))
	bracketing := c.concat(fst.Star(fst.Concat(between, delimiter)), between)
	bracketed := c.minimise(fst.Lower(c.compose(reserve(c.minimise(fst.Lower(args[0]))), bracketing)))

	// A string with fewer than two parts, or with stray delimiters, passes as it is.
	part := fst.Concat(begin, plain, end, plain)
	pending := c.intersect(bracketed, c.concat(plain, part, fst.Plus(part)))
	passed := c.minus(bracketed, pending)

	met := c.concat(plain, fst.Star(fst.Concat(begin, end, plain)))
	for range maxCopy {
		passed = c.union(passed, c.intersect(pending, met))
		var moves []*fst.FST
		for _, name := range symbolsAfter(pending, opening) {
			moves = append(moves, fst.Concat(drop(opening), fst.String(name), insert(opening), plain, end, plain))
		}
		if len(moves) == 0 {
			return c.compose(args[0], c.minimise(withoutAuxiliaries(passed)))
		}
		for i, move := range moves {
			moves[i] = c.concat(plain, fst.Plus(move))
		}
		pending = c.minimise(fst.Lower(c.compose(pending, c.union(moves...))))
	}
	at.fail("_eq finds equal parts of more than %d symbols; limit them to a finite set, such as the stems", maxCopy)
	return nil
}

// symbolsAfter lists the letters that can follow a mark in the language f.
func symbolsAfter(f *fst.FST, mark string) (names []string) {
	target, ok := f.Symbol(mark)
	follows := make([]bool, len(f.Alphabet()))
	for s := fst.State(0); ok && int(s) < f.NumStates(); s++ {
		for _, a := range f.Arcs(s) {
			if a.In != target {
				continue
			}
			for _, next := range f.Arcs(a.To) {
				follows[next.In] = true
			}
		}
	}
	for s, name := range f.Alphabet() {
		if follows[s] && fst.Symbol(s) >= fst.FirstOrdinary && !strings.HasPrefix(name, auxiliary) {
			names = append(names, name)
		}
	}
	return names
}

// letterMachine is _lm(A), which spells out each symbol of several characters.
func (c calculus) letterMachine(_ span, args []*fst.FST) *fst.FST {
	f := args[0]
	letters := func(s fst.Symbol) []string {
		if s < fst.FirstOrdinary {
			return []string{f.Name(s)}
		}
		return strings.Split(f.Name(s), "")
	}
	return c.minimise(rebuilt(f, func(b *fst.Builder, from fst.State, a fst.Arc) {
		in, out := letters(a.In), letters(a.Out)
		n := max(len(in), len(out))
		in, out = append(in, make([]string, n-len(in))...), append(out, make([]string, n-len(out))...)
		for i := range n - 1 {
			next := b.AddState()
			b.AddArc(from, fst.Arc{In: b.Symbol(in[i]), Out: b.Symbol(out[i]), To: next})
			from = next
		}
		a.In, a.Out = b.Symbol(in[n-1]), b.Symbol(out[n-1])
		b.AddArc(from, a)
	}).Build())
}

// sublabel is _sublabel(A, symbol, B), which puts B in place of the symbol.
func (c calculus) sublabel(at span, args []*fst.FST) *fst.FST {
	names := args[1].Alphabet()[fst.FirstOrdinary:]
	if len(names) != 1 || oneSided(args[0], names[0]) {
		at.fail("_sublabel needs one symbol, which is paired with no other")
	}
	return c.splice(args[0], names[0], args[2])
}

// closeAlphabet is _close(A), which drops the arcs for unknown symbols.
func closeAlphabet(c calculus, _ span, args []*fst.FST) *fst.FST {
	wildcards := []fst.Symbol{fst.Unknown, fst.Identity}
	return c.minimise(fst.MapArcs(args[0], func(a fst.Arc) (fst.Arc, bool) {
		return a, !slices.Contains(wildcards, a.In) && !slices.Contains(wildcards, a.Out)
	}))
}

// prefixes is _allfinal(A).
func (c calculus) prefixes(_ span, args []*fst.FST) *fst.FST {
	b := rebuilt(args[0], (*fst.Builder).AddArc)
	for s := range fst.State(b.NumStates()) {
		b.SetFinal(s, 0)
	}
	return c.minimise(b.Build())
}
