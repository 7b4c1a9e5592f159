package main

import (
	"fmt"
	"html"
	"path/filepath"
	"strings"
	"time"

	"veatu/internal/files"
)

// replaceSection puts figures between the markers of a section.
func replaceSection(page, name, figures string) (string, error) {
	const opening, end = "<!-- bench ", "<!-- end -->"
	begin := opening + name + " -->"
	before, rest, begun := strings.Cut(page, begin)
	old, after, ended := strings.Cut(rest, end)
	if !begun || !ended || strings.Contains(old, opening) {
		return "", fmt.Errorf("benchmarks.md needs a line %q and then a line %q", begin, end)
	}
	return before + begin + "\n" + strings.TrimSpace(figures) + "\n" + end + after, nil
}

// writeDoc replaces a file beside benchmarks.md, unless the run is dry.
func (b *bench) writeDoc(name, text string) error {
	if b.dry {
		return nil
	}
	return files.Write(filepath.Join(b.docs, name), []byte(text))
}

// A table is a Markdown table whose columns after the first hold figures.
type table struct{ strings.Builder }

func newTable(head ...any) *table {
	t := new(table)
	t.row(head...)
	t.WriteString("|---|" + strings.Repeat("--:|", len(head)-1) + "\n")
	return t
}

func (t *table) row(cells ...any) {
	for _, cell := range cells {
		fmt.Fprintf(t, "| %v ", cell)
	}
	t.WriteString("|\n")
}

func milliseconds(d time.Duration) float64 { return float64(d) / float64(time.Millisecond) }

// figure rounds a number to about as many digits as a timing can support.
func figure(x float64, unit string) string {
	switch {
	case x == 0:
		return "-"
	case x < 1:
		return fmt.Sprintf("%.2f%s", x, unit)
	case x < 100:
		return fmt.Sprintf("%.1f%s", x, unit)
	}
	return fmt.Sprintf("%.0f%s", x, unit)
}

// A panel is one column of bars in a chart, with a value for each row.
type panel struct {
	title, unit string
	values      []float64
}

// chart draws panels side by side, each to its own linear scale. The rows
// whose names begin with "Veatu" stand out.
func chart(rows []string, panels ...panel) string {
	const labels, panelWidth, barWidth, top, rowHeight = 140, 250, 170, 36, 26
	width, height := labels+panelWidth*len(panels), top+rowHeight*len(rows)+8
	var svg strings.Builder
	fmt.Fprintf(&svg, `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 %d %d" width="%[1]d" font-family="sans-serif" font-size="13">`+"\n", width, height)
	fmt.Fprintf(&svg, `<rect width="%d" height="%d" fill="#fff"/>`+"\n", width, height)
	text := func(x float64, y int, attributes, s string) {
		fmt.Fprintf(&svg, `<text x="%.0f" y="%d"%s>%s</text>`+"\n", x, y, attributes, html.EscapeString(s))
	}
	for i, name := range rows {
		text(labels-10, top+i*rowHeight+14, ` text-anchor="end"`, name)
	}
	for column, p := range panels {
		x, most := float64(labels+column*panelWidth), 1e-9
		text(x, 22, ` font-weight="bold"`, p.title)
		for _, v := range p.values {
			most = max(most, v)
		}
		for i, v := range p.values {
			colour, y, length := "#aab2ba", top+i*rowHeight, max(1, barWidth*v/most)
			if strings.HasPrefix(rows[i], "Veatu") {
				colour = "#2a7ab9"
			}
			fmt.Fprintf(&svg, `<rect x="%.0f" y="%d" width="%.1f" height="18" fill="%s"/>`+"\n", x, y, length, colour)
			text(x+length+6, y+14, "", figure(v, p.unit))
		}
	}
	return svg.String() + "</svg>\n"
}
