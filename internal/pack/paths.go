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
	return m.paths(len(word), func(p *Paths, at point) { p.readSurface(at, word) })
}

// readSurface is no function literal, in which the loops would allocate.
func (p *Paths) readSurface(at point, word []Choice) {
	m := p.machine
	if at.pos < len(word) {
		then := nextBits(word, at.pos+1)
		for _, letter := range word[at.pos] {
			if letter == Epsilon {
				continue
			}
			for _, a := range m.Step(at.state, letter) {
				if m.Ahead(a.To)&then != 0 {
					p.take(at, a, 1)
				}
			}
		}
	}
	next := nextBits(word, at.pos)
	for _, a := range m.Silent(at.state) {
		if m.Ahead(a.To)&next != 0 {
			p.take(at, a, 0)
		}
	}
}

// Forms returns the paths whose lexical side spells reading, passing over the
// symbols that free allows. It is told whether all of reading is behind.
func (m *Machine) Forms(reading string, free func(s Symbol, atEnd bool) bool) *Paths {
	return m.paths(len(reading), func(p *Paths, at point) { p.readLexical(at, reading[at.pos:], free) })
}

func (p *Paths) readLexical(at point, rest string, free func(s Symbol, atEnd bool) bool) {
	m := p.machine
	for _, a := range m.Arcs(at.state) {
		if name := m.Name(a.Lexical); strings.HasPrefix(rest, name) {
			p.take(at, a, len(name))
		} else if free(a.Lexical, rest == "") {
			p.take(at, a, 0)
		}
	}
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

// waysOn calls p.take for each arc that may be taken from a point.
type waysOn func(p *Paths, at point)

// A point is the end of the path so far.
type point struct {
	state    State
	pos      int // in the input
	trail    Trail
	weight   float32
	runStart int // the places from this one on are those at the same pos
}

type place struct {
	state State
	pos   int
	flags Flags
}

func (m *Machine) paths(end int, arcs waysOn) *Paths {
	const usualLength = 32
	return &Paths{
		machine: m, end: end, arcs: arcs,
		taken: make([]Arc, 0, usualLength), places: make([]place, 0, usualLength),
	}
}

// All yields the paths.
func (p *Paths) All(yield func(Path) bool) {
	p.yield = yield
	p.visit(point{state: p.machine.Start()})
}

// Complete reports whether [Paths.All] kept within the limits on its work. If it
// did not, there may be more paths than it has yielded.
func (p *Paths) Complete() bool { return !p.cut }

func (p *Paths) visit(at point) {
	here := place{at.state, at.pos, at.trail.Flags}
	if !p.spend(at.state) || slices.Contains(p.places[at.runStart:], here) {
		return
	}
	if weight, final := p.machine.Final(at.state); final && at.pos == p.end {
		p.emit(Path{p.taken, at.trail, at.weight + weight})
	}
	p.places = append(p.places, here)
	p.arcs(p, at)
	p.places = p.places[:len(p.places)-1]
}

// take goes on over an arc that reads so much of the input, if its flags allow.
func (p *Paths) take(at point, a Arc, read int) {
	m := p.machine
	if !m.cross(&at.trail, a.Symbol) {
		return
	}
	if m.Kind(a.Lexical).IsUsage() {
		m.cross(&at.trail, a.Lexical)
	}
	at.state = a.To
	at.weight += a.Weight
	if read > 0 {
		at.pos += read
		at.runStart = len(p.places)
	}
	p.taken = append(p.taken, a)
	p.visit(at)
	p.taken = p.taken[:len(p.taken)-1]
}

// spend counts a look at s, and reports whether the limits allow it.
func (p *Paths) spend(s State) bool {
	if p.stopped {
		return false
	}
	p.steps += 1 + p.machine.numArcs(s)/arcsPerStep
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
