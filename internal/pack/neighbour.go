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
//
// The slip is not in the first letter. Writers seldom get that wrong, and
// trying every letter there would be much of the work.
func (m *Machine) HasNeighbour(word []Choice, maxJoints uint8, bound float32) bool {
	s := neighbourSearch{m: m, word: word, maxJoints: maxJoints, bound: bound}
	return s.walk(m.Start(), 0, &Trail{}, 0, false, 0)
}

type neighbourSearch struct {
	m         *Machine
	word      []Choice
	maxJoints uint8
	bound     float32
	steps     int
}

// walk reads the word from pos on, with one slip unless that has been made.
func (s *neighbourSearch) walk(state State, pos int, trail *Trail, weight float32, slipped bool, run int) bool {
	m := s.m
	s.steps++
	if s.steps > maxSteps || run > maxSilentRun {
		return false
	}
	if pos < len(s.word) {
		for _, letter := range s.word[pos] {
			if letter == Epsilon {
				continue
			}
			for _, a := range m.Step(state, letter) {
				if w := weight + a.Weight; s.promising(a.To, pos+1, w, slipped) && s.walk(a.To, pos+1, trail, w, slipped, 0) {
					return true
				}
			}
		}
	} else if w, ok := m.Final(state); ok && slipped && weight+w < s.bound {
		return true
	}
	for _, a := range m.Silent(state) {
		if w := weight + a.Weight; s.promising(a.To, pos, w, slipped) {
			t := *trail
			if m.cross(&t, a.Symbol) && t.Joints <= s.maxJoints && t.Marks&(MarkNonstandard|MarkUnsuggested) == 0 &&
				s.walk(a.To, pos, &t, w, slipped, run+1) {
				return true
			}
		}
	}
	return !slipped && pos > 0 && s.slip(state, pos, trail, weight, run)
}

// promising is the test that spares most calls of walk.
func (s *neighbourSearch) promising(state State, pos int, weight float32, slipped bool) bool {
	return weight < s.bound && (!slipped || s.m.Ahead(state)&nextBits(s.word, pos) != 0)
}

// slip tries every edit at pos.
func (s *neighbourSearch) slip(state State, pos int, trail *Trail, weight float32, run int) bool {
	finish := func(state State, pos int, weight float32) bool {
		return s.promising(state, pos, weight, true) && s.walk(state, pos, trail, weight, true, 0)
	}
	// doubling returns cost, or nothing if letter repeats the one before pos.
	doubling := func(letter Symbol, cost float32) float32 {
		if s.has(pos-1, letter) {
			return 0
		}
		return cost
	}
	more := pos < len(s.word)
	if more && run == 0 && finish(state, pos+1, weight+doubling(s.word[pos][0], insertionCost)) {
		return true
	}
	for _, a := range s.m.Letters(state) {
		w := weight + a.Weight
		if finish(a.To, pos, w+doubling(a.Symbol, omissionCost)) {
			return true
		}
		if !more || s.has(pos, a.Symbol) {
			continue
		}
		if finish(a.To, pos+1, w+substituteCost) {
			return true
		}
		if s.has(pos+1, a.Symbol) {
			for _, b := range s.m.Step(a.To, s.word[pos][0]) {
				if finish(b.To, pos+2, w+b.Weight+swapCost) {
					return true
				}
			}
		}
	}
	return false
}

// has reports whether the word can have the given letter at pos.
func (s *neighbourSearch) has(pos int, letter Symbol) bool {
	return pos < len(s.word) && (s.word[pos][0] == letter || s.word[pos][1] == letter)
}
