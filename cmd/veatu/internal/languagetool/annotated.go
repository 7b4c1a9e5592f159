package languagetool

import (
	"encoding/json"
	"errors"
	"fmt"
	"sort"
	"strings"
	"unicode"
	"unicode/utf8"

	"veatu/internal/document"
)

// An annotation is a stretch of the client's document: text, or markup that may
// stand for some text.
type annotation struct {
	Text        *string `json:"text"`
	Markup      *string `json:"markup"`
	InterpretAs *string `json:"interpretAs"`
}

// An annotated text is the prose of a document, and the way back from it to the
// document. Its pieces are in order, and cover all of both.
type annotated struct {
	prose  string
	pieces []piece

	// The last place found in a piece of text, from which to count on.
	counted struct{ offset, units int }
}

// A piece is what has become of one annotation.
type piece struct {
	start, end int // in the prose, in bytes
	from, to   int // in the document, in UTF-16 units
	markup     bool
}

func parseData(data string) (*annotated, error) {
	var parsed struct {
		Text       *string      `json:"text"`
		Annotation []annotation `json:"annotation"`
	}
	err := json.Unmarshal([]byte(data), &parsed)
	if _, ok := errors.AsType[*json.SyntaxError](err); ok {
		return nil, fmt.Errorf(`"data" is not JSON: %w`, err)
	}
	if err != nil || (parsed.Text == nil) == (parsed.Annotation == nil) {
		return nil, errors.New(`"data" must be like {"annotation": [{"text": "tere"}, {"markup": "<p>", "interpretAs": "\n\n"}]}`)
	}
	if parsed.Text != nil {
		parsed.Annotation = []annotation{{Text: parsed.Text}}
	}
	return annotate(parsed.Annotation)
}

func annotate(annotations []annotation) (*annotated, error) {
	var prose strings.Builder
	var pieces []piece
	units := 0
	for i, a := range annotations {
		source, reading := a.Text, a.Text
		switch {
		case (a.Text == nil) == (a.Markup == nil):
			return nil, fmt.Errorf(`annotation %d must have either "text" or "markup"`, i+1)
		case a.Markup != nil:
			source, reading = a.Markup, a.InterpretAs
		case a.InterpretAs != nil:
			return nil, fmt.Errorf(`annotation %d has "interpretAs", which is only for "markup"`, i+1)
		}
		p := piece{start: prose.Len(), from: units, markup: a.Markup != nil}
		if reading != nil {
			prose.WriteString(*reading)
		}
		units += document.Units(*source)
		p.end, p.to = prose.Len(), units
		if p.end > p.start || p.to > p.from {
			pieces = append(pieces, p)
		}
	}
	return &annotated{prose: prose.String(), pieces: pieces}, nil
}

// A place is where a stretch of prose lies in the document.
type place struct {
	offset, length int
	// divided says that a replacement would wipe out markup. Markup that stands for
	// one character, as an entity does, may go.
	divided bool
}

// locate returns the place of the prose from start to end, which is not empty. It
// fails if that is not the writer's own, but touches a word that the client has
// put in for a formula or the like.
func (a *annotated) locate(start, end int) (at place, ok bool) {
	first := sort.Search(len(a.pieces), func(i int) bool { return a.pieces[i].end > start })
	last := sort.Search(len(a.pieces), func(i int) bool { return a.pieces[i].end >= end })
	for _, p := range a.pieces[first : last+1] {
		reading := a.prose[p.start:p.end]
		if !p.markup || utf8.RuneCountInString(reading) == 1 && reading != "\n" {
			continue
		}
		if strings.ContainsFunc(reading, unicode.IsLetter) {
			return place{}, false
		}
		at.divided = true
	}
	from, to := a.pieces[first].from, a.pieces[last].to
	if !a.pieces[first].markup {
		from = a.units(a.pieces[first], start)
	}
	if !a.pieces[last].markup {
		to = a.units(a.pieces[last], end)
	}
	at.offset, at.length = from, to-from
	return at, true
}

// units returns the place in the document of an offset in a piece of text. Offsets
// that come in order take one pass over the text in all.
func (a *annotated) units(p piece, offset int) int {
	c := &a.counted
	if c.offset <= p.start || c.offset > offset {
		c.offset, c.units = p.start, p.from
	}
	c.units += document.Units(a.prose[c.offset:offset])
	c.offset = offset
	return c.units
}
