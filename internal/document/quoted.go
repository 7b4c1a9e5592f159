package document

import (
	"strconv"
	"unicode/utf8"
)

// A quoted is a text that its file spells with escapes, as JSON spells a
// message or the Markdown of a notebook. It is gathered piece by piece, and
// then scanned as a document of its own, whose spans are led back to the file.
//
// The pieces are Prose and Escape spans that follow one another with no gap.
type quoted struct {
	outer  *scanner
	pieces []Span
	buffer []byte

	inner scanner
	relay func(Span) bool // q.lead, which is allocated once
	// The inner scan has come to this piece, which starts at offset in the text.
	piece, offset int
}

// verbatim adds a stretch of the file that stands for itself.
func (q *quoted) verbatim(start, end int) {
	if start < end {
		q.add(Span{Kind: Prose, Start: start, End: end, Text: q.outer.src[start:end]})
	}
}

// escaped adds a stretch of the file that stands for text.
func (q *quoted) escaped(start, end int, text string) {
	q.add(Span{Kind: Escape, Start: start, End: end, Text: text})
}

// maxPieces bounds the memory for a text of nothing but escapes. A message or a
// cell of a thousand pages has fewer.
const maxPieces = 1 << 18

// add appends a piece. Whatever lies between it and the last stands for nothing.
func (q *quoted) add(piece Span) {
	if len(q.pieces) >= maxPieces {
		return
	}
	if n := len(q.pieces); n > 0 && q.pieces[n-1].End < piece.Start {
		q.pieces = append(q.pieces, Span{Kind: Escape, Start: q.pieces[n-1].End, End: piece.Start})
	}
	q.pieces = append(q.pieces, piece)
}

// backslashed adds a stretch of the file that has backslash escapes.
func (q *quoted) backslashed(start, end int, escapes escapeSet) {
	s := q.outer
	for i := s.index(start, end, `\`); i+1 < end; i = s.index(start, end, `\`) {
		q.verbatim(start, i)
		next, text := s.unescape(i, end, escapes)
		q.escaped(i, next, text)
		start = next
	}
	q.verbatim(start, end)
}

// scan reads the text that has been gathered, and then forgets it.
func (q *quoted) scan(read func(*scanner)) {
	if len(q.pieces) == 0 {
		return
	}
	if q.relay == nil {
		q.relay = q.lead
	}
	q.piece, q.offset = 0, 0
	q.inner = newScanner(q.text(), q.outer.Options, q.relay)
	read(&q.inner)
	if n := len(q.pieces); n >= maxPieces {
		q.outer.fault(q.pieces[n-1].End, "the text has too many escapes; the rest of it is not checked")
	}
	q.pieces = q.pieces[:0]
}

func (q *quoted) text() string {
	if len(q.pieces) == 1 {
		return q.pieces[0].Text
	}
	q.buffer = q.buffer[:0]
	for i := range q.pieces {
		q.buffer = append(q.buffer, q.pieces[i].Text...)
	}
	return string(q.buffer)
}

// lead yields a span of the text as spans of the file.
func (q *quoted) lead(span Span) bool {
	s := q.outer
	switch span.Kind {
	case Resume: // a scan of the file cannot begin within a string
	case Prose:
		label := s.label
		s.label = label || span.Label
		q.leadProse(span.Start, span.End)
		s.label = label
	default:
		s.emit(span.Kind, q.locate(span.Start), q.locate(span.End), span.Text)
	}
	return !s.done
}

func (q *quoted) leadProse(start, end int) {
	for from := q.locate(start); ; from = q.pieces[q.piece].Start {
		piece := &q.pieces[q.piece]
		stop := min(end, q.offset+len(piece.Text))
		switch {
		case piece.Kind == Prose:
			q.outer.prose(from, from+stop-start)
		case from < piece.End:
			q.outer.escape(from, piece.End, q.inner.src[start:stop])
		}
		if stop == end {
			return
		}
		start, q.offset = stop, stop
		q.piece++
	}
}

// locate returns the offset in the file at which the first i bytes of the text
// end. From one call to the next, i must not fall.
func (q *quoted) locate(i int) int {
	for q.piece+1 < len(q.pieces) && i > q.offset+len(q.pieces[q.piece].Text) {
		q.offset += len(q.pieces[q.piece].Text)
		q.piece++
	}
	piece := &q.pieces[q.piece]
	if piece.Kind == Escape && i > q.offset {
		return piece.End
	}
	return piece.Start + max(i-q.offset, 0)
}

// An escapeSet says which letters mean something after a backslash.
type escapeSet bool

const (
	javaEscapes escapeSet = false // as in JSON and Android too: b f n r t u
	cEscapes    escapeSet = true  // as in YAML too: x, U and more control characters
)

// unescape returns the end and the text of the escape at offset i of a string
// that ends at limit. Any other character after a backslash stands for itself,
// and a line end for nothing.
func (s *scanner) unescape(i, limit int, escapes escapeSet) (end int, text string) {
	switch c := s.src[i+1]; {
	case c == 'n':
		return i + 2, "\n"
	case c == 't':
		return i + 2, "\t"
	case c == 'r':
		return i + 2, "\r"
	case c == 'b', c == 'f':
		return i + 2, " "
	case c == '\n', c == '\r':
		_, next := s.line(i)
		return min(s.skip(next, isBlank), limit), ""
	case c == 'u':
		return s.codePoint(i+2, 4, limit)
	case escapes == javaEscapes:
	case c == 'x':
		return s.codePoint(i+2, 2, limit)
	case c == 'U':
		return s.codePoint(i+2, 8, limit)
	case isLetter(c), isDigit(c), c == '_':
		return i + 2, " "
	}
	_, size := utf8.DecodeRuneInString(s.src[i+1 : limit])
	return i + 1 + size, s.src[i+1 : i+1+size]
}

// codePoint reads the hexadecimal digits of an escape.
func (s *scanner) codePoint(i, digits, limit int) (end int, text string) {
	end = i + digits
	if end <= limit {
		if r, err := strconv.ParseUint(s.src[i:end], 16, 31); err == nil {
			return end, string(rune(r))
		}
	}
	return i, standIn
}
