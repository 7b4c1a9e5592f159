// Package survey finds the structure of a grammar in its compiled analyser: where
// stems end, where a lexicon begins anew, and which states are open patterns.
//
// It reads the analyser because that keeps a lemma apart from its endings by a tag,
// where the acceptor mixes the endings of one lemma with the letters of a longer
// one. Flags are ignored. The findings are guesses, and a wrong one makes an export
// larger or less complete, but adds no word to it.
package survey

import (
	"maps"
	"slices"
	"unicode"

	"veatu/internal/pack"
)

// A Survey knows three sorts of state.
//
// At a hub many stems end, and more endings lead from it than could be listed.
//
// At a lexicon any of many lemmas may begin. A part of a word ends where it meets
// one, whether or not the grammar marks a joint there. It goes on at any other
// joint, such as that of a listed compound.
//
// A pattern allows any of many letters, as in any run of capitals.
type Survey struct {
	m                        *pack.Machine
	hubs, lexicons, patterns map[pack.State]bool

	endless map[pack.State]bool     // the patterns that have cycles
	endings []float32               // by state: the paths to the end of a word or to a joint
	lemmas  []float32               // by state: the paths to the next tag
	inLemma []bool                  // by state: whether a path leads to it with no tag after a letter
	heads   map[pack.State][]string // of such states near a beginning: the shortest strings that lead to each
	entered map[pack.State]bool     // the states at which a part has no letter yet
	beyond  map[pack.State]bool     // the states that a hub leads to within a part
}

const (
	// MaxDigits is the most digits in a stem.
	MaxDigits = 2

	// fewEndings is how many endings a state may have and be no hub.
	fewEndings = 100

	// manyStems make a hub or a lexicon. The stems of a lesser state are lengthened
	// until they meet one.
	manyStems = 20

	// untaggedStems make a hub of a state within a lemma, for a grammar that has few
	// tags. They are so many because the last letters of lemmas are shared too.
	untaggedStems = 5000

	// Fewer than manyStems make a lexicon if they would multiply its lemmas to this.
	maxMultiplied = 20_000
)

// New surveys an analyser.
func New(m *pack.Machine) *Survey {
	s := &Survey{
		m: m, hubs: map[pack.State]bool{}, lexicons: map[pack.State]bool{}, endless: findEndless(m),
		inLemma: make([]bool, m.NumCells()), heads: map[pack.State][]string{},
		entered: map[pack.State]bool{}, beyond: map[pack.State]bool{},
	}
	s.patterns = maps.Clone(s.endless)
	s.endings = countPaths(m, func(a pack.Arc) bool { return s.endless[a.To] })
	s.lemmas = countPaths(m, func(a pack.Arc) bool { return s.endless[a.To] || isTag(m, a) })

	// The lexicons that one round finds are the beginnings of the next.
	for beginnings := []pack.State{m.Start()}; len(beginnings) > 0; {
		s.flood(s.enter(beginnings))
		beginnings = slices.DeleteFunc(slices.Sorted(maps.Keys(s.lexicons)), func(l pack.State) bool { return s.entered[l] })
	}
	return s
}

// NumHubs returns the number of hubs.
func (s *Survey) NumHubs() int { return len(s.hubs) }

// IsHub reports whether a state is a hub.
func (s *Survey) IsHub(state pack.State) bool { return s.hubs[state] }

// IsPattern reports whether a state belongs to an open pattern.
func (s *Survey) IsPattern(state pack.State) bool { return s.patterns[state] }

// enter returns how many first letters lead to each state from the beginnings. Flags
// may offer many ways to a letter, but they all spell one stem.
func (s *Survey) enter(beginnings []pack.State) map[pack.State]float64 {
	first := map[head]bool{}
	var visit func(state pack.State)
	visit = func(state pack.State) {
		if s.entered[state] {
			return
		}
		s.entered[state] = true
		if s.isWide(state) {
			s.lexicons[state] = true
		}
		for _, a := range s.m.Silent(state) {
			visit(a.To)
		}
		for _, a := range s.m.Letters(state) {
			first[head{a.To, string(s.m.Rune(a.Symbol))}] = true
		}
	}
	for _, state := range beginnings {
		visit(state)
	}
	stems := map[pack.State]float64{}
	for h := range first {
		stems[h.state]++
		s.markLemmas(h.state)
	}
	s.findHeads(slices.Collect(maps.Keys(first)))
	return stems
}

func (s *Survey) markLemmas(state pack.State) {
	if int(state) >= len(s.inLemma) || s.inLemma[state] {
		return
	}
	s.inLemma[state] = true
	for _, a := range s.m.Arcs(state) {
		if !isTag(s.m, a) {
			s.markLemmas(a.To)
		}
	}
}

// flood follows all stems at once, an arc at a time, and counts those that pass
// each state, until they are many enough to stop there.
func (s *Survey) flood(wave map[pack.State]float64) {
	passed := make([]float64, s.m.NumCells())
	for step := 1; len(wave) > 0 && step < pack.MaxWord; step++ {
		next := map[pack.State]float64{}
		for _, state := range slices.Sorted(maps.Keys(wave)) {
			if int(state) >= len(passed) {
				continue
			}
			passed[state] += wave[state]
			if s.stops(state, passed[state]) {
				continue
			}
			for _, a := range s.m.Arcs(state) {
				if step < MaxDigits || !unicode.IsDigit(s.m.Rune(a.Symbol)) {
					next[a.To] += wave[state]
				}
			}
		}
		wave = next
	}
}

// stops reports whether a state is of one of the three sorts, now that so many
// stems have reached it.
func (s *Survey) stops(state pack.State, stems float64) bool {
	multiplies := stems > 1 && stems*float64(s.lemmas[state]) >= maxMultiplied
	switch {
	case s.hubs[state] || s.lexicons[state] || s.patterns[state]:
	case stems < manyStems && !multiplies:
		return false
	case s.width(state) >= manyLetters && s.isUniform(state):
		s.patterns[state] = true
	case s.isWide(state):
		s.lexicons[state] = true
	case stems < manyStems:
		return false
	case s.endings[state] <= fewEndings || !s.forks(state) || s.inLemma[state] && stems < untaggedStems:
		return false
	default:
		s.hubs[state] = true
		s.findLexicons(state)
	}
	return true
}

// forks reports whether there are several ways on from a state, and no digit among them.
func (s *Survey) forks(state pack.State) bool {
	ways := 0
	if _, final := s.m.Final(state); final {
		ways++
	}
	for _, a := range s.m.Arcs(state) {
		if unicode.IsDigit(s.m.Rune(a.Symbol)) {
			return false
		}
		ways++
	}
	return ways > 1
}
