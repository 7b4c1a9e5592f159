package report

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"
)

// diffContext is how many unchanged lines stand on each side of a change.
const diffContext = 3

// Diff writes the fixes of a file as a unified diff, which "git apply" and
// "patch -p1" take. The two versions have the same number of lines. For a
// terminal, what could drive it is replaced.
func Diff(out *bufio.Writer, name string, before, after []byte, terminal bool) error {
	if bytes.IndexByte(before, 0) >= 0 {
		return errors.New(name + ": a diff cannot hold UTF-16 or UTF-32")
	}
	old, fixed := slices.Collect(bytes.Lines(before)), slices.Collect(bytes.Lines(after))
	changed := func(i int) bool { return !bytes.Equal(old[i], fixed[i]) }
	write := func(sign string, lines [][]byte) {
		for _, line := range lines {
			text, ended := strings.CutSuffix(string(line), "\n")
			if terminal {
				text = Printable(strings.TrimSuffix(text, "\r"))
			}
			fmt.Fprintf(out, "%s%s\n", sign, text)
			if !ended {
				fmt.Fprintln(out, `\ No newline at end of file`)
			}
		}
	}
	fmt.Fprintf(out, "--- %s\n+++ %s\n", diffName("a/", name), diffName("b/", name))
	for _, h := range hunks(len(old), changed) {
		fmt.Fprintf(out, "@@ -%d,%d +%[1]d,%[2]d @@\n", h.start+1, h.end-h.start)
		for i := h.start; i < h.end; {
			end := i + 1
			for end < h.end && changed(end) == changed(i) {
				end++
			}
			if changed(i) {
				write("-", old[i:end])
				write("+", fixed[i:end])
			} else {
				write(" ", old[i:end])
			}
			i = end
		}
	}
	return nil
}

type hunk struct{ start, end int }

// hunks returns the changed lines among n with their context, joined where they touch.
func hunks(n int, changed func(int) bool) (list []hunk) {
	for i := range n {
		if !changed(i) {
			continue
		}
		h := hunk{max(i-diffContext, 0), min(i+diffContext+1, n)}
		if last := len(list) - 1; last >= 0 && list[last].end >= h.start {
			list[last].end = h.end
		} else {
			list = append(list, h)
		}
	}
	return list
}

// diffName spells a file's name as Git does: in quotation marks, with octal
// escapes, if it holds anything that could be misread.
func diffName(prefix, name string) string {
	name = prefix + strings.TrimPrefix(filepath.ToSlash(filepath.Clean(name)), "/")
	if name == Printable(name) && !strings.ContainsAny(name, `" \`) {
		return name
	}
	quoted := []byte{'"'}
	for _, c := range []byte(name) {
		if c < ' ' || c > '~' || c == '"' || c == '\\' {
			quoted = fmt.Appendf(quoted, `\%03o`, c)
		} else {
			quoted = append(quoted, c)
		}
	}
	return string(quoted) + `"`
}
