package xfst

import (
	"errors"
	"slices"

	"veatu/internal/fst"
)

// mergeLimit is the most states that two filters may make together before they
// meet the lexicon. One pass over a lexicon costs far more than that.
const mergeLimit = 2000

// chain composes machines, in an order that keeps the steps small.
//
// Composition is associative, but its cost is not. Filters that are composed
// with each other must allow for every string, and their sizes multiply; against
// a lexicon, each needs only what the lexicon has. So the chain grows outwards
// from its lexicon. The filters above that are merged from the left for as long
// as this is cheap, so that a chain which is harmless as written keeps its order.
func (c *compiler) chain(machines []*fst.FST) *fst.FST {
	at := lexiconAmong(machines)
	var above []*fst.FST
	for _, f := range machines[:at] {
		if len(above) > 0 {
			if merged := c.cheapComposition(above[len(above)-1], f); merged != nil {
				above[len(above)-1] = merged
				continue
			}
		}
		above = append(above, f)
	}
	result := machines[at]
	for _, f := range slices.Backward(above) {
		result = c.composition(f, result)
	}
	for _, f := range machines[at+1:] {
		result = c.composition(result, f)
	}
	return result
}

// lexiconAmong finds the largest machine that names all its symbols, and so is
// no filter or rule. If there is none, it gives the first.
func lexiconAmong(machines []*fst.FST) int {
	at, size := 0, 0
	for i, f := range machines {
		if !passesAnything(f) && f.NumStates() > size {
			at, size = i, f.NumStates()
		}
	}
	return at
}

// passesAnything reports whether f can begin with a symbol that it does not know.
func passesAnything(f *fst.FST) bool {
	return slices.ContainsFunc(f.Arcs(0), func(a fst.Arc) bool { return a.In == fst.Identity || a.In == fst.Unknown })
}

// cheapComposition returns nil if it would pass [mergeLimit].
func (c *compiler) cheapComposition(a, b *fst.FST) *fst.FST {
	defer func() {
		if r := recover(); r != nil {
			err, _ := r.(error)
			if _, tooLarge := errors.AsType[*fst.LimitError](err); !tooLarge {
				panic(r)
			}
		}
	}()
	trial := *c
	if c.limit <= 0 || c.limit > mergeLimit {
		trial.limit = mergeLimit
	}
	return trial.composition(a, b)
}
