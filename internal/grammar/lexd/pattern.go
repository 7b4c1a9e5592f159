package lexd

// line reads slots up to the end of the line, or of a group.
func (p *parser) line() line {
	var l line
	start, mayEnd := p.start, false
	for p.skipBlanks(); !p.done() && !p.at(")"); p.skipBlanks() {
		if len(l.slots) > 0 && p.at("<>") {
			mark := p.here()
			sieve := p.take("<>")
			if sieve == '<' && mayEnd {
				mark.fail("< cannot come after >")
			}
			mayEnd = sieve == '>'
			l.slots = append(l.slots, slot{sieve: sieve})
			p.skipBlanks()
		}
		l.slots = append(l.slots, p.slot())
	}
	l.span = p.since(start)
	return l
}

// slot reads elements with bars between them.
func (p *parser) slot() (s slot) {
	for {
		s.choices = append(s.choices, p.element()...)
		p.skipBlanks()
		if !p.accept("|") {
			return s
		}
		p.skipBlanks()
	}
}

// element returns one element for each case of its tags.
func (p *parser) element() (cases []element) {
	var e element
	start, filters := p.start, []filter{{}}
	switch {
	case p.at("["):
		e.upper = p.anonymousLexicon()
		e.lower = e.upper
	case p.at("("):
		e.upper = p.anonymousPattern()
		e.lower = e.upper
		filters = p.selection(filters)
	case p.accept(":"):
		e.lower = p.reference()
		filters = p.selection(filters)
	default:
		e.upper = p.reference()
		filters = p.selection(filters)
		e.lower = p.lowerSide(e.upper)
		filters = p.selection(filters)
	}
	e.quantifier = p.take("?*+")
	e.span = p.since(start)
	for _, e.filter = range filters {
		cases = append(cases, e)
	}
	return cases
}

// lowerSide reads what follows the upper side: nothing, a colon, or a colon and a name.
func (p *parser) lowerSide(upper reference) reference {
	switch {
	case !p.accept(":"):
		return upper
	case p.done() || p.atBlank() || p.at(operators):
		return reference{}
	}
	return p.reference()
}

// reference reads Name, Name(2) or Name?(2).
func (p *parser) reference() reference {
	r := reference{name: p.name("a lexicon or a pattern")}
	ahead := p.scanner
	if ahead.accept("?") && ahead.at("(") {
		p.scanner, r.optional = ahead, true
	}
	r.column = p.column()
	return r
}

func (p *parser) anonymousLexicon() reference {
	opening := p.advance(1)
	p.skipBlanks()
	d := &definition{name: opening, columns: 1, entries: [][]segment{{p.segment()}}}
	p.skipBlanks()
	p.close(opening, "]")
	return reference{name: opening, target: d, column: 1}
}

func (p *parser) anonymousPattern() reference {
	defer p.descend()()
	opening := p.advance(1)
	l := p.line()
	p.close(opening, ")")
	if len(l.slots) == 0 {
		p.since(opening.start).fail("this group is empty; the empty string is written []")
	}
	return reference{name: opening, target: &definition{name: opening, lines: []line{l}}, column: 1}
}
