package dix

import (
	"strings"
	"unicode/utf8"

	"veatu/internal/fst"
)

// A regexReader reads the text of an <re>, which has groups, classes with
// ranges, the operators | ? * + and escapes with a backslash.
type regexReader struct {
	*node
	limit fst.Limit
	rest  string
}

func (c *compiler) regex(re *node) *fst.FST {
	r := &regexReader{node: re, limit: c.Limit, rest: strings.Join(c.symbols(nil, re), "")}
	f := r.alternatives(0)
	if r.rest != "" {
		r.fail(`) closes nothing; write \) for the character`)
	}
	return f
}

func (r *regexReader) accept(mark string) bool {
	rest, found := strings.CutPrefix(r.rest, mark)
	r.rest = rest
	return found
}

// combine joins machines within the limit.
func (r *regexReader) combine(join func(...*fst.FST) *fst.FST, machines []*fst.FST) *fst.FST {
	r.must(r.limit.CheckTogether("an expression", machines...))
	f, err := r.limit.Minimise(join(machines...))
	r.must(err)
	return f
}

func (r *regexReader) alternatives(depth int) *fst.FST {
	if depth > maxDepth {
		r.fail("groups are nested more than %d deep", maxDepth)
	}
	var options []*fst.FST
	for options == nil || r.accept("|") {
		var sequence []*fst.FST
		for r.rest != "" && r.rest[0] != '|' && r.rest[0] != ')' {
			sequence = append(sequence, r.quantified(r.atom(depth)))
		}
		options = append(options, r.combine(fst.Concat, sequence))
	}
	return r.combine(fst.Union, options)
}

func (r *regexReader) quantified(f *fst.FST) *fst.FST {
	switch {
	case r.accept("?"):
		return fst.Optional(f)
	case r.accept("*"):
		return fst.Star(f)
	case r.accept("+"):
		return fst.Plus(f)
	}
	return f
}

func (r *regexReader) atom(depth int) *fst.FST {
	switch {
	case r.accept("("):
		f := r.alternatives(depth + 1)
		if !r.accept(")") {
			r.fail("( is not closed")
		}
		return f
	case r.accept("["):
		return r.class()
	case strings.ContainsAny(r.rest[:1], "?*+]"):
		r.fail(`%s has nothing to act on; write \%[1]s for the character`, r.rest[:1])
	}
	return fst.String(string(r.character()))
}

func (r *regexReader) character() rune {
	r.accept(`\`)
	if r.rest == "" {
		r.fail("the expression ends too soon")
	}
	c, size := utf8.DecodeRuneInString(r.rest)
	r.rest = r.rest[size:]
	return c
}

// lastNegated ends the characters that [^…] can match, as in lttoolbox.
const lastNegated = 0xff

// maxMembers leaves room for a range over all the Han characters.
const maxMembers = 200_000

func (r *regexReader) class() *fst.FST {
	negated := r.accept("^")
	members, count := map[rune]bool{}, 0
	for !r.accept("]") {
		first := r.character()
		last := first
		if !strings.HasPrefix(r.rest, "-]") && r.accept("-") {
			last = r.character()
		}
		count += max(int(last-first), 0)
		if count > maxMembers {
			r.fail("a class has more than %d members", maxMembers)
		}
		for c := first; c <= last; c++ {
			members[c] = !negated
		}
	}
	for c := rune(1); negated && c <= lastNegated; c++ {
		_, named := members[c]
		members[c] = !named
	}
	b := fst.NewBuilder()
	end := b.AddState()
	b.SetFinal(end, 0)
	for c, isMember := range members {
		if isMember && utf8.ValidRune(c) {
			s := b.Symbol(string(c))
			b.AddArc(0, fst.Arc{In: s, Out: s, To: end})
		}
	}
	return b.Build()
}
