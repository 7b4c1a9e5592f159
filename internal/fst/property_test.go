package fst_test

import (
	"errors"
	"fmt"
	"maps"
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"
	"testing"

	"veatu/internal/fst"
	"veatu/internal/fst/fsttest"
)

// Each operation is compared with its definition on sets of strings. Machines
// are random, with alphabets of their own and arcs for unknown symbols; both
// operands and results are closed over one universe before they are listed.

const (
	trials = 300
	length = 3 // of the strings that are compared, when machines have cycles
)

var (
	unlimited fst.Limit
	universe  = []string{"a", "b", "x", "y", "z"}
)

type shape struct {
	cyclic, open bool
	letters      []string // a and b if nil
}

func random(r *rand.Rand, s shape) *fst.FST {
	if s.letters == nil {
		s.letters = universe[:2]
	}
	b := fst.NewBuilder()
	symbols := []fst.Symbol{fst.Epsilon}
	for _, name := range s.letters {
		if r.IntN(5) > 0 {
			symbols = append(symbols, b.Symbol(name), b.Symbol(name))
		}
	}
	if s.open {
		symbols = append(symbols, fst.Unknown, fst.Identity)
	}
	states := 2 + r.IntN(length)
	for b.NumStates() < states {
		b.AddState()
	}
	weight := func() fst.Weight { return fst.Weight(max(r.IntN(6)-2, 0)) / 2 }
	for range states + r.IntN(2*states) {
		from := r.IntN(states - 1)
		to := from + 1 + r.IntN(states-1-from)
		if s.cyclic && r.IntN(3) == 0 {
			from, to = to, r.IntN(to+1)
		}
		a := fst.Arc{In: symbols[r.IntN(len(symbols))], Out: symbols[r.IntN(len(symbols))], To: fst.State(to), Weight: weight()}
		if r.IntN(2) == 0 {
			a.Out = a.In
		}
		if !s.cyclic {
			a.Weight -= 0.5
		}
		b.AddArc(fst.State(from), a)
	}
	for state := range states {
		if state == states-1 || r.IntN(3) == 0 {
			b.SetFinal(fst.State(state), weight())
		}
	}
	return b.Build()
}

func forAll(t *testing.T, property func(r *rand.Rand) error) {
	t.Helper()
	for seed := range uint64(trials) {
		if err := property(rand.New(rand.NewPCG(seed, 0))); err != nil {
			t.Fatalf("seed %d: %v", seed, err)
		}
	}
}

func must(f *fst.FST, err error) *fst.FST {
	if err != nil {
		panic(err)
	}
	return f
}

// closed spells out the unknown symbols of f over the universe, by their
// definition and without the library's help.
func closed(f *fst.FST) *fst.FST {
	meanings := func(s fst.Symbol) []string {
		if s != fst.Unknown && s != fst.Identity {
			return []string{f.Name(s)}
		}
		return slices.DeleteFunc(slices.Clone(universe), func(name string) bool { return slices.Contains(f.Alphabet(), name) })
	}
	return rebuild(f, func(a fst.Arc, add func(in, out string)) {
		for _, in := range meanings(a.In) {
			for _, out := range meanings(a.Out) {
				if a.In == fst.Identity && in != out || a.In == fst.Unknown && in == out {
					continue
				}
				add(in, out)
			}
		}
	})
}

func rebuild(f *fst.FST, relabel func(a fst.Arc, add func(in, out string))) *fst.FST {
	b := fst.NewBuilder()
	for s := range fst.State(f.NumStates()) {
		b.AddState()
		if w, ok := f.Final(s); ok {
			b.SetFinal(s, w)
		}
		for _, a := range f.Arcs(s) {
			relabel(a, func(in, out string) {
				b.AddArc(s, fst.Arc{In: b.Symbol(in), Out: b.Symbol(out), To: a.To, Weight: a.Weight})
			})
		}
	}
	return b.Build()
}

func relation(f *fst.FST) fsttest.Relation { return fsttest.Enumerate(closed(f), length) }

// aligned lists the paths of f as strings of pairs.
func aligned(f *fst.FST) fsttest.Relation {
	f = closed(f)
	return fsttest.Enumerate(rebuild(f, func(a fst.Arc, add func(in, out string)) {
		if a.In == fst.Epsilon && a.Out == fst.Epsilon {
			add("", "")
		} else {
			add(f.Name(a.In)+":"+f.Name(a.Out), "")
		}
	}), length)
}

// combine applies a definition to each two pairs of two relations.
func combine(a, b fsttest.Relation, join func(p, q fsttest.Pair) (fsttest.Pair, bool)) fsttest.Relation {
	r := fsttest.Relation{}
	for p, v := range a {
		for q, w := range b {
			if joined, ok := join(p, q); ok && max(strings.Count(joined.In, " "), strings.Count(joined.Out, " ")) <= length {
				r.Add(joined, v+w)
			}
		}
	}
	return r
}

func concatenate(p, q fsttest.Pair) (fsttest.Pair, bool) {
	return fsttest.Pair{In: p.In + q.In, Out: p.Out + q.Out}, true
}

func compose(p, q fsttest.Pair) (fsttest.Pair, bool) {
	return fsttest.Pair{In: p.In, Out: q.Out}, p.Out == q.In
}

var emptyString = fsttest.Relation{{}: 0}

func TestUnionAndConcat(t *testing.T) {
	forAll(t, func(r *rand.Rand) error {
		s := shape{cyclic: r.IntN(2) == 0}
		s.open = !s.cyclic
		a, b := random(r, s), random(r, s)
		either := relation(a)
		for p, w := range relation(b) {
			either.Add(p, w)
		}
		return errors.Join(
			relation(fst.Union(a, b)).Compare(either),
			relation(fst.Concat(a, b)).Compare(combine(relation(a), relation(b), concatenate)))
	})
}

func TestClosures(t *testing.T) {
	forAll(t, func(r *rand.Rand) error {
		f := random(r, shape{cyclic: true})
		once := relation(f)
		star := maps.Clone(emptyString)
		for range 2 * length {
			for p, w := range combine(star, once, concatenate) {
				star.Add(p, w)
			}
		}
		optional := maps.Clone(once)
		optional.Add(fsttest.Pair{}, 0)
		return errors.Join(
			relation(fst.Star(f)).Compare(star),
			relation(fst.Plus(f)).Compare(combine(once, star, concatenate)),
			relation(fst.Optional(f)).Compare(optional))
	})
}

func TestOneSidedOperations(t *testing.T) {
	backwards := func(s string) string {
		symbols := strings.SplitAfter(s, " ")
		slices.Reverse(symbols)
		return strings.Join(symbols, "")
	}
	for name, c := range map[string]struct {
		operation  func(*fst.FST) *fst.FST
		definition func(in, out string) (string, string)
	}{
		"Invert":  {fst.Invert, func(in, out string) (string, string) { return out, in }},
		"Upper":   {fst.Upper, func(in, _ string) (string, string) { return in, in }},
		"Lower":   {fst.Lower, func(_, out string) (string, string) { return out, out }},
		"Reverse": {fst.Reverse, func(in, out string) (string, string) { return backwards(in), backwards(out) }},
	} {
		t.Run(name, func(t *testing.T) {
			forAll(t, func(r *rand.Rand) error {
				f, want := random(r, shape{open: true}), fsttest.Relation{}
				for p, w := range relation(f) {
					p.In, p.Out = c.definition(p.In, p.Out)
					want.Add(p, w)
				}
				return relation(c.operation(f)).Compare(want)
			})
		})
	}
}

func TestComposeAndCross(t *testing.T) {
	forAll(t, func(r *rand.Rand) error {
		a, b := random(r, shape{open: true}), random(r, shape{open: true})
		crossed := combine(relation(fst.Upper(a)), relation(fst.Lower(b)), func(p, q fsttest.Pair) (fsttest.Pair, bool) {
			return fsttest.Pair{In: p.In, Out: q.Out}, true
		})
		return errors.Join(
			relation(must(unlimited.Compose(a, b))).Compare(combine(relation(a), relation(b), compose)),
			relation(must(unlimited.Cross(a, b))).Compare(crossed))
	})
}

func TestComposeWithCycles(t *testing.T) {
	forAll(t, func(r *rand.Rand) error {
		a, b := random(r, shape{}), random(r, shape{cyclic: true})
		return errors.Join(
			relation(must(unlimited.Compose(a, b))).Compare(combine(relation(a), relation(b), compose)),
			relation(must(unlimited.Compose(b, a))).Compare(combine(relation(b), relation(a), compose)))
	})
}

func TestIntersectAndSubtract(t *testing.T) {
	forAll(t, func(r *rand.Rand) error {
		s := shape{cyclic: r.IntN(2) == 0}
		s.open = !s.cyclic
		a, b := random(r, s), random(r, s)
		both, only, others := fsttest.Relation{}, fsttest.Relation{}, aligned(b)
		for p, v := range aligned(a) {
			if w, ok := others[p]; ok {
				both[p] = v + w
			} else {
				only[p] = v
			}
		}
		return errors.Join(
			aligned(must(unlimited.Intersect(a, b))).Compare(both),
			aligned(must(unlimited.Subtract(a, b))).Compare(only))
	})
}

func TestComposeIntersectIsCompositionWithTheIntersection(t *testing.T) {
	nonEmpty := 0
	forAll(t, func(r *rand.Rand) error {
		lexicon := random(r, shape{open: true, letters: universe[:3]})
		var rules []*fst.FST
		for len(rules) < 3 {
			rule := fst.Union(random(r, shape{open: true}), random(r, shape{open: true}), fst.String(fst.IdentityName))
			// A weight on each symbol keeps the closure determinisable.
			rules = append(rules, fst.MapArcs(fst.Star(fst.Unweighted(rule)), func(a fst.Arc) (fst.Arc, bool) {
				a.Weight = fst.Weight(a.Out) / 2
				return a, true
			}))
		}
		all := must(unlimited.Intersect(must(unlimited.Intersect(rules[0], rules[1])), rules[2]))
		want := relation(must(unlimited.Compose(lexicon, all)))
		nonEmpty += min(len(want), 1)
		return relation(must(unlimited.ComposeIntersect(lexicon, rules))).Compare(want)
	})
	if nonEmpty < trials/2 {
		t.Errorf("only %d of the results had any paths", nonEmpty)
	}
}

func TestOptimisationsKeepThePaths(t *testing.T) {
	infallible := func(operation func(*fst.FST) *fst.FST) func(*fst.FST) (*fst.FST, error) {
		return func(f *fst.FST) (*fst.FST, error) { return operation(f), nil }
	}
	byLabel := func(a fst.Arc) fst.Arc { return fst.Arc{In: a.In, Out: a.Out, Weight: a.Weight} }
	byPair := func(a fst.Arc) fst.Arc { return fst.Arc{In: a.In, Out: a.Out} }
	const low = fst.Limit(200)
	for name, c := range map[string]struct {
		operation func(*fst.FST) (*fst.FST, error)
		label     func(fst.Arc) fst.Arc // in which the result is deterministic
	}{
		"Trim":                {infallible(fst.Trim), nil},
		"RemoveEpsilons":      {infallible(fst.RemoveEpsilons), nil},
		"PushWeights":         {infallible(fst.PushWeights), nil},
		"Determinise":         {low.Determinise, byLabel},
		"Minimise":            {low.Minimise, byLabel},
		"DeterminiseWeighted": {low.DeterminiseWeighted, byPair},
		"MinimiseWeighted":    {low.MinimiseWeighted, byPair},
	} {
		t.Run(name, func(t *testing.T) {
			forAll(t, func(r *rand.Rand) error {
				s := shape{cyclic: r.IntN(3) > 0}
				f := random(r, s)
				g, err := c.operation(f)
				if err != nil && s.cyclic && strings.HasSuffix(name, "Weighted") {
					return nil // it has no deterministic equivalent
				} else if err != nil {
					return err
				}
				if c.label != nil && !deterministic(g, c.label) {
					return errors.New("the result is not deterministic")
				}
				return aligned(g).Compare(aligned(f))
			})
		})
	}
}

func deterministic(f *fst.FST, label func(fst.Arc) fst.Arc) bool {
	for s := range fst.State(f.NumStates()) {
		seen := map[fst.Arc]bool{}
		for _, a := range f.Arcs(s) {
			if seen[label(a)] || a.In == fst.Epsilon && a.Out == fst.Epsilon {
				return false
			}
			seen[label(a)] = true
		}
	}
	return true
}

// distinctStates counts the classes of states by Moore's refinement.
func distinctStates(f *fst.FST) int {
	class, classes := make([]int, f.NumStates()), 1
	for {
		next, numbers := make([]int, len(class)), map[string]int{}
		for s := range fst.State(len(class)) {
			key := fmt.Sprint(f.Final(s))
			for _, a := range f.Arcs(s) {
				key += fmt.Sprint(" ", a.In, a.Out, a.Weight, class[a.To])
			}
			if _, ok := numbers[key]; !ok {
				numbers[key] = len(numbers)
			}
			next[s] = numbers[key]
		}
		if len(numbers) == classes {
			return classes
		}
		class, classes = next, len(numbers)
	}
}

func TestMinimiseIsMinimalAndCanonical(t *testing.T) {
	forAll(t, func(r *rand.Rand) error {
		s := shape{cyclic: true}
		f := fst.Unweighted(fst.Concat(fst.Star(random(r, s)), random(r, s), random(r, s)))
		minimal := must(unlimited.Minimise(f))
		if want := distinctStates(must(unlimited.Determinise(f))); minimal.NumStates() != want {
			return fmt.Errorf("%d states, want %d", minimal.NumStates(), want)
		}
		if other := must(unlimited.Minimise(fst.Union(f, fst.Reverse(fst.Reverse(f))))); !reflect.DeepEqual(minimal, other) {
			return errors.New("one language has two minimal machines")
		}
		return nil
	})
}

func TestPushWeightsLeavesAFreeWayFromEachState(t *testing.T) {
	forAll(t, func(r *rand.Rand) error {
		f := fst.PushWeights(random(r, shape{cyclic: r.IntN(2) == 0}))
		for s := fst.State(1); int(s) < f.NumStates(); s++ {
			var weights []fst.Weight
			if w, ok := f.Final(s); ok {
				weights = append(weights, w)
			}
			for _, a := range f.Arcs(s) {
				weights = append(weights, a.Weight)
			}
			if least := slices.Min(weights); least != 0 {
				return fmt.Errorf("the least weight at state %d is %v", s, least)
			}
		}
		return nil
	})
}

func TestInsertFreely(t *testing.T) {
	forAll(t, func(r *rand.Rand) error {
		filler := random(r, shape{cyclic: true})
		gap := fst.Star(filler)
		want := fst.Concat(gap, fst.String("a"), gap, fst.Optional(fst.Concat(fst.Pair("b", "x"), gap)))
		got := fst.InsertFreely(fst.Concat(fst.String("a"), fst.Optional(fst.Pair("b", "x"))), filler)
		return aligned(got).Compare(aligned(want))
	})
}

func TestPaths(t *testing.T) {
	forAll(t, func(r *rand.Rand) error {
		f, got := random(r, shape{}), fsttest.Relation{}
		for p := range f.Paths(length) {
			got.Add(fsttest.Pair{In: strings.Join(append(p.In, ""), " "), Out: strings.Join(append(p.Out, ""), " ")}, p.Weight)
		}
		if f.IsEmpty() != (len(got) == 0) {
			return errors.New("IsEmpty disagrees with Paths")
		}
		return got.Compare(relation(f))
	})
}
