package suggest

import "veatu/internal/pack"

// editReach is how many typed letters before an edit of the best word a rival may
// mend the same fault in another way.
const editReach = 2

// guide passes over the best word so far from its end, and notes at each place
// what it has yet to pay: to the lexicon beyond the next letter, and for edits
// beyond editReach. Any rival must read the same typed letters, and is expected to
// pay as much for them. So the estimate is in the lexicon's own units, wherever in
// a word that puts its weights.
func (s *search) guide(best *path) {
	if !s.limits.guided {
		return
	}
	all := best.bill()
	for pos := range len(s.typed) {
		rest := max(all.lexicon-s.letters.paidBy(best.spelling, pos+1).lexicon, 0)
		if pos+editReach < len(s.typed) {
			rest += all.edits - s.letters.paidBy(best.spelling, pos+editReach).edits
		}
		s.places[pos].rest = rest
	}
}

// aim sets at each place the most that a path with an edit may cost there, and the
// most if it is to get another. The first round keeps all words within the bound,
// whatever the guide expects.
func (s *search) aim() {
	for pos := range s.places {
		here := &s.places[pos]
		here.leg.Limit = s.bound
		if s.further {
			here.leg.Limit -= here.rest
		}
		here.leg.Goal = min(here.later.cutoff, s.bound-here.rest-leastEdit-s.limits.margin)
	}
}

// ceiling returns the most that a path may cost at a place.
func (s *search) ceiling(pos uint8) float32 { return s.places[pos].leg.Limit }

// editable returns the most that p may cost if it is to get an edit.
func (s *search) editable(p *path) float32 {
	if p.edits == 0 {
		return s.bound - leastEdit
	}
	return s.places[p.pos].leg.Goal
}

// leadsOn reports whether an edit of p, which takes it to a state for a cost, may
// lead to a word or to a shortlist. Five in six do not.
func (s *search) leadsOn(p *path, state pack.State, cost float32, leg *pack.Leg) bool {
	const rounding = 1e-3 // the scout adds up in another order
	return s.scout.Arrives(state, &p.trail, p.cost+cost+editToll-rounding, leg)
}
