package web

import (
	"unicode/utf16"

	"veatu/internal/document"
)

// A unitCounter turns byte offsets into UTF-16 offsets, which JavaScript uses.
// Offsets that come in order take one pass over the text in all.
type unitCounter struct {
	text         string
	bytes, units int // two measures of one prefix of text
}

func (c *unitCounter) before(offset int) int {
	if offset < c.bytes {
		c.bytes, c.units = 0, 0
	}
	c.units += document.Units(c.text[c.bytes:offset])
	c.bytes = offset
	return c.units
}

// byteOffset is the inverse of before, and fails outside the text. The middle
// of a surrogate pair counts as its end.
func byteOffset(text string, units int) (int, bool) {
	if units < 0 {
		return 0, false
	}
	for i, r := range text {
		if units <= 0 {
			return i, true
		}
		units -= utf16.RuneLen(r)
	}
	return len(text), units <= 0
}
