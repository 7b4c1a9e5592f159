package hunspell

import (
	"bytes"
	"unicode"
	"unicode/utf8"
)

// A shape is the way in which a word uses capitals.
type shape uint8

const (
	lowerCase shape = iota
	titleCase
	allCapitals
	mixedCase
)

func shapeOf(word []byte) shape {
	var capitals, small int
	var startsCapital bool
	for i := 0; i < len(word); {
		r, size := utf8.DecodeRune(word[i:])
		switch {
		case 'a' <= r && r <= 'z':
			small++
		case unicode.ToLower(r) != r:
			capitals++
			startsCapital = startsCapital || i == 0
		case unicode.ToUpper(r) != r:
			small++
		}
		i += size
	}
	switch {
	case capitals == 0:
		return lowerCase
	case capitals == 1 && startsCapital:
		return titleCase
	case small == 0:
		return allCapitals
	}
	return mixedCase
}

func (s *settings) appendLower(dst, word []byte) []byte {
	for len(word) > 0 {
		r, size := utf8.DecodeRune(word)
		if r == 'I' && s.on(dotlessI) {
			r = 'ı'
		}
		dst, word = utf8.AppendRune(dst, unicode.ToLower(r)), word[size:]
	}
	return dst
}

// appendTitle appends word with a capital first and small letters after it.
func (s *settings) appendTitle(dst, word []byte) []byte {
	if len(word) == 0 {
		return dst
	}
	r, size := utf8.DecodeRune(word)
	if r == 'i' && s.on(dotlessI) {
		r = 'İ'
	}
	return s.appendLower(utf8.AppendRune(dst, unicode.ToUpper(r)), word[size:])
}

func appendReversed(dst, word []byte) []byte {
	for len(word) > 0 {
		_, size := utf8.DecodeLastRune(word)
		dst, word = append(dst, word[len(word)-size:]...), word[:len(word)-size]
	}
	return dst
}

// appendWithout appends the characters of word that are not among ignored.
func appendWithout(dst, word, ignored []byte) []byte {
	for len(word) > 0 {
		_, size := utf8.DecodeRune(word)
		if !bytes.Contains(ignored, word[:size]) {
			dst = append(dst, word[:size]...)
		}
		word = word[size:]
	}
	return dst
}

// join writes pieces one after another over buf.
func join(buf []byte, pieces ...[]byte) []byte {
	buf = buf[:0]
	for _, piece := range pieces {
		buf = append(buf, piece...)
	}
	return buf
}

// isNumber reports whether word is digits, with single ".", "," or "-" between them.
func isNumber(word []byte) bool {
	afterDigit := false
	for _, b := range word {
		digit := isDigit(b)
		if !digit && (!afterDigit || b != '.' && b != ',' && b != '-') {
			return false
		}
		afterDigit = digit
	}
	return afterDigit
}
