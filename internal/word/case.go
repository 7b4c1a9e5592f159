package word

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// A Case is what a writer does to the capitals of a word from the lexicon.
type Case uint8

// The cases.
const (
	AsListed    Case = iota // raamat, iPhone
	Capitalised             // Raamat, USAs
	Capitals                // RAAMAT
)

// CaseOf returns the case that a word has. It does not allocate.
func CaseOf(letters []rune) Case {
	if len(letters) == 0 || unicode.IsLower(letters[0]) {
		return AsListed
	}
	switch capitals, small := count(letters); {
	case capitals > 1 && small == 0:
		return Capitals
	case unicode.IsUpper(letters[0]):
		return Capitalised
	}
	return AsListed
}

// MeantCase returns the case that the writer of a misspelt word aimed at. It is
// [CaseOf] but for two slips: a sign before the first letter, and one small
// letter among many capitals, as in RAAMAt. An ending after a hyphen or an
// apostrophe, as in NATO-s, is no slip.
func MeantCase(typed string) Case {
	letters := []rune(strings.TrimLeftFunc(typed, hasNoCase))
	capitals, small := count(letters)
	parted := strings.Contains(typed, "-") || strings.ContainsAny(typed, Apostrophes)
	if capitals > 3 && small == 1 && !parted {
		return Capitals
	}
	return CaseOf(letters)
}

func hasNoCase(r rune) bool { return !unicode.IsUpper(r) && !unicode.IsLower(r) }

func count(letters []rune) (capitals, small int) {
	for _, r := range letters {
		switch {
		case unicode.IsLower(r):
			small++
		case unicode.IsUpper(r):
			capitals++
		}
	}
	return capitals, small
}

// Raises reports whether c makes a capital of the letter at position i.
func (c Case) Raises(i int) bool { return c == Capitals || c == Capitalised && i == 0 }

// Apply writes a listed word in this case. It never takes a capital away.
func (c Case) Apply(listed string) string { return Casing{}.Apply(c, listed) }

// Offer is like [Case.Apply] for a suggestion: it leaves alone the small first
// letter of a word such as iPhone.
func (c Case) Offer(listed string) string { return Casing{}.Offer(c, listed) }

// Recase gives a replacement the case of the typed word. A word whose only
// letter is a capital, such as A4, counts as written in capitals.
func Recase(replacement, typed string) string {
	letters := []rune(typed)
	if capitals, small := count(letters); capitals > 0 && small == 0 {
		return Capitals.Apply(replacement)
	}
	return CaseOf(letters).Apply(replacement)
}

// Fits reports whether typed is the listed word in some case, with any
// apostrophes.
func Fits(typed, listed string) bool {
	typed, listed = Straighten(typed), Straighten(listed)
	return typed == listed || typed == Capitalised.Apply(listed) || typed == Capitals.Apply(listed)
}

// Fold returns the key under which all the ways to write a word are found.
func Fold(s string) string { return strings.ToLower(Straighten(s)) }

// StartsCapital reports whether the first character of s is a capital.
func StartsCapital(s string) bool {
	first, _ := utf8.DecodeRuneInString(s)
	return unicode.IsUpper(first)
}
