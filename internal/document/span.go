// Package document finds the prose in a document and the words in the prose.
//
// A [Format] scans a document into [Span] values, and a [Tokeniser] joins those
// into words, leaving out code, URLs, addresses, paths, hashes and
// placeholders. Every position is a byte offset into the document as given.
// Lines may end in LF, CRLF or CR. Scanning takes linear time, allocates
// nothing per word and accepts any input: markup that is not well formed is
// read as text, and invalid UTF-8 as punctuation.
//
// The scanners are written here, not taken from libraries, for three reasons.
// Chroma's lexers spend over 5 ms in init, which would double the start-up of
// every command. Goldmark builds a tree of the whole document, where an editor
// needs to resume in the middle; it serves as the oracle in tests instead. And
// x/net/html does not say where an attribute's value lies.
package document

import "strings"

// A Kind says what a span means.
type Kind uint8

// The kinds of span.
const (
	// Prose is text that stands for itself.
	Prose Kind = iota
	// Escape is source that stands for Span.Text: a character for an entity or
	// an accent macro, nothing for markup that may lie within a word, and
	// standIn for code.
	Escape
	// Break ends a sentence, as the end of a heading or a table cell does.
	Break
	// Directive is an instruction to the checker. Span.Text is the part after
	// "veatu:".
	Directive
	// Language says that the markup gives what follows the language Span.Text.
	// An empty tag returns to the language of the document.
	Language
	// DocumentLanguage says that a header names Span.Text as the language of
	// the document.
	DocumentLanguage
	// Resume marks the start of a line where a scan may begin afresh. Nothing
	// that was yielded before it depends on text beyond that line, and nothing
	// after it on text before that line.
	Resume
	// Fault says that the document is malformed here, and in Span.Text how, and
	// what is not checked because of it.
	Fault
)

// standIn stands for code or a placeholder. A case ending that is attached to
// it is not a word.
const standIn = "\uFFFC"

// A Span is a part of a document. Prose and Escape spans that touch are one
// stretch of text; whatever lies between spans parts words as a space does.
type Span struct {
	Kind       Kind
	Start, End int
	Text       string
	// Label marks prose that something else may refer to by its spelling, as
	// with a term of a glossary. It is checked, but never changed unasked.
	Label bool
}

// Options select what counts as prose.
type Options struct {
	Strings  bool // include the string literals of source code
	BodyOnly bool // leave out front matter, attributes and the title of a page
	// Doubtful includes what only a lexicon can tell from notation: the words
	// that are flagged [AfterNumber] or [Chained].
	Doubtful bool
	// CommentMark starts the comments of a commit message, if it is not "#".
	CommentMark string
}

// A scanner is the state that all formats share.
type scanner struct {
	Options
	src   string
	yield func(Span) bool
	done  bool // yield has had enough
	muted bool // within an element whose text is not prose
	label bool // within prose that is also a label

	emitted int // the end of the latest span

	// The first "\n" and "\r" at or after searched, or len(src).
	searched, nextLF, nextCR int
}

func newScanner(src string, opts Options, yield func(Span) bool) scanner {
	return scanner{Options: opts, src: src, yield: yield, nextLF: -1, nextCR: -1}
}

const byteOrderMark = "\uFEFF"

// pastMark returns offset i, unless a byte-order mark starts the source there.
func (s *scanner) pastMark(i int) int {
	if i == 0 && s.has(0, byteOrderMark) {
		return len(byteOrderMark)
	}
	return i
}

func (s *scanner) emit(kind Kind, start, end int, text string) {
	if !s.done {
		s.emitted = end
		s.done = !s.yield(Span{Kind: kind, Start: start, End: end, Text: text, Label: kind == Prose && s.label})
	}
}

func (s *scanner) prose(start, end int) {
	if start < end && !s.muted {
		s.emit(Prose, start, end, s.src[start:end])
	}
}

func (s *scanner) escape(start, end int, text string) {
	if !s.muted {
		s.emit(Escape, start, end, text)
	}
}

// fault reports a fault at an offset, or else as near it as keeps the spans in order.
func (s *scanner) fault(at int, message string) {
	at = max(at, s.emitted)
	s.emit(Fault, at, at, message)
}

func (s *scanner) mark(kind Kind, at int) { s.emit(kind, at, at, "") }

// line returns the end of the line that holds offset i, and the start of the
// next one.
func (s *scanner) line(i int) (end, next int) {
	if i < s.searched {
		// Look only at the stretch that earlier searches did not cover.
		if j := s.index(i, s.searched, "\n"); j < s.searched {
			s.nextLF = j
		}
		if j := s.index(i, s.searched, "\r"); j < s.searched {
			s.nextCR = j
		}
	}
	s.searched = i
	if s.nextLF < i {
		s.nextLF = s.index(i, len(s.src), "\n")
	}
	if s.nextCR < i {
		s.nextCR = s.index(i, len(s.src), "\r")
	}
	end = min(s.nextLF, s.nextCR)
	if end == s.nextCR && s.nextLF == end+1 {
		return end, min(end+2, len(s.src))
	}
	return end, min(end+1, len(s.src))
}

// index returns the offset of the first sub in src[start:end], or end.
func (s *scanner) index(start, end int, sub string) int {
	if start < end {
		if i := strings.Index(s.src[start:end], sub); i >= 0 {
			return start + i
		}
	}
	return end
}

// past returns the offset just after the next sub, or the end of the source.
func (s *scanner) past(start int, sub string) int {
	return min(s.index(start, len(s.src), sub)+len(sub), len(s.src))
}

func (s *scanner) has(i int, prefix string) bool {
	return i <= len(s.src) && strings.HasPrefix(s.src[i:], prefix)
}

// at returns the byte at offset i, or 0 outside the source.
func (s *scanner) at(i int) byte {
	if uint(i) < uint(len(s.src)) {
		return s.src[i]
	}
	return 0
}

// skip returns the first offset from i on whose byte is not wanted.
func (s *scanner) skip(i int, wanted func(byte) bool) int {
	for i < len(s.src) && wanted(s.src[i]) {
		i++
	}
	return i
}

// run returns the end of the run of equal bytes that starts at i.
func (s *scanner) run(i int) int {
	c := s.at(i)
	return s.skip(i, func(b byte) bool { return b == c })
}

const directivePrefix = "veatu:"

// directive finds the first directive in src[start:end], and returns its
// extent, or end twice. It runs to the end of its line. One in quotation marks
// is only being talked about.
func (s *scanner) directive(start, end int) (from, to int) {
	for from = start; ; from++ {
		// The colon is far rarer than the first letter.
		colon := s.index(from+len(directivePrefix)-1, end, ":")
		if colon == end {
			return end, end
		}
		from = colon + 1 - len(directivePrefix)
		if !s.has(from, directivePrefix) {
			continue
		}
		before := s.at(from - 1)
		if isLetter(s.at(from+len(directivePrefix))) && (from == start || before <= ' ' || isOneOf(before, "#/*;%!-([{")) {
			to, _ = s.line(from)
			return from, min(to, end)
		}
	}
}

// comment yields the directives in a comment whose text is not prose.
func (s *scanner) comment(start, end int) {
	for from, to := s.directive(start, end); from < end; from, to = s.directive(to, end) {
		s.emit(Directive, from, to, s.src[from+len(directivePrefix):to])
	}
}

// note yields one line of text that has no markup but `code` and directives.
func (s *scanner) note(start, end int) {
	stop, _ := s.directive(start, end)
	for open := s.index(start, stop, "`"); open < stop; {
		body := min(s.run(open), stop)
		if isAlnum(s.at(open - 1)) { // typed for an apostrophe
			open = s.index(body, stop, "`")
			continue
		}
		closer := s.index(body, stop, "`")
		if closer == stop {
			break
		}
		s.prose(start, open)
		start = min(s.run(closer), stop)
		s.escape(open, start, standIn)
		open = s.index(start, stop, "`")
	}
	s.prose(start, stop)
	s.comment(stop, end)
}

func isBlank(c byte) bool  { return c == ' ' || c == '\t' }
func isSpace(c byte) bool  { return c <= ' ' }
func isDigit(c byte) bool  { return c-'0' < 10 }
func isLetter(c byte) bool { return c|0x20-'a' < 26 }

// isAlnum takes any byte outside ASCII for part of a letter.
func isAlnum(c byte) bool { return isLetter(c) || isDigit(c) || c >= 0x80 }

func isOneOf(c byte, set string) bool { return strings.IndexByte(set, c) >= 0 }
func isVisible(c byte) bool           { return !isSpace(c) }
func isPunctuation(c byte) bool       { return !isSpace(c) && !isAlnum(c) }
func isNameByte(c byte) bool          { return isAlnum(c) || c == '-' || c == '_' }

// among reports whether name is one of the space-separated names in list.
func among(list, name string) bool {
	for i := 0; name != ""; i++ {
		j := strings.Index(list[i:], name)
		if j < 0 {
			break
		}
		i += j
		if end := i + len(name); (i == 0 || list[i-1] == ' ') && (end == len(list) || list[end] == ' ') {
			return true
		}
	}
	return false
}
