package sentence

import (
	"math"

	"veatu/internal/model/rule"
)

// The shares of the features in the odds of a comma and of a slip. The n-grams have
// the rest. Both were chosen on text that the model had not seen.
const (
	commaShare = 0.8
	slipShare  = 0.6
)

// leeway is by how much the n-grams may overrule the features. Beyond that they are
// not asked, which saves most of their cost.
const leeway = 3

// choose returns the best correction of the target at entry i, and its odds, or
// nil if none is good enough for the rule.
func (c *Checker) choose(s *sentence, i int, r *rule.Rule, corrections []correction) (best *correction, odds float64) {
	switch {
	case len(corrections) == 0:
		return nil, 0
	case !r.Weighed:
		return &corrections[0], 0
	case r.Action == rule.Slip && c.isAtHome(s.entries, i):
		return nil, 0
	}
	odds = math.Inf(-1)
	for n := range corrections {
		if o := c.odds(s, i, r, corrections[n].entries); o > odds {
			best, odds = &corrections[n], o
		}
	}
	if odds < r.Odds {
		return nil, 0
	}
	return best, odds
}

// odds returns ln of how much likelier a sentence is with other entries in place of
// the target at entry i.
func (c *Checker) odds(s *sentence, i int, r *rule.Rule, other []*entry) float64 {
	var byFeatures, share float64
	switch {
	case r.AddsComma():
		byFeatures, share = c.commaOdds(s, i, i+1), commaShare
	case r.DropsComma():
		byFeatures, share = -c.commaOdds(s, i, i+2), commaShare
	case r.Action == rule.Slip:
		left, right := sideOf(s.entries, i-1, -1), sideOf(s.entries, i+1, +1)
		c.features.word(&other[0].look, &left, &right)
		byFeatures, share = c.model.Weigh(c.features), slipShare
		c.features.word(&s.entries[i].look, &left, &right)
		byFeatures -= c.model.Weigh(c.features)
	}
	if share > 0 && byFeatures < r.Odds-leeway {
		return byFeatures
	}
	end := i + r.Length()
	before, after := s.entries[i-margin:i], s.entries[end:min(end+margin, len(s.entries))]
	if !s.closed && after[len(after)-1] == c.end {
		after = after[:len(after)-1] // the writer may not have finished
	}
	byGrams := c.cost(before, s.entries[i:end], after) - c.cost(before, other, after)
	return share*byFeatures + (1-share)*byGrams
}

// commaOdds returns what the features say of a comma between entries i and j.
func (c *Checker) commaOdds(s *sentence, i, j int) float64 {
	left, right := sideOf(s.entries, i, -1), sideOf(s.entries, j, +1)
	c.features.gap(&left, &right)
	return c.model.Weigh(c.features)
}

// isAtHome reports whether the corpus has a word beside each of its neighbours.
// That clears most words at a small part of the cost of weighing them.
func (c *Checker) isAtHome(entries []*entry, i int) bool {
	return c.model.Follows(entries[i-1].unit, entries[i].unit) && c.model.Follows(entries[i].unit, entries[i+1].unit)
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
