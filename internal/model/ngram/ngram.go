// Package ngram is the context model: how likely a word is after the two before
// it. docs/context-format.md specifies the bytes.
//
// Trigrams and bigrams of words rest on those of classes (Brown and others 1992),
// so a word that the corpus lacks is still judged by its form:
//
//	P(w | a b) = share(a b w) + rest(a b) × (share(b w) + rest(b) × P(w | W) × P(W | A B))
//	P(W | A B) = share(A B W) + rest(A B) × (share(B W) + rest(B) × P(W))
//
// A, B and W are the classes of a, b and w. A share is a discounted relative
// frequency, or 0 if the n-gram was pruned, and a rest is what the shares of a
// context leave of 1.
//
// A model is used in place, is immutable and is safe for concurrent use. It holds
// hashes and no text, so about one lookup in 100,000 finds what is not there.
// Damaged data gives an error or wrong answers, and never a panic.
package ngram

import (
	"math"
	"sync"
)

// A Unit is a word as the model sees it.
type Unit struct {
	word, class gram
}

// A gram is a word or a class, with its probability and its rest.
type gram struct {
	key         key
	share, rest float32
}

// Prior returns -ln of [Unit.Share].
func (u *Unit) Prior() float64 { return -math.Log(float64(u.word.share)) }

// Class returns the class that a word had in training, if the model has the word.
// The string dies with the model's data.
func (m *Model) Class(word string) (class string, ok bool) {
	number, ok := m.find(keyOf(classOfWord, word))
	if !ok {
		return "", false
	}
	return m.className(int(number))
}

// Classes visits those of some words that the model has, with their classes. It is
// quicker than [Model.Class] for each, since their reads from memory overlap.
func (m *Model) Classes(words []string, visit func(i int, class string)) {
	var room [32]lookup
	lookups := room[:0]
	for _, word := range words {
		lookups = append(lookups, lookup{key: keyOf(classOfWord, word)})
	}
	for i := range lookups {
		m.begin(&lookups[i])
	}
	for i := range lookups {
		number, ok := m.finish(&lookups[i])
		if !ok {
			continue
		}
		if class, ok := m.className(int(number)); ok {
			visit(i, class)
		}
	}
}

// Unit returns the unit for a word of a class. The model need not have either.
func (m *Model) Unit(word, class string) Unit {
	var u Unit
	var own bool
	u.word, _ = m.gram(keyOf(wordGram, word))
	u.class, own = m.gram(keyOf(ownClassGram, word))
	if !own {
		u.class, _ = m.gram(keyOf(classGram, class))
	}
	return u
}

func (m *Model) gram(k key) (gram, bool) {
	v, ok := m.find(k)
	if !ok {
		return gram{k, m.unseen, 1}, false
	}
	return gram{k, m.scale.share(v), m.scale.rest(v)}, true
}

// Has reports whether the corpus had the word of u.
func (m *Model) Has(u *Unit) bool { return u.word.share != m.unseen }

// Lift returns P(b | a) / P(b), by the bigrams alone.
func (m *Model) Lift(a, b *Unit) float32 {
	class := m.after(b.class.share, a.class, b.class)
	return m.after(class*b.inClass(), a.word, b.word) / b.word.share
}

// Share returns the probability of u, whatever stands around it.
func (u *Unit) Share() float32 { return u.word.share }

func (u *Unit) inClass() float32 { return min(u.word.share/u.class.share, 1) }

// Cost returns -ln of the probability of units[2:], given the two before them.
func (m *Model) Cost(units []Unit) (cost float64) {
	for i := 2; i < len(units); i++ {
		a, b, w := &units[i-2], &units[i-1], &units[i]
		class := m.refine(w.class.share, a.class, b.class, w.class)
		cost -= math.Log(float64(m.refine(class*w.inClass(), a.word, b.word, w.word)))
	}
	return cost
}

// after turns p, an estimate for w, into one for w after b.
func (m *Model) after(p float32, b, w gram) float32 {
	p *= b.rest
	if bigram, ok := m.find(b.key.then(w.key)); ok {
		p += m.scale.share(bigram)
	}
	return p
}

// refine turns p, an estimate for w, into one for w after a and b.
func (m *Model) refine(p float32, a, b, w gram) float32 {
	p = m.after(p, b, w)
	context := a.key.then(b.key)
	v, ok := m.find(context)
	if !ok {
		return p
	}
	p *= m.scale.rest(v)
	if trigram, ok := m.find(context.then(w.key)); ok {
		p += m.scale.share(trigram)
	}
	return p
}

// A value is a share and a rest, each as a number of steps of -ln p.
type value uint16

const (
	shareBits, shareSteps = 7, 7 // steps in a factor of e
	restBits, restSteps   = 5, 4
	valueBits             = shareBits + restBits
)

func quantise(share, rest float64) value {
	steps := func(p, perUnit float64, bits int) value {
		return value(min(math.Round(-math.Log(p)*perUnit), float64(int(1)<<bits-1)))
	}
	return steps(share, shareSteps, shareBits)<<restBits | steps(rest, restSteps, restBits)
}

// A scale undoes [quantise].
type scale struct {
	shares [1 << shareBits]float32
	rests  [1 << restBits]float32
}

func (s *scale) share(v value) float32 { return s.shares[v>>restBits] }
func (s *scale) rest(v value) float32  { return s.rests[v%(1<<restBits)] }

var theScale = sync.OnceValue(func() *scale {
	s := new(scale)
	for i := range s.shares {
		s.shares[i] = float32(math.Exp(-float64(i) / shareSteps))
	}
	for i := range s.rests {
		s.rests[i] = float32(math.Exp(-float64(i) / restSteps))
	}
	return s
})
