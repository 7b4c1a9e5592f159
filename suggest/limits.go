package suggest

import "veatu/internal/pack"

// limits bounds a search. With enough width and budget, no margin and no guide,
// it finds exactly the cheapest words that the first three allow.
type limits struct {
	words    int     // how many to keep
	beam     float32 // how much dearer than the best one a word may be
	maxSlips float32 // the most that its edits may cost together

	width  int     // how many paths get a further edit at one place
	margin float32 // by how much a further edit is expected to cost more than the least
	guided bool    // see [search.guide]
	budget int     // arcs to try; it takes a very long or ambiguous word to need them all
}

// defaultLimits were chosen on the training lists: wider ones gain about a tenth
// of a point of accuracy. maxSlips allows four or five ordinary edits.
var defaultLimits = limits{words: 12, beam: 8, maxSlips: 26, width: 10, margin: 4, guided: true, budget: 64_000}

// jointlessLimits serve a lexicon without free compounds. Wrong paths soon end in
// it, so more of them can be tried in the same time.
var jointlessLimits = limits{words: 16, beam: 10, maxSlips: 28, width: 24, margin: 3, guided: true, budget: 64_000}

// unweightedLimits serve a lexicon without weights. The search then cannot tell
// a common word from an obscure one before its end, and must leave more to the ranking.
var unweightedLimits = limits{words: 24, beam: 11, maxSlips: 28, width: 48, margin: 3, guided: true, budget: 64_000}

func (s *Suggester) chooseLimits() limits {
	if s.hunspell != nil {
		return unweightedLimits
	}
	for symbol := range s.machine.NumSymbols() {
		if s.machine.Kind(pack.Symbol(symbol)) == pack.Compound {
			return defaultLimits
		}
	}
	return jointlessLimits
}
