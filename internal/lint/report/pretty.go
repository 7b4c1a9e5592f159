package report

import (
	"bufio"
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/width"

	"veatu/internal/lint"
)

// Pretty shows each problem in its line, for a terminal.
type Pretty struct {
	Out    *bufio.Writer
	Colour bool
}

// ANSI styles.
const (
	bold   = "1"
	faint  = "2"
	red    = "1;31"
	green  = "32"
	yellow = "1;33"
)

// contextBytes is how much of a line is shown on each side of a word, so that
// an excerpt fits a terminal of 100 columns.
const contextBytes = 36

func (r *Pretty) paint(style, s string) string {
	if !r.Colour || s == "" {
		return s
	}
	return "\x1b[" + style + "m" + s + "\x1b[0m"
}

// Problem implements [Reporter].
func (r *Pretty) Problem(name string, p *lint.Problem) {
	style := red
	if p.Kind == lint.Nonstandard || p.Kind == lint.Rare || p.Kind.InSentence() {
		style = yellow
	}
	word := source(p)
	before, after := p.Excerpt[:p.Offset], p.Excerpt[p.Offset+len(word):]
	if len(before) > contextBytes {
		before = "…" + strings.ToValidUTF8(before[len(before)-contextBytes:], "")
	}
	if len(after) > contextBytes {
		after = strings.ToValidUTF8(after[:contextBytes], "") + "…"
	}
	before, word = strings.TrimLeft(Printable(before), " "), Printable(word)

	advice := Printable(strings.Join(p.Suggestions, ", "))
	if p.Fix != "" {
		advice = "--fix would write " + Printable(p.Fix)
	}
	if advice != "" {
		advice = " " + r.paint(green, advice)
	}
	bar := r.paint(faint, "  │ ")
	fmt.Fprintf(r.Out, "%s: %s\n", r.paint(bold, fmt.Sprintf("%s:%d:%d", fileName(name), p.Line, p.Column)), Printable(p.Message()))
	fmt.Fprintf(r.Out, "%s%s%s%s\n", bar, before, r.paint(style, word), Printable(after))
	fmt.Fprintf(r.Out, "%s%*s%s%s\n", bar, cells(before), "", r.paint(style, strings.Repeat("^", cells(word))), advice)
	explain(r.Out, p)
}

// Close implements [Reporter].
func (*Pretty) Close() {}

// cells returns how many columns of a terminal s fills.
func cells(s string) (n int) {
	for _, r := range s {
		switch {
		case r < utf8.RuneSelf, r == '\u00AD':
			n++
		case unicode.In(r, unicode.Mn, unicode.Cf):
		case width.LookupRune(r).Kind() == width.EastAsianWide, width.LookupRune(r).Kind() == width.EastAsianFullwidth:
			n += 2
		default:
			n++
		}
	}
	return n
}
