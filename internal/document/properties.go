package document

import "strings"

// scanProperties reads the values of a Java resource bundle.
func scanProperties(s *scanner, from int) {
	c := newCatalogue(s)
	for i := from; i < len(s.src) && !s.done; {
		s.mark(Resume, i)
		end, next := s.line(i)
		i = s.pastMark(i)
		start := s.skip(i, isBlank)
		if b := s.at(start); b == '#' || b == '!' {
			s.comment(start, end)
			i = next
			continue
		}
		for next > end && continues(s.src[start:end]) {
			end, next = s.line(next)
		}
		c.value.backslashed(s.propertyValue(start, end), end, javaEscapes)
		c.flush()
		i = next
	}
}

// continues reports whether a line ends in a backslash that is not escaped.
func continues(line string) bool {
	return (len(line)-len(strings.TrimRight(line, `\`)))%2 == 1
}

// propertyValue returns where the value begins in the entry src[i:end].
func (s *scanner) propertyValue(i, end int) int {
	for i < end && !isOneOf(s.src[i], "=: \t\f") {
		if s.src[i] == '\\' && i+1 < end {
			i, _ = s.unescape(i, end, javaEscapes)
		} else {
			i++
		}
	}
	i = s.skip(i, isBlank)
	if b := s.at(i); b == '=' || b == ':' {
		i = s.skip(i+1, isBlank)
	}
	return min(i, end)
}
