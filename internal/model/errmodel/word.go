package errmodel

import "math"

// unseenLetter is the cost of a letter that no n-gram holds.
const unseenLetter = 12

// backwards hashes an n-gram from its end, so that a lookup can lengthen the
// context one letter at a time.
func backwards(k key, gram []rune) key {
	for i := len(gram) - 1; i >= 0; i-- {
		k = k.with(gram[i])
	}
	return k
}

// Letters returns the cost of spelling a word out and ending it, or zero if
// the model has no n-grams. Each letter costs
//
//	cost(x | h) = Cost[hx]                         if hx is an n-gram,
//	              Backoff[h] + cost(x | shorter h)  otherwise,
//
// where every suffix of an n-gram is taken to be one too.
func (m *Model) Letters(word []rune) float64 {
	if m.has&hasGrams == 0 {
		return 0
	}
	at := func(i int) rune {
		switch {
		case i < 0:
			return WordStart
		case i == len(word):
			return WordEnd
		}
		return word[i]
	}
	var total float32
	known := 1 // the length of the n-gram that ended at the letter before
	for i := 0; i <= len(word); i++ {
		cost, n := float32(unseenLetter), 0
		for k := gramKey; n < min(Order, known+1); n++ {
			k = k.with(at(i - n))
			longer, ok := m.table.lookup(k)
			if !ok {
				break
			}
			cost = longer
		}
		for k, context := backoffKey, 1; context <= min(known, Order-1); context++ {
			k = k.with(at(i - context))
			if context >= n {
				cost += m.table.get(k)
			}
		}
		total, known = total+cost, n
	}
	return float64(total)
}

// MinStem is the length of the shortest word that takes endings. Any shorter
// one begins too many words by chance.
const MinStem = 3

// Describe adds to the signals that the model alone knows of a word: Letters,
// Length, Band, Suffixed and Unlisted.
func (m *Model) Describe(word []rune, signals *Signals) {
	signals[Letters] += m.Letters(word)
	signals[Length] += float64(len(word))
	if !m.HasBands() {
		return
	}
	band, ending, ok := m.band(word)
	if !ok {
		signals[Unlisted]++
		return
	}
	signals[Band] += float64(band)
	signals[Suffixed] += float64(ending)
}

// HasBands reports whether the model knows how common some words are.
func (m *Model) HasBands() bool { return m.has&hasBands != 0 }

// Rarity starts at commonBand, since the few commoner words need no help. With
// a band it is at most maxRarity, well below that of a word with none: training
// finds the gap that wide.
const (
	commonBand     = 10
	maxRarity      = 6
	unlistedRarity = 10
)

// Rarity sums up Band, Suffixed and Unlisted as one cost, which is not negative.
func (m *Model) Rarity(word []rune) float32 {
	band, ending, ok := m.band(word)
	if !ok {
		return unlistedRarity
	}
	return min(max(band+ending-commonBand, 0), maxRarity)
}

// band returns a word's own band, or else the likeliest stem's and the cost of
// the ending on it.
func (m *Model) band(word []rune) (band, ending float32, ok bool) {
	if band, ok := m.table.lookup(bandKey.withAll(word)); ok {
		return band, 0, true
	}
	band = math.MaxFloat32
	stem := make([]rune, 0, 32)
	for i := range m.endings {
		e := &m.endings[i]
		add := e.add.letters()
		if !hasSuffix(word, add) {
			continue
		}
		stem = append(stem[:0], word[:len(word)-len(add)]...)
		if e.cut != 0 {
			stem = append(stem, e.cut)
		}
		if b, listed := m.table.lookup(bandKey.withAll(stem)); listed && len(stem) >= MinStem && b+e.cost < band+ending {
			band, ending, ok = b, e.cost, true
		}
	}
	return band, ending, ok
}

// Habit returns the cost of the entry that names two words as they are often
// run together, as "alot" is, and zero for most pairs.
func (m *Model) Habit(typed, intended []rune) float64 {
	return float64(m.table.get(editKey.withAll(intended).withAll(typed).with(0).with(0)))
}
