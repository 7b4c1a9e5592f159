package hyphen

import (
	"math"
	"math/rand/v2"

	"veatu/internal/pack"
	"veatu/internal/syllable"
)

// maxSampleLetters is the length of the longest word that is drawn. Longer ones
// are rare, and teach patterns nothing that their parts do not.
const maxSampleLetters = 32

// A sampler draws words of an acceptor that have a given number of free joints,
// each with a probability in proportion to exp(−weight/temperature). At
// temperature 1 they come as in running text; a higher one favours rare words.
type sampler struct {
	machine     *pack.Machine
	temperature float64
	joints      int
	masses      [][]float32 // by joints to come, then by state; negative until known
	choices     map[place][]choice
	random      *rand.Rand
}

// A place is a state, with the number of joints still to come.
type place struct {
	state  pack.State
	joints int32
}

// A choice is an arc, or the end of the word, with the mass of the words that take it.
type choice struct {
	symbol pack.Symbol
	to     place
	ends   bool
	mass   float32
}

func newSampler(m *pack.Machine, temperature float64, joints int) *sampler {
	s := &sampler{
		machine: m, temperature: temperature, joints: joints, choices: make(map[place][]choice),
		random: rand.New(rand.NewPCG(uint64(joints), math.Float64bits(temperature))),
	}
	for range joints + 1 {
		masses := make([]float32, m.NumCells())
		for i := range masses {
			masses[i] = -1
		}
		s.masses = append(s.masses, masses)
	}
	return s
}

// mass sums the probabilities of the ways on from p. It ignores flags, and goes
// round no cycle.
func (s *sampler) mass(p place) float32 {
	if p.joints < 0 || int(p.state) >= s.machine.NumCells() {
		return 0
	}
	known := &s.masses[p.joints][p.state]
	if *known < 0 {
		*known = 0
		var sum float32
		s.eachChoice(p, func(c choice) { sum += c.mass })
		*known = sum
	}
	return *known
}

func (s *sampler) eachChoice(p place, visit func(choice)) {
	m := s.machine
	// The conversions round, so that no platform's fused arithmetic alters a draw.
	odds := func(weight float32) float32 { return float32(math.Exp(-float64(weight) / s.temperature)) }
	if weight, ok := m.Final(p.state); ok && p.joints == 0 {
		visit(choice{ends: true, mass: odds(weight)})
	}
	for _, a := range m.Arcs(p.state) {
		to := place{a.To, p.joints}
		switch kind := m.Kind(a.Symbol); {
		case kind == pack.Compound:
			to.joints--
		case kind == pack.Letter && !syllable.IsLetter(m.Rune(a.Symbol)):
			continue
		}
		if mass := s.mass(to); mass > 0 {
			visit(choice{symbol: a.Symbol, to: to, mass: float32(odds(a.Weight) * mass)})
		}
	}
}

// draw returns a word, or "" if flags have barred the way that it took.
func (s *sampler) draw() string {
	word := make([]rune, 0, maxSampleLetters)
	p, trail := place{s.machine.Start(), int32(s.joints)}, pack.Trail{}
	for steps := 0; len(word) <= maxSampleLetters && steps < maxSampleLetters+maxSilentRun; steps++ {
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

func (s *sampler) choose(p place) (choice, bool) {
	choices, ok := s.choices[p]
	total := s.mass(p)
	if !ok {
		s.eachChoice(p, func(c choice) { choices = append(choices, c) })
		s.choices[p] = choices
	}
	rest := float32(s.random.Float32() * total)
	for _, c := range choices {
		if rest -= c.mass; rest < 0 {
			return c, true
		}
	}
	return choice{}, false
}
