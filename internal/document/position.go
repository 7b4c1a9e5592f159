package document

import (
	"strings"
	"unicode/utf8"

	"veatu/internal/document/charset"
)

// A Position is a place in a text. Both numbers start at 1, and the column
// counts characters.
type Position struct{ Line, Column int }

// A Locator turns ascending offsets into positions, in time proportional to
// the text that it passes.
type Locator struct {
	scanner  scanner
	offset   int
	position Position
	start    int // of the current line
}

// NewLocator returns a Locator for a text that begins at the given position.
func NewLocator(text string, first Position) *Locator {
	return &Locator{scanner: newScanner(text, Options{}, nil), position: first}
}

// Locate returns the position of an offset that is no less than the last one.
func (l *Locator) Locate(offset int) Position {
	passed := l.scanner.src[l.offset:offset]
	if l.scanner.at(offset) == '\n' {
		passed = strings.TrimSuffix(passed, "\r") // the line has not ended yet
	}
	if n := LineStart(passed, len(passed)); n > 0 {
		l.position = Position{l.position.Line + charset.CountLines(passed), 1}
		l.offset += n
		l.start = l.offset
	}
	l.position.Column += utf8.RuneCountInString(l.scanner.src[l.offset:offset])
	l.offset = offset
	return l.position
}

// Line returns the extent of the line of the last offset, without its end.
func (l *Locator) Line() (start, end int) {
	end, _ = l.scanner.line(l.offset)
	return l.start, end
}

// LineStart returns the start of the line that holds an offset.
func LineStart(text string, offset int) int {
	return strings.LastIndexAny(text[:offset], "\r\n") + 1
}

// LineEnd returns the end of the line that holds an offset, and the start of
// the next line.
func LineEnd(text string, offset int) (end, next int) {
	i := strings.IndexAny(text[offset:], "\r\n")
	end = offset + i
	switch {
	case i < 0:
		return len(text), len(text)
	case strings.HasPrefix(text[end:], "\r\n"):
		return end, end + 2
	}
	return end, end + 1
}
