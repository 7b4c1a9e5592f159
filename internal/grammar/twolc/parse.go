package twolc

import (
	"slices"
	"strconv"
	"strings"

	"veatu/internal/diag"
)

const (
	// maxDepth bounds the nesting of an expression, definitions included, and
	// with it the stack. Real grammars stay below 20.
	maxDepth = 500
	// maxRepeat bounds the n of A^n, which is compiled as n copies.
	maxRepeat = 1000
)

// A file is a parsed grammar.
type file struct {
	alphabet    []*syntax
	diacritics  []token
	sets        []set
	definitions []definition
	rules       []*rule
}

type set struct {
	name    token
	members []token
}

type definition struct {
	name token
	body *syntax
}

// A rule is a rule as written, before its variables take values.
type rule struct {
	name     token
	centres  []*syntax // pairs, or one expression if regular is set
	regular  bool      // the centre stands in <[ ]>
	arrow    string    // "=>", "<=", "<=>" or "/<="
	contexts []context
	except   []context
	blocks   []block
}

type context struct{ left, right *syntax }

// A block is the part of a where clause between two "and"s.
type block struct {
	variables []variable
	mode      string // "freely", "matched" or "mixed"
}

type variable struct {
	name   token
	values []token
}

type operator uint8

const (
	opPair operator = iota
	opConcat
	opUnion
	opIntersect
	opMinus
	opIgnore
	opRepeat
	opComplement
	opTermComplement
	opContains
	opContainsOnce
	opHole // the place of the centre in a context
)

// A syntax is an expression as written.
type syntax struct {
	span
	op           operator
	args         []*syntax
	upper, lower token // opPair
	bare         bool  // opPair: there is no colon
	min, max     int   // opRepeat; max is negative if there is no bound
}

type parser struct {
	src    diag.Source
	tokens []token
	next   int
	depth  int
}

func parse(src diag.Source) *file {
	p := &parser{src: src, tokens: tokenise(src)}
	f := new(file)
	if p.accept("Alphabet") {
		for p.peek().kind == symbolToken {
			f.alphabet = append(f.alphabet, p.pair())
		}
		p.semicolons("the alphabet")
	}
	if p.accept("Diacritics") {
		f.diacritics = p.symbols()
		p.semicolons("the diacritics")
	}
	if p.accept("Rule-variables") {
		p.symbols() // each where clause declares its own
		p.semicolons("the rule variables")
	}
	for ok := p.accept("Sets"); ok && p.peek().kind == symbolToken; {
		name := p.take()
		p.expect("=")
		f.sets = append(f.sets, set{name, p.symbols()})
		p.semicolons("the set")
	}
	for ok := p.accept("Definitions"); ok && p.peek().kind == symbolToken; {
		name := p.take()
		p.expect("=")
		f.definitions = append(f.definitions, definition{name, p.expression()})
		p.semicolons("the definition")
	}
	if !p.accept("Rules") {
		p.unexpected("the next section (they run Alphabet, Diacritics, Rule-variables, Sets, Definitions, Rules)")
	}
	for p.peek().kind != endToken {
		f.rules = append(f.rules, p.rule())
	}
	return f
}

func (p *parser) peek() token { return p.tokens[p.next] }

func (p *parser) take() token {
	p.next++
	return p.tokens[p.next-1]
}

func (p *parser) at(marks ...string) bool {
	return p.peek().kind == markToken && slices.Contains(marks, p.peek().text)
}

func (p *parser) accept(marks ...string) bool {
	if !p.at(marks...) {
		return false
	}
	p.next++
	return true
}

func (p *parser) expect(mark string) {
	if !p.accept(mark) {
		p.unexpected(strconv.Quote(mark))
	}
}

func (p *parser) unexpected(want string) {
	t := p.peek()
	switch t.kind {
	case endToken:
		fail(p.src, t.span, "expected %s, found the end of the file", want)
	case nameToken:
		fail(p.src, t.span, "expected %s, found the name of a rule", want)
	default:
		fail(p.src, t.span, "expected %s, found %q", want, p.src.Text[t.start:t.end])
	}
}

func (p *parser) semicolons(what string) {
	if !p.at(";") {
		p.unexpected(`";" to end ` + what)
	}
	for p.accept(";") {
	}
}

func (p *parser) symbols() (list []token) {
	for p.peek().kind == symbolToken {
		list = append(list, p.take())
	}
	return list
}

func (p *parser) rule() *rule {
	if p.peek().kind != nameToken {
		p.unexpected("a rule's name in quotes")
	}
	r := &rule{name: p.take()}
	r.regular = p.accept("<[")
	if r.regular {
		r.centres = []*syntax{p.expression()}
		p.expect("]>")
	} else {
		bracketed := p.accept("[", "{")
		for ok := true; ok; ok = p.accept("|") {
			if p.peek().kind != symbolToken && !p.at(":") {
				p.unexpected("a pair as the centre of the rule")
			}
			r.centres = append(r.centres, p.pair())
		}
		if bracketed && !p.accept("]", "}") {
			p.unexpected(`"|" or "]" (a centre of several symbols stands in <[ ]>)`)
		}
	}
	if !p.at("=>", "<=", "<=>", "/<=", "==>", "<==", "<==>", "/<==") {
		p.unexpected("one of =>, <=, <=> and /<=")
	}
	r.arrow = strings.Replace(p.take().text, "==", "=", 1)
	r.contexts = p.contexts()
	if p.accept("except") {
		r.except = p.contexts()
	}
	if p.accept("where") {
		for ok := true; ok; ok = p.accept("and") {
			r.blocks = append(r.blocks, p.block())
		}
		p.semicolons("the where clause")
	}
	return r
}

func (p *parser) contexts() (list []context) {
	for p.peek().kind != nameToken && p.peek().kind != endToken && !p.at("except", "where") {
		left := p.expression()
		p.expect("_")
		list = append(list, context{left, p.expression()})
		p.semicolons("the context")
	}
	return list
}

func (p *parser) block() block {
	b := block{mode: "freely"}
	for p.peek().kind == symbolToken {
		v := variable{name: p.take()}
		p.expect("in")
		if p.peek().kind == symbolToken {
			v.values = []token{p.take()}
		} else {
			p.expect("(")
			v.values = p.symbols()
			p.expect(")")
		}
		b.variables = append(b.variables, v)
	}
	if len(b.variables) == 0 {
		p.unexpected("a variable")
	}
	if p.at("freely", "matched", "mixed") {
		b.mode = p.take().text
	}
	return b
}

// pair reads a, a:b, a:, :b or a lone colon. A blank beside the colon stands
// for any symbol.
func (p *parser) pair() *syntax {
	first := p.peek()
	open := token{first.span, symbolToken, wildcard}
	s := &syntax{span: first.span, upper: open, lower: open}
	if first.kind == symbolToken {
		s.upper = p.take()
		if !p.at(":") || p.peek().start != first.end {
			s.lower, s.bare = s.upper, true
			return s
		}
	}
	s.end = p.take().end
	if next := p.peek(); next.kind == symbolToken && next.start == s.end {
		s.lower, s.end = p.take(), next.end
	}
	return s
}

// descend counts one more level of nesting; the caller restores p.depth.
func (p *parser) descend() {
	p.depth++
	if p.depth > maxDepth {
		fail(p.src, p.peek().span, "the expression is nested more than %d deep", maxDepth)
	}
}

func (p *parser) restore(depth int) { p.depth = depth }

func (p *parser) node(op operator, args ...*syntax) *syntax {
	return &syntax{span: p.peek().span, op: op, args: args}
}

// expression reads sequences joined by |, & and -, which bind equally.
func (p *parser) expression() *syntax {
	defer p.restore(p.depth)
	s := p.sequence()
	for p.at("|", "&", "-") {
		op := []operator{opUnion, opIntersect, opMinus}[strings.Index("|&-", p.take().text)]
		if s.op != op {
			p.descend()
			s = p.node(op, s)
		}
		s.args = append(s.args, p.sequence())
	}
	return s
}

func (p *parser) sequence() *syntax {
	s := p.node(opConcat)
	for p.peek().kind == symbolToken || p.at(":", "[", "{", "(", "~", `\`, "$", "$.") {
		s.args = append(s.args, p.ignoring())
	}
	return s
}

func (p *parser) ignoring() *syntax {
	defer p.restore(p.depth)
	s := p.suffixed(p.prefixed(), "*", "+", "^")
	for p.accept("/") {
		p.descend()
		s = p.node(opIgnore, s, p.suffixed(p.prefixed(), "*", "+", "^"))
	}
	return s
}

// prefixed reads a term with its prefixes, which bind tighter than * and +.
func (p *parser) prefixed() *syntax {
	defer p.restore(p.depth)
	p.descend()
	switch {
	case p.accept("~"):
		return p.node(opComplement, p.prefixed())
	case p.accept(`\`):
		return p.node(opTermComplement, p.prefixed())
	case p.accept("$"):
		return p.node(opContains, p.prefixed())
	case p.accept("$."):
		return p.node(opContainsOnce, p.prefixed())
	}
	return p.suffixed(p.term(), "^")
}

func (p *parser) suffixed(s *syntax, marks ...string) *syntax {
	defer p.restore(p.depth)
	for p.at(marks...) {
		p.descend()
		s = p.node(opRepeat, s)
		switch p.take().text {
		case "*":
			s.min, s.max = 0, -1
		case "+":
			s.min, s.max = 1, -1
		default:
			s.min, s.max = p.count()
		}
	}
	return s
}

// count reads the n or n,m after a ^.
func (p *parser) count() (least, most int) {
	low, high, ranged := strings.Cut(strings.TrimPrefix(p.peek().text, special), ",")
	if !ranged {
		high = low
	}
	least, lowErr := strconv.Atoi(low)
	most, highErr := strconv.Atoi(high)
	numbers := p.peek().kind == symbolToken && lowErr == nil && highErr == nil
	inRange := 0 <= least && least <= most && most <= maxRepeat
	if !numbers || !inRange {
		p.unexpected("a count such as 2 or 1,3, of at most " + strconv.Itoa(maxRepeat))
	}
	p.take()
	return least, most
}

func (p *parser) term() *syntax {
	if p.peek().kind == symbolToken || p.at(":") {
		return p.pair()
	}
	if !p.at("[", "{", "(") {
		p.unexpected("a symbol or a bracket")
	}
	i := strings.Index("[{(", p.take().text)
	s := p.expression()
	closing := "]})"[i : i+1]
	p.expect(closing)
	if closing == ")" {
		s = p.node(opRepeat, s)
		s.max = 1
	}
	return s
}
