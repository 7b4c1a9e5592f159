package pack

// How much less likely each slip is than doubling a letter or typing a double
// one once, in the units of weight.
const (
	swapCost       = 1
	omissionCost   = 1.5
	insertionCost  = 2.5
	substituteCost = 3.5
)

// HasNeighbour reports whether one slip of the hand turns into word some
// normative word of at most maxJoints free joints, whose weight together with
// the cost of the slip is below bound. It does not allocate.
func (m *Machine) HasNeighbour(word []Choice, maxJoints uint8, bound float32) bool {
	s := neighbourSearch{m: m, word: word, maxJoints: maxJoints, bound: bound}
	return s.walk(m.Start(), 0, Trail{}, 0, false, 0)
}

type neighbourSearch struct {
	m         *Machine
	word      []Choice
	maxJoints uint8
	bound     float32
	steps     int
}

func (s *neighbourSearch) walk(state State, pos int, trail Trail, weight float32, slipped bool, run int) bool {
	if s.steps++; weight >= s.bound || s.steps > maxSteps || run > maxSilentRun {
		return false
	}
	m := s.m
	if slipped && m.Ahead(state)&s.next(pos) == 0 {
		return false
	}
	if pos < len(s.word) {
		for _, letter := range s.word[pos] {
			if letter == Epsilon {
				continue
			}
			for _, a := range m.Step(state, letter) {
				if s.walk(a.To, pos+1, trail, weight+a.Weight, slipped, 0) {
					return true
				}
			}
		}
	} else if w, ok := m.Final(state); ok && slipped && weight+w < s.bound {
		return true
	}
	for _, a := range m.Silent(state) {
		t := trail
		if m.cross(&t, a.Symbol) && t.Joints <= s.maxJoints && t.Marks&(MarkNonstandard|MarkUnsuggested) == 0 &&
			s.walk(a.To, pos, t, weight+a.Weight, slipped, run+1) {
			return true
		}
	}
	return !slipped && s.slip(state, pos, trail, weight, run)
}

// slip tries every edit at pos.
func (s *neighbourSearch) slip(state State, pos int, trail Trail, weight float32, run int) bool {
	if pos < len(s.word) && run == 0 {
		cost := float32(insertionCost)
		if s.has(pos-1, s.word[pos][0]) {
			cost = 0
		}
		if s.walk(state, pos+1, trail, weight+cost, true, 0) {
			return true
		}
	}
	for _, a := range s.m.Letters(state) {
		w := weight + a.Weight
		if w >= s.bound {
			continue
		}
		cost := float32(omissionCost)
		if s.has(pos-1, a.Symbol) {
			cost = 0
		}
		if s.walk(a.To, pos, trail, w+cost, true, 0) {
			return true
		}
		if pos == len(s.word) || s.has(pos, a.Symbol) {
			continue
		}
		if s.walk(a.To, pos+1, trail, w+substituteCost, true, 0) {
			return true
		}
		if s.has(pos+1, a.Symbol) {
			for _, b := range s.m.Step(a.To, s.word[pos][0]) {
				if s.walk(b.To, pos+2, trail, w+b.Weight+swapCost, true, 0) {
					return true
				}
			}
		}
	}
	return false
}

// has reports whether the word can have the given letter at pos.
func (s *neighbourSearch) has(pos int, letter Symbol) bool {
	return 0 <= pos && pos < len(s.word) && (s.word[pos][0] == letter || s.word[pos][1] == letter)
}

func (s *neighbourSearch) next(pos int) Lookahead {
	if pos == len(s.word) {
		return EndOfWord
	}
	return s.word[pos].bits()
}
