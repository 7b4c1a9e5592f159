package eval

import (
	_ "embed"
	"encoding/json"
	"fmt"
	"html"
	"io"
	"slices"
	"strings"
	"text/tabwriter"
)

// WriteJSON writes the report as one object.
func (r *Report) WriteJSON(w io.Writer) error {
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", "  ")
	return encoder.Encode(r)
}

// A sheet is one table of a report. Both the text and the page are made of
// the same sheets.
type sheet struct {
	title string
	head  []string
	rows  [][]any
}

func (r *Report) sheets() []sheet {
	l := r.Latency
	ms := func(t float64) string { return fmt.Sprintf("%.2f ms", t) }
	summary := sheet{title: "Summary", rows: [][]any{
		{"misspellings", r.Pairs},
		{"detected", r.Detected},
		{"correction known", r.Reachable},
		{"first", r.First},
		{"first five", r.FirstFive},
		{"mean reciprocal rank", fmt.Sprintf("%.3f", r.MRR)},
		{"fixed unasked", r.Fixed},
		{"fixes right", r.FixesRight},
	}}
	if w := r.Words; w != nil {
		summary.rows = append(summary.rows, []any{"correct words flagged", w.Flagged},
			[]any{"correct words changed", fmt.Sprintf("%d of %d", w.Changed.Hits, w.Changed.Of)})
	}
	sheets := []sheet{
		summary,
		{"Time for five suggestions", []string{"mean", "median", "90%", "99%", "longest"}, [][]any{{ms(l.Mean), ms(l.P50), ms(l.P90), ms(l.P99), ms(l.Max)}}},
		groupSheet("By kind of error", "kind", r.ByKind),
		groupSheet("By edit distance", "distance", r.ByDistance),
	}
	calibration := sheet{title: "Confidence of the first suggestion", head: []string{"confidence", "words", "mean", "right"}}
	for _, b := range r.Calibration {
		calibration.rows = append(calibration.rows, []any{fmt.Sprintf("%g to %g", b.From, b.To), b.Right.Of, percent(100 * b.Confidence), b.Right})
	}
	misses := sheet{title: "Worst misses", head: []string{"typed", "meant", "cause", "confidence", "offered"}}
	for _, m := range r.Misses {
		if m.Fixed {
			m.Cause += ", fixed wrongly"
		}
		misses.rows = append(misses.rows, []any{m.Wrong, m.Right, m.Cause, percent(100 * m.Confidence), strings.Join(m.Suggestions, ", ")})
	}
	changes := sheet{title: "Correct words that a fix would change", head: []string{"word", "to"}}
	if r.Words != nil {
		for _, c := range r.Words.Changes {
			changes.rows = append(changes.rows, []any{c.Word, c.To})
		}
	}
	return slices.DeleteFunc(append(sheets, calibration, misses, changes), func(s sheet) bool { return len(s.rows) == 0 })
}

type percent float64

func (p percent) String() string   { return fmt.Sprintf("%.1f%%", float64(p)) }
func (p percent) Percent() float64 { return float64(p) }

func groupSheet(title, name string, groups []Group) sheet {
	s := sheet{title: title, head: []string{name, "pairs", "detected", "first", "first five", "MRR"}}
	for _, g := range groups {
		s.rows = append(s.rows, []any{g.Name, g.Pairs, g.Detected, g.First, g.FirstFive, fmt.Sprintf("%.3f", g.MRR)})
	}
	return s
}

// WriteText writes the report as aligned tables.
func (r *Report) WriteText(w io.Writer) error {
	out := tabwriter.NewWriter(w, 0, 0, 2, ' ', 0)
	for i, s := range r.sheets() {
		if i > 0 {
			fmt.Fprintln(out)
		}
		fmt.Fprintln(out, s.title)
		if s.head != nil {
			fmt.Fprintln(out, "  "+strings.Join(s.head, "\t"))
		}
		for _, row := range s.rows {
			cells := make([]string, len(row))
			for j, cell := range row {
				cells[j] = fmt.Sprint(cell)
			}
			fmt.Fprintln(out, "  "+strings.Join(cells, "\t"))
		}
	}
	return out.Flush()
}

//go:embed report.css
var style string

// WriteHTML writes the report as a page that needs no other file and runs no
// script. Every percentage is drawn as a bar, which makes each table a chart.
//
// Package html/template would do this, at a cost to the start-up of every
// command; the only text from outside goes through one call of EscapeString.
func (r *Report) WriteHTML(w io.Writer) error {
	var b strings.Builder
	element := func(tag string, text any) {
		fmt.Fprintf(&b, "<%s>", tag)
		if p, ok := text.(interface{ Percent() float64 }); ok {
			fmt.Fprintf(&b, `<svg viewBox="0 0 100 10" aria-hidden="true"><rect width="100" height="10"/><rect class="bar" width="%.1f" height="10"/></svg>`, p.Percent())
		}
		fmt.Fprintf(&b, "%s</%s>", html.EscapeString(fmt.Sprint(text)), tag)
	}
	title := "Veatu evaluation: " + r.Language
	b.WriteString("<!DOCTYPE html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n<meta name=\"viewport\" content=\"width=device-width\">\n")
	element("title", title)
	fmt.Fprintf(&b, "\n<style>\n%s</style>\n", style)
	element("h1", title)
	for _, s := range r.sheets() {
		element("h2", s.title)
		b.WriteString("\n<table>\n<tr>")
		for _, name := range s.head {
			element("th", name)
		}
		for _, row := range s.rows {
			b.WriteString("</tr>\n<tr>")
			for _, cell := range row {
				element("td", cell)
			}
		}
		b.WriteString("</tr>\n</table>\n")
	}
	b.WriteString("</html>\n")
	_, err := io.WriteString(w, b.String())
	return err
}
