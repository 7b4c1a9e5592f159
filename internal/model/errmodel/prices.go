package errmodel

// Prices gives the costs of the edits that put one letter back at one place of a
// typed word. They are those of [Model.Cost], but what does not depend on the
// letter is looked up once.
type Prices struct {
	model *Model
	typed []rune
	pos   int

	before, here, after rune    // the typed letters around pos, and the one at it
	omit, replace       float32 // the entries for any letter
	typedHere           float32 // the entry for typing here in place of any letter
}

// PricesAt returns the prices just before typed[pos], or at the end.
func (m *Model) PricesAt(typed []rune, pos int) Prices {
	p := Prices{model: m, typed: typed, pos: pos}
	site := At(typed, pos, 0, nil)
	p.before, p.here = site.Neighbours()
	p.omit = m.anyLetterCost(1, 0, p.before, p.here)
	if pos < len(typed) {
		site = At(typed, pos, 1, nil)
		_, p.after = site.Neighbours()
		p.replace = m.anyLetterCost(1, 1, p.before, p.after)
		p.typedHere = m.anywhere(AnyLetter, p.here)
	}
	return p
}

// Omit returns the cost of leaving a letter out.
func (p *Prices) Omit(meant rune) float32 {
	m, site := p.model, At(p.typed, p.pos, 0, []rune{meant})
	edit := editKey.with(meant).with(-1).with(-1)
	return atLeastMin(m.traitsCost(&site) + m.inContext(edit, p.before, p.here) + p.omit)
}

// Replace returns the cost of the typed letter in place of another. The place is
// not the end of the word.
func (p *Prices) Replace(meant rune) float32 {
	m, site := p.model, At(p.typed, p.pos, 1, []rune{meant})
	edit := editKey.with(meant).with(-1).with(p.here).with(-1)
	cost := m.traitsCost(&site) + m.inContext(edit, p.before, p.after) + p.replace
	return atLeastMin(cost + p.typedHere + m.anywhere(meant, AnyLetter))
}
