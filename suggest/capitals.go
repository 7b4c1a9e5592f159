package suggest

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// A shape is the use of capitals that the writer of a word seems to have meant.
type shape uint8

const (
	lowerCase shape = iota // raamat, raamaT
	titleCase              // Raamat, RAamat, TaRTu
	upperCase              // RAAMAT, RAAMAt
)

func shapeOf(word string) shape {
	var upper, lower int
	first := false
	for _, r := range word {
		switch {
		case unicode.IsUpper(r):
			first = first || upper+lower == 0
			upper++
		case unicode.IsLower(r):
			lower++
		}
	}
	switch {
	case upper > 1 && lower == 0, upper > 3 && lower == 1 && !strings.ContainsAny(word, "-'’"):
		return upperCase
	case first:
		return titleCase
	}
	return lowerCase
}

// apply gives a word the shape. It never takes a capital away, and leaves
// alone the small first letter of a word such as iPhone.
func (s shape) apply(word string) string {
	first, size := utf8.DecodeRuneInString(word)
	head, _, _ := strings.Cut(word[size:], "-")
	switch {
	case s == upperCase:
		return strings.ToUpper(word)
	case s == titleCase && !strings.ContainsFunc(head, unicode.IsUpper):
		return string(unicode.ToTitle(first)) + word[size:]
	}
	return word
}
