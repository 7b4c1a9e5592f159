package syllable

import (
	"slices"
	"strings"
)

// A Divider finds the breaks between syllables. It is immutable.
type Divider struct {
	letters          *Letters
	vowels           [0x180]bool // among the common Latin letters
	units, names     *unitIndex
	onsets, initials [][]rune
	cuts             [pairs][]*cut // by the letters on either side of the break
}

// Letters are hashed to a few classes, and so two neighbours to a small table. It
// tells at a glance that no unit or cut applies, as at most places none does.
const (
	classes = 32
	pairs   = classes * classes
)

func pair(a, b rune) uint { return uint(a)%classes*classes + uint(b)%classes }

// A unitIndex holds units by their first two letters, longest first.
type unitIndex [pairs][][]rune

// A cut is a break in context.
type cut struct {
	before, after  []rune
	atStart, atEnd bool
}

// NewDivider prepares the letters of rules that have been checked.
func NewDivider(l *Letters) *Divider {
	d := &Divider{letters: l, units: index(l.Units), names: index(slices.Concat(l.Units, l.Names))}
	for _, onset := range l.Onsets {
		d.onsets = append(d.onsets, []rune(onset))
	}
	for _, initial := range l.Initials {
		d.initials = append(d.initials, []rune(initial))
	}
	for _, r := range l.Vowels {
		if int(r) < len(d.vowels) {
			d.vowels[r] = true
		}
	}
	for _, text := range l.Cuts {
		before, after, _ := strings.Cut(text, "-")
		before, atStart := strings.CutPrefix(before, ".")
		after, atEnd := strings.CutSuffix(after, ".")
		d.addCut(&cut{[]rune(before), []rune(after), atStart, atEnd})
	}
	return d
}

// addCut files a cut that names no letter on one side under every class there.
func (d *Divider) addCut(c *cut) {
	for other := range rune(classes) {
		left, right := other, other
		if len(c.before) > 0 {
			left = c.before[len(c.before)-1]
		}
		if len(c.after) > 0 {
			right = c.after[0]
		}
		if list := &d.cuts[pair(left, right)]; !slices.Contains(*list, c) {
			*list = append(*list, c)
		}
	}
}

func index(units []string) *unitIndex {
	byPair := new(unitIndex)
	for _, text := range units {
		unit := []rune(text)
		list := &byPair[pair(unit[0], unit[1])]
		*list = append(*list, unit)
		slices.SortStableFunc(*list, func(a, b []rune) int { return len(b) - len(a) })
	}
	return byPair
}

func (l *Letters) isVowel(r rune) bool { return strings.ContainsRune(l.Vowels, r) }

// IsVowel reports whether r is a vowel.
func (d *Divider) IsVowel(r rune) bool {
	if uint(r) < uint(len(d.vowels)) {
		return d.vowels[r]
	}
	return d.letters.isVowel(r)
}

// HasVowel reports whether letters can make a syllable.
func (d *Divider) HasVowel(letters []rune) bool { return d.firstVowel(letters) >= 0 }

func (d *Divider) firstVowel(letters []rune) int {
	for i, r := range letters {
		if d.IsVowel(r) {
			return i
		}
	}
	return -1
}

// Clashes reports whether a boundary before letter at would go against the sound
// of a word: between a consonant and its vowel, or within a unit.
func (d *Divider) Clashes(word []rune, at int) bool {
	return !d.IsVowel(word[at-1]) && d.IsVowel(word[at]) || d.units.length(word[at-1:]) > 1
}

// CanBegin reports whether word starts with a vowel, one consonant or a listed cluster.
func (d *Divider) CanBegin(word []rune) bool {
	vowel := d.firstVowel(word)
	if vowel <= 0 {
		return vowel == 0
	}
	cluster := word[:vowel]
	return vowel == d.units.length(word) || isAmong(cluster, d.onsets) || isAmong(cluster, d.initials)
}

func isAmong(letters []rune, list [][]rune) bool {
	return slices.ContainsFunc(list, func(item []rune) bool { return slices.Equal(item, letters) })
}

// Divide calls found, in order, with the number of letters before each break of
// a word in small letters. No break leaves a lone letter: a vowel that is a
// syllable by itself stays with the syllable before it or, at the start, with
// the one after it.
func (d *Divider) Divide(word []rune, name bool, found func(at int)) {
	units := d.units
	if name {
		units = d.names
	}
	for start := 0; start < len(word); {
		end, last := d.nextCut(word, start), start
		pending := 0 // a break is held back until the syllable after it is known
		settle := func(next int) {
			if pending-last > 1 && next-pending > 1 {
				found(pending)
				last = pending
			}
			pending = next
		}
		d.syllables(word[:end], start, units, settle)
		settle(end)
		if end > 1 && end < len(word)-1 {
			found(end)
		}
		start = end
	}
}

// nextCut returns the place of the first cut after start that has a vowel on
// either side, or else the end of the word.
func (d *Divider) nextCut(word []rune, start int) int {
	for at := start + 1; at < len(word); at++ {
		for _, c := range d.cuts[pair(word[at-1], word[at])] {
			if c.matches(word, at) && d.HasVowel(word[start:at]) && d.HasVowel(word[at:]) {
				return at
			}
		}
	}
	return len(word)
}

func (c *cut) matches(word []rune, at int) bool {
	from := at - len(c.before)
	return from >= 0 && hasPrefix(word[at:], c.after) && hasPrefix(word[from:], c.before) &&
		(!c.atStart || from == 0) && (!c.atEnd || at+len(c.after) == len(word))
}

// syllables gives the start of every syllable of word[start:] but the first.
func (d *Divider) syllables(word []rune, start int, units *unitIndex, found func(at int)) {
	cluster := make([]int, 0, 8) // where each consonant since the last vowel starts
	afterVowel := false
	for i := start; i < len(word); i += units.length(word[i:]) {
		if !d.IsVowel(word[i]) {
			cluster = append(cluster, i)
			continue
		}
		if afterVowel {
			found(d.onset(word[:i], cluster))
		}
		cluster, afterVowel = cluster[:0], true
	}
}

// length measures the vowel or consonant with which word begins.
func (units *unitIndex) length(word []rune) int {
	if len(word) < 2 {
		return 1
	}
	// A doubled vowel that is a unit binds tighter than a diphthong: po-ee-sia.
	for _, unit := range units[pair(word[0], word[1])] {
		if !hasPrefix(word, unit) {
			continue
		}
		rest := word[len(unit)-1:]
		stealsHalf := rest[0] != word[0] && len(rest) > 1 && rest[0] == rest[1] && isAmong(rest[:2], units[pair(rest[0], rest[1])])
		if !stealsHalf {
			return len(unit)
		}
	}
	return 1
}

// onset returns where the next syllable starts in the cluster that ends word:
// at the longest listed onset that takes no more than the greater half of the
// consonants, or else at the last of them.
func (d *Divider) onset(word []rune, cluster []int) int {
	if len(cluster) == 0 {
		return len(word)
	}
	last := len(cluster) - 1
	for _, at := range cluster[len(cluster)/2 : last] {
		if isAmong(word[at:], d.onsets) {
			return at
		}
	}
	return cluster[last]
}

func hasPrefix(word, prefix []rune) bool {
	return len(word) >= len(prefix) && slices.Equal(word[:len(prefix)], prefix)
}
