package pack

// Flags is the state of all flag diacritics: a bit field for each feature,
// none of which straddles the two words. A field holds 0 when its feature is
// unset, 2v when it is set to value number v (counted from 1), and 2v+1 when
// it is set to anything but v.
type Flags [2]uint64

// Marks is a set of the usage tags that a path has passed.
type Marks uint8

// The marks.
const (
	MarkRare Marks = 1 << iota
	MarkNonstandard
	MarkUnsuggested
)

// A Trail is what a path remembers of the silent arcs behind it. The zero
// Trail is that of the empty path.
type Trail struct {
	Flags  Flags
	Marks  Marks
	Joints uint8 // free compound joints
}

// Cross returns the trail beyond an arc that bears s, and false if s is a flag
// that blocks the way. The operators are those of Beesley and Karttunen,
// Finite State Morphology, chapter 7.
func (m *Machine) Cross(t Trail, s Symbol) (Trail, bool) {
	ok := m.cross(&t, s)
	return t, ok
}

func (m *Machine) cross(t *Trail, s Symbol) bool {
	switch e := m.entry(s); e.kind {
	case Flag:
		return e.apply(&t.Flags)
	case Compound:
		t.Joints++
		return t.Joints != 0
	case Rare, Nonstandard, Unsuggested:
		t.Marks |= MarkRare << (e.kind - Rare)
	}
	return true
}

func (e *symbolEntry) apply(flags *Flags) bool {
	word, shift := &flags[e.shift>>6&1], e.shift&63
	mask := uint64(1)<<(e.width&63) - 1
	held, value := *word>>shift&mask, uint64(e.value)
	switch e.op {
	case 'R':
		return held != 0 && (value == 0 || held == value)
	case 'D':
		return held == 0 || value != 0 && held != value
	case 'U':
		if excludesOther := held&1 == 1 && held != value|1; held != 0 && held != value && !excludesOther {
			return false
		}
	case 'N':
		value |= 1
	case 'C':
		value = 0
	}
	*word = *word&^(mask<<shift) | value<<shift
	return true
}
