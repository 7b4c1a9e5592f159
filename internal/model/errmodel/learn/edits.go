// Package learn estimates the numbers of an error model. Every function gives
// the same result for the same input, and leaves its arguments unchanged but
// for the model that it is asked to fill.
package learn

import (
	"maps"
	"math"
	"math/bits"
	"slices"

	"veatu/internal/model/errmodel"
)

// A Pair is a misspelling and its correction, in lower case.
type Pair struct {
	Typed, Intended []rune
	Weight          float64
}

// The variances of the Gaussian priors that hold each cost near the seed's.
// The more specific a number is, the more evidence it takes to move it. In
// cross-validation, halving or doubling them does slightly worse.
const (
	traitVariance   = 1.0
	editVariance    = 0.7
	contextVariance = 0.25
)

const (
	// maxSlips is the most edits that a pair may need. Beyond it the pair is a
	// choice of another word, and says nothing about spelling.
	maxSlips = 4

	// A run of adjacent edits becomes an edit of its own if it has at most
	// maxRun letters on a side and is seen for minWords different words.
	maxRun   = 4
	minWords = 3

	// minSightings is how often an edit must be seen in a context for the
	// context to get a cost.
	minSightings = 2

	sweeps     = 40   // of coordinate descent; the costs then move by under 0.01
	negligible = 0.05 // a smaller cost is not kept
)

// Edits fits the costs of traits and edits in c, starting from those it has.
//
// Each chance to make an edit in an intended word is taken to be a Poisson
// trial whose rate is exp(-cost). With n the times that a trait or pattern was
// seen and E the times that the model expects it, the posterior is greatest
// where, for each of them,
//
//	n - E + (cost - seed's cost) / variance = 0.
func Edits(c *errmodel.Costs, pairs []Pair) {
	listRuns(c, pairs)
	m := c.Model()
	f := newFit(c, m)
	var used []Pair
	for _, p := range pairs {
		if sites := align(m, p); len(sites) <= maxSlips {
			used = append(used, p)
			for i := range sites {
				f.observe(&sites[i], p.Weight)
			}
		}
	}
	f.choosePatterns()
	f.countChances(used)
	f.descend()
	f.store()
}

// align returns the edits of a pair, each placed in the intended word.
func align(m *errmodel.Model, p Pair) []errmodel.Site {
	slips, _ := m.Align(p.Typed, p.Intended)
	sites := make([]errmodel.Site, len(slips))
	shift := 0
	for i, slip := range slips {
		sites[i] = chance(p.Intended, len(slip.Before)+shift, len(slip.Intended), slip.Typed)
		shift += len(slip.Intended) - len(slip.Typed)
	}
	return sites
}

// chance returns the edit that types some letters for n of word, from pos on.
func chance(word []rune, pos, n int, typed []rune) errmodel.Site {
	return errmodel.Site{Before: word[:pos], Intended: word[pos : pos+n], After: word[pos+n:], Typed: typed}
}

// listRuns lists the runs of adjacent edits that recur, such as f for ph.
func listRuns(c *errmodel.Costs, pairs []Pair) {
	m := c.Model()
	words := map[errmodel.Edit]map[string]bool{}
	for _, p := range pairs {
		sites := align(m, p)
		for i := range sites {
			meant, typed := slices.Clone(sites[i].Intended), slices.Clone(sites[i].Typed)
			for j := i + 1; j < len(sites) && len(sites[j].Before) == len(sites[i].Before)+len(meant); j++ {
				meant, typed = append(meant, sites[j].Intended...), append(typed, sites[j].Typed...)
				e := errmodel.Edit{Intended: string(meant), Typed: string(typed)}
				if longer := max(len(meant), len(typed)); longer < 2 || longer > maxRun || !e.CanMatch() {
					continue
				}
				if words[e] == nil {
					words[e] = map[string]bool{}
				}
				words[e][string(p.Intended)] = true
			}
		}
	}
	for e, seen := range words {
		if len(seen) >= minWords {
			c.Edits[e] += 0
		}
	}
}

// A fit holds the unknowns, the traits first, and the data that bears on them.
type fit struct {
	costs    *errmodel.Costs
	model    *errmodel.Model
	unknowns []unknown
	index    map[errmodel.Edit]int // of each pattern in unknowns

	sighted   []errmodel.Edit // in the order of first sighting
	sightings map[errmodel.Edit]*sighting

	expected []float64 // by kind of chance: how often the model expects it taken
}

type unknown struct {
	pattern              errmodel.Edit
	cost, seed, variance float64
	seen                 float64
	chances              []int32 // indexes of expected
}

type sighting struct {
	times  int
	weight float64
}

func newFit(c *errmodel.Costs, m *errmodel.Model) *fit {
	f := &fit{costs: c, model: m, index: map[errmodel.Edit]int{}, sightings: map[errmodel.Edit]*sighting{}}
	for _, cost := range c.Traits {
		f.unknowns = append(f.unknowns, unknown{cost: cost, seed: cost, variance: traitVariance})
	}
	return f
}

func (f *fit) observe(site *errmodel.Site, weight float64) {
	for set := f.model.Traits(site); set != 0; set &= set - 1 {
		f.unknowns[bits.TrailingZeros64(uint64(set))].seen += weight
	}
	for _, e := range site.Patterns(nil) {
		if f.sightings[e] == nil {
			f.sightings[e] = new(sighting)
			f.sighted = append(f.sighted, e)
		}
		f.sightings[e].times++
		f.sightings[e].weight += weight
	}
}

// choosePatterns makes unknowns of the seed's patterns and of those that were
// seen often enough. A swap or a repeat must recur to get a pattern, since a
// pattern of several letters is tried wherever its typed side occurs.
func (f *fit) choosePatterns() {
	for _, e := range slices.Concat(f.costs.SortedEdits(), f.sighted) {
		seed, seeded := f.costs.Edits[e]
		seen := f.sightings[e]
		if seen == nil {
			seen = new(sighting)
		}
		u := unknown{pattern: e, cost: seed, seed: seed, variance: editVariance, seen: seen.weight}
		inContext := e.Before != 0 || e.After != 0
		if inContext {
			u.variance = contextVariance
		}
		_, chosen := f.index[e]
		if !chosen && e.CanMatch() && (seeded || seen.times >= minSightings || !inContext && !isLong(e)) {
			f.index[e] = len(f.unknowns)
			f.unknowns = append(f.unknowns, u)
		}
	}
}

func isLong(e errmodel.Edit) bool { return len([]rune(e.Intended)) > 1 || len([]rune(e.Typed)) > 1 }

// countChances goes through every edit that could have been made in the
// intended words. Chances that the model cannot tell apart are counted as one.
func (f *fit) countChances(pairs []Pair) {
	type kind struct {
		traits          errmodel.TraitSet
		intended, typed [errmodel.MaxSpan]rune
		before, after   rune
	}
	kinds := map[kind]int{}
	var patterns []errmodel.Edit
	all := newChances(f.costs, pairs)
	for _, p := range pairs {
		all.each(p.Intended, func(site *errmodel.Site) {
			k := kind{traits: f.model.Traits(site)}
			k.before, k.after = site.Neighbours()
			copy(k.intended[:], site.Intended)
			copy(k.typed[:], site.Typed)
			i, known := kinds[k]
			if !known {
				i, kinds[k] = len(f.expected), len(f.expected)
				f.expected = append(f.expected, 0)
				patterns = site.Patterns(patterns[:0])
				f.link(i, k.traits, patterns)
			}
			f.expected[i] += p.Weight
		})
	}
	for _, u := range f.unknowns {
		f.scale(u.chances, u.cost)
	}
}

// link notes which unknowns bear on a kind of chance.
func (f *fit) link(kind int, traits errmodel.TraitSet, patterns []errmodel.Edit) {
	for ; traits != 0; traits &= traits - 1 {
		u := &f.unknowns[bits.TrailingZeros64(uint64(traits))]
		u.chances = append(u.chances, int32(kind))
	}
	for _, e := range patterns {
		if i, ok := f.index[e]; ok {
			f.unknowns[i].chances = append(f.unknowns[i].chances, int32(kind))
		}
	}
}

// scale makes some chances dearer.
func (f *fit) scale(chances []int32, cost float64) {
	factor := math.Exp(-cost)
	for _, i := range chances {
		f.expected[i] *= factor
	}
}

// descend takes a bounded Newton step in each unknown in turn.
func (f *fit) descend() {
	for range sweeps {
		for i := range f.unknowns {
			u := &f.unknowns[i]
			var expected float64
			for _, c := range u.chances {
				expected += f.expected[c]
			}
			step := (expected - u.seen - (u.cost-u.seed)/u.variance) / (expected + 1/u.variance)
			if math.IsNaN(step) { // a seed's extreme cost has overflowed
				continue
			}
			step = min(max(step, -1), 1)
			u.cost += step
			f.scale(u.chances, step)
		}
	}
}

func (f *fit) store() {
	for i, u := range f.unknowns {
		_, seeded := f.costs.Edits[u.pattern]
		switch {
		case i < len(f.costs.Traits):
			f.costs.Traits[i] = u.cost
		case seeded || math.Abs(u.cost) >= negligible:
			f.costs.Edits[u.pattern] = u.cost
		}
	}
}

// chances enumerates the edits that can be made in a word.
type chances struct {
	alphabet []rune
	listed   [][2][]rune // intended, typed
}

func newChances(c *errmodel.Costs, pairs []Pair) *chances {
	letters := map[rune]bool{}
	for _, p := range pairs {
		for _, r := range slices.Concat(p.Typed, p.Intended) {
			letters[r] = true
		}
	}
	all := &chances{alphabet: slices.Sorted(maps.Keys(letters))}
	listed := map[[2]string]bool{}
	for _, e := range c.SortedEdits() {
		if sides := [2]string{e.Intended, e.Typed}; isLong(e) && !listed[sides] {
			listed[sides] = true
			all.listed = append(all.listed, [2][]rune{[]rune(e.Intended), []rune(e.Typed)})
		}
	}
	return all
}

// each is the converse of what a search does with a typed word.
func (c *chances) each(word []rune, visit func(*errmodel.Site)) {
	var site errmodel.Site
	for pos := 0; pos <= len(word); pos++ {
		rest := word[pos:]
		try := func(n int, typed []rune, kind errmodel.Trait) {
			if n > len(rest) || slices.Equal(rest[:n], typed) {
				return
			}
			site = chance(word, pos, n, typed)
			if site.Kind() == kind {
				visit(&site)
			}
		}
		try(1, nil, errmodel.Omit)
		for i := range c.alphabet {
			try(0, c.alphabet[i:i+1], errmodel.Insert)
			try(1, c.alphabet[i:i+1], errmodel.Replace)
		}
		if len(rest) > 1 {
			try(2, []rune{rest[1], rest[0]}, errmodel.Swap)
		}
		if len(rest) > 2 {
			try(3, []rune{rest[2], rest[1], rest[0]}, errmodel.Exchange)
		}
		for n := 2; n <= min(errmodel.MaxSpan, pos); n++ {
			try(0, word[pos-n:pos], errmodel.Repeat)
			try(n, nil, errmodel.Collapse)
		}
		for _, l := range c.listed {
			if len(l[0]) <= len(rest) && slices.Equal(l[0], rest[:len(l[0])]) {
				try(len(l[0]), l[1], errmodel.Several)
			}
		}
	}
}
