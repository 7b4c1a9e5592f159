package speller

import (
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"veatu/internal/pack"
)

// Buffers for one word, which callers keep on the stack.
type (
	runeBuffer   [pack.MaxWord]rune
	choiceBuffer [pack.MaxWord]pack.Choice
)

// firstMark is the first code point that composition can affect.
const firstMark = 0x300

// normalise returns the characters of word, composed and without those that
// take no room. It fails on a word that no pack can hold.
func normalise(word string, buffer *runeBuffer) ([]rune, bool) {
	n, plain := 0, true
	for _, r := range word {
		if r >= 0x80 {
			if r = plainForm(r); r < 0 {
				continue
			}
			plain = plain && r < firstMark
		}
		if n == len(buffer) || r == utf8.RuneError {
			return nil, false
		}
		buffer[n] = r
		n++
	}
	if !plain {
		return compose(buffer[:n])
	}
	return buffer[:n], n > 0
}

// plainForm maps a typographic variant to the character that lexicons use, or
// to -1 if it is not part of the spelling.
func plainForm(r rune) rune {
	switch r {
	case '\u00ad', '\u200b', '\u2060', '\ufeff': // soft hyphen, and spaces of no width
		return -1
	case '\u00a0', '\u202f': // no-break spaces
		return ' '
	case '\u2010', '\u2011': // hyphens
		return '-'
	}
	return r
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

// A casing is the pattern of capitals in a word.
type casing uint8

const (
	asWritten   casing = iota // raamat, iPhone
	capitalised               // Raamat, USAs
	capitals                  // RAAMAT
)

func casingOf(word []rune) casing {
	if unicode.IsLower(word[0]) {
		return asWritten
	}
	upper := 0
	for _, r := range word {
		if unicode.IsLower(r) {
			upper = 0
			break
		}
		if unicode.IsUpper(r) {
			upper++
		}
	}
	switch {
	case upper > 1:
		return capitals
	case unicode.IsUpper(word[0]):
		return capitalised
	}
	return asWritten
}

// apply gives a word from the lexicon this pattern of capitals.
func (c casing) apply(word string) string {
	switch first, size := utf8.DecodeRuneInString(word); {
	case c == capitals:
		return strings.ToUpper(word)
	case c == capitalised && size > 0:
		return string(unicode.ToTitle(first)) + word[size:]
	}
	return word
}

// spell lists the letters of m that each character of word may stand for. A
// first capital may stand for a small letter, and so may every capital of a
// word that has no small ones; a small letter never stands for a capital.
func spell(m *pack.Machine, word []rune, buffer *choiceBuffer) []pack.Choice {
	c := casingOf(word)
	choices := buffer[:len(word)]
	for i, r := range word {
		other := r
		switch {
		case r == '’' || r == 'ʼ':
			other = '\''
		case r == '\'':
			other = '’'
		case c == capitals || c == capitalised && i == 0:
			r = unicode.ToLower(r) // the likelier of the two is tried first
		}
		choices[i] = pack.Choice{m.Symbol(r)}
		if other != r {
			choices[i][1] = m.Symbol(other)
		}
	}
	return choices
}
