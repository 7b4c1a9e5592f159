package lint

import (
	"errors"
	"fmt"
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
	if !r.fixable() {
		return false
	}
	spelt, harmless := r.document.Spell(p.Finding, replacement)
	_, err := r.encoding.Encode(spelt)
	return harmless && err == nil
}

// An Amendment is a file before and after its fixes. No line is added or lost.
type Amendment struct {
	Old, New []byte
	Fixed    []Problem
	rest     []Problem // with their offsets in text
	text     string
}

// Amend works out what the fixes of the problems make of the file. It returns
// nil if there are none.
func (r *Result) Amend() (*Amendment, error) {
	var (
		a    = &Amendment{Old: r.original}
		b    strings.Builder
		done int
	)
	for _, p := range r.Problems {
		if p.Fix == "" || p.Start < done {
			shift := b.Len() - done
			p.Start, p.End = p.Start+shift, p.End+shift
			a.rest = append(a.rest, p)
			continue
		}
		spelt, _ := r.document.Spell(p.Finding, p.Fix) // CanReplace has agreed
		b.WriteString(r.document.text[done:p.Start])
		b.WriteString(spelt)
		done = p.End
		a.Fixed = append(a.Fixed, p)
	}
	if a.Fixed == nil {
		return nil, nil
	}
	b.WriteString(r.document.text[done:])
	a.text = b.String()
	var err error
	if a.New, err = r.encoding.Encode(a.text); err != nil {
		return nil, fmt.Errorf("%s: not fixed: %w", r.Name, err)
	}
	return a, nil
}

// Apply makes the fix of each problem that has one, and returns what it did, or
// nil. The other problems stay in r, with their places in the new text.
//
// The file is replaced atomically, and nothing changes in it but the words. If
// it is no longer what was checked, it is left alone.
func (r *Result) Apply() (*Amendment, error) {
	a, err := r.Amend()
	if a == nil {
		return nil, err
	}
	switch err := files.Edit(r.Path, a.Old, a.New); {
	case errors.Is(err, files.ErrChanged):
		return nil, fmt.Errorf("%s: not fixed: the file differs from the text that was checked", r.Name)
	case err != nil:
		return nil, fmt.Errorf("%s: not fixed: %w", r.Name, err)
	}
	locator := document.NewLocator(a.text, document.Position{Line: 1, Column: 1})
	for i := range a.rest {
		a.rest[i].place(locator, a.text)
	}
	r.Problems = a.rest
	return a, nil
}
