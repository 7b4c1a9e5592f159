// Package weigh derives the weights of a lexicon's entries from a corpus.
//
// The weight of a lexeme is −ln p, rounded, where p is the frequency of all its
// forms together. A form with several readings is divided among them by
// expectation–maximisation (Dempster, Laird and Rubin, 1977): each reading gets
// a part in proportion to
//
//	exp(−the weight of its tags and endings) · Π p(lexeme)
//
// and the parts add up to the next estimate of p. All lexemes start as equals,
// so the result depends on the grammar and the corpus, and not on old weights.
package weigh

import (
	"math"
	"slices"

	"veatu/internal/grammar/attest"
	"veatu/internal/pack"
)

// A Scale turns a probability into a weight.
type Scale struct {
	Base float64 // is taken off every weight, so that the commonest words have about 0
	Max  float64 // is the weight of the rarest words, and of those that are not attested
}

func (s Scale) weight(p float64) float32 {
	return float32(max(0, min(s.Max, math.Round(-math.Log(p)-s.Base))))
}

func (s Scale) leastProbability() float64 { return math.Exp(-s.Max - s.Base) }

const (
	// rounds is fixed, so that the result is the same on every run. Weights are
	// whole numbers, and so settle long before the probabilities do.
	rounds = 20

	// recasingCost keeps names from claiming the common words that they look
	// like, and those from claiming the names.
	recasingCost = 4

	// A paradigm is never as even as the weights of its tags say, and plain EM
	// gives the excess of a common form to any rare word that shares it: linnas,
	// "in town", would make a common word of linnas, "malt". So an inflected word
	// competes with at most this many times the frequency of its undisputed forms.
	maxClaim = 20
)

// An observation is a word with its readings.
type observation struct {
	*attest.Word
	readings []reading
}

type reading struct {
	lexemes []*Lexeme
	form    *form   // nil unless it is a plain cell of one lexeme's paradigm
	prior   float64 // the factor of its probability that the lexemes do not give
	part    float64 // of the word, by the latest estimate

	inflected, derived, recased bool
}

// A Result tells what a corpus has shown, beyond the weights.
type Result struct {
	Known        float64 // the frequency of the words that have a reading
	observations []observation
}

// Weigh sets the counts and weights of the lexemes. The pack must have been built
// from [Lexicon.Weightless].
func (l *Lexicon) Weigh(p *pack.Pack, words []attest.Word, scale Scale) *Result {
	r := new(Result)
	for i, w := range words {
		o := observation{Word: &words[i]}
		for _, found := range attest.Readings(p.Analyser, w) {
			o.readings = append(o.readings, l.resolve(found, p.Info.Layout, scale))
		}
		if o.readings != nil {
			r.observations = append(r.observations, o)
			r.Known += w.Frequency
			o.creditUndisputed()
		}
	}
	least := scale.leastProbability()
	for range rounds {
		for _, o := range r.observations {
			o.divide(least)
		}
		for _, x := range l.Lexemes {
			x.probability, x.nextProbability = x.nextProbability, 0
		}
	}
	for _, o := range r.observations {
		for _, each := range o.readings {
			for _, x := range each.lexemes {
				x.Attested = true
				x.Count += each.part * float64(o.Count)
			}
		}
	}
	for _, x := range l.Lexemes {
		x.Weight = scale.weight(x.probability)
	}
	return r
}

func (l *Lexicon) resolve(found attest.Reading, layout pack.Layout, scale Scale) reading {
	r := reading{prior: math.Exp(-float64(found.Weight)), derived: found.Derived, recased: found.Recased}
	r.inflected = found.Joints == 0 && found.Cell != ""
	if found.Recased {
		r.prior *= math.Exp(-recasingCost)
	}
	for _, name := range found.Lexemes {
		if x := l.byName[name]; x != nil {
			r.lexemes = append(r.lexemes, x)
		} else {
			r.prior *= math.Exp(-scale.Base) // its own weight is on the path
		}
	}
	if len(r.lexemes) == 1 && isPlainCell(found, layout) {
		r.form = &form{found.Cell, found.Ending, found.Marks}
	}
	return r
}

// creditUndisputed notes the word as evidence for its lexemes, if they have one
// lemma. A derivative or a word with other capitals does not dispute a listed one.
func (o observation) creditUndisputed() {
	var owners []*Lexeme
	for _, r := range o.readings {
		if len(r.lexemes) == 1 && !r.derived && !r.recased && !slices.Contains(owners, r.lexemes[0]) {
			owners = append(owners, r.lexemes[0])
		}
	}
	if slices.ContainsFunc(owners, func(x *Lexeme) bool { return x.lemma != owners[0].lemma }) {
		return
	}
	for _, x := range owners {
		x.undisputed += o.Frequency
	}
}

// divide shares the word among its readings, and credits their lexemes.
func (o observation) divide(least float64) {
	sum := 0.0
	for i := range o.readings {
		r := &o.readings[i]
		r.part = r.prior
		for _, x := range r.lexemes {
			claim := x.probability
			if r.inflected {
				claim = min(claim, maxClaim*x.undisputed)
			}
			r.part *= max(claim, least)
		}
		r.part = min(max(r.part, math.SmallestNonzeroFloat64), math.MaxFloat32) // whatever the grammar's weights
		sum += r.part
	}
	for i := range o.readings {
		r := &o.readings[i]
		r.part /= sum
		for _, x := range r.lexemes {
			x.nextProbability += r.part * o.Frequency
		}
	}
}
