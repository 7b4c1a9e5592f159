// Package mark gives a meaning to the marks, such as Dir/LR, that Apertium's
// lexicons have in their comments. Apertium's builds find them with grep, so a
// mark counts wherever it stands on a line.
package mark

import (
	"slices"
	"strings"

	"veatu/internal/diag"
)

// Tags holds, for each mark, the tag that it adds to the readings of its entry.
type Tags map[string]string

// In returns the tags for the marks in text, sorted.
func (t Tags) In(text string) (tags []string) {
	for mark, tag := range t {
		if strings.Contains(text, mark) {
			tags = append(tags, tag)
		}
	}
	slices.Sort(tags)
	return slices.Compact(tags)
}

// Any reports whether text has one of the marks.
func Any(text string, marks []string) bool {
	return slices.ContainsFunc(marks, func(mark string) bool { return strings.Contains(text, mark) })
}

// Omit empties the lines that have one of the marks. The others keep their numbers.
func Omit(src diag.Source, marks []string) diag.Source {
	if len(marks) == 0 {
		return src
	}
	lines := strings.Split(src.Text, "\n")
	for i, line := range lines {
		if Any(line, marks) {
			lines[i] = ""
		}
	}
	return diag.Source{Name: src.Name, Text: strings.Join(lines, "\n")}
}
