package pack

const (
	// MaxWord is the length of the longest word that a machine reads, in
	// characters. The longest words in real use have about 80.
	MaxWord = 128

	// maxSteps bounds the branches tried for one word, so that a string with
	// very many divisions into parts gets a quick answer, and always the same
	// one. Real words take a few dozen.
	maxSteps = 20_000

	// maxSilentRun bounds the silent arcs in a row, which ends the walk round
	// a cycle of flags.
	maxSilentRun = 64
)

// A Choice is one character of a word: a letter, and another that may stand
// for it, such as its lower case. Either may be [Epsilon], which matches nothing.
type Choice [2]Symbol

// nextBits returns what a path may read at pos in word.
func nextBits(word []Choice, pos int) Lookahead {
	if pos >= len(word) {
		return EndOfWord
	}
	bits := word[pos][0].Bit()
	if other := word[pos][1]; other != Epsilon {
		bits |= other.Bit()
	}
	return bits
}

// A Match describes the best path of a word through an acceptor: the one with
// the fewest free joints, then normative before nonstandard, then common
// before rare, then the lightest.
type Match struct {
	Marks  Marks
	Joints uint8
	Weight float32
}

func (m Match) rank() int { return int(m.Joints)<<2 | int(m.Marks&(MarkNonstandard|MarkRare)) }

// Accept looks a word up. It stops at the first path that has neither joints
// nor marks, so the weight of such a word need not be its least. It does not
// allocate.
func (m *Machine) Accept(word []Choice) (Match, bool) {
	s := acceptSearch{m: m, word: word, maxJoints: ^uint8(0)}
	s.walk(m.Start(), 0, 0, 0)
	return s.best, s.found
}

type acceptSearch struct {
	m         *Machine
	word      []Choice
	trail     Trail // of the path in hand
	best      Match
	found     bool
	maxJoints uint8
	steps     int
}

// walk reads the word from pos on. It follows letters as far as they lead
// before it comes back to the silent arcs on the way, because most words are
// one stem and an ending, and are settled without a look at any joint.
func (s *acceptSearch) walk(state State, pos int, weight float32, run int) {
	s.steps++
	if s.steps > maxSteps {
		return
	}
	m := s.m
	for ; pos < len(s.word); pos, run = pos+1, 0 {
		c, shape := s.word[pos], m.hint(state)
		place := c[0] - m.window
		if c[1] != Epsilon || !shape.covers(place) {
			a, forced := s.branch(state, pos, weight, run)
			if !forced {
				return
			}
			state, weight = a.To, weight+a.Weight
			continue
		}
		cell, n := shape.find(state, place)
		if n == 0 || cell >= m.size {
			if shape.hasSilent() {
				s.walkSilent(state, pos, weight, run)
			}
			return
		}
		a := m.arc(cell)
		if shape.hasSilent() {
			s.walk(a.To, pos+1, weight+a.Weight, 0)
			s.walkSilent(state, pos, weight, run)
			return
		}
		state, weight = a.To, weight+a.Weight
	}
	if w, ok := m.Final(state); ok {
		s.record(Match{s.trail.Marks, s.trail.Joints, weight + w})
	}
	s.walkSilent(state, pos, weight, run)
}

// branch is a step of walk where no index helps. It returns the arc to take if
// there is no other, and else walks every way itself.
func (s *acceptSearch) branch(state State, pos int, weight float32, run int) (a Arc, forced bool) {
	m, c := s.m, s.word[pos]
	if m.Ahead(state)&nextBits(s.word, pos) == 0 {
		return Arc{}, false
	}
	first, end := m.stepCells(state, c[0])
	if first < end && end == first+1 && c[1] == Epsilon && m.silentEnd(state) <= uint(state)+1 {
		return m.arc(first), true
	}
	for i := first; i < end; i++ {
		a := m.arc(i)
		s.walk(a.To, pos+1, weight+a.Weight, 0)
	}
	if c[1] != Epsilon {
		for _, a := range m.Step(state, c[1]) {
			s.walk(a.To, pos+1, weight+a.Weight, 0)
		}
	}
	s.walkSilent(state, pos, weight, run)
	return Arc{}, false
}

func (s *acceptSearch) walkSilent(state State, pos int, weight float32, run int) {
	m, next, before := s.m, nextBits(s.word, pos), s.trail
	for i, end := uint(state)+1, m.silentEnd(state); i < end && run < maxSilentRun && s.steps <= maxSteps; i++ {
		a := m.arc(i)
		if m.Ahead(a.To)&next != 0 && m.cross(&s.trail, a.Symbol) && s.trail.Joints <= s.maxJoints {
			s.walk(a.To, pos, weight+a.Weight, run+1)
		}
		s.trail = before
	}
}

func (s *acceptSearch) record(m Match) {
	if !s.found || m.rank() < s.best.rank() || m.rank() == s.best.rank() && m.Weight < s.best.Weight {
		s.best, s.found, s.maxJoints = m, true, m.Joints
	}
	if m.rank() == 0 {
		s.steps = maxSteps + 1 // nothing can outrank it
	}
}
