package hunspell

import (
	"cmp"
	"slices"
	"sort"
)

// A dictionary may spell words otherwise than people do: with one character for
// two letters, or with the parts of a syllable for the whole. ICONV leads to its
// spelling, and OCONV back.

// Input returns a word as the dictionary spells it, by ICONV and IGNORE.
func (c *Checker) Input(word string) string {
	if len(c.inputs) == 0 && c.ignored.count == 0 {
		return word
	}
	return string(appendWithout(nil, c.appendConverted(nil, []byte(word), c.inputs), in(c.text, c.ignored)))
}

// Output returns a word of the dictionary as OCONV says that people write it.
func (c *Checker) Output(word string) string {
	if len(c.outputs) == 0 {
		return word
	}
	return string(c.appendConverted(nil, []byte(word), c.outputs))
}

// WordChars returns what WORDCHARS counts as part of a word, besides letters.
func (c *Checker) WordChars() string { return string(in(c.text, c.wordChars)) }

// sortConversions puts those of ICONV first. Each kind is then sorted by its
// text, and those with more anchors come first.
func (t *tables) sortConversions() {
	slices.SortStableFunc(t.conversions, func(a, b pattern) int {
		return cmp.Or(
			cmp.Compare(a.anchors&onOutput, b.anchors&onOutput),
			slices.Compare(in(t.text, a.from), in(t.text, b.from)),
			cmp.Compare(b.anchors, a.anchors),
		)
	})
}

// partConversions finds the two kinds among the sorted conversions.
func (t *tables) partConversions() {
	n := sort.Search(len(t.conversions), func(i int) bool { return t.conversions[i].anchors&onOutput != 0 })
	t.inputs, t.outputs = t.conversions[:n], t.conversions[n:]
}

func (t *tables) mayConvert(word []byte) bool {
	return slices.ContainsFunc(in(t.text, t.converted), func(b byte) bool { return slices.Contains(word, b) })
}

// appendConverted takes the longest match among patterns, from left to right.
func (t *tables) appendConverted(dst, word []byte, patterns []pattern) []byte {
	for i := 0; i < len(word); {
		if p := t.longestMatch(patterns, word[i:], i == 0); p != nil {
			dst, i = append(dst, in(t.text, p.to)...), i+int(p.from.count)
		} else {
			dst, i = append(dst, word[i]), i+1
		}
	}
	return dst
}

// longestMatch narrows sorted patterns down, a byte of rest at a time. Those that
// end there are the first of the ones left.
func (t *tables) longestMatch(patterns []pattern, rest []byte, isStart bool) (longest *pattern) {
	for n := 0; n < len(rest) && len(patterns) > 0; n++ {
		firstFrom := func(b int) int {
			return sort.Search(len(patterns), func(i int) bool {
				from := in(t.text, patterns[i].from)
				return len(from) > n && int(from[n]) >= b
			})
		}
		patterns = patterns[firstFrom(int(rest[n])):]
		patterns = patterns[:firstFrom(int(rest[n])+1)]
		for i := 0; i < len(patterns) && int(patterns[i].from.count) == n+1; i++ {
			startFits := patterns[i].anchors&atStart == 0 || isStart
			endFits := patterns[i].anchors&atEnd == 0 || n+1 == len(rest)
			if startFits && endFits {
				longest = &patterns[i]
				break
			}
		}
	}
	return longest
}
