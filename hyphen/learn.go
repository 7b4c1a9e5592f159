package hyphen

import (
	"errors"
	"fmt"
	"hash/crc32"
	"maps"
	"slices"

	"veatu/internal/hyphenation/liang"
)

// A PatternSet is Liang patterns that imitate a [Hyphenator].
type PatternSet struct {
	// Words is the number of words that were left out of training. Of their
	// breaks the patterns find the share Found, and of the breaks that the
	// patterns give them the share Wrong is wrong.
	Words        int
	Found, Wrong float64

	patterns    []liang.Pattern
	left, right int
}

// Len returns the number of patterns.
func (p *PatternSet) Len() int { return len(p.patterns) }

// Dic returns a hyph_*.dic file for libhyphen, which carries comment.
func (p *PatternSet) Dic(comment string) []byte {
	return liang.WriteDic(p.patterns, p.left, p.right, comment)
}

// TeX returns a file of \patterns in UTF-8, which carries comment.
func (p *PatternSet) TeX(comment string) []byte {
	return liang.WriteTeX(p.patterns, p.left, p.right, comment)
}

// levels begin with short, general patterns, and end by mending single words.
var levels = []liang.Level{
	{Longest: 6, Good: 1, Bad: 2, Threshold: 12},
	{Longest: 5, Good: 1, Bad: 2, Threshold: 8},
	{Longest: 8, Good: 1, Bad: 3, Threshold: 2},
	{Longest: 7, Good: 1, Bad: 3, Threshold: 2},
	{Longest: 9, Good: 1, Bad: 4, Threshold: 1},
	{Longest: 9, Good: 1, Bad: 2, Threshold: 1},
	{Longest: 9, Good: 1, Bad: 3, Threshold: 1},
}

// heldOut is of how many words one is kept for measuring.
const heldOut = 32

// Learn makes patterns for programs that cannot use h itself. It trains on some
// hundred thousand words drawn from the pack, which takes seconds, and always
// gives the same result. Exceptions become patterns of their own. Those aside,
// the patterns leave a vowel between any two breaks of any word, and
// after the last; and before the first, unless the word begins with four consonants
// or more, of a kind that the language lacks.
func (h *Hyphenator) Learn() (*PatternSet, error) {
	m, ok := h.method.(*morphology)
	if !ok {
		return nil, errors.New("patterns are learned from a pack, and not from other patterns")
	}
	drawn, training := h.trainingWords(m)
	var test []liang.Example
	for _, e := range drawn {
		// A word that was drawn often is too common to go without.
		if e.Weight == 1 && crc32.ChecksumIEEE([]byte(string(e.Letters)))%heldOut == 0 {
			test = append(test, e)
		} else {
			training = append(training, e)
		}
	}
	set := &PatternSet{patterns: liang.Learn(training, h.left, h.right, levels, m.syllables.IsVowel), left: h.left, right: h.right}
	if err := set.addExceptions(h); err != nil {
		return nil, err
	}
	if set.Len() == 0 {
		return nil, fmt.Errorf("%s has too few words with breaks to learn patterns from", h.language)
	}
	return set, set.measure(test)
}

// addExceptions writes each exception as a whole word with digits above all others.
func (p *PatternSet) addExceptions(h *Hyphenator) error {
	const never, always = 8, 9
	for _, word := range slices.Sorted(maps.Keys(h.exceptions)) {
		e := h.example(word).Example
		whole := liang.Pattern{Letters: []rune("." + word + "."), Digits: make([]uint8, len(e.Letters)+3)}
		for i := 1; i < len(e.Letters); i++ {
			whole.Digits[i+1] = never
			if e.Breaks[i] {
				whole.Digits[i+1] = always
			}
		}
		if !whole.Fits() {
			return fmt.Errorf("the exception %q is too long for a pattern", word)
		}
		p.patterns = slices.DeleteFunc(p.patterns, func(q liang.Pattern) bool { return slices.Equal(q.Letters, whole.Letters) })
		p.patterns = append(p.patterns, whole)
	}
	return nil
}

// measure scores the patterns as libhyphen will read them.
func (p *PatternSet) measure(test []liang.Example) error {
	set, err := liang.Parse("the learned patterns", p.Dic(""))
	if err != nil {
		return err
	}
	var wanted, given, right int
	for _, e := range test {
		for i, kind := range set.Hyphenate(e.Letters, p.left, p.right) {
			if e.Breaks[i] {
				wanted++
			}
			if kind != liang.None {
				given++
				if e.Breaks[i] {
					right++
				}
			}
		}
	}
	p.Words = len(test)
	p.Found, p.Wrong = float64(right)/float64(max(wanted, 1)), float64(given-right)/float64(max(given, 1))
	return nil
}
