package xfst

import "slices"

// A rule is one of the parts of a replace rule that ",," separates.
type rule struct {
	mappings []mapping
	contexts []context
	// Whether the contexts are read in the result rather than in the input.
	leftInResult, rightInResult bool
}

// A mapping is "upper -> lower", or "upper -> lower ... suffix" if marks is set.
// Any part may be nil, for the empty string.
type mapping struct {
	upper, lower, suffix *expr
	marks                bool
	dotted               bool // upper stands in [. .]
	relation             bool // foma's "upper ->", where upper is the whole change
	arrow                token
}

// A context is "left _ right". Either may be nil.
type context struct{ left, right *expr }

var (
	hfstArrows = []string{"->", "(->)", "<-", "(<-)", "@->", "@>", "->@", ">@"}
	arrows     = append([]string{"<->", "(<->)", "(@->)", "(@>)", "(->@)", "(>@)", "<-@", "(<-@)", "<@", "(<@)"}, hfstArrows...)
)

// replacement reads a replace rule, or failing that an operand of one.
func (p *parser) replacement() *expr {
	m := p.match()
	if !m.dotted && !p.at(arrows...) {
		return m.upper
	}
	e := &expr{span: p.next.span, op: opReplace, text: p.next.text}
	for {
		r := rule{mappings: []mapping{p.mapping(m)}}
		if arrow := r.mappings[0].arrow; arrow.text != e.text && !p.scanner.foma {
			arrow.fail("parallel rules need the same arrow, but the first has %s", e.text)
		}
		for p.accept(",") {
			r.mappings = append(r.mappings, p.mapping(p.match()))
		}
		if p.at("||", "//", `\\`, `\/`) {
			r.leftInResult, r.rightInResult = p.at("//", `\/`), p.at(`\\`, `\/`)
			p.take()
			r.contexts = p.contexts(p.ordering)
		}
		e.rules = append(e.rules, r)
		if !p.accept(",,") {
			return e
		}
		m = p.match()
	}
}

// match reads what stands before an arrow.
func (p *parser) match() mapping {
	dotted := p.at("[.")
	return mapping{upper: p.side(), dotted: dotted}
}

// side reads an operand of an arrow. To HFST dotted brackets only group, since it
// matches the empty string once at each place with or without them.
func (p *parser) side() (e *expr) {
	if !p.accept("[.") {
		return p.ordering()
	}
	if !p.at(".]") {
		e = p.ordering()
	}
	p.expect(".]")
	return e
}

func (p *parser) mapping(m mapping) mapping {
	if !p.at(arrows...) {
		p.unexpected("an arrow such as ->")
	}
	m.arrow = p.take()
	m.relation = !p.atOperand() && !p.at("...", "[.")
	if m.relation || !slices.Contains(hfstArrows, m.arrow.text) {
		p.scanner.requireFoma()
	}
	if m.relation {
		return m
	}
	if !p.at("...") {
		m.lower = p.side()
	}
	m.marks = p.accept("...")
	if m.marks && p.atOperand() {
		m.suffix = p.ordering()
	}
	return m
}

func (p *parser) contexts(operand func() *expr) (list []context) {
	for len(list) == 0 || p.accept(",") {
		var c context
		if p.atOperand() {
			c.left = operand()
		}
		p.expect("_")
		if p.atOperand() {
			c.right = operand()
		}
		list = append(list, c)
	}
	return list
}
