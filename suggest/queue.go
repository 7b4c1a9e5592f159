package suggest

import (
	"slices"

	"veatu/internal/pack"
)

const (
	// maxPriority bounds the rough cost of a word. A compound of four unknown
	// stems with four edits stays below it.
	maxPriority = 128

	bucketsPerNat = 4
)

// A queue holds paths in buckets of nearly equal priority (Dial 1969), so that
// adding one takes constant time: most are never taken out again.
type queue struct {
	heads   [maxPriority*bucketsPerNat + 1]int32 // one more than an index of entries; 0 when empty
	entries []queued
	lowest  int // all buckets below it are empty
}

type queued struct {
	path path
	next int32
}

func bucket(priority float32) int {
	return int(min(max(priority, 0), maxPriority) * bucketsPerNat)
}

func (q *queue) reset() {
	clear(q.heads[:])
	q.entries, q.lowest = q.entries[:0], len(q.heads)
}

func (q *queue) push(p *path, priority float32) {
	b := bucket(priority)
	q.entries = append(q.entries, queued{*p, q.heads[b]})
	q.heads[b], q.lowest = int32(len(q.entries)), min(q.lowest, b)
}

// pop removes a path of the lowest bucket, unless that lies wholly above bound.
func (q *queue) pop(bound float32) (path, bool) {
	for last := bucket(bound); q.lowest <= last; q.lowest++ {
		if head := q.heads[q.lowest]; head != 0 {
			e := &q.entries[head-1]
			q.heads[q.lowest] = e.next
			return e.path, true
		}
	}
	return path{}, false
}

// letters is the tree of all prefixes that a search has spelt.
type letters []link

type link struct {
	parent int32
	symbol pack.Symbol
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

func (l *letters) add(s spelling, symbol pack.Symbol) spelling {
	*l = append(*l, link{s.last, symbol})
	return spelling{mix(s.hash, uint64(symbol)), int32(len(*l) - 1)}
}

func (l letters) text(s spelling, m *pack.Machine) string {
	word := make([]rune, 0, 32)
	for i := s.last; i >= 0; i = l[i].parent {
		word = append(word, m.Rune(l[i].symbol))
	}
	slices.Reverse(word)
	return string(word)
}
