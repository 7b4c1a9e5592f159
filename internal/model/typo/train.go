package typo

import (
	"fmt"
	"math"
	"slices"
)

// An Example is an unknown word of some text, which was or was not planted there.
type Example struct {
	Evidence
	Planted bool
	Weight  float32
}

// Seed returns the model that training starts from. It can gather evidence.
func Seed(lender string, endings []string) *Model {
	m := &Model{Lender: lender}
	m.addEndings(endings)
	for s := range NumSignals {
		m.weights[0][s], m.weights[1][s] = signalTable[s].seed, signalTable[s].seed
	}
	return m
}

// Variances of the Gaussian priors: of a signal's weight about its seed, of the
// gap between its two weights, and of a gram's weight about zero. A signal that
// the text never shows, as plain text shows no code, keeps its seed.
const (
	seedVariance = 1
	gapVariance  = 0.25
	gramVariance = 0.04
)

// plantedShare is the share of the misspellings in a training text that were
// planted. The rest are the text's own, and are labelled as correct.
const plantedShare = 0.92

// Train fits the weights to the examples, such that
//
//	p(planted) = plantedShare · p(misspelling)
//
// (Elkan and Noto 2008). A portable model leaves out what holds for only one pack.
//
// Sentences are not always read, so the weights must serve without their signals. Those
// signals get theirs last, with all the others fixed.
func Train(seed *Model, examples []Example, portable bool) *Model {
	m := &Model{Lender: seed.Lender, weights: seed.weights}
	if !portable {
		m.endings, m.grams = seed.endings, make([]float32, numGrams)
	}
	usable := func(s Signal) bool { return !portable || !signalTable[s].local }
	m.fit(seed, examples, 400, m.grams, func(s Signal) bool { return usable(s) && s < InSentence })
	m.fit(seed, examples, 60, nil, func(s Signal) bool { return usable(s) && s >= InSentence })
	return m
}

// fit moves the weights of the free signals, and the grams that it is given.
func (m *Model) fit(seed *Model, examples []Example, rounds int, grams []float32, free func(Signal) bool) {
	signalSteps, gramSteps := [2]stepper{newStepper(int(NumSignals)), newStepper(int(NumSignals))}, newStepper(len(grams))
	for range rounds {
		signalSlopes, gramSlopes := m.gradient(seed, examples)
		for class := range m.weights {
			for s := range NumSignals {
				if !free(s) {
					signalSlopes[class][s] = 0
				}
			}
			signalSteps[class].step(m.weights[class][:], signalSlopes[class][:])
		}
		gramSteps.step(grams, gramSlopes[:len(grams)])
	}
}

// gradient returns that of the negative log of the posterior.
func (m *Model) gradient(seed *Model, examples []Example) (signals [2][NumSignals]float64, grams []float64) {
	for class := range signals {
		for s, w := range &m.weights[class] {
			signals[class][s] = float64((w-seed.weights[class][s])/seedVariance + (w-m.weights[1-class][s])/gapVariance)
		}
	}
	for _, w := range m.grams {
		grams = append(grams, float64(w/gramVariance))
	}
	for i := range examples {
		e := &examples[i]
		p := m.Probability(&e.Evidence)
		slope := p - 1
		if !e.Planted {
			slope = plantedShare * p * (1 - p) / (1 - plantedShare*p)
		}
		slope *= float64(e.Weight)
		for s, value := range &e.Signals {
			signals[e.class()][s] += slope * float64(value)
		}
		if grams != nil {
			eachGram(e.Word, func(slot int) { grams[slot] += slope })
		}
	}
	return signals, grams
}

// A stepper descends a gradient by resilient propagation (Riedmiller and Braun
// 1993): each weight's step grows while its slope keeps its sign.
type stepper struct{ sizes, slopes []float64 }

func newStepper(n int) stepper {
	s := stepper{make([]float64, n), make([]float64, n)}
	for i := range s.sizes {
		s.sizes[i] = 0.01
	}
	return s
}

func (s stepper) step(weights []float32, gradient []float64) {
	const grow, shrink, largest = 1.2, 0.5, 0.2
	for i, slope := range gradient {
		switch turn := slope * s.slopes[i]; {
		case turn > 0:
			s.sizes[i] = min(s.sizes[i]*grow, largest)
		case turn < 0:
			s.sizes[i], slope = s.sizes[i]*shrink, 0
		}
		if slope != 0 {
			weights[i] -= float32(math.Copysign(s.sizes[i], slope))
		}
		s.slopes[i] = slope
	}
}

// A Bin counts the examples whose probabilities lie in a range.
type Bin struct {
	From, To                 float64
	Words, Expected, Planted float64
}

// Try trains on four fifths of the examples, and shows how well the probabilities
// of the rest agree with what was planted. It fails if there are too few to learn from.
func Try(seed *Model, examples []Example, portable bool) ([]Bin, error) {
	const fewest, stretch = 100, 50 // a stretch keeps most of a document together
	var training, test []Example
	planted := 0
	for i, e := range examples {
		if i/stretch%5 == 0 {
			test = append(test, e)
		} else {
			training = append(training, e)
		}
		if e.Planted {
			planted++
		}
	}
	if min(planted, len(examples)-planted) < fewest {
		return nil, fmt.Errorf("the text gives %d misspellings and %d other unknown words, and training needs %d of each", planted, len(examples)-planted, fewest)
	}
	m := Train(seed, training, portable)
	bins := []Bin{{To: 0.05}, {From: 0.05, To: 0.25}, {From: 0.25, To: 0.5}, {From: 0.5, To: 0.85}, {From: 0.85, To: 0.95}, {From: 0.95, To: 1}}
	for i := range test {
		e := &test[i]
		p := m.Probability(&e.Evidence)
		b := &bins[slices.IndexFunc(bins, func(b Bin) bool { return p <= b.To })]
		b.Words += float64(e.Weight)
		b.Expected += float64(e.Weight) * plantedShare * p
		if e.Planted {
			b.Planted += float64(e.Weight)
		}
	}
	return bins, nil
}
