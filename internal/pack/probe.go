package pack

// maxProbes is how many probes wait together: about those of one word.
const maxProbes = 64

// A probe is a path that has made its slip, and must read the rest of the word
// as it stands. Nearly all fail within three letters.
//
// Following one costs little but the wait for its next state to come from
// memory. So probes advance side by side, a letter in each round, and the loops
// keep or drop them by arithmetic. With no branch to mispredict, the processor
// waits for many states at once.
type probe struct {
	state  State
	weight float32
	pos    uint32
}

func oneIf(b bool) uint {
	if b {
		return 1
	}
	return 0
}

// add makes p wait. If that takes a drain, it returns the result.
func (s *neighbourSearch) add(p probe) bool {
	if s.waiting == maxProbes && s.drain() {
		return true
	}
	s.probes[s.waiting] = p
	s.waiting += oneIf(p.weight < s.bound)
	return false
}

// drain follows the waiting probes to their ends, and reports whether one is a word.
func (s *neighbourSearch) drain() bool {
	for s.waiting > 0 {
		if s.advance() {
			return true
		}
		n := uint(0)
		for _, p := range s.probes[:s.waiting] {
			s.probes[n] = p
			n += oneIf(s.m.Ahead(p.state)&s.next[p.pos] != 0)
		}
		s.waiting = n
	}
	return false
}

// advance moves each probe over one letter. Where the way on is not plain, it
// finishes that probe alone, and reports whether it is a word.
func (s *neighbourSearch) advance() bool {
	m, n := s.m, uint(0)
	for _, p := range s.probes[:s.waiting] {
		shape, pos := m.hint(p.state), int(p.pos)
		c := s.at(pos)
		place := c[0] - m.window
		if pos == len(s.word) || c[1] != Epsilon || !shape.covers(place) {
			if s.finish(p.state, pos, p.weight, 0) {
				return true
			}
			continue
		}
		if shape.hasSilent() && s.finishSilent(p.state, pos, p.weight, 0) {
			return true
		}
		cell, found := shape.find(p.state, place)
		a := m.arc(min(cell, m.size-1))
		weight := p.weight + a.Weight
		s.probes[n] = probe{a.To, weight, p.pos + 1}
		n += found & oneIf(weight < s.bound)
	}
	s.waiting = n
	return false
}

// finish reads the word from pos on as it stands, depth first.
func (s *neighbourSearch) finish(state State, pos int, weight float32, run int) bool {
	m := s.m
	if !(weight < s.bound) {
		return false
	}
	if m.silentEnd(state) > uint(state)+1 && s.finishSilent(state, pos, weight, run) {
		return true
	}
	if pos == len(s.word) {
		w, final := m.Final(state)
		return final && weight+w < s.bound
	}
	cost := 0
	for _, letter := range s.word[pos] {
		if letter == Epsilon {
			continue
		}
		for _, a := range m.Step(state, letter) {
			if !s.spend(cost) {
				return false
			}
			if m.Ahead(a.To)&s.next[pos+1] != 0 && s.finish(a.To, pos+1, weight+a.Weight, 0) {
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
		if s.isJointTooMany(a.Symbol) || m.Ahead(a.To)&s.next[pos] == 0 {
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
