package dix

import (
	"encoding/xml"
	"errors"
	"io"
	"strings"

	"veatu/internal/diag"
)

// A node is an element or, if it has no name, some text.
type node struct {
	name, text string
	attributes map[string]string
	children   []*node

	src        *diag.Source
	start, end int // of the opening tag, or of the text
}

// maxDepth bounds the nesting of elements, and of groups in an expression. A
// real dictionary has seven levels.
const maxDepth = 100

// parse returns the <dictionary>.
func parse(src *diag.Source) *node {
	decoder := xml.NewDecoder(strings.NewReader(src.Text))
	decoder.CharsetReader = func(_ string, decoded io.Reader) (io.Reader, error) { return decoded, nil }
	open := []*node{{src: src}}
	for {
		n := &node{src: src, start: int(decoder.InputOffset())}
		token, err := decoder.Token()
		n.end = int(decoder.InputOffset())
		if errors.Is(err, io.EOF) {
			break
		}
		if syntax, ok := errors.AsType[*xml.SyntaxError](err); ok {
			n.fail("%s", syntax.Msg)
		} else if err != nil {
			n.fail("%v", err)
		}
		open = n.place(token, open)
	}
	top := open[0].elements()
	if len(top) != 1 || top[0].name != "dictionary" {
		open[0].fail("expected one <dictionary>")
	}
	return top[0]
}

// place makes n stand for a token within the open elements, and returns those
// that are open after it.
func (n *node) place(token xml.Token, open []*node) []*node {
	parent := open[len(open)-1]
	switch t := token.(type) {
	case xml.StartElement:
		if len(open) > maxDepth {
			n.fail("elements are nested more than %d deep", maxDepth)
		}
		n.name = t.Name.Local
		if len(t.Attr) > 0 {
			n.attributes = make(map[string]string, len(t.Attr))
		}
		for _, a := range t.Attr {
			n.attributes[a.Name.Local] = a.Value
		}
		parent.children = append(parent.children, n)
		return append(open, n)
	case xml.EndElement:
		return open[:len(open)-1]
	case xml.CharData:
		n.text = string(t)
		parent.children = append(parent.children, n)
	}
	return open
}

// elements returns the children of an element that may not hold text.
func (n *node) elements() (elements []*node) {
	for _, child := range n.children {
		if child.name != "" {
			elements = append(elements, child)
		} else if text := strings.TrimLeft(child.text, " \t\r\n"); text != "" {
			child.start += len(child.text) - len(text)
			child.fail("text cannot stand here")
		}
	}
	return elements
}

func (n *node) fail(format string, args ...any) {
	panic(diag.Failure(n.src.Errorf(n.start, n.end-n.start, format, args...)))
}

func (n *node) unexpected(parent *node) {
	n.fail("<%s> is not supported within <%s>", n.name, parent.name)
}

func (n *node) must(err error) {
	if err != nil {
		n.fail("this is too large: %v", err)
	}
}
