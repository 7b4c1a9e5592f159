package word

import (
	"hash/maphash"
	"sync/atomic"
)

const (
	// memoPairs take 512 kB, and hold nineteen words in twenty of a long text.
	memoPairs = 1 << 15

	verdictBits = 4
	verdictMask = 1<<verdictBits - 1
)

// memoSeed differs from run to run, so nobody can choose words that collide.
var memoSeed = maphash.MakeSeed()

// A Memo remembers recent verdicts, which are numbers below 16. The zero Memo is
// empty, and is safe for concurrent use.
//
// A word has a pair of slots. It enters the second, and moves up to the first when
// it recurs, so that words that come once do not drive out the common ones. A slot
// holds the verdict under the word's hash, of which 45 bits are not the number of
// the pair: one word passes for another once in 10¹³ lookups.
type Memo [memoPairs][2]atomic.Uint64

// A MemoKey stands for a word in a [Memo].
type MemoKey uint64

// Recall returns the verdict on a word if it is remembered, and the word's key.
func (m *Memo) Recall(word string) (key MemoKey, verdict uint8, ok bool) {
	key = MemoKey(maphash.String(memoSeed, word) >> verdictBits)
	pair := &m[key%memoPairs]
	first := pair[0].Load()
	if MemoKey(first>>verdictBits) == key {
		return key, uint8(first & verdictMask), true
	}
	second := pair[1].Load()
	if MemoKey(second>>verdictBits) != key {
		return key, 0, false
	}
	pair[0].Store(second)
	pair[1].Store(first)
	return key, uint8(second & verdictMask), true
}

// Keep remembers a verdict.
func (m *Memo) Keep(key MemoKey, verdict uint8) {
	m[key%memoPairs][1].Store(uint64(key)<<verdictBits | uint64(verdict))
}
