package twolc

import "slices"

// An interner numbers lists of integers from 0, in the order in which it first
// sees them. The lists share one array. The zero value is ready for use.
type interner struct {
	data  []int32
	ends  []int   // list i ends at data[ends[i]]
	slots []int32 // open addressing; a list's number plus one, or 0
}

func (t *interner) len() int { return len(t.ends) }

// get returns list i, which the caller must not change.
func (t *interner) get(i int32) []int32 {
	if i == 0 {
		return t.data[:t.ends[0]]
	}
	return t.data[t.ends[i-1]:t.ends[i]]
}

func (t *interner) reset() {
	t.data, t.ends = t.data[:0], t.ends[:0]
	clear(t.slots)
}

// intern returns the number of list, keeping a copy if it is new.
func (t *interner) intern(list []int32) int32 {
	if 2*t.len() >= len(t.slots) {
		t.slots = make([]int32, max(32, 2*len(t.slots)))
		for i := range int32(t.len()) {
			*t.slot(t.get(i)) = i + 1
		}
	}
	slot := t.slot(list)
	if *slot == 0 {
		t.data = append(t.data, list...)
		t.ends = append(t.ends, len(t.data))
		*slot = int32(t.len())
	}
	return *slot - 1
}

func (t *interner) slot(list []int32) *int32 {
	const golden = 0x9E3779B97F4A7C15
	hash := uint64(len(list))
	for _, n := range list {
		hash = (hash + uint64(n)) * golden
	}
	hash = (hash ^ hash>>29) * golden
	for i := int(hash >> 33); ; i++ {
		slot := &t.slots[i&(len(t.slots)-1)]
		if *slot == 0 || slices.Equal(t.get(*slot-1), list) {
			return slot
		}
	}
}
