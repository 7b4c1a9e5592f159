package hunspell

import (
	"slices"

	"veatu/internal/fst/dawg"
)

// A paradigm holds what may stand in place of the tail of a stem. It does not hold
// the rest of the stem, so all stems that inflect alike share it.
type paradigm[K comparable] struct {
	tail  string
	heaps []heap[K]
}

// A heap is a set of forms that have something in common.
type heap[K comparable] struct {
	key   K
	forms dawg.Set
}

// unite joins paradigms of one stem.
func unite[K comparable](store *dawg.Store, parts []paradigm[K]) paradigm[K] {
	var tail string
	for _, part := range parts {
		if len(part.tail) > len(tail) {
			tail = part.tail
		}
	}
	var all pile[K]
	for _, part := range parts {
		for _, h := range part.heaps {
			all.add(h.key, tail[:len(tail)-len(part.tail)], h.forms)
		}
	}
	return paradigm[K]{tail, all.gather(store)}
}

// linked puts a link in place of each large heap.
func (p paradigm[K]) linked(s *suffixer) paradigm[K] {
	for i := range p.heaps {
		p.heaps[i].forms = s.link(p.heaps[i].forms)
	}
	return p
}

// A pile holds forms by key until each heap can be united in one pass.
type pile[K comparable] struct {
	keys     []K
	branches [][]dawg.Branch
}

func (p *pile[K]) add(key K, stem string, endings dawg.Set) {
	i := slices.Index(p.keys, key)
	if i < 0 {
		i = len(p.keys)
		p.keys, p.branches = append(p.keys, key), append(p.branches, nil)
	}
	p.branches[i] = append(p.branches[i], dawg.Branch{Stem: stem, Endings: endings})
}

func (p *pile[K]) gather(store *dawg.Store) []heap[K] {
	heaps := make([]heap[K], len(p.keys))
	for i, key := range p.keys {
		heaps[i] = heap[K]{key, store.Gather(p.branches[i])}
	}
	return heaps
}
