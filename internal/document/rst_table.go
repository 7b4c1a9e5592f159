package document

import (
	"cmp"
	"slices"
	"strings"
	"unicode/utf8"
)

// maxTables is the deepest nesting of tables whose cells are read as blocks.
// Each level copies its text.
const maxTables = 3

func isGridBorder(line string) bool {
	return len(line) > 2 && line[0] == '+' && line[len(line)-1] == '+' && strings.Trim(line, "+-=") == ""
}

func isGridRow(line string) bool {
	return len(line) > 1 && isOneOf(line[0], "+|") && isOneOf(line[len(line)-1], "+|")
}

func isSimpleBorder(line string) bool {
	return strings.HasPrefix(line, "=") && strings.Contains(line, " ") && strings.Trim(line, "= ") == ""
}

// inSimpleTable reports whether offset i may lie in a simple table: whether the
// last border before it is not one that closes a table.
func inSimpleTable(src string, i int) bool {
	for {
		i = strings.LastIndex(src[:i], " =")
		if i < 0 {
			return false
		}
		line, below := linesAround(src, i)
		i = LineStart(src, i)
		if isSimpleBorder(strings.TrimLeft(line, "*+-#.0123456789 ")) {
			return below != "" || followsBlankLine(src, i)
		}
	}
}

// A cell is the text of a table's cell, gathered from the lines that it shares
// with its neighbours.
type cell struct {
	text   []byte
	pieces []piece
}

// A piece says that a line of a cell, at offset in its text, is src[start:end].
type piece struct{ offset, start, end int }

// A tableRow gathers cells until their spans can be yielded in order.
type tableRow struct {
	edges []int // the columns at which cells start, in characters from the table's left edge
	cells []cell
	spans []Span
}

func (t *tableRow) setEdges(border string, isEdge func(i int) bool) {
	t.edges = t.edges[:0]
	for i := range len(border) {
		if isEdge(i) {
			t.edges = append(t.edges, i)
		}
	}
	for len(t.cells) < len(t.edges) {
		t.cells = append(t.cells, cell{})
	}
}

// add parts src[start:end] among the cells. At each edge, gap returns the width
// of what parts two cells, or -1 if one cell spans the edge.
func (t *tableRow) add(src string, start, end int, gap func(i int) int) {
	current, from := 0, start
	keep := func(to int) {
		c := &t.cells[current]
		c.pieces = append(c.pieces, piece{len(c.text), from, to})
		c.text = append(append(c.text, src[from:to]...), '\n')
	}
	for i, column, edge := start, 0, 0; i < end && edge < len(t.edges); column++ {
		if column == t.edges[edge] {
			if width := gap(i); width >= 0 {
				if edge > 0 {
					keep(i)
				}
				current, from = edge, i+width
			}
			edge++
		}
		_, size := utf8.DecodeRuneInString(src[i:])
		i += size
	}
	keep(end)
}

// flush reads each cell of t as a document, and yields the spans in the order
// of the source.
func (r *rest) flush(t *tableRow) {
	for i := range t.edges {
		c := &t.cells[i]
		keep := func(s Span) bool {
			s.Label = s.Kind == Prose && (s.Label || r.label)
			t.spans = c.locate(t.spans, s, r.src)
			return true
		}
		s := newScanner(string(c.text), r.Options, keep)
		inner := rest{light: light{scanner: &s}, tables: r.tables + 1}
		inner.blocks(0)
		c.text, c.pieces = c.text[:0], c.pieces[:0]
	}
	slices.SortStableFunc(t.spans, func(a, b Span) int { return cmp.Compare(a.Start, b.Start) })
	for _, s := range t.spans {
		r.done = r.done || !r.yield(s)
	}
	t.spans = t.spans[:0]
}

// locate appends to spans the parts of the source that a span of c's text covers.
func (c *cell) locate(spans []Span, s Span, src string) []Span {
	n, exact := slices.BinarySearchFunc(c.pieces, s.Start, func(p piece, offset int) int { return cmp.Compare(p.offset, offset) })
	if !exact {
		n--
	}
	for _, p := range c.pieces[n:] {
		if p.offset > s.End {
			break
		}
		part := s
		part.Start = min(p.start+max(s.Start-p.offset, 0), p.end)
		part.End = min(p.start+s.End-p.offset, p.end)
		if s.Kind == Prose {
			part.Text = src[part.Start:part.End]
		} else if s.Kind != Escape {
			return append(spans, part)
		}
		if part.Start < part.End {
			spans = append(spans, part)
		}
	}
	return spans
}

// gridTable reads the table whose top border is line.
func (r *rest) gridTable(line row) int {
	if r.tables == maxTables {
		return line.next
	}
	var t tableRow
	gap := func(i int) int {
		if r.src[i] == '|' || r.src[i] == '+' && (isOneOf(r.at(i+1), "-=") || isOneOf(r.at(i-1), "-=")) {
			return 1
		}
		return -1
	}
	for ; isOneOf(r.at(line.text), "+|"); line = r.row(line.next) {
		if text := r.textOf(line); isGridBorder(text) {
			r.flush(&t)
			t.setEdges(text, func(i int) bool { return text[i] == '+' })
		} else {
			t.add(r.src, line.text, line.end, gap)
		}
	}
	r.flush(&t)
	return line.start
}

// simpleTable reads the table whose top border is top.
func (r *rest) simpleTable(top row) int {
	bottom := r.bottomBorder(top)
	if r.tables == maxTables || bottom == top {
		return top.next // the rest is read as text
	}
	var t tableRow
	border := r.textOf(top)
	t.setEdges(border, func(i int) bool { return border[i] == '=' && (i == 0 || border[i-1] == ' ') })
	gap := func(i int) int {
		if isSpace(r.at(i - 1)) {
			return 0
		}
		return -1
	}
	for line := r.row(top.next); line.start < bottom.start; line = r.row(line.next) {
		left := max(line.text-max(line.column-top.column, 0), line.start)
		if !line.blank() && line.text-left < t.edges[1]-1 { // text in the first column starts a row
			r.flush(&t)
		}
		if line.blank() || strings.Trim(r.textOf(line), "-= ") != "" {
			t.add(r.src, left, line.end, gap)
		}
	}
	r.flush(&t)
	return bottom.next
}

// bottomBorder returns the border that closes a simple table, or else top.
func (r *rest) bottomBorder(top row) row {
	headed := false
	for line := r.filledRow(top.next); !line.blank() && line.column >= top.column; line = r.filledRow(line.next) {
		text := r.textOf(line)
		if text[0] != '=' || strings.Trim(text, "= ") != "" {
			continue
		}
		if len(text) != top.end-top.text {
			break
		}
		if headed || r.row(line.next).blank() {
			return line
		}
		headed = true
	}
	r.runaways++
	return top
}

// followsBlankLine reports whether the line that starts at offset i comes after
// a blank one, or first.
func followsBlankLine(src string, i int) bool {
	gap := src[len(strings.TrimRight(src[:i], " \t\r\n")):i]
	return len(gap) == i || max(strings.Count(gap, "\n"), strings.Count(gap, "\r")) > 1
}
