package document

import "strings"

// yamlConstants are the plain scalars that some version of YAML does not read
// as strings, in lower case.
const yamlConstants = "true false yes no on off y n null"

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
