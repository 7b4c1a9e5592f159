package document

// literal yields the inside of a string with backslash escapes and perhaps HTML.
func (s *scanner) literal(start, end int) {
	tried := start // tags have been sought up to here
	for i := start; i < end; {
		next, text := i, ""
		switch c := s.src[i]; {
		case c == '\\' && i+1 < end:
			next, text = s.backslash(i, end)
		case c == '<' && i >= tried:
			t, ok := s.tag(i, end)
			tried = t.end
			if ok {
				next, text = t.end, " "
			}
		case c == '&':
			next, text = s.entity(i)
		}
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
