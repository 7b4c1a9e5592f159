package errmodel

import "math/bits"

// A key is a running hash of a sequence of characters. Its constants are part
// of the section's format.
type key uint64

// The keys from which those of each kind of entry start.
const (
	traitKey key = iota + 1
	rankKey
	doubtKey
	editKey
	gramKey
	backoffKey
	bandKey
)

func (k key) with(r rune) key {
	k = (k<<21 | k>>43 ^ key(uint32(r))) * 0x9E3779B97F4A7C15
	return k ^ k>>32
}

// withAll adds a sequence and a mark of its end.
func (k key) withAll(runes []rune) key {
	for _, r := range runes {
		k = k.with(r)
	}
	return k.with(-1)
}

func (k key) withText(s string) key { return k.withAll([]rune(s)) }

// A table maps keys to numbers by linear probing. The high half of a key picks
// the slot and the low half confirms it, so about one lookup in a billion
// finds another entry's number, and at worst reorders two suggestions.
type table []slot

type slot struct {
	check uint32 // zero when the slot is free
	value float32
}

// maxProbes bounds a lookup, also in a forged table that has no free slot.
const maxProbes = 64

// find returns the slot that holds k or would take it, or nil.
func (t table) find(k key) *slot {
	if len(t) == 0 {
		return nil
	}
	i := int(uint64(k) >> 32 * uint64(len(t)) >> 32)
	for range maxProbes {
		if s := &t[i]; s.check == k.check() || s.check == 0 {
			return s
		}
		i++
		if i == len(t) {
			i = 0
		}
	}
	return nil
}

func (k key) check() uint32 { return max(uint32(k), 1) }

func (t table) lookup(k key) (float32, bool) {
	if s := t.find(k); s != nil && s.check != 0 {
		return s.value, true
	}
	return 0, false
}

// get returns the number for k, or zero.
func (t table) get(k key) float32 {
	value, _ := t.lookup(k)
	return value
}

// A sieve has a bit for each entry of a table, and about fifteen more that are
// clear. Most edits have no entry, and it says so without a probe of the table.
type sieve []uint64

func newSieve(t table) sieve {
	s := make(sieve, 1<<bits.Len(uint(len(t)/8)))
	for i := range t {
		word, bit := s.place(t[i].check)
		*word |= bit
	}
	return s
}

func (s sieve) place(check uint32) (word *uint64, bit uint64) {
	return &s[int(check>>6)&(len(s)-1)], 1 << (check & 63)
}

// mayHold reports false only if the table lacks k.
func (s sieve) mayHold(k key) bool {
	word, bit := s.place(k.check())
	return *word&bit != 0
}

type entry struct {
	key   key
	value float64
}

// newTable stores the entries, the last of any that share a key, in a table
// that is at most half full.
func newTable(entries []entry) table {
grow:
	for size := 2*len(entries) + 1; ; size += size/8 + 1 {
		t := make(table, size)
		for _, e := range entries {
			s := t.find(e.key)
			if s == nil {
				continue grow
			}
			*s = slot{e.key.check(), float32(e.value)}
		}
		return t
	}
}
