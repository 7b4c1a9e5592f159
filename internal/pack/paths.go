package pack

import (
	"iter"
	"slices"
	"strings"
)

const (
	// maxPathSteps bounds one enumeration of paths. The largest paradigms of
	// real grammars, with all their clitics, take some hundred thousand steps.
	maxPathSteps = 2_000_000

	// arcsPerStep makes a look at a very wide state count as several steps.
	arcsPerStep = 64

	// maxYieldedArcs bounds the length of all paths of one enumeration together,
	// and so what a caller keeps of them. It allows some 50,000 forms of a lemma.
	maxYieldedArcs = 2_000_000

	// maxPathLength bounds the arcs of a path: a word of MaxWord letters, with
	// room for tags, flags and boundaries.
	maxPathLength = 8 * MaxWord
)

// A Path leads from the start of a transducer to a final state. Its arcs are
// valid only until the next path is yielded.
type Path struct {
	Arcs   []Arc
	Trail  Trail
	Weight float32
}

// Readings yields the paths whose surface side spells word.
func (m *Machine) Readings(word []Choice) iter.Seq[Path] {
	return m.paths(len(word), func(s State, pos int, take func(Arc, int)) {
		next := nextBits(word, pos)
		if pos < len(word) {
			for _, letter := range word[pos] {
				for _, a := range m.Step(s, letter) {
					take(a, pos+1)
				}
			}
		}
		for _, a := range m.Silent(s) {
			if m.Ahead(a.To)&next != 0 {
				take(a, pos)
			}
		}
	})
}

// Forms yields the paths whose lexical side spells reading, passing over the
// symbols that free allows. It is told whether all of reading is behind.
func (m *Machine) Forms(reading string, free func(s Symbol, atEnd bool) bool) iter.Seq[Path] {
	return m.paths(len(reading), func(s State, pos int, take func(Arc, int)) {
		for _, a := range m.Arcs(s) {
			if name := m.Name(a.Lexical); strings.HasPrefix(reading[pos:], name) {
				take(a, pos+len(name))
			} else if free(a.Lexical, pos == len(reading)) {
				take(a, pos)
			}
		}
	})
}

// paths searches depth first for the paths that read an input of length end.
// arcs offers the ways on from a state, each with the input position beyond
// it. A cycle that reads nothing is not entered twice, so an infinitely
// ambiguous input has only its shortest paths.
func (m *Machine) paths(end int, arcs func(s State, pos int, take func(Arc, int))) iter.Seq[Path] {
	type place struct {
		state State
		pos   int
		flags Flags
	}
	return func(yield func(Path) bool) {
		var (
			taken   []Arc
			places  []place
			steps   int
			yielded int
			visit   func(State, int, Trail, float32, int)
		)
		visit = func(s State, pos int, trail Trail, weight float32, runStart int) {
			here := place{s, pos, trail.Flags}
			if steps += 1 + len(m.Arcs(s))/arcsPerStep; steps > maxPathSteps || len(taken) > maxPathLength || slices.Contains(places[runStart:], here) {
				return
			}
			if w, ok := m.Final(s); ok && pos == end {
				if yielded += 1 + len(taken); yielded > maxYieldedArcs || !yield(Path{taken, trail, weight + w}) {
					steps = maxPathSteps
					return
				}
			}
			places = append(places, here)
			arcs(s, pos, func(a Arc, next int) {
				t, start := trail, runStart
				if !m.cross(&t, a.Symbol) {
					return
				}
				if m.Kind(a.Lexical).IsUsage() {
					m.cross(&t, a.Lexical)
				}
				if next != pos {
					start = len(places)
				}
				taken = append(taken, a)
				visit(a.To, next, t, weight+a.Weight, start)
				taken = taken[:len(taken)-1]
			})
			places = places[:len(places)-1]
		}
		visit(m.Start(), 0, Trail{}, 0, 0)
	}
}
