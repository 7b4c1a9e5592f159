package pack

import (
	"unicode/utf8"

	"veatu/internal/word"
)

// Spells reports whether letter arcs alone read first and then rest, from the
// start to a final state. It is a quick test that errs towards false: it never
// turns back, and gives up at a character that might need normalising.
func (m *Machine) Spells(first rune, rest string) bool {
	state := m.Start()
	for r, at := first, 0; r >= 0 && word.IsSettled(r); {
		letter, shape := m.direct[r], m.hint(state)
		var cell, end uint
		if place := letter - m.window; shape.covers(place) {
			cell, end = shape.find(state, place)
			end += cell
		} else {
			cell, end = m.searchCells(state, letter)
		}
		if cell == end || cell >= m.size {
			return false
		}
		state = m.arc(cell).To
		if at >= len(rest) {
			_, final := m.Final(state)
			return final
		}
		var size int
		r, size = utf8.DecodeRuneInString(rest[at:])
		at += size
	}
	return false
}
