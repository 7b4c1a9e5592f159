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
	s.walk(m.Start(), 0, Trail{}, 0, 0)
	return s.best, s.found
}

type acceptSearch struct {
	m         *Machine
	word      []Choice
	best      Match
	found     bool
	maxJoints uint8
	steps     int
}

// walk reads the word from pos on. It follows letters as far as they lead
// before it comes back to the silent arcs on the way, because most words are
// one stem and an ending, and are settled without a look at any joint.
func (s *acceptSearch) walk(state State, pos int, trail Trail, weight float32, run int) {
	s.steps++
	if s.steps > maxSteps {
		return
	}
	m := s.m
	for ; pos < len(s.word); pos, run = pos+1, 0 {
		c, next := s.word[pos], nextBits(s.word, pos)
		if m.Ahead(state)&next == 0 {
			return
		}
		first, end := m.stepCells(state, c[0])
		if m.silentEnd(state) <= uint(state)+1 && c[1] == Epsilon && end == first+1 {
			a := m.arc(first)
			state, weight = a.To, weight+a.Weight
			continue
		}
		for i := first; i < end; i++ {
			a := m.arc(i)
			s.walk(a.To, pos+1, trail, weight+a.Weight, 0)
		}
		if c[1] != Epsilon {
			for _, a := range m.Step(state, c[1]) {
				s.walk(a.To, pos+1, trail, weight+a.Weight, 0)
			}
		}
		s.walkSilent(state, pos, trail, weight, run, next)
		return
	}
	if w, ok := m.Final(state); ok {
		s.record(Match{trail.Marks, trail.Joints, weight + w})
	}
	s.walkSilent(state, pos, trail, weight, run, EndOfWord)
}

func (s *acceptSearch) walkSilent(state State, pos int, trail Trail, weight float32, run int, next Lookahead) {
	if run == maxSilentRun {
		return
	}
	for _, a := range s.m.Silent(state) {
		if s.steps > maxSteps {
			return
		}
		if t := trail; s.m.Ahead(a.To)&next != 0 && s.m.cross(&t, a.Symbol) && t.Joints <= s.maxJoints {
			s.walk(a.To, pos, t, weight+a.Weight, run+1)
		}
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
