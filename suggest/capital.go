package suggest

import (
	"veatu/internal/pack"
	"veatu/internal/word"
)

// An open pattern, such as "two or more capitals" for acronyms, matches any
// typed word once that is put in capitals, and every edit of it too. So it gets
// no edits, and each capital that it supplies weighs as a free choice of letter.
const (
	// openLetters is how many capitals must lead from one state to one other to
	// be taken for such a pattern. Listed words do not go on so much alike.
	openLetters = 12

	// So is a state after a capital that has fullAlphabet of them, wherever they
	// lead. Listed acronyms that the pattern also matches part its arcs.
	fullAlphabet = 24

	openWeight = 3.3 // the logarithm of the size of an alphabet
)

// capitalise charges p for the capital on an arc, and reports whether it may
// take it.
func (s *search) capitalise(p *path, arc pack.Arc) bool {
	if !p.capital && s.meant == word.AsListed {
		p.cost += capitalToll
	}
	p.capital = true
	if p.spelling == emptySpelling || !s.isOpen(p, arc) {
		return true
	}
	if p.edits > 0 || s.hasSmallTwin(p.state, arc) {
		return false
	}
	if !s.places[p.pos-1].capital {
		p.open = true
		p.weight += openWeight
		p.cost += lexiconScale * openWeight
	}
	return true
}

// hasSmallTwin reports whether the small letter leads where a capital does. To
// take both would double the paths at every letter.
func (s *search) hasSmallTwin(from pack.State, arc pack.Arc) bool {
	small := s.alphabet.get(arc.Symbol).other
	for _, other := range s.machine.Step(from, small) {
		if small != arc.Symbol && other.To == arc.To {
			return true
		}
	}
	return false
}

func (s *search) isOpen(p *path, arc pack.Arc) bool {
	if s.machine.NumLetters(p.state) < openLetters {
		return false
	}
	capitals, alike := 0, 0
	for _, other := range s.machine.Letters(p.state) {
		if !s.alphabet.get(other.Symbol).capital {
			continue
		}
		capitals++
		if other.To == arc.To && other.Weight == arc.Weight {
			alike++
		}
	}
	afterCapital := s.alphabet.get(s.letters[p.spelling.last].symbol).capital
	return alike >= openLetters || afterCapital && capitals >= fullAlphabet
}
