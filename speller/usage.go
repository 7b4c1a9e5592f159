package speller

import "veatu/internal/pack"

// Usage is the verdict on a word. A greater Usage is a better one.
type Usage uint8

// The verdicts.
const (
	Unknown     Usage = iota // not a word of the language
	Nonstandard              // in use, but rejected by the norm; see [Speller.Normative]
	Rare                     // correct, but a parallel form is commoner
	Common                   // correct
)

// OK reports whether a word of this usage is correct.
func (u Usage) OK() bool { return u >= Rare }

// String returns "unknown", "nonstandard", "rare" or "common".
func (u Usage) String() string {
	switch u {
	case Nonstandard:
		return "nonstandard"
	case Rare:
		return "rare"
	case Common:
		return "common"
	}
	return "unknown"
}

func usageOf(marks pack.Marks) Usage {
	switch {
	case marks&pack.MarkNonstandard != 0:
		return Nonstandard
	case marks&pack.MarkRare != 0:
		return Rare
	}
	return Common
}
