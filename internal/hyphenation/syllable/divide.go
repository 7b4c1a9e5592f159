package syllable

import (
	"slices"
	"strings"
)

// A Divider finds the breaks between syllables. It is immutable.
type Divider struct {
	letters      *Letters
	units, names map[rune][][]rune // by first letter, longest first
	onsets       [][]rune
	cuts         []cut
}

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
	for _, text := range l.Cuts {
		before, after, _ := strings.Cut(text, "-")
		before, atStart := strings.CutPrefix(before, ".")
		after, atEnd := strings.CutSuffix(after, ".")
		d.cuts = append(d.cuts, cut{[]rune(before), []rune(after), atStart, atEnd})
	}
	return d
}

func index(units []string) map[rune][][]rune {
	byLetter := make(map[rune][][]rune)
	for _, text := range units {
		unit := []rune(text)
		byLetter[unit[0]] = append(byLetter[unit[0]], unit)
	}
	for _, list := range byLetter {
		slices.SortStableFunc(list, func(a, b []rune) int { return len(b) - len(a) })
	}
	return byLetter
}

func (l *Letters) isVowel(r rune) bool { return strings.ContainsRune(l.Vowels, r) }

// IsVowel reports whether r is a vowel.
func (d *Divider) IsVowel(r rune) bool { return d.letters.isVowel(r) }

// HasVowel reports whether letters can make a syllable.
func (d *Divider) HasVowel(letters []rune) bool { return slices.ContainsFunc(letters, d.IsVowel) }

// Clashes reports whether a boundary before letter at would go against the sound
// of a word: between a consonant and its vowel, or within a unit.
func (d *Divider) Clashes(word []rune, at int) bool {
	return !d.IsVowel(word[at-1]) && d.IsVowel(word[at]) || d.unitLength(word[at-1:], d.units) > 1
}

// CanBegin reports whether word starts with a vowel, one consonant or a listed cluster.
func (d *Divider) CanBegin(word []rune) bool {
	vowel := slices.IndexFunc(word, d.IsVowel)
	if vowel <= 0 {
		return vowel == 0
	}
	cluster := word[:vowel]
	return vowel == d.unitLength(word, d.units) || d.isOnset(cluster) || slices.Contains(d.letters.Initials, string(cluster))
}

func (d *Divider) isOnset(cluster []rune) bool {
	return slices.ContainsFunc(d.onsets, func(onset []rune) bool { return slices.Equal(onset, cluster) })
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
		for i := range d.cuts {
			if d.cuts[i].matches(word, at) && d.HasVowel(word[start:at]) && d.HasVowel(word[at:]) {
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
func (d *Divider) syllables(word []rune, start int, units map[rune][][]rune, found func(at int)) {
	cluster := make([]int, 0, 8) // where each consonant since the last vowel starts
	afterVowel := false
	for i := start; i < len(word); i += d.unitLength(word[i:], units) {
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

// unitLength measures the vowel or consonant with which word begins. A doubled
// vowel that is a unit binds tighter than a diphthong: po-ee-sia.
func (d *Divider) unitLength(word []rune, units map[rune][][]rune) int {
	for _, unit := range units[word[0]] {
		if !hasPrefix(word, unit) {
			continue
		}
		rest := word[len(unit)-1:]
		stealsHalf := rest[0] != word[0] && len(rest) > 1 && rest[0] == rest[1] &&
			slices.ContainsFunc(units[rest[0]], func(u []rune) bool { return slices.Equal(u, rest[:2]) })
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
		if d.isOnset(word[at:]) {
			return at
		}
	}
	return cluster[last]
}

func hasPrefix(word, prefix []rune) bool {
	return len(word) >= len(prefix) && slices.Equal(word[:len(prefix)], prefix)
}
