package acquire

import (
	"veatu/internal/fst/dawg"
	"veatu/internal/pack"
)

// A sieve finds which words of a set an acceptor has, other than as free
// compounds. It walks both automata together, each pair of states once.
type sieve struct {
	store    *dawg.Store
	acceptor *pack.Machine
	results  map[position]sifted
}

type position struct {
	words dawg.Set
	state pack.State
	trail pack.Trail
}

// sifted holds the words that have any reading, and those that have one with no usage mark.
type sifted struct{ known, unmarked dawg.Set }

func (s sifted) marked(store *dawg.Store) dawg.Set { return store.Subtract(s.known, s.unmarked) }

func newSieve(store *dawg.Store, acceptor *pack.Machine) *sieve {
	return &sieve{store, acceptor, map[position]sifted{}}
}

func (s *sieve) sift(words dawg.Set) sifted {
	return s.from(position{words: words, state: s.acceptor.Start()})
}

// unknown returns the words that have no reading.
func (s *sieve) unknown(words dawg.Set) dawg.Set { return s.store.Subtract(words, s.sift(words).known) }

func (s *sieve) unite(a, b sifted) sifted {
	return sifted{s.store.Union(a.known, b.known), s.store.Union(a.unmarked, b.unmarked)}
}

func (s *sieve) from(p position) sifted {
	result, ok := s.results[p]
	if ok {
		return result
	}
	s.results[p] = result // ends a cycle of silent arcs
	m := s.acceptor
	var known, unmarked []dawg.Arc
	for _, arc := range s.store.Arcs(p.words) {
		var next sifted
		for _, step := range m.Step(p.state, m.Symbol(arc.Letter)) {
			next = s.unite(next, s.from(position{arc.To, step.To, p.trail}))
		}
		if next.known != dawg.None {
			known = append(known, dawg.Arc{Letter: arc.Letter, To: next.known})
		}
		if next.unmarked != dawg.None {
			unmarked = append(unmarked, dawg.Arc{Letter: arc.Letter, To: next.unmarked})
		}
	}
	_, final := m.Final(p.state)
	final = final && s.store.Final(p.words)
	result = sifted{s.store.Make(final, known), s.store.Make(final && p.trail.Marks == 0, unmarked)}
	for _, step := range m.Silent(p.state) {
		if trail, ok := m.Cross(p.trail, step.Symbol); ok && trail.Joints == 0 {
			result = s.unite(result, s.from(position{p.words, step.To, trail}))
		}
	}
	s.results[p] = result
	return result
}
