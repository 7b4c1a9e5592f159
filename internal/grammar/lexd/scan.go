package lexd

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/rivo/uniseg"

	"veatu/internal/diag"
)

// A span is a stretch of a source, in bytes.
type span struct {
	src        *diag.Source
	start, end int
}

func (s span) String() string {
	if s.src == nil {
		return ""
	}
	return s.src.Text[s.start:s.end]
}

func (s span) fail(format string, args ...any) {
	panic(diag.Failure(s.src.Errorf(s.start, s.end-s.start, format, args...)))
}

func (s span) warnf(format string, args ...any) diag.Diagnostic {
	return s.src.Warnf(s.start, s.end-s.start, format, args...)
}

// A scanner reads one line. Its span is what is left of it.
type scanner struct {
	span
	splitAccents bool
}

// dropComment ends the line before its comment and its last blanks.
func (s *scanner) dropComment() {
	line, escaped := s.span, false
	s.end = s.start
	for i, r := range line.String() {
		at := span{s.src, line.start + i, line.start + i + utf8.RuneLen(r)}
		switch {
		case r == utf8.RuneError && !strings.HasPrefix(line.String()[i:], "\uFFFD"):
			at.fail("this is not valid UTF-8")
		case r == '#' && !escaped:
			return
		case r < ' ' && !isBlank(r):
			at.fail("this is a control character")
		case escaped || !isBlank(r):
			s.end = at.end
		}
		escaped = !escaped && r == '\\'
	}
	if escaped {
		span{s.src, s.end - 1, s.end}.fail(`\ at the end of a line escapes nothing; write \\ for the character`)
	}
}

// isBlank is false for the spaces that do not break, which are letters here.
func isBlank(r rune) bool {
	return unicode.IsSpace(r) && r != '\u00a0' && r != '\u2007' && r != '\u202f'
}

func (s *scanner) done() bool { return s.start == s.end }

func (s *scanner) advance(n int) span {
	s.start += n
	return span{s.src, s.start - n, s.start}
}

// since returns what has been read from an offset on.
func (s *scanner) since(start int) span { return span{s.src, start, s.start} }

// here is the next character, for a message.
func (s *scanner) here() span {
	_, size := utf8.DecodeRuneInString(s.String())
	return span{s.src, s.start, s.start + size}
}

// at reports whether the next character is one of the marks.
func (s *scanner) at(marks string) bool {
	return !s.done() && strings.IndexByte(marks, s.src.Text[s.start]) >= 0
}

// take returns the next character if it is one of the marks, and otherwise 0.
func (s *scanner) take(marks string) byte {
	if !s.at(marks) {
		return 0
	}
	return s.advance(1).String()[0]
}

func (s *scanner) accept(mark string) bool { return s.take(mark) != 0 }

// close takes the bracket that ends what began at opening.
func (s *scanner) close(opening span, bracket string) {
	if s.done() {
		opening.fail("%s is not closed", opening)
	}
	if !s.accept(bracket) {
		s.here().fail("expected %s, found %q", bracket, s.here())
	}
}

func (s *scanner) atBlank() bool {
	r, _ := utf8.DecodeRuneInString(s.String())
	return isBlank(r)
}

func (s *scanner) skipBlanks() {
	s.start = s.end - len(strings.TrimLeftFunc(s.String(), isBlank))
}

// operators cannot stand in a name.
const operators = ":?|()<>[]*+"

// word takes characters up to a blank or one of the stops.
func (s *scanner) word(stops string) span {
	start := s.start
	for !s.done() && !s.atBlank() && !s.at(stops) {
		s.start = s.here().end
	}
	return s.since(start)
}

func (s *scanner) name(what string) span {
	name := s.word(operators)
	if name.String() == "" {
		s.here().fail("expected %s", what)
	}
	return name
}

// symbols takes one character, <tag> or {archiphoneme}, and appends its symbols.
func (s *scanner) symbols(names []string) []string {
	if s.at("<{") {
		closer := map[byte]string{'<': ">", '{': "}"}[s.String()[0]]
		n := strings.Index(s.String(), closer)
		if n < 0 {
			s.here().fail(`%s is not closed; write \%[1]s for the character`, s.here())
		}
		return append(names, s.advance(n+1).String())
	}
	s.accept(`\`)
	character := s.advance(characterLength(s.String())).String()
	if s.splitAccents {
		return append(names, strings.Split(character, "")...)
	}
	return append(names, character)
}

// viramas join two consonants into one character, in the scripts for which
// Unicode says so (rule GB9c of UAX 29).
const viramas = "\u094d\u09cd\u0acd\u0b4d\u0c4d\u0d4d"

// characterLength returns the length of the grapheme cluster that begins text.
func characterLength(text string) int {
	n := 0
	for {
		cluster, rest, _, _ := uniseg.FirstGraphemeClusterInString(text[n:], -1)
		n += len(cluster)
		next, _ := utf8.DecodeRuneInString(rest)
		if !strings.ContainsAny(cluster, viramas) || !isIndicConsonant(next) || strings.HasSuffix(cluster, "\u200c") {
			return n
		}
	}
}

// isIndicConsonant relies on the blocks of these scripts having one layout.
func isIndicConsonant(r rune) bool {
	const block = 0x80
	place := r % block
	hasVirama := strings.ContainsRune(viramas, r-place+0x4d)
	return hasVirama && (0x15 <= place && place <= 0x39 || 0x58 <= place && place <= 0x5f)
}
