package sample

import (
	"math"
	"math/rand/v2"

	"veatu/internal/pack"
)

const (
	// maxLetters is the length of the longest word that an Exact draws. Longer
	// ones are rare, and show nothing that their parts do not.
	maxLetters = 32

	// maxSteps leaves room for the flags and marks between those letters.
	maxSteps = 3 * maxLetters
)

// An Exact draws words of an acceptor that have a given number of free joints,
// each with a probability in proportion to exp(−weight/temperature). At
// temperature 1 they come as in running text; a higher one favours rare words.
// It is not safe for concurrent use.
type Exact struct {
	machine     *pack.Machine
	temperature float64
	joints      int
	allowed     func(letter rune) bool
	known       [][]int32 // by joints to come, then by state: an index of forks, or 0
	forks       []fork
	random      *rand.Rand
}

// A place is a state, with the number of joints still to come.
type place struct {
	state  pack.State
	joints int32
}

// A fork lists the ways on from a place, and sums their masses.
type fork struct {
	choices []choice
	mass    float32
}

// A choice is an arc, or the end of the word, with the mass of the words that take it.
type choice struct {
	symbol pack.Symbol
	to     place
	ends   bool
	mass   float32
}

// NewExact returns an Exact for the words whose letters are all allowed.
func NewExact(m *pack.Machine, temperature float64, joints int, allowed func(letter rune) bool) *Exact {
	s := &Exact{
		machine: m, temperature: temperature, joints: joints, allowed: allowed, forks: make([]fork, 1),
		random: rand.New(rand.NewPCG(uint64(joints), math.Float64bits(temperature))),
	}
	for range joints + 1 {
		s.known = append(s.known, make([]int32, m.NumCells()))
	}
	return s
}

// fork returns the ways on from p. It ignores flags, and goes round no cycle.
func (s *Exact) fork(p place) fork {
	m := s.machine
	if p.joints < 0 || int(p.state) >= m.NumCells() {
		return fork{}
	}
	if i := s.known[p.joints][p.state]; i != 0 {
		return s.forks[i]
	}
	index := len(s.forks)
	s.known[p.joints][p.state], s.forks = int32(index), append(s.forks, fork{})
	var f fork
	add := func(c choice, weight, beyond float32) {
		// The conversions round, so that fused arithmetic cannot alter a draw.
		c.mass = float32(float32(math.Exp(-float64(weight)/s.temperature)) * beyond)
		if c.mass > 0 {
			f.choices, f.mass = append(f.choices, c), f.mass+c.mass
		}
	}
	if weight, ok := m.Final(p.state); ok && p.joints == 0 {
		add(choice{ends: true}, weight, 1)
	}
	for _, a := range m.Arcs(p.state) {
		to := place{a.To, p.joints}
		switch kind := m.Kind(a.Symbol); {
		case kind == pack.Compound:
			to.joints--
		case kind == pack.Letter && !s.allowed(m.Rune(a.Symbol)):
			continue
		}
		add(choice{symbol: a.Symbol, to: to}, a.Weight, s.fork(to).mass)
	}
	s.forks[index] = f
	return f
}

// Draw returns a word, or "" if flags have barred the way that it took.
func (s *Exact) Draw() string {
	word := make([]rune, 0, maxLetters)
	p, trail := place{s.machine.Start(), int32(s.joints)}, pack.Trail{}
	for steps := 0; len(word) <= maxLetters && steps < maxSteps; steps++ {
		c, ok := s.choose(p)
		if ok && c.ends {
			return string(word)
		}
		if ok {
			trail, ok = s.machine.Cross(trail, c.symbol)
		}
		if !ok {
			break
		}
		if r := s.machine.Rune(c.symbol); r != 0 {
			word = append(word, r)
		}
		p = c.to
	}
	return ""
}

func (s *Exact) choose(p place) (choice, bool) {
	f := s.fork(p)
	rest := float32(s.random.Float32() * f.mass)
	for _, c := range f.choices {
		rest -= c.mass
		if rest < 0 {
			return c, true
		}
	}
	return choice{}, false
}
