package xfst

import (
	"strconv"
	"strings"
	"unicode/utf8"

	"veatu/internal/diag"
	"veatu/internal/fst"
)

// A span is a stretch of a source, in bytes.
type span struct {
	src        *diag.Source
	start, end int
}

func (s span) String() string { return s.src.Text[s.start:s.end] }

func (s span) fail(format string, args ...any) {
	panic(diag.Failure(s.src.Errorf(s.start, s.end-s.start, format, args...)))
}

type tokenKind uint8

const (
	endToken    tokenKind = iota
	symbolToken           // text is the symbol, without quotes or escapes
	stringToken           // text is what stands in the braces
	fileToken             // text is the path; the span begins with the format
	markToken             // text is an operator or a bracket
)

type token struct {
	span
	kind tokenKind
	text string
}

const (
	blanks   = " \t\r\n"
	reserved = `-|<>!,.^:";@~\&?$+*/_(){}[]` + blanks
	// boundary is the edge of the word in the context of a rule.
	boundary = ".#."
)

// marks are the operators of several characters, each before its prefixes.
var marks = []string{
	"(<->)", "|||", "(->)", "(<-)", "(@->)", "(@>)", "(->@)", "(>@)", ".m>.", ".<m.", ".-u.", ".-l.",
	"./.", ".o.", ".O.", ".x.", ".P.", ".p.", "...", `\\\`, `\<=`, "<=>", "<->", "@->", "->@",
	"->", "<-", "@>", ">@", "=>", "<=", "<>", "||", "//", `\\`, `\/`, "$.", "$?", ",,", "::",
	"^>", "^<", "[.", ".]", ".r", ".i", ".u", ".l",
}

// A scanner reads a stretch of a source, as tokens or as words.
type scanner struct {
	src     *diag.Source
	at, end int
	foma    bool // the dialect
}

func newScanner(src diag.Source, start, end int, foma bool) *scanner {
	s := &scanner{&src, start, end, foma}
	for i, r := range s.rest() {
		if r == utf8.RuneError && !strings.HasPrefix(s.rest()[i:], "\uFFFD") {
			span{s.src, start + i, start + i + 1}.fail("invalid UTF-8")
		}
	}
	return s
}

func (s *scanner) rest() string { return s.src.Text[s.at:s.end] }

// advance takes n bytes.
func (s *scanner) advance(n int) span {
	s.at += n
	return span{s.src, s.at - n, s.at}
}

// line takes the rest of the line.
func (s *scanner) line() span {
	line, _, _ := strings.Cut(s.rest(), "\n")
	return s.advance(len(line))
}

// skip passes blanks and comments, and reports whether anything is left.
func (s *scanner) skip() bool {
	for s.at < s.end {
		switch c := s.src.Text[s.at]; {
		case c == '!' || c == '#':
			s.line()
		case strings.IndexByte(blanks, c) >= 0:
			s.at++
		default:
			return true
		}
	}
	return false
}

func (s *scanner) token() token {
	if before := s.at; !s.skip() {
		return token{span: span{s.src, before, before}}
	}
	if t, ok := s.fomaToken(); ok {
		return t
	}
	rest := s.rest()
	switch {
	case strings.HasPrefix(rest, boundary):
		return token{s.advance(len(boundary)), symbolToken, boundary}
	case strings.HasPrefix(rest, "["+boundary):
		return token{s.advance(1), markToken, "["}
	case rest[0] == '"':
		return s.quoted()
	case rest[0] == '{':
		text, _, closed := strings.Cut(rest[1:], "}")
		if !closed {
			s.advance(1).fail("{ is not closed")
		}
		return token{s.advance(len(text) + 2), stringToken, text}
	case rest[0] == '?':
		return token{s.advance(1), symbolToken, fst.IdentityName}
	case rest[0] == '_':
		return token{s.advance(len(rest) - len(strings.TrimLeft(rest, "_"))), markToken, "_"}
	case rest[0] == '@':
		for _, format := range []string{`@"`, `@bin"`, `@txt"`, `@stxt"`, `@re"`, `@pl"`} {
			if after, ok := strings.CutPrefix(rest, format); ok {
				path, _, closed := strings.Cut(after, `"`)
				if !closed {
					s.advance(len(format)).fail("the file name has no closing quote")
				}
				return token{s.advance(len(format) + len(path) + 1), fileToken, path}
			}
		}
	}
	for _, m := range marks {
		if strings.HasPrefix(rest, m) {
			return token{s.advance(len(m)), markToken, m}
		}
	}
	if rest[0] == '`' || strings.IndexByte(reserved, rest[0]) >= 0 {
		return token{s.advance(1), markToken, rest[:1]}
	}
	if s.foma {
		return s.fomaSymbol()
	}
	return s.symbol(reserved)
}

// symbol reads up to the first of stops that is not escaped.
func (s *scanner) symbol(stops string) token {
	rest := s.rest()
	var name []byte
	n := 0
	for ; n < len(rest) && strings.IndexByte(stops, rest[n]) < 0 && (n == 0 || !strings.HasPrefix(rest[n:], "=>")); n++ {
		if rest[n] == '%' {
			n++
			if n == len(rest) {
				s.advance(n).fail("%% has nothing to escape")
			}
		}
		name = append(name, rest[n])
	}
	if rest[:n] == "0" {
		return token{s.advance(n), symbolToken, fst.EpsilonName}
	}
	return token{s.advance(n), symbolToken, string(name)}
}

// quotedLength returns the length of the quoted symbol that begins text, or -1.
func quotedLength(text string) int {
	if strings.HasPrefix(text, `"\""`) {
		return 4
	}
	if n := strings.IndexAny(text[1:], "\"\n"); n >= 0 && text[n+1] == '"' {
		return n + 2
	}
	return -1
}

// quoted reads a symbol in quotes, with the escapes of C.
func (s *scanner) quoted() token {
	n := quotedLength(s.rest())
	if n < 0 {
		s.advance(1).fail(`the quote is not closed; the symbol " is written %%"`)
	}
	at := s.advance(n)
	var name strings.Builder
	for body := at.String()[1 : n-1]; body != ""; {
		r, _, tail, err := strconv.UnquoteChar(body, '"')
		if err != nil { // a backslash before anything else makes it literal
			if len(body) > 1 {
				body = body[1:]
			}
			_, size := utf8.DecodeRuneInString(body)
			r, tail = []rune(body[:size])[0], body[size:]
		}
		name.WriteRune(r)
		body = tail
	}
	return quotedToken(at, name.String())
}

func quotedToken(at span, name string) token {
	switch name {
	case "", "@_EPSILON_SYMBOL_@":
		return token{at, symbolToken, fst.EpsilonName}
	case fst.UnknownName:
		return token{at, symbolToken, fst.IdentityName}
	}
	return token{at, symbolToken, name}
}

// Scan finds the end of an expression that begins at text[start]: the offset of
// the first stop, '>' or ';', that is not quoted, escaped, in a comment or part
// of an operator. It returns -1 if there is none.
func Scan(text string, start int, stop byte) int {
	for at := start; at < len(text); {
		rest, n := text[at:], 1
		switch c := rest[0]; {
		case c == stop:
			return at
		case c == '%':
			n = 2
		case c == '"':
			n = max(quotedLength(rest), 1)
		case c == '{':
			n = max(strings.IndexByte(rest, '}'), 1)
		case c == '!' && stop == ';':
			n = strings.IndexByte(rest, '\n')
			if n < 0 {
				return -1
			}
		case strings.IndexByte("-=@^", c) >= 0 && strings.HasPrefix(rest[1:], ">"):
			n = 2
		}
		at += n
	}
	return -1
}
