package pack

import (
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

// Readings returns the paths whose surface side spells word.
func (m *Machine) Readings(word []Choice) *Paths {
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

// Forms returns the paths whose lexical side spells reading, passing over the
// symbols that free allows. It is told whether all of reading is behind.
func (m *Machine) Forms(reading string, free func(s Symbol, atEnd bool) bool) *Paths {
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

// Paths is a search, depth first, for the paths that read one input. A cycle
// that reads nothing is not entered twice, so an infinitely ambiguous input has
// only its shortest paths. It serves one caller, once.
type Paths struct {
	machine *Machine
	end     int // the length of the input
	arcs    waysOn
	yield   func(Path) bool

	taken   []Arc
	places  []place // one before each arc taken
	steps   int
	yielded int // arcs
	stopped bool
	cut     bool
}

// waysOn offers the arcs that may be taken from a state, each with the input
// position beyond it.
type waysOn func(s State, pos int, take func(Arc, int))

type place struct {
	state State
	pos   int
	flags Flags
}

func (m *Machine) paths(end int, arcs waysOn) *Paths {
	return &Paths{machine: m, end: end, arcs: arcs}
}

// All yields the paths.
func (p *Paths) All(yield func(Path) bool) {
	p.yield = yield
	p.visit(p.machine.Start(), 0, Trail{}, 0, 0)
}

// Complete reports whether [Paths.All] kept within the limits on its work. If it
// did not, there may be more paths than it has yielded.
func (p *Paths) Complete() bool { return !p.cut }

// visit goes on from s. The places from runStart on are those at the same pos.
func (p *Paths) visit(s State, pos int, trail Trail, weight float32, runStart int) {
	m, here := p.machine, place{s, pos, trail.Flags}
	if !p.spend(s) || slices.Contains(p.places[runStart:], here) {
		return
	}
	if w, final := m.Final(s); final && pos == p.end {
		p.emit(Path{p.taken, trail, weight + w})
	}
	p.places = append(p.places, here)
	p.arcs(s, pos, func(a Arc, next int) {
		t, start := trail, runStart
		if !m.cross(&t, a.Symbol) {
			return
		}
		if m.Kind(a.Lexical).IsUsage() {
			m.cross(&t, a.Lexical)
		}
		if next != pos {
			start = len(p.places)
		}
		p.taken = append(p.taken, a)
		p.visit(a.To, next, t, weight+a.Weight, start)
		p.taken = p.taken[:len(p.taken)-1]
	})
	p.places = p.places[:len(p.places)-1]
}

// spend counts a look at s, and reports whether the limits allow it.
func (p *Paths) spend(s State) bool {
	if p.stopped {
		return false
	}
	p.steps += 1 + len(p.machine.Arcs(s))/arcsPerStep
	if p.steps > maxPathSteps || len(p.taken) > maxPathLength {
		p.cut = true
		return false
	}
	return true
}

func (p *Paths) emit(path Path) {
	p.yielded += 1 + len(path.Arcs)
	if p.yielded > maxYieldedArcs {
		p.cut, p.stopped = true, true
		return
	}
	p.stopped = !p.yield(path)
}
