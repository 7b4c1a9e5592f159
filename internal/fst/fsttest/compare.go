// Package fsttest compares transducers, with each other and with what HFST
// makes of the same source.
package fsttest

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"veatu/internal/fst"
)

// tolerance is the difference in weight that rounding can explain. HFST
// rounds to 1/1024 at each determinisation.
const tolerance = 0.01

// enumerationBudget bounds the partial paths that Equal follows in one machine.
const enumerationBudget = 200_000

// Equal fails the test unless the machines have the same weighted relation.
// Flag diacritics count as symbols.
//
// If their paths are the same as strings of symbol pairs, that is a proof.
// Otherwise they may only place their epsilons differently, a question that is
// undecidable in general, and the pairs of strings are compared up to the
// greatest length that a fixed budget allows.
func Equal(t testing.TB, got, want *fst.FST) {
	t.Helper()
	if err := Compare(got, want); err != nil {
		t.Error(err)
	}
}

// Compare is like [Equal], but returns the difference as an error.
func Compare(got, want *fst.FST) error {
	unproved := SamePaths(got, want)
	if unproved == nil {
		return nil
	}
	got, want = fst.Extend(got, want.Alphabet()...), fst.Extend(want, got.Alphabet()...)
	// Two fresh symbols show all that unknown ones can do.
	got, want = Close(got, "¿1", "¿2"), Close(want, "¿1", "¿2")
	const longest = 24
	for length := 1; length <= longest; length++ {
		a, completeA := enumerate(got, length, enumerationBudget)
		b, completeB := enumerate(want, length, enumerationBudget)
		if !completeA || !completeB {
			if length <= 2 {
				return fmt.Errorf("too many strings to compare, and as paths: %w", unproved)
			}
			break
		}
		if err := a.Compare(b); err != nil {
			return err
		}
	}
	return nil
}

// Close adds the names to the alphabet, and drops the arcs for any others.
func Close(f *fst.FST, names ...string) *fst.FST {
	known := func(s fst.Symbol) bool { return s != fst.Unknown && s != fst.Identity }
	return fst.MapArcs(fst.Extend(f, names...), func(a fst.Arc) (fst.Arc, bool) { return a, known(a.In) && known(a.Out) })
}

// A Pair is an upper and a lower string, each with a space after every symbol.
type Pair struct{ In, Out string }

// A Relation gives the least weight of each pair.
type Relation map[Pair]fst.Weight

// Add records a path, and reports whether it is the best so far for its pair.
func (r Relation) Add(p Pair, w fst.Weight) bool {
	if earlier, ok := r[p]; ok && earlier <= w {
		return false
	}
	r[p] = w
	return true
}

// Compare returns an error that names a pair on which r differs from want.
func (r Relation) Compare(want Relation) error {
	var faults []string
	for p, w := range r {
		if other, ok := want[p]; !ok {
			faults = append(faults, fmt.Sprintf("unwanted pair %q", p))
		} else if math.Abs(float64(w-other)) > tolerance {
			faults = append(faults, fmt.Sprintf("pair %q weighs %v, want %v", p, w, other))
		}
	}
	for p := range want {
		if _, ok := r[p]; !ok {
			faults = append(faults, fmt.Sprintf("missing pair %q", p))
		}
	}
	if len(faults) == 0 {
		return nil
	}
	return fmt.Errorf("%s (%d differences)", slices.Min(faults), len(faults))
}

// Enumerate lists the pairs whose sides have at most length symbols each. It
// uses no algorithm of package fst, so it can judge them all.
func Enumerate(f *fst.FST, length int) Relation {
	r, _ := enumerate(f, length, math.MaxInt)
	return r
}

func enumerate(f *fst.FST, length, budget int) (r Relation, complete bool) {
	type partial struct {
		Pair
		state   fst.State
		in, out int
	}
	spell := func(text *string, count *int, s fst.Symbol) {
		if s != fst.Epsilon {
			*text += strings.ReplaceAll(f.Name(s), " ", "␣") + " "
			*count++
		}
	}
	r = Relation{}
	best := map[partial]fst.Weight{{}: 0}
	for queue := []partial{{}}; len(queue) > 0; queue = queue[1:] {
		p := queue[0]
		if w, ok := f.Final(p.state); ok {
			r.Add(p.Pair, best[p]+w)
		}
		for _, a := range f.Arcs(p.state) {
			next, w := p, best[p]+a.Weight
			next.state = a.To
			spell(&next.In, &next.in, a.In)
			spell(&next.Out, &next.out, a.Out)
			if earlier, seen := best[next]; max(next.in, next.out) <= length && (!seen || w < earlier) {
				best[next] = w
				queue = append(queue, next)
				budget--
				if budget < 0 {
					return r, false
				}
			}
		}
	}
	return r, true
}
