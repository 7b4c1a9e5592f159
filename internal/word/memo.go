package speller

import (
	"hash/maphash"
	"sync/atomic"
)

const (
	// memoSlots take 256 kB, and hold nine words in ten of a long text.
	memoSlots = 1 << 15

	usageBits = 2
	usageMask = 1<<usageBits - 1
)

// memoSeed differs from run to run, so nobody can choose words that collide.
var memoSeed = maphash.MakeSeed()

// A memo remembers recent verdicts. A word has one slot, which it
// takes over from any other. The slot holds the verdict under the word's hash, of
// which 47 bits are not the slot's number: one word passes for another once in
// 10¹⁴ lookups. The zero memo is empty, and is safe for concurrent use.
type memo [memoSlots]atomic.Uint64

// verdict returns judge(word), from memory if it can.
func (m *memo) verdict(word string, judge func(string) Usage) Usage {
	key := maphash.String(memoSeed, word) >> usageBits
	slot := &m[key%memoSlots]
	if held := slot.Load(); held>>usageBits == key {
		return Usage(held & usageMask)
	}
	usage := judge(word)
	slot.Store(key<<usageBits | uint64(usage))
	return usage
}
