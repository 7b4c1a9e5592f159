package document

import (
	"slices"
	"strings"
)

// A yamlMessages scanner reads the scalars that are values in a YAML file. It
// follows indentation only as far as it takes to see where a scalar ends, and
// that a line is out of place.
type yamlMessages struct {
	*catalogue
	parent   int  // the column of the key or dash that the next value belongs to
	metadata int  // the column of the key whose whole value is left out, or -1
	foreign  bool // the next value is a key, or has a tag that makes it no string
	locales  []string
	yamlOutline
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
	case y.has(line, "%YAML"), y.has(line, "%TAG"):
		return end
	case y.isDocumentMark(line):
		y.parent, i = -1, line+len("---")
		y.yamlOutline = yamlOutline{}
	default:
		y.checkIndentation(line, i)
	}
	if i-line < y.metadata || i-line == y.metadata && y.src[i] != '-' {
		y.metadata = -1
	}
	for column, keyed := -1, false; ; {
		i = y.skip(i, isBlank)
		if i == end || y.src[i] == '#' {
			return i
		}
		if column < 0 {
			column = i - line
		}
		switch c := y.src[i]; {
		case (c == '-' || c == '?' || c == ':') && isSpace(y.at(i+1)):
			if keyed {
				y.complainOfMark(i)
			}
			y.enter(column)
			y.parent, y.foreign, column = column, c == '?', -1
			i++
		case c == '&', c == '!':
			i = y.property(i)
		default:
			if isOneOf(c, yamlReserved) {
				y.complainOfMark(i)
			}
			colon := y.keyEnd(i, end)
			if colon == i {
				return y.blockValue(i, column)
			}
			if keyed {
				y.complain(i, "a value with a colon needs quotation marks; the text before the colon is not checked")
			}
			y.enter(column)
			y.key(i, colon, column)
			// In a list of messages, the id is the key.
			y.foreign = y.src[i:colon] == "id" && strings.HasSuffix(y.src[line:i], "- ")
			i, column, keyed = colon+1, -1, true
		}
	}
}

// A yamlOutline is what the lines so far allow of the next one's indentation.
type yamlOutline struct {
	columns  []int // of the open mappings and lists, rising
	complete bool  // the latest key or dash has its value, so nothing deeper may follow
}

// enter notes a key or a dash.
func (o *yamlOutline) enter(column int) {
	kept, _ := slices.BinarySearch(o.columns, column)
	o.columns, o.complete = append(o.columns[:min(kept, maxDepth)], column), false
}

// checkIndentation reports a line that fits under none of those above it. Its text
// starts at offset i.
func (y *yamlMessages) checkIndentation(line, i int) {
	level, aligned := slices.BinarySearch(y.columns, i-line)
	switch {
	case y.index(line, i, "\t") < i:
		y.complain(i, "the line is indented with a tab, which YAML forbids")
	case !aligned && level < maxDepth && (y.complete || level < len(y.columns)):
		y.complain(i, "the line is indented unlike those above it; some of its text may not be checked")
	}
}

// yamlReserved are the marks with which no plain scalar may start.
const yamlReserved = "%@`,]}"

func (y *yamlMessages) complainOfMark(i int) {
	y.complain(i, "text that starts with "+y.src[i:i+1]+" needs quotation marks")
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

// blockValue reads the value at offset i, and returns its end. The column is that of
// the value, or of its tag or anchor.
func (y *yamlMessages) blockValue(i, column int) int {
	if column <= y.parent && !isOneOf(y.src[i], "|>") {
		y.complain(i, "the line is neither a key with a colon nor an indented value, and is not checked")
		y.foreign = true
	}
	y.complete = true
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
			if next := y.at(y.skip(i, isBlank)); !isSpace(next) && !isOneOf(next, ",:]}#") {
				y.complain(i, "text follows the end of a string, with no comma between them")
			}
		case c == '&', c == '!':
			i = y.property(i)
		default:
			if isOneOf(c, yamlReserved) {
				y.complainOfMark(i)
			}
			end := y.plainScalarEnd(i, true)
			y.foreign = y.foreign || c == '*' || y.at(end) == ':'
			y.plainScalar(i, end)
			i = end
		}
	}
	y.complain(i, "the file ends within a bracket; some of its text may not be checked")
	return i
}
