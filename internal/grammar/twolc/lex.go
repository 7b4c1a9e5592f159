package twolc

import (
	"slices"
	"strings"
	"unicode/utf8"

	"veatu/internal/diag"
)

// A span is a stretch of the source, in bytes.
type span struct{ start, end int }

type tokenKind uint8

const (
	endToken    tokenKind = iota
	symbolToken           // text is the symbol, without its escapes
	nameToken             // text is a rule's name, without its quotes
	markToken             // text is an operator or a keyword
)

type token struct {
	span
	kind tokenKind
	text string
}

// Symbols that have a meaning unless they are escaped. Their names begin with
// a byte that is not UTF-8, so that no grammar can spell them.
const (
	special  = "\xff"
	zero     = special + "0"
	wildcard = special + "?"
	edge     = special + ".#."
	hash     = special + "#" // the edge of the word, or the symbol #
)

const (
	blanks   = " \t\r\n"
	reserved = `*+/\="$?|&^-{}[]():;_!~` + blanks
)

var keywords = []string{
	"Alphabet", "Diacritics", "Rule-variables", "Sets", "Definitions", "Rules",
	"where", "in", "and", "matched", "mixed", "freely", "except",
}

// longMarks are the operators of several characters, each before its prefixes.
var longMarks = []string{"<==>", "/<==", "<=>", "/<=", "<==", "==>", "<=", "=>", "<[", "$."}

func fail(src diag.Source, at span, format string, args ...any) {
	panic(diag.Failure(src.Errorf(at.start, at.end-at.start, format, args...)))
}

// tokenise splits a grammar. The last token is an endToken.
func tokenise(src diag.Source) []token {
	for i, r := range src.Text {
		if r == utf8.RuneError && !strings.HasPrefix(src.Text[i:], "\uFFFD") {
			fail(src, span{i, i + 1}, "invalid UTF-8")
		}
	}
	var tokens []token
	inCentre := false // between <[ and ]>
	for at := 0; at < len(src.Text); {
		rest := src.Text[at:]
		if strings.IndexByte(blanks, rest[0]) >= 0 {
			at++
			continue
		}
		if rest[0] == '!' {
			comment, _, _ := strings.Cut(rest, "\n")
			at += len(comment)
			continue
		}
		t := scanToken(src, at, inCentre)
		if t.kind == markToken && (t.text == "<[" || t.text == "]>") {
			inCentre = t.text == "<["
		}
		tokens = append(tokens, t)
		at = t.end
	}
	end := len(strings.TrimRight(src.Text, blanks))
	return append(tokens, token{span: span{end, end}})
}

func scanToken(src diag.Source, at int, inCentre bool) token {
	rest := src.Text[at:]
	mark := func(text string) token { return token{span{at, at + len(text)}, markToken, text} }
	for _, m := range longMarks {
		if strings.HasPrefix(rest, m) {
			return mark(m)
		}
	}
	switch {
	case inCentre && strings.HasPrefix(rest, "]>"):
		return mark("]>")
	case strings.HasPrefix(rest, "Rule-variables"):
		return mark("Rule-variables")
	case rest[0] == '?':
		return token{span{at, at + 1}, symbolToken, wildcard}
	case rest[0] == '"':
		name, _, closed := strings.Cut(rest[1:], `"`)
		if !closed {
			fail(src, span{at, at + 1}, `the rule's name has no closing quote; the symbol " is written %%"`)
		}
		return token{span{at, at + len(name) + 2}, nameToken, name}
	case strings.IndexByte(reserved, rest[0]) >= 0:
		return mark(rest[:1])
	}

	var name []byte
	n := 0
	for n < len(rest) && strings.IndexByte(reserved, rest[n]) < 0 && !strings.HasPrefix(rest[n:], "<=") {
		if rest[n] == '%' {
			n++
			if n == len(rest) {
				fail(src, span{at + n - 1, at + n}, "%% has nothing to escape")
			}
		}
		name = append(name, rest[n])
		n++
	}
	switch raw := rest[:n]; {
	case slices.Contains(keywords, raw):
		return mark(raw)
	case raw == "0" || raw == "#" || raw == ".#.":
		return token{span{at, at + n}, symbolToken, special + raw}
	}
	return token{span{at, at + n}, symbolToken, string(name)}
}
