package word

import (
	"strings"
	"sync"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

const (
	softHyphen = '\u00ad'
	firstMark  = 0x300 // the first code point that composition can affect
)

// IsInvisible reports whether r takes no room, and so may stand in a word
// without changing it: a soft hyphen, a space of no width or a joiner.
func IsInvisible(r rune) bool {
	switch r {
	case softHyphen, '\u200b', '\u2060', '\ufeff':
		return true
	}
	return isJoiner(r)
}

// isJoiner reports whether r is the zero-width joiner or non-joiner.
func isJoiner(r rune) bool { return r == '\u200c' || r == '\u200d' }

// IsSpelling reports whether r is a joiner that belongs to a word's spelling, as
// one does after a letter of the scripts from Arabic to those of India and Bali.
func IsSpelling(before, r rune) bool { return isJoiner(r) && 0x600 <= before && before < 0x1C80 }

// IsHyphen reports whether r is a visible hyphen of any kind.
func IsHyphen(r rune) bool { return r == '-' || r == '\u2010' || r == '\u2011' }

// ligatures holds the letters of the Latin ligatures, from firstLigature on.
// These are a typesetter's choice, unlike æ or ĳ, which belong to a spelling.
var ligatures = [...]string{"ff", "fi", "fl", "ffi", "ffl", "st", "st"}

const firstLigature = 'ﬀ'

// IsLigature reports whether r stands for several letters, as ﬁ does.
func IsLigature(r rune) bool { return firstLigature <= r && r < firstLigature+rune(len(ligatures)) }

// Normalise returns text in the form in which words are stored and compared:
// composed, with plain hyphens, and without ligatures or invisible characters,
// but see [IsSpelling]. Capitals, apostrophes and spaces stay as they were typed.
func Normalise(text string) string {
	if isPlainLatin(text) {
		return text
	}
	if !strings.ContainsFunc(text, isVariant) {
		return norm.NFC.String(text)
	}
	plain := make([]rune, 0, len(text))
	for _, r := range text {
		if len(plain) > 0 && IsSpelling(plain[len(plain)-1], r) {
			plain = append(plain, r)
		} else {
			plain = appendPlain(plain, r)
		}
	}
	return norm.NFC.String(string(plain))
}

// isPlainLatin reports whether each character of text is ASCII, or a letter or sign
// from U+00C0 to U+027F. None of those composes or has a variant.
func isPlainLatin(text string) bool {
	const beforeLatin, beyondLatin = 0xC2, 0xCA // as the first bytes of characters
	for i := range len(text) {
		if text[i] == beforeLatin || text[i] >= beyondLatin {
			return false
		}
	}
	return true
}

// isVariant reports whether appendPlain changes r.
func isVariant(r rune) bool {
	return r == softHyphen || r >= firstMark && (IsInvisible(r) || IsHyphen(r) || IsLigature(r))
}

// IsSettled reports whether [Letters] leaves a word alone that has only
// characters such as r. It is true of the Latin script, and errs towards false.
func IsSettled(r rune) bool { return r < firstMark && r != softHyphen && r != '\u00a0' }

// appendPlain appends the letters that r stands for, which are at most three.
func appendPlain(letters []rune, r rune) []rune {
	switch {
	case IsInvisible(r):
		return letters
	case IsHyphen(r):
		return append(letters, '-')
	case IsLigature(r):
		for _, letter := range ligatures[r-firstLigature] {
			letters = append(letters, letter)
		}
		return letters
	}
	return append(letters, r)
}

// Letters writes into buffer the characters that a lexicon would have for a
// typed word. It fails on a word that is empty, is not valid UTF-8 or does not
// fit. It does not allocate for a word that fits.
//
// It differs from [Normalise] in two ways. A no-break space becomes a plain
// one, and the joiners stay in every script.
func Letters(typed string, buffer []rune) (letters []rune, ok bool) {
	letters = buffer[:0:len(buffer)]
	composed := true
	for _, r := range typed {
		switch {
		case r < utf8.RuneSelf:
			letters = append(letters, r)
		case r == utf8.RuneError:
			return nil, false
		case r == '\u00a0', r == '\u202f':
			letters = append(letters, ' ')
		case isVariant(r) && !isJoiner(r):
			letters = appendPlain(letters, r)
		default:
			letters = append(letters, r)
			composed = composed && r < firstMark
		}
		if len(letters) > len(buffer) {
			return nil, false
		}
	}
	if !composed {
		return compose(letters)
	}
	return letters, len(letters) > 0
}

// A composer is pooled because package norm makes its arguments escape.
type composer struct {
	iter norm.Iter
	text []byte
}

var composers = sync.Pool{New: func() any { return new(composer) }}

// compose rewrites runes in normalisation form C, within their capacity.
func compose(runes []rune) ([]rune, bool) {
	c := composers.Get().(*composer)
	defer composers.Put(c)
	c.text = c.text[:0]
	for _, r := range runes {
		c.text = utf8.AppendRune(c.text, r)
	}
	runes = runes[:0]
	for c.iter.Init(norm.NFC, c.text); !c.iter.Done(); {
		for segment := c.iter.Next(); len(segment) > 0; {
			if len(runes) == cap(runes) {
				return nil, false
			}
			r, size := utf8.DecodeRune(segment)
			runes, segment = append(runes, r), segment[size:]
		}
	}
	return runes, true
}
