package learn

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"veatu/internal/model/errmodel"
)

func randomWord(random *rand.Rand, letters string, n int) string {
	var word strings.Builder
	for range n {
		word.WriteByte(letters[random.IntN(len(letters))])
	}
	return word.String()
}

// TestEditsRecoverTheWriter simulates a writer whose rates are known.
func TestEditsRecoverTheWriter(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	var pairs []Pair
	for range 1500 {
		first, last := randomWord(random, "aeiklm", 3), randomWord(random, "aeiklm", 3)
		add := func(intended, typed string, rate float64) {
			if random.Float64() >= rate {
				typed = intended
			}
			pairs = append(pairs, Pair{[]rune(first + typed + last), []rune(first + intended + last), 1})
		}
		switch random.IntN(3) {
		case 0:
			add("nt", "nd", 0.5)
		case 1:
			add("st", "sd", 0.05)
		case 2:
			add("ph", "f", 0.25)
		}
	}
	c := errmodel.Default()
	Edits(c, pairs)
	m := c.Model()
	for _, want := range []struct {
		typed, intended string
		rate            float64
	}{{"kandel", "kantel", 0.5}, {"kasdel", "kastel", 0.05}, {"kafel", "kaphel", 0.25}} {
		slips, cost := m.Align([]rune(want.typed), []rune(want.intended))
		if len(slips) != 1 || math.Abs(float64(cost)+math.Log(want.rate)) > 0.7 {
			t.Errorf("%s for %s takes %d edits at rate %.3f, want one at %v", want.typed, want.intended, len(slips), math.Exp(-float64(cost)), want.rate)
		}
	}
	if _, cost := m.Align([]rune("kamtel"), []rune("kantel")); cost < 6 || cost > 15 {
		t.Errorf("an edit that was never seen costs %v", cost)
	}
}

// TestGramsAreADistribution sums the probabilities of all short words, with
// and without pruning.
func TestGramsAreADistribution(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	var words []Word
	for range 200 {
		words = append(words, Word{"a" + randomWord(random, "ab", random.IntN(3)), 1 + random.Float64()})
	}
	for _, size := range []int{8, 1000} {
		c := errmodel.Default()
		c.Grams = Grams(words, size)
		m := c.Model()
		var sum func(word []rune) float64
		sum = func(word []rune) float64 {
			if len(word) > 12 {
				return 0
			}
			return math.Exp(-m.Letters(word)) + sum(append(word, 'a')) + sum(append(word, 'b'))
		}
		if total := sum(nil); total < 0.98 || total > 1.001 || m.Letters([]rune("ab")) > m.Letters([]rune("bb"))-2 {
			t.Errorf("with %d n-grams the words add up to %v; ab costs %v", len(c.Grams), total, m.Letters([]rune("ab")))
		}
	}
}

func TestWeightsRecoverTheTruth(t *testing.T) {
	random := rand.New(rand.NewPCG(5, 6))
	truth, seed := errmodel.Signals{1.5, -0.5}, errmodel.Signals{2: 7}
	var choices []Choice
	for range 2000 {
		c := Choice{Weight: 1}
		var costs []float64
		for range 3 {
			option := errmodel.Signals{random.NormFloat64(), random.NormFloat64()}
			gumbel := -math.Log(random.ExpFloat64()) // the least of cost minus this is a draw from the softmax
			c.Options, costs = append(c.Options, option), append(costs, truth.Sum(&option, 0, 2)-gumbel)
		}
		c.Right = slices.Index(costs, slices.Min(costs))
		choices = append(choices, c)
	}
	if w := Weights(seed, choices); math.Abs(w[0]-1.5) > 0.15 || math.Abs(w[1]+0.5) > 0.15 || w[2] != 7 {
		t.Errorf("got %v, want 1.5, -0.5 and the seed's 7", w[:3])
	}
}

func TestBands(t *testing.T) {
	common, text := []string{"never"}, []Word{}
	for i := range minStems {
		stem := fmt.Sprintf("w%02d", i)
		common = append(common, stem+"y")
		text = append(text, Word{stem + "y", 100}, Word{stem + "ies", 100 / math.E})
	}
	bands, endings := Bands(common, text)
	drop, found := endings[errmodel.Ending{Cut: "y", Add: "ies"}]
	if bands["w00y"] != 3 || bands["never"] != rarestBand || len(bands) != len(common) || len(endings) != 1 || !found || math.Abs(drop-1) > 0.5 {
		t.Errorf("got %v and %v", bands, endings)
	}
}
