package document

import "strings"

var asciiDocMarks = newByteSet("\\`+$*_#^~{<[](:&|")

// Inline macros whose brackets hold prose. Those of any other hold code.
const asciiDocProseMacros = "link xref mailto http https ftp irc file image btn menu indexterm2"

func (a *asciiDoc) inline(start, end int) { a.walk(start, end, asciiDocMarks, a.construct) }

func (a *asciiDoc) construct(i, end int) int {
	if a.inTable() && a.src[i] != '|' { // no markup spans two cells
		end = a.seekIf(i, end, "|", isUnescaped)
	}
	switch a.src[i] {
	case '\\':
		if i+1 < end && isPunctuation(a.src[i+1]) && a.src[i+1] != '{' {
			return a.substitute(i, i+2, a.src[i+1:i+2])
		}
	case '`', '+', '$':
		return a.passthrough(i, end)
	case '*', '_', '#':
		next := min(a.run(i), end)
		if next == i+1 && a.letterBefore(i) && a.letterAt(next) {
			return next
		}
		return a.substitute(i, next, "")
	case '^', '~':
		if a.letterBefore(i) {
			return a.substitute(i, i+1, "")
		}
	case '{':
		if closer := a.skip(i+1, func(c byte) bool { return isNameByte(c) || c == ':' }); closer < end && a.src[closer] == '}' {
			return a.attributeReference(i, closer+1, end)
		}
	case '<':
		return a.crossReference(i, end)
	case '[':
		return a.bracket(i, end)
	case ']':
		return a.closeText(i, i+1)
	case '(':
		if a.has(i, "(((") { // terms for the index
			return a.cut(i, i+3)
		}
	case ':':
		return a.macro(i, end)
	case '&':
		if next, text := a.entity(i); next > i && next <= end {
			return a.substitute(i, next, text)
		}
	case '|':
		return a.cell(i, end)
	}
	return i
}

// passthrough reads the code that the mark at offset i may open.
func (a *asciiDoc) passthrough(i, end int) int {
	const longestMark = 3
	body := i + 1
	for body < min(i+longestMark, end) && a.src[body] == a.src[i] {
		body++
	}
	mark := a.src[i:body]
	var closer int
	switch {
	case mark == "`" && a.at(body) == '\'' && a.letterBefore(i):
		return a.substitute(i, body+1, "’")
	case mark == "`" && a.curvesQuote(i, end):
		return a.cut(i, body)
	case mark == "$":
		return body
	case len(mark) > 1:
		closer = a.seek(body, end, mark)
	case a.letterBefore(i) || isSpace(a.at(body)):
		return body
	default:
		closer = a.seekIf(body+1, end, mark, closesConstrained)
	}
	if closer == end {
		return body
	}
	return a.substitute(i, min(a.run(closer), end), standIn)
}

// closesConstrained reports whether the single mark at offset i may close a
// span. Asciidoctor wants no letter after a backtick either, but what the writer
// meant for code is best left alone.
func closesConstrained(s *scanner, i int) bool {
	return followsText(s, i) && (s.src[i] == '`' || !s.letterAt(i+1))
}

// curvesQuote reports whether the backtick at offset i only makes the quotation
// mark beside it curved, as in "`text`".
func (a *asciiDoc) curvesQuote(i, end int) bool {
	switch a.at(i - 1) {
	case '"':
		return a.seek(i+1, end, "`\"") < end
	case '\'':
		return a.seek(i+1, end, "`'") < end
	}
	return followsText(a.scanner, i) && isOneOf(a.at(i+1), `"'`) && !a.letterAt(i+2)
}

// attributeReference reads the {name} at src[start:i]. It may hold an address,
// which a path and the text of a link then follow.
func (a *asciiDoc) attributeReference(start, i, end int) int {
	if bracket := a.targetEnd(i, end); bracket < end && a.src[bracket] == '[' {
		return a.macroText(start, bracket, end, true)
	}
	if among("{nbsp} {sp}", a.src[start:i]) {
		return a.cut(start, i)
	}
	return a.substitute(start, i, standIn)
}

// targetEnd returns the offset of the bracket that ends the target at offset i,
// or end if white space comes first.
func (a *asciiDoc) targetEnd(i, end int) int {
	bracket := a.seek(i, end, "[")
	if lineEnd, _ := a.line(i); bracket > lineEnd || a.seek(i, bracket, " ") < bracket {
		return end
	}
	return bracket
}

// crossReference reads "<<id>>" or the start of "<<id,text>>".
func (a *asciiDoc) crossReference(i, end int) int {
	if !a.has(i, "<<") || isSpace(a.at(i+2)) {
		return i
	}
	closer := a.seek(i, end, ">>")
	if closer == end {
		return i
	}
	if comma := a.seek(i, closer, ","); comma < closer {
		return a.cut(i, comma+1)
	}
	return a.substitute(i, closer+2, standIn)
}

// bracket reads an anchor, or the roles that precede formatted text.
func (a *asciiDoc) bracket(i, end int) int {
	closer := a.seekIf(i, end, "]", isUnescaped)
	switch {
	case closer == end:
	case a.has(i, "[[") && a.has(closer, "]]"):
		return a.cut(i, min(a.run(closer), end))
	case closer+1 < end && isOneOf(a.src[closer+1], "#*_`+^~") && !isSpace(a.at(closer+2)):
		return a.substitute(i, closer+1, "")
	}
	return i
}

// macro reads the "name:target[text]" whose colon is at offset i.
func (a *asciiDoc) macro(i, end int) int {
	if isSpace(a.at(i + 1)) {
		return i
	}
	start := a.skipBack(i, a.pending, func(c byte) bool { return c-'a' < 26 || isDigit(c) })
	name := a.src[start:i]
	bracket := a.targetEnd(i, end)
	if among("image xref menu", name) { // their targets may hold spaces
		lineEnd, _ := a.line(i)
		bracket = a.seek(i, end, "[")
		if bracket > lineEnd {
			bracket = end
		}
	}
	switch {
	case bracket == end && a.has(i, "://"): // its underscores and the like are not markup
		return min(a.skip(i, func(c byte) bool { return isVisible(c) && !isOneOf(c, "|[]") }), end)
	case name == "" || bracket == end:
		return i
	case strings.HasSuffix(name, "footnote"):
		return a.part(i-len("footnote"), bracket+1)
	}
	return a.macroText(start, bracket, end, among(asciiDocProseMacros, name))
}

// macroText reads a macro that starts at offset start, from its bracket on.
func (a *asciiDoc) macroText(start, bracket, end int, isProse bool) int {
	closer := a.seekIf(bracket, end, "]", isUnescaped)
	switch {
	case closer == end:
		return a.cut(start, bracket+1)
	case !isProse || closer == bracket+1:
		return a.substitute(start, closer+1, standIn)
	case a.seek(bracket, closer, "=") == closer:
		return a.cut(start, bracket+1)
	}
	a.cut(start, closer+1)
	a.attributes(bracket+1, closer, true)
	return closer + 1
}

// attributes yields the prose in a list of attributes: titles, captions and
// descriptions, and the first of the list if it has no name and text is set.
func (a *asciiDoc) attributes(i, end int, text bool) {
	for ; i < end; text = false {
		i = a.skip(i, isSpace)
		if equals := a.skip(i, isNameByte); equals < end && a.src[equals] == '=' {
			text = among("title caption alt reftext", a.src[i:equals]) && !a.BodyOnly
			i = equals + 1
		}
		separator := ","
		if i < end && isOneOf(a.src[i], `"'`) {
			separator = a.src[i : i+1]
			i++
		}
		stop := a.index(i, end, separator)
		if text && i < stop {
			a.mark(Break, i)
			a.note(i, stop)
		}
		i = a.index(stop, end, ",") + 1
	}
}

func isCellSpecifier(c byte) bool { return isDigit(c) || isOneOf(c, ".*+<>^adehlms") }

// cell reads the bar at offset i, and the cell after it if that holds code.
func (a *asciiDoc) cell(i, end int) int {
	if !a.inTable() {
		return i
	}
	if isOneOf(a.at(i-1), "lm") && !a.letterBefore(i-1) {
		return a.part(i, a.index(i+1, end, "|"))
	}
	return a.part(i, i+1)
}
