package sentence

import (
	"math"

	"veatu/internal/model/rule"
)

// The shares of the features in the odds of a comma, a slip and a joint. The n-grams
// have the rest. In a slip the weights of the lexicon count too, since they know more
// genres than the corpus. All were chosen on text that the model had not seen.
const (
	commaShare   = 0.8
	slipShare    = 0.75
	jointShare   = 0.75
	lexiconShare = 0.2
)

// coinedCost is what speaks against a compound that neither the corpus nor the lexicon has.
const coinedCost = 1.5

// leeway is by how much the n-grams may overrule the features. Beyond that they are
// not asked, which saves most of their cost.
const leeway = 2

// commaLeeway is by how much the features may overrule the bigrams about a comma. Beyond
// that they are not asked, since they cost ten times as much.
const commaLeeway = 4.5

// isHopeless reports whether the bigrams or the features alone speak against a rule for a
// comma or a joint at entry i. They do nearly everywhere, so the correction is not even made.
func (c *Checker) isHopeless(s *sentence, i int, r *rule.Rule) bool {
	switch {
	case !r.Weighed:
		return false
	case r.AddsComma():
		rough := c.roughCommaOdds(s.entries[i], s.entries[i+1], c.lift(s, i))
		return rough < r.LeastOdds-commaLeeway || c.newCommaOdds(s, i) < r.LeastOdds-leeway
	case r.DropsComma():
		a, b := s.entries[i], s.entries[i+2]
		rough := -c.roughCommaOdds(a, b, c.model.Lift(&a.unit, &b.unit))
		return rough < r.LeastOdds-commaLeeway || -c.commaOdds(s, i, i+2) < r.LeastOdds-leeway
	case c.weighsJoint(s, i, r):
		return c.jointOdds(s, i) < r.LeastOdds-leeway
	}
	return false
}

func (c *Checker) hasAllFeatures() bool { return c.model.Version() > 1 }

// weighsJoint reports whether the features can judge what a rule does at entry i. They
// have learned only from compounds whose parts are words.
func (c *Checker) weighsJoint(s *sentence, i int, r *rule.Rule) bool {
	return r.Joins() && c.hasAllFeatures() && !s.entries[i].isUnknown()
}

// choose returns the best correction of the target at entry i, and its odds, or
// nil if none is good enough for the rule.
func (c *Checker) choose(s *sentence, i int, r *rule.Rule, corrections []correction) (best *correction, odds float64) {
	switch {
	case len(corrections) == 0:
		return nil, 0
	case !r.Weighed:
		return &corrections[0], 0
	}
	odds = math.Inf(-1)
	for n := range corrections {
		if o := c.odds(s, i, r, corrections[n].entries); o > odds {
			best, odds = &corrections[n], o
		}
	}
	if odds < r.LeastOdds {
		return nil, 0
	}
	return best, odds
}

// odds returns ln of how much likelier a sentence is with other entries in place of
// the target at entry i.
func (c *Checker) odds(s *sentence, i int, r *rule.Rule, other []*entry) float64 {
	mixed := func(byFeatures, share float64) float64 {
		return share*byFeatures + (1-share)*c.gramOdds(s, i, i+r.Length(), other)
	}
	switch {
	case r.AddsComma():
		return mixed(c.newCommaOdds(s, i), commaShare)
	case r.DropsComma():
		return mixed(-c.commaOdds(s, i, i+2), commaShare)
	case r.Action == rule.Slip:
		return mixed(c.slipOdds(s, i, other[0]), slipShare) + lexiconShare*c.lexiconOdds(s.entries[i], other[0])
	case r.Length() == 1 || len(other) > 1:
		return mixed(0, 0)
	}
	// Several words become one. The n-grams would take any word that they lack for two.
	seen := c.model.Has(&other[0].unit)
	coined := !seen && !c.isListed(other[0].text)
	switch joint := c.weighsJoint(s, i, r); {
	case joint && seen:
		return mixed(c.jointOdds(s, i), jointShare)
	case joint && coined:
		return c.jointOdds(s, i) - coinedCost
	case joint:
		return c.jointOdds(s, i)
	case coined:
		return math.Inf(-1)
	}
	return mixed(0, 0)
}

// gramOdds returns what the n-grams say of other entries in place of those from i to end.
func (c *Checker) gramOdds(s *sentence, i, end int, other []*entry) float64 {
	before, after := s.entries[i-margin:i], s.entries[end:min(end+margin, len(s.entries))]
	if !s.closed && after[len(after)-1] == c.end {
		after = after[:len(after)-1] // the writer may not have finished
	}
	return c.cost(before, s.entries[i:end], after) - c.cost(before, other, after)
}

// lift returns how much likelier entry i makes the next one, by the bigrams.
func (c *Checker) lift(s *sentence, i int) float32 {
	if c.lifts[i] == 0 {
		c.lifts[i] = c.model.Lift(&s.entries[i].unit, &s.entries[i+1].unit)
	}
	return c.lifts[i]
}

// roughCommaOdds returns what the bigrams say of a comma between two entries, given the
// lift that they have without one.
func (c *Checker) roughCommaOdds(a, b *entry, lift float32) float64 {
	comma := &c.comma.unit
	if a.beforeComma == 0 {
		a.beforeComma = c.model.Lift(&a.unit, comma)
	}
	if b.afterComma == 0 {
		b.afterComma = c.model.Lift(comma, &b.unit)
	}
	return math.Log(float64(comma.Share() * a.beforeComma * b.afterComma / lift))
}

// commaOdds returns what the features say of a comma between entries i and j.
func (c *Checker) commaOdds(s *sentence, i, j int) float64 {
	left, right := sideOf(s.entries, i, -1), sideOf(s.entries, j, +1)
	c.features.gap(&left, &right)
	return c.model.Weigh(c.features)
}

// newCommaOdds returns what they say of one after the current word, which is entry i.
func (c *Checker) newCommaOdds(s *sentence, i int) float64 {
	return c.here.comma.get(func() float64 { return c.commaOdds(s, i, i+1) })
}

// jointOdds returns what they say of joining the current word, which is entry i, to the next.
func (c *Checker) jointOdds(s *sentence, i int) float64 {
	return c.here.joint.get(func() float64 {
		c.features.joint(s.entries[:i], s.entries[i], s.entries[i+1], s.entries[i+2])
		return c.model.Weigh(c.features)
	})
}

// slipOdds returns what they say of another word in place of entry i.
func (c *Checker) slipOdds(s *sentence, i int, other *entry) float64 {
	left, right := sideOf(s.entries, i-1, -1), sideOf(s.entries, i+1, +1)
	weigh := func(w *entry) float64 {
		c.features.word(w, &left, &right)
		if c.hasAllFeatures() {
			c.features.agreement(w, &left, &right)
		}
		return c.model.Weigh(c.features)
	}
	return weigh(other) - weigh(s.entries[i])
}

// lexiconOdds returns how much lighter the lexicon finds one word than the typed one.
func (c *Checker) lexiconOdds(typed, other *entry) float64 {
	ours, hasTyped := c.inLexicon(typed.text)
	theirs, hasOther := c.inLexicon(other.text)
	if !hasTyped || !hasOther {
		return 0
	}
	return float64(ours.Weight - theirs.Weight)
}

// cost returns that of some runs of entries in a row, given the first two entries.
func (c *Checker) cost(runs ...[]*entry) float64 {
	c.units = c.units[:0]
	for _, run := range runs {
		for _, e := range run {
			c.units = append(c.units, e.unit)
		}
	}
	return c.model.Cost(c.units)
}
