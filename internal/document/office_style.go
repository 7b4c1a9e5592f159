package document

import (
	"cmp"
	"strings"
)

// A formatting is what a style or a run says about checking. A field that is
// empty is inherited.
type formatting struct {
	language string // a tag, or defaultLanguage
	proofing string // "on" or "off"
}

// defaultLanguage is the language of the document's defaults. It is often just
// that of the template, so text that has it counts as having no tag.
const defaultLanguage = "default"

// over returns f with what it inherits from base.
func (f formatting) over(base formatting) formatting {
	return formatting{cmp.Or(f.language, base.language), cmp.Or(f.proofing, base.proofing)}
}

// tag returns the text of the [Language] span for f.
func (f formatting) tag() string {
	switch {
	case f.proofing == "off", among("none zxx x-none", f.language):
		return "zxx"
	case f.language == defaultLanguage:
		return ""
	}
	return f.language
}

// set acts on an element that may hold a property of text.
func (f *formatting) set(name string, attribute func(string) string) {
	switch name {
	case "text-properties":
		f.language = attribute("language")
		if country := attribute("country"); f.language != "" && len(country) == 2 {
			f.language += "-" + country
		}
	case "lang":
		f.language = cmp.Or(attribute("val"), f.language)
	case "noProof":
		f.proofing = "off"
		if among("0 false off", attribute("val")) {
			f.proofing = "on"
		}
	}
}

type styleFamily uint8

const (
	paragraphStyle styleFamily = iota
	textStyle
)

type styleKey struct {
	family styleFamily
	name   string
}

type style struct {
	formatting
	parent string
	direct bool // OpenDocument made it up for what the writer set by hand
}

// A styleSheet holds the styles of an OpenDocument or Word document. It is fed
// every element, by its local name.
type styleSheet struct {
	styles    map[styleKey]*style
	defaults  [2]style // of the document, and of its default paragraph style
	current   *style   // that which is being defined
	automatic bool     // within <office:automatic-styles>
}

func (s *styleSheet) begin(name string, attribute func(string) string) {
	switch {
	case name == "automatic-styles":
		s.automatic = true
	case name == "docDefaults", name == "default-style" && attribute("family") == "paragraph":
		s.current = &s.defaults[0]
	case name == "style":
		s.define(attribute)
	case s.current == nil:
	case name == "basedOn":
		s.current.parent = attribute("val")
	default:
		s.current.set(name, attribute)
	}
}

func (s *styleSheet) end(name string) {
	switch name {
	case "automatic-styles":
		s.automatic = false
	case "style", "default-style", "docDefaults":
		s.current = nil
	}
}

func (s *styleSheet) define(attribute func(string) string) {
	key := styleKey{name: cmp.Or(attribute("styleId"), attribute("name"))}
	switch cmp.Or(attribute("family"), attribute("type")) {
	case "text", "character":
		key.family = textStyle
	case "paragraph":
		if key.name == "Standard" || among("1 true on", attribute("default")) {
			s.current = &s.defaults[1]
			return
		}
	default:
		return
	}
	if s.styles == nil {
		s.styles = map[styleKey]*style{}
	}
	s.current = &style{parent: attribute("parent-style-name"), direct: s.automatic}
	s.styles[key] = s.current
}

// maxAncestors is the longest line of styles that is followed, so that a circle
// ends. Word allows eleven.
const maxAncestors = 16

// resolve returns the formatting that a style has or inherits.
func (s *styleSheet) resolve(family styleFamily, name string) (f formatting) {
	for range maxAncestors {
		style := s.styles[styleKey{family, name}]
		if style == nil || name == "" {
			break
		}
		own := style.formatting
		if !style.direct && s.isDefault(own.language) {
			own.language = defaultLanguage // the template says so again
		}
		f, name = f.over(own), style.parent
	}
	return f
}

func (s *styleSheet) isDefault(tag string) bool {
	return tag != "" && (strings.EqualFold(tag, s.defaults[0].language) || strings.EqualFold(tag, s.defaults[1].language))
}
