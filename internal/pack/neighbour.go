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
	if len(word) > MaxWord {
		return false
	}
	s := neighbourSearch{m: m, word: word, maxJoints: maxJoints, bound: bound}
	for pos := range len(word) + 1 {
		s.next[pos] = nextBits(word, pos)
	}
	return s.walk(m.Start(), 0, 0, 0) || s.drain()
}

// A neighbourSearch walks along the word, and sends out a [probe] for every slip
// that could be made on the way.
type neighbourSearch struct {
	m         *Machine
	word      []Choice
	maxJoints uint8
	bound     float32
	steps     int

	trail   Trail                  // of the path in hand, and of all waiting probes
	next    [MaxWord + 2]Lookahead // what a path may read at each position; nothing beyond the end
	probes  [maxProbes]probe
	waiting uint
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
		w := weight + a.Weight
		if !(w < s.bound) || s.isJointTooMany(a.Symbol) {
			continue
		}
		if s.drain() { // before the trail changes
			return true
		}
		if s.cross(a.Symbol) && (s.walk(a.To, pos, w, run+1) || s.drain()) {
			return true
		}
		s.trail = before
	}
	return pos > 0 && s.slip(state, pos, weight, run)
}

// isJointTooMany spares the commonest silent arc a look at its target.
func (s *neighbourSearch) isJointTooMany(symbol Symbol) bool {
	return s.trail.Joints == s.maxJoints && s.m.Kind(symbol) == Compound
}

// cross extends the trail, and reports whether a neighbour may go that way.
func (s *neighbourSearch) cross(symbol Symbol) bool {
	t := &s.trail
	return s.m.cross(t, symbol) && t.Marks&(MarkNonstandard|MarkUnsuggested) == 0
}

// slip makes a probe of every edit at pos.
func (s *neighbourSearch) slip(state State, pos int, weight float32, run int) bool {
	m := s.m
	last, typed, following := s.at(pos-1), s.at(pos), s.at(pos+1)
	if pos < len(s.word) && run == 0 && s.add(probe{state, weight + last.unless(typed[0], insertionCost), uint32(pos + 1)}) {
		return true
	}
	for _, letter := range following {
		if letter != Epsilon && !typed.has(letter) && s.swap(state, letter, pos, weight) {
			return true
		}
	}
	first, end := m.letterCells(state)
	if !s.spend(int(end-first) / arcsPerSlip) {
		return false
	}
	for ; first < end; first += maxProbes / 2 {
		stop := min(end, first+maxProbes/2)
		if s.waiting+2*(stop-first) > maxProbes && s.drain() {
			return true
		}
		s.restore(first, stop, pos, weight)
	}
	return false
}

// restore tries the letters in a range of cells as left out at pos, and as
// mistyped there. There must be room for two probes a cell.
func (s *neighbourSearch) restore(first, end uint, pos int, weight float32) {
	m, n := s.m, s.waiting
	last, typed := s.at(pos-1), s.at(pos)
	here, beyond := s.next[pos], s.next[pos+1]
	for i := first; i < end; i++ {
		a := m.arc(i)
		w, ahead := weight+a.Weight, m.Ahead(a.To)
		omitted := probe{a.To, w + last.unless(a.Symbol, omissionCost), uint32(pos)}
		s.probes[n] = omitted
		n += oneIf(ahead&here != 0) & oneIf(omitted.weight < s.bound)
		if !typed.has(a.Symbol) {
			mistyped := probe{a.To, w + substituteCost, uint32(pos + 1)}
			s.probes[n] = mistyped
			n += oneIf(ahead&beyond != 0) & oneIf(mistyped.weight < s.bound)
		}
	}
	s.waiting = n
}

// swap reads letter, and then the one at pos that was typed before it.
func (s *neighbourSearch) swap(state State, letter Symbol, pos int, weight float32) bool {
	for _, a := range s.m.Step(state, letter) {
		for _, b := range s.m.Step(a.To, s.word[pos][0]) {
			if !s.spend(1) {
				return false
			}
			if s.add(probe{b.To, weight + a.Weight + b.Weight + swapCost, uint32(pos + 2)}) {
				return true
			}
		}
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
