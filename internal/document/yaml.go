package document

import "strings"

// yamlConstants are the plain scalars that some version of YAML does not read
// as strings, in lower case.
const yamlConstants = "true false yes no on off y n null"

// A yamlMessages scanner reads the scalars that are values in a YAML file. It
// follows indentation only as far as it takes to see where a scalar ends.
type yamlMessages struct {
	*catalogue
	parent   int  // the column of the key or dash that the next value belongs to
	metadata int  // the column of the key whose whole value is left out, or -1
	foreign  bool // the next value is a key, or has a tag that makes it no string
	locales  []string
}

func scanYAMLMessages(s *scanner, _ int) {
	y := yamlMessages{catalogue: newCatalogue(s), parent: -1, metadata: -1, locales: yamlLocales(s.src)}
	if len(y.locales) == 1 {
		s.emit(DocumentLanguage, 0, 0, y.locales[0])
	}
	for i := s.pastMark(0); i < len(s.src) && !s.done; {
		i = y.rest(y.node(i))
	}
}

// yamlLocales returns the top keys, if each is a locale that holds messages, as
// in Rails.
func yamlLocales(src string) (keys []string) {
	s := newScanner(src, Options{}, nil)
	s.lines(s.pastMark(0), func(start, end int) bool {
		if start == end || isBlank(s.at(start-1)) || isOneOf(s.src[start], "#%") || s.isDocumentMark(start) {
			return true
		}
		key, value, _ := strings.Cut(s.src[start:end], ":")
		key, value = strings.Trim(key, `"' `), strings.TrimSpace(value)
		if _, ok := parseLocale(key, false); ok && (value == "" || value[0] == '#' || value[0] == '&') {
			keys = append(keys, key)
			return true
		}
		// Some writers do not indent the later lines of a string.
		if keys == nil || s.plainEnd(start, end, false) < end {
			keys = nil
		}
		return keys != nil
	})
	return keys
}

func (s *scanner) isDocumentMark(i int) bool {
	return (s.has(i, "---") || s.has(i, "...")) && isSpace(s.at(i+3))
}

// node reads the line that starts at offset line, and any more that its value
// runs into. It returns the offset after the value.
func (y *yamlMessages) node(line int) int {
	end, _ := y.line(line)
	i := y.skip(line, isBlank)
	switch {
	case i == end, y.src[i] == '#':
		return i
	case y.src[line] == '%':
		return end
	case y.isDocumentMark(line):
		y.parent, i = -1, line+len("---")
	}
	if i-line < y.metadata || i-line == y.metadata && y.src[i] != '-' {
		y.metadata = -1
	}
	for column := -1; ; {
		i = y.skip(i, isBlank)
		if i == end || y.src[i] == '#' {
			return i
		}
		if column < 0 {
			column = i - line
		}
		switch c := y.src[i]; {
		case (c == '-' || c == '?' || c == ':') && isSpace(y.at(i+1)):
			y.parent, y.foreign, column = column, c == '?', -1
			i++
		case c == '&', c == '!':
			i = y.property(i)
		default:
			colon := y.keyEnd(i, end)
			if colon == i {
				return y.blockValue(i)
			}
			y.key(i, colon, column)
			// In a list of messages, the id is the key.
			y.foreign = y.src[i:colon] == "id" && strings.HasSuffix(y.src[line:i], "- ")
			i, column = colon+1, -1
		}
	}
}

// property reads the anchor or tag at offset i.
func (y *yamlMessages) property(i int) int {
	end := y.skip(i, isVisible)
	y.foreign = y.foreign || y.src[i] == '!' && !among("! !!str", y.src[i:end])
	return end
}

// keyEnd returns the offset of the colon after a key at offset i, or else i.
func (y *yamlMessages) keyEnd(i, limit int) int {
	var end int
	switch y.src[i] {
	case '[', '{':
		return i
	case '"', '\'':
		end = y.skip(min(y.quoteEnd(i, limit)+1, limit), isBlank)
	default:
		end = y.plainEnd(i, limit, false)
	}
	if y.at(end) == ':' {
		return end
	}
	return i
}

func (y *yamlMessages) key(start, end, column int) {
	key := strings.Trim(y.src[start:end], `"' `)
	y.parent = column
	if y.metadata < 0 && isMetadata(key) {
		y.metadata = column
	}
	if column == 0 && len(y.locales) > 1 {
		y.speak(start, key)
	}
}

// rest reads the comment that may follow offset i, and returns the start of the
// next line.
func (y *yamlMessages) rest(i int) int {
	end, next := y.line(i)
	i = y.skip(i, isBlank)
	if y.at(i) == '#' {
		y.comment(i, end)
	} else if i < end {
		y.complain(i, "text follows the end of a value; the rest of the line is not checked")
	}
	return next
}

// blockValue reads the value at offset i, and returns its end.
func (y *yamlMessages) blockValue(i int) int {
	switch y.src[i] {
	case '*':
		return y.skip(i, isVisible)
	case '|', '>':
		return y.blockScalar(i)
	case '"', '\'':
		return y.quotedScalar(i)
	case '[', '{':
		return y.flow(i)
	}
	end := y.plainScalarEnd(i, false)
	y.plainScalar(i, end)
	return end
}

// endScalar yields the scalar that has been gathered, if it is a message.
func (y *yamlMessages) endScalar() {
	if y.foreign || y.metadata >= 0 {
		y.discard()
	}
	y.flush()
	y.foreign = false
}

func (y *yamlMessages) plainScalar(start, end int) {
	text := strings.TrimRight(y.src[start:end], " \t")
	if len(text) > len("false") || !among(yamlConstants, strings.ToLower(text)) {
		y.value.verbatim(start, start+len(text))
	}
	y.endScalar()
}

// plainEnd returns where a plain scalar at offset i ends, on a line that ends
// at limit.
func (s *scanner) plainEnd(i, limit int, inFlow bool) int {
	for ; i < limit; i++ {
		switch s.src[i] {
		case ':':
			if isSpace(s.at(i + 1)) {
				return i
			}
		case '#':
			if isSpace(s.at(i - 1)) {
				return i
			}
		case ',', '[', ']', '{', '}':
			if inFlow {
				return i
			}
		}
	}
	return limit
}

// plainScalarEnd returns the end of the plain scalar at offset i, which goes on
// over the lines that are indented and hold no key.
func (y *yamlMessages) plainScalarEnd(i int, inFlow bool) int {
	limit, next := y.line(i)
	end := y.plainEnd(i, limit, inFlow)
	for goesOn := end == limit; goesOn && next < len(y.src); {
		line := next
		limit, next = y.line(line)
		start := y.skip(line, isBlank)
		if start == limit {
			continue
		}
		stop := y.plainEnd(start, limit, inFlow)
		if start-line <= y.parent || stop == start || y.at(stop) == ':' || y.isDocumentMark(line) {
			break
		}
		end, goesOn = stop, stop == limit
	}
	return end
}

// blockScalar reads the scalar whose header, | or >, is at offset i.
func (y *yamlMessages) blockScalar(i int) int {
	header := y.skip(i+1, func(c byte) bool { return c == '+' || c == '-' || isDigit(c) })
	indent := -1 // of the text, once it is known
	if digit := strings.Trim(y.src[i+1:header], "+-"); digit != "" {
		indent = y.parent + int(digit[0]-'0')
	}
	end, _ := y.line(header)
	body := y.rest(header)
	for line := body; line < len(y.src); {
		limit, next := y.line(line)
		if y.skip(line, isBlank) < limit {
			column := y.skip(line, func(c byte) bool { return c == ' ' }) - line
			if column <= y.parent || column < indent || y.isDocumentMark(line) {
				break
			}
			end = limit
			if indent < 0 {
				indent = column
			}
		}
		line = next
	}
	y.value.verbatim(body, end)
	y.endScalar()
	return end
}

// quoteEnd returns the offset of the mark that closes the scalar at offset i,
// or limit.
func (y *yamlMessages) quoteEnd(i, limit int) int {
	if y.src[i] == '"' {
		return y.closingQuote(i, limit)
	}
	end := y.index(i+1, limit, "'")
	for end+1 < limit && y.src[end+1] == '\'' {
		end = y.index(end+2, limit, "'")
	}
	return end
}

// quotedScalar reads the scalar that opens at offset i. One that has lost its
// closing mark would seem to end where the next opens.
func (y *yamlMessages) quotedScalar(i int) int {
	end := y.quoteEnd(i, len(y.src))
	limit, _ := y.line(i)
	after := y.at(y.skip(end+1, isBlank))
	if end == len(y.src) || end > limit && !isSpace(after) && !isOneOf(after, "#,]}") {
		y.complain(i, "the string is not closed; the rest of the line is not checked")
		return limit
	}
	if y.src[i] == '"' {
		y.value.backslashed(i+1, end, cEscapes)
	} else {
		start := i + 1
		for mark := y.index(start, end, "'"); mark < end; mark = y.index(start, end, "'") {
			y.value.verbatim(start, mark)
			y.value.escaped(mark, mark+2, "'")
			start = mark + 2
		}
		y.value.verbatim(start, end)
	}
	y.foreign = y.foreign || after == ':'
	y.endScalar()
	return end + 1
}

// flow reads the [sequence] or {mapping} at offset i. One that is not closed
// ends before the next key that is no deeper than its own.
func (y *yamlMessages) flow(i int) int {
	for depth := 0; i < len(y.src) && !y.done; {
		switch c := y.src[i]; {
		case c == '\n', c == '\r':
			_, line := y.line(i)
			limit, _ := y.line(line)
			if start := y.skip(line, isBlank); start < limit && start-line <= y.parent && y.keyEnd(start, limit) > start {
				y.complain(i, "a bracket is not closed; the text before it may not be checked")
				return i
			}
			i = line
		case c == '[', c == '{':
			depth++
			i++
		case c == ']', c == '}':
			i++
			depth--
			if depth == 0 {
				return i
			}
		case isSpace(c), c == ',', c == ':' && !isLetter(y.at(i+1)):
			i++
		case c == '#':
			end, _ := y.line(i)
			y.comment(i, end)
			i = end
		case c == '"', c == '\'':
			i = y.quotedScalar(i)
		case c == '&', c == '!':
			i = y.property(i)
		default:
			end := y.plainScalarEnd(i, true)
			y.foreign = y.foreign || c == '*' || y.at(end) == ':'
			y.plainScalar(i, end)
			i = end
		}
	}
	return i
}
