package survey

import (
	"maps"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"veatu/internal/pack"
)

// A lexicon has someLemmas that begin with manyLetters, or manyLemmas that begin with
// someLetters, as Roman numerals do.
const (
	someLetters, manyLetters = 6, 12
	someLemmas, manyLemmas   = 100, 300
)

// isWide reports whether lemmas go on from a state as they do from a lexicon.
func (s *Survey) isWide(state pack.State) bool {
	n := s.width(state)
	return n >= manyLetters && s.lemmas[state] >= someLemmas || n >= someLetters && s.lemmas[state] >= manyLemmas
}

// width returns how many different lexical letters lead on from a state.
func (s *Survey) width(state pack.State) int {
	var letters []pack.Symbol
	for _, a := range s.m.Arcs(state) {
		if unicode.IsLetter(s.m.Rune(a.Lexical)) && !s.endless[a.To] {
			letters = append(letters, a.Lexical)
		}
	}
	slices.Sort(letters)
	return len(slices.Compact(letters))
}

// findLexicons marks the lexicons that a hub leads to.
func (s *Survey) findLexicons(state pack.State) {
	if s.beyond[state] || s.patterns[state] {
		return
	}
	s.beyond[state] = true
	if s.isWide(state) {
		s.lexicons[state] = true
		return
	}
	for _, a := range s.m.Arcs(state) {
		// The lexicons behind one marked joint are taken together.
		if isJoint(s.m, a) && s.leadsToLexicon(a.To, map[pack.State]bool{}) {
			s.lexicons[a.To] = true
		} else {
			s.findLexicons(a.To)
		}
	}
}

// leadsToLexicon reports whether silent arcs lead from a state to a lexicon.
func (s *Survey) leadsToLexicon(state pack.State, seen map[pack.State]bool) bool {
	if seen[state] {
		return false
	}
	seen[state] = true
	for _, a := range s.m.Silent(state) {
		if s.leadsToLexicon(a.To, seen) {
			return true
		}
	}
	return s.isWide(state)
}

// A head is the start of some lemmas, with the state that it leads to. The lemmas
// with one head often share that state with the same lemmas after a prefix, which
// makes it look like a lexicon.
type head struct {
	state pack.State
	text  string
}

const (
	// MaxHead is the most letters in a head.
	MaxHead = 4

	// maxHeads is how many heads may lead to one state. More are prefixes.
	maxHeads = 2
)

// findHeads goes on from heads of one letter, a letter at a time.
func (s *Survey) findHeads(level []head) {
	for range MaxHead {
		var next []head
		found := map[pack.State][]string{}
		for i := 0; i < len(level); i++ {
			h := level[i]
			settled := s.heads[h.state] != nil || len(found[h.state]) > maxHeads
			if settled || slices.Contains(found[h.state], h.text) || strings.ContainsFunc(h.text, unicode.IsDigit) {
				continue
			}
			found[h.state] = append(found[h.state], h.text)
			for _, a := range s.m.Arcs(h.state) {
				switch letter := s.m.Rune(a.Symbol); {
				case isTag(s.m, a):
				case letter != 0:
					next = append(next, head{a.To, h.text + string(letter)})
				default:
					level = append(level, head{a.To, h.text})
				}
			}
		}
		maps.Copy(s.heads, found)
		level = next
	}
}

// EndsPart reports whether a part ends with an arc, after which it has so many
// letters. It does if the arc enters a lexicon, unless the part is a head.
func (s *Survey) EndsPart(a pack.Arc, letters int) bool {
	if letters == 0 || !s.lexicons[a.To] {
		return false
	}
	heads := s.heads[a.To]
	if isJoint(s.m, a) || heads == nil || len(heads) > maxHeads {
		return true
	}
	return letters > utf8.RuneCountInString(heads[0])
}
