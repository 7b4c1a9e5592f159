package wordlist

import (
	_ "embed"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"veatu/internal/hyphenation/syllable"
	"veatu/internal/pack"
)

// defaultVowels, which are those of the Latin script, serve a language that has
// no syllable rules.
//
//go:embed vowels.txt
var defaultVowels string

// A vowelSet holds the vowels of a language, in small letters.
type vowelSet string

// vowelsOf returns the vowels that the syllable rules of a pack name.
func vowelsOf(p *pack.Pack) vowelSet {
	rules, err := syllable.Open(p.Section(pack.Hyphenation))
	if err != nil {
		return vowelSet(strings.TrimSpace(defaultVowels)) // the hyphenator reports damaged rules
	}
	return vowelSet(rules.Syllables.Vowels)
}

// has reports whether r is a vowel, or a vowel with diacritics.
func (v vowelSet) has(r rune) bool {
	if strings.ContainsRune(string(v), r) {
		return true
	}
	parts := norm.NFD.PropertiesString(string(r)).Decomposition()
	base, _ := utf8.DecodeRune(parts)
	return parts != nil && strings.ContainsRune(string(v), base)
}
