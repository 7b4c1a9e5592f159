package pack

import (
	"math"
	"math/bits"
)

// A Leg is one letter of a route, which is a string that paths are to read, or
// else the end of the route. Routes may share their last legs.
type Leg struct {
	Goal  float32 // a path that gets here for no more has arrived
	Limit float32 // a path that gets here for more is given up

	next   *Leg // nil at the end
	letter Choice
	ahead  Lookahead
	places uint64 // the bits of letter in a shape's index
	before Symbol // its symbol before the window of that index, if any
	beyond bool   // it has one after the window, or two before
}

// Leg returns the leg that reads a letter and leads to next. With no next it is
// the end, where a path arrives by ending a word. It has no goal and no limit yet.
func (m *Machine) Leg(letter Choice, next *Leg) Leg {
	leg := Leg{Goal: float32(math.Inf(-1)), Limit: float32(math.Inf(1)), next: next, letter: letter}
	if next == nil {
		leg.ahead = EndOfWord
		return leg
	}
	for _, symbol := range letter {
		switch place := symbol - m.window; {
		case symbol == Epsilon:
			continue
		case symbol < m.window && leg.before == Epsilon:
			leg.before = symbol
		case symbol < m.window, place >= windowSize:
			leg.beyond = true
		default:
			leg.places |= 1 << place
		}
		leg.ahead |= symbol.Bit()
	}
	return leg
}

// Ahead returns what a path must be able to read if it is to take the leg.
func (l *Leg) Ahead() Lookahead { return l.ahead }

// A Scout tells whether a path is worth following along a route. It keeps
// neither the letters nor the arcs behind it, and so takes a few instructions a
// letter where a search takes a hundred. It errs on the generous side.
type Scout struct {
	Machine   *Machine
	Scale     float32 // a path costs so many times the weight of its arcs,
	JointToll float32 // and so much for each free joint
	Barred    Marks   // that no path may have

	// Branches counts the places where it has had more than one way to go. That
	// is the same in every layout of the cells.
	Branches int

	trail Trail
	until int // the count at which it stops looking
}

// maxBranches bounds the work for one path. Real words take a handful.
const maxBranches = 256

// Arrives reports whether a path can meet the goal of some leg from the given one
// on, or end a word at the end of the route, without passing a limit.
func (s *Scout) Arrives(state State, trail *Trail, cost float32, leg *Leg) bool {
	s.trail, s.until = *trail, s.Branches+maxBranches
	return cost <= leg.Limit && s.walk(state, cost, leg)
}

func (s *Scout) walk(state State, cost float32, leg *Leg) bool {
	m := s.Machine
	for cost > leg.Goal {
		shape := m.hint(state)
		if shape.ahead&leg.ahead == 0 {
			return false
		}
		if shape.hasSilent() && s.walkSilent(state, cost, leg) {
			return true
		}
		if leg.next == nil {
			weight, final := m.Final(state)
			return final && cost+float32(s.Scale*weight) <= leg.Limit
		}
		found := shape.index & leg.places
		if shape.index == 0 || found&(found-1) != 0 || leg.beyond || leg.before != Epsilon && !m.lacksFrom(state, shape, leg.before) {
			return shape.letters != shape.end && s.walkLetters(state, cost, leg)
		}
		cell := uint(state) + uint(shape.end) - uint(bits.OnesCount64(shape.index&-found))
		if found == 0 || cell >= m.size {
			return false
		}
		a := m.arc(cell)
		state, cost, leg = a.To, cost+float32(s.Scale*a.Weight), leg.next
		if !(cost <= leg.Limit) {
			return false
		}
	}
	return true
}

// walkLetters is a step of walk where no index helps.
func (s *Scout) walkLetters(state State, cost float32, leg *Leg) bool {
	var last Arc // none yet
	for _, letter := range leg.letter {
		if letter == Epsilon {
			continue
		}
		for _, a := range s.Machine.Step(state, letter) {
			if last.Symbol != Epsilon {
				if a.To == last.To && a.Weight >= last.Weight { // as for both cases of a letter
					continue
				}
				if s.isSpent() {
					return true
				}
			}
			last = a
			if then := cost + float32(s.Scale*a.Weight); then <= leg.next.Limit && s.walk(a.To, then, leg.next) {
				return true
			}
		}
	}
	return false
}

func (s *Scout) walkSilent(state State, cost float32, leg *Leg) bool {
	m := s.Machine
	for i, end := uint(state)+1, m.silentEnd(state); i < end; i++ {
		a := m.arc(i)
		then := cost + float32(s.Scale*a.Weight)
		if !(then <= leg.Limit) || m.Ahead(a.To)&leg.ahead == 0 {
			continue
		}
		if s.isSpent() {
			return true
		}
		before := s.trail
		if m.cross(&s.trail, a.Symbol) && s.trail.Marks&s.Barred == 0 {
			if s.trail.Joints != before.Joints {
				then += s.JointToll
			}
			if s.walk(a.To, then, leg) {
				return true
			}
		}
		s.trail = before
	}
	return false
}

// isSpent counts a branch, and reports whether it is one too many.
func (s *Scout) isSpent() bool {
	s.Branches++
	return s.Branches > s.until
}
