package lint

import (
	"slices"
	"strings"
	"unicode"

	"veatu/internal/document"
	"veatu/internal/lint/wordlist"
	"veatu/internal/word"
)

// A state is all that the text before a [document.Resume] span means for the
// verdicts after it.
type state struct {
	off         bool   // by veatu:off
	directed    string // the languages of veatu:language
	declared    string // the language in the document's header
	midSentence bool
	unfinished  bool // as in [sentence.Reader]
}

// follow applies the spans that change the state.
func (s *state) follow(span document.Span) {
	switch span.Kind {
	case document.DocumentLanguage:
		s.declared = strings.Clone(span.Text)
	case document.Directive:
		switch verb, arguments := parseDirective(span.Text); verb {
		case "off", "on":
			s.off = verb == "off"
		case "language":
			s.directed = strings.Clone(strings.Join(arguments, ","))
			if s.directed == "default" {
				s.directed = ""
			}
		}
	}
}

// parseDirective splits a directive into words, leaving out whatever closes
// the comment and any reason given after "--".
func parseDirective(directive string) (verb string, arguments []string) {
	directive, _, _ = strings.Cut(word.Normalise(directive), " --")
	for _, field := range strings.FieldsFunc(directive, func(r rune) bool { return unicode.IsSpace(r) || r == ',' }) {
		field = strings.TrimFunc(field, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
		if field != "" {
			arguments = append(arguments, field)
		}
	}
	if len(arguments) == 0 {
		return "", nil
	}
	return arguments[0], arguments[1:]
}

type extent struct{ start, end int }

// ignoredLines returns the lines that directives exempt, sorted by start.
func (d *Document) ignoredLines() (lines []extent) {
	// next returns the first line with any text from an offset on.
	next := func(offset int) extent {
		start := len(d.text) - len(strings.TrimLeft(d.text[offset:], " \t\r\n"))
		end, _ := document.LineEnd(d.text, start)
		return extent{start, end}
	}
	if d.ignoreFirst {
		lines = append(lines, next(0))
	}
	var line, following extent // of the latest directive
	for _, r := range d.remarks {
		if r.verb != "ignore-line" && r.verb != "ignore-next-line" {
			continue
		}
		if r.Start >= line.end {
			line.start = document.LineStart(d.text, r.Start)
			line.end, _ = document.LineEnd(d.text, r.Start)
			following = next(line.end)
		}
		if r.verb == "ignore-line" {
			lines = append(lines, line)
		} else {
			lines = append(lines, following)
		}
	}
	slices.SortFunc(lines, func(a, b extent) int { return a.start - b.start })
	return lines
}

// declaredWords returns the words of all veatu:words directives.
func (d *Document) declaredWords() []wordlist.Entry {
	entries := slices.Clip(d.declared)
	for _, r := range d.remarks {
		if r.verb == "words" {
			for _, word := range r.words {
				entries = append(entries, wordlist.Entry{Word: word})
			}
		}
	}
	return entries
}

// withoutExempt drops the findings that directives exempt.
func (d *Document) withoutExempt(findings []Finding) []Finding {
	ignored, declared := d.ignoredLines(), d.declaredWords()
	if len(ignored) == 0 && len(declared) == 0 {
		return findings
	}
	words, _ := wordlist.NewSet(declared, nil) // no models, so no warnings
	return slices.DeleteFunc(findings, func(f Finding) bool {
		for len(ignored) > 0 && ignored[0].end <= f.Start {
			ignored = ignored[1:]
		}
		return len(ignored) > 0 && ignored[0].start <= f.Start || words.Lookup(f.Word) != nil
	})
}
