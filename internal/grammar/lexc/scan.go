package lexc

import (
	"strings"
	"unicode/utf8"

	"veatu/internal/diag"
	"veatu/internal/grammar/xfst"
)

// A span is a stretch of a source.
type span struct {
	src        *diag.Source
	start, end int
}

func (s span) text() string {
	if s.src == nil {
		return ""
	}
	return s.src.Text[s.start:s.end]
}

// inside drops the first and the last byte.
func (s span) inside() span { return span{s.src, s.start + 1, s.end - 1} }

func (s span) errorf(format string, args ...any) diag.Diagnostic {
	return s.src.Errorf(s.start, s.end-s.start, format, args...)
}

func (s span) warnf(format string, args ...any) diag.Diagnostic {
	return s.src.Warnf(s.start, s.end-s.start, format, args...)
}

type kind uint8

const (
	endOfFile kind = iota
	word           // escapes are kept
	colon
	semicolon
	gloss // with its quotes
	regex // with its angle brackets
	broken
)

type token struct {
	span
	kind       kind
	startsLine bool
	fault      string // what is wrong with a broken token
}

// A scanner splits one source into tokens.
type scanner struct {
	src *diag.Source
	at  int

	foma        bool
	plainColons bool // a colon is a letter here
}

// next returns the token after any blanks and comments. A word ends at a blank
// or at punctuation that is not escaped, which includes the bytes of stops.
func (s *scanner) next(stops string) token {
	text, before := s.src.Text, s.at
	s.skipBlanks()
	t := token{span: span{s.src, s.at, s.at + 1}, startsLine: before == 0 || strings.Contains(text[before:s.at], "\n")}
	switch {
	case s.at == len(text):
		t.end = s.at
	case text[s.at] == ':' && !s.plainColons:
		t.kind = colon
	case text[s.at] == ';':
		t.kind = semicolon
	case text[s.at] == '"':
		t.kind = gloss
		n := strings.IndexByte(s.restOfLine()[1:], '"')
		s.close(&t, n >= 0, s.at+1+n, `this gloss has no closing quote; write %" for the character`)
	case text[s.at] == '<':
		t.kind = regex
		end := xfst.Scan(text, s.at+1, '>')
		s.close(&t, end >= 0, end, "this regular expression has no closing >; write %< for the character")
	default:
		s.word(&t, stops)
	}
	s.at = t.end
	return t
}

// close ends t with the delimiter at the given offset or, if none was found,
// gives up the rest of the line.
func (s *scanner) close(t *token, found bool, delimiter int, fault string) {
	t.end = delimiter + 1
	if !found {
		t.kind, t.fault, t.end = broken, fault, s.at+len(s.restOfLine())
	}
}

func (s *scanner) word(t *token, stops string) {
	text := s.src.Text
	t.kind, t.end = word, s.at
	for escaped := false; escaped || t.end < len(text); {
		r, size := utf8.DecodeRuneInString(text[t.end:])
		switch {
		case escaped && (size == 0 || r == '\n'):
			t.kind, t.fault = broken, "% at the end of a line escapes nothing; write %% for the character"
			return
		case !escaped && t.end > s.at && endsWord(r, stops) && (r != ':' || !s.plainColons):
			return
		case r == utf8.RuneError && size == 1:
			t.kind, t.fault = broken, "this is not valid UTF-8"
		case r < ' ' && r != '\t':
			t.kind, t.fault = broken, "this holds a control character"
		}
		escaped = !escaped && r == '%'
		t.end += size
	}
}

func isBlank(r rune) bool { return r == ' ' || '\t' <= r && r <= '\r' }

func isPunctuation(r rune) bool { return r == '!' || r == ':' || r == ';' || r == '"' || r == '<' }

func (s *scanner) skipBlanks() {
	for s.at < len(s.src.Text) {
		switch c := s.src.Text[s.at]; {
		case c == '!':
			s.at += len(s.restOfLine())
		case isBlank(rune(c)):
			s.at++
		default:
			return
		}
	}
}

func (s *scanner) restOfLine() string {
	line, _, _ := strings.Cut(s.src.Text[s.at:], "\n")
	return line
}

// lineHasSemicolon reports whether the rest of the line ends an entry.
func (s *scanner) lineHasSemicolon() bool {
	code, _, _ := strings.Cut(s.restOfLine(), "!")
	return strings.Contains(code, ";")
}

// endsWord reports whether r, if it is not escaped, stands outside a word.
func endsWord(r rune, stops string) bool {
	return isBlank(r) || isPunctuation(r) || stops != "" && strings.ContainsRune(stops, r)
}
