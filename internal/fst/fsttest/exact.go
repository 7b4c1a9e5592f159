package fsttest

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"veatu/internal/fst"
)

// SamePaths proves that two machines have the same paths, as strings of symbol
// pairs, with the same least weights; or else it returns an error that shows a
// path on which they differ. It suits machines of any size, but fails on
// weighted ones that cannot be determinised.
func SamePaths(got, want *fst.FST) error {
	var limit fst.Limit
	if got.NumStates()+want.NumStates() < smallMachine {
		limit = 10 * smallMachine
	}
	got, want = fst.Extend(got, want.Alphabet()...), fst.Extend(want, got.Alphabet()...)
	got, err := limit.MinimiseWeighted(got)
	if err != nil {
		return err
	}
	if want, err = limit.MinimiseWeighted(want); err != nil {
		return err
	}
	return walkTogether(got, want)
}

// smallMachine is the number of states below which a determinisation that does
// not end is given up early.
const smallMachine = 2000

// A visit is a pair of states that one path reaches in two machines.
type visit struct {
	got, want fst.State
	lead      float64 // how much more the path weighs in got
	parent    int
	arc       fst.Arc
}

// walkTogether compares two trimmed deterministic machines over one alphabet.
// They are equal if each pair of states is always reached with the same lead,
// which their final weights make up for.
func walkTogether(got, want *fst.FST) error {
	visits := []visit{{parent: -1}}
	leads := map[[2]fst.State]float64{{}: 0}
	fault := func(v visit, what string) error {
		var pairs []string
		for ; v.parent >= 0; v = visits[v.parent] {
			pairs = append(pairs, got.Name(v.arc.In)+":"+got.Name(v.arc.Out))
		}
		slices.Reverse(pairs)
		return fmt.Errorf("%s: %s", what, strings.Join(pairs, " "))
	}
	for i := 0; i < len(visits); i++ {
		v := visits[i]
		w1, final1 := got.Final(v.got)
		w2, final2 := want.Final(v.want)
		if final1 != final2 || final1 && math.Abs(v.lead+float64(w1-w2)) > tolerance {
			return fault(v, fmt.Sprintf("final is %v, want %v, with %.3f more weight, after", final1, final2, v.lead+float64(w1-w2)))
		}
		xs, ys := got.Arcs(v.got), want.Arcs(v.want)
		for j := range max(len(xs), len(ys)) {
			switch {
			case j == len(ys) || j < len(xs) && precedes(xs[j], ys[j]):
				return fault(visit{parent: i, arc: xs[j]}, "an unwanted path begins")
			case j == len(xs) || precedes(ys[j], xs[j]):
				return fault(visit{parent: i, arc: ys[j]}, "a missing path begins")
			}
			next := visit{xs[j].To, ys[j].To, v.lead + float64(xs[j].Weight-ys[j].Weight), i, xs[j]}
			key := [2]fst.State{next.got, next.want}
			if lead, seen := leads[key]; !seen {
				leads[key] = next.lead
				visits = append(visits, next)
			} else if math.Abs(lead-next.lead) > tolerance {
				return fault(next, "weights differ on paths that begin")
			}
		}
	}
	return nil
}

func precedes(a, b fst.Arc) bool { return a.In < b.In || a.In == b.In && a.Out < b.Out }
