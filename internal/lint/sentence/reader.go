package sentence

import (
	"slices"
	"sort"
	"strings"
	"unicode"
	"unicode/utf8"
	"unsafe"

	"veatu/internal/document"
	"veatu/internal/model/rule"
)

// standIn stands in a passage for what is not prose.
const standIn = " \uFFFC "

// longPassage is the length in bytes after which a passage ends with its line even
// if no sentence does, so that an edit of a long list is not checked from its top.
const longPassage = 2048

// A Reader gathers prose into a passage: whole sentences, up to the end of a
// paragraph or of a line that ends in a full stop.
type Reader struct {
	// Unfinished says that the passage before did not surely end a sentence. It is
	// all that one passage means for the next.
	Unfinished bool

	source string
	loose  bool // the format holds labels and remarks, and not sentences
	kinds  rule.Kinds

	text   []byte
	pieces []piece
}

// A piece is a span, and the place of its text in the passage.
type piece struct {
	at         int
	start, end int
	literal    bool // its text is its source
}

// Reset prepares r to find mistakes of some kinds in a document.
func (r *Reader) Reset(format *document.Format, source string, kinds rule.Kinds) {
	*r = Reader{source: source, loose: format.Translation || format.IsCode(), kinds: kinds, text: r.text[:0], pieces: r.pieces[:0]}
}

// Add takes in a span of prose or an escape.
func (r *Reader) Add(s document.Span) {
	if n := len(r.pieces); n > 0 && r.pieces[n-1].end < s.Start {
		r.text = append(r.text, readGap(r.source[r.pieces[n-1].end:s.Start])...)
	}
	r.pieces = append(r.pieces, piece{len(r.text), s.Start, s.End, s.Kind == document.Prose})
	if s.Text == "" && r.standsAlone(s) {
		s.Text = standIn
	}
	r.text = append(r.text, s.Text...)
}

// readGap returns what the source between two spans amounts to.
func readGap(gap string) string {
	const margins = " \t\r\n>/#*;%!" // of quotations and comments
	switch lines := max(strings.Count(gap, "\n"), strings.Count(gap, "\r")); {
	case lines == 1 && strings.Trim(gap, margins) == "":
		return "\n"
	case gap == " ":
		return gap
	}
	return standIn
}

// standsAlone reports whether markup touches no word, as a picture does.
func (r *Reader) standsAlone(s document.Span) bool {
	return s.Start > 0 && s.End < len(r.source) && r.source[s.Start-1] <= ' ' && r.source[s.End] <= ' '
}

// IsEmpty reports whether nothing has been added since the last passage ended.
func (r *Reader) IsEmpty() bool { return len(r.pieces) == 0 }

// MayEnd reports whether the passage may end here, at the end of a line.
func (r *Reader) MayEnd() bool {
	if len(r.text) >= longPassage {
		return true
	}
	text := strings.TrimRight(r.passage(), " \t\n"+closers)
	last, size := utf8.DecodeLastRuneInString(text)
	isOrdinal := len(text) > size && isDigit(text[len(text)-size-1])
	return len(r.text) == 0 || strings.ContainsRune(stops, last) && !isOrdinal
}

// passage returns the text so far, which is valid until the passage ends.
func (r *Reader) passage() string { return unsafe.String(unsafe.SliceData(r.text), len(r.text)) }

// End ends the passage, and returns its mistakes in order. Each checker takes the
// sentences that are in its language.
func (r *Reader) End(checkers ...*Checker) (findings []Finding) {
	if text := r.passage(); strings.TrimSpace(text) != "" {
		p := passage{text: text, kinds: r.kinds, loose: r.loose, fresh: !r.Unfinished && r.startsLine() && !r.startsLabel()}
		r.Unfinished = true
		for _, c := range checkers {
			found, finished := c.check(p)
			findings, r.Unfinished = append(findings, found...), r.Unfinished && !finished
		}
	}
	slices.SortStableFunc(findings, func(a, b Finding) int { return a.Start - b.Start })
	kept := findings[:0]
	for _, f := range findings {
		f = r.place(f)
		switch last := len(kept) - 1; {
		case f.Rule.Action == rule.Raise && r.followsMarkup(f.Start):
		case last < 0 || f.Start >= kept[last].End:
			kept = append(kept, f)
		case f.Doubt() < kept[last].Doubt():
			kept[last] = f
		}
	}
	r.text, r.pieces = r.text[:0], r.pieces[:0]
	return kept
}

// startsLine reports whether the passage starts at the margin, as no list item,
// heading or cell does.
func (r *Reader) startsLine() bool {
	start := r.pieces[0].start
	return r.pieces[0].literal && len(r.text) > 0 && r.text[0] > ' ' && (start == 0 || r.source[start-1] == '\n' || r.source[start-1] == '\r')
}

// startsLabel reports whether the first line of the passage is an underlined heading or
// a row of cells, which may start at the margin too.
func (r *Reader) startsLabel() bool {
	const reach = 200
	start := r.pieces[0].start
	line, rest, _ := strings.Cut(r.source[start:min(start+reach, len(r.source))], "\n")
	isUnderline := len(rest) >= 3 && strings.Contains("=-~^", rest[:1]) && strings.Count(rest[:3], rest[:1]) == 3
	return isUnderline || strings.Contains(line, " & ") || strings.Contains(line, " | ")
}

// followsMarkup reports whether markup lies between an offset of the document and the
// text before it in the passage. A stop there may have ended only a footnote.
func (r *Reader) followsMarkup(offset int) bool {
	before := strings.TrimRight(r.source[r.pieces[0].start:offset], " \t\r\n")
	last, _ := utf8.DecodeLastRuneInString(before)
	return before != "" && !unicode.IsLetter(last) && !strings.ContainsRune(trailer, last)
}

// place moves a finding from the passage to the document.
func (r *Reader) place(f Finding) Finding {
	holding := func(offset int) int {
		return sort.Search(len(r.pieces), func(i int) bool { return r.pieces[i].at > offset }) - 1
	}
	first, last := holding(f.Start), holding(f.End-1)
	for i := first; i < last; i++ {
		p, next := r.pieces[i], r.pieces[i+1]
		f.Divided = f.Divided || p.at == next.at || p.end != next.start
	}
	start, end := r.pieces[first].start, r.pieces[last].end
	if p := r.pieces[first]; p.literal {
		start += f.Start - p.at
	}
	if p := r.pieces[last]; p.literal {
		end = p.start + f.End - p.at
	}
	f.Start, f.End = start, end
	f.Divided = f.Divided || strings.ContainsAny(r.source[start:end], "\r\n")
	return f
}
