package document

import "strings"

// An xmlHandler receives the contents of an XML document.
type xmlHandler interface {
	tag(t tag)
	// text receives character data, which has no references if it is raw.
	text(start, end int, raw bool)
	// pause is called before the walk yields a span of its own.
	pause()
}

// walkXML passes on the tags and text of an XML document, and yields the
// directives in its comments. A "<" that starts no tag is text.
func (c *catalogue) walkXML(h xmlHandler) {
	start := 0
	for i := c.index(0, len(c.src), "<"); i < len(c.src) && !c.done; i = c.index(i, len(c.src), "<") {
		// No value of an attribute holds a "<", so a lost quotation mark stops there.
		limit := c.index(i+1, len(c.src), "<")
		t, isTag := c.tag(i, limit)
		if !isTag && c.at(i+1) != '!' && c.at(i+1) != '?' {
			h.text(start, i, false)
			h.pause()
			c.complain(i, "the tag is malformed; the text after it may not be checked")
			start, i = i, limit
			continue
		}
		h.text(start, i, false)
		switch {
		case isTag:
			h.tag(t)
			i = t.end
		case c.has(i, "<![CDATA["):
			i = c.xmlSection(h, i, "<![CDATA[", "]]>")
		case c.has(i, "<!--"):
			i = c.xmlSection(h, i, "<!--", "-->")
		default:
			i = c.past(i, ">")
		}
		start = i
	}
	h.text(start, len(c.src), false)
	h.pause()
}

// xmlSection reads the comment or CDATA section at offset i.
func (c *catalogue) xmlSection(h xmlHandler, i int, open, closer string) int {
	start := i + len(open)
	end := c.index(start, len(c.src), closer)
	switch {
	case end == len(c.src):
		h.pause()
		c.complain(i, open+" is not closed; the rest of the file is not checked")
	case open != "<!--":
		h.text(start, end, true)
	case strings.Contains(c.src[start:end], directivePrefix):
		h.pause()
		c.comment(start, end)
	}
	return min(end+len(closer), len(c.src))
}

// attribute returns the value of an attribute, whose name is in lower case.
func (s *scanner) attribute(t tag, name string) (value string) {
	s.eachAttribute(t, func(n string, start, end int) {
		if n == name {
			value = s.src[start:end]
		}
	})
	return value
}

// referenced adds a stretch of the file that has character references, and
// passes the text between them to add.
func (q *quoted) referenced(start, end int, add func(start, end int)) {
	s := q.outer
	for i := s.index(start, end, "&"); i < end; i = s.index(i+1, end, "&") {
		if next, text := s.xmlEntity(i); next > i && next <= end {
			add(start, i)
			q.escaped(i, next, text)
			start = next
		}
	}
	add(start, end)
}

// xmlEntity is like entity, but quick for those in which HTML is quoted.
func (s *scanner) xmlEntity(i int) (end int, text string) {
	for _, e := range [...][2]string{{"&lt;", "<"}, {"&gt;", ">"}, {"&amp;", "&"}, {"&quot;", `"`}, {"&apos;", "'"}} {
		if s.has(i, e[0]) {
			return i + len(e[0]), e[1]
		}
	}
	return s.entity(i)
}

// An xmlDialect says where a kind of XML file keeps its messages. Its lists
// are of names of elements.
type xmlDialect struct {
	// opens receives each tag outside a message, and reports whether it starts one.
	opens func(x *xmlMessages, t tag) bool
	// structure lists what cannot lie within a message, and so ends one that was
	// left open.
	structure   string
	forms       string // they hold the plural forms of a message
	code        string // they stand for code, and so does all within them
	backslashes bool   // text has backslash escapes too
}

// An xmlMessages scanner reads the messages of a dialect.
type xmlMessages struct {
	*catalogue
	*xmlDialect
	open   tag  // of the message that is being read; it has no name outside one
	hidden tag  // of the code within that message, likewise
	wanted bool // what holds the next message is meant for translation
	xliffState
}

func (d *xmlDialect) scan(s *scanner, _ int) {
	x := &xmlMessages{catalogue: newCatalogue(s), xmlDialect: d}
	x.walkXML(x)
	if x.open.name != "" {
		x.complain(len(s.src), "the file ends within <"+x.open.name+">; some of its text may not be checked")
	}
}

func (x *xmlMessages) pause() { x.flush() }

func (x *xmlMessages) text(start, end int, raw bool) {
	switch {
	case x.open.name == "", x.hidden.name != "":
	case raw:
		x.characters(start, end)
	default:
		x.value.referenced(start, end, x.characters)
	}
}

func (x *xmlMessages) characters(start, end int) {
	if x.backslashes {
		x.value.backslashed(start, end, javaEscapes)
	} else {
		x.value.verbatim(start, end)
	}
}

func (x *xmlMessages) tag(t tag) {
	if x.open.name != "" && !among(x.structure, t.name) {
		x.inline(t)
		return
	}
	if x.open.name != "" {
		x.endMessage(t)
	}
	if x.opens(x, t) && !t.closing && !t.closed {
		x.open = t
	}
}

// endMessage yields the message that a tag ends.
func (x *xmlMessages) endMessage(t tag) {
	if x.src[x.open.end:t.start] == x.source {
		x.discard() // it has not been translated
	}
	x.flush()
	switch {
	case x.hidden.name != "":
		x.complain(t.start, "<"+x.hidden.name+"> is not closed; the rest of its message is not checked")
	case !t.closing || t.name != x.open.name:
		x.complain(t.start, "<"+x.open.name+"> is not closed; its message is taken to end here")
	}
	x.open, x.hidden = tag{}, tag{}
}

// inline acts on a tag within a message.
func (x *xmlMessages) inline(t tag) {
	switch {
	case x.hidden.name != "":
		if t.closing && t.name == x.hidden.name {
			x.value.escaped(t.start, t.end, x.codeText(x.hidden))
			x.hidden = tag{}
		}
	case among(x.forms, t.name):
		x.flush()
	case t.closing, !among(x.code, t.name) && !x.isProtected(t):
		x.value.escaped(t.start, t.end, x.tagText(t))
	case t.closed:
		x.value.escaped(t.start, t.end, x.codeText(t))
	default:
		x.hidden = t
	}
}
