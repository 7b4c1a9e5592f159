package wordlist

import (
	"math"
	"math/bits"
	"slices"
	"unicode"

	"veatu/internal/pack"
)

// A shape is what mostly decides how a word inflects.
type shape struct {
	letters   []rune
	vowels    uint64 // a bit for each letter, the last one lowest
	syllables int
}

func shapeOf(letters []rune, vowels vowelSet) shape {
	s := shape{letters: letters}
	for _, r := range letters {
		s.vowels <<= 1
		if vowels.has(r) {
			s.vowels |= 1
		}
	}
	s.syllables = bits.OnesCount64(s.vowels &^ (s.vowels >> 1))
	return s
}

// likeness grows with the letters that two words share at their ends, and less
// with a shared pattern of vowels there. Words that differ in their number of
// syllables seldom inflect alike.
func (s shape) likeness(t shape) float64 {
	shortest := min(len(s.letters), len(t.letters))
	letters := 0
	for letters < shortest && s.letters[len(s.letters)-1-letters] == t.letters[len(t.letters)-1-letters] {
		letters++
	}
	const longestPattern = 5
	pattern := min(bits.TrailingZeros64(s.vowels^t.vowels), shortest, longestPattern)
	if pattern == 0 {
		return 0
	}
	score := float64(letters) + float64(pattern)/2
	if s.syllables != t.syllables {
		score -= 2
	}
	return math.Exp(score)
}

// Limits on the walk over an analyser, whose lemmas may be endless: the most
// arcs in one path, and the most steps, which is ample for a million lemmas.
const (
	maxLemmaArcs  = 48
	maxLemmaSteps = 20_000_000
)

// eachLemma visits the simple lemmas of an analyser with their first tags.
func eachLemma(m *pack.Machine, visit func(lemma []rune, tag string)) {
	var (
		path  []pack.State
		steps int
		walk  func(s pack.State, trail pack.Trail, lemma []rune)
	)
	walk = func(s pack.State, trail pack.Trail, lemma []rune) {
		steps++
		if len(path) == maxLemmaArcs || steps > maxLemmaSteps || slices.Contains(path, s) {
			return
		}
		path = append(path, s)
		for _, arc := range m.Arcs(s) {
			next, ok := m.Cross(trail, arc.Symbol)
			switch kind := m.Kind(arc.Lexical); {
			case !ok:
			case kind == pack.Tag:
				visit(lemma, m.Name(arc.Lexical))
			case kind == pack.Letter && unicode.IsLower(m.Rune(arc.Lexical)):
				walk(arc.To, next, append(lemma, m.Rune(arc.Lexical)))
			case kind == pack.Hidden, kind == pack.Flag:
				walk(arc.To, next, lemma)
			}
		}
		path = path[:len(path)-1]
	}
	walk(m.Start(), pack.Trail{}, nil)
}
