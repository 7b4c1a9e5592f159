package document

import (
	"strings"
	"unicode/utf8"
)

// A message scanner reads one message, after the escapes of its file have been
// resolved. A file seldom says which library will format it, so the scanner
// knows the placeholders of all the common ones at once. Those that begin with
// a percent or dollar sign are left to the [Tokeniser].
type message struct {
	light
	tried    int  // tags have been sought up to here
	shortcut byte // the mark of the shortcut key, or 0
	choices  []choice
}

// A choice is an open ICU plural or select.
type choice struct {
	initial bool // it starts the message
	glued   bool // it starts within a word, so its branches hold endings
}

// messageMarks holds the bytes at which something other than prose may start.
var messageMarks = newByteSet("{}<&_'`:$]")

func (m *message) read(s *scanner) {
	*m = message{light: light{scanner: s}, choices: m.choices[:0], shortcut: shortcutMark(s.src)}
	if isSymbol(s.src) || isDatePattern(s.src) {
		return
	}
	s.label = mayBeKeyword(s.src)
	s.mark(Break, 0)
	m.walk(0, len(s.src), messageMarks, m.markup)
}

// markup reads what may be markup at offset i, and returns where to go on.
func (m *message) markup(i, _ int) int {
	c, before, after := m.src[i], m.at(i-1), m.at(i+1)
	switch {
	case c == '{':
		return m.brace(i)
	case c == '}' && len(m.choices) > 0:
		return m.branch(i, i+1)
	case c == '<' && i >= m.tried:
		return m.element(i)
	case c == '&':
		if end, text := m.entity(i); end > i {
			return m.substitute(i, end, text)
		}
	case c == '\'' && after == '\'' && isAlnum(before):
		return m.substitute(i, i+2, "'")
	case c == '\'' && (m.has(i, "'{'") || m.has(i, "'}'")):
		return i + 3
	case c == '`' && !isAlnum(before):
		return m.enclosed(i, m.run(i), "`")
	case c == ']' && after == '(': // the target of a Markdown link
		if end := m.closer(i, ")"); end > i {
			return m.substitute(i, end, " ")
		}
	case c == '$' && m.has(i, "$t("): // i18next
		return m.enclosed(i, i, ")")
	case c == ':' && isLetter(after) && !isAlnum(before) && before != '}' && before != '>': // Laravel, Ruby
		return m.substitute(i, m.skip(i+1, isVariableByte), standIn)
	case c == '_' && after == '_' && !isAlnum(before):
		return m.enclosed(i, i+2, "__")
	}
	if c == m.shortcut && isAlnum(after) {
		return m.substitute(i, i+1, "")
	}
	return i + 1
}

// closer returns the end of the first mark within reach of offset i, or i.
func (m *message) closer(i int, mark string) int {
	limit := min(i+maxPlaceholder, len(m.src))
	if at := m.index(i, limit, mark); at < limit {
		return at + len(mark)
	}
	return i
}

// enclosed reads code that opens with src[start:body], if mark closes it.
func (m *message) enclosed(start, body int, mark string) int {
	if end := m.closer(body, mark); end > body {
		return m.substitute(start, end, standIn)
	}
	return max(body, start+1)
}

// brace reads {name}, {0:N2}, {{name}}, or the start of {n, plural, …}.
func (m *message) brace(i int) int {
	if m.has(i, "{{PLURAL:") || m.has(i, "{{GENDER:") { // MediaWiki: the forms are prose
		return m.substitute(i, m.skip(i+2, isLetter), " ")
	}
	if m.at(i+1) == '{' {
		return m.enclosed(i, m.run(i), "}}")
	}
	name := m.skip(i+1, isSpace)
	next := m.skip(m.skip(name, isArgumentByte), isSpace)
	if m.at(next) == ',' {
		start := m.skip(next+1, isSpace)
		end := m.skip(start, isLetter)
		switch kind := m.src[start:end]; {
		case kind == "choice": // Java: numbers and bars part the forms
			return m.substitute(i, end, " ")
		case among("plural select selectordinal", kind) && len(m.choices) < maxDepth:
			m.choices = append(m.choices, choice{initial: i == 0, glued: isAlnum(m.at(i - 1))})
			return m.branch(i, end)
		}
	}
	return m.enclosed(i, i, "}")
}

// branch reads from start, where a choice opens or one of its branches closes,
// to the text of the next branch or past the choice. Selectors begin at i.
func (m *message) branch(start, i int) int {
	last := len(m.choices) - 1
	open := m.choices[last]
	i = m.skip(i, func(c byte) bool { return c != '{' && c != '}' })
	switch {
	case i == len(m.src):
		// What was taken for selectors is text that a stray brace cut off.
		m.choices, m.label = m.choices[:0], true
		return start + 1
	case m.src[i] == '}':
		m.choices = m.choices[:last]
		return m.substitute(start, i+1, " "+standIn)
	case open.glued:
		return m.substitute(start, i+1, standIn+" "+standIn)
	}
	m.substitute(start, i+1, " ")
	if open.initial {
		m.mark(Break, i+1)
	}
	return i + 1
}

// element reads the HTML tag at offset i, or the whole of an element of code.
func (m *message) element(i int) int {
	t, ok := m.tag(i, len(m.src))
	m.tried = t.end
	if !ok {
		return i + 1
	}
	if !t.closing && (among(codeElements, t.name) || among(rawElements, t.name)) {
		closer := m.index(t.end, len(m.src), "</"+t.name)
		if closer < len(m.src) {
			return m.substitute(i, m.past(closer, ">"), standIn)
		}
		m.tried = closer
	}
	m.substitute(i, t.end, m.tagText(t))
	if among("p li div h1 h2 h3 h4 td", t.name) {
		m.mark(Break, t.end)
	}
	return t.end
}

// tagText returns what a tag within a message stands for: nothing where it may
// lie within a word, as in <a>Tartu</a>s, and else a space.
func (s *scanner) tagText(t tag) string {
	if t.closing && s.at(t.end) != '<' && !among("sub sup br", t.name) || !t.closing && among(styleElements, t.name) {
		return ""
	}
	return " "
}

func isVariableByte(c byte) bool { return isAlnum(c) || c == '_' }

func isArgumentByte(c byte) bool { return isVariableByte(c) || c == '.' || c == '-' }

// shortcutMark returns the byte that marks the shortcut key of a message, as in
// "&Ava" and "Sa_lvesta", or 0.
func shortcutMark(text string) byte {
	if i := strings.IndexByte(text, '&'); i >= 0 {
		if i > 0 && isLetter(text[i-1]) && startsUpper(text[i+1:]) { // R&D
			return 0
		}
		return '&'
	}
	if strings.Count(text, "_") == 1 && isLabel(text) && strings.ToUpper(text) != text {
		return '_'
	}
	return 0
}

// isSymbol reports whether a whole message is a name in camel case, or a
// locale with a region. The [Tokeniser] knows paths and other names by itself.
func isSymbol(text string) bool {
	for i := range len(text) {
		if !isLetter(text[i]) && !isDigit(text[i]) && text[i] != '-' {
			return false
		}
	}
	if strings.Contains(text, "-") {
		l, _ := parseLocale(text, false)
		return l.formal
	}
	return !startsUpper(text) && nextHump(text, 0, len(text)) < len(text)
}

// isDatePattern reports whether a message is a pattern such as "d. MMMM yyyy".
func isDatePattern(text string) bool {
	const longest = 48
	if len(text) > longest {
		return false
	}
	for i := 1; i < len(text); i++ {
		if text[i] == text[i-1] && isOneOf(text[i], "yYMHDEdm") {
			rest := text[i-1:]
			run := len(rest) - len(strings.TrimLeft(rest, rest[:1]))
			alone := (i == 1 || !isAlnum(text[i-2])) && (run == len(rest) || !isAlnum(rest[run]))
			millimetres := rest[:run] == "mm" && !strings.Contains(text, ":mm")
			if alone && !millimetres {
				return true
			}
		}
	}
	return false
}

// mayBeKeyword reports whether a program may compare a message with a constant,
// as it may "ltr" or "dark-mode".
func mayBeKeyword(text string) bool {
	return !strings.ContainsFunc(text, func(r rune) bool {
		return r >= utf8.RuneSelf || (r < 'a' || r > 'z') && r != '-' && !isDigit(byte(r))
	})
}

// isLabel reports whether text is short and capitalised like a menu item, so
// that an underscore in it is not part of an identifier.
func isLabel(text string) bool {
	return strings.Count(text, " ") < 4 && startsUpper(strings.TrimPrefix(text, "_")) && !strings.ContainsAny(text, "%{")
}
