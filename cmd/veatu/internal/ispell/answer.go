package ispell

import (
	"fmt"
	"strings"
	"unicode/utf8"

	"veatu/internal/document"
	"veatu/internal/lint"
	"veatu/internal/lint/wordlist"
	"veatu/internal/word"
)

// A verdict is what a session says of the word at line[start:end].
type verdict struct {
	start, end int
	wrong      bool

	// These are set if there may be suggestions.
	document *lint.Document
	finding  lint.Finding
}

// judge returns the verdicts on the next line of the text, in order.
func (s *Session) judge(line string) (verdicts []verdict) {
	if s.set == nil {
		s.set, _ = wordlist.NewSet(s.accepted, nil) // no models, so no warnings
	}
	text, base := s.history.around(line)
	s.history.add(s.Format, line)
	d := s.Checker.OpenAsked(s.Format, text, false)
	findings := d.Findings()
	judged := 0 // how much of the line
	document.Words(s.Format, text, document.Options{Doubtful: true}, func(w document.Word) {
		v := verdict{start: w.Start - base, end: min(w.End-base, len(line))}
		if v.start < judged || v.start >= len(line) {
			return
		}
		for len(findings) > 0 && findings[0].Start < w.Start {
			findings = findings[1:]
		}
		v.start, v.end, v.wrong = aroundBadBytes(line, v.start, v.end)
		v.start, judged = max(v.start, judged), v.end
		if !v.wrong && len(findings) > 0 && findings[0].Start < w.End && !s.accepts(findings[0].Word) && !s.accepts(w.Text) {
			// The finding may be one piece of the word, as in dell'uomoo.
			v.wrong, v.document, v.finding = true, d, findings[0]
			v.start, v.end = min(v.finding.Start-base, len(line)), min(v.finding.End-base, len(line))
		}
		if v.wrong || w.Flags&(document.AfterNumber|document.Chained) == 0 {
			verdicts = append(verdicts, v)
		}
	})
	return verdicts
}

// accepts reports whether a word has been accepted in this session.
func (s *Session) accepts(typed string) bool { return s.set.Lookup(word.Normalise(typed)) != nil }

// answer returns the reply to a line of text.
func (s *Session) answer(line string) string {
	line, escaped := strings.CutPrefix(line, "^")
	var (
		b                strings.Builder
		offset, previous int // in characters and in bytes
	)
	if escaped {
		offset = 1
	}
	for _, v := range s.judge(line) {
		if !v.wrong {
			if !s.terse {
				b.WriteString("*\n")
			}
			continue
		}
		offset, previous = offset+utf8.RuneCountInString(line[previous:v.start]), v.start
		// Clients look for the word as they sent it, and end it at a space.
		word, _, _ := strings.Cut(line[v.start:v.end], " ")
		if suggestions := s.suggest(v); len(suggestions) > 0 {
			fmt.Fprintf(&b, "& %s %d %d: %s\n", word, len(suggestions), offset, strings.Join(suggestions, ", "))
		} else {
			fmt.Fprintf(&b, "# %s %d\n", word, offset)
		}
	}
	return b.String() + "\n"
}

// suggest returns the suggestions that the client's encoding can hold.
func (s *Session) suggest(v verdict) (list []string) {
	if v.document == nil {
		return nil
	}
	for _, suggestion := range v.document.Suggest(v.finding, s.Checker.Settings.Suggestions) {
		if s.codec.holds(suggestion) && v.document.Harmless(v.finding, suggestion) {
			list = append(list, suggestion)
		}
	}
	return list
}
