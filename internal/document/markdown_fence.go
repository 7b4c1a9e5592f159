package document

import "strings"

// A fence is an open block of code or mathematics in Markdown.
type fence struct {
	start  int
	closer string // empty if there is no such block
}

// blankLine is the closer of the code in MDX, which has no fence.
const blankLine = "\n"

// opensFence reports whether a line starts a block that goes on below it.
func opensFence(line string) bool {
	switch line[0] {
	case '~':
		return strings.HasPrefix(line, "~~~")
	case '`':
		return strings.HasPrefix(line, "```") && !strings.Contains(strings.TrimLeft(line, "`"), "`")
	case '$', '\\':
		return formulaCloser(line) != ""
	}
	return false
}

// opensAdmonition reports whether a fence holds prose, as ```{note} does in MyST.
func opensAdmonition(line string) bool {
	const admonitions = "admonition attention caution danger error hint important note seealso tip warning"
	name, _, closed := strings.Cut(strings.TrimLeft(line, "`"), "}")
	name, braced := strings.CutPrefix(name, "{")
	return closed && braced && strings.HasPrefix(line, "```") && among(admonitions, name)
}

// isOption reports whether a line is like ":class: tip".
func isOption(line string) bool { return len(line) > 1 && line[0] == ':' && isLetter(line[1]) }

// formulaCloser returns what closes the TeX that a line leaves open, or "".
func formulaCloser(line string) (closer string) {
	switch {
	case strings.HasPrefix(line, "$$"):
		closer = "$$"
	case strings.TrimSpace(line) == `\[`:
		closer = `\]`
	case strings.HasPrefix(line, `\begin{`):
		name, _, _ := strings.Cut(line[len(`\begin{`):], "}")
		if among(technicalEnvironments, strings.TrimSuffix(name, "*")) {
			closer = `\end{` + name + `}`
		}
	}
	if closer == "" || strings.Contains(line[2:], closer) {
		return ""
	}
	return closer
}

func (m *markdown) openFence(start, end int) {
	m.fence = fence{start, formulaCloser(m.src[start:end])}
	if m.fence.closer == "" {
		m.fence.closer = m.src[start:m.run(start)]
		m.captions(start, end)
	}
}

// fenced reads a line within a fence, which it may close.
func (m *markdown) fenced(c cursor, end int) {
	indent := m.indent(&c)
	closer, line := m.fence.closer, m.src[c.offset:end]
	var closes bool
	switch closer[0] {
	case blankLine[0]:
		closes = line == ""
	case '$', '\\':
		closes = strings.Contains(line, closer)
	default:
		closes = indent < codeIndent && strings.HasPrefix(line, closer) && m.skip(m.run(c.offset), isBlank) == end
	}
	if closes {
		m.fence = fence{}
	} else if strings.HasPrefix(line, "#| ") {
		m.cellOption(c.offset+len("#| "), end)
	}
}

// captionOptions are the options of R Markdown and Quarto that a reader sees.
const captionOptions = "fig.cap fig.alt fig.scap tab.cap fig-cap fig-alt fig-scap tbl-cap lst-cap code-summary title caption"

// captions yields the prose among options of the form name="value".
func (m *markdown) captions(start, end int) {
	for i := m.index(start, end, "="); i < end && !m.BodyOnly; i = m.index(i+1, end, "=") {
		open := m.skip(i+1, isBlank)
		if c := m.at(open); c != '"' && c != '\'' {
			continue
		}
		closer := m.index(open+1, end, m.src[open:open+1])
		before := strings.TrimRight(m.src[start:i], " ")
		if among(captionOptions, before[strings.LastIndexAny(before, " ,{")+1:]) {
			m.caption(open+1, closer)
		}
		start, i = closer, closer
	}
}

// cellOption reads Quarto's "name: value" at the top of a block of code.
func (m *markdown) cellOption(start, end int) {
	colon := m.index(start, end, ":")
	if colon < end && among(captionOptions, m.src[start:colon]) && !m.BodyOnly {
		m.caption(colon+1, end)
	}
}

// caption yields the text of an option, but for its formulas.
func (m *markdown) caption(start, end int) {
	m.mark(Break, start)
	for start < end {
		open := m.index(start, end, "$")
		m.note(start, open)
		start = m.index(open+1, end, "$") + 1
	}
}

// isModuleLine reports whether a line is JavaScript that MDX allows among the
// prose, rather than a sentence that starts with the same word.
func isModuleLine(line string) bool {
	if rest, ok := strings.CutPrefix(line, "import "); ok {
		return strings.Contains(rest, ` from "`) || strings.Contains(rest, " from '") || strings.IndexAny(rest, `{"'`) == 0
	}
	rest, ok := strings.CutPrefix(line, "export ")
	keyword, _, _ := strings.Cut(rest, " ")
	return ok && among("const let var default function async class { *", keyword) && strings.ContainsAny(rest, "={(;")
}
