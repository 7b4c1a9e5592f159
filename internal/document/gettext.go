package document

import "strings"

// A gettext scanner reads the translations in a PO file. The strings of one
// message join up, since gettext wraps lines in the middle of words too.
type gettext struct {
	*catalogue
	translation bool // the strings belong to a msgstr
	header      bool // the msgid is empty
	credits     bool // the msgid asks for the names of the translators
}

func scanGettext(s *scanner, from int) {
	g := gettext{catalogue: newCatalogue(s)}
	s.lines(s.pastMark(from), func(start, end int) bool {
		if s.at(start) != '"' {
			g.flush()
		}
		if start == end || s.src[start] == '#' {
			s.comment(start, end)
		} else {
			g.entryLine(start, end)
		}
		return true
	})
	g.flush()
}

// entryLine reads a string, and the keyword that may come before it.
func (g *gettext) entryLine(start, end int) {
	line := g.src[start:end]
	open, closer := start+strings.IndexByte(line, '"')+1, start+strings.LastIndexByte(line, '"')
	if line[0] != '"' {
		g.translation = strings.HasPrefix(line, "msgstr")
		g.header = g.header && g.translation || strings.HasPrefix(line, "msgid ")
		g.credits = g.credits && g.translation || among("translator-credits translator_credits", strings.Trim(strings.TrimPrefix(line, "msgid"), `" `))
	}
	switch {
	case closer < open, line[0] != '"' && !strings.HasPrefix(line, "msg"):
		g.flush()
		g.complain(start, "the line is neither a comment nor a closed string, and is not checked")
	case closer == open, g.credits && g.translation:
	case !g.translation:
		g.header = false
	case g.header:
		if tag, ok := strings.CutPrefix(g.src[open:closer], "Language:"); ok {
			g.emit(DocumentLanguage, open, closer, strings.TrimSpace(strings.TrimSuffix(tag, `\n`)))
		}
	default:
		g.value.backslashed(open, closer, cEscapes)
	}
}
