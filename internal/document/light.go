package document

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// lightFormats lists the light markup languages other than Markdown.
var lightFormats = []*Format{
	{Name: "rst", aliases: "restructuredtext", files: ".rst .rst.txt .rst.inc", scan: scanReST, spell: spellReST},
	{Name: "asciidoc", files: ".adoc .asciidoc", scan: scanAsciiDoc, spell: spellAsciiDoc},
	{Name: "typst", files: ".typ", scan: scanTypst, spell: spellInert},
	{Name: "org", aliases: "orgmode org-mode", files: ".org", scan: scanOrg, spell: spellOrg},
	{Name: "bibtex", aliases: "biblatex", files: ".bib", scan: scanBibTeX, spell: spellInert},
}

// A light scanner holds what the scanners of light markup share. They walk
// through text and cut the markup out of it; what they pass over is prose.
type light struct {
	*scanner
	pending  int // the start of the prose that has not been yielded yet
	runaways int // the number of constructs that were found to have no end
	searches map[string]*search
}

// A search records that the first match at or after from is at found.
type search struct{ from, found int }

// cut yields the prose before start, and leaves out src[start:end], which
// then parts words as a space does. It returns end.
func (l *light) cut(start, end int) int {
	l.prose(l.pending, start)
	l.pending = end
	return end
}

// substitute is like cut, but src[start:end] stands for text.
func (l *light) substitute(start, end int, text string) int {
	l.cut(start, end)
	l.escape(start, end, text)
	return end
}

// part is like cut, but also ends the sentence.
func (l *light) part(start, end int) int {
	l.cut(start, end)
	l.mark(Break, start)
	return end
}

// name yields the prose before start, and then src[start:end] as a label.
func (l *light) name(start, end int) int {
	l.cut(start, end)
	outer := l.label
	l.label = true
	l.prose(start, end)
	l.label = outer
	return end
}

// walk yields src[start:end] as prose, but calls construct at each byte that
// is among marks. That returns where to go on, or its offset if it found
// nothing.
func (l *light) walk(start, end int, marks *byteSet, construct func(i, end int) int) {
	l.pending = start
	for i := start; i < end; {
		if marks[l.src[i]] {
			i = max(construct(i, end), i+1)
		} else {
			i++
		}
	}
	l.cut(end, end)
}

type byteSet [256]bool

func newByteSet(members string) *byteSet {
	var set byteSet
	for i := range len(members) {
		set[members[i]] = true
	}
	return &set
}

// seek returns the offset of the first mark in src[i:limit], or limit. It
// remembers the answer, so that many openers without a closer cost one search.
func (l *light) seek(i, limit int, mark string) int {
	return l.seekIf(i, limit, mark, nil)
}

// seekIf is like seek, but passes over the marks that do not fit. A format
// must always seek a mark under the same condition.
func (l *light) seekIf(i, limit int, mark string, fits func(s *scanner, i int) bool) int {
	last := l.searches[mark]
	if last == nil {
		if l.searches == nil {
			l.searches = map[string]*search{}
		}
		last = &search{found: -1}
		l.searches[mark] = last
	}
	if i < last.from || i > last.found {
		j := l.index(i, len(l.src), mark)
		for j < len(l.src) && fits != nil && !fits(l.scanner, j) {
			j = l.index(j+1, len(l.src), mark)
		}
		*last = search{i, j}
	}
	if last.found+len(mark) > limit {
		return limit
	}
	return last.found
}

// resume marks the start of a line as a place to resume, unless an earlier
// search for a closing mark has read on to the end of the document.
func (l *light) resume(i int) {
	if l.runaways == 0 {
		l.mark(Resume, i)
	}
}

// maxUnclosed is the most constructs without an end that a scan recovers from.
// Each may cost a search of the whole document.
const maxUnclosed = 8

// abandon reports that what opens at offset i is never closed, and returns the
// end of its paragraph. What follows may be code, so it is read as a label.
func (l *light) abandon(i int, what string) int {
	l.label = true
	l.runaways++
	if l.runaways > maxUnclosed {
		l.fault(i, what+" is not closed; the rest of the file is not checked")
		return len(l.src)
	}
	l.fault(i, what+" is not closed; the rest of its paragraph is not checked, and nothing after it is changed")
	return l.blankRow(i).start
}

// verbatim returns the start of the line after the block that opens on a line
// and ends on the first one that closes it.
func (l *light) verbatim(open row, closes func(line row) bool) int {
	for line := l.filledRow(open.next); !line.blank(); line = l.filledRow(line.next) {
		if closes(line) {
			return line.next
		}
	}
	return l.abandon(open.text, "the block")
}

// closeText reads the bracket at offset i, which ends the text of a link or
// the like. Letters that follow it are a part of that text's last word.
func (l *light) closeText(i, end int) int {
	if l.letterAt(end) {
		return l.substitute(i, end, "")
	}
	return l.cut(i, end)
}

// A row is a line of the source.
type row struct {
	start, text, end, next int // text and end leave out the blanks at both ends
	column                 int // of text, with a tab stop at every eighth
}

func (r row) blank() bool { return r.text == r.end }

// row returns the rest of the line from offset i. At the end of the source it
// is blank.
func (s *scanner) row(i int) row {
	const tabStop = 8
	r := row{start: i, text: s.pastMark(i)}
	r.end, r.next = s.line(i)
	for ; r.text < r.end && isBlank(s.src[r.text]); r.text++ {
		r.column++
		if s.src[r.text] == '\t' {
			r.column += -r.column & (tabStop - 1)
		}
	}
	for r.end > r.text && isBlank(s.src[r.end-1]) {
		r.end--
	}
	return r
}

func (s *scanner) textOf(r row) string { return s.src[r.text:r.end] }

// blankRow returns the first blank line from offset i on.
func (s *scanner) blankRow(i int) row {
	r := s.row(i)
	for !r.blank() {
		r = s.row(r.next)
	}
	return r
}

// filledRow returns the first line from offset i on that is not blank, if any.
func (s *scanner) filledRow(i int) row {
	r := s.row(i)
	for r.blank() && r.start < len(s.src) {
		r = s.row(r.next)
	}
	return r
}

// letterBefore reports whether a letter or digit ends at offset i.
func (s *scanner) letterBefore(i int) bool {
	r, _ := utf8.DecodeLastRuneInString(s.src[:i])
	return unicode.In(r, unicode.L, unicode.M, unicode.N)
}

// letterAt reports whether a letter or digit starts at offset i.
func (s *scanner) letterAt(i int) bool {
	r, _ := utf8.DecodeRuneInString(s.src[min(i, len(s.src)):])
	return unicode.In(r, unicode.L, unicode.N)
}

// skipBack returns the start of the wanted bytes that end at offset i, but no
// less than floor.
func (s *scanner) skipBack(i, floor int, wanted func(byte) bool) int {
	for i > floor && wanted(s.src[i-1]) {
		i--
	}
	return i
}

func followsText(s *scanner, i int) bool { return !isSpace(s.at(i - 1)) }
func isUnescaped(s *scanner, i int) bool { return s.at(i-1) != '\\' }

// isRepeated reports whether line is one byte, repeated at least n times.
func isRepeated(line string, n int) bool {
	return len(line) >= n && strings.TrimLeft(line, line[:1]) == ""
}

// isInert reports whether a replacement is words that no light markup gives a
// meaning: letters, with single spaces, hyphens or apostrophes between them.
func isInert(replacement string) bool {
	joined := true
	for _, r := range replacement {
		joiner := strings.ContainsRune(" -'’", r)
		if joiner && joined || !joiner && !unicode.In(r, unicode.L, unicode.M) {
			return false
		}
		joined = joiner
	}
	return !joined
}

// spellInert is the spell function of a format in which length means nothing.
func spellInert(_ string, _, _ int, replacement string) (string, bool) {
	return replacement, isInert(replacement)
}

// linesAround returns the line that holds offset i and the next one, trimmed.
func linesAround(src string, i int) (line, below string) {
	end, next := LineEnd(src, i)
	belowEnd, _ := LineEnd(src, next)
	return strings.TrimSpace(src[LineStart(src, i):end]), strings.TrimSpace(src[next:belowEnd])
}

// growth returns by how many characters a replacement is longer than a word.
func growth(word, replacement string) int {
	return utf8.RuneCountInString(replacement) - utf8.RuneCountInString(word)
}
