package affix

import (
	"slices"

	"veatu/internal/fst/dawg"
)

// paths returns, for each state of the given sets, how many strings lead to it.
func paths(store *dawg.Store, roots ...dawg.Set) []float64 {
	var counts []float64
	for _, root := range roots {
		counts = append(counts, make([]float64, max(0, int(root)+1-len(counts)))...)
		counts[root]++
	}
	for set := len(counts) - 1; set > 0; set-- {
		if counts[set] > 0 {
			for _, a := range store.Arcs(dawg.Set(set)) {
				counts[a.To] += counts[set]
			}
		}
	}
	return counts
}

// letterCounts returns how often each letter or exit occurs in the words of the sets.
func letterCounts(store *dawg.Store, sets ...dawg.Set) map[rune]float64 {
	counts := map[rune]float64{}
	for state, n := range paths(store, sets...) {
		if n > 0 {
			for _, a := range store.Arcs(dawg.Set(state)) {
				counts[a.Letter] += n * float64(store.Size(a.To))
			}
		}
	}
	return counts
}

// keep returns the words, the empty one aside, that rest leaves after each first letter.
func keep(s *dawg.Store, words dawg.Set, rest func(dawg.Arc) dawg.Set) dawg.Set {
	arcs := slices.Clone(s.Arcs(words))
	for i := range arcs {
		arcs[i].To = rest(arcs[i])
	}
	return s.Make(false, slices.DeleteFunc(arcs, func(a dawg.Arc) bool { return a.To == dawg.None }))
}

// spelledWith returns the words whose letters are all allowed.
func spelledWith(s *dawg.Store, words dawg.Set, allowed func(rune) bool) dawg.Set {
	done := map[dawg.Set]dawg.Set{}
	var visit func(a dawg.Arc) dawg.Set
	visit = func(a dawg.Arc) dawg.Set {
		if !allowed(a.Letter) {
			return dawg.None
		}
		if _, known := done[a.To]; !known {
			done[a.To] = s.Union(keep(s, a.To, visit), s.Intersect(a.To, dawg.EmptyWord))
		}
		return done[a.To]
	}
	return keep(s, words, visit)
}

// shortest returns the n shortest words of a set.
func shortest(s *dawg.Store, set dawg.Set, n int) (words []string) {
	for queue := []dawg.Branch{{Endings: set}}; len(queue) > 0 && len(words) < n; queue = queue[1:] {
		b := queue[0]
		if s.Final(b.Endings) {
			words = append(words, b.Stem)
		}
		for _, a := range s.Arcs(b.Endings) {
			queue = append(queue, dawg.Branch{Stem: b.Stem + string(a.Letter), Endings: a.To})
		}
	}
	return words
}
