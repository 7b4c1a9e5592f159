package lint

import (
	"bytes"
	"fmt"
	"os"
	"strings"

	"veatu/internal/document"
	"veatu/internal/files"
)

// fixable reports whether [Result.Apply] can write the file: standard input,
// pipes and office documents cannot be fixed.
func (r *Result) fixable() bool { return r.original != nil }

// CanReplace reports whether replacement can stand for a problem's word, in
// the file's markup and its encoding.
func (r *Result) CanReplace(p Problem, replacement string) bool {
	_, err := r.encoding.Encode(replacement)
	return r.fixable() && err == nil && r.document.Harmless(p.Finding, replacement)
}

// Apply makes the fix of each problem that has one, and returns those. The
// others stay in r, with their places in the new text.
//
// The file is replaced atomically, and nothing changes in it but the words. If
// it is no longer what was checked, it is left alone.
func (r *Result) Apply() (fixed []Problem, err error) {
	var (
		d    = r.document
		b    strings.Builder
		done int
		rest []Problem
	)
	for _, p := range r.Problems {
		if p.Fix == "" || p.Start < done {
			shift := b.Len() - done
			p.Start, p.End = p.Start+shift, p.End+shift
			rest = append(rest, p)
			continue
		}
		b.WriteString(d.text[done:p.Start])
		b.WriteString(d.Spelling(p.Finding, p.Fix))
		done = p.End
		fixed = append(fixed, p)
	}
	if fixed == nil {
		return nil, nil
	}
	b.WriteString(d.text[done:])
	data, err := r.encoding.Encode(b.String())
	if err != nil {
		return nil, fmt.Errorf("%s: not fixed: %w", r.Name, err)
	}
	if now, err := os.ReadFile(r.Path); err != nil || !bytes.Equal(now, r.original) {
		return nil, fmt.Errorf("%s: not fixed: the file differs from the text that was checked", r.Name)
	}
	if err := files.Write(r.Path, data); err != nil {
		return nil, fmt.Errorf("%s: not fixed: %w", r.Name, err)
	}

	locator := document.NewLocator(b.String(), document.Position{Line: 1, Column: 1})
	for i := range rest {
		p := &rest[i]
		p.Position = locator.Locate(p.Start)
		start, end := locator.Line()
		p.Excerpt, p.Offset = b.String()[start:end], p.Start-start
	}
	r.Problems = rest
	return fixed, nil
}
