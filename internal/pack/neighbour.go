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
	return s.walk(m.Start(), 0, 0, 0)
}

// A neighbourSearch reads the word in three stages: walk as far as the slip,
// slip, and finish.
type neighbourSearch struct {
	m         *Machine
	word      []Choice
	trail     Trail // of the path in hand
	maxJoints uint8
	bound     float32
	steps     int
}

// arcsPerSlip makes the slips at a state count by the number of its arcs.
const arcsPerSlip = 8

// spend counts steps, and reports whether the search may go on. A stretch with
// one way on is free, so the count is the same in every layout of the cells.
func (s *neighbourSearch) spend(steps int) bool {
	s.steps += steps
	return s.steps <= maxSteps
}

// walk reads the word from pos on, with one slip still to make.
func (s *neighbourSearch) walk(state State, pos int, weight float32, run int) bool {
	m := s.m
	if !s.spend(1) || run > maxSilentRun {
		return false
	}
	for _, letter := range s.at(pos) {
		if letter == Epsilon {
			continue
		}
		for _, a := range m.Step(state, letter) {
			if w := weight + a.Weight; w < s.bound && s.walk(a.To, pos+1, w, 0) {
				return true
			}
		}
	}
	before := s.trail
	for _, a := range m.Silent(state) {
		if w := weight + a.Weight; w < s.bound && s.cross(a.Symbol) && s.walk(a.To, pos, w, run+1) {
			return true
		}
		s.trail = before
	}
	return pos > 0 && s.slip(state, pos, weight, run)
}

// cross extends the trail, and reports whether a neighbour may go that way.
func (s *neighbourSearch) cross(symbol Symbol) bool {
	t := &s.trail
	return s.m.cross(t, symbol) && t.Joints <= s.maxJoints && t.Marks&(MarkNonstandard|MarkUnsuggested) == 0
}

// slip tries every edit at pos.
func (s *neighbourSearch) slip(state State, pos int, weight float32, run int) bool {
	m := s.m
	last, typed, following := s.at(pos-1), s.at(pos), s.at(pos+1)
	more := pos < len(s.word)
	if more && run == 0 && s.finish(state, pos+1, weight+last.unless(typed[0], insertionCost), 0) {
		return true
	}
	here, beyond := nextBits(s.word, pos), nextBits(s.word, pos+1)
	first, end := m.letterCells(state)
	if !s.spend(int(end-first) / arcsPerSlip) {
		return false
	}
	for i := first; i < end; i++ {
		a := m.arc(i)
		w := weight + a.Weight
		if w >= s.bound {
			continue
		}
		ahead := m.Ahead(a.To)
		if ahead&here != 0 {
			if s.finish(a.To, pos, w+last.unless(a.Symbol, omissionCost), 0) {
				return true
			}
			if following.has(a.Symbol) && more && !typed.has(a.Symbol) && s.swap(a.To, pos, w) {
				return true
			}
		}
		if ahead&beyond != 0 && more && !typed.has(a.Symbol) && s.finish(a.To, pos+1, w+substituteCost, 0) {
			return true
		}
	}
	return false
}

// swap reads the letter at pos, when the one after it has just been read.
func (s *neighbourSearch) swap(state State, pos int, weight float32) bool {
	for _, a := range s.m.Step(state, s.word[pos][0]) {
		if s.spend(1) && s.finish(a.To, pos+2, weight+a.Weight+swapCost, 0) {
			return true
		}
	}
	return false
}

// finish reads the word from pos on as it stands.
func (s *neighbourSearch) finish(state State, pos int, weight float32, run int) bool {
	m := s.m
	for ; weight < s.bound; pos, run = pos+1, 0 {
		shape := m.hint(state)
		if shape.hasSilent() && s.finishSilent(state, pos, weight, run) {
			return true
		}
		if pos >= len(s.word) {
			w, final := m.Final(state)
			return final && weight+w < s.bound
		}
		c := s.word[pos]
		place := c[0] - m.window
		if c[1] != Epsilon || !shape.covers(place) {
			return shape.end != shape.letters && s.branch(state, pos, weight)
		}
		cell, n := shape.find(state, place)
		if n == 0 || cell >= m.size {
			return false
		}
		a := m.arc(cell)
		state, weight = a.To, weight+a.Weight
	}
	return false
}

// branch is a step of finish where no index settles the way on.
func (s *neighbourSearch) branch(state State, pos int, weight float32) bool {
	next, cost := nextBits(s.word, pos+1), 0
	for _, letter := range s.word[pos] {
		if letter == Epsilon {
			continue
		}
		for _, a := range s.m.Step(state, letter) {
			if !s.spend(cost) {
				return false
			}
			if s.m.Ahead(a.To)&next != 0 && s.finish(a.To, pos+1, weight+a.Weight, 0) {
				return true
			}
			cost = 1
		}
	}
	return false
}

func (s *neighbourSearch) finishSilent(state State, pos int, weight float32, run int) bool {
	m := s.m
	first, end := uint(state)+1, m.silentEnd(state)
	if first >= end || run == maxSilentRun || !s.spend(int(end-first)/arcsPerStep) {
		return false
	}
	for i := first; i < end; i++ {
		a := m.arc(i)
		if s.trail.Joints == s.maxJoints && m.Kind(a.Symbol) == Compound || m.Ahead(a.To)&nextBits(s.word, pos) == 0 {
			continue
		}
		before := s.trail
		if s.spend(1) && s.cross(a.Symbol) && s.finish(a.To, pos, weight+a.Weight, run+1) {
			return true
		}
		s.trail = before
	}
	return false
}

// at returns the character at pos, which beyond the word matches no letter.
func (s *neighbourSearch) at(pos int) Choice {
	if pos >= len(s.word) {
		return Choice{}
	}
	return s.word[pos]
}

func (c Choice) has(letter Symbol) bool { return c[0] == letter || c[1] == letter }

// unless returns cost, or nothing if letter would double c.
func (c Choice) unless(letter Symbol, cost float32) float32 {
	if c.has(letter) {
		return 0
	}
	return cost
}
