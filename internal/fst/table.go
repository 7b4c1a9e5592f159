package fst

import (
	"math/bits"
	"slices"
)

// golden is 2⁶⁴ divided by the golden ratio; multiplying by it spreads a key
// into the high bits.
const golden = 0x9e3779b97f4a7c15

// A keyTable numbers 64-bit keys from 0 in order of first appearance, so it
// serves a construction both as its index of states and as its queue. It takes
// about half the memory of a map and a slice. The zero value is ready for use.
type keyTable struct {
	keys  []uint64
	slots []int32 // open addressing; 1 + an index into keys, or 0
	shift int
}

func (t *keyTable) len() int { return len(t.keys) }

// number returns the number of key, and whether it is new.
func (t *keyTable) number(key uint64) (n int32, fresh bool) {
	if 2*len(t.keys) >= len(t.slots) {
		t.grow()
	}
	slot := t.slot(key)
	fresh = *slot == 0
	if fresh {
		t.keys = append(t.keys, key)
		*slot = int32(len(t.keys))
	}
	return *slot - 1, fresh
}

// slot returns the slot that holds key, or the free one where it belongs.
func (t *keyTable) slot(key uint64) *int32 {
	for i := int((key ^ key>>29) * golden >> t.shift); ; i = (i + 1) & (len(t.slots) - 1) {
		if n := t.slots[i]; n == 0 || t.keys[n-1] == key {
			return &t.slots[i]
		}
	}
}

func (t *keyTable) grow() {
	t.slots = make([]int32, max(2*len(t.slots), 16))
	t.shift = 64 - bits.TrailingZeros(uint(len(t.slots)))
	for n, key := range t.keys {
		*t.slot(key) = int32(n + 1)
	}
}

// state numbers a pair of states.
func (t *keyTable) state(p, q State) State {
	n, _ := t.number(pack(int32(p), int32(q)))
	return State(n)
}

// pair is the inverse of state.
func (t *keyTable) pair(s State) (p, q State) {
	return State(t.keys[s] >> 32), State(t.keys[s])
}

// A listTable is a keyTable for lists, which share one pool.
type listTable[T ~int32] struct {
	pool   []T
	ends   []int32 // list n ends at pool[ends[n]]
	hashes []uint32
	slots  []int32
}

func (t *listTable[T]) len() int { return len(t.ends) }

// list returns list n, which the caller must not change.
func (t *listTable[T]) list(n State) []T {
	if n == 0 {
		return t.pool[:t.ends[0]]
	}
	return t.pool[t.ends[n-1]:t.ends[n]]
}

// state returns the number of a list, which it copies if it is new.
func (t *listTable[T]) state(list []T) State {
	if 2*len(t.ends) >= len(t.slots) {
		t.grow()
	}
	sum := uint64(len(list))
	for _, x := range list {
		sum = (bits.RotateLeft64(sum, 23) ^ uint64(x)) * golden
	}
	hash, mask := uint32(sum>>32), uint32(len(t.slots)-1)
	i := hash & mask
	for ; t.slots[i] != 0; i = (i + 1) & mask {
		if n := State(t.slots[i] - 1); t.hashes[n] == hash && slices.Equal(t.list(n), list) {
			return n
		}
	}
	t.pool = append(t.pool, list...)
	t.ends = append(t.ends, int32(len(t.pool)))
	t.hashes = append(t.hashes, hash)
	t.slots[i] = int32(len(t.ends))
	return State(len(t.ends) - 1)
}

func (t *listTable[T]) grow() {
	t.slots = make([]int32, max(2*len(t.slots), 16))
	mask := uint32(len(t.slots) - 1)
	for n, hash := range t.hashes {
		i := hash & mask
		for t.slots[i] != 0 {
			i = (i + 1) & mask
		}
		t.slots[i] = int32(n + 1)
	}
}
