package document

import "strings"

// silentAttributes name the attributes of a Fluent message that are not text.
const silentAttributes = "accesskey key keycode modifiers style href src"

// A fluent scanner reads the patterns of a Fluent file.
type fluent struct {
	*catalogue
	term    bool   // the entry is a term: mostly a brand, with attributes that are grammar
	silent  bool   // the pattern is not text
	selects []bool // the open ones, and whether each began within a word
}

func scanFluent(s *scanner, from int) {
	f := fluent{catalogue: newCatalogue(s)}
	for i := from; i < len(s.src) && !s.done; {
		if f.faults == 0 { // their count is state
			s.mark(Resume, i)
		}
		end, next := s.line(i)
		i = s.pastMark(i)
		value := s.fluentValue(i)
		switch {
		case s.at(i) == '#':
			s.comment(i, end)
		case value > i:
			next = f.entry(i, value)
		case s.skip(i, isBlank) < end:
			f.complain(i, "the line is not part of a message, and is not checked")
		}
		i = next
	}
}

// fluentValue returns the offset after "name =" at offset i, or else i.
func (s *scanner) fluentValue(i int) int {
	name := s.skip(i, func(c byte) bool { return isLetter(c) || isDigit(c) || c == '-' || c == '_' })
	if equals := s.skip(name, isBlank); name > i && s.at(equals) == '=' {
		return equals + 1
	}
	return i
}

// entry reads the message or term at offset start, whose pattern begins at i,
// and returns the start of the line after it.
func (f *fluent) entry(start, i int) int {
	f.term, f.silent, f.selects = f.src[start] == '-', false, f.selects[:0]
	limit := f.entryEnd(i)
	for i = f.skip(i, isBlank); i < limit; {
		stop := min(f.skip(i, func(c byte) bool { return c != '{' && c != '}' && c != '\n' && c != '\r' }), limit)
		f.value.verbatim(i, stop)
		switch {
		case stop == limit:
			i = limit
		case f.src[stop] == '{':
			i = f.placeable(stop, limit)
		case f.src[stop] == '}':
			f.endPattern()
			f.selects = f.selects[:max(len(f.selects)-1, 0)]
			f.value.escaped(stop, stop+1, standIn)
			i = stop + 1
		default:
			i = f.nextLine(stop, limit)
		}
	}
	f.endPattern()
	return limit
}

// entryEnd returns the start of the first line after offset i that cannot
// continue an entry.
func (f *fluent) entryEnd(i int) int {
	for {
		_, i = f.line(i)
		if c := f.at(i); i == len(f.src) || !isSpace(c) && !isOneOf(c, "{}[*.") {
			return i
		}
	}
}

func (f *fluent) endPattern() {
	switch {
	case f.silent:
		f.discard()
	case f.term:
		f.flushAsLabel()
	default:
		f.flush()
	}
}

// nextLine reads from the line end at offset i to the text of the next line,
// past the key of a variant or the name of an attribute.
func (f *fluent) nextLine(i, limit int) int {
	start := min(f.skip(i, isSpace), limit)
	switch {
	case start == limit:
	case f.src[start] == '.' && f.fluentValue(start+1) > start+1:
		f.endPattern()
		value := f.fluentValue(start + 1)
		f.silent = f.term || among(silentAttributes, strings.TrimRight(f.src[start+1:value], " \t="))
		return f.skip(value, isBlank)
	case len(f.selects) > 0 && (f.has(start, "[") || f.has(start, "*[")):
		f.endPattern()
		end, _ := f.line(start)
		text := f.skip(min(f.index(start, end, "]")+1, end), isBlank)
		if f.selects[len(f.selects)-1] {
			f.value.escaped(start, text, standIn)
		}
		return text
	default:
		f.value.escaped(i, start, " ")
	}
	return start
}

// placeable reads the expression that opens at offset start, up to its end or
// to the variants that it selects from.
func (f *fluent) placeable(start, limit int) int {
	depth := 0
	for i := start; i < limit; i++ {
		switch f.src[i] {
		case '"':
			end, _ := f.line(i)
			i = f.closingQuote(i, end)
		case '{':
			depth++
		case '}':
			depth--
			if depth == 0 {
				f.value.escaped(start, i+1, literalText(f.src[start+1:i]))
				return i + 1
			}
		case '>':
			if f.src[i-1] == '-' {
				f.value.escaped(start, i+1, standIn)
				f.selects = append(f.selects, isAlnum(f.src[start-1]))
				return i + 1
			}
		}
	}
	f.endPattern()
	f.complain(start, "the placeable is not closed; the rest of the message is not checked")
	return limit
}

// literalText returns what an expression stands for. A string literal is there
// to write a space or a mark.
func literalText(expression string) string {
	if strings.HasPrefix(strings.TrimSpace(expression), `"`) {
		return " "
	}
	return standIn
}

// isFluent tells Fluent from FreeMarker, which has the same extension.
func isFluent(src string) bool {
	s, fluent := newScanner(src, Options{}, nil), true
	s.lines(s.pastMark(0), func(start, end int) bool {
		if start == end || s.src[start] == '#' {
			return true
		}
		fluent = s.fluentValue(start) > start
		return false
	})
	return fluent && !strings.Contains(src, "<#")
}
