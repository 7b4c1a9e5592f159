package document

import (
	"html"
	"strings"
)

const orgEmphasis = "*/_+"

var orgMarks = newByteSet(orgEmphasis + "=~[]<{@$\\:")

// The types of link that may stand without brackets and lack "//".
const orgLinkTypes = "file id doi attachment info help elisp shell news cite citep citet ref eqref label bibliography bibliographystyle"

func (o *org) inline(start, end int) { o.walk(start, end, orgMarks, o.construct) }

func (o *org) construct(i, end int) int {
	switch c := o.src[i]; c {
	case '*', '/', '_', '+', '=', '~':
		return o.emphasis(i, end)
	case '[':
		return o.bracket(i, end)
	case ']':
		if i == o.linkEnd && i > 0 {
			return o.closeText(i, i+2)
		}
	case '<':
		return o.angle(i, end)
	case '{':
		return o.enclosed(i, end, "{{{", "}}}")
	case '@':
		return o.enclosed(i, end, "@@", "@@")
	case '$':
		return o.dollar(i, end)
	case '\\':
		return o.command(i, end)
	case ':':
		if start := o.skipBack(i, o.pending, isAlnum); o.isLink(start, i) {
			next := o.skip(i, func(c byte) bool { return isVisible(c) && !isOneOf(c, "[]()<>|") })
			return o.substitute(start, min(next, end), standIn)
		}
	}
	return i
}

// isLink reports whether src[start:colon] starts a link that has no brackets.
func (o *org) isLink(start, colon int) bool {
	return start < colon && (o.has(colon, "://") || !isSpace(o.at(colon+1)) && among(orgLinkTypes, o.src[start:colon]))
}

// enclosed reads the code between opener, if that is at offset i, and closer.
func (o *org) enclosed(i, end int, opener, closer string) int {
	if o.has(i, opener) {
		if at := o.seek(i+len(opener), end, closer); at < end {
			return o.substitute(i, at+len(closer), standIn)
		}
	}
	return i
}

// emphasis reads a mark that may open or close emphasis or code.
func (o *org) emphasis(i, end int) int {
	kind := strings.IndexByte(orgEmphasis, o.src[i])
	switch {
	case kind >= 0 && o.closers[kind] == i && i > 0:
		return o.cut(i, i+1)
	case o.src[i] == '_' && o.letterBefore(i):
		return o.inlineSource(i, end)
	case o.letterBefore(i) || isSpace(o.at(i+1)) || isOneOf(o.at(i-1), ".:") || kind >= 0 && o.closers[kind] > i:
		return i
	}
	closer := o.seekIf(i+2, end, o.src[i:i+1], closesOrgEmphasis)
	switch {
	case closer == end:
		return i
	case kind < 0:
		return o.substitute(i, closer+1, standIn)
	case o.src[i] == '/' && o.isPath(i, closer):
		return i
	}
	o.closers[kind] = closer
	return o.cut(i, i+1)
}

// isPath reports whether the text in slashes starts as /usr/share/ does.
func (o *org) isPath(i, closer int) bool {
	next := o.skip(i+1, func(c byte) bool { return isNameByte(c) || c == '.' })
	return next < closer && o.src[next] == '/'
}

func closesOrgEmphasis(s *scanner, i int) bool { return followsText(s, i) && !s.letterAt(i+1) }

// inlineSource reads "src_lang[header]{code}" or "call_name(arguments)", whose
// underscore is at offset i.
func (o *org) inlineSource(i, end int) int {
	start := o.skipBack(i, o.pending, isAlnum)
	if !among("src call", o.src[start:i]) {
		return i
	}
	return o.substitute(start, o.arguments(o.skip(i, isNameByte), end, "[{(", "]})"), standIn)
}

// bracket reads the start of a link, a footnote, a citation or a timestamp.
func (o *org) bracket(i, end int) int {
	closer := o.seek(i, end, "]")
	switch {
	case closer == end:
	case o.has(i, "[["):
		last := o.seek(closer, end, "]]")
		if last == closer {
			return o.substitute(i, last+2, standIn)
		}
		if last < end && o.has(closer, "][") {
			o.linkEnd = last
			return o.substitute(i, closer+2, "")
		}
	case o.has(i, "[fn:"):
		if label := o.skip(i+len("[fn:"), isNameByte); o.at(label) == ':' {
			return o.part(i, label+1)
		}
		return o.cut(i, closer+1)
	case o.has(i, "[cite:"), o.has(i, "[cite/"), o.isDate(i + 1):
		return o.substitute(i, closer+1, standIn)
	}
	return i
}

func (o *org) isDate(i int) bool {
	const year = len("2000")
	return o.skip(i, isDigit) == i+year && o.at(i+year) == '-'
}

// angle reads a target, a radio target or a timestamp.
func (o *org) angle(i, end int) int {
	switch {
	case o.has(i, "<<<"):
		if closer := o.seek(i+3, end, ">>>"); closer < end {
			o.cut(i, i+3)
			return o.name(i+3, closer)
		}
	case o.isDate(i + 1), o.has(i, "<%%("):
		return o.enclosed(i, end, "<", ">")
	case !isSpace(o.at(i + 2)):
		return o.enclosed(i, end, "<<", ">>")
	}
	return i
}

// dollar reads a formula. One in single dollar signs touches both of them.
func (o *org) dollar(i, end int) int {
	if o.has(i, "$$") {
		return max(o.enclosed(i, end, "$$", "$$"), i+2)
	}
	closer := o.seek(i+1, end, "$")
	if closer == end || isSpace(o.at(i+1)) || isSpace(o.src[closer-1]) || isDigit(o.at(closer+1)) {
		return i
	}
	return o.substitute(i, closer+1, standIn)
}

// command reads a formula, an entity such as \auml{}, or a command of LaTeX.
func (o *org) command(i, end int) int {
	switch o.at(i + 1) {
	case '(':
		return o.enclosed(i, end, `\(`, `\)`)
	case '[':
		return o.enclosed(i, end, `\[`, `\]`)
	case '-':
		return o.substitute(i, i+2, "\u00AD")
	}
	next := o.skip(i+1, isLetter)
	if next == i+1 {
		return i
	}
	if text := html.UnescapeString("&" + o.src[i+1:next] + ";"); !strings.HasSuffix(text, ";") {
		if o.has(next, "{}") {
			next += 2
		}
		return o.substitute(i, next, text)
	}
	return o.substitute(i, o.arguments(next, end, "[{", "]}"), standIn)
}

// arguments returns the end of the bracketed arguments at offset i. One that is
// not closed is no argument.
func (o *org) arguments(i, end int, openers, closers string) int {
	for i < end && isOneOf(o.src[i], openers) {
		kind := strings.IndexByte(openers, o.src[i])
		closer := o.seek(i, end, closers[kind:kind+1])
		if closer == end {
			break
		}
		i = closer + 1
	}
	return i
}
