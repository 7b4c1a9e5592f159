package ngram

import (
	"math"
	"slices"
)

// An n-gram cannot see that a clause already has its verb. So a model also holds
// the weights of a logistic regression over hashed features (Weinberger and others
// 2009), which its user makes of whatever lies further off.

// A Feature is the hash of a fact about a place in a sentence.
type Feature key

// FeatureOf returns the feature for a text.
func FeatureOf(text string) Feature { return Feature(keyOf(featureText, text)) }

// And returns the feature for two facts together. Their order matters.
func (f Feature) And(other Feature) Feature { return Feature(key(f).then(key(other))) }

// A text has far more features than a model has room for. If they all shared that
// room, each would bring the noise of the others. So a feature hashes to one of the
// slots of a group, and the model keeps the few slots of each group that say most.
const (
	groupSlots = 128
	groupKept  = 4
	groupSize  = 2 * groupKept // a byte for the slot, and a signed byte for its weight

	weightSteps = 32 // in a weight of 1
)

// Weigh returns the sum of the weights of some features, which is a log of odds.
func (m *Model) Weigh(features []Feature) float64 {
	if m.version == 1 {
		return m.weighShared(features)
	}
	sum, slots := 0, len(m.weights)/groupSize*groupSlots
	for _, f := range features {
		slot := key(f).bucket(slots)
		group := le.Uint64(m.weights[slot/groupSlots*groupSize:])
		for range groupKept {
			weight := int(int8(group >> 8))
			if uint8(group) != uint8(slot%groupSlots) {
				weight = 0
			}
			sum += weight
			group >>= 16
		}
	}
	return float64(sum) / weightSteps
}

// weighShared is Weigh for version 1, in which every feature has one of the weights.
func (m *Model) weighShared(features []Feature) float64 {
	sum := 0
	for _, f := range features {
		sum += int(int8(m.weights[key(f).bucket(len(m.weights))]))
	}
	return float64(sum) / weightSteps
}

// A Learner fits weights by AdaGrad (Duchi, Hazan and Singer 2011).
type Learner struct{ cells []cell }

// A cell is a slot in training. One that has been pruned has infinite squares, so
// its weight stays 0.
type cell struct{ weight, squares float32 }

// NewLearner returns a learner for the weights of a model of size bytes, of which
// they take a third.
func NewLearner(size int) *Learner {
	return &Learner{make([]cell, max(size/3/groupSize, 1)*groupSlots)}
}

// Learn takes in that what had the features right was chosen, and not what had the
// features wrong.
func (l *Learner) Learn(right, wrong []Feature) {
	// A feature that has been seen little moves slowly, or it would be trusted too far.
	const rate, inertia, negligible = 0.1, 1, 0.002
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

// Prune gives up the weights for which a model has no room. If learning goes on, the
// others make up for them.
func (l *Learner) Prune() {
	for group := range slices.Chunk(l.cells, groupSlots) {
		kept := strongest(group)
		for slot := range group {
			if !slices.Contains(kept[:], slot) {
				group[slot] = cell{squares: float32(math.Inf(1))}
			}
		}
	}
}

// worth is roughly the log likelihood that the text would lose without a weight.
func (c cell) worth() float32 {
	if c.weight == 0 {
		return 0
	}
	return c.weight * c.weight * c.squares
}

// strongest returns the slots of a group that are worth most.
func strongest(group []cell) (kept [groupKept]int) {
	worths := [groupKept]float32{-1, -1, -1, -1}
	for slot, c := range group {
		least := slices.Index(worths[:], slices.Min(worths[:]))
		if c.worth() > worths[least] {
			kept[least], worths[least] = slot, c.worth()
		}
	}
	return kept
}

func (l *Learner) quantised() (weights []byte) {
	for group := range slices.Chunk(l.cells, groupSlots) {
		for _, slot := range strongest(group) {
			steps := math.Round(float64(group[slot].weight) * weightSteps)
			weights = append(weights, byte(slot), byte(int8(min(max(steps, math.MinInt8), math.MaxInt8))))
		}
	}
	return weights
}
