package document

// withEscapes yields src[start:end] as prose, but for the escapes that read finds.
// It returns the end and the text of the one at offset i, or else i. An escape that
// runs past end is prose.
func (s *scanner) withEscapes(start, end int, read func(i int) (next int, text string)) {
	for i := start; i < end; {
		next, text := read(i)
		if next == i || next > end {
			i++
			continue
		}
		s.prose(start, i)
		s.escape(i, next, text)
		start, i = next, next
	}
	s.prose(start, end)
}

// literal yields the inside of a string with backslash escapes and perhaps HTML.
func (s *scanner) literal(start, end int) {
	tried := start // tags have been sought up to here
	s.withEscapes(start, end, func(i int) (int, string) {
		switch c := s.src[i]; {
		case c == '\\' && i+1 < end:
			return s.backslash(i, end)
		case c == '<' && i >= tried:
			t, ok := s.tag(i, end)
			tried = t.end
			if ok {
				return t.end, " "
			}
		case c == '&':
			return s.entity(i)
		}
		return i, ""
	})
}
