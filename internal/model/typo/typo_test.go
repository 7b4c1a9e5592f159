package typo

import (
	"math"
	"math/rand/v2"
	"os"
	"strings"
	"testing"

	"veatu/internal/diag"
)

func TestVersion1Opens(t *testing.T) {
	text, err := os.ReadFile("testdata/v1.tsv")
	if err != nil {
		t.Fatal(err)
	}
	m, err := Open(text)
	if err != nil {
		t.Fatal(err)
	}
	e := Evidence{Word: "zork", Capital: true}
	e.Signals[Constant], e.Signals[MidCapital], e.Signals[Length] = 1, 1, 1
	// The letters have four runs of three, each of weight -0.25 in this model.
	if got, want := m.Probability(&e), sigmoid(2-3-1); math.Abs(got-want) > 1e-6 || m.Lender != "en" || !m.IsEnding("ga") || m.IsEnding("qx") {
		t.Errorf("the probability is %v, want %v, in %+v", got, want, m.endings)
	}
	var sum float64
	for _, reason := range m.Explain(&e) {
		sum += reason.Weight
	}
	if sum != -2 {
		t.Errorf("the reasons add up to %v", sum)
	}
	if again, err := Open([]byte(m.Format("a\nnote"))); err != nil || again.Format() != m.Format() {
		t.Errorf("the model does not survive being written: %v", err)
	}
}

func TestGramsHashAsSpecified(t *testing.T) {
	var slots []int
	eachGram("õu", func(slot int) { slots = append(slots, slot) })
	if len(slots) != 2 || slots[0] != 3697 || slots[1] != 3579 {
		t.Errorf("got %v", slots)
	}
}

func TestFaults(t *testing.T) {
	for text, want := range map[string]string{
		"# veatu-levels 2":                   "f:1:1: error: the first line",
		header + "\nsignal qzx 1 1":          `f:2:1: error: unknown signal "qzx"`,
		header + "\n\nsignal constant 1 NaN": `f:3:1: error: "NaN" is not a number`,
		header + "\nsignal constant 1":       "f:2:1: error: a row is",
		header + "\ngrams 1 2":               "f:1:1: error: there must be 4096 grams",
	} {
		if _, err := Parse(diag.Source{Name: "f", Text: text}); err == nil || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("%q: got %v, want %s", text, err, want)
		}
	}
}

func FuzzParse(f *testing.F) {
	f.Add(defaultText)
	f.Fuzz(func(t *testing.T, text string) {
		if m, err := Open([]byte(text)); err == nil {
			if p := m.Probability(&Evidence{Word: "zork", Signals: Signals{1, 1, 1}}); !(0 <= p && p <= 1) {
				t.Errorf("a probability of %v", p)
			}
		}
	})
}

// The examples are drawn from a known model, with the text's own misspellings
// labelled as correct.
func TestTrainingRecoversTheModel(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	examples := make([]Example, 4000)
	for i := range examples {
		e := &examples[i]
		e.Weight, e.Signals[Constant], e.Signals[Slips] = 1, 1, float32(random.NormFloat64())
		e.Planted = random.Float64() < plantedShare*sigmoid(1-2*e.Signals[Slips])
	}
	w := Train(Seed("", nil), examples, true).weights[0]
	if math.Abs(float64(w[Constant]-1)) > 0.25 || math.Abs(float64(w[Slips]+2)) > 0.25 || w[InCode] != signalTable[InCode].seed {
		t.Errorf("constant %v, slips %v, in-code %v", w[Constant], w[Slips], w[InCode])
	}
	if _, err := Try(Seed("", nil), examples[:50], true); err == nil {
		t.Error("fifty examples are taken for enough")
	}
}
