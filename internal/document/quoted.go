package document

import (
	"slices"
	"strconv"
	"unicode/utf8"
)

// A quoted is a text that its file spells with escapes, as JSON spells a
// message or the Markdown of a notebook. It is gathered piece by piece, and
// then scanned as a document of its own, whose spans are led back to the file.
type quoted struct {
	outer  *scanner
	pieces []quotedPiece // with no gap between them
	buffer []byte        // their text

	inner scanner
	relay func(Span) bool // q.lead, which is allocated once
	// The inner scan has come to this piece, which starts at offset in the text.
	piece, offset int
}

// A quotedPiece is a stretch of the file that stands for size bytes of the text. It
// is small and holds no pointer, since a text may have one for every other byte.
type quotedPiece struct {
	start, end int
	size       int
	escape     bool
}

// verbatim adds a stretch of the file that stands for itself.
func (q *quoted) verbatim(start, end int) {
	if start < end {
		q.add(start, end, q.outer.src[start:end], false)
	}
}

// escaped adds a stretch of the file that stands for text.
func (q *quoted) escaped(start, end int, text string) {
	q.add(start, end, text, true)
}

// maxPieces bounds the memory for a text of nothing but escapes. A message or a
// cell of a thousand pages has fewer.
const maxPieces = 1 << 18

// add appends a piece. Whatever lies between it and the last stands for nothing.
func (q *quoted) add(start, end int, text string, escape bool) {
	n := len(q.pieces)
	if n >= maxPieces {
		return
	}
	if n+2 > cap(q.pieces) {
		q.pieces = slices.Grow(q.pieces, n+2) // append alone would copy a long list five times over
	}
	if n > 0 && q.pieces[n-1].end < start {
		q.pieces = append(q.pieces, quotedPiece{q.pieces[n-1].end, start, 0, true})
	}
	q.pieces = append(q.pieces, quotedPiece{start, end, len(text), escape})
	q.buffer = append(q.buffer, text...)
}

func (q *quoted) forget() { q.pieces, q.buffer = q.pieces[:0], q.buffer[:0] }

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
		q.outer.fault(q.pieces[n-1].end, "the text has too many escapes; the rest of it is not checked")
	}
	q.forget()
}

func (q *quoted) text() string {
	if first := q.pieces[0]; len(q.pieces) == 1 && !first.escape {
		return q.outer.src[first.start:first.end]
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
	for from := q.locate(start); ; from = q.pieces[q.piece].start {
		piece := &q.pieces[q.piece]
		stop := min(end, q.offset+piece.size)
		switch {
		case !piece.escape:
			q.outer.prose(from, from+stop-start)
		case from < piece.end:
			q.outer.escape(from, piece.end, q.inner.src[start:stop])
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
	for q.piece+1 < len(q.pieces) && i > q.offset+q.pieces[q.piece].size {
		q.offset += q.pieces[q.piece].size
		q.piece++
	}
	piece := &q.pieces[q.piece]
	if piece.escape && i > q.offset {
		return piece.end
	}
	return piece.start + max(i-q.offset, 0)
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
