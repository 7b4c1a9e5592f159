package survey

import (
	"slices"
	"unicode"

	"veatu/internal/pack"
)

// findEndless returns the patterns that have cycles: the largest set of states in
// which someLetters lexical letters lead into each, and as many out of it, within the set.
func findEndless(m *pack.Machine) map[pack.State]bool {
	states := m.States()
	left, in, out := make([]bool, m.NumCells()), make([]int32, m.NumCells()), make([]int32, m.NumCells())
	for before := 0; before != len(states); {
		before = len(states)
		clear(left)
		for _, s := range states {
			left[s], in[s], out[s] = true, 0, 0
		}
		for _, s := range states {
			for _, a := range m.Arcs(s) {
				if int(a.To) < len(left) && left[a.To] && unicode.IsLetter(m.Rune(a.Lexical)) {
					in[a.To]++
					out[s]++
				}
			}
		}
		states = slices.DeleteFunc(states, func(s pack.State) bool { return min(in[s], out[s]) < someLetters })
	}
	endless := map[pack.State]bool{}
	for _, s := range states {
		endless[s] = true
	}
	return endless
}

// isUniform reports whether any letter may follow any other from a state, as in a
// pattern of limited length and in no list of words.
func (s *Survey) isUniform(state pack.State) bool {
	all := s.width(state)
	for _, a := range s.m.Letters(state) {
		if n := s.width(a.To); n > 0 && n < all {
			return false
		}
	}
	return true
}
