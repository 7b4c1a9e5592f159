package lsp

import (
	"context"
	"fmt"
	"strings"
	"time"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"veatu/internal/diag"
	"veatu/internal/document/charset"
	"veatu/lsp/internal/workspace"
)

// compileDelay gathers the keystrokes of a word into one compilation.
const compileDelay = 300 * time.Millisecond

// recompile has the open grammars compiled, since any may depend on a file
// that has changed. That can take seconds, so it is done outside the turns.
func (s *session) recompile() {
	for _, d := range s.documents {
		d.uncompiled = workspace.Is(d.path)
		if d.uncompiled && !s.compiling {
			s.compiling = true
			time.AfterFunc(compileDelay, s.compile)
		}
	}
}

// grammars returns the open grammars, as their compilers would read them.
func (s *session) grammars() map[string]string {
	open := map[string]string{}
	for _, d := range s.documents {
		if workspace.Is(d.path) {
			open[d.path] = charset.Clean(d.text)
		}
	}
	return open
}

func (s *session) compile() {
	var open map[string]string
	s.do(func() {
		open = s.grammars()
		for _, d := range s.documents {
			d.uncompiled, d.unpublished = false, d.unpublished && !workspace.Is(d.path)
		}
	})
	faults := map[string]diag.List{}
	sources := workspace.New(open)
	for path := range open {
		_ = s.guard(func() error { faults[path] = sources.Faults(path); return nil }) // it has been logged
	}
	s.do(func() {
		s.compiling = false
		for _, d := range s.documents {
			if d.uncompiled { // the faults are those of an older text
				s.recompile()
				return
			}
		}
		for _, d := range s.documents {
			if workspace.Is(d.path) {
				d.faults, d.unpublished, s.refresh = d.locateFaults(faults[d.path]), true, true
			}
		}
	})
}

func (d *openFile) locateFaults(faults diag.List) (list []diagnostic) {
	for _, f := range faults {
		c := complaint{severityError, "grammar", source, strings.Join(append([]string{f.Message}, f.Notes...), "\n")}
		if f.Severity == diag.Warning {
			c.Severity = severityWarning
		}
		if f.File != d.path {
			c.Message = fmt.Sprintf("%s:%d: %s", f.File, f.Line, c.Message)
			f.Line, f.Column = 1, 0
		}
		list = append(list, diagnostic{d.sourceSpan(f.Line, f.Column, f.Length), c})
	}
	return list
}

// sourceSpan returns the span of a place as a compiler gives it: counted from 1
// in composed characters, with column 0 for a whole line.
func (b *buffer) sourceSpan(line, column, length int) span {
	n := min(max(line, 1), len(b.starts)) - 1
	text, start := b.line(n), b.starts[n]
	if column == 0 {
		return b.span(start, start+len(text))
	}
	return b.span(start+composedPrefix(text, column-1), start+composedPrefix(text, column-1+max(length, 1)))
}

// composedPrefix returns how many bytes of s compose to its first n characters.
func composedPrefix(s string, n int) (size int) {
	for n > 0 && size < len(s) {
		next := size + norm.NFC.NextBoundaryInString(s[size:], true)
		n -= utf8.RuneCountInString(norm.NFC.String(s[size:next]))
		size = next
	}
	return size
}

// definition finds the lexicon that is named at a position.
func (s *session) definition(_ context.Context, p positionParams) (places []location, err error) {
	d := s.documents[p.TextDocument.URI]
	if d == nil || !workspace.Is(d.path) {
		return nil, nil
	}
	offset := len(charset.Clean(d.text[:d.offset(p.Position)]))
	for _, place := range workspace.New(s.grammars()).Definitions(d.path, offset) {
		uri, b := uriOf(place.Source.Name), newBuffer(place.Source.Text, s.client.encoding())
		for _, other := range s.documents {
			if other.path == place.Source.Name {
				uri, b = other.uri, other.buffer
			}
		}
		places = append(places, location{uri, b.sourceSpan(place.Line, place.Column, place.Length)})
	}
	return places, nil
}
