// Package sample draws words from the acceptor of a pack by walking it at
// random. The same calls always give the same words.
//
// A [Sampler] looks only at the next arc. It needs no memory and reaches every
// word, but follows the weights roughly. An [Exact] first sums the weights of
// all that lies ahead, at the cost of a table as large as the acceptor.
package sample

import (
	"math"
	"math/rand/v2"
	"slices"
	"strings"

	"veatu/internal/pack"
)

// A Word is one path of an acceptor.
type Word struct {
	Text   string
	Marks  pack.Marks
	Joints uint8
}

// A Spread says how a walk heeds weights.
type Spread struct {
	sharpness float64 // what the weights are multiplied by
	bonus     float32 // what is taken off that of the first joint
}

// The spreads.
var (
	Likely    = Spread{sharpness: 1}            // roughly as often as in text
	Wide      = Spread{sharpness: 0.2}          // rare words and rare forms too
	Compounds = Spread{sharpness: 1, bonus: 12} // many of them with a joint
)

// A search for words ends after so many walks for each word that is wanted, or
// after so many in a row that find nothing new.
const (
	attempts = 25
	patience = 1000
)

// A Sampler is not safe for concurrent use.
type Sampler struct {
	m       *pack.Machine
	random  *rand.Rand
	arcs    []pack.Arc // of the last choice
	chances []float64
}

// New returns a Sampler for an acceptor.
func New(m *pack.Machine) *Sampler { return &Sampler{m: m, random: rand.New(rand.NewPCG(1, 2))} }

// Distinct returns n different words that keep accepts, or fewer if they are hard to find.
func (s *Sampler) Distinct(n int, spread Spread, keep func(Word) bool) []string {
	var words []string
	seen := map[string]bool{}
	for i, lucky := 0, 0; len(words) < n && i < min(attempts*n, lucky+patience); i++ {
		if w, ok := s.draw(spread); ok && !seen[w.Text] && keep(w) {
			seen[w.Text], words, lucky = true, append(words, w.Text), i
		}
	}
	return words
}

// draw makes one walk, which fails if flags lead it into a dead end.
func (s *Sampler) draw(spread Spread) (Word, bool) {
	var text []rune
	var trail pack.Trail
	state := s.m.Start()
	for range 2 * pack.MaxWord {
		i := s.choose(state, trail, spread)
		arcs := s.arcs
		if i >= len(arcs) {
			return Word{string(text), trail.Marks, trail.Joints}, i == len(arcs) && len(text) > 0 && len(text) <= pack.MaxWord
		}
		symbol := arcs[i].Symbol
		state = arcs[i].To
		trail, _ = s.m.Cross(trail, symbol)
		if s.m.Kind(symbol) == pack.Letter {
			text = append(text, s.m.Rune(symbol))
		}
	}
	return Word{}, false
}

// choose returns the index of one of s.arcs, their number to end the word, or more if
// there is no way on.
func (s *Sampler) choose(state pack.State, trail pack.Trail, spread Spread) int {
	total := 0.0
	s.arcs, s.chances = s.arcs[:0], s.chances[:0]
	offer := func(weight float32, open bool) {
		if open {
			total += math.Exp(-spread.sharpness * float64(weight))
		}
		s.chances = append(s.chances, total)
	}
	for _, a := range s.m.Arcs(state) {
		s.arcs = append(s.arcs, a)
		beyond, open := s.m.Cross(trail, a.Symbol)
		if trail.Joints == 0 && beyond.Joints == 1 {
			a.Weight -= spread.bonus
		}
		offer(a.Weight, open)
	}
	offer(s.m.Final(state))
	point := s.random.Float64() * total
	if i := slices.IndexFunc(s.chances, func(upTo float64) bool { return point < upTo }); i >= 0 {
		return i
	}
	return len(s.chances)
}

// Misspell drops, doubles, swaps or replaces a letter after the first of word.
// The result may still be a word.
func (s *Sampler) Misspell(word string) string {
	letters := strings.Split(word, "")
	if len(letters) < 3 {
		return word + word
	}
	switch i := 1 + s.random.IntN(len(letters)-1); s.random.IntN(4) {
	case 0:
		letters[i] = ""
	case 1:
		letters[i] += letters[i]
	case 2:
		i = max(i, 2)
		letters[i-1], letters[i] = letters[i], letters[i-1]
	default:
		letters[i] = letters[1+s.random.IntN(len(letters)-1)]
	}
	return strings.Join(letters, "")
}
