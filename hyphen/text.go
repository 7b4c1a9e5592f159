package hyphen

import (
	"cmp"
	"slices"
	"strings"

	"veatu/internal/document"
	"veatu/internal/word"
)

// A Format is a kind of document.
type Format uint8

// The formats.
const (
	Plain Format = iota
	Markdown
	HTML
)

// TextBreaks returns the breaks in the prose of a document, in order. There are
// none in markup, code, URLs, addresses or paths. Once a soft hyphen stands at
// each, a second call finds no more.
func (h *Hyphenator) TextBreaks(text string, format Format) []Break {
	r := &reader{home: h, current: h, text: text, format: document.Plain}
	switch format {
	case Markdown:
		r.format, r.labels = document.Markdown, labels(text)
	case HTML:
		r.format = document.HTML
	}
	new(document.Tokeniser).Scan(r.format, text, 0, bodyOnly, r)
	return r.breaks
}

var bodyOnly = document.Options{BodyOnly: true}

// A reader collects the breaks of one document.
type reader struct {
	home, current *Hyphenator // current is nil in a language that has none
	text          string
	format        *document.Format
	labels        []stretch       // those not yet passed
	spans         []document.Span // of the whole document, once a word has needed them
	inWord        []Break         // those of the last word
	breaks        []Break
}

type stretch struct{ start, end int }

// Mark follows the changes of language.
func (r *reader) Mark(s document.Span) bool {
	switch {
	case s.Kind != document.Language:
	case s.Text == "" || word.Language(s.Text) == word.Language(r.home.language):
		r.current = r.home
	case r.home.foreign != nil:
		r.current = r.home.foreign(s.Text)
	default:
		r.current = nil
	}
	return true
}

// Word adds the breaks of one word.
func (r *reader) Word(w document.Word) {
	for len(r.labels) > 0 && r.labels[0].end <= w.Start {
		r.labels = r.labels[1:]
	}
	if r.current == nil || len(r.labels) > 0 && r.labels[0].start < w.End {
		return
	}
	r.inWord = r.current.appendBreaks(r.inWord[:0], w.Text)
	for _, b := range r.inWord {
		if w.Flags&document.Escaped == 0 {
			b.Offset += w.Start
		} else if b.Offset = r.source(w, b.Offset); b.Offset < 0 {
			continue
		}
		r.breaks = append(r.breaks, b)
	}
}

// source maps an offset in a word that is spelt with escapes to one in the
// document. It returns -1 within an escape, and next to markup, whose meaning
// can depend on its neighbours.
func (r *reader) source(w document.Word, offset int) int {
	if r.spans == nil {
		r.format.Scan(r.text, 0, bodyOnly, func(s document.Span) bool {
			if s.Kind == document.Prose || s.Kind == document.Escape {
				r.spans = append(r.spans, s)
			}
			return true
		})
	}
	first, _ := slices.BinarySearchFunc(r.spans, w.Start+1, func(s document.Span, end int) int { return cmp.Compare(s.End, end) })
	for i := first; i < len(r.spans); i++ {
		s := r.spans[i]
		if i == first && s.Kind == document.Prose {
			offset += w.Start - s.Start
		}
		switch {
		case offset == 0 && s.Text == "":
			return -1
		case offset >= len(s.Text):
			offset -= len(s.Text)
		case offset == 0 || s.Kind == document.Prose:
			return s.Start + offset
		default:
			return -1
		}
	}
	return -1
}

// labels finds the bracketed text in Markdown that may name a link, as in
// [label], [label][] and [[page]]. A soft hyphen there would undo the link.
func labels(text string) (found []stretch) {
	const longest = 4 * 999 // CommonMark allows a label 999 characters
	open := -1
	for i := 0; i < len(text); i++ {
		switch c := text[i]; {
		case c == '\\':
			i++
		case c == '[':
			open = i
		case c == ']' && open >= 0:
			rest := text[i+1:]
			hasTarget := strings.HasPrefix(rest, "(") || strings.HasPrefix(rest, "[") && !strings.HasPrefix(rest, "[]")
			if !hasTarget && i-open <= longest {
				found = append(found, stretch{open, i})
			}
			open = -1
		}
	}
	return found
}
