package hyphen

import (
	"errors"
	"fmt"
	"hash/crc32"
	"maps"
	"math/bits"
	"runtime"
	"slices"
	"strings"
	"sync"

	"veatu/internal/hyphenation/liang"
	"veatu/internal/hyphenation/syllable"
	"veatu/internal/pack/inside"
	"veatu/internal/pack/sample"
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

// A stratum is one kind of training word.
type stratum struct {
	temperature   float64
	joints, draws int
}

var strata = []stratum{
	{1.2, 0, 90_000}, // the forms of running text
	{2.0, 0, 90_000}, // the breadth of the lexicon
	{1.3, 1, 50_000}, // free compounds
}

// levels begin with short, general patterns, and end by mending single words.
var levels = []liang.Level{
	{Longest: 6, Good: 1, Bad: 2, Threshold: 12},
	{Longest: 5, Good: 1, Bad: 2, Threshold: 8},
	{Longest: 8, Good: 1, Bad: 3, Threshold: 2},
	{Longest: 7, Good: 1, Bad: 3, Threshold: 2},
	{Longest: 9, Good: 1, Bad: 4, Threshold: 1},
	{Longest: 9, Good: 1, Bad: 2, Threshold: 1},
}

const (
	heldOut     = 32 // one word in this many is kept for measuring
	drawsPerTry = 8  // flags may bar most draws; past this many for one word, a stratum stays short
)

// Learn makes patterns for programs that cannot use h itself. It trains on some
// hundred thousand words drawn from the pack, which takes seconds, and always
// gives the same result. Exceptions become patterns of their own. Those aside,
// the patterns leave a vowel between any two breaks of any word.
func (h *Hyphenator) Learn() (*PatternSet, error) {
	m, ok := h.method.(*morphology)
	if !ok {
		return nil, errors.New("patterns are learned from a pack, and not from other patterns")
	}
	var training, test []liang.Example
	for _, e := range h.examples(m.sample()) {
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

// sample returns words in small letters, with how often each was drawn.
func (m *morphology) sample() map[string]int {
	drawn := make([][]string, len(strata))
	var group sync.WaitGroup
	for i, stratum := range strata {
		group.Go(func() {
			s := sample.NewExact(inside.Pack(m.speller).Acceptor, stratum.temperature, stratum.joints, syllable.IsLetter)
			for tries := 0; len(drawn[i]) < stratum.draws && tries < drawsPerTry*stratum.draws; tries++ {
				if word := s.Draw(); word != "" {
					drawn[i] = append(drawn[i], word)
				}
			}
		})
	}
	group.Wait()
	counts := make(map[string]int)
	for _, word := range slices.Concat(drawn...) {
		if rest := string([]rune(word)[1:]); rest == strings.ToLower(rest) { // patterns cannot tell an abbreviation
			counts[strings.ToLower(word)]++
		}
	}
	return counts
}

// examples hyphenates words, in order and on all cores.
func (h *Hyphenator) examples(counts map[string]int) []liang.Example {
	words := slices.Sorted(maps.Keys(counts))
	examples := make([]liang.Example, len(words))
	workers := runtime.GOMAXPROCS(0)
	var group sync.WaitGroup
	for worker := range workers {
		group.Go(func() {
			for i := worker * len(words) / workers; i < (worker+1)*len(words)/workers; i++ {
				examples[i] = h.example(words[i])
				examples[i].Weight = uint8(bits.Len(uint(counts[words[i]])))
			}
		})
	}
	group.Wait()
	return examples
}

func (h *Hyphenator) example(word string) liang.Example {
	e := liang.Example{Letters: []rune(word)}
	e.Breaks = make([]bool, len(e.Letters))
	for _, b := range h.Breaks(word) {
		e.Breaks[len([]rune(word[:b.Offset]))] = true
	}
	return e
}

// addExceptions writes each exception as a whole word with digits above all others.
func (p *PatternSet) addExceptions(h *Hyphenator) error {
	const never, always = 8, 9
	for _, word := range slices.Sorted(maps.Keys(h.exceptions)) {
		e := h.example(word)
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
