package xfst

import (
	"slices"
	"strconv"

	"veatu/internal/fst"
)

const (
	// maxDepth bounds the nesting of expressions and of calls, and with it the
	// stack. A chain of one operator counts once; real scripts stay below 50.
	maxDepth = 1000
	// maxRepeat bounds the n of A^n, which is compiled as n copies.
	maxRepeat = 10_000
)

// An expr is a parsed expression. Its op is the operator as it is written, or
// one of the constants below.
type expr struct {
	span
	op       string
	text     string // of a symbol, a string or a file; the name of a function
	args     []*expr
	min, max int // opRepeat; max is negative if there is no bound
	weight   fst.Weight
	rules    []rule // opReplace; a restriction has one, with only contexts
}

const (
	opSymbol     = "symbol"
	opString     = "string"
	opFile       = "file"
	opCall       = "call"
	opConcat     = "concatenation"
	opRepeat     = "repetition"
	opReplace    = "replace rule"
	opSubstitute = "substitution"
)

// unsupported names the operators of xfst and foma that are not compiled.
func unsupported(mark string) (name string) {
	switch mark {
	case "<>":
		return "shuffle"
	case ".m>.", ".<m.":
		return "merge"
	case "∀", "∃", "∈", "→", "↔", "≠":
		return "logical"
	case "<=", "<=>", `\<=`, "|||":
		return "two-level rule"
	}
	return ""
}

// A parser reads expressions from a scanner, one token ahead.
type parser struct {
	scanner    *scanner
	next       token
	isFunction func(name string) bool
	depth      int
}

// parse reads an expression and the semicolon after it, for which the end of
// the text may stand.
func parse(s *scanner, isFunction func(string) bool) *expr {
	p := &parser{scanner: s, next: s.token(), isFunction: isFunction}
	e := p.expression()
	if !p.at(";") && p.next.kind != endToken {
		p.unexpected(`an operator or ";"`)
	}
	return e
}

func (p *parser) take() token {
	t := p.next
	p.next = p.scanner.token()
	return t
}

func (p *parser) at(marks ...string) bool {
	return p.next.kind == markToken && slices.Contains(marks, p.next.text)
}

func (p *parser) accept(mark string) bool {
	ok := p.at(mark)
	if ok {
		p.take()
	}
	return ok
}

func (p *parser) expect(mark string) {
	if !p.accept(mark) {
		p.unexpected(strconv.Quote(mark))
	}
}

func (p *parser) unexpected(want string) {
	switch t := p.next; {
	case t.kind == endToken:
		t.fail("expected %s, found the end of the text", want)
	case t.kind == markToken && unsupported(t.text) != "":
		t.fail("the %s operator %s is not supported", unsupported(t.text), t.text)
	default:
		t.fail("expected %s, found %q", want, t.span)
	}
}

// descend counts one more level of nesting; the caller restores p.depth.
func (p *parser) descend() {
	p.depth++
	if p.depth > maxDepth {
		p.next.fail("the expression is nested more than %d deep", maxDepth)
	}
}

func (p *parser) restore(depth int) { p.depth = depth }

// operator takes a mark and makes it a node.
func (p *parser) operator(args ...*expr) *expr {
	p.descend()
	t := p.take()
	return &expr{span: t.span, op: t.text, args: args}
}

// chain reads operands joined by marks, which bind equally and to the left. A
// run of one operator is one node.
func (p *parser) chain(operand func() *expr, marks ...string) *expr {
	defer p.restore(p.depth)
	e := operand()
	for run := ""; p.at(marks...); {
		if p.next.text == run {
			p.take()
		} else {
			e = p.operator(e)
			run = e.op
		}
		e.args = append(e.args, operand())
	}
	return e
}

func (p *parser) expression() *expr { return p.chain(p.replacement, ".o.", ".O.", ".x.") }

func (p *parser) ordering() *expr { return p.chain(p.restriction, "<", ">") }

func (p *parser) restriction() *expr {
	defer p.restore(p.depth)
	e := p.union()
	if p.at("=>") {
		e = p.operator(e)
		e.rules = []rule{{contexts: p.contexts(p.union)}}
	}
	return e
}

func (p *parser) union() *expr {
	return p.chain(p.sequence, "|", "&", "-", ".P.", ".p.", ".-u.", ".-l.")
}

func (p *parser) atOperand() bool {
	return p.next.kind != markToken && p.next.kind != endToken || p.at("[", "(", "~", `\`, "$", "$.", "$?", "`")
}

func (p *parser) sequence() *expr {
	e := p.ignoring()
	if p.atOperand() {
		e = &expr{span: e.span, op: opConcat, args: []*expr{e}}
		for p.atOperand() {
			e.args = append(e.args, p.ignoring())
		}
	}
	return e
}

func (p *parser) ignoring() *expr {
	e := p.chain(p.prefixed, "/", "./.", "///", `\\\`)
	if e.op == `\\\` {
		p.scanner.requireFoma()
	}
	return e
}

func (p *parser) prefixed() *expr {
	if !p.at("~", "$", "$.", "$?") {
		return p.suffixed()
	}
	defer p.restore(p.depth)
	e := p.operator()
	if e.op == "$" && p.at("::") {
		e.weight = p.weight()
	}
	e.args = []*expr{p.prefixed()}
	return e
}

func (p *parser) suffixed() *expr {
	defer p.restore(p.depth)
	e := p.term()
	for {
		switch {
		case p.at(".r", ".i", ".u", ".l", ".f"):
			e = p.operator(e)
		case p.at(":") && p.scanner.foma:
			e = p.operator(e)
			e.op, e.args = ".x.", append(e.args, p.term())
		case p.at("::"):
			p.descend()
			e = &expr{span: p.next.span, op: "::", args: []*expr{e}}
			e.weight = p.weight()
		case p.at("*", "+", "^", "^>", "^<"):
			p.descend()
			e = &expr{span: p.next.span, op: opRepeat, args: []*expr{e}}
			e.min, e.max = p.bounds()
			p.take()
		default:
			return e
		}
	}
}

func (p *parser) term() *expr {
	defer p.restore(p.depth)
	if p.at(`\`) {
		e := p.operator()
		e.args = []*expr{p.term()}
		return e
	}
	e := p.atom()
	if p.at(":") && !p.scanner.foma { // in foma it binds like *
		e = p.operator(e)
		e.op, e.args = ".x.", append(e.args, p.atom())
	}
	return e
}

func (p *parser) atom() *expr {
	defer p.restore(p.depth)
	p.descend()
	if !p.atOperand() || p.next.kind == markToken && !p.at("[", "(", "`") {
		p.unexpected("an expression")
	}
	t := p.take()
	e := &expr{span: t.span, text: t.text}
	switch {
	case t.kind == stringToken:
		e.op = opString
	case t.kind == fileToken:
		e.op = opFile
	case t.kind == symbolToken && p.at("(") && p.next.start == t.end && p.isFunction(t.text):
		e.op = opCall
		for p.take(); len(e.args) == 0 || p.accept(","); {
			e.args = append(e.args, p.expression())
		}
		p.expect(")")
	case t.kind == symbolToken:
		e.op = opSymbol
	case t.text == "`":
		p.substitution(e)
	case t.text == "[":
		return p.group(t, "]")
	default:
		e.op, e.args, e.max = opRepeat, []*expr{p.group(t, ")")}, 1
	}
	return e
}

func (p *parser) group(opening token, closing string) *expr {
	e := &expr{span: opening.span, op: opConcat}
	if !p.at(closing) {
		e = p.expression()
	}
	if p.next.kind == endToken || p.at(";") {
		opening.fail("%s is not closed", opening.text)
	}
	p.expect(closing)
	return e
}

// substitution reads [A, s, L] or [A, a:b, c:d] after a backquote. The
// arguments of e become A, the target and each replacement.
func (p *parser) substitution(e *expr) {
	p.expect("[")
	e.op, e.args = opSubstitute, []*expr{p.chain(p.ordering, ".o.", ".O.", ".x.")}
	p.expect(",")
	e.args = append(e.args, p.term())
	p.expect(",")
	for !p.accept("]") {
		e.args = append(e.args, p.term())
	}
}
