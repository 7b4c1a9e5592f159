package pack

import "unicode"

// A LemmaQuery asks for the lemmas of a word, and for nothing else about its
// readings. The lemma of a compound is its last one, after the earlier parts as
// they are spelt.
type LemmaQuery struct {
	Word   []Choice
	Joints uint8  // the most free joints that a reading may have
	Start  []rune // what the lemma must begin with, in either case
}

// Lemmas yields the lemma of each reading that fits q, until yield returns
// false. One lemma may come many times. Like [Machine.Accept], it gives up on a
// word with very many divisions into parts. A path is dropped as soon as its
// lemma departs from q.Start, which makes this much quicker than
// [Machine.Readings].
func (m *Machine) Lemmas(q LemmaQuery, yield func(lemma string) bool) {
	if len(q.Word) > MaxWord {
		return
	}
	s := lemmaSearch{LemmaQuery: q, m: m, yield: yield}
	s.walk(m.Start(), &lemmaPoint{})
}

type lemmaSearch struct {
	LemmaQuery
	m     *Machine
	yield func(string) bool
	steps int

	surface [MaxWord]Symbol     // the letters read so far
	lexical [2 * MaxWord]Symbol // those of the lemmas of all parts so far
}

// A lemmaPoint is the end of a path. Its lemma is surface[:earlier] and then
// lexical[from:to].
type lemmaPoint struct {
	trail             Trail
	pos, run          int // the letters behind it, and the silent arcs since the last
	earlier, from, to int
	closed            bool // a tag has ended the lemma
}

func (s *lemmaSearch) walk(state State, at *lemmaPoint) {
	m := s.m
	s.steps++
	if s.steps > maxSteps || at.run > maxSilentRun {
		return
	}
	if at.pos < len(s.Word) {
		for _, letter := range s.Word[at.pos] {
			if letter == Epsilon {
				continue
			}
			for _, a := range m.Step(state, letter) {
				s.surface[at.pos] = letter
				s.take(a, *at, 1)
			}
		}
	} else if _, final := m.Final(state); final {
		s.emit(at)
	}
	next := nextBits(s.Word, at.pos)
	for _, a := range m.Silent(state) {
		if m.Ahead(a.To)&next != 0 {
			s.take(a, *at, 0)
		}
	}
}

// take goes on over an arc that reads so many letters.
func (s *lemmaSearch) take(a Arc, at lemmaPoint, read int) {
	m := s.m
	if read > 0 {
		at.pos, at.run = at.pos+1, 0
	} else {
		at.run++
		if !m.cross(&at.trail, a.Symbol) || at.trail.Joints > s.Joints {
			return
		}
		if m.Kind(a.Symbol) == Compound {
			at.earlier = at.pos
		}
	}
	switch kind := m.Kind(a.Lexical); {
	case kind == Compound:
		at.from, at.closed = at.to, false
	case kind == Letter && !at.closed:
		lastPart := at.trail.Joints == s.Joints
		if at.to == len(s.lexical) || lastPart && !s.fits(at.earlier+at.to-at.from, a.Lexical) {
			return
		}
		s.lexical[at.to] = a.Lexical
		at.to++
	case (kind == Tag || kind == Derivation || kind.IsUsage()) && at.to > at.from:
		at.closed = true
	}
	s.walk(a.To, &at)
}

// fits reports whether the lemma may have a letter at an index.
func (s *lemmaSearch) fits(i int, letter Symbol) bool {
	if i >= len(s.Start) {
		return true
	}
	r := s.m.Rune(letter)
	return r == s.Start[i] || unicode.ToLower(r) == unicode.ToLower(s.Start[i])
}

func (s *lemmaSearch) emit(at *lemmaPoint) {
	lemma := make([]rune, 0, 32)
	for _, part := range [...][]Symbol{s.surface[:at.earlier], s.lexical[at.from:at.to]} {
		for _, letter := range part {
			if !s.fits(len(lemma), letter) {
				return
			}
			lemma = append(lemma, s.m.Rune(letter))
		}
	}
	if len(lemma) >= len(s.Start) && !s.yield(string(lemma)) {
		s.steps = maxSteps
	}
}
