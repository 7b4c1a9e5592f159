package dawg

import (
	"cmp"
	"slices"
)

// An operation says which words it keeps: those only in the left operand,
// those only in the right, and those in both.
type operation uint32

const (
	onlyLeft operation = 1 << iota
	onlyRight
	both
	concatenation
)

type problem struct {
	op   operation
	a, b Set
}

// Union returns the words that are in a or in b.
func (s *Store) Union(a, b Set) Set { return s.combine(onlyLeft|onlyRight|both, a, b) }

// Intersect returns the words that are in both a and b.
func (s *Store) Intersect(a, b Set) Set { return s.combine(both, a, b) }

// Subtract returns the words of a that are not in b.
func (s *Store) Subtract(a, b Set) Set { return s.combine(onlyLeft, a, b) }

func (op operation) keep(which operation, a Set) Set {
	if op&which != 0 {
		return a
	}
	return None
}

// trivial solves the problems that need no look at an arc.
func (op operation) trivial(a, b Set) (Set, bool) {
	switch {
	case a == b:
		return op.keep(both, a), true
	case b == None:
		return op.keep(onlyLeft, a), true
	case a == None:
		return op.keep(onlyRight, b), true
	}
	return None, false
}

// combine is the product construction, merging the sorted arcs of a and b.
func (s *Store) combine(op operation, a, b Set) Set {
	if result, ok := op.trivial(a, b); ok {
		return result
	}
	if result, ok := s.results[problem{op, a, b}]; ok {
		return result
	}
	height := len(s.stack)
	for left, right := s.Arcs(a), s.Arcs(b); len(left)+len(right) > 0; {
		switch {
		case len(right) == 0 || len(left) > 0 && left[0].Letter < right[0].Letter:
			s.push(left[0].Letter, op.keep(onlyLeft, left[0].To))
			left = left[1:]
		case len(left) == 0 || right[0].Letter < left[0].Letter:
			s.push(right[0].Letter, op.keep(onlyRight, right[0].To))
			right = right[1:]
		default:
			s.push(left[0].Letter, s.combine(op, left[0].To, right[0].To))
			left, right = left[1:], right[1:]
		}
	}
	empty, _ := op.trivial(s.Make(s.Final(a), nil), s.Make(s.Final(b), nil))
	result := s.pop(empty == EmptyWord, height)
	s.results[problem{op, a, b}] = result
	return result
}

// unionOf unites any number of sets at once, and so makes no state for a partial
// result. It reorders sets.
func (s *Store) unionOf(sets []Set) Set {
	slices.Sort(sets)
	switch sets = slices.Compact(sets); len(sets) {
	case 0:
		return None
	case 1, 2:
		return s.Union(sets[0], sets[len(sets)-1])
	}
	var arcs []Arc
	for _, a := range sets {
		arcs = append(arcs, s.Arcs(a)...)
	}
	final := slices.ContainsFunc(sets, s.Final)
	slices.SortFunc(arcs, func(a, b Arc) int { return cmp.Compare(a.Letter, b.Letter) })
	height := len(s.stack)
	for len(arcs) > 0 {
		letter, targets := arcs[0].Letter, sets[:0]
		for ; len(arcs) > 0 && arcs[0].Letter == letter; arcs = arcs[1:] {
			targets = append(targets, arcs[0].To)
		}
		s.push(letter, s.unionOf(targets))
	}
	return s.pop(final, height)
}

// Concat returns each word of a followed by each word of b.
func (s *Store) Concat(a, b Set) Set {
	result, ok := s.results[problem{concatenation, a, b}]
	if ok {
		return result
	}
	height := len(s.stack)
	for _, arc := range s.Arcs(a) {
		s.push(arc.Letter, s.Concat(arc.To, b))
	}
	result = s.pop(false, height)
	if s.Final(a) {
		result = s.Union(result, b)
	}
	s.results[problem{concatenation, a, b}] = result
	return result
}

// Overlap reports whether a and b have a word in common. It makes no states and
// remembers nothing, so it suits an a of few words.
func (s *Store) Overlap(a, b Set) bool {
	if b == None {
		return false
	}
	if s.Final(a) && s.Final(b) {
		return true
	}
	for _, arc := range s.Arcs(a) {
		if s.Overlap(arc.To, s.Step(b, arc.Letter)) {
			return true
		}
	}
	return false
}

// Import copies a set from another store, which can then be dropped.
func (s *Store) Import(from *Store, a Set) Set {
	copies := map[Set]Set{}
	var visit func(Set) Set
	visit = func(a Set) Set {
		if _, ok := copies[a]; !ok {
			height := len(s.stack)
			for _, arc := range from.Arcs(a) {
				s.push(arc.Letter, visit(arc.To))
			}
			copies[a] = s.pop(from.Final(a), height)
		}
		return copies[a]
	}
	return visit(a)
}
