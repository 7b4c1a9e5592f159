package document

import "strings"

// An org scanner reads Org as Emacs does.
type org struct {
	light
	// closers holds where the emphasis that is open ends, for each of orgEmphasis.
	closers [len(orgEmphasis)]int
	// linkEnd is where the description of the latest link ends.
	linkEnd int
}

const (
	orgProseKeywords  = "title subtitle caption description"
	orgVerbatimBlocks = "src example export comment latex html"
	orgPlanning       = "SCHEDULED: DEADLINE: CLOSED: CLOCK:"
)

func scanOrg(s *scanner, from int) {
	o := org{light: light{scanner: s}}
	for i := from; i < len(s.src) && !s.done; {
		line := s.row(i)
		if line.blank() {
			i = line.next
			continue
		}
		o.resume(i)
		o.mark(Break, i)
		i = o.element(line)
	}
}

// isOrg reports whether a text has a headline, a keyword or a link. Files that are
// named after a domain, and copies such as httpd.conf.org, have the same extension.
func isOrg(src string) bool {
	s := newScanner(src, Options{}, nil)
	o := org{light: light{scanner: &s}}
	for line := o.filledRow(0); !line.blank(); line = o.filledRow(line.next) {
		text := o.textOf(line)
		switch {
		case o.has(line.text, "$TTL"), among(strings.ReplaceAll(text, "\t", " "), "SOA"):
			return false // a DNS zone, whose wildcard looks like a headline
		case o.isHeadline(line), o.has(line.text, "#+") && isLetter(o.at(line.text+2)):
			return true
		case strings.Contains(text, "[[http"), strings.Contains(text, "[[file:"), strings.Contains(text, "mode: org"):
			return true
		}
	}
	return false
}

// element reads what starts on a line, and returns the start of the line after it.
func (o *org) element(line row) int {
	switch text := o.textOf(line); {
	case o.isHeadline(line):
		o.headline(line)
	case strings.HasPrefix(text, "#+"):
		return o.keyword(line)
	case text[0] == '#' && isSpace(o.at(line.text+1)):
		o.comment(line.text, line.end)
	case strings.EqualFold(text, ":PROPERTIES:"), strings.EqualFold(text, ":LOGBOOK:"):
		return o.block(line, ":END:")
	case strings.HasPrefix(text, `\begin{`):
		name, _, _ := strings.Cut(text[len(`\begin`):], "}")
		return o.verbatim(line, func(l row) bool { return strings.HasSuffix(o.textOf(l), `\end`+name+"}") })
	case text[0] == '|':
		o.tableRow(line)
	case !o.isMachineLine(line):
		return o.paragraph(line)
	}
	return line.next
}

func (o *org) isHeadline(line row) bool {
	return line.column == 0 && o.at(line.text) == '*' && o.at(o.run(line.text)) == ' '
}

// isMachineLine reports whether a line is of fixed width, opens or closes a
// drawer, or plans a task.
func (o *org) isMachineLine(line row) bool {
	text := o.textOf(line)
	if text[0] == ':' {
		return isSpace(o.at(line.text+1)) || o.skip(line.text+1, isNameByte) == line.end-1 && o.src[line.end-1] == ':'
	}
	first, _, _ := strings.Cut(text, " ")
	return strings.HasPrefix(text, "%%(") || strings.HasSuffix(first, ":") && among(orgPlanning, first)
}

// headline reads "** TODO [#A] Title :tag:tag:".
func (o *org) headline(line row) {
	start, end := min(o.skip(o.run(line.text), isBlank), line.end), line.end
	tags := o.skipBack(end, start, isVisible)
	if end-tags > 2 && o.src[tags] == ':' && o.src[end-1] == ':' {
		end = tags
	}
	// Any word in capitals may have been declared a keyword.
	if keyword := o.skip(start, isVisible); keyword <= end && o.src[start:keyword] == strings.ToUpper(o.src[start:keyword]) && o.skip(start, isNameByte) == keyword {
		if !among("TODO DONE COMMENT", o.src[start:keyword]) {
			o.pending = start
			o.name(start, keyword)
		}
		start = keyword
	}
	if strings.TrimSpace(o.src[start:end]) == "Footnotes" { // Emacs knows this section by its name
		return
	}
	o.inline(start, end)
}

// keyword reads a line that starts with "#+", and the block that it may open.
func (o *org) keyword(line row) int {
	end := o.skip(line.text+2, isNameByte)
	name := strings.ToLower(o.src[line.text+2 : end])
	value := min(o.index(end, line.end, ":")+1, line.end)
	switch kind, begins := strings.CutPrefix(name, "begin_"); {
	case begins && among(orgVerbatimBlocks, kind):
		next := o.block(line, "#+end_"+kind)
		if kind == "comment" && o.runaways == 0 {
			o.comment(line.end, next)
		}
		return next
	case name == "language":
		o.emit(DocumentLanguage, value, value, strings.TrimSpace(o.src[value:line.end]))
	case name == "caption", among(orgProseKeywords, name) && !o.BodyOnly:
		o.inline(value, line.end)
	}
	return line.next
}

// block skips to the line after closer. Emacs does not look for that beyond a
// headline, where it would belong to another block.
func (o *org) block(open row, closer string) int {
	for line := o.filledRow(open.next); !line.blank() && !o.isHeadline(line); line = o.filledRow(line.next) {
		if strings.EqualFold(o.textOf(line), closer) {
			return line.next
		}
	}
	return o.abandon(open.text, "the block")
}

// tableRow reads each cell by itself, since no markup spans a bar.
func (o *org) tableRow(line row) {
	for start := line.text + 1; start < line.end; {
		end := o.index(start, line.end, "|")
		if text := strings.TrimSpace(o.src[start:end]); !strings.HasPrefix(text, ":=") { // a formula
			o.mark(Break, start)
			o.inline(start, end)
		}
		start = end + 1
	}
}

func (o *org) paragraph(line row) int {
	last := line
	for below := o.row(line.next); !o.interrupts(below); below = o.row(below.next) {
		last = below
	}
	o.inline(line.text, last.end)
	return last.next
}

// interrupts reports whether a line ends the paragraph above it.
func (o *org) interrupts(line row) bool {
	if line.blank() {
		return true
	}
	switch i := line.text; o.src[i] {
	case '|':
		return true
	case '#':
		return o.at(i+1) == '+' || isSpace(o.at(i+1))
	case '*', '-', '+':
		return isSpace(o.at(o.run(i)))
	case '\\', '[':
		return o.has(i, `\begin{`) || o.has(i, "[fn:") && line.column == 0
	}
	if number := o.skip(line.text, isDigit); number > line.text {
		return isOneOf(o.at(number), ".)") && isSpace(o.at(number+1))
	}
	return o.isMachineLine(line)
}

// spellOrg keeps the width of a cell in a table that is drawn with corners. It
// also refuses what would make or unmake a link to a radio target, which any
// text that is spelt like the target is.
func spellOrg(src string, start, end int, replacement string) (string, bool) {
	if !isInert(replacement) || isRadioWord(src, src[start:end]) || isRadioWord(src, replacement) {
		return "", false
	}
	return replacement, growth(src[start:end], replacement) == 0 || !inDrawnTable(src, start)
}

func isRadioWord(src, word string) bool {
	for {
		_, rest, found := strings.Cut(src, "<<<")
		if !found {
			return false
		}
		var target string
		target, src, found = strings.Cut(rest, ">>>")
		if found && among(strings.ToLower(target), strings.ToLower(word)) {
			return true
		}
	}
}

// inDrawnTable reports whether offset i lies in the rows below a "+---+".
func inDrawnTable(src string, i int) bool {
	for {
		line, _ := linesAround(src, i)
		if !strings.HasPrefix(line, "|") {
			return isGridBorder(line)
		}
		i = len(strings.TrimRight(src[:LineStart(src, i)], "\r\n"))
		if i == 0 {
			return false
		}
	}
}
