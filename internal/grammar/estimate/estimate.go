// Package estimate weighs the readings of any analyser by a corpus.
//
// A reading is taken as a row of lexemes and tags. A lexeme is a run of letters
// with the tag that ends it, as "kott+N" is. Then
//
//	p(reading) = Π p(token | the token before) · Π p(lexeme)
//
// where a token is a tag, a joint, the start of a lexeme or the end of the word.
// A word with several readings is divided among them by expectation–maximisation
// (Dempster, Laird and Rubin, 1977). The model needs nothing of the sources but
// their result, and the same corpus always gives the same weights.
package estimate

import (
	"math"

	"veatu/internal/fst"
	"veatu/internal/grammar/attest"
	"veatu/internal/pack"
)

const (
	// rounds is enough for weights that are rounded as these are.
	rounds = 8

	// unseenCount is the count that stands for a lexeme which the corpus lacks.
	unseenCount = 0.3

	// tagPrior is how many words' worth of say the overall frequency of a token
	// has in its frequency after one tag.
	tagPrior = 5

	// The scale is that of "veatu weigh": base is taken off the weight of each
	// lexeme, and no lexeme or token weighs more than the maximum.
	base, maxLexeme, maxToken = 3.5, 12, 8

	// Coarse weights let more states of the acceptor merge.
	lexemeGrain, tokenGrain = 1, 0.5
)

// A token is the name of a tag or a joint, or one of the two constants.
type token = string

// Neither can be the name of a tag.
const (
	edge        token = ""  // before a reading, and after it
	lexemeStart token = "a" // its first letter
)

// A lexeme is a lemma and the token after it.
type lexeme struct {
	Lemma string
	Class token
}

type transition struct{ from, to token }

// A Model holds the counts of a corpus.
type Model struct {
	Known float64 // the share of the running words that have a reading

	lexemes     counts[lexeme]
	transitions counts[transition]
	from, to    counts[token]
}

type counts[K comparable] struct {
	of    map[K]float64
	total float64
}

func (c *counts[K]) add(key K, n float64) {
	if c.of == nil {
		c.of = map[K]float64{}
	}
	c.of[key] += n
	c.total += n
}

type reading struct {
	lexemes     []lexeme
	transitions []transition
}

type observation struct {
	count    float64
	readings []reading
}

// Train counts the readings that the analyser gives to the words.
func Train(analyser *pack.Machine, words []attest.Word) *Model {
	var observations []observation
	known, total := 0.0, 0.0
	for _, w := range words {
		o := observation{count: float64(w.Count)}
		for _, side := range attest.Lexical(analyser, w) {
			o.readings = append(o.readings, parse(analyser, side))
		}
		total += o.count
		if o.readings != nil {
			observations, known = append(observations, o), known+o.count
		}
	}
	m := new(Model)
	for range rounds {
		next := &Model{Known: known / total}
		for _, o := range observations {
			next.observe(o, m)
		}
		m = next
	}
	return m
}

// isToken tells the symbols that the model counts from those that it passes over.
func isToken(k pack.Kind) bool { return k == pack.Tag || k == pack.Derivation || k == pack.Compound }

func parse(analyser *pack.Machine, side []pack.Symbol) reading {
	var r reading
	lemma, last := "", edge
	take := func(next token) {
		if lemma == "" {
			r.transitions = append(r.transitions, transition{last, next})
		} else {
			r.transitions = append(r.transitions, transition{last, lexemeStart})
			r.lexemes = append(r.lexemes, lexeme{lemma, next})
		}
		lemma, last = "", next
	}
	for _, s := range side {
		if kind := analyser.Kind(s); kind == pack.Letter {
			lemma += analyser.Name(s)
		} else if isToken(kind) {
			take(analyser.Name(s))
		}
	}
	take(edge)
	return r
}

// observe divides a word among its readings, as likely as the earlier model holds them.
func (m *Model) observe(o observation, earlier *Model) {
	shares, sum := make([]float64, len(o.readings)), 0.0
	for i, r := range o.readings {
		shares[i] = max(earlier.probability(r), math.SmallestNonzeroFloat64)
		sum += shares[i]
	}
	for i, r := range o.readings {
		n := o.count * (shares[i] / sum)
		for _, x := range r.lexemes {
			m.lexemes.add(x, n)
		}
		for _, t := range r.transitions {
			m.transitions.add(t, n)
			m.from.add(t.from, n)
			m.to.add(t.to, n)
		}
	}
}

// probability is, for a model without counts, higher the shorter a reading is.
func (m *Model) probability(r reading) float64 {
	p := 1.0
	for _, x := range r.lexemes {
		p *= m.lexemeProbability(x)
	}
	for _, t := range r.transitions {
		p *= m.transitionProbability(t)
	}
	return p
}

func (m *Model) lexemeProbability(x lexeme) float64 {
	return max(m.lexemes.of[x], unseenCount) / (m.lexemes.total + 1)
}

func (m *Model) transitionProbability(t transition) float64 {
	overall := (m.to.of[t.to] + 0.5) / (m.to.total + 1)
	return (m.transitions.of[t] + tagPrior*overall) / (m.from.of[t.from] + tagPrior)
}

func (m *Model) lexemeWeight(x lexeme) fst.Weight {
	return scaled(-math.Log(m.lexemeProbability(x))-base, maxLexeme, lexemeGrain)
}

func (m *Model) transitionWeight(t transition) fst.Weight {
	return scaled(-math.Log(m.transitionProbability(t)), maxToken, tokenGrain)
}

func scaled(w, most, grain float64) fst.Weight {
	return fst.Weight(math.Round(max(0, min(w, most))/grain) * grain)
}
