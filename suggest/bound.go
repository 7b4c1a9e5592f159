package suggest

import (
	"slices"

	"veatu/internal/pack"
)

// boundSlips passes over the typed word from its end, and sets at each place a
// lower bound on the cost of the edits still to come. A letter that the acceptor
// lacks must be taken by some edit, as in the letter sets of foma (Hulden 2009):
//
//	owed(pos) = min(owed(pos+1) if the acceptor has the letter at pos,
//	                cost(e) + owed(pos+n) for each edit e that takes n > 0 letters)
//
// That ends the search of a word in another script before it begins.
func (s *search) boundSlips() {
	lacking := func(p place) bool { return p.leg.Ahead() == 0 }
	if !slices.ContainsFunc(s.places, lacking) {
		return
	}
	for pos := len(s.typed) - 1; pos >= 0; pos-- {
		here := s.place(pos)
		here.owed = s.places[pos+1].owed
		if here.leg.Ahead() == 0 {
			here.owed += s.cheapestMisreading(here)
		}
		for i := range here.rewrites {
			if r := &here.rewrites[i]; r.Typed > 0 {
				s.priceRewrite(r, pos)
				here.owed = min(here.owed, r.Cost+s.places[pos+r.Typed].owed)
			}
		}
	}
}

// cheapestMisreading returns the least cost of an edit that takes just the letter
// typed at a place.
func (s *search) cheapestMisreading(here *place) float32 {
	least := here.insertion
	for letter, info := range s.alphabet {
		if info.lower != 0 {
			least = min(least, s.priceLetter(here, pack.Symbol(letter), 1))
		}
	}
	return least
}
