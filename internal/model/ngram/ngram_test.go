package ngram

import (
	"bytes"
	"flag"
	"fmt"
	"math"
	"math/rand/v2"
	"os"
	"strings"
	"testing"
)

var update = flag.Bool("update", false, "rewrite the fixture, which only a new version of the format may do")

// classOf gives the words of the tests their classes: the first letter.
func classOf(word string) string { return word[:1] }

func train(t testing.TB, text []string, size int) []byte {
	t.Helper()
	var c Corpus
	ids := map[string]uint32{}
	for _, word := range text {
		if _, ok := ids[word]; !ok {
			ids[word] = c.Define(word, classOf(word))
		}
		c.Add(ids[word])
	}
	learner := NewLearner(size)
	for range 200 {
		learner.Learn([]Feature{FeatureOf("good").And(FeatureOf("day"))}, []Feature{FeatureOf("bad")})
	}
	data, err := c.Train(size, learner)
	if err != nil {
		t.Fatal(err)
	}
	return data
}

func open(t testing.TB, data []byte) *Model {
	t.Helper()
	m, err := Open(data)
	if err != nil {
		t.Fatal(err)
	}
	return m
}

func cost(m *Model, phrase string) float64 {
	var units []Unit
	for word := range strings.FieldsSeq(phrase) {
		units = append(units, m.Unit(word, classOf(word)))
	}
	return m.Cost(units)
}

var tinyText = strings.Fields(strings.Repeat(". a1 n1 v1 . a2 n2 v1 . a1 n2 v2 ", 20) + ". once")

func TestTrainingGivesTheFixture(t *testing.T) {
	path := fmt.Sprintf("testdata/v%d.ngrams", version)
	trained := train(t, tinyText, 1000)
	if *update {
		if err := os.WriteFile(path, trained, 0o666); err != nil {
			t.Fatal(err)
		}
	}
	stored, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	if !bytes.Equal(trained, stored) {
		t.Error("training no longer gives the bytes of the fixture")
	}
}

func TestFixtures(t *testing.T) {
	for v := 1; v <= version; v++ {
		stored, err := os.ReadFile(fmt.Sprintf("testdata/v%d.ngrams", v))
		if err != nil {
			t.Fatal(err)
		}
		t.Run(fmt.Sprint(v), func(t *testing.T) { testFixture(t, open(t, stored)) })
	}
}

func testFixture(t *testing.T, m *Model) {
	for _, pair := range [][2]string{
		{"a1 n1 v1", "a1 n1 v2"}, // by words
		{"a1 n2 v2", "a1 n2 v1"}, // by a trigram, against its bigram's equal
		{"a1 n9 v9", "a1 n9 a9"}, // by classes alone
	} {
		if likely, unlikely := cost(m, pair[0]), cost(m, pair[1]); likely+1 > unlikely {
			t.Errorf("%q costs %.1f and %q %.1f", pair[0], likely, pair[1], unlikely)
		}
	}
	if class, ok := m.Class("n2"); class != "n" || !ok {
		t.Errorf("n2 has the class %q, %v", class, ok)
	}
	if _, ok := m.Class("once"); ok {
		t.Error("a word that came once is kept")
	}
	good, bad := m.Weigh([]Feature{FeatureOf("good").And(FeatureOf("day"))}), m.Weigh([]Feature{FeatureOf("bad")})
	if good < 0.5 || bad > -0.5 || m.Weigh([]Feature{FeatureOf("day").And(FeatureOf("good"))}) != 0 {
		t.Errorf("the weights are %v and %v, or the order of facts is lost", good, bad)
	}
}

// Of many features that one group of slots has no room for, those that say most are
// kept, and hardly any that training never saw gets a weight.
func TestWeakFeaturesAreDropped(t *testing.T) {
	const size, weak = 3 * 4 * groupSize, 100
	feature := func(i int) []Feature { return []Feature{FeatureOf(fmt.Sprint(i))} }
	learner := NewLearner(size)
	for i := range weak {
		learner.Learn(nil, feature(i+1))
	}
	learn := func() {
		for range 100 {
			learner.Learn(feature(0), nil)
		}
	}
	learn()
	learner.Prune()
	learn()
	m := &Model{version: version, weights: learner.quantised()}
	noisy := 0
	for i := range 1000 {
		if m.Weigh(feature(weak+1+i)) != 0 {
			noisy++
		}
	}
	if m.Weigh(feature(0)) < 1 || noisy > 60 {
		t.Errorf("the strong feature weighs %v, and %d of 1,000 unseen ones have a weight", m.Weigh(feature(0)), noisy)
	}
}

// However much is pruned, the model keeps to its size and the words after a
// context have a probability of about 1 together.
func TestPrunedModelIsADistribution(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	var vocabulary, text []string
	for i := range 60 {
		vocabulary = append(vocabulary, fmt.Sprintf("%c%d", 'a'+i%5, i))
	}
	for last := 0; len(text) < 30_000; {
		last = (7*last + int(random.ExpFloat64()*6)) % len(vocabulary)
		text = append(text, vocabulary[last])
	}
	for _, size := range []int{2000, 8000, 200_000} {
		data := train(t, text, size)
		if len(data) > size {
			t.Errorf("a model of at most %d bytes has %d", size, len(data))
		}
		m := open(t, data)
		for i := range 50 {
			sum := 0.0
			for _, word := range vocabulary {
				sum += math.Exp(-cost(m, text[i]+" "+text[i+1]+" "+word))
			}
			if sum < 0.7 || sum > 1.3 { // three rounded factors
				t.Errorf("in %d bytes, the words after %v add up to %.2f", size, text[i:i+2], sum)
			}
		}
	}
}

func TestBadInputIsAnError(t *testing.T) {
	sound := train(t, tinyText, 1000)
	newer := bytes.Clone(sound)
	newer[4]++
	for want, data := range map[string][]byte{"not a context model": []byte("text"), "version 3": newer, "damaged": sound[:len(sound)/2]} {
		if _, err := Open(data); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
	var c Corpus
	if _, err := c.Train(1000, NewLearner(1000)); err == nil {
		t.Error("no text gives a model")
	}
	for range 5 {
		c.Add(c.Define("a", "a"))
	}
	if _, err := c.Train(10, NewLearner(10)); err == nil {
		t.Error("a model fits in ten bytes")
	}
}

func FuzzOpen(f *testing.F) {
	f.Add(train(f, tinyText, 1000))
	f.Fuzz(func(t *testing.T, data []byte) {
		m, err := Open(data)
		if err != nil {
			return
		}
		m.Class("n1")
		m.Weigh([]Feature{FeatureOf("bad")})
		if math.IsNaN(cost(m, ". a1 n1 v1 x")) {
			t.Error("a cost is not a number")
		}
	})
}
