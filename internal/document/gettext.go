package document

import "strings"

// scanGettext reads the translations in a PO file. The strings of one message
// join up, since gettext wraps lines in the middle of words too.
func scanGettext(s *scanner, from int) {
	var (
		translation bool // the strings belong to a msgstr
		header      bool // the msgid is empty
		credits     bool // the msgid asks for the names of the translators
		joint       = -1 // where the previous string of the translation ended
	)
	s.lines(from, func(start, end int) bool {
		line := s.src[start:end]
		if line == "" || line[0] == '#' {
			s.comment(start, end)
			joint = -1
			return true
		}
		if line[0] != '"' {
			translation, joint = strings.HasPrefix(line, "msgstr"), -1
			header = header && translation || strings.HasPrefix(line, "msgid ")
			credits = credits && translation || among("translator-credits translator_credits", strings.Trim(strings.TrimPrefix(line, "msgid"), `" `))
			s.mark(Break, start)
		}
		open, closer := start+strings.IndexByte(line, '"')+1, start+strings.LastIndexByte(line, '"')
		switch {
		case closer <= open, credits && translation:
		case !translation:
			header = false
		case header:
			if tag, ok := strings.CutPrefix(s.src[open:closer], "Language:"); ok {
				s.emit(DocumentLanguage, open, closer, strings.TrimSpace(strings.TrimSuffix(tag, `\n`)))
			}
		default:
			if joint >= 0 {
				s.escape(joint, open, "")
			}
			s.literal(open, closer, true)
			joint = closer
		}
		return true
	})
}

// literal yields the inside of a string with backslash escapes and perhaps
// HTML. A label may also mark its shortcut key, as in "Sa_lvesta" or "&Ava".
func (s *scanner) literal(start, end int, label bool) {
	shortcut := label && strings.Count(s.src[start:end], "_") <= 1
	tried := start // tags have been sought up to here
	for i := start; i < end; {
		next, text := i, ""
		switch c := s.src[i]; {
		case c == '\\' && i+1 < end:
			next, text = s.backslash(i, end)
		case c == '<' && i >= tried:
			t, ok := s.tag(i, end)
			if tried = t.end; ok {
				next, text = t.end, " "
			}
		case c == '&':
			if next, text = s.entity(i); next == i && label && isAlnum(s.at(i+1)) {
				next++
			}
		case c == '_' && shortcut && isAlnum(s.at(i+1)) && isLabel(s.src[start:end]):
			next++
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

// isLabel reports whether text is short and capitalised like a menu item, so
// that an underscore in it is not part of an identifier.
func isLabel(text string) bool {
	return strings.Count(text, " ") < 4 && startsUpper(strings.TrimPrefix(text, "_")) && !strings.ContainsAny(text, "%{")
}
