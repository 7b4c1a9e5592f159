package errmodel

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
			if k = k.with(at(i - context)); context >= n {
				cost += m.table.get(k)
			}
		}
		total, known = total+cost, n
	}
	return float64(total)
}

// A word that has no band takes that of a listed word that it begins with,
// give or take the last letter: "studies" that of "study". The bounds keep
// "cart" from passing for a form of "car" more often than "cars" gains by it.
const (
	minStem   = 3
	maxSuffix = 4
)

// Describe adds to the signals that the model alone knows of a word: Letters,
// Length, Band, Suffixed and Unlisted.
func (m *Model) Describe(word []rune, signals *Signals) {
	signals[Letters] += m.Letters(word)
	signals[Length] += float64(len(word))
	if m.has&hasBands == 0 {
		return
	}
	if band, ok := m.table.lookup(bandKey.withAll(word)); ok {
		signals[Band] += float64(band)
		return
	}
	for n := len(word) - 1; n >= max(minStem, len(word)-maxSuffix); n-- {
		band, ok := m.table.lookup(bandKey.withAll(word[:n]))
		if !ok && n < len(word)-1 {
			band, ok = m.table.lookup(stemKey.withAll(word[:n]))
		}
		if ok {
			signals[Band] += float64(band)
			signals[Suffixed]++
			return
		}
	}
	signals[Unlisted]++
}
