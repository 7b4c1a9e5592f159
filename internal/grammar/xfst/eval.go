package xfst

import (
	"errors"
	"slices"
	"strings"

	"veatu/internal/fst"
)

// A function is an expression with parameters.
type function struct {
	parameters []string
	body       *expr
}

// blame, when deferred, turns the panic of a [calculus] into a failure at the
// innermost operator, naming the definition that it belongs to.
func (c *compiler) blame(at span, what string) {
	r := recover()
	if r == nil {
		return
	}
	var tooLarge *fst.LimitError
	if err, ok := r.(error); !ok || !errors.As(err, &tooLarge) {
		panic(r)
	}
	if c.defining != "" {
		what += " in the definition of " + c.defining
	}
	at.fail("%s is too large: %v", what, tooLarge)
}

// eval compiles e to a minimal machine. A nil e is the empty string.
func (c *compiler) eval(e *expr) *fst.FST {
	if e == nil {
		return fst.String()
	}
	c.depth++
	if c.depth > maxDepth {
		e.fail("expressions and calls are nested more than %d deep", maxDepth)
	}
	defer func() { c.depth-- }()
	defer c.blame(e.span, "the result of this "+e.describe())

	switch e.op {
	case opSymbol:
		return c.symbol(e)
	case opString:
		if strings.HasPrefix(e.String(), "^") {
			c.warn(e.span, "foma reads this as the text %s; a repetition is written ^%[1]s", e.text)
		}
		return fst.String(strings.Split(e.text, "")...)
	case opFile:
		return c.load(e.span, e.text, e.String()[1:strings.IndexByte(e.String(), '"')])
	case opCall:
		return c.call(e)
	case opConcat:
		return c.concat(c.shielded(c.evalAll(e.args)...)...)
	case "|":
		return c.union(c.shielded(c.evalAll(e.args)...)...)
	case opReplace:
		return c.replaceRule(e)
	case "=>":
		return c.restriction(e)
	case opSubstitute:
		return c.substitution(e)
	}
	if e.op == ".l" && e.args[0].op == ".o." && !c.flagIsEpsilon {
		return c.image(e.args[0].args)
	}
	if !c.foma && e.isAnyOverZero() {
		return c.minimise(fst.Optional(c.cross(c.eval(e.args[0]), c.eval(e.args[1]))))
	}
	if e.op == ".o." {
		return c.chain(c.evalAll(e.args))
	}
	f := c.eval(e.args[0])
	if len(e.args) == 1 {
		return c.unary(e, f)
	}
	for _, arg := range e.args[1:] {
		f = c.binary(e.span, e.op, f, c.eval(arg))
	}
	return f
}

// image compiles [A .o. B .o. C].l as [[A.l .o. B].l .o. C].l. The relations on
// the way, which may be exponentially larger, are never made deterministic.
func (c *compiler) image(chain []*expr) *fst.FST {
	f := c.minimise(fst.Lower(c.eval(chain[0])))
	for _, e := range chain[1:] {
		both := c.composable(f, c.eval(e))
		f = c.minimiseEitherWay(fst.Lower(must(c.limit.Compose(both[0], both[1]))))
	}
	return f
}

// isAnyOverZero reports whether e is written ?:0 or 0:?. To HFST, ?:x holds x:x
// whatever x is, so these hold the empty string.
func (e *expr) isAnyOverZero() bool {
	is := func(name string) bool {
		return slices.ContainsFunc(e.args, func(a *expr) bool {
			return a.op == opSymbol && a.text == name && (a.end == e.start || a.start == e.end)
		})
	}
	return e.String() == ":" && is(fst.IdentityName) && is(fst.EpsilonName)
}

func (e *expr) describe() string {
	if e.op[0] >= 'a' && e.op[0] <= 'z' {
		return e.op
	}
	return e.String()
}

func (c *compiler) evalAll(list []*expr) []*fst.FST {
	machines := make([]*fst.FST, len(list))
	for i, e := range list {
		machines[i] = c.eval(e)
	}
	return machines
}

// lookup finds an argument of the current call, or else a defined name.
func (c *compiler) lookup(name string) (*fst.FST, bool) {
	if f, ok := c.arguments[name]; ok {
		return f, true
	}
	f, ok := c.defined[name]
	return f, ok
}

func (c *compiler) symbol(e *expr) *fst.FST {
	isQuoted := strings.HasPrefix(e.String(), `"`)
	f, isName := c.lookup(e.text)
	switch {
	case isName && (!c.foma || !isQuoted):
		return f
	case e.text == emptySet:
		return fst.Empty()
	}
	c.names.note(e)
	return fst.String(e.text)
}

func (c *compiler) call(e *expr) *fst.FST {
	if isBuiltin(e.text) {
		return c.callBuiltin(e)
	}
	fn, ok := c.functions[e.text]
	if !ok {
		e.fail("the function %s is no longer defined", e.text)
	}
	if len(e.args) != len(fn.parameters) {
		e.fail("%s(%s) is called with %d arguments", e.text, strings.Join(fn.parameters, ", "), len(e.args))
	}
	c.expand(e.span)
	arguments := map[string]*fst.FST{}
	for i, f := range c.evalAll(e.args) {
		arguments[fn.parameters[i]] = f
	}
	defer func(outer map[string]*fst.FST) { c.arguments = outer }(c.arguments)
	c.arguments = arguments
	return c.eval(fn.body)
}

// language checks that f relates no string to another.
func language(at span, role string, f *fst.FST) *fst.FST {
	if !f.IsAcceptor() {
		at.fail("%s must be a language, not a relation; take one side with .u or .l", role)
	}
	return f
}

func (c *compiler) unary(e *expr, f *fst.FST) *fst.FST {
	switch e.op {
	case opRepeat:
		return c.repeat(f, e.min, e.max)
	case "::":
		return c.minimise(fst.AddWeight(f, e.weight))
	case ".r":
		return c.minimise(fst.Reverse(f))
	case ".i":
		return fst.Invert(f)
	case ".u":
		return c.minimise(fst.Upper(f))
	case ".l":
		return c.minimise(fst.Lower(f))
	case ".f":
		return c.minimise(must(c.limit.EliminateFlags(f)))
	case "~":
		return c.complement(e, f)
	case `\`:
		return c.binary(e.span, "-", anySymbol(), f)
	case "$.":
		return c.containsOnce(f)
	case "$?":
		return c.union(c.containsOnce(f), c.minus(c.anyString(), c.contains(f)))
	default:
		return c.containment(e, f)
	}
}

// complement compiles ~A. In foma that holds the edge of a word if A knows of it.
func (c *compiler) complement(e *expr, f *fst.FST) *fst.FST {
	f = language(e.span, "the operand of ~", f)
	if c.foma {
		return c.minus(c.anyString(), f)
	}
	return c.binary(e.span, "-", c.anyString(), f)
}

// containment compiles $A, and $::w A, which weighs w for each place where a
// match begins. As in HFST, the weights of a language A do not count.
func (c *compiler) containment(e *expr, f *fst.FST) *fst.FST {
	if e.weight == 0 && (c.foma || !f.IsAcceptor()) {
		return c.concat(c.shielded(c.anyString(), f, c.anyString())...)
	}
	f = fst.Unweighted(language(e.span, "the operand of $::", f))
	if e.weight == 0 {
		return c.contains(f)
	}
	toll := rewrite{change: fst.AddWeight(fst.String(), e.weight), contexts: []setting{c.setting(fst.String(), f)}}
	return c.compose(c.contains(f), c.replace("->", []rewrite{toll}))
}

func (c *compiler) binary(at span, op string, a, b *fst.FST) *fst.FST {
	switch op {
	case ".o.":
		return c.composition(a, b)
	case ".O.":
		return c.prefer(c.composition(a, b), a)
	case ".P.":
		return c.prefer(a, b)
	case ".p.":
		return fst.Invert(c.prefer(fst.Invert(a), fst.Invert(b)))
	case ".-u.":
		return c.exceptUpper(a, b)
	case ".-l.":
		return fst.Invert(c.exceptUpper(fst.Invert(a), fst.Invert(b)))
	case "/":
		return c.ignore(a, b)
	case "./.":
		return c.ignoreInside(a, b)
	case "///":
		return c.minimise(fst.Lower(c.compose(a, fst.Concat(c.anyString(), c.cross(b, fst.String())))))
	case `\\\`:
		return c.minimise(fst.Lower(c.compose(b, fst.Concat(c.cross(a, fst.String()), c.anyString()))))
	case ">": // A > B is B < A
		a, b = b, a
	}
	both := c.shielded(a, b)
	a, b = both[0], both[1]
	switch op {
	case "&":
		return c.intersect(a, b)
	case "-":
		return c.minus(a, b)
	case "|":
		return c.union(a, b)
	case opConcat:
		return c.concat(a, b)
	}
	role := "each operand of " + at.String()
	a, b = language(at, role, a), language(at, role, b)
	if op == ".x." {
		return c.cross(a, b)
	}
	return c.minus(c.anyString(), c.contains(fst.Concat(b, c.anyString(), a))) // A < B = ~$[B ?* A]
}

// composition obeys the variables flag-is-epsilon and xerox-composition.
func (c *compiler) composition(a, b *fst.FST) *fst.FST {
	both := c.composable(a, b)
	switch {
	case !c.flagIsEpsilon:
		return c.compose(both[0], both[1])
	case c.foma:
		return c.minimise(must(c.limit.ComposeOverFlags(both[0], both[1])))
	}
	return c.twoSidedFlags(must(c.limit.ComposeOverFlags(a, b)))
}

// composable shields the operands of a composition, where the dialect does that.
func (c *compiler) composable(a, b *fst.FST) []*fst.FST {
	if c.foma || c.shieldComposition {
		return c.shielded(a, b)
	}
	return []*fst.FST{a, b}
}

func (c *compiler) substitution(e *expr) *fst.FST {
	var labels []label
	for _, arg := range e.args[1:] {
		switch {
		case arg.op == opSymbol:
			labels = append(labels, label{arg.text, arg.text})
		case arg.op == ".x." && len(arg.args) == 2 && arg.args[0].op == opSymbol && arg.args[1].op == opSymbol:
			labels = append(labels, label{arg.args[0].text, arg.args[1].text})
		default:
			arg.fail("a substitution takes symbols or pairs of symbols")
		}
	}
	return c.substitute(e.span, c.eval(e.args[0]), labels[0], labels[1:], e.args[1].op != opSymbol)
}

// substitute replaces a whole label, or else a symbol on either side.
func (c *compiler) substitute(at span, f *fst.FST, old label, others []label, whole bool) *fst.FST {
	if whole {
		return c.substituteLabel(f, old, others)
	}
	if old.upper == fst.EpsilonName || old.upper == fst.IdentityName {
		at.fail("0 and ? cannot be substituted")
	}
	var names []string
	for _, l := range others {
		if l.upper != l.lower {
			at.fail("a symbol cannot be replaced by the pair %s:%s", l.upper, l.lower)
		}
		names = append(names, l.upper)
	}
	return c.substituteSymbol(f, old.upper, names)
}
