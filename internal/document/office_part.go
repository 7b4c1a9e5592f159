package document

import (
	"archive/zip"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"strconv"
	"strings"
)

// The flows that the text of a part is sorted into.
const (
	bodyFlow    = iota
	noteFlow    // paragraphs within another, as footnotes and text boxes are
	commentFlow // what reviewers wrote
	flows
)

type partText [flows]taggedText

// silentElements hold no text of the document, in either kind of file.
const silentElements = "tracked-changes note-citation binary-data del moveFrom pPr Fallback oMath"

// An office reads the parts of a document.
type office struct {
	sheet styleSheet
	size  int // of all text so far

	out        *partText
	elements   []officeElement // the open ones
	paragraphs []taggedText    // likewise
}

// An officeElement is an open element and what holds within it.
type officeElement struct {
	name string
	formatting
	silent  bool // it is left out
	comment bool
	running bool // its text belongs to the innermost open paragraph
}

func (o *office) readPart(part *zip.File, out *partText) error {
	in, err := part.Open()
	if err != nil {
		return err
	}
	defer in.Close()
	o.out, o.elements, o.paragraphs = out, []officeElement{{}}, nil
	rationed := &io.LimitedReader{R: in}
	decoder, isWord := xml.NewDecoder(rationed), strings.HasPrefix(part.Name, "word/")
	for {
		rationed.N = maxOfficeToken
		token, err := decoder.Token()
		switch {
		case rationed.N == 0:
			return fmt.Errorf("a tag or a stretch of text has more than %d MB", maxOfficeToken>>20)
		case errors.Is(err, io.EOF):
			return nil
		case err != nil:
			return err
		}
		switch t := token.(type) {
		case xml.StartElement:
			o.begin(t)
		case xml.CharData:
			if !isWord || o.top().name == "t" {
				o.write(strings.ReplaceAll(strings.ReplaceAll(string(t), "\n", " "), "\r", " "))
			}
		case xml.EndElement:
			o.end()
		}
		if len(o.elements)-1 > maxDepth {
			return fmt.Errorf("elements nest more than %d deep", maxDepth)
		} else if o.size > maxOfficeText {
			return fmt.Errorf("the document has more than %d MB of text", maxOfficeText>>20)
		}
	}
}

func (o *office) top() *officeElement { return &o.elements[len(o.elements)-1] }

func (o *office) begin(start xml.StartElement) {
	attribute := func(name string) string {
		for _, a := range start.Attr {
			if a.Name.Local == name {
				return a.Value
			}
		}
		return ""
	}
	name := start.Name.Local
	o.sheet.begin(name, attribute)
	o.applyProperty(name, attribute)
	o.elements = append(o.elements, o.top().child(name, &o.sheet, attribute))
	if o.top().isParagraph() {
		o.paragraphs = append(o.paragraphs, taggedText{})
	}
	o.write(elementText(name, attribute))
}

// child returns the element that starts within e.
func (e officeElement) child(name string, sheet *styleSheet, attribute func(string) string) officeElement {
	e.name = name
	switch name {
	case "p", "h":
		e.formatting, e.running = sheet.resolve(paragraphStyle, attribute("style-name")), true
	case "span", "a":
		e.formatting = sheet.resolve(textStyle, attribute("style-name")).over(e.formatting)
	case "annotation", "comment":
		e.comment, e.running = true, false
	default:
		e.silent = e.silent || among(silentElements, name)
	}
	return e
}

// language returns the tag of the text within e. LibreOffice writes the default
// language into every comment, so there it says nothing.
func (e *officeElement) language(sheet *styleSheet) string {
	tag := e.tag()
	if e.comment && sheet.isDefault(tag) {
		return ""
	}
	return tag
}

func (e *officeElement) isParagraph() bool { return !e.silent && (e.name == "p" || e.name == "h") }

// applyProperty acts on an element that may give a property to one of Word's
// paragraphs or runs, as in <w:r><w:rPr><w:lang>.
func (o *office) applyProperty(name string, attribute func(string) string) {
	if len(o.elements) < 2 {
		return
	}
	owner, list := &o.elements[len(o.elements)-2], o.top().name
	switch {
	case owner.name == "p" && list == "pPr" && name == "pStyle":
		owner.formatting = o.sheet.resolve(paragraphStyle, attribute("val"))
	case owner.name != "r" || list != "rPr":
	case name == "rStyle":
		owner.formatting = o.sheet.resolve(textStyle, attribute("val")).over(owner.formatting)
	default:
		owner.set(name, attribute)
	}
}

func (o *office) end() {
	e := o.top()
	if n := len(o.paragraphs) - 1; e.isParagraph() {
		flow := bodyFlow
		if e.comment {
			flow = commentFlow
		} else if n > 0 {
			flow = noteFlow
		}
		o.write("\n")
		o.out[flow].join(&o.paragraphs[n])
		o.paragraphs = o.paragraphs[:n]
	}
	o.sheet.end(e.name)
	o.elements = o.elements[:len(o.elements)-1]
}

func (o *office) write(text string) {
	e := o.top()
	if !e.running || e.silent || text == "" {
		return
	}
	paragraph := &o.paragraphs[len(o.paragraphs)-1]
	if strings.TrimSpace(text) != "" {
		paragraph.speak(e.language(&o.sheet))
	}
	paragraph.text = append(paragraph.text, text...)
	o.size += len(text)
}

// elementText returns the characters that an empty element stands for.
func elementText(name string, attribute func(string) string) string {
	switch name {
	case "tab", "br", "cr", "line-break":
		return " "
	case "noBreakHyphen":
		return "-"
	case "softHyphen":
		return "\u00AD"
	case "s":
		n, _ := strconv.Atoi(attribute("c"))
		return strings.Repeat(" ", min(max(n, 1), maxSpaces))
	}
	return ""
}
