package grammar

import (
	"maps"
	"slices"

	"veatu/internal/fst"
	"veatu/internal/pack"
	"veatu/internal/word"
)

// kindsOf classifies the alphabet of f. The wildcards count as hidden.
func kindsOf(f *fst.FST, roles *pack.Roles) []pack.Kind {
	kinds := make([]pack.Kind, len(f.Alphabet()))
	for s := fst.FirstOrdinary; int(s) < len(kinds); s++ {
		kinds[s] = roles.Kind(f.Name(s))
	}
	return kinds
}

// sidesOf tells which symbols stand on the upper and the lower side of an arc.
func sidesOf(f *fst.FST) (upper, lower []bool) {
	upper, lower = make([]bool, len(f.Alphabet())), make([]bool, len(f.Alphabet()))
	for s := range fst.State(f.NumStates()) {
		for _, a := range f.Arcs(s) {
			upper[a.In], lower[a.Out] = true, true
		}
	}
	return upper, lower
}

func isWildcard(s fst.Symbol) bool { return s == fst.Unknown || s == fst.Identity }

// spellOut gives a morphology the surface side that a pack wants: single
// letters, boundaries and flags. A surface symbol of several characters
// becomes several arcs. A flag or a compound joint that the grammar has on the
// lexical side alone is copied to the surface, which is where lookup heeds
// them. Arcs with a wildcard go, since a speller accepts only what it knows.
func spellOut(f *fst.FST, roles *pack.Roles) *fst.FST {
	kinds := kindsOf(f, roles)
	_, onSurface := sidesOf(f)
	hasJoints := false
	for s, kind := range kinds {
		hasJoints = hasJoints || kind == pack.Compound && onSurface[s]
	}
	e := newEditor(f)
	var chain []fst.Arc
	return fst.Trim(e.each(func(from fst.State, a fst.Arc) {
		if isWildcard(a.In) || isWildcard(a.Out) {
			return
		}
		chain = chain[:0]
		if kinds[a.In] == pack.Flag && !onSurface[a.In] || kinds[a.In] == pack.Compound && !hasJoints {
			chain = append(chain, fst.Arc{Out: a.In})
		}
		if kinds[a.Out] == pack.Tag {
			for _, r := range f.Name(a.Out) {
				chain = append(chain, fst.Arc{Out: e.Symbol(string(r))})
			}
		} else if a.Out != fst.Epsilon || len(chain) == 0 {
			chain = append(chain, fst.Arc{Out: a.Out})
		}
		chain[0].In, chain[0].Weight, chain[len(chain)-1].To = a.In, a.Weight, a.To
		e.addChain(from, chain...)
	}))
}

// weigh adds to each arc the weight of its lexical symbol. Of several patterns
// that match a symbol, the most specific counts.
func weigh(f *fst.FST, weights map[string]float32) *fst.FST {
	extra := make([]fst.Weight, len(f.Alphabet()))
	patterns := slices.Sorted(maps.Keys(weights))
	for s, name := range f.Alphabet() {
		for _, pattern := range patterns {
			if word.MatchesTag(pattern, name) {
				extra[s] = weights[pattern]
			}
		}
		if w, exact := weights[name]; exact {
			extra[s] = w
		}
	}
	return fst.MapArcs(f, func(a fst.Arc) (fst.Arc, bool) {
		a.Weight += extra[a.In]
		return a, true
	})
}
