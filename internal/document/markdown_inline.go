package document

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// maxBackticks is the longest run of backticks that opens a code span. Each
// length may cost one fruitless search of a paragraph.
const maxBackticks = 8

// inlineState keeps the search for closing marks linear: what was sought in
// vain up to some offset is not sought again before that offset.
type inlineState struct {
	// horizon is the furthest offset on a later line that has been looked at.
	// A scan cannot resume before it.
	horizon int
	// paragraphEnd is the end of the paragraph, once it has been needed.
	paragraphEnd int

	noCode                   [maxBackticks + 1]int
	noTag, noComment, noMath int
	noCloser                 [utf8.RuneSelf]int // by the closer's last byte
}

// inline yields the text from start to the end of its line, or of the line on
// which a construct that starts there ends. It returns the next line's start.
func (m *markdown) inline(start, end int) int {
	for i := start; i < end; {
		if !isInlineMark(m.src[i]) {
			i++
			continue
		}
		m.prose(start, i)
		next, literal := m.construct(i, end)
		start = next
		if literal {
			start = i
		}
		i = next
		if i > end {
			end, _ = m.line(i)
		}
	}
	m.prose(start, end)
	_, next := m.line(end)
	return next
}

func isInlineMark(c byte) bool {
	switch c {
	case '\\', '`', '*', '_', '&', '<', '[', ']', '$', '{', '|', '(':
		return true
	}
	return false
}

// construct reads what starts at offset i on a line that ends at end. It
// returns where that stops, and whether it turned out to be literal text.
func (m *markdown) construct(i, end int) (next int, literal bool) {
	next, text := i, standIn
	switch c := m.src[i]; c {
	case '\\':
		if i+1 == end { // a line break
			return end, false
		}
		next, text = m.backslashed(i, end)
	case '(':
		if m.has(i, "(ref:") { // bookdown's label of a text
			next = m.closed(i, end, ")")
		}
	case '`':
		next = m.codeSpan(i, end)
		if next == i {
			return m.run(i), true
		}
	case '*', '_':
		next, text = m.run(i), ""
		// Within a word, "_" is never emphasis, and one "*" seldom is.
		before, _ := utf8.DecodeLastRuneInString(m.src[:i])
		after, _ := utf8.DecodeRuneInString(m.src[next:])
		if unicode.In(before, unicode.L, unicode.M, unicode.N) && unicode.In(after, unicode.L, unicode.N) && (c == '_' || m.isLoneStar(i, end)) {
			return next, true
		}
	case '&':
		next, text = m.entity(i)
	case '<':
		return m.angle(i, end)
	case '[': // a footnote, an alert or a citation
		if c := m.at(i + 1); c == '^' || c == '!' && m.at(i+2) != '[' || c == '@' {
			if label := m.label(i, end); label > i {
				return label, false
			}
		}
	case ']':
		if m.at(i+1) == '(' {
			return m.destination(i, end)
		}
		if label := m.label(i+1, end); label > i+1 && m.at(label) != '(' {
			next, text = label, ""
		}
	case '$':
		next = m.math(i, end)
	case '{':
		if c := m.at(i + 1); c == '{' || c == '%' {
			next = m.closed(i, end, "}")
			next = m.skip(next, func(c byte) bool { return c == '}' })
		} else if after := m.attributes(i, end); after > i {
			return after, false
		}
	case '|':
		m.mark(Break, i)
		return i + 1, false
	}
	if next == i {
		return i + 1, true
	}
	m.escape(i, next, text)
	return next, false
}

// closed returns the offset after the closer of what opens at offset i, or i if
// the line has none.
func (m *markdown) closed(i, end int, closer string) int {
	sought := &m.noCloser[closer[len(closer)-1]]
	if i < *sought {
		return i
	}
	at := m.index(i+2, end, closer)
	if at == end {
		*sought = end
		return i
	}
	return at + len(closer)
}

// backslashed returns the end and the text of what starts with the backslash at
// offset i: an escaped character, a reference, or TeX that Pandoc passes on.
func (m *markdown) backslashed(i, end int) (next int, text string) {
	c := m.at(i + 1)
	switch {
	case m.has(i, `\@ref(`):
		return m.closed(i, end, ")"), standIn
	case isLetter(c):
		name := m.skip(i+1, isLetter)
		if m.at(name) == '{' && among(technicalCommands, m.src[i+1:name]) {
			return m.closed(i, end, "}"), standIn
		}
		return i, ""
	case isSpace(c), isAlnum(c):
		return i, ""
	}
	return i + 2, m.src[i+1 : i+2]
}

// attributes reads Pandoc's {#id .class name="value"} at offset i, and returns
// its end, or i if the braces hold something else.
func (m *markdown) attributes(i, end int) int {
	name := m.skip(i+1, func(c byte) bool { return isLetter(c) || c == '-' })
	if c := m.at(i + 1); c != '#' && c != '.' && c != ':' && m.at(name) != '=' && !m.has(i, "{/*") {
		return i
	}
	next := m.closed(i, end, "}")
	if m.has(i, "{/*") { // a comment in MDX
		m.comment(i, next)
	} else {
		m.captions(i, next)
	}
	return next
}

// isLoneStar reports whether the "*" at offset i has no partner in its word or
// later on its line.
func (m *markdown) isLoneStar(i, end int) bool {
	word := i
	for isAlnum(m.at(word - 1)) {
		word--
	}
	return m.at(word-1) != '*' && m.index(i+1, end, "*") == end
}

// limit returns the end of the paragraph whose current line ends at end.
func (m *markdown) limit(end int) int {
	if !m.paragraph {
		return end
	}
	if m.paragraphEnd < end {
		m.paragraphEnd = end
		for _, i := m.line(end); i < len(m.src); {
			c := cursor{offset: i}
			end, i = m.line(i)
			depth := m.continued(&c, end)
			m.indent(&c)
			m.horizon = max(m.horizon, end)
			if m.interrupts(c, end, depth) {
				break
			}
			m.paragraphEnd = end
		}
		m.horizon = max(m.horizon, m.paragraphEnd+1)
	}
	return m.paragraphEnd
}

// codeSpan returns the end of the code span at offset i, or i.
func (m *markdown) codeSpan(i, end int) int {
	n := m.run(i) - i
	if n > maxBackticks || i < m.noCode[n] {
		return i
	}
	search := func(limit int) int {
		for j := m.index(i+n, limit, "`"); j < limit; j = m.index(m.run(j), limit, "`") {
			if m.run(j)-j == n {
				return j + n
			}
		}
		return i
	}
	next := search(end)
	if next == i {
		next = search(m.limit(end))
		if next == i {
			m.noCode[n] = m.limit(end)
		}
	}
	return next
}

// math returns the end of the formula at offset i, or i. The rules are
// Pandoc's, which leave prices alone.
func (m *markdown) math(i, end int) int {
	body := min(m.run(i), i+2)
	if i < m.noMath || body == i+1 && isSpace(m.at(body)) {
		return i
	}
	closer := m.index(body, end, m.src[i:body])
	switch {
	case closer == end:
		m.noMath = end
	case body == i+2, !isSpace(m.src[closer-1]) && !isDigit(m.at(closer+1)):
		return closer + body - i
	}
	return i
}

// label returns the end of the bracketed label at offset i, or i.
func (m *markdown) label(i, end int) int {
	if m.at(i) == '[' {
		if j := i + 1 + strings.IndexAny(m.src[i+1:end], "[]"); m.src[j] == ']' {
			return j + 1
		}
	}
	return i
}

// maxParentheses is the deepest nesting in a link's destination, as in cmark.
const maxParentheses = 32

// destination reads `](destination "title")` at offset i.
func (m *markdown) destination(i, end int) (next int, literal bool) {
	j := m.skip(i+2, isBlank)
	if m.at(j) == '<' {
		j += 1 + max(strings.IndexAny(m.src[j+1:end], "<>"), 0)
	}
	for depth := 0; j < end && !isSpace(m.src[j]) && depth <= maxParentheses; j++ {
		if c := m.src[j]; c == '(' {
			depth++
		} else if c == ')' {
			depth--
			if depth < 0 {
				m.escape(i, j+1, "")
				return j + 1, false
			}
		}
	}
	title := m.skip(j, isBlank)
	if c := m.at(title); title < end && title > j && (c == '"' || c == '\'') {
		if closer := m.index(title+1, end, m.src[title:title+1]); closer < end {
			if !m.BodyOnly {
				m.withEntities(title+1, closer)
			}
			return closer + 1, false
		}
	}
	return j, false
}

// angle reads the autolink, comment or tag at offset i.
func (m *markdown) angle(i, end int) (next int, literal bool) {
	if m.has(i, "<!--") {
		limit := end
		if i >= m.noComment && m.index(i, end, "-->") == end {
			limit = m.limit(end)
		}
		if i < m.noComment || m.index(i, limit, "-->") == limit {
			m.noComment = max(m.noComment, limit)
			return i + 1, true
		}
		return m.htmlComment(i, limit), false
	}
	if c := m.at(i + 1); (c == '!' || c == '?') && isLetter(m.at(i+2)) { // a declaration or an instruction
		next = m.closed(i, end, ">")
		return max(next, i+1), next == i
	}
	j := m.skip(i+1, func(c byte) bool { return !isSpace(c) && c != '<' && c != '>' })
	if m.at(j) == '>' && strings.ContainsAny(m.src[i:j], ":@") {
		m.escape(i, j+1, standIn)
		return j + 1, false
	}
	if i < m.noTag {
		return i + 1, true
	}
	t, ok := m.tag(i, end)
	if !ok && t.end >= end {
		t, ok = m.tag(i, m.limit(end))
	}
	if !ok {
		m.noTag = min(t.end, m.limit(end))
		return i + 1, true
	}
	if !isSpace(m.at(i-1)) || m.at(i-2) > ' ' {
		// Only at the start of a line does a tag open a block of raw text.
		t.closed = t.closed || among(rawElements, t.name)
	}
	return m.element(t), false
}
