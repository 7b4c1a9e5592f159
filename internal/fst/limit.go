package fst

import (
	"fmt"
	"math"
)

// A Limit is the most states that one operation may make, counting those that
// prove useless. Zero means [DefaultLimit]. An operation that would pass its
// limit returns a [*LimitError].
type Limit int

// DefaultLimit leaves room for the largest public morphologies, and stops a
// runaway construction within a few gigabytes.
const DefaultLimit Limit = 10_000_000

const (
	// cellsPerState bounds the arcs and the bookkeeping of an operation in
	// proportion to its limit, since few states can still be very wide ones.
	// Morphologies have two to four arcs a state.
	cellsPerState = 16
	// minCells keeps a low limit from refusing a small machine over a large alphabet.
	minCells = 1 << 20
	// maxCells keeps every index within 32 bits.
	maxCells = math.MaxInt32 / 2
)

// A LimitError reports that an operation outgrew its [Limit].
type LimitError struct {
	Operation string
	Limit     Limit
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
		return &LimitError{operation, l}
	}
	return nil
}
