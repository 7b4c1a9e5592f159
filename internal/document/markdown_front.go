package document

import "strings"

// maxFrontMatter is the most bytes of front matter. Without a limit, any edit
// to a document that opens with a rule could change how all of it is read.
const maxFrontMatter = 32 << 10

// frontMatter reads the YAML or TOML that may start a document, and returns
// the offset after it. The values of a few well-known keys are prose.
func (m *markdown) frontMatter() int {
	end, first := m.line(0)
	mark := strings.TrimSpace(m.src[:end])
	if mark != "---" && mark != "+++" {
		return 0
	}
	if end, _ := m.line(first); m.skip(first, isBlank) == end {
		m.horizon = end
		return 0 // a rule
	}
	last := -1
	m.lines(first, func(start, end int) bool {
		m.horizon = end
		if line := strings.TrimSpace(m.src[start:end]); !isBlank(m.src[start-1]) && (line == mark || line == "...") {
			last = start
		}
		return last < 0 && end < maxFrontMatter
	})
	if last < 0 {
		return 0
	}
	const proseKeys = "title subtitle description summary abstract excerpt caption alt"
	inProse := false
	m.lines(first, func(start, end int) bool {
		line := m.src[start:end]
		key := strings.TrimRight(line[:max(strings.IndexAny(line, ":="), 0)], " ")
		if key != "" && !strings.Contains(key, " ") {
			inProse = among(proseKeys, strings.ToLower(key))
			nested := isBlank(m.src[start-1])
			start += strings.IndexAny(line, ":=") + 1
			if among("lang language", key) && !nested {
				value, _, _ := strings.Cut(m.src[start:end], "#")
				m.emit(DocumentLanguage, start, start, strings.Trim(value, " \t\"'"))
			}
			m.mark(Break, start)
		}
		if inProse && !m.BodyOnly && start < last {
			m.note(start, end)
		} else {
			m.comment(start, end)
		}
		return start < last
	})
	_, next := m.line(last)
	return next
}
