package document

import (
	"strconv"
	"strings"
	"unicode/utf8"
)

// A syntax says as much about a programming language as it takes to find its
// comments and strings. Lists are separated by spaces.
type syntax struct {
	line        string // marks that start a comment that ends with its line
	open, close string // of a block comment
	quotes      string // of strings with backslash escapes that end with their line
	long        string // of strings with escapes that may span lines
	raw         string // of strings without escapes that may span lines
	features    feature
}

type feature uint16

const (
	nested      feature = 1 << iota // block comments nest
	characters                      // 'x' is a character, and another ' means nothing
	regexps                         // /x/ is a regular expression
	docstrings                      // a long string that starts a line is a comment
	bareWords                       // marks count only at the start of a word
	heredocs                        // <<END starts a string
	hashStrings                     // r#"x"# is a string
	percent                         // % escapes the next character
)

// oneOf returns the first item of list that the source has at offset i, or "".
func (s *scanner) oneOf(i int, list string) string {
	if strings.IndexByte(list, s.src[i]) >= 0 {
		for item := range strings.SplitSeq(list, " ") {
			if s.has(i, item) {
				return item
			}
		}
	}
	return ""
}

func (x *syntax) has(f feature) bool { return x.features&f != 0 }

func (x *syntax) scan(s *scanner, i int) {
	if i == 0 && s.has(0, "#!") {
		_, i = s.line(0)
	}
	for i < len(s.src) && !s.done {
		if c := s.src[i]; c == '\n' && s.at(i-1) != '\\' && i+1 < len(s.src) {
			i++
			s.mark(Resume, i)
		} else if isSpace(c) {
			i++
		} else {
			i = x.token(s, i)
		}
	}
}

// token reads the comment, string or other token at offset i.
func (x *syntax) token(s *scanner, i int) int {
	c, before := s.src[i], s.at(i-1)
	switch {
	case x.open != "" && s.has(i, x.open):
		return x.blockComment(s, i)
	case x.has(hashStrings) && c == 'r' && s.at(s.skip(i+1, isHash)) == '"':
		open := s.skip(i+1, isHash)
		return s.stringLiteral(open+1, `"`+s.src[i+1:open], false, true)
	case isAlnum(c):
		return s.skip(i, isAlnum)
	case c == '\\', c == '%' && x.has(percent):
		return i + 2
	case x.has(characters) && c == '\'':
		_, size := utf8.DecodeRuneInString(s.src[i+1:])
		if s.at(i+1) == '\\' {
			size++
		}
		if s.at(i+1+size) == '\'' {
			return i + size + 2
		}
		return i + 1
	case x.has(heredocs) && s.has(i, "<<"):
		return s.heredoc(i)
	}
	if mark := s.oneOf(i, x.line); mark != "" && (!x.has(bareWords) || isSpace(before)) {
		end, _ := s.line(i)
		s.commentLine(i+len(mark), end)
		return end
	}
	if x.has(bareWords) && isAlnum(before) {
		return i + 1
	}
	if mark := s.oneOf(i, x.long); mark != "" {
		if x.has(docstrings) && s.startsLine(i) {
			end := s.stringEnd(i+len(mark), mark, true, true)
			s.commentLines(i+len(mark), end)
			return end + len(mark)
		}
		return s.stringLiteral(i+len(mark), mark, true, true)
	}
	if mark := s.oneOf(i, x.raw); mark != "" {
		return s.stringLiteral(i+len(mark), mark, false, true)
	}
	if mark := s.oneOf(i, x.quotes); mark != "" {
		return s.stringLiteral(i+len(mark), mark, true, false)
	}
	if x.has(regexps) && c == '/' && s.expectsOperand(i) {
		return s.stringEnd(i+1, "/", true, false) + 1
	}
	return i + 1
}

func isHash(c byte) bool { return c == '#' }

// startsLine reports whether only blanks, and perhaps the r of a raw string,
// come before offset i on its line.
func (s *scanner) startsLine(i int) bool {
	return isSpace(s.at(len(strings.TrimRight(strings.TrimSuffix(s.src[:i], "r"), " \t")) - 1))
}

// expectsOperand reports whether a "/" at offset i cannot be a division.
func (s *scanner) expectsOperand(i int) bool {
	before := strings.TrimRight(s.src[:i], " \t")
	c := s.at(len(before) - 1)
	return isSpace(c) || isOneOf(c, "(,=:[!&|?{;~") || strings.HasSuffix(before, "return")
}

func (x *syntax) blockComment(s *scanner, i int) int {
	start := i + len(x.open)
	end := s.index(start, len(s.src), x.close)
	if x.has(nested) {
		for open := s.index(start, end, x.open); open < end; open = s.index(open+len(x.open), end, x.open) {
			end = s.index(end+len(x.close), len(s.src), x.close)
		}
	}
	s.mark(Break, i)
	s.commentLines(start, end)
	return end + len(x.close)
}

func (s *scanner) commentLines(start, limit int) {
	s.lines(start, func(start, end int) bool {
		s.commentLine(min(start, limit), min(end, limit))
		return end < limit
	})
}

// pragmas start comments that are meant for tools.
const pragmas = "go: +build nolint lint: eslint prettier- @ts- noqa type: pylint: mypy: ruff: fmt: pragma shellcheck " +
	"rubocop: frozen_string_literal NOLINT clang- SPDX- -*- vim: yaml-language-server >>>"

// commentLine yields one line of a comment, unless it is meant for a tool or,
// being indented by a tab, is an example.
func (s *scanner) commentLine(start, end int) {
	example := s.at(start) == '\t'
	start = end - len(strings.TrimLeft(s.src[start:end], " \t/*!#;"))
	switch {
	case start == end:
		s.mark(Break, start)
	case example || s.oneOf(start, pragmas) != "":
		s.comment(start, end)
	default:
		if marker := s.oneOf(start, "TODO FIXME XXX HACK"); marker != "" {
			start = s.index(start, s.index(start, end, " "), ":")
		}
		s.note(s.pastDocTag(start, end), end)
	}
}

// pastDocTag returns the offset at which prose begins in a line of a comment
// that may start with ":param name:", "@param {type} name" or their like.
func (s *scanner) pastDocTag(start, end int) int {
	word := func(i int) int { return min(s.skip(s.skip(i, isBlank), isVisible), end) }
	if start == end || !isOneOf(s.src[start], `:@\`) {
		return start
	}
	i := min(s.skip(start+1, isLetter), end)
	switch name := s.src[start+1 : i]; {
	case s.src[start] != ':':
		if s.has(i, " {") {
			i = min(s.index(i, end, "} ")+1, end)
		}
		if among("param tparam arg property throws exception typedef var", name) {
			return word(i)
		} else if s.at(i-1) == '}' {
			return i
		}
	case among("type rtype vartype", name):
		return end
	case among("param arg raises return returns yields var ivar", name):
		return min(s.index(i, end, ":")+1, end)
	}
	return start
}

// stringEnd returns the offset of the mark that closes the string whose text
// starts at i, or else of the end of its line or of the source.
func (s *scanner) stringEnd(i int, mark string, escapes, long bool) int {
	for ; i < len(s.src); i++ {
		switch c := s.src[i]; {
		case c == '\\' && escapes:
			i++
			if s.has(i, "\r\n") {
				i++
			}
		case c == mark[0] && s.has(i, mark), !long && (c == '\n' || c == '\r'):
			return i
		}
	}
	return len(s.src)
}

// stringLiteral reads the string whose text starts at i, and returns its end.
func (s *scanner) stringLiteral(i int, mark string, escapes, long bool) int {
	end := s.stringEnd(i, mark, escapes, long)
	isKey := s.at(end+len(mark)) == ':' && !strings.Contains(s.src[i:end], " ")
	if s.Strings && !isKey {
		s.mark(Break, i)
		if escapes {
			s.literal(i, end)
		} else {
			s.prose(i, end)
		}
	}
	if long && end == len(s.src) && !s.Strings {
		s.fault(i, "this string is never closed, so no comment after it is checked")
	}
	return end + len(mark)
}

// heredoc reads the here-document at offset i, if there is one.
func (s *scanner) heredoc(i int) int {
	start := s.skip(i+2, func(c byte) bool { return isOneOf(c, `-~ '"`) })
	name := s.src[start:s.skip(start, func(c byte) bool { return c-'A' < 26 || c == '_' })]
	if name == "" || isAlnum(s.at(start+len(name))) {
		return i + 2
	}
	_, body := s.line(i)
	next := len(s.src)
	s.lines(body, func(start, end int) bool {
		if strings.TrimRight(s.src[start:end], "; ") == name {
			next = end
			return false
		}
		if s.Strings {
			s.prose(start, end)
		}
		return true
	})
	if next == len(s.src) && !s.Strings && !strings.HasSuffix(strings.TrimRight(s.src, "; "), name) {
		s.fault(i, "this here-document is never closed, so no comment after it is checked")
	}
	return next
}

// backslash returns the end and the text of the escape at offset i of a string
// that ends at limit.
func (s *scanner) backslash(i, limit int) (end int, text string) {
	var digits int
	switch c := s.src[i+1]; c {
	case '"', '\'', '\\', '/':
		return i + 2, s.src[i+1 : i+2]
	case 'x':
		digits = 2
	case 'u':
		digits = 4
	case 'U':
		digits = 8
	default:
		if c >= utf8.RuneSelf {
			return i, ""
		}
		return i + 2, " "
	}
	end = min(i+2+digits, limit)
	r, err := strconv.ParseUint(s.src[i+2:end], 16, 31)
	switch {
	case err != nil:
		return i + 2, standIn
	case digits == 2 && r >= utf8.RuneSelf: // a byte of some encoding
		return end, standIn
	}
	return end, string(rune(r))
}
