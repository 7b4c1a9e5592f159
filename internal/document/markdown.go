package document

import (
	"slices"
	"strings"
)

// A markdown scanner follows the block structure of CommonMark line by line,
// with front matter, footnotes, tables and TeX maths.
type markdown struct {
	markup
	// containers holds the open block quotes, as quote, and list items, as the
	// indentation of their content.
	containers []int
	admonition string // what closes the fenced block of prose that is open
	fence      fence  // the current block of code
	paragraph  bool   // the previous line was text that this one may continue
	resumed    int    // where the scan began, which may be in mid-sentence
	inlineState
}

const (
	quote      = 0
	tabWidth   = 4
	codeIndent = 4
)

func scanMarkdown(s *scanner, from int) {
	m := markdown{markup: markup{scanner: s}, resumed: from}
	m.horizon = -1
	if from == 0 {
		from = m.frontMatter()
	}
	for i := from; i < len(s.src) && !s.done; {
		i = m.block(i)
	}
	if m.fence.closer != "" && m.fence.closer != blankLine {
		m.unclosed(m.fence.start, "block")
	}
	m.finish()
}

// A cursor is a place in a line.
type cursor struct {
	offset, column int
	margin         int // the column at which the innermost container's content starts
}

// indent moves c over blanks, and returns how far it then is from the margin.
func (m *markdown) indent(c *cursor) int {
	for ; isBlank(m.at(c.offset)); c.offset++ {
		c.column++
		if m.src[c.offset] == '\t' {
			c.column += -c.column & (tabWidth - 1)
		}
	}
	return c.column - c.margin
}

// enterQuote moves c over a ">" and the space that may follow.
func (m *markdown) enterQuote(c *cursor) {
	c.offset++
	c.column++
	c.margin = c.column
	if isBlank(m.at(c.offset)) {
		c.margin++
	}
}

// continued moves c over the marks of the open containers that its line
// continues, and returns their number.
func (m *markdown) continued(c *cursor, end int) int {
	for n, width := range m.containers {
		switch indent := m.indent(c); {
		case width == quote && indent < codeIndent && m.at(c.offset) == '>':
			m.enterQuote(c)
		case width != quote && (indent >= width || c.offset == end):
			c.margin += width
		default:
			return n
		}
	}
	return len(m.containers)
}

// block reads the line at offset i, and any more that a construct on it runs
// into. It returns the start of the next line.
func (m *markdown) block(i int) int {
	end, next := m.line(i)
	c := cursor{offset: i}
	depth := m.continued(&c, end)
	if m.fence.closer != "" && depth == len(m.containers) {
		m.fenced(c, end)
		return next
	}
	m.fence = fence{}

	m.indent(&c)
	continues := m.paragraph && !m.interrupts(c, end, depth)
	if !continues && i != m.resumed {
		m.endParagraph(i)
		m.containers = m.containers[:depth]
	}
	atTop := len(m.containers) == 0 && len(m.open) == 0 && m.admonition == ""
	if atTop && i > m.horizon && i > 0 && (!continues || isAlnum(m.src[i]) && !isDigit(m.src[i])) {
		m.mark(Resume, i)
	}
	if continues {
		return m.inline(c.offset, end)
	}

	m.openContainers(&c, end)
	indent := m.indent(&c)
	start := c.offset
	line := m.src[start:end]
	switch {
	case line == "", indent >= codeIndent, isRule(line):
	case m.admonition != "" && strings.TrimSpace(line) == m.admonition:
		m.admonition = ""
	case m.admonition != "" && isOption(line):
	case m.admonition == "" && opensAdmonition(line):
		m.admonition = m.src[start:m.run(start)]
		return m.inline(m.past(start, "}"), end)
	case opensFence(line):
		m.openFence(start, end)
	case len(m.containers) == 0 && isModuleLine(line):
		m.fence = fence{closer: blankLine}
	case strings.HasPrefix(line, "<!--"):
		m.expect(start, "-->", "comment")
		start = m.htmlComment(start, len(m.src))
		end, _ = m.line(start)
		return m.inline(start, end)
	case isHeading(line):
		return m.inline(m.run(start), end)
	case strings.HasPrefix(line, ":::"):
		m.captions(start, end)
	case line[0] == '[' && m.definition(start, end):
	default:
		m.paragraph = true
		return m.inline(start, end)
	}
	return next
}

// endParagraph ends the sentence, and any inline element that was left open.
func (m *markdown) endParagraph(at int) {
	m.paragraph = false
	if n := slices.IndexFunc(m.open, func(e element) bool { return among(inlineElements, e.name) }); n >= 0 {
		m.truncate(n, at)
	}
	m.mark(Break, at)
}

// interrupts reports whether the line at c, which continues depth containers,
// ends a paragraph.
func (m *markdown) interrupts(c cursor, end, depth int) bool {
	line := m.src[c.offset:end]
	if line == "" {
		return true
	}
	if c.column-c.margin >= codeIndent || isLetter(line[0]) {
		return false
	}
	if n := listMarker(line); n > 0 {
		// A number may just have been wrapped to the start of the line.
		return n == 1 || line[:n-1] == "1" || depth < len(m.containers)
	}
	return line[0] == '>' || line[0] == '|' || isHeading(line) || isRule(line) || opensFence(line) ||
		strings.HasPrefix(line, "<!--") || strings.HasPrefix(line, ":::")
}

// openContainers moves c over the marks of new block quotes and list items.
func (m *markdown) openContainers(c *cursor, end int) {
	for len(m.containers) < maxDepth && m.indent(c) < codeIndent {
		line := m.src[c.offset:end]
		if strings.HasPrefix(line, ">") {
			m.enterQuote(c)
			m.containers = append(m.containers, quote)
			continue
		}
		outer, n := c.margin, listMarker(line)
		switch {
		case n > 0:
			c.offset += n
			c.column += n
			c.margin = c.column
			if gap := m.indent(c); gap > codeIndent || c.offset == end {
				c.margin++
			} else {
				c.margin += gap
			}
		case strings.HasPrefix(line, "[^") && strings.Contains(line, "]:"): // a footnote
			c.offset = m.skip(m.past(c.offset, "]:"), isBlank)
			c.margin += codeIndent
			c.column = c.margin
		case strings.HasPrefix(line, "!!! "), strings.HasPrefix(line, "??? "): // an admonition
			c.offset = m.index(c.offset, end, `"`)
			c.margin += codeIndent
			c.column = c.margin
		default:
			return
		}
		m.containers = append(m.containers, c.margin-outer)
	}
}

// listMarker returns the length of the bullet or number that starts line, or 0.
func listMarker(line string) int {
	const maxDigits = 9
	n := 0
	for n < len(line) && n < maxDigits && isDigit(line[n]) {
		n++
	}
	marks := ".)"
	if n == 0 {
		marks = "-+*"
	}
	if n < len(line) && strings.IndexByte(marks, line[n]) >= 0 && (n+1 == len(line) || isBlank(line[n+1])) {
		return n + 1
	}
	return 0
}

func isHeading(line string) bool {
	title := strings.TrimLeft(line, "#")
	level := len(line) - len(title)
	return 1 <= level && level <= 6 && (title == "" || isBlank(title[0]))
}

// isRule reports whether line is a thematic break or underlines a heading.
func isRule(line string) bool {
	return isOneOf(line[0], "-=*_") && strings.Trim(line, "-=*_ \t") == ""
}

// definition reads a line of the form `[label]: destination "title"`, and
// reports whether it is one.
func (m *markdown) definition(start, end int) bool {
	closer := m.index(start, end, "]")
	if !m.has(closer, "]:") {
		return false
	}
	destination := m.skip(closer+2, isBlank)
	title := m.skip(m.skip(destination, isVisible), isBlank)
	switch {
	case among("// comment", m.src[start+1:closer]): // the idiom for a comment
		m.comment(destination, end)
	case title < end && !isOneOf(m.src[title], `"'(`):
		return false
	case !m.BodyOnly:
		m.withEntities(title, end)
	}
	return true
}
