package document

import (
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// Spell returns what to write in place of the word at src[start:end] so that it
// reads as replacement, in the normal form of the word that is there. It fails
// if that could end a string, open markup or break a layout.
func (f *Format) Spell(src string, start, end int, replacement string) (string, bool) {
	old := src[start:end]
	if !norm.NFC.IsNormalString(old) {
		replacement = norm.NFD.String(replacement)
	}
	// Where sentences are read, a comma after a word is as harmless as one more letter.
	if stem, ok := strings.CutSuffix(replacement, ","); ok && !f.IsCode() && !f.Translation {
		spelt, ok := f.Spell(src, start, end, stem+"x")
		return strings.TrimSuffix(spelt, "x") + ",", ok
	}
	if f.spell != nil {
		return f.spell(src, start, end, replacement)
	}
	risky := func(r rune) bool {
		if r == '\'' && f == Markdown {
			return false
		}
		return r <= unicode.MaxASCII && !isAlnum(byte(r)) && r != ' ' && r != '-' && !strings.ContainsRune(old, r)
	}
	return replacement, f.IsPlain() || !strings.ContainsFunc(replacement, risky)
}
