package liang

import (
	"cmp"
	"maps"
	"math/bits"
	"slices"
)

// An Example is a word with its breaks.
type Example struct {
	Letters []rune
	Breaks  []bool // before each letter
	Weight  uint8  // how much it counts; at least 1
}

// A Level says which patterns to choose for one digit. Odd digits add breaks
// and even ones remove them. A pattern is chosen if
//
//	Good × (the gaps that it mends) − Bad × (the gaps that it spoils) ≥ Threshold,
//
// where a gap counts with the weight of its word.
type Level struct {
	Longest              int // in letters
	Good, Bad, Threshold int
}

// Learn finds patterns that give the examples their breaks, save those within
// left or right letters of an end, which it takes for neither right nor wrong.
// Level i gives the digit i+1. The result is sorted, and has no two patterns
// with the same letters.
//
// The method is that of patgen (Liang, chapter 4): level by level, shorter
// patterns before longer ones and central digits before outer ones, each choice
// made in the light of all earlier ones. But instead of counting candidates in
// a trie, it sorts the text once, after which the occurrences of any string lie
// side by side, and it looks only at strings that cover a mistake.
//
// If isVowel is not nil, the patterns leave a vowel between any two breaks of any
// word, seen or not. A pattern that adds a break then reaches a vowel on either side,
// and puts the next even digit in the other gaps between the two. So of two breaks
// in one run of consonants the higher digit bars the lower, and equals bar each other.
// The usual break, before the last consonant, need not reach back if it has the
// digit 1, since any other break bars it; see also [learner.guardStarts].
func Learn(examples []Example, left, right int, levels []Level, isVowel func(rune) bool) []Pattern {
	l := newLearner(examples, left, right)
	l.isVowel = isVowel
	for i, level := range levels {
		digit := uint8(i + 1)
		for length := 1; length <= min(level.Longest, l.width); length++ {
			mistakes := l.mistakes(digit)
			for step := range length + 1 {
				dot := length/2 + (step+1)/2*(step%2*2-1) // the middle, then right and left by turns
				l.pass(level, digit, length, dot, mistakes)
			}
		}
	}
	if isVowel != nil {
		l.guardStarts(examples)
	}
	var patterns []Pattern
	for _, text := range slices.Sorted(maps.Keys(l.chosen)) {
		patterns = append(patterns, Pattern{[]rune(text), l.chosen[text]})
	}
	return patterns
}

type learner struct {
	text  []rune // the examples, each between dots and followed by a 0
	sites []site // the gap before each character of text

	width  int      // the most letters by which the text is sorted
	sorted []int32  // the places of text, ordered by what stands there
	rank   []int32  // the inverse of sorted
	shared []uint8  // the letters that each of sorted has in common with the one before
	tried  []uint16 // for each of sorted, the last pass that has weighed its string
	passes uint16

	isVowel func(rune) bool
	chosen  map[string][]uint8
}

// A site is a gap in an example.
type site struct {
	weight uint8 // 0 where nothing is to be learned
	wanted uint8 // 1 for a break
	digit  uint8 // the highest so far
}

// gain returns what raising the digit would mend or, if negative, spoil.
func (s site) gain(digit uint8) int {
	switch {
	case s.digit > digit, (s.digit^digit)&1 == 0:
		return 0
	case s.wanted == digit&1:
		return int(s.weight)
	}
	return -int(s.weight)
}

func newLearner(examples []Example, left, right int) *learner {
	l := &learner{chosen: make(map[string][]uint8)}
	for _, e := range examples {
		start := len(l.text) + 1
		l.text = append(append(append(l.text, '.'), e.Letters...), '.', 0)
		l.sites = append(l.sites, make([]site, len(e.Letters)+3)...)
		for i := max(left, 1); i <= len(e.Letters)-max(right, 1); i++ {
			l.sites[start+i].weight = e.Weight
			if e.Breaks[i] {
				l.sites[start+i].wanted = 1
			}
		}
	}
	l.sort()
	return l
}

// sort orders the places of the text by as many letters as fit in 64 bits.
func (l *learner) sort() {
	codes := map[rune]uint64{0: 0}
	for _, r := range l.text {
		if _, ok := codes[r]; !ok {
			codes[r] = uint64(len(codes))
		}
	}
	size := bits.Len(uint(len(codes)))
	l.width = 64 / size
	type suffix struct {
		key   uint64
		place int32
	}
	suffixes := make([]suffix, len(l.text))
	var key uint64
	for i, r := range slices.Backward(l.text) {
		key = codes[r]<<(64-size) | key>>size
		if r == 0 {
			key = 0
		}
		suffixes[i] = suffix{key, int32(i)}
	}
	slices.SortFunc(suffixes, func(a, b suffix) int { return cmp.Compare(a.key, b.key) })
	n := len(suffixes)
	l.sorted, l.rank, l.shared, l.tried = make([]int32, n), make([]int32, n), make([]uint8, n+1), make([]uint16, n)
	for i, s := range suffixes {
		l.sorted[i], l.rank[s.place] = s.place, int32(i)
		if i > 0 {
			l.shared[i] = uint8(bits.LeadingZeros64(s.key^suffixes[i-1].key) / size)
		}
	}
}

// mistakes lists the sites that a digit would mend.
func (l *learner) mistakes(digit uint8) (places []int) {
	for i, s := range l.sites {
		if s.gain(digit) > 0 {
			places = append(places, i)
		}
	}
	return places
}

// pass chooses among the patterns of one length that have the digit after dot letters.
func (l *learner) pass(level Level, digit uint8, length, dot int, mistakes []int) {
	l.passes++
	var digits []uint8
	for _, place := range mistakes {
		start := place - dot
		if start < 0 || start+length > len(l.text) || l.sites[place].gain(digit) <= 0 || l.tried[l.rank[start]] == l.passes {
			continue
		}
		letters := l.text[start : start+length]
		if slices.Contains(letters, 0) {
			continue
		}
		first, last, ok := l.reach(letters, dot, digit)
		if !ok {
			continue
		}
		digits = append(digits[:0], make([]uint8, length+1)...)
		for i := first; i <= last; i++ {
			digits[i] = digit + 1
		}
		digits[dot] = digit
		occurrences := l.occurrences(start, length)
		if l.score(level, occurrences, digits[first:last+1], first) >= level.Threshold {
			l.choose(letters, digits, occurrences)
		}
	}
}

// reach returns the first and last gap in which a pattern must have digits, and
// false if it would add a break without reaching the vowels that it must.
func (l *learner) reach(letters []rune, dot int, digit uint8) (first, last int, ok bool) {
	if l.isVowel == nil || digit%2 == 0 {
		return dot, dot, true
	}
	first, last = dot, dot
	for first > 0 && !l.isVowel(letters[first-1]) {
		first--
	}
	for last < len(letters) && !l.isVowel(letters[last]) {
		last++
	}
	usual := digit == 1 && last == dot+1
	return first, last, (first > 0 || usual) && last < len(letters)
}

// guardStarts keeps the usual break out of the consonants that begin a word. Patterns
// have no classes of letters, so it lists the runs after which that break is barred:
// any one or two consonants, and any that begin an example, with or without one more.
func (l *learner) guardStarts(examples []Example) {
	consonants, runs := map[rune]bool{}, map[string]bool{"": true}
	for _, e := range examples {
		initial := true
		for i, r := range e.Letters {
			initial = initial && !l.isVowel(r)
			if initial {
				runs[string(e.Letters[:i+1])] = true
			}
			if !l.isVowel(r) && !consonants[r] {
				consonants[r], runs[string(r)] = true, true
			}
		}
	}
	for run := range runs {
		for r := range consonants {
			letters := []rune("." + run + string(r))
			if len(letters) <= maxGuard {
				digits := make([]uint8, len(letters)+1)
				digits[len(letters)] = 2
				l.choose(letters, digits, nil)
			}
		}
	}
}

// maxGuard is the length of the longest such pattern. Longer runs are abbreviations.
const maxGuard = 5

// score weighs what digits would do, so many letters after each of the places.
func (l *learner) score(level Level, places []int32, digits []uint8, offset int) (score int) {
	for _, at := range places {
		for i, digit := range digits {
			if gain := l.sites[int(at)+offset+i].gain(digit); gain > 0 {
				score += level.Good * gain
			} else {
				score += level.Bad * gain
			}
		}
	}
	return score
}

// choose keeps a pattern, and applies it where it occurs.
func (l *learner) choose(letters []rune, digits []uint8, occurrences []int32) {
	for _, at := range occurrences {
		for i, digit := range digits {
			s := &l.sites[int(at)+i]
			s.digit = max(s.digit, digit)
		}
	}
	kept := slices.Clone(digits)
	raise(kept, l.chosen[string(letters)])
	l.chosen[string(letters)] = kept
}

// occurrences returns the places of the string at start, and marks it as tried.
func (l *learner) occurrences(start, length int) []int32 {
	from, to := l.rank[start], l.rank[start]+1
	for int(l.shared[from]) >= length {
		from--
	}
	for int(l.shared[to]) >= length {
		to++
	}
	for i := from; i < to; i++ {
		l.tried[i] = l.passes
	}
	return l.sorted[from:to]
}
