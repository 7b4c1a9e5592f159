package hunspell

import "math"

// What the parts of a word add to its rarity. They were fitted to seeded typos in
// sixteen dictionaries, and rounded.
const (
	prefixRarity = 2.8
	suffixRarity = 2
	outerRarity  = 1.5
	flagsRarity  = -0.4 // times the logarithm of their number: common stems have more forms
)

// Rarity guesses how much rarer a word is than an entry without flags, as a
// difference of natural logarithms. It is 0 for a compound. The word is in the
// dictionary's own spelling.
func (c *Checker) Rarity(word string) float64 {
	if len(word) >= maxWord {
		return 0
	}
	var buf, lower buffer
	typed := append(buf[:0], word...)
	f := c.reading(typed)
	if !f.found() {
		f = c.reading(c.appendLower(lower[:0], typed))
	}
	if !f.found() {
		return 0
	}
	rarity := flagsRarity * math.Log1p(float64(f.stem.flags.count))
	if f.prefix != nil {
		rarity += prefixRarity
	}
	if f.suffix != nil {
		rarity += suffixRarity
	}
	if f.outer != nil {
		rarity += outerRarity
	}
	return math.Round(rarity*1e3) / 1e3 // so that all processors agree
}

// reading finds word as an entry that may stand alone, or as an affixed one.
func (t *tables) reading(word []byte) form {
	if f := t.simple(word); f.prefix != nil || f.suffix != nil || !f.is(needsAffix|onlyInCompound) {
		return f
	}
	return t.affixed(word, query{})
}
