package document

import (
	"strings"
	"unicode/utf8"
)

// A rest scanner reads reStructuredText as Docutils and Sphinx do. It needs no
// tree, since indentation alone says how far a block that is not prose runs.
type rest struct {
	light
	// doubted is the column of the directive whose body is being read, if that
	// body may be code, and glossary that of the glossary; otherwise they are -1.
	doubted, glossary int
	terms             int // the column of the glossary's terms
	tables            int // how many tables lie around the source
}

func scanReST(s *scanner, from int) {
	r := rest{light: light{scanner: s}}
	r.blocks(from)
}

func (r *rest) blocks(i int) {
	r.doubted, r.glossary = -1, -1
	for i < len(r.src) && !r.done {
		line := r.row(i)
		if line.blank() {
			i = line.next
			continue
		}
		if line.column <= r.doubted {
			r.doubted = -1
		}
		if line.column <= r.glossary {
			r.glossary = -1
		}
		if r.doubted < 0 && r.glossary < 0 && r.tables == 0 {
			r.resume(i)
		}
		r.label = r.doubted >= 0 || r.glossary >= 0 && line.column <= r.terms
		r.mark(Break, i)
		i = r.block(line)
	}
}

// block reads what starts on a line, and returns the start of the line after it.
func (r *rest) block(line row) int {
	for n := r.bullet(line); n > 0; n = r.bullet(line) {
		line = r.advance(line, line.text+n)
	}
	text := r.textOf(line)
	switch {
	case text == "", isAdornment(text) && text != "::" && text != "..":
		return line.next
	case text == "..", strings.HasPrefix(text, ".. "), strings.HasPrefix(text, "..\t"):
		return r.explicit(line)
	case strings.HasPrefix(text, "__ "): // an anonymous target
		return r.indented(line)
	case strings.HasPrefix(text, ">>>"):
		return r.blankRow(line.text).start
	case isGridBorder(text):
		return r.gridTable(line)
	case isSimpleBorder(text):
		return r.simpleTable(line)
	case strings.HasPrefix(text, "| "):
		return r.paragraph(line, line.text+2, true)
	}
	if body := r.field(line); body > 0 {
		return r.fieldItem(line, body)
	}
	if body := r.options(line); body > 0 {
		return r.paragraph(line, body, true)
	}
	if below := r.row(line.next); isUnderline(r.textOf(below), text) {
		r.inline(line.text, line.end)
		return below.next
	}
	return r.paragraph(line, line.text, false)
}

// advance returns line without what precedes offset i and the blanks there.
func (r *rest) advance(line row, i int) row {
	i = min(r.skip(i, isBlank), line.end)
	line.column += utf8.RuneCountInString(r.src[line.text:i])
	line.text = i
	return line
}

// bullet returns the length of the bullet or number that starts a line, or 0.
func (r *rest) bullet(line row) int {
	i := line.text
	switch {
	case line.blank():
		return 0
	case isOneOf(r.src[i], "*+-"):
		i++
	case r.has(i, "•"), r.has(i, "‣"), r.has(i, "⁃"):
		i += len("•")
	default:
		if r.src[i] == '(' {
			i++
		}
		end := r.skip(i, func(c byte) bool { return isDigit(c) || isOneOf(c, "ivxIVX") })
		if end == i && (isLetter(r.at(i)) || r.at(i) == '#') {
			end++
		}
		if end == i || !isOneOf(r.at(end), ".)") {
			return 0
		}
		i = end + 1
	}
	if !isSpace(r.at(i)) {
		return 0
	}
	return i - line.text
}

func isAdornment(line string) bool {
	return line != "" && isPunctuation(line[0]) && isRepeated(line, 1)
}

// isUnderline reports whether line makes the text above it a title. Docutils
// only warns if a line of four or more characters is too short.
func isUnderline(line, title string) bool {
	return isAdornment(line) && (len(line) >= 4 || len(line) >= utf8.RuneCountInString(title))
}

// field returns the offset after the ":name:" that starts a line, or 0.
func (r *rest) field(line row) int {
	if r.at(line.text) != ':' || isSpace(r.at(line.text+1)) || r.at(line.text+1) == ':' {
		return 0
	}
	for i := line.text + 1; i < line.end; i++ {
		switch c := r.src[i]; {
		case c == '\\':
			i++
		case c == ':' && r.at(i+1) == '`':
			return 0 // a role
		case c == ':' && isSpace(r.at(i+1)):
			return i + 1
		}
	}
	return 0
}

// Fields, by the first word of their name in lower case.
const (
	// The name is not prose.
	restTechnicalNames = "param parameter arg argument key keyword kwarg raises raise except exception var ivar cvar " +
		"query form status statuscode reqheader resheader >json <json >jsonarr <jsonarr"
	// Nor is the body.
	restTechnicalFields = "type rtype vartype meta author authors contact address version revision slug template url save_as"
)

// fieldItem reads an item of a field list, whose body starts at offset body.
func (r *rest) fieldItem(line row, body int) int {
	name := r.src[line.text+1 : body-1]
	first, _, several := strings.Cut(name, " ")
	switch key := strings.ToLower(first); {
	case among(restTechnicalFields, key) && (key == first || !several && strings.HasPrefix(key, "author")):
		return r.indented(line)
	case among("lang language", name) && line.column == 0 && isLanguageTag(r.textOf(r.advance(line, body))):
		r.emit(DocumentLanguage, body, body, r.textOf(r.advance(line, body)))
		return line.next
	case among(restTechnicalNames, first), !several && isIdentifier(name):
	default:
		outer := r.label
		r.label = true // programs look fields up by name
		r.inline(line.text+1, body-1)
		r.label = outer
		r.mark(Break, body)
	}
	return r.item(line, body)
}

// isIdentifier reports whether name is in ASCII and does not start as a
// sentence does.
func isIdentifier(name string) bool {
	return !startsUpper(name) && utf8.RuneCountInString(name) == len(name)
}

// isLanguageTag reports whether text has the form of "et" or "en-GB".
func isLanguageTag(text string) bool {
	language, _, _ := strings.Cut(strings.ReplaceAll(text, "_", "-"), "-")
	return len(language) == 2 && isIdentifier(language) && !strings.Contains(text, " ")
}

// item reads the body of a field, a footnote or an admonition, which starts at
// offset body on the line of its marker.
func (r *rest) item(line row, body int) int {
	inner := r.advance(line, body)
	if strings.HasPrefix(r.textOf(inner), ".. ") && r.directiveName(inner.text+3, inner.end) != "" {
		// The block of this directive is indented from the marker, not from the dots.
		inner.column = line.column
		return r.explicit(inner)
	}
	return r.paragraph(line, body, true)
}

// options returns the offset after the "-o FILE, --output=FILE" that starts an
// item of an option list, or 0.
func (r *rest) options(line row) int {
	text := r.textOf(line)
	if !isOneOf(text[0], "-/") {
		return 0
	}
	list, _, described := strings.Cut(text, "  ")
	if !described && r.row(line.next).column <= line.column {
		return 0
	}
	for option := range strings.SplitSeq(list, ", ") {
		name := strings.TrimLeft(option, "-/")
		if name == option || name == "" || !isAlnum(name[0]) || strings.Count(name, " ") > 1 && !strings.Contains(name, "<") {
			return 0
		}
	}
	return line.text + len(list)
}

// paragraph reads text that starts at offset start of a line, and the literal
// block that it may announce. If the text hangs after a marker, the next line
// sets its indentation.
func (r *rest) paragraph(line row, start int, hangs bool) int {
	if start >= line.end {
		return line.next
	}
	last, below := line, r.row(line.next)
	column := line.column
	if hangs && !below.blank() && below.column > column {
		column, hangs = below.column, false
	}
	for !hangs && !below.blank() && below.column == column {
		last, below = below, r.row(below.next)
	}
	r.inline(start, last.end)
	if !strings.HasSuffix(r.src[start:last.end], "::") {
		return last.next
	}
	return r.literalBlock(last, hangs)
}

// literalBlock returns the end of the literal block that follows a line.
func (r *rest) literalBlock(line row, hangs bool) int {
	first := r.filledRow(line.next)
	switch {
	case first.column > line.column && hangs:
		line.column = first.column - 1
	case first.column == line.column && isPunctuation(r.at(first.text)): // each line is quoted
		quote := r.src[first.text]
		for r.at(first.text) == quote {
			first = r.row(first.next)
		}
		return first.start
	}
	return r.indented(line)
}

// indented returns the end of the lines after line that are indented further.
func (r *rest) indented(line row) int {
	below := r.filledRow(line.next)
	for !below.blank() && below.column > line.column {
		below = r.filledRow(below.next)
	}
	return below.start
}

// spellReST refuses to make a title outgrow its underline, or to move the edge
// of a table's cell. A title never grows, since one that has room for each of
// two longer words may not have room for both.
func spellReST(src string, start, end int, replacement string) (string, bool) {
	grown := growth(src[start:end], replacement)
	line, below := linesAround(src, start)
	switch {
	case !isInert(replacement):
		return "", false
	case grown == 0:
		return replacement, true
	case isAdornment(below) && (grown > 0 || len(below) < utf8.RuneCountInString(line)):
		return "", false
	}
	return replacement, !isGridRow(line) && !inSimpleTable(src, start)
}
