package lexd

import (
	"unicode/utf8"

	"veatu/internal/fst"
)

// A class is the strings of symbols that may stand at one place of an expression.
type class [][]string

// regex reads an expression between slashes.
func (p *parser) regex() *fst.FST {
	opening := p.advance(1)
	n := newNetwork(p.Limit, opening)
	p.alternatives(n, 0, n.end)
	p.close(opening, "/")
	return n.minimal()
}

// alternatives reads a|b|c as ways from one state to another. It adds no arc
// into the first or out of the second.
func (p *parser) alternatives(n *network, from, to fst.State) {
	for {
		at := from
		for !p.done() && !p.at("|)/") {
			if p.at("(") {
				at = p.group(n, at)
			} else {
				at = p.run(n, at)
			}
		}
		n.link(at, to)
		if !p.accept("|") {
			return
		}
	}
}

func (p *parser) group(n *network, from fst.State) fst.State {
	defer p.descend()()
	opening := p.advance(1)
	return n.quantified(from, func(first, last fst.State) byte {
		p.alternatives(n, first, last)
		p.close(opening, ")")
		return p.take("?*+")
	})
}

// run reads classes up to a bracket or a bar. A colon among them parts the upper
// side of the whole run from the lower.
func (p *parser) run(n *network, from fst.State) fst.State {
	upper := p.classes()
	lower, paired := upper, p.accept(":")
	if paired {
		lower = p.classes()
	}
	if p.at(":") {
		p.here().fail(`a second colon needs a group of its own; write \: for the character`)
	}
	for i := range max(len(upper), len(lower)) {
		to := n.AddState()
		for _, in := range classAt(upper, i) {
			outs := class{in}
			if paired {
				outs = classAt(lower, i)
			}
			for _, out := range outs {
				n.spell(from, to, in, out)
			}
		}
		from = to
	}
	return from
}

// classAt pads a side with empty strings.
func classAt(side []class, i int) class {
	if i >= len(side) || len(side[i]) == 0 {
		return class{nil}
	}
	return side[i]
}

func (p *parser) classes() (side []class) {
	for total := 0; !p.done() && !p.at("()|/:"); {
		switch {
		case p.at("?*+"):
			p.here().fail(`%s can only follow a group, as in (a)%[1]s; write \%[1]s for the character`, p.here())
		case p.at("]"):
			p.here().fail(`] closes nothing; write \] for the character`)
		case p.at("["):
			side = append(side, p.class())
		default:
			side = append(side, class{p.symbols(nil)})
		}
		total += len(side[len(side)-1])
		p.checkMembers(total)
	}
	return side
}

// maxMembers leaves room for ranges over all the Han characters.
const maxMembers = 200_000

func (p *parser) checkMembers(n int) {
	if n > maxMembers {
		p.here().fail("the classes before this place have more than %d members", maxMembers)
	}
}

// class reads [abx-z].
func (p *parser) class() (c class) {
	opening := p.advance(1)
	for !p.done() && !p.at("]") {
		ahead := p.scanner
		dash := ahead.here()
		if len(c) == 0 || !ahead.accept("-") || ahead.done() || ahead.at("]") {
			c = append(c, p.symbols(nil))
			continue
		}
		p.scanner = ahead
		first, last := rangeEnd(dash, c[len(c)-1]), rangeEnd(dash, p.symbols(nil))
		if first > last {
			dash.fail("the range is empty: %c comes after %c", first, last)
		}
		p.checkMembers(len(c) + int(last-first))
		for r := first + 1; r <= last; r++ {
			if utf8.ValidRune(r) {
				c = append(c, []string{string(r)})
			}
		}
	}
	p.close(opening, "]")
	return c
}

func rangeEnd(dash span, symbols []string) rune {
	r, size := utf8.DecodeRuneInString(symbols[0])
	if len(symbols) > 1 || size < len(symbols[0]) {
		dash.fail("a range needs one plain character at each end")
	}
	return r
}
