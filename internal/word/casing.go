package word

import (
	_ "embed"
	"strings"
	"unicode"
	"unicode/utf8"
)

//go:embed casing.txt
var casings string

// A Casing says which capital goes with which small letter in a language. The
// zero Casing is Unicode's default.
type Casing []struct{ small, capital rune }

// CasingOf returns the casing of the language that a tag names.
func CasingOf(tag string) (c Casing) {
	language := Language(tag)
	for line := range strings.Lines(casings) {
		name, pairs, _ := strings.Cut(line, " ")
		if name != language || name == "#" {
			continue
		}
		for pair := range strings.FieldsSeq(pairs) {
			letters := []rune(pair)
			c = append(c, Casing{{letters[0], letters[1]}}...)
		}
	}
	return c
}

// Lower returns the small letter for r.
func (c Casing) Lower(r rune) rune {
	for _, pair := range c {
		if pair.capital == r {
			return pair.small
		}
	}
	return unicode.ToLower(r)
}

// Upper returns the capital for r.
func (c Casing) Upper(r rune) rune {
	for _, pair := range c {
		if pair.small == r {
			return pair.capital
		}
	}
	return unicode.ToUpper(r)
}

// LowerLast is like [Casing.Lower] for the last letter of a word, where Unicode
// has a sigma of its own.
func (c Casing) LowerLast(r rune) rune {
	if r == 'Σ' {
		return 'ς'
	}
	return c.Lower(r)
}

// Apply is like [Case.Apply] in this casing.
func (c Casing) Apply(to Case, listed string) string {
	first, size := utf8.DecodeRuneInString(listed)
	switch {
	case to == Capitals:
		return strings.Map(c.Upper, listed)
	case to == Capitalised && size > 0:
		if capital := c.Upper(first); capital != unicode.ToUpper(first) {
			return string(capital) + listed[size:]
		}
		return string(unicode.ToTitle(first)) + listed[size:]
	}
	return listed
}

// Offer is like [Case.Offer] in this casing.
func (c Casing) Offer(to Case, listed string) string {
	_, size := utf8.DecodeRuneInString(listed)
	head, _, _ := strings.Cut(listed[size:], "-")
	if to == Capitalised && strings.ContainsFunc(head, unicode.IsUpper) {
		return listed
	}
	return c.Apply(to, listed)
}

// Unraise takes the capitals of a word's case away: Raamat and RAAMAT become raamat.
func (c Casing) Unraise(typed string) string {
	letters := []rune(typed)
	typedCase := CaseOf(letters)
	for i, r := range letters {
		if typedCase.Raises(i) {
			letters[i] = c.Lower(r)
		}
	}
	return string(letters)
}
