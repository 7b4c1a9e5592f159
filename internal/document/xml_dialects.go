package document

import "strings"

var (
	qt = &xmlDialect{opens: opensQt, forms: "numerusform lengthvariant",
		structure: "translation message source context"}
	xliff = &xmlDialect{opens: opensXLIFF, code: "ph x bpt ept bx ex it sc ec cp",
		structure: "target source trans-unit unit segment note alt-trans"}
	resx = &xmlDialect{opens: opensResx,
		structure: "value data comment"}
	android = &xmlDialect{opens: opensAndroid, code: "xliff:g " + codeElements, backslashes: true,
		structure: "string item string-array plurals resources"}
)

// opensQt finds the translations in a file of Qt Linguist that are still in use.
func opensQt(x *xmlMessages, t tag) bool {
	if t.name == "ts" {
		x.declare(t, "language")
	}
	return t.name == "translation" && !among("obsolete vanished", x.attribute(t, "type"))
}

// opensResx finds the strings among the resources of .NET. The others have a
// type, and those of the form designer have names that begin with ">>".
func opensResx(x *xmlMessages, t tag) bool {
	if t.name == "data" {
		name, kind := x.attribute(t, "name"), x.attribute(t, "type")+x.attribute(t, "mimetype")
		x.wanted = !t.closing && !t.closed && (kind == "" || strings.HasPrefix(kind, "System.String")) &&
			!strings.HasPrefix(name, "&gt;&gt;") && !strings.HasPrefix(name, ">>")
	}
	return t.name == "value" && x.wanted
}

// opensAndroid finds strings, and the items of plurals and arrays of strings.
func opensAndroid(x *xmlMessages, t tag) bool {
	switch t.name {
	case "resources":
		x.declare(t, "tools:locale")
	case "string":
		return x.attribute(t, "translatable") != "false"
	case "plurals", "string-array":
		x.wanted = !t.closing && !t.closed && x.attribute(t, "translatable") != "false"
	}
	return t.name == "item" && x.wanted
}

// declare gives the document the language that an attribute names, if any.
func (x *xmlMessages) declare(t tag, attribute string) {
	if tag := x.attribute(t, attribute); tag != "" {
		x.emit(DocumentLanguage, t.start, t.start, tag)
	}
}

// An xliffState is what XLIFF needs to know between messages.
type xliffState struct {
	source      string // of the next target, as the file spells it
	sourceStart int
	target      string // the language of the targets in this <file>
	declared    string // that of the whole document, if all its files agree
	// The element whose contents are left out, and how many of its name are open.
	excluded string
	nesting  int
}

// opensXLIFF finds the targets of XLIFF 1.2 and 2, but not those of suggestions
// from a translation memory.
func opensXLIFF(x *xmlMessages, t tag) bool {
	switch {
	case x.nesting > 0:
		x.followExcluded(t)
	case t.name == "source" && t.closing:
		x.source = x.src[min(x.sourceStart, t.start):t.start]
	case t.closing, t.closed:
	case t.name == "source":
		x.sourceStart = t.end
	case t.name == "target":
		x.speakTarget(t)
		return true
	case among("alt-trans mtc:matches gls:glossary", t.name), x.attribute(t, "translate") == "no":
		x.excluded, x.nesting = t.name, 1
	case t.name == "xliff", t.name == "file":
		x.enterFile(t)
	}
	return false
}

// followExcluded acts on a tag within an element that is left out.
func (x *xmlMessages) followExcluded(t tag) {
	switch {
	case t.closed:
	case t.name == x.excluded && t.closing:
		x.nesting--
	case t.name == x.excluded:
		x.nesting++
	case t.name == "xliff":
		x.complain(t.start, "a <"+x.excluded+"> that is not for translation was never closed; the text after it is not checked")
	}
}

func (x *xmlMessages) enterFile(t tag) {
	const attribute = "target-language"
	tag := x.attribute(t, attribute) + x.attribute(t, "trglang")
	if tag == "" {
		return
	}
	count := func(suffix string) int { return strings.Count(x.src, attribute+suffix) }
	if x.target == "" && count("") == count(`="`+tag+`"`)+count(`='`+tag+`'`) {
		x.declared = tag
		x.emit(DocumentLanguage, t.start, t.start, tag)
	}
	x.target = tag
}

func (x *xmlMessages) speakTarget(t tag) {
	tag := x.attribute(t, "xml:lang")
	if tag == "" {
		tag = x.target
	}
	if tag == x.declared {
		tag = ""
	}
	x.speak(t.start, tag)
}

// isProtected reports whether a tag marks text that must not be translated.
func (x *xmlMessages) isProtected(t tag) bool {
	return t.name == "mrk" && (x.attribute(t, "mtype") == "protected" || x.attribute(t, "translate") == "no")
}

// codeText returns what an element of code stands for. In XLIFF that may be a
// tag, which a word may touch and still be whole. Angular says so in the id.
func (x *xmlMessages) codeText(t tag) string {
	id := x.attribute(t, "id") + x.attribute(t, "equiv")
	switch {
	case among("ept ex ec", t.name), strings.Contains(id, "CLOSE_"):
		return " " + standIn
	case among("bpt bx sc it cp", t.name), strings.Contains(id, "START_"), strings.Contains(id, "LINE_BREAK"), x.attribute(t, "ctype") == "lb":
		return " "
	}
	return standIn
}
