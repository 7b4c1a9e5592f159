package hyphen

import (
	"maps"
	"math/bits"
	"math/rand/v2"
	"runtime"
	"slices"
	"strings"
	"sync"
	"unicode"

	"veatu/internal/hyphenation/liang"
	"veatu/internal/hyphenation/syllable"
	"veatu/internal/pack"
	"veatu/internal/pack/inside"
	"veatu/internal/pack/sample"
)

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

const (
	// drawsPerTry is after how many draws for one word a stratum stays short, since
	// flags may bar most of them.
	drawsPerTry = 8

	// drawsPerCell keeps the sample of a small pack in proportion to it.
	drawsPerCell = 10
)

// An example is a hyphenated word.
type example struct {
	liang.Example
	joint int // the letters before its last joint, or 0
}

// trainingWords returns hyphenated words to learn patterns from: some that are
// drawn from the pack, and compounds that are made up of their parts.
func (h *Hyphenator) trainingWords(m *morphology) (drawn, madeUp []liang.Example) {
	counts := m.sample()
	examples := h.examples(slices.Sorted(maps.Keys(counts)))
	for _, e := range examples {
		e.Weight = uint8(bits.Len(uint(counts[string(e.Letters)])))
		drawn = append(drawn, e.Example)
	}
	joints := m.recombine(examples)
	maps.DeleteFunc(joints, func(word string, _ int) bool { return counts[word] > 0 })
	for _, e := range h.examples(slices.Sorted(maps.Keys(joints))) {
		if e.Breaks[joints[string(e.Letters)]] { // or else the parts have run into another word
			madeUp = append(madeUp, e.Example)
		}
	}
	return drawn, madeUp
}

// sample returns words in small letters, with how often each was drawn.
func (m *morphology) sample() map[string]int {
	acceptor := inside.Pack(m.speller).Acceptor
	drawn := make([][]string, len(strata))
	var group sync.WaitGroup
	for i, s := range strata {
		group.Go(func() {
			words, abbreviations := s.draw(acceptor, syllable.IsLetter)
			if abbreviations > len(words) { // an open pattern of capitals has crowded the words out
				words, _ = s.draw(acceptor, func(r rune) bool { return syllable.IsLetter(r) && !unicode.IsUpper(r) })
			}
			drawn[i] = words
		})
	}
	group.Wait()
	counts := make(map[string]int)
	for _, word := range slices.Concat(drawn...) {
		counts[word]++
	}
	return counts
}

// draw returns words of the allowed letters, made small. It only counts the
// abbreviations, which patterns cannot tell from words.
func (s stratum) draw(acceptor *pack.Machine, allowed func(rune) bool) (words []string, abbreviations int) {
	draws := min(s.draws, drawsPerCell*acceptor.NumCells())
	exact := sample.NewExact(acceptor, s.temperature, s.joints, allowed)
	for tries := 0; len(words)+abbreviations < draws && tries < drawsPerTry*draws; tries++ {
		word := exact.Draw()
		if word == "" {
			continue
		}
		if rest := string([]rune(word)[1:]); rest == strings.ToLower(rest) {
			words = append(words, strings.ToLower(word))
		} else {
			abbreviations++
		}
	}
	return words, abbreviations
}

const (
	newCompounds = 150_000 // the most that are made up
	plainShare   = 4       // one in so many plain joints is kept
)

// recombine makes up compounds of the parts that those of the examples have, and
// returns each with the place of its joint. Writers do the same, and a part that the
// pack has in one listed compound would otherwise be learned only with its partner.
// The joints at which the syllable rules would break anyway have less to teach, and
// most of them are passed over.
func (m *morphology) recombine(examples []example) map[string]int {
	heads, tails := map[string]bool{}, map[string]bool{}
	for _, e := range examples {
		if e.joint > 0 {
			heads[string(e.Letters[:e.joint])], tails[string(e.Letters[e.joint:])] = true, true
		}
	}
	first, last := slices.Sorted(maps.Keys(heads)), slices.Sorted(maps.Keys(tails))
	random := rand.New(rand.NewPCG(1, 2))
	joints := map[string]int{}
	wanted := min(newCompounds, len(examples))
	for tries := min(drawsPerTry*wanted, len(first)*len(last)); tries > 0 && len(joints) < wanted; tries-- {
		head := []rune(first[random.IntN(len(first))])
		word := append(head, []rune(last[random.IntN(len(last))])...)
		plain := false
		m.syllables.Divide(word, false, func(at int) { plain = plain || at == len(head) })
		if !plain || random.IntN(plainShare) == 0 {
			joints[string(word)] = len(head)
		}
	}
	return joints
}

// examples hyphenates words, in order and on all cores.
func (h *Hyphenator) examples(words []string) []example {
	examples := make([]example, len(words))
	workers := runtime.GOMAXPROCS(0)
	var group sync.WaitGroup
	for worker := range workers {
		group.Go(func() {
			for i := worker * len(words) / workers; i < (worker+1)*len(words)/workers; i++ {
				examples[i] = h.example(words[i])
			}
		})
	}
	group.Wait()
	return examples
}

func (h *Hyphenator) example(word string) example {
	letters := []rune(word)
	e := example{Example: liang.Example{Letters: letters, Breaks: make([]bool, len(letters)), Weight: 1}}
	for _, b := range h.Breaks(word) {
		at := len([]rune(word[:b.Offset]))
		e.Breaks[at] = true
		if b.Rank == Joint {
			e.joint = at
		}
	}
	return e
}
