package document

import "strings"

// An asciiDoc scanner reads AsciiDoc as Asciidoctor does, without following
// includes or conditions.
type asciiDoc struct {
	light
	open      []delimited // the blocks and tables around the current line
	style     string      // the list of attributes that awaits its block
	started   bool        // the place for the document's title has passed
	bylines   int         // how many lines of authors and revision may still come
	continued bool        // the line above is text, so indentation means nothing
	described bool        // a term awaits its description, which may be indented
}

// A delimited is an open block whose content is other blocks, or a table.
type delimited struct {
	delimiter string
	doubted   bool // some of its text is code
}

const (
	// The styles of blocks that are not prose.
	asciiDocVerbatim = "source listing literal pass comment stem latexmath asciimath " +
		"plantuml ditaa graphviz mermaid a2s blockdiag seqdiag d2 vega vegalite wavedrom"
	asciiDocAdmonitions = "NOTE TIP IMPORTANT WARNING CAUTION"
)

func scanAsciiDoc(s *scanner, from int) {
	a := asciiDoc{light: light{scanner: s}, started: from > 0}
	for i := from; i < len(s.src) && !s.done; {
		line := s.row(i)
		if line.blank() {
			a.bylines, a.continued, i = 0, false, line.next
			continue
		}
		if a.isAtRest() {
			a.resume(i)
		}
		a.label = a.runaways > 0 || len(a.open) > 0 && a.open[len(a.open)-1].doubted
		a.mark(Break, i)
		i = a.block(line)
	}
}

// isAtRest reports whether the lines that were read say nothing about the next.
func (a *asciiDoc) isAtRest() bool {
	return a.started && len(a.open) == 0 && a.style == "" && a.bylines == 0 && !a.continued && !a.described
}

func (a *asciiDoc) inTable() bool {
	return len(a.open) > 0 && isTableDelimiter(a.open[len(a.open)-1].delimiter)
}

// block reads what starts on a line, and returns the start of the line after it.
func (a *asciiDoc) block(line row) int {
	if bar := a.skip(line.text, isCellSpecifier); a.inTable() && a.at(bar) == '|' && a.at(bar-1) == 'a' {
		line.text = min(a.skip(bar+1, isBlank), line.end) // a cell that holds blocks
	}
	if line.blank() {
		return line.next
	}
	if line.column == 0 {
		if next := a.metadata(line); next > 0 {
			return next
		}
	}
	if a.bylines > 0 {
		a.bylines--
		return line.next
	}
	style, first, isText := a.style, !a.started, a.continued || a.described
	a.style, a.started, a.continued, a.described = "", true, false, false
	text := a.textOf(line)
	below := a.row(line.next)
	switch {
	case text == "+": // attaches a block to an item
		return line.next
	case line.column == 0 && isDelimiter(text):
		return a.delimitedBlock(line, style)
	case line.column == 0 && titleMarker(text) > 0:
		a.inline(line.text+titleMarker(text), line.end)
		a.startHeader(first && titleMarker(text) == 1)
		return line.next
	case among(asciiDocVerbatim, styleName(style)), !isText && isIndented(line, text, style) && !a.inTable():
		return a.literalParagraph(line)
	case line.column == 0 && a.blockMacro(line):
		return line.next
	case len(a.open) == 0 && line.column == 0 && itemMarker(text) == 0 && isTitleLine(a.src[below.start:below.end], text):
		a.inline(line.text, line.end)
		a.startHeader(first && a.src[below.start] == '=')
		return below.next
	}
	// In a table, only the style of a cell says whether such text is literal.
	a.label = a.label || !isText && isIndented(line, text, style)
	return a.paragraph(line, below)
}

// isIndented reports whether the indentation of a line makes its paragraph literal.
func isIndented(line row, text, style string) bool {
	return line.column > 0 && itemMarker(text) == 0 && termEnd(text) == 0 && !among("normal verse quote", styleName(style))
}

func (a *asciiDoc) startHeader(isDocumentTitle bool) {
	if isDocumentTitle {
		a.bylines = 2
	}
}

// metadata reads a line that is no block but may describe the next one. It
// returns the start of the line after it, or 0 if it is some other line.
func (a *asciiDoc) metadata(line row) int {
	switch text := a.textOf(line); {
	case text[0] == '/' && isRepeated(text, 4):
		next := a.verbatim(line, a.repeats(text))
		if a.runaways == 0 {
			a.comment(line.end, next)
		}
		return next
	case strings.HasPrefix(text, "//"):
		a.comment(line.text, line.end)
	case isAttributeList(text):
		if name := styleName(text[1:]); name != "" || strings.Contains(text, "cols=") {
			a.style = text[1 : len(text)-1]
		}
		a.attributes(line.text+1, line.end-1, false)
	case text[0] == '.' && len(text) > 1 && !isOneOf(text[1], ". \t"):
		a.inline(line.text+1, line.end)
	case text[0] == ':':
		return a.attributeEntry(line)
	case isCondition(text):
		if content := a.index(line.text, line.end, "[") + 1; !a.has(line.text, "ifeval") && startsLetter(a.src[content:line.end]) {
			a.label = true // it may lie in any kind of block
			a.inline(content, line.end-1)
		}
	default:
		return 0
	}
	return line.next
}

// repeats returns a test for the line that closes what delimiter opens.
func (a *asciiDoc) repeats(delimiter string) func(row) bool {
	return func(line row) bool { return a.src[line.start:line.end] == delimiter }
}

// attributeEntry reads ":name: value", or returns 0.
func (a *asciiDoc) attributeEntry(line row) int {
	colon := a.skip(line.text+1, func(c byte) bool { return isNameByte(c) || c == '!' })
	if colon == line.text+1 || a.at(colon) != ':' || !isSpace(a.at(colon+1)) {
		return 0
	}
	name := a.src[line.text+1 : colon]
	for a.src[line.end-1] == '\\' && !a.row(line.next).blank() {
		line = a.row(line.next)
	}
	switch _, kind, _ := cutLast(name, '-'); {
	case name == "lang":
		a.emit(DocumentLanguage, colon, colon, strings.TrimSpace(a.src[colon+1:line.end]))
	case a.BodyOnly:
	case among("description doctitle title subtitle navtitle", name), among("title caption label description", kind):
		a.inline(colon+1, line.end)
	case strings.Count(a.src[colon:line.end], " ") > 3 && startsUpper(a.src[a.skip(colon+1, isBlank):]):
		a.label = true // a sentence, but it may be put anywhere
		a.inline(colon+1, line.end)
	}
	return line.next
}

// delimitedBlock reads a delimiter, and all that it encloses unless that is prose.
func (a *asciiDoc) delimitedBlock(line row, style string) int {
	delimiter := a.textOf(line)
	for n := range a.open {
		if a.open[n].delimiter == delimiter {
			a.open = a.open[:n]
			return line.next
		}
	}
	switch {
	case delimiter[0] == '`':
		return a.verbatim(line, a.repeats("```"))
	case delimiter == "--" && among(asciiDocVerbatim, styleName(style)), delimiter != "--" && isOneOf(delimiter[0], "-.+"):
		return a.verbatim(line, a.repeats(delimiter))
	case len(a.open) < maxDepth:
		doubted := hasCodeColumn(style) || len(a.open) > 0 && a.open[len(a.open)-1].doubted
		a.open = append(a.open, delimited{delimiter, doubted})
	}
	return line.next
}

// blockMacro reads "name::target[attributes]", and reports whether line is that.
func (a *asciiDoc) blockMacro(line row) bool {
	bracket := a.macroBracket(line)
	if bracket > 0 {
		a.attributes(bracket+1, line.end-1, a.has(line.text, "image::") && !a.BodyOnly)
	}
	return bracket > 0
}

// macroBracket returns the offset of the bracket of a block macro, or 0.
func (a *asciiDoc) macroBracket(line row) int {
	if a.src[line.end-1] != ']' {
		return 0
	}
	colons := a.skip(line.text, isNameByte)
	bracket := a.index(colons, line.end, "[")
	if !a.has(colons, "::") || isSpace(a.at(colons+2)) || bracket == line.end {
		return 0
	}
	return bracket
}

// interrupts reports whether a line ends the paragraph above it.
func (a *asciiDoc) interrupts(line row) bool {
	text := a.textOf(line)
	return text == "" || line.column == 0 && (text == "+" || isDelimiter(text) || isAttributeList(text))
}

// literalParagraph returns the end of a paragraph that is not prose.
func (a *asciiDoc) literalParagraph(line row) int {
	line = a.row(line.next)
	for !line.blank() && a.textOf(line) != "+" && !a.closesBlock(line) {
		line = a.row(line.next)
	}
	return line.start
}

// closesBlock reports whether a line ends the open block or cell.
func (a *asciiDoc) closesBlock(line row) bool {
	if len(a.open) == 0 {
		return false
	}
	return a.src[line.start:line.end] == a.open[len(a.open)-1].delimiter || a.inTable() && a.at(a.skip(line.text, isCellSpecifier)) == '|'
}

// paragraph reads text up to the next block, item, row of cells or comment.
func (a *asciiDoc) paragraph(line, below row) int {
	last := line
	for !a.interrupts(below) && !a.closesBlock(below) {
		text := a.textOf(below)
		if itemMarker(text) > 0 || termEnd(text) > 0 || strings.HasPrefix(text, "//") || a.macroBracket(below) > 0 {
			a.continued = true
			break
		}
		last, below = below, a.row(below.next)
	}
	a.described = termEnd(a.textOf(last)) == last.end-last.text
	start := line.text
	if colon := a.skip(start, isLetter); a.has(colon, ": ") && among(asciiDocAdmonitions, a.src[start:colon]) {
		start = colon + 1
	}
	a.inline(start, last.end)
	return last.next
}
