package ispell

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"veatu/internal/document/charset"
)

// A byte that stands for no character is read as the private character at
// badBytes plus its value, and is written back as it came. So a client finds its
// word in the answer, and each such byte counts as one in offsets.
const badBytes = 0x10FF00

func isBadByte(r rune) bool { return r >= badBytes+utf8.RuneSelf }

// A codec converts between the client's bytes and text. The zero value is UTF-8.
type codec struct {
	characters []rune // of each byte, in a code page
	bytes      map[rune]byte
}

// newCodec returns the codec of a code page, or of UTF-8 if none is named.
func newCodec(page string) (c codec) {
	if page == "" {
		return c
	}
	c = codec{make([]rune, 256), map[rune]byte{}}
	for b := range c.characters {
		r := rune(b)
		if b >= utf8.RuneSelf {
			r += badBytes

			if text, _, err := charset.Decode("", []byte{byte(b)}, charset.Options{Encoding: page}); err == nil {
				r, _ = utf8.DecodeLastRuneInString(text)
			}
		}
		c.characters[b], c.bytes[r] = r, byte(b)
	}
	return c
}

// decode reads a line. One that is valid UTF-8 is taken as that in any case.
func (c codec) decode(line []byte) string {
	if utf8.Valid(line) {
		return string(line)
	}
	var b strings.Builder
	for len(line) > 0 {
		r, size := utf8.DecodeRune(line)
		if c.characters != nil {
			r, size = c.characters[line[0]], 1
		} else if r == utf8.RuneError && size == 1 {
			r = badBytes + rune(line[0])
		}
		b.WriteRune(r)
		line = line[size:]
	}
	return b.String()
}

// encode leaves in UTF-8 what a code page lacks, since only so can it have come.
func (c codec) encode(text string) (data []byte) {
	for _, r := range text {
		if b, ok := c.bytes[r]; ok {
			data = append(data, b)
		} else if isBadByte(r) {
			data = append(data, byte(r-badBytes))
		} else {
			data = utf8.AppendRune(data, r)
		}
	}
	return data
}

// holds reports whether the client's encoding has all the characters of a text.
func (c codec) holds(text string) bool {
	return c.bytes == nil || len(c.encode(text)) == utf8.RuneCountInString(text)
}

// aroundBadBytes returns the extent of the word at line[start:end] together with
// the bad bytes that touch it and the letters beyond those, and whether any do.
func aroundBadBytes(line string, start, end int) (from, to int, found bool) {
	before, _ := utf8.DecodeLastRuneInString(line[:start])
	after, _ := utf8.DecodeRuneInString(line[end:])
	if !isBadByte(before) && !isBadByte(after) {
		return start, end, false
	}
	within := func(r rune) bool { return isBadByte(r) || unicode.IsLetter(r) }
	return len(strings.TrimRightFunc(line[:start], within)), len(line) - len(strings.TrimLeftFunc(line[end:], within)), true
}
