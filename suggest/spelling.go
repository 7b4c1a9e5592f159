package suggest

import (
	"slices"

	"veatu/internal/pack"
)

// letters is the tree of all prefixes that a search has spelt.
type letters []link

type link struct {
	parent int32
	symbol pack.Symbol
	pos    uint8 // the typed letters behind the path that read it
	paid   bill  // what that path had cost by then, with this letter
}

// A spelling is a prefix in a tree of letters. Equal prefixes have equal
// hashes, though they may have been added more than once.
type spelling struct {
	hash uint64
	last int32
}

var emptySpelling = spelling{hash: 1, last: -1}

func mix(hash, part uint64) uint64 {
	hash = (hash ^ part) * 0x9E3779B97F4A7C15
	return hash ^ hash>>29
}

// add appends a letter to the spelling of p.
func (l *letters) add(p *path, symbol pack.Symbol) {
	*l = append(*l, link{p.spelling.last, symbol, p.pos, p.bill()})
	p.spelling = spelling{mix(p.spelling.hash, uint64(symbol)), int32(len(*l) - 1)}
}

func (l letters) text(s spelling, m *pack.Machine) string {
	word := make([]rune, 0, 32)
	for i := s.last; i >= 0; i = l[i].parent {
		word = append(word, m.Rune(l[i].symbol))
	}
	slices.Reverse(word)
	return string(word)
}

// paidBy returns what a path had cost with the last letter that it read by a place.
func (l letters) paidBy(s spelling, pos int) bill {
	i := s.last
	for i >= 0 && int(l[i].pos) > pos {
		i = l[i].parent
	}
	if i < 0 {
		return bill{}
	}
	return l[i].paid
}
