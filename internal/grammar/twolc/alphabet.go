package twolc

import (
	"strings"
)

// A pair is a lexical symbol over a surface symbol.
type pair struct{ upper, lower string }

// Pairs that every alphabet has.
const (
	otherPair = iota // any symbol that the grammar does not know, over itself
	edgePair         // either edge of the word
)

// An alphabet numbers the feasible pairs: those that the grammar spells out
// anywhere. A diacritic has one pair, over zero.
type alphabet struct {
	pairs     []pair
	index     map[pair]int
	byUpper   map[string][]int
	known     map[string]bool // symbols on either side of a pair
	diacritic map[string]bool
}

func newAlphabet() *alphabet {
	a := &alphabet{
		index:     map[pair]int{},
		byUpper:   map[string][]int{},
		known:     map[string]bool{},
		diacritic: map[string]bool{},
	}
	a.add(pair{wildcard, wildcard})
	a.add(pair{edge, edge})
	return a
}

func (a *alphabet) add(p pair) {
	if a.diacritic[p.upper] {
		p.lower = zero
	}
	if _, ok := a.index[p]; ok || p == (pair{zero, zero}) {
		return
	}
	a.index[p] = len(a.pairs)
	a.byUpper[p.upper] = append(a.byUpper[p.upper], len(a.pairs))
	a.pairs = append(a.pairs, p)
	a.known[p.upper], a.known[p.lower] = true, true
}

func (a *alphabet) isDiacritic(p int) bool { return a.diacritic[a.pairs[p].upper] }

// show spells a symbol for a message.
func show(symbol string) string { return strings.TrimPrefix(symbol, special) }

func (p pair) String() string {
	if p.upper == p.lower {
		return show(p.upper)
	}
	return show(p.upper) + ":" + show(p.lower)
}

// A partition sorts the pairs into classes that an automaton cannot tell
// apart. Most rules need fewer than ten, of several hundred pairs.
type partition struct {
	class   []int32 // by pair
	classes int
}

func newPartition(pairs int) partition { return partition{make([]int32, pairs), 1} }

// split refines the partition so that no class lies partly within set.
func (p *partition) split(set []int) {
	outside := make([]int32, p.classes)
	for _, c := range p.class {
		outside[c]++
	}
	for _, i := range set {
		outside[p.class[i]]--
	}
	fresh := make([]int32, p.classes)
	for _, i := range set {
		c := p.class[i]
		if outside[c] == 0 {
			continue
		}
		if fresh[c] == 0 {
			fresh[c] = int32(p.classes)
			p.classes++
		}
		p.class[i] = fresh[c]
	}
}

// meet returns the coarsest partition that refines both p and q, and for each
// of its classes the first pair.
func (p partition) meet(q partition) (m partition, samples []int) {
	m.class = make([]int32, len(p.class))
	numbers := make([]int32, p.classes*q.classes)
	for i := range m.class {
		n := &numbers[int(p.class[i])*q.classes+int(q.class[i])]
		if *n == 0 {
			samples = append(samples, i)
			*n = int32(len(samples))
		}
		m.class[i] = *n - 1
	}
	m.classes = len(samples)
	return m, samples
}
