package lsp

import (
	"slices"
	"strings"
	"unicode/utf8"
)

// An encoding says in which units the client counts along a line.
type encoding string

const (
	utf8Units  encoding = "utf-8"
	utf16Units encoding = "utf-16"
	utf32Units encoding = "utf-32"
)

// width returns the number of units in s, which is valid UTF-8.
func (e encoding) width(s string) int {
	units := len(s)
	if e == utf8Units {
		return units
	}
	for i := range len(s) {
		switch c := s[i]; {
		case c < utf8.RuneSelf:
		case !utf8.RuneStart(c):
			units--
		case c >= 0xF0 && e == utf16Units: // a surrogate pair
			units++
		}
	}
	return units
}

// A buffer is a text with an index of its lines, which end at LF, CRLF or CR.
type buffer struct {
	text     string
	starts   []int // of each line, ascending; the first is 0
	encoding encoding
}

func newBuffer(text string, e encoding) *buffer {
	return &buffer{text, append([]int{0}, lineStarts(text, 0, len(text))...), e}
}

// lineStarts returns where lines start after the line ends in text[from:to].
func lineStarts(text string, from, to int) (starts []int) {
	for i := from; i < to; i++ {
		if text[i] == '\n' || text[i] == '\r' && !strings.HasPrefix(text[i+1:], "\n") {
			starts = append(starts, i+1)
		}
	}
	return starts
}

// An edit replaces the bytes from start to end.
type edit struct {
	start, end int
	text       string
}

func (b *buffer) apply(e edit) {
	b.text = b.text[:e.start] + e.text + b.text[e.end:]
	// The byte before the edit may gain or lose the LF that follows it.
	from := max(e.start-1, 0)
	first, last := b.lineOf(from)+1, b.lineOf(e.end)+1
	for i := last; i < len(b.starts); i++ {
		b.starts[i] += len(e.text) - (e.end - e.start)
	}
	b.starts = slices.Replace(b.starts, first, last, lineStarts(b.text, from, e.start+len(e.text))...)
}

func (b *buffer) lineOf(offset int) int {
	next, _ := slices.BinarySearch(b.starts, offset+1)
	return next - 1
}

// line returns a line without its end.
func (b *buffer) line(n int) string {
	if n+1 == len(b.starts) {
		return b.text[b.starts[n]:]
	}
	return strings.TrimRight(b.text[b.starts[n]:b.starts[n+1]], "\r\n")
}

// offset returns the byte offset of a position. One that lies outside the text
// or its line, or inside a character, moves back to the nearest that does not.
func (b *buffer) offset(p position) int {
	if p.Line < 0 {
		return 0
	}
	if p.Line >= len(b.starts) {
		return len(b.text)
	}
	line, left := b.line(p.Line), p.Character
	for i, r := range line {
		left -= b.encoding.width(string(r))
		if left < 0 {
			return b.starts[p.Line] + i
		}
	}
	return b.starts[p.Line] + len(line)
}

// offsets returns the ends of a span, the lesser first.
func (b *buffer) offsets(s span) (start, end int) {
	start, end = b.offset(s.Start), b.offset(s.End)
	return min(start, end), max(start, end)
}

// span returns the span of the bytes from start to end.
func (b *buffer) span(start, end int) span { return b.cursor().span(start, end) }

// A cursor turns offsets into positions. While they ascend, it passes over no
// byte twice, however long the lines.
type cursor struct {
	buffer *buffer
	offset int
	at     position
}

func (b *buffer) cursor() *cursor { return &cursor{buffer: b} }

func (c *cursor) span(start, end int) span { return span{c.position(start), c.position(end)} }

func (c *cursor) position(offset int) position {
	b := c.buffer
	if offset < c.offset {
		c.offset, c.at = 0, position{}
	}
	for c.at.Line+1 < len(b.starts) && b.starts[c.at.Line+1] <= offset {
		c.offset, c.at = b.starts[c.at.Line+1], position{Line: c.at.Line + 1}
	}
	c.at.Character += b.encoding.width(b.text[c.offset:offset])
	c.offset = offset
	return c.at
}
