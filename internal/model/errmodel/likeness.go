package errmodel

import (
	"slices"

	"github.com/agnivade/levenshtein"
)

// maxSharedEnd is how many last letters count for [SharedEnd]: about an ending.
const maxSharedEnd = 3

// Compare sets the signals that say how like the typed word another is as a
// whole: those from Shorter to Consonants. The costs of edits cannot, since
// each is priced as if it were the only one. The typed word is not empty.
func (m *Model) Compare(typed, word []rune, signals *Signals) {
	shortest := min(len(typed), len(word))
	start, end := 0, 0
	for start < shortest && typed[start] == word[start] {
		start++
	}
	for end < min(shortest, maxSharedEnd) && typed[len(typed)-1-end] == word[len(word)-1-end] {
		end++
	}
	signals[Shorter] = OneIf(len(word) < len(typed))
	signals[Longer] = OneIf(len(word) > len(typed))
	signals[SharedStart] = float64(start) / float64(len(typed))
	signals[SharedEnd] = float64(end)
	signals[Untyped] = float64(untyped(typed, word))
	signals[Distance] = float64(levenshtein.ComputeDistance(string(typed), string(word)))
	signals[Consonants] = OneIf(slices.Equal(m.consonants(make([]rune, 0, 32), typed), m.consonants(make([]rune, 0, 32), word)))
}

// untyped counts the letters of a word that are left when each typed letter has
// struck out one like it.
func untyped(typed, word []rune) int {
	left := append(make([]rune, 0, 32), word...)
	for _, r := range typed {
		if i := slices.Index(left, r); i >= 0 {
			left = slices.Delete(left, i, i+1)
		}
	}
	return len(left)
}

// consonants appends those of a word, a double one once.
func (m *Model) consonants(to, word []rune) []rune {
	for i, r := range word {
		if !m.letter(r).vowel && (i == 0 || word[i-1] != r) {
			to = append(to, r)
		}
	}
	return to
}
