package twolc

import (
	"slices"
)

// A dfa is a complete deterministic automaton over classes of pairs, as a
// dense table. It starts in state 0.
type dfa struct {
	width int     // the number of classes
	next  []int32 // by state*width + class
	final []bool
}

func (d *dfa) states() int { return len(d.final) }

func (d *dfa) row(state int32) []int32 { return d.next[int(state)*d.width:][:d.width] }

// dead returns the state of a minimal automaton that accepts nothing, or -1.
func (d *dfa) dead() int32 {
	for s := range int32(d.states()) {
		if !d.final[s] && !slices.ContainsFunc(d.row(s), func(to int32) bool { return to != s }) {
			return s
		}
	}
	return -1
}

// complement turns d into its complement.
func (d *dfa) complement() *dfa {
	for s := range d.final {
		d.final[s] = !d.final[s]
	}
	return d
}

// Moore's refinement is the fastest for real contexts, of some dozen symbols, but
// quadratic in their length. After freeRounds it stops at maxVisits to states.
const (
	freeRounds = 100
	maxVisits  = 10_000_000
)

// minimise merges equivalent states by Moore's refinement, which takes a round
// for each symbol of the longest context. Every state must be reachable. It
// returns nil if a context is thousands of symbols long.
func (d *dfa) minimise() *dfa {
	block := make([]int32, d.states())
	for s, final := range d.final {
		if final != d.final[0] {
			block[s] = 1
		}
	}
	refined := make([]int32, d.states())
	signature := make([]int32, d.width+1)
	var blocks interner
	for round, count := 0, 0; ; round, count = round+1, blocks.len() {
		if round > freeRounds && d.states() > maxVisits/round {
			return nil
		}
		blocks.reset()
		for s := range int32(d.states()) {
			for c, to := range d.row(s) {
				signature[c] = block[to]
			}
			signature[d.width] = block[s]
			refined[s] = blocks.intern(signature)
		}
		block, refined = refined, block
		if blocks.len() == count || blocks.len() == d.states() {
			break
		}
	}
	if blocks.len() == d.states() {
		return d
	}
	m := &dfa{width: d.width, next: make([]int32, 0, blocks.len()*d.width)}
	for s := range int32(d.states()) {
		if int(block[s]) == m.states() { // blocks are numbered by their first state
			m.final = append(m.final, d.final[s])
			for _, to := range d.row(s) {
				m.next = append(m.next, block[to])
			}
		}
	}
	return m
}

// A column pairs a class of one automaton with a class of another.
type column struct{ a, b int32 }

// product runs a and b side by side, with one class for each column. It
// returns nil if that takes more than limit states.
func product(a, b *dfa, columns []column, limit int, accept func(a, b bool) bool) *dfa {
	d := &dfa{width: len(columns)}
	deadA, deadB := int32(-1), int32(-1) // states that doom the product
	if !accept(false, true) {
		deadA = a.dead()
	}
	if !accept(true, false) {
		deadB = b.dead()
	}
	var states interner
	states.intern([]int32{0, 0})
	for s := int32(0); int(s) < states.len(); s++ {
		if states.len() > limit {
			return nil
		}
		at := states.get(s)
		d.final = append(d.final, accept(a.final[at[0]], b.final[at[1]]))
		rowA, rowB := a.row(at[0]), b.row(at[1])
		for _, c := range columns {
			to := [2]int32{rowA[c.a], rowB[c.b]}
			if to[0] == deadA {
				to[1] = 0
			} else if to[1] == deadB {
				to[0] = 0
			}
			d.next = append(d.next, states.intern(to[:]))
		}
	}
	return d.minimise()
}

func both(a, b bool) bool      { return a && b }
func either(a, b bool) bool    { return a || b }
func onlyFirst(a, b bool) bool { return a && !b }

// A table is an automaton with the classes that it reads.
type table struct {
	partition
	*dfa
}

func (t table) step(state int32, pair int) int32 {
	return t.next[int(state)*t.width+int(t.class[pair])]
}

// intersect returns the intersection of two tables, unless that takes more
// than limit states.
func (t table) intersect(u table, limit int) (table, bool) {
	m, samples := t.meet(u.partition)
	columns := make([]column, len(samples))
	for c, p := range samples {
		columns[c] = column{t.class[p], u.class[p]}
	}
	d := product(t.dfa, u.dfa, columns, limit, both)
	return table{m, d}, d != nil
}
