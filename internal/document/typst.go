package document

import (
	"strconv"
	"strings"
)

// A typst scanner follows Typst through its three modes: markup, code and maths.
// Each method returns the offset after what it read. If that is not closed,
// it sets broken and returns the end of the source.
type typst struct {
	light
	depth    int    // of brackets and formulas
	language string // set within the brackets around the current place
	broken   bool
	// joint is the start of a call whose content goes on with the word before it,
	// or -1. While in code, pending is the end of what was yielded last.
	joint int
}

var typstMarks = newByteSet("\\`$#<@/*_~-+[]:\r\n")

func scanTypst(s *scanner, from int) {
	t := typst{light: light{scanner: s, pending: from}, joint: -1}
	t.resume(from)
	for i := from; i < len(s.src) && !s.done; {
		switch c := s.src[i]; {
		case !typstMarks[c], c == '[', c == ']':
			i++
		case c == '\n', c == '\r':
			i = t.newline(i)
			t.cut(i, i)
			if i < len(s.src) {
				t.resume(i)
			}
		case isOneOf(c, "#`$/") && !t.closes(i):
			t.cut(i, i)
			i = t.abandon(i, "what "+strconv.Quote(s.src[i:i+1])+" opens here")
			t.pending = i
		default:
			i = t.construct(i)
		}
	}
	t.cut(len(s.src), len(s.src))
}

// closes reports whether the construct at offset i is closed. It reads that in
// silence, since a fault must be yielded before all that follows it.
func (t *typst) closes(i int) bool {
	trial := *t
	trial.silently(func() int { return trial.construct(i) })
	return !trial.broken
}

// silently calls read without yielding what that finds.
func (t *typst) silently(read func() int) int {
	done, pending := t.done, t.pending
	t.done = true
	end := read()
	t.done, t.pending = done, pending
	return end
}

func (t *typst) fail() int {
	t.broken = true
	return len(t.src)
}

// newline reads the line end at offset i, which ends the sentence if its line
// is blank or a heading.
func (t *typst) newline(i int) int {
	first := t.skip(LineStart(t.src, i), isBlank)
	ends := first == i || t.src[first] == '='
	if t.has(i, "\r\n") {
		i++
	}
	if ends {
		t.part(i+1, i+1)
	}
	return i + 1
}

// content reads the markup in the brackets that open at offset i.
func (t *typst) content(i int) int {
	outer := t.language
	t.depth++
	if t.depth > maxDepth {
		return t.fail()
	}
	t.pending = i + 1
	for brackets := 0; i < len(t.src); {
		switch c := t.src[i]; {
		case !typstMarks[c]:
			i++
		case c == '[':
			brackets++
			i++
		case c == ']' && brackets > 1:
			brackets--
			i++
		case c == ']':
			t.closeText(i, i+1)
			t.depth--
			t.setLanguage(i+1, outer)
			return i + 1
		case c == '\n', c == '\r':
			i = t.newline(i)
		default:
			i = t.construct(i)
		}
	}
	return t.fail()
}

func (t *typst) setLanguage(at int, tag string) {
	if tag != t.language {
		t.language, t.pending = tag, at
		t.emit(Language, at, at, tag)
	}
}

// construct reads what starts with the mark at offset i of markup.
func (t *typst) construct(i int) int {
	switch t.src[i] {
	case '\\':
		return t.escaped(i)
	case '`':
		return t.substitute(i, t.raw(i), standIn)
	case '$':
		return t.substitute(i, t.maths(i), standIn)
	case '#':
		return t.embedded(i)
	case '/':
		if end := t.commentEnd(i); end > i {
			t.cut(i, end)
			t.comment(i, end)
			return end
		}
	case '<':
		if end := t.skip(i+1, isLabelByte); end > i+1 && t.at(end) == '>' {
			return t.cut(i, end+1)
		}
	case '@':
		if end := t.skipBack(t.skip(i+1, isLabelByte), i+1, func(c byte) bool { return c == '.' || c == ':' }); end > i+1 {
			return t.substitute(i, end, standIn)
		}
	case ':':
		if t.has(i, "://") && (strings.HasSuffix(t.src[:i], "http") || strings.HasSuffix(t.src[:i], "https")) {
			return t.substitute(t.skipBack(i, t.pending, isLetter), t.addressEnd(i), standIn)
		}
	case '*', '_':
		if !t.letterBefore(i) || !t.letterAt(i+1) {
			return t.substitute(i, i+1, "")
		}
	case '~':
		return t.cut(i, i+1)
	case '-', '+':
		if t.has(i, "-?") {
			return t.substitute(i, i+2, "\u00AD")
		}
		if isBlank(t.at(i+1)) && t.startsLine(i) {
			return t.part(i, i+1)
		}
	}
	return i + 1
}

func isLabelByte(c byte) bool { return isNameByte(c) || c == '.' || c == ':' }

// addressEnd returns the end of a URL, in which brackets are balanced.
func (t *typst) addressEnd(i int) int {
	for depth := 0; isAlnum(t.at(i)) || isOneOf(t.at(i), "!#$%&*+,-./:;=?@_~'[]()"); i++ {
		if c := t.src[i]; c == '[' || c == '(' {
			depth++
		} else if c == ']' || c == ')' {
			depth--
			if depth < 0 {
				break
			}
		}
	}
	return i
}

// escaped reads the backslash at offset i.
func (t *typst) escaped(i int) int {
	if t.has(i, `\u{`) {
		closer := t.skip(i+3, isAlnum)
		if code, err := strconv.ParseUint(t.src[i+3:closer], 16, 21); err == nil && t.at(closer) == '}' {
			return t.substitute(i, closer+1, string(rune(code)))
		}
	}
	if isPunctuation(t.at(i + 1)) {
		return t.substitute(i, i+2, t.src[i+1:i+2])
	}
	if isSpace(t.at(i + 1)) {
		return t.cut(i, i+1)
	}
	return t.substitute(i, i+1, `\`)
}

// raw returns the end of the raw text at offset i.
func (t *typst) raw(i int) int {
	body := t.run(i)
	if body == i+2 {
		return body
	}
	for need, j := body-i, body; j < len(t.src); j = t.run(j) {
		j = t.index(j, len(t.src), "`")
		if j < len(t.src) && t.run(j)-j >= need {
			return j + need
		}
	}
	return t.fail()
}

// maths returns the end of the formula at offset i.
func (t *typst) maths(i int) int {
	t.depth++
	if t.depth > maxDepth {
		return t.fail()
	}
	for i++; i < len(t.src); {
		switch t.src[i] {
		case '$':
			t.depth--
			return i + 1
		case '\\':
			i += 2
		case '"':
			i = t.quoted(i)
		case '#': // its code may hold other formulas
			i = t.silently(func() int { return t.embedded(i) })
		default:
			i = max(t.commentEnd(i), i+1)
		}
	}
	return t.fail()
}

// quoted returns the end of the string at offset i.
func (t *typst) quoted(i int) int {
	for i++; i < len(t.src); i++ {
		switch t.src[i] {
		case '"':
			return i + 1
		case '\\':
			i++
		}
	}
	return t.fail()
}

// commentEnd returns the end of the comment at offset i, or i if there is none.
func (t *typst) commentEnd(i int) int {
	if t.has(i, "//") {
		end, _ := t.line(i)
		return end
	}
	if !t.has(i, "/*") {
		return i
	}
	for depth := 0; i < len(t.src); i++ {
		if t.has(i, "/*") {
			depth++
			i++
		} else if t.has(i, "*/") {
			depth--
			if depth == 0 {
				return i + 2
			}
			i++
		}
	}
	return t.fail()
}
