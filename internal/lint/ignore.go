package lint

import (
	"slices"

	"veatu/internal/document"
)

// ignoredText holds what the expressions of the setting "ignore" match in the
// line that was last asked about.
type ignoredText struct {
	lineEnd int
	matches []extent // sorted by start, less those that have been passed
}

// covers reports whether a word lies within a match. Words come in order.
func (t *ignoredText) covers(d *Document, w document.Word) bool {
	expressions := d.checker.Settings.Ignore
	if len(expressions) == 0 {
		return false
	}
	if w.Start >= t.lineEnd {
		start := document.LineStart(d.text, w.Start)
		t.lineEnd, _ = document.LineEnd(d.text, w.Start)
		t.matches = t.matches[:0]
		for _, expression := range expressions {
			for _, m := range expression.FindAllStringIndex(d.text[start:t.lineEnd], -1) {
				t.matches = append(t.matches, extent{start + m[0], start + m[1]})
			}
		}
		slices.SortFunc(t.matches, func(a, b extent) int { return a.start - b.start })
	}
	for len(t.matches) > 0 && t.matches[0].end < w.End {
		t.matches = t.matches[1:]
	}
	return len(t.matches) > 0 && t.matches[0].start <= w.Start
}
