package ngram

import "math"

// An n-gram cannot see that a clause already has its verb. So a model also holds
// the weights of a logistic regression over hashed features (Weinberger and others
// 2009), which its user makes of whatever lies further off.

// A Feature is the hash of a fact about a place in a sentence.
type Feature key

// FeatureOf returns the feature for a text.
func FeatureOf(text string) Feature { return Feature(keyOf(featureText, text)) }

// And returns the feature for two facts together. Their order matters.
func (f Feature) And(other Feature) Feature { return Feature(key(f).then(key(other))) }

// weightSteps is the number of steps in a weight of 1. A weight is a signed byte.
const weightSteps = 32

// Weigh returns the sum of the weights of some features, which is a log of odds.
func (m *Model) Weigh(features []Feature) float64 {
	sum := 0
	for _, f := range features {
		sum += int(int8(m.weights[key(f).bucket(len(m.weights))]))
	}
	return float64(sum) / weightSteps
}

// A Learner fits weights by AdaGrad (Duchi, Hazan and Singer 2011).
type Learner struct{ cells []cell }

type cell struct{ weight, squares float32 }

// NewLearner returns a learner for the weights of a model of size bytes, of which
// they take a quarter.
func NewLearner(size int) *Learner { return &Learner{make([]cell, max(size/4, 1))} }

// Learn takes in that what had the features right was chosen, and not what had the
// features wrong.
func (l *Learner) Learn(right, wrong []Feature) {
	// A feature that has been seen little moves slowly, or it would be trusted too far.
	const rate, inertia, negligible = 0.12, 1, 0.002
	var margin float32
	for _, f := range right {
		margin += l.cell(f).weight
	}
	for _, f := range wrong {
		margin -= l.cell(f).weight
	}
	gradient := 1 / float32(1+math.Exp(float64(margin)))
	if gradient < negligible {
		return
	}
	step := func(features []Feature, by float32) {
		for _, f := range features {
			c := l.cell(f)
			c.squares += gradient * gradient
			c.weight += by / float32(math.Sqrt(float64(inertia+c.squares)))
		}
	}
	step(right, rate*gradient)
	step(wrong, -rate*gradient)
}

func (l *Learner) cell(f Feature) *cell { return &l.cells[key(f).bucket(len(l.cells))] }

func (l *Learner) quantised() []byte {
	weights := make([]byte, len(l.cells))
	for i, c := range l.cells {
		steps := math.Round(float64(c.weight) * weightSteps)
		weights[i] = byte(int8(min(max(steps, math.MinInt8), math.MaxInt8)))
	}
	return weights
}
