// Package diag describes faults in source files as values, so that one type
// serves every compiler, the terminal and the editor.
package diag

import (
	"fmt"
	"strings"
	"unicode/utf8"
)

// A Source is the decoded text of a file, with "\n" line ends.
type Source struct {
	Name string
	Text string
}

// Severity says whether a fault stops the work.
type Severity uint8

// The severities.
const (
	Error Severity = iota
	Warning
)

func (s Severity) String() string {
	if s == Warning {
		return "warning"
	}
	return "error"
}

// A Diagnostic is one fault at one place.
type Diagnostic struct {
	Severity Severity
	File     string
	Line     int // 1-based; 0 when the fault concerns the whole file
	Column   int // 1-based, in characters; 0 when it concerns the whole line
	Length   int // in characters, within the line
	Message  string
	Excerpt  string // the source line
	Notes    []string

	// Kind is the same for messages that differ only in what they quote. It may be empty.
	Kind string `json:",omitempty"`
}

// Errorf reports an error in the length bytes of s that begin at offset. It
// costs time in proportion to offset.
func (s Source) Errorf(offset, length int, format string, args ...any) Diagnostic {
	offset = min(max(offset, 0), len(s.Text))
	start := strings.LastIndexByte(s.Text[:offset], '\n') + 1
	line, _, _ := strings.Cut(s.Text[start:], "\n")
	end := min(offset+max(length, 0), start+len(line))
	return Diagnostic{
		File:    s.Name,
		Line:    strings.Count(s.Text[:start], "\n") + 1,
		Column:  utf8.RuneCountInString(s.Text[start:offset]) + 1,
		Length:  utf8.RuneCountInString(s.Text[offset:end]),
		Message: fmt.Sprintf(format, args...),
		Excerpt: line,
		Kind:    format,
	}
}

// Warnf is like [Source.Errorf] for a fault that does not stop the work.
func (s Source) Warnf(offset, length int, format string, args ...any) Diagnostic {
	d := s.Errorf(offset, length, format, args...)
	d.Severity = Warning
	return d
}

// maxExcerpt is the longest source line that is quoted, in bytes. A longer one
// would wrap, and its caret would point at nothing.
const maxExcerpt = 240

// Error renders "file:line:column: severity: message", then the source line
// with a caret under the fault, then the notes.
func (d Diagnostic) Error() string {
	var b strings.Builder
	b.WriteString(d.File)
	for _, n := range []int{d.Line, d.Column} {
		if n > 0 {
			fmt.Fprintf(&b, ":%d", n)
		}
	}
	fmt.Fprintf(&b, ": %s: %s", d.Severity, d.Message)
	if d.Excerpt != "" && len(d.Excerpt) <= maxExcerpt {
		fmt.Fprintf(&b, "\n    %s", strings.ReplaceAll(d.Excerpt, "\t", " "))
		if d.Column > 0 {
			fmt.Fprintf(&b, "\n    %*s%s", d.Column, "^", strings.Repeat("~", max(d.Length-1, 0)))
		}
	}
	for _, note := range d.Notes {
		fmt.Fprintf(&b, "\n    note: %s", note)
	}
	return b.String()
}

// A List holds errors and warnings in the order in which they were found.
type List []Diagnostic

// Err returns the list as an error if it holds more than warnings, else nil.
func (l List) Err() error {
	for _, d := range l {
		if d.Severity == Error {
			return l
		}
	}
	return nil
}

func (l List) Error() string {
	lines := make([]string, len(l))
	for i, d := range l {
		lines[i] = d.Error()
	}
	return strings.Join(lines, "\n")
}
