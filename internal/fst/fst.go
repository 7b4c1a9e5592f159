// Package fst builds and combines weighted finite-state transducers.
//
// Weights are tropical: they add along a path, and a pair of strings weighs as
// much as its lightest path. They may be negative, but a cycle of negative
// weight has no meaning; operations still end on one, with unspecified weights.
//
// A machine never changes once it is built, so it can be shared between
// goroutines, and no operation alters its operands. The same operands always
// give the same result, state for state.
//
// Each machine has its own alphabet, outside which it can still speak of "any
// other symbol" through [Unknown] and [Identity]. Operations on several machines
// first bring them to one alphabet (Beesley and Karttunen, Finite State
// Morphology, 2003). Flag diacritics are ordinary symbols except where an
// operation says otherwise.
//
// Operations whose result can be far larger than their operands are methods of
// [Limit], and fail rather than exhaust memory.
package fst

import (
	"cmp"
	"math"
	"slices"
)

// A Symbol is an index into the alphabet of one machine.
type Symbol int32

// The symbols that every alphabet begins with.
const (
	// Epsilon is the empty string.
	Epsilon Symbol = iota
	// Unknown is any symbol outside the alphabet. On both sides of an arc it
	// stands for two different such symbols.
	Unknown
	// Identity, always on both sides of an arc, maps any symbol outside the
	// alphabet to itself.
	Identity

	// FirstOrdinary is the lowest symbol that stands for itself.
	FirstOrdinary
)

// The names of the special symbols, as HFST writes them.
const (
	EpsilonName  = "@0@"
	UnknownName  = "@_UNKNOWN_SYMBOL_@"
	IdentityName = "@_IDENTITY_SYMBOL_@"
)

// A State is an index into the states of one machine. The start state is 0.
type State int32

// noState stands where a state is absent.
const noState State = -1

// A Weight is a cost; lower is better.
type Weight = float32

// never is the weight of what is not accepted.
var never = Weight(math.Inf(1))

// An Arc reads In on the upper, lexical side and Out on the lower one.
type Arc struct {
	In, Out Symbol
	To      State
	Weight  Weight
}

// pair packs the two symbols so that pairs order as arcs do.
func (a Arc) pair() uint64 { return pack(int32(a.In), int32(a.Out)) }

func (a Arc) isEpsilon() bool { return a.In == Epsilon && a.Out == Epsilon }

func pack(high, low int32) uint64 { return uint64(uint32(high))<<32 | uint64(uint32(low)) }

func compareArcs(a, b Arc) int {
	switch {
	case a.pair() != b.pair():
		return cmp.Compare(a.pair(), b.pair())
	case a.Weight != b.Weight:
		return cmp.Compare(a.Weight, b.Weight)
	}
	return cmp.Compare(a.To, b.To)
}

// An FST is an immutable weighted transducer with at least one state.
type FST struct {
	alphabet []string // the special names, then the others in ascending order
	first    []int32  // the arcs of state s are arcs[first[s]:first[s+1]]
	arcs     []Arc    // within a state, distinct and ordered by compareArcs
	final    []Weight // never, if the state is not final
}

// NumStates returns the number of states.
func (f *FST) NumStates() int { return len(f.final) }

// NumArcs returns the number of arcs.
func (f *FST) NumArcs() int { return len(f.arcs) }

// Arcs returns the arcs that leave s, ordered by In, Out, Weight and To. The
// caller must not change them.
func (f *FST) Arcs(s State) []Arc {
	return f.arcs[f.first[s]:f.first[s+1]:f.first[s+1]]
}

// Final reports whether a path may end in s, and at what cost.
func (f *FST) Final(s State) (Weight, bool) {
	if f.final[s] == never {
		return 0, false
	}
	return f.final[s], true
}

// Alphabet returns the names of the symbols, indexed by [Symbol]: the three
// special ones, then the rest in byte order. The caller must not change it.
func (f *FST) Alphabet() []string { return slices.Clip(f.alphabet) }

// Name returns the name of a symbol.
func (f *FST) Name(s Symbol) string { return f.alphabet[s] }

// Symbol finds a name in the alphabet.
func (f *FST) Symbol(name string) (Symbol, bool) {
	if i := slices.Index(f.alphabet[:FirstOrdinary], name); i >= 0 {
		return Symbol(i), true
	}
	i, ok := slices.BinarySearch(f.alphabet[FirstOrdinary:], name)
	if !ok {
		return Unknown, false
	}
	return FirstOrdinary + Symbol(i), true
}

// IsEmpty reports whether f accepts nothing.
func (f *FST) IsEmpty() bool {
	for _, s := range f.reachable(nil) {
		if f.final[s] != never {
			return false
		}
	}
	return true
}

// IsAcceptor reports whether every arc maps a symbol to itself.
func (f *FST) IsAcceptor() bool {
	return !slices.ContainsFunc(f.arcs, func(a Arc) bool { return a.In != a.Out || a.In == Unknown })
}

// IsOpen reports whether any arc stands for symbols outside the alphabet.
func (f *FST) IsOpen() bool {
	return slices.ContainsFunc(f.arcs, func(a Arc) bool { return isOpen(a.In) || isOpen(a.Out) })
}

// IsWeighted reports whether any weight differs from zero.
func (f *FST) IsWeighted() bool {
	return slices.ContainsFunc(f.arcs, func(a Arc) bool { return a.Weight != 0 }) ||
		slices.ContainsFunc(f.final, func(w Weight) bool { return w != 0 && w != never })
}

// states returns the number of states, typed for use in a range clause.
func (f *FST) states() State { return State(len(f.final)) }

// from returns the tail of sorted arcs whose pairs are not less than pair.
func from(arcs []Arc, pair uint64) []Arc {
	low, high := 0, len(arcs)
	for low < high {
		if mid := (low + high) / 2; arcs[mid].pair() < pair {
			low = mid + 1
		} else {
			high = mid
		}
	}
	return arcs[low:]
}

// reading returns those of the sorted arcs whose In lies between low and high.
func reading(arcs []Arc, low, high Symbol) []Arc {
	arcs = from(arcs, pack(int32(low), 0))
	n := 0
	for n < len(arcs) && arcs[n].In <= high {
		n++
	}
	return arcs[:n]
}

// labelled returns those of the sorted arcs that carry pair.
func labelled(arcs []Arc, pair uint64) []Arc {
	arcs = from(arcs, pair)
	n := 0
	for n < len(arcs) && arcs[n].pair() == pair {
		n++
	}
	return arcs[:n]
}
