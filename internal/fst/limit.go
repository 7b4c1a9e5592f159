package fst

import (
	"fmt"
	"math"
	"sync"
)

// A Limit is the most states that one operation may make, counting those that
// prove useless. Zero means [DefaultLimit]. An operation that would pass its
// limit returns a [*LimitError].
type Limit int

// DefaultLimit leaves room for the largest public morphologies, and stops a
// runaway construction within about two gigabytes.
const DefaultLimit Limit = 8_000_000

const (
	// cellsPerState bounds the arcs and the bookkeeping of an operation in
	// proportion to its limit, since few states can still be very wide ones.
	// Morphologies have two to four arcs a state.
	cellsPerState = 4
	// minCells keeps a low limit from refusing a small machine over a large alphabet.
	minCells = 1 << 20
	// maxCells keeps every index within 32 bits.
	maxCells = math.MaxInt32 / 2
)

// A LimitError reports that an operation outgrew its [Limit].
type LimitError struct {
	Operation string
	Limit     Limit
	// Rule is set by [Limit.ComposeIntersect] to the index of the rule that was
	// found in the most states, and so did most to multiply those of the lexicon.
	Rule int
}

func (e *LimitError) Error() string {
	return fmt.Sprintf("%s outgrew the size limit of %d states", e.Operation, e.Limit)
}

// Check returns a [*LimitError] for the named operation if the states, or the
// arcs and other cells that go with them, are more than l allows.
func (l Limit) Check(operation string, states, cells int) error {
	if l <= 0 {
		l = DefaultLimit
	}
	allowed := min(max(int64(min(l, maxCells))*cellsPerState, minCells), maxCells)
	if states > int(l) || int64(cells) > allowed {
		return &LimitError{Operation: operation, Limit: l}
	}
	return nil
}

// CheckTogether is [Limit.Check] for the machines side by side, as in their
// [Union] or [Concat], before that is made.
func (l Limit) CheckTogether(operation string, machines ...*FST) error {
	var states, arcs float64
	for _, f := range machines {
		states, arcs = states+float64(f.NumStates()), arcs+float64(f.NumArcs())
	}
	if err := l.Check(operation, clamp(states), clamp(arcs)); err != nil {
		return err // without a look at each of so many arcs
	}
	return l.Check(operation, 0, clamp(arcs+spelledOut(machines)))
}

// checkHarmonising checks the arcs that a joint alphabet would add to a and b.
func (l Limit) checkHarmonising(a, b *FST) error {
	return l.Check("spelling out ? for the other operand", 0, clamp(spelledOut([]*FST{a, b})))
}

// spelledOut counts the arcs that the machines gain over their joint alphabet:
// one for each new symbol beside an arc with ?, and their square beside ?:?.
func spelledOut(machines []*FST) (arcs float64) {
	joint := sync.OnceValue(func() int { return len(jointAlphabet(machines...)) })
	for _, f := range machines {
		var single, double float64
		for _, a := range f.arcs {
			if a.In == Unknown && a.Out == Unknown {
				double++
			} else if isOpen(a.In) || isOpen(a.Out) {
				single++
			}
		}
		if single+double > 0 {
			added := float64(joint() - len(f.alphabet))
			arcs += added * (single + double*(added+1))
		}
	}
	return arcs
}

func clamp(count float64) int { return int(min(count, math.MaxInt32)) }
