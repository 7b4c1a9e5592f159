package document

import "strings"

// A jsonLevel is an open object or array.
type jsonLevel struct {
	start         int
	key, previous string // as the source spells them; empty in an array
}

// A jsonVisitor receives the extent of the inside of a string that is a value,
// and the levels around it, outermost first. It returns whether to go on.
type jsonVisitor func(path []jsonLevel, start, end int) bool

// walkJSON visits the string values of JSON, with the comments, bare keys and
// single quotes of JSON5. It asks only that a colon follows each key, so a
// missing comma hides nothing, and it recovers from the rest by the next line.
func (c *catalogue) walkJSON(visit jsonVisitor) {
	var path []jsonLevel
	excess := 0 // levels beyond maxDepth
	for i := c.pastMark(0); i < len(c.src) && !c.done; {
		switch b := c.src[i]; {
		case isSpace(b), b == ',', b == ':':
			i++
		case b == '{', b == '[':
			if len(path) < maxDepth {
				path = append(path, jsonLevel{start: i})
			} else {
				excess++
			}
			i++
		case b == '}', b == ']':
			if excess > 0 {
				excess--
			} else {
				path = path[:max(len(path)-1, 0)]
			}
			i++
		case c.has(i, "//"), c.has(i, "/*"):
			i = c.jsonComment(i)
		default:
			start, end, next := c.jsonScalar(i)
			if c.at(c.skip(next, isSpace)) == ':' && len(path) > 0 {
				top := &path[len(path)-1]
				top.previous, top.key = top.key, c.src[start:end]
			} else if !c.jsonValue(path, i, start, end, visit) {
				return
			}
			i = next
		}
	}
	if len(path) > 0 {
		c.complain(len(c.src), "the file ends within an object or array; some of its text may not be checked")
	}
}

func (c *catalogue) jsonComment(i int) int {
	end, next := c.line(i)
	if c.at(i+1) == '*' {
		end = c.index(i+2, len(c.src), "*/")
		next = end + len("*/")
		if end == len(c.src) {
			c.complain(i, "the comment is not closed; the rest of the file is not checked")
		}
	}
	c.comment(i, end)
	return next
}

// jsonScalar returns the text of the string or bare word at offset i, and where
// it ends with its quotation mark.
func (c *catalogue) jsonScalar(i int) (start, end, next int) {
	mark := c.src[i]
	if mark != '"' && mark != '\'' {
		end = c.skip(i+1, func(b byte) bool { return !isSpace(b) && !isOneOf(b, `,:{}[]"/`) })
		return i, end, end
	}
	limit, _ := c.line(i)
	end = c.closingQuote(i, limit)
	return i + 1, end, min(end+1, limit)
}

// closingQuote returns the offset of the first unescaped mark that matches the
// one at offset open, or limit.
func (s *scanner) closingQuote(open, limit int) int {
	for i := open; ; {
		i = s.index(i+1, limit, s.src[open:open+1])
		backslashes := i - len(strings.TrimRight(s.src[:i], `\`))
		if i == limit || backslashes%2 == 0 {
			return i
		}
	}
}

// jsonValue visits the scalar at offset i, whose text is src[start:end].
func (c *catalogue) jsonValue(path []jsonLevel, i, start, end int, visit jsonVisitor) bool {
	switch {
	case start == i:
		if word := c.src[start:end]; isAlnum(word[0]) && !isDigit(word[0]) && !among("true false null NaN Infinity", word) {
			c.complain(i, "text outside quotation marks is not checked")
		}
		return true
	case c.at(end) != c.src[i]:
		c.complain(i, "the string is not closed on its line; the text around it may not be checked")
		return true
	}
	return visit(path, start, end)
}

// aside returns a catalogue of a text whose spans go to yield.
func aside(src string, yield func(Span) bool) *catalogue {
	s := newScanner(src, Options{}, yield)
	return newCatalogue(&s)
}

// peekJSON visits the string values of JSON, and yields nothing.
func peekJSON(src string, visit jsonVisitor) {
	aside(src, func(Span) bool { return true }).walkJSON(visit)
}

// scanJSONMessages reads a file whose strings are messages, as those of
// i18next, vue-i18n, FormatJS and Flutter are.
func scanJSONMessages(s *scanner, _ int) {
	c := newCatalogue(s)
	locales := jsonLocales(s.src)
	if tag := arbLocale(s.src); tag != "" {
		c.emit(DocumentLanguage, 0, 0, tag)
	} else if len(locales) == 1 {
		c.emit(DocumentLanguage, 0, 0, locales[0])
	}
	c.walkJSON(func(path []jsonLevel, start, end int) bool {
		var key string
		for _, level := range path[:min(len(path), metadataDepth)] {
			key = level.key
			if isMetadata(key) || key == "description" && level.previous == "defaultMessage" {
				return true
			}
		}
		if n := len(path); n > 1 && path[n-1].key == "id" && path[n-2].key == "" {
			return true // in a list of messages, it is the key
		}
		if len(locales) > 1 && len(path) > 0 {
			c.speak(start, path[0].key)
		}
		c.value.backslashed(start, end, javaEscapes)
		if key == c.src[start:end] {
			c.flushAsLabel()
		} else {
			c.flush()
		}
		return true
	})
}

// metadataDepth is the deepest level at which a key may mark metadata. It
// bounds the work for each message.
const metadataDepth = 16

// scanWebExtension reads the messages.json of a browser extension, in which
// all but each "message" is for translators.
func scanWebExtension(s *scanner, _ int) {
	c := newCatalogue(s)
	c.walkJSON(func(path []jsonLevel, start, end int) bool {
		if len(path) == 1 || len(path) == 2 && path[1].key == "message" {
			c.value.backslashed(start, end, javaEscapes)
			c.flush()
		}
		return true
	})
}

// arbLocale returns the value of the key "@@locale", or "".
func arbLocale(src string) (tag string) {
	if strings.Contains(src, `"@@locale"`) {
		peekJSON(src, func(path []jsonLevel, start, end int) bool {
			if len(path) == 1 && path[0].key == "@@locale" {
				tag = src[start:end]
			}
			return tag == ""
		})
	}
	return tag
}

// jsonLocales returns the top keys, if each is a locale that holds messages.
func jsonLocales(src string) (keys []string) {
	all := true
	peekJSON(src, func(path []jsonLevel, _, _ int) bool {
		all = len(path) > 1
		if all && (keys == nil || keys[len(keys)-1] != path[0].key) {
			keys = append(keys, path[0].key)
			_, all = parseLocale(path[0].key, false)
		}
		return all
	})
	if !all {
		return nil
	}
	return keys
}
