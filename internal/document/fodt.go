package document

import "strings"

// A flatODT scanner reads the paragraphs of an OpenDocument text in one XML file.
type flatODT struct {
	*catalogue
	sheet    styleSheet
	elements []officeElement // the open ones
	excess   int             // elements beyond maxDepth
	inWord   bool            // the text so far ends in a letter
	divided  bool            // the latest comment lies within a word
}

func scanFlatODT(s *scanner, _ int) {
	f := &flatODT{catalogue: newCatalogue(s), elements: []officeElement{{}}}
	f.walkXML(f)
	if len(f.elements) > 1 {
		f.complain(len(s.src), "the file ends within <"+f.top().name+">; some of its text may not be checked")
	}
}

func (f *flatODT) top() *officeElement { return &f.elements[len(f.elements)-1] }

func (*flatODT) pause() {}

func (f *flatODT) text(start, end int, raw bool) {
	e := f.top()
	if start == end || !e.running || e.silent {
		return
	}
	if tag := e.language(&f.sheet); tag != f.language {
		if f.inWord { // a word has the language in which it starts
			stop := wordEnd(f.src[:end], start)
			f.prose(start, stop)
			start = stop
			if start == end {
				return
			}
		}
		f.speak(start, tag)
	}
	if raw {
		f.prose(start, end)
	} else {
		f.withEntities(start, end)
	}
	f.inWord = endsLetter(f.src[:end])
}

func (f *flatODT) tag(t tag) {
	name := t.name[strings.IndexByte(t.name, ':')+1:]
	attribute := func(wanted string) (value string) {
		f.eachAttribute(t, func(name string, start, end int) {
			if name[strings.IndexByte(name, ':')+1:] == wanted {
				value = f.src[start:end]
			}
		})
		return value
	}
	if !t.closing {
		f.sheet.begin(name, attribute)
		f.open(name, attribute)
	}
	f.standFor(t, name)
	if t.closing || t.closed {
		f.sheet.end(name)
		f.close(t, name)
	}
}

func (f *flatODT) open(name string, attribute func(string) string) {
	if len(f.elements) > maxDepth {
		f.excess++
		return
	}
	e := f.top().child(name, &f.sheet, attribute)
	if name == "frame" || name == "note" {
		e.running = false // only the paragraphs within it have text
	}
	f.elements = append(f.elements, e)
}

// close ends the innermost element of a name, and any that were left open in it.
func (f *flatODT) close(t tag, name string) {
	if f.excess > 0 {
		f.excess--
		return
	}
	const reach = 8 // bounds the search for a start tag
	for i := len(f.elements) - 1; i > 0 && i >= len(f.elements)-reach; i-- {
		if f.elements[i].name == name {
			if i < len(f.elements)-1 {
				f.complain(t.end, "<"+f.top().name+"> is not closed; the text within it may not be checked")
			}
			f.elements = f.elements[:i]
			return
		}
	}
}

// standFor yields what a tag means for the text around it.
func (f *flatODT) standFor(t tag, name string) {
	switch e := f.top(); {
	case e.silent:
	case name == "p", name == "h":
		f.mark(Break, t.start)
		f.inWord = false
	case name == "annotation" && f.dividesWord(t):
		f.escape(t.start, t.end, standIn)
	case !e.running, name == "s", name == "tab", name == "line-break":
		f.inWord = false
	default:
		f.escape(t.start, t.end, "")
	}
}

// dividesWord reports whether the comment that a tag belongs to has half a word on either
// side. The halves are then left out.
func (f *flatODT) dividesWord(t tag) bool {
	if t.closing {
		return f.divided
	}
	const closer, reach = "</office:annotation>", 1 << 12
	end := f.index(t.end, min(t.end+reach, len(f.src)), closer)
	f.divided = f.inWord && f.has(end, closer) && isAlnum(f.at(end+len(closer)))
	return f.divided
}
