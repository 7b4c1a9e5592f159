package affix

import (
	"slices"

	"veatu/internal/fst/dawg"
)

// A prefixClass stands for each of its texts followed by each of its bodies.
// The bodies are words by themselves.
type prefixClass struct{ texts, bodies dawg.Set }

// minPrefixShare is the share of all words that a prefix must account for. A
// rarer one would split the classes of endings for a small saving.
const minPrefixShare = 0.01

// addPrefixes extends the classes that joints have given by the beginnings that
// make many of the words from others, as a negative or superlative prefix does.
func addPrefixes(s *dawg.Store, joined []prefixClass, words dawg.Set) []prefixClass {
	words = s.Subtract(words, prefixed(s, joined))
	least := max(int(minPrefixShare*float64(s.Size(words))), maxPrefixes)
	var found []prefixClass
	var try func(text string, rest dawg.Set)
	try = func(text string, rest dawg.Set) {
		for _, a := range s.Arcs(rest) {
			longer := text + string(a.Letter)
			if s.Size(a.To) < least || !isAffix(longer) ||
				slices.ContainsFunc(joined, func(p prefixClass) bool { return s.Contains(p.texts, longer) }) {
				continue
			}
			if bodies := s.Intersect(a.To, words); s.Size(bodies) >= max(least, s.Size(a.To)/3) {
				found = append(found, prefixClass{s.Of(longer), bodies})
			}
			try(longer, a.To)
		}
	}
	try("", words)

	// A word takes one prefix at most, so no body may need one itself.
	derived := prefixed(s, found)
	all := append(found, joined...)
	for i := range all {
		all[i].bodies = s.Subtract(all[i].bodies, derived)
	}
	return all[:min(len(all), maxPrefixClasses)]
}

// prefixed returns the words that the classes stand for.
func prefixed(s *dawg.Store, classes []prefixClass) dawg.Set {
	words := dawg.None
	for _, p := range classes {
		words = s.Union(words, s.Concat(p.texts, p.bodies))
	}
	return words
}
