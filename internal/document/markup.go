package document

import (
	"html"
	"slices"
	"strings"
)

// HTML elements, by what they mean for prose.
const (
	// Their text is code or notation.
	codeElements = "code kbd samp var tt pre math rt programlisting literal screen"
	// They hold no elements, whatever their text looks like.
	rawElements = "script style"
	// They may begin in the middle of a word.
	styleElements = "b i u s em strong mark small big wbr emphasis"
	// They do not end a sentence.
	inlineElements = styleElements + " a span abbr cite dfn font q time bdi bdo data label ins del sub sup br img code kbd samp var tt literal link"
	voidElements   = "area base br col embed hr img input link meta source track wbr"
	// Their end tag may be left out.
	optionalElements = "p li dt dd td th tr option"
	proseAttributes  = "alt title placeholder aria-label"
)

// maxDepth is the deepest nesting of elements, lists or quotations that is
// followed. It bounds the search for a start tag; browsers stop at 512 too.
const maxDepth = 512

// A tag is a start or end tag.
type tag struct {
	name            string // in lower case
	start, end      int
	attributes      int // where they start
	closing, closed bool
}

// tag parses the tag at offset i, which must end before limit. If there is
// none, t.end says how far it looked.
func (s *scanner) tag(i, limit int) (t tag, ok bool) {
	t.start, t.closing = i, s.at(i+1) == '/'
	i++
	if t.closing {
		i++
	}
	t.end = i
	if !isAlnum(s.at(i)) || isDigit(s.at(i)) {
		return t, false
	}
	t.attributes = s.skip(i, func(c byte) bool { return isAlnum(c) || c == '-' || c == ':' || c == '_' || c == '.' })
	t.name, t.end = strings.ToLower(s.src[i:t.attributes]), t.attributes
	if c := s.at(t.end); !isSpace(c) && c != '>' && !s.has(t.end, "/>") {
		return t, false
	}
	for afterEquals := false; t.end < limit; t.end++ {
		switch c := s.src[t.end]; {
		case c == '>':
			t.closed = s.src[t.end-1] == '/'
			t.end++
			return t, true
		case c == '<':
			return t, false
		case afterEquals && (c == '"' || c == '\''):
			t.end = s.index(t.end+1, limit, s.src[t.end:t.end+1])
			afterEquals = false
		case !isSpace(c):
			afterEquals = c == '='
		}
	}
	return t, false
}

// eachAttribute visits the name and the extent of the value of each attribute.
func (s *scanner) eachAttribute(t tag, visit func(name string, start, end int)) {
	for i, limit := t.attributes, t.end-1; ; {
		equals := s.index(i, limit, "=")
		if equals == limit {
			return
		}
		name := strings.TrimSpace(s.src[i:equals])
		name = name[strings.LastIndexAny(name, " \t\r\n")+1:]
		start := s.skip(equals+1, isSpace)
		if c := s.at(start); c == '"' || c == '\'' {
			start++
			i = s.index(start, limit, s.src[start-1:start])
		} else {
			i = s.skip(start, func(c byte) bool { return !isSpace(c) && c != '>' })
		}
		visit(strings.ToLower(name), start, i)
		i++
	}
}

// maxEntity is the length of the longest name of an HTML entity.
const maxEntity = 32

// entity returns the end and the text of the character reference at offset i.
// If there is none, the end is i.
func (s *scanner) entity(i int) (end int, text string) {
	end = i + 1
	for end-i <= maxEntity && (isLetter(s.at(end)) || isDigit(s.at(end)) || s.at(end) == '#') {
		end++
	}
	if end == i+1 || s.at(end) != ';' {
		return i, ""
	}
	end++
	text = html.UnescapeString(s.src[i:end])
	if len(text) > 1 && strings.HasSuffix(text, ";") {
		text = standIn // defined by the document
	}
	return end, text
}

// withEntities yields text in which only character references are special.
func (s *scanner) withEntities(start, end int) {
	for i := s.index(start, end, "&"); i < end; i = s.index(i+1, end, "&") {
		if next, text := s.entity(i); next > i && next <= end {
			s.prose(start, i)
			s.escape(i, next, text)
			start = next
		}
	}
	s.prose(start, end)
}

// An element is an open element and what holds within it.
type element struct {
	name, language string
	muted          bool
	start          int
}

// A markup scanner follows HTML or XML elements, alone or within Markdown.
type markup struct {
	*scanner
	xml bool
	// open holds the outermost element that mutes its text or sets a language,
	// and all within it. Elsewhere nesting does not matter.
	open     []element
	language string
}

func scanHTML(s *scanner, from int) { (&markup{scanner: s}).scan(from) }
func scanXML(s *scanner, from int)  { (&markup{scanner: s, xml: true}).scan(from) }

func (m *markup) scan(start int) {
	for i := start; !m.done; {
		i = m.index(i, len(m.src), "<")
		if i == len(m.src) {
			break
		}
		t, isTag := m.tag(i, len(m.src))
		if c := m.at(i + 1); !isTag && c != '!' && c != '?' && c != '%' {
			i = t.end
			continue
		}
		m.withEntities(start, i)
		switch {
		case isTag:
			i = m.element(t)
		case m.has(i, "<!--"):
			m.expect(i, "-->", "comment")
			i = m.htmlComment(i, len(m.src))
		case m.has(i, "<![CDATA["):
			end := m.index(i, len(m.src), "]]>")
			m.literal(i+len("<![CDATA["), end)
			i = m.past(end, "]]>")
		case m.has(i, "<!"):
			m.expect(i, ">", "declaration")
			i = m.past(i, ">")
		default:
			closer := m.instructionCloser(i)
			m.expect(i, closer, "instruction")
			end := m.past(i+2, closer)
			if closer != ">" {
				m.escape(i, end, standIn)
			}
			i = end
		}
		start = i
	}
	m.withEntities(start, len(m.src))
	m.finish()
}

// instructionCloser returns what ends the processing instruction or template
// code at offset i. To HTML, what starts with "<?" is a comment up to any ">".
func (m *markup) instructionCloser(i int) string {
	isCode := m.has(i, "<%") || m.has(i, "<?php") || m.has(i, "<?=") || isSpace(m.at(i+2))
	if m.xml || isCode {
		return m.src[i+1:i+2] + ">"
	}
	return ">"
}

// expect reports a fault if what opens at offset i has no closer.
func (s *scanner) expect(i int, closer, what string) {
	if s.index(i+2, len(s.src), closer) == len(s.src) {
		s.unclosed(i, what)
	}
}

func (s *scanner) unclosed(at int, what string) {
	s.fault(at, "this "+what+" is never closed, so the rest of the file is not checked")
}

// finish reports an element that has muted the text up to the end.
func (m *markup) finish() {
	if i := slices.IndexFunc(m.open, func(e element) bool { return e.muted }); i >= 0 {
		m.unclosed(m.open[i].start, "<"+m.open[i].name+">")
	}
}

// htmlComment reads the comment at offset i and returns its end.
func (s *scanner) htmlComment(i, limit int) int {
	end := s.index(i+2, limit, "-->")
	s.comment(min(i+len("<!--"), end), end)
	return min(end+len("-->"), limit)
}

// element acts on a tag, and returns the offset at which text goes on.
func (m *markup) element(t tag) int {
	wasMuted := m.muted
	inline := among(inlineElements, t.name)
	if !inline {
		m.mark(Break, t.start)
	}
	switch {
	case t.closing:
		m.close(t)
	case among(rawElements, t.name) && !t.closed:
		return m.endTag(t)
	default:
		m.begin(t)
	}
	switch {
	case !inline:
	case wasMuted:
		m.escape(t.start, t.end, standIn)
	case t.closing && m.at(t.end) == '<' && m.at(t.end+1) != '/', among("sub sup del ins br img", t.name):
		// Neighbouring elements hold separate words.
	case t.closing, among(styleElements, t.name) && t.end-t.attributes <= len(" />"):
		m.escape(t.start, t.end, "")
	}
	return t.end
}

// endTag returns the offset of the end tag of a raw element.
func (m *markup) endTag(t tag) int {
	for i := t.end; ; i++ {
		i = m.index(i, len(m.src), "</")
		name := m.src[min(i+2, len(m.src)):]
		if len(name) < len(t.name) {
			m.unclosed(t.start, "<"+t.name+">")
			return len(m.src)
		}
		if strings.EqualFold(name[:len(t.name)], t.name) {
			return i
		}
	}
}

// begin acts on a start tag.
func (m *markup) begin(t tag) {
	if n := len(m.open); n > 0 && !m.xml && among(optionalElements, m.open[n-1].name) {
		top := m.open[n-1].name
		endsParagraph := top == "p" && !among(inlineElements, t.name)
		endsItem := t.name != "p" && top != "tr" && among(optionalElements, t.name)
		if endsParagraph || endsItem || top == t.name {
			m.truncate(n-1, t.start)
		}
	}
	e := element{name: t.name, language: m.language, muted: m.muted, start: t.start}
	m.eachAttribute(t, func(name string, start, end int) {
		switch value := m.src[start:end]; {
		case (name == "lang" || name == "xml:lang") && t.name == "html":
			m.emit(DocumentLanguage, t.start, t.start, value)
		case name == "lang", name == "xml:lang":
			e.language = value
		case name == "translate" && value == "no", (name == "spellcheck" || name == "translatable") && value == "false":
			e.muted = true
		}
	})
	e.muted = e.muted || among(codeElements, t.name) || m.BodyOnly && among("title textarea option", t.name)
	depth := len(m.open)
	if depth < maxDepth && (depth > 0 || e.muted || e.language != "") {
		m.open = append(m.open, e)
		m.truncate(depth+1, t.start)
	}
	if !m.BodyOnly {
		described := false // the tag is <meta name="description"> or its like, or a button
		m.eachAttribute(t, func(name string, start, end int) {
			value := m.src[start:end]
			described = described || t.name == "meta" && (strings.HasSuffix(value, "description") || strings.HasSuffix(value, ":title")) ||
				t.name == "input" && name == "type" && among("submit reset button", value)
			if among(proseAttributes, name) || described && among("content value", name) {
				m.withEntities(start, end)
			}
		})
	}
	if t.closed || !m.xml && among(voidElements, t.name) {
		m.truncate(depth, t.end)
	}
}

// close acts on an end tag.
func (m *markup) close(t tag) {
	for i, e := range slices.Backward(m.open) {
		if e.name == t.name {
			m.truncate(i, t.start)
			return
		}
	}
	if len(m.open) > 0 && !among(inlineElements, t.name) {
		m.truncate(0, t.start) // it ends an element around them all
	}
}

// truncate leaves the outermost n elements open, from the given offset on.
func (m *markup) truncate(n, at int) {
	var e element
	m.open = m.open[:n]
	if n > 0 {
		e = m.open[n-1]
	}
	m.muted = e.muted
	if e.language != m.language {
		m.language = e.language
		m.emit(Language, at, at, e.language)
	}
}
