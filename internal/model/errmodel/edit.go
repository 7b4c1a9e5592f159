package errmodel

import (
	"math"
	"math/bits"
	"slices"
	"sort"
)

// MinCost is the least that an edit costs, whatever its parts add up to, so
// that every search ends.
const MinCost = 0.5

var anyLetter = []rune{AnyLetter}

// Cost returns the cost of an edit: that of its traits, and of the entries for
// the patterns that [Site.Patterns] lists.
func (m *Model) Cost(s *Site) float32 {
	before, after := s.Neighbours()
	cost := m.traitsCost(s) + m.inContext(editKey.withAll(s.Intended).withAll(s.Typed), before, after)
	if len(s.Intended) <= 1 && len(s.Typed) <= 1 {
		cost += m.anyLetterCost(len(s.Intended), len(s.Typed), before, after)
	}
	if len(s.Intended) == 1 && len(s.Typed) == 1 {
		cost += m.anywhere(AnyLetter, s.Typed[0])
		cost += m.anywhere(s.Intended[0], AnyLetter)
	}
	return atLeastMin(cost)
}

// entry returns the number for an edit, or zero.
func (m *Model) entry(k key) float32 {
	if !m.sieve.mayHold(k) {
		return 0
	}
	return m.table.get(k)
}

func (m *Model) traitsCost(s *Site) (cost float32) {
	for set := m.Traits(s); set != 0; set &= set - 1 {
		cost += m.traits[bits.TrailingZeros64(uint64(set))]
	}
	return cost
}

// inContext sums the entries of an edit for any place and for its neighbours.
func (m *Model) inContext(edit key, before, after rune) float32 {
	free, bound := edit.with(0), edit.with(before)
	return m.entry(free.with(0)) + m.entry(bound.with(0)) + m.entry(free.with(after)) + m.entry(bound.with(after))
}

// anyLetterCost sums the entries that name only a neighbour, for an edit of so
// many intended and typed letters.
func (m *Model) anyLetterCost(intended, typed int, before, after rune) float32 {
	k := editKey.withAll(anyLetter[:intended]).withAll(anyLetter[:typed])
	return m.entry(k.with(before).with(0)) + m.entry(k.with(0).with(after))
}

// anywhere returns the entry for one letter in place of another, in any place.
func (m *Model) anywhere(intended, typed rune) float32 {
	return m.entry(editKey.with(intended).with(-1).with(typed).with(-1).with(0).with(0))
}

func atLeastMin(cost float32) float32 {
	if !(cost > MinCost) { // also when a forged table makes it NaN
		return MinCost
	}
	return cost
}

// Patterns appends the entries of [Costs.Edits] that would match the edit,
// the one for its letters in any place first.
func (s *Site) Patterns(to []Edit) []Edit {
	const wild = string(AnyLetter)
	before, after := s.Neighbours()
	meant, typed := string(s.Intended), string(s.Typed)
	to = append(to, Edit{meant, typed, 0, 0}, Edit{meant, typed, before, 0}, Edit{meant, typed, 0, after}, Edit{meant, typed, before, after})
	if len(s.Intended) <= 1 && len(s.Typed) <= 1 {
		meant, typed := wild[:len(s.Intended)], wild[:len(s.Typed)]
		to = append(to, Edit{meant, typed, before, 0}, Edit{meant, typed, 0, after})
	}
	if len(s.Intended) == 1 && len(s.Typed) == 1 {
		to = append(to, Edit{wild, typed, 0, 0}, Edit{meant, wild, 0, 0})
	}
	return to
}

// At returns the edit that has n letters of typed, from pos on, for intended.
func At(typed []rune, pos, n int, intended []rune) Site {
	return Site{Before: typed[:pos], Typed: typed[pos : pos+n], After: typed[pos+n:], Intended: intended}
}

// A Rewrite is an edit with more than one letter on a side.
type Rewrite struct {
	intended span
	Typed    int // how many typed letters it takes
	Cost     float32
}

// Intended returns the letters that the rewrite restores.
func (r *Rewrite) Intended() []rune { return r.intended.letters() }

// Rewrites appends all those that can begin at typed[pos]. One may come twice.
func (m *Model) Rewrites(to []Rewrite, typed []rune, pos int) []Rewrite {
	from := len(to)
	to = m.UnpricedRewrites(to, typed, pos)
	for i := from; i < len(to); i++ {
		site := At(typed, pos, to[i].Typed, to[i].Intended())
		to[i].Cost = m.Cost(&site)
	}
	return to
}

// UnpricedRewrites is like [Model.Rewrites], and leaves each Cost at zero.
func (m *Model) UnpricedRewrites(to []Rewrite, typed []rune, pos int) []Rewrite {
	add := func(n int, intended ...rune) {
		r := Rewrite{Typed: n}
		copy(r.intended[:], intended)
		to = append(to, r)
	}
	rest := typed[pos:]
	if len(rest) > 1 && rest[0] != rest[1] {
		add(2, rest[1], rest[0])
	}
	if len(rest) > 2 && rest[0] != rest[2] {
		add(3, rest[2], rest[1], rest[0])
	}
	for n := 2; n <= min(MaxSpan, pos); n++ {
		if n <= 3 {
			add(0, typed[pos-n:pos]...)
		}
		if len(rest) >= n && hasSuffix(typed[:pos], rest[:n]) {
			add(n)
		}
	}
	addListed := func(first rune) {
		i := sort.Search(len(m.listed), func(i int) bool { return m.listed[i].typed[0] >= first })
		for ; i < len(m.listed) && m.listed[i].typed[0] == first; i++ {
			if t := m.listed[i].typed.letters(); len(t) <= len(rest) && slices.Equal(t, rest[:len(t)]) {
				add(len(t), m.listed[i].intended.letters()...)
			}
		}
	}
	addListed(0)
	if len(rest) > 0 && rest[0] != 0 {
		addListed(rest[0])
	}
	return to
}

// A Slip is one edit of an alignment.
type Slip struct {
	Site
	Cost float32
}

// Align returns the cheapest edits that turn intended into typed, in order,
// and their total cost. It takes time in proportion to the product of the
// lengths.
func (m *Model) Align(typed, intended []rune) ([]Slip, float32) {
	type cell struct {
		cost float32
		i, j int // where the last step began
	}
	width := len(intended) + 1
	grid := make([]cell, (len(typed)+1)*width)
	for c := 1; c < len(grid); c++ {
		grid[c].cost = float32(math.Inf(1))
	}
	var rewrites []Rewrite
	for i := 0; i <= len(typed); i++ {
		rewrites = m.Rewrites(rewrites[:0], typed, i)
		for j := range width {
			step := func(n, k int, cost float32) {
				if to := &grid[(i+n)*width+j+k]; grid[i*width+j].cost+cost < to.cost {
					*to = cell{grid[i*width+j].cost + cost, i, j}
				}
			}
			for _, size := range [...][2]int{{1, 1}, {1, 0}, {0, 1}} {
				if n, k := size[0], size[1]; i+n <= len(typed) && j+k < width {
					if site := At(typed, i, n, intended[j:j+k]); slices.Equal(site.Typed, site.Intended) {
						step(n, k, 0)
					} else {
						step(n, k, m.Cost(&site))
					}
				}
			}
			for r := range rewrites {
				if meant := rewrites[r].Intended(); j+len(meant) < width && slices.Equal(meant, intended[j:j+len(meant)]) {
					step(rewrites[r].Typed, len(meant), rewrites[r].Cost)
				}
			}
		}
	}
	var slips []Slip
	for i, j := len(typed), len(intended); i+j > 0; {
		from := grid[i*width+j]
		if site := At(typed, from.i, i-from.i, intended[from.j:j]); !slices.Equal(site.Typed, site.Intended) {
			slips = append(slips, Slip{site, m.Cost(&site)})
		}
		i, j = from.i, from.j
	}
	slices.Reverse(slips)
	return slips, grid[len(grid)-1].cost
}
