package sample_test

import (
	"maps"
	"math"
	"slices"
	"testing"
	"unicode"

	"veatu/internal/fst"
	"veatu/internal/pack"
	"veatu/internal/pack/sample"
)

// acceptor has words of the given weights, with "#" for a free joint.
func acceptor(t *testing.T, weights map[string]fst.Weight) *pack.Machine {
	t.Helper()
	b := fst.NewBuilder()
	for _, word := range slices.Sorted(maps.Keys(weights)) {
		state := fst.State(0)
		for _, r := range word {
			symbol, next := b.Symbol(string(r)), b.AddState()
			b.AddArc(state, fst.Arc{In: symbol, Out: symbol, To: next})
			state = next
		}
		b.SetFinal(state, weights[word])
	}
	contents := pack.Contents{Acceptor: b.Build()}
	contents.Info.Roles.Compound = []string{"#"}
	data, err := pack.Encode(contents)
	if err != nil {
		t.Fatal(err)
	}
	p, err := pack.Trust(data)
	if err != nil {
		t.Fatal(err)
	}
	return p.Acceptor
}

func TestExactFollowsTheWeights(t *testing.T) {
	m := acceptor(t, map[string]fst.Weight{"a": 1, "ab": 2, "ba": 3, "a1": 0, "a#b": 5, "b#b": 5})
	for _, c := range []struct {
		temperature float64
		joints      int
		want        map[string]float64
	}{
		{1, 0, map[string]float64{"a": 0.665, "ab": 0.245, "ba": 0.090}},
		{2, 0, map[string]float64{"a": 0.506, "ab": 0.307, "ba": 0.186}},
		{1, 1, map[string]float64{"ab": 0.5, "bb": 0.5}},
		{1, 2, map[string]float64{"": 1}},
	} {
		const draws = 10_000
		s, shares := sample.NewExact(m, c.temperature, c.joints, unicode.IsLetter), map[string]float64{}
		for range draws {
			shares[s.Draw()] += 1.0 / draws
		}
		if !maps.EqualFunc(shares, c.want, func(a, b float64) bool { return math.Abs(a-b) < 0.02 }) {
			t.Errorf("at temperature %v with %d joints: got %v, want %v", c.temperature, c.joints, shares, c.want)
		}
	}
}

func TestDistinctEndsWithASmallLanguage(t *testing.T) {
	m := acceptor(t, map[string]fst.Weight{"a": 1, "ab": 2, "b#a": 3})
	words := sample.New(m).Distinct(100, sample.Wide, func(w sample.Word) bool { return w.Joints == 0 })
	if slices.Sort(words); !slices.Equal(words, []string{"a", "ab"}) {
		t.Errorf("got %q", words)
	}
}
