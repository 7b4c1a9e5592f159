package twolc

import (
	"maps"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/agnivade/levenshtein"

	"veatu/internal/diag"
)

// An expr is an expression over feasible pairs. Definitions are shared, so
// expressions form a graph without cycles.
type expr struct {
	op       operator
	args     []*expr
	pairs    []int // opPair: any one of these
	any      bool  // opPair: any pair at all
	min, max int   // opRepeat
	depth    int
}

func node(op operator, args ...*expr) *expr {
	e := &expr{op: op, args: args}
	for _, a := range args {
		e.depth = max(e.depth, a.depth+1)
	}
	return e
}

func oneOf(pairs ...int) *expr { return &expr{op: opPair, pairs: pairs} }

func anyPair() *expr { return &expr{op: opPair, any: true} }

func anyString() *expr { return &expr{op: opRepeat, args: []*expr{anyPair()}, max: -1} }

// walk visits each node below e that is not yet in seen.
func (e *expr) walk(seen map[*expr]bool, visit func(*expr)) {
	if seen[e] {
		return
	}
	seen[e] = true
	visit(e)
	for _, a := range e.args {
		a.walk(seen, visit)
	}
}

// A resolver turns names into pairs.
type resolver struct {
	src diag.Source
	*alphabet
	sets        map[string][]token
	definitions map[string]*expr // nil until resolved
	declared    map[string]bool
	warned      map[string]bool
	atoms       map[pair]*expr
	cases       map[*rule][]binding
	warnings    *diag.List
}

// resolve collects the feasible pairs of f and resolves its definitions.
func resolve(src diag.Source, f *file, warnings *diag.List) *resolver {
	r := &resolver{
		src: src, alphabet: newAlphabet(), warnings: warnings,
		sets: map[string][]token{}, definitions: map[string]*expr{},
		warned: map[string]bool{}, atoms: map[pair]*expr{}, cases: map[*rule][]binding{},
	}
	for _, d := range f.diacritics {
		if strings.HasPrefix(literal(d.text), special) {
			fail(src, d.span, "%s cannot be a diacritic", show(d.text))
		}
		r.diacritic[literal(d.text)] = true
		r.add(pair{literal(d.text), zero})
	}
	for _, s := range f.alphabet {
		if s.upper.text == wildcard || s.lower.text == wildcard {
			fail(src, s.span, "a pair in the alphabet needs a symbol on both sides of the colon")
		}
		r.collect(s, nil)
	}
	r.declared = maps.Clone(r.known)
	for _, s := range f.sets {
		r.checkName(s.name)
		r.sets[s.name.text] = r.flatten(s.members)
	}
	for _, d := range f.definitions {
		r.checkName(d.name)
		r.definitions[d.name.text] = nil
	}
	for _, d := range f.definitions {
		r.collect(d.body, nil)
	}
	for _, ru := range f.rules {
		r.cases[ru] = r.bindings(ru)
		for _, b := range r.cases[ru] {
			for _, centre := range ru.centres {
				r.collect(centre, b)
			}
			for _, c := range slices.Concat(ru.contexts, ru.except) {
				r.collect(c.left, b)
				r.collect(c.right, b)
			}
		}
	}
	for _, s := range f.sets {
		for _, m := range r.sets[s.name.text] {
			if !r.known[literal(m.text)] {
				r.warn(m.span, m.text, "%s, in the set %s, is not in the alphabet, so it matches nothing", show(m.text), s.name.text)
			}
		}
	}
	for _, d := range f.definitions {
		r.definitions[d.name.text] = r.expr(d.body, nil)
	}
	return r
}

// literal gives the symbol that t names where it cannot be the word's edge.
func literal(t string) string {
	if t == hash {
		return "#"
	}
	return t
}

func (r *resolver) isName(text string) bool {
	_, isSet := r.sets[text]
	_, isDefinition := r.definitions[text]
	return isSet || isDefinition
}

func (r *resolver) checkName(name token) {
	switch {
	case strings.HasPrefix(name.text, special):
		fail(r.src, name.span, "%s cannot be a name", show(name.text))
	case r.isName(name.text):
		r.warn(name.span, "="+name.text, "%s is defined twice; the rules use this one", name.text)
	case r.declared[name.text]:
		r.warn(name.span, "="+name.text, "the name %s hides the symbol %[1]s", name.text)
	}
}

// warn gives one warning for each key.
func (r *resolver) warn(at span, key, format string, args ...any) {
	if !r.warned[key] && len(*r.warnings) < maxWarnings {
		r.warned[key] = true
		*r.warnings = append(*r.warnings, r.src.Warnf(at.start, at.end-at.start, format, args...))
	}
}

// collect makes feasible every pair that s spells out.
func (r *resolver) collect(s *syntax, b binding) {
	for _, a := range s.args {
		r.collect(a, b)
	}
	if s.op != opPair {
		return
	}
	upper, lower := b.value(s.upper), b.value(s.lower)
	spelt := true
	for _, t := range []token{upper, lower} {
		if t.text == wildcard || t.text == edge || r.isName(t.text) {
			spelt = false
		} else if r.declared != nil {
			r.checkDeclared(t)
		}
	}
	if spelt {
		r.add(pair{literal(upper.text), literal(lower.text)})
	}
}

// checkDeclared warns of a symbol that the alphabet lacks. In a grammar with
// no alphabet, only a symbol that looks like a name is suspect.
func (r *resolver) checkDeclared(t token) {
	noAlphabet := len(r.declared) <= 2
	known := r.declared[t.text] || strings.HasPrefix(t.text, special)
	harmless := noAlphabet && utf8.RuneCountInString(t.text) == 1
	if known || harmless || r.warned[t.text] || len(*r.warnings) >= maxWarnings {
		return
	}
	hint := ""
	names := slices.AppendSeq(slices.Collect(maps.Keys(r.sets)), maps.Keys(r.definitions))
	slices.Sort(names)
	for _, name := range names {
		if len(t.text) > 2 && levenshtein.ComputeDistance(name, t.text) == 1 {
			hint = "; did you mean " + name + "?"
			break
		}
	}
	r.warn(t.span, t.text, "%s is not declared as a symbol, a set or a definition%s", t.text, hint)
}

func (r *resolver) expr(s *syntax, b binding) *expr {
	if s.op == opPair {
		return r.term(s, b)
	}
	args := make([]*expr, len(s.args))
	for i, a := range s.args {
		args[i] = r.expr(a, b)
	}
	if s.op == opConcat && len(args) == 1 {
		return args[0]
	}
	e := node(s.op, args...)
	e.min, e.max = s.min, s.max
	if e.depth > maxDepth {
		fail(r.src, s.span, "the expression is nested more than %d deep", maxDepth)
	}
	return e
}

// term resolves a pair, a pair of sets or the name of a definition.
func (r *resolver) term(s *syntax, b binding) *expr {
	p := pair{b.value(s.upper).text, b.value(s.lower).text}
	for _, name := range []string{p.upper, p.lower} {
		switch e, ok := r.definitions[name]; {
		case !ok:
		case !s.bare:
			fail(r.src, s.span, "the definition %s cannot stand on one side of a pair; only a set can", name)
		case e == nil:
			fail(r.src, s.span, "%s is used before its definition", name)
		default:
			return e
		}
	}
	e, ok := r.atoms[p]
	if ok {
		return e
	}
	switch p {
	case pair{zero, zero}:
		e = node(opConcat)
	case pair{wildcard, wildcard}:
		e = anyPair()
	default:
		e = oneOf(r.matching(p)...)
		if p.upper == hash {
			e.pairs = append(e.pairs, edgePair)
		}
		if len(e.pairs) == 0 && !r.warned[p.upper] && !r.warned[p.lower] {
			r.warn(s.span, p.upper+":"+p.lower, "%s matches no pair of the alphabet", p)
		}
	}
	r.atoms[p] = e
	return e
}

// matching lists the feasible pairs that fit a pattern of symbols, sets and
// wildcards.
func (r *resolver) matching(pattern pair) (found []int) {
	fits := func(side, symbol string) bool {
		if members, ok := r.sets[side]; ok {
			return slices.ContainsFunc(members, func(m token) bool { return literal(m.text) == symbol })
		}
		return side == wildcard || literal(side) == symbol
	}
	for i, p := range r.pairs {
		switch {
		case i == otherPair:
		case r.isDiacritic(i):
			// Only a pattern that names a diacritic sees it.
			if pattern.upper == p.upper || pattern.upper != wildcard && pattern.lower != wildcard &&
				fits(pattern.upper, p.upper) && fits(pattern.lower, p.upper) {
				found = append(found, i)
			}
		case fits(pattern.upper, p.upper) && fits(pattern.lower, p.lower):
			found = append(found, i)
		}
	}
	return found
}

// contexts builds ?* L ◇ R ?* for each context, and returns their union.
func (r *resolver) contexts(list []context, b binding) *expr {
	var each []*expr
	for _, c := range list {
		left := node(opConcat, anyString(), r.expr(c.left, b))
		right := node(opConcat, r.expr(c.right, b), anyString())
		each = append(each, node(opHole, left, right))
	}
	return node(opUnion, each...)
}
