// Package dot draws transducers in the language of Graphviz.
package dot

import (
	"bufio"
	"fmt"
	"io"
	"strconv"
	"strings"

	"veatu/internal/fst"
)

// labelsPerLine keeps an arrow that stands for many arcs from stretching the drawing.
const labelsPerLine = 6

// Write draws f from left to right. The start state is bold, final states have
// two rings, and all arcs between two states share one arrow.
func Write(w io.Writer, f *fst.FST) error {
	out := bufio.NewWriter(w)
	fmt.Fprint(out, "digraph {\n\trankdir=LR\n\tnode [shape=circle]\n\t0 [style=bold]\n")
	for s := range fst.State(f.NumStates()) {
		if weight, ok := f.Final(s); ok {
			fmt.Fprintf(out, "\t%d [shape=doublecircle, label=\"%d%s\"]\n", s, s, weightLabel(weight))
		}
		var targets []fst.State
		labels := map[fst.State][]string{}
		for _, a := range f.Arcs(s) {
			if labels[a.To] == nil {
				targets = append(targets, a.To)
			}
			labels[a.To] = append(labels[a.To], arcLabel(f, a))
		}
		for _, to := range targets {
			fmt.Fprintf(out, "\t%d -> %d [label=\"%s\"]\n", s, to, join(labels[to]))
		}
	}
	fmt.Fprintln(out, "}")
	return out.Flush()
}

func join(labels []string) string {
	var b strings.Builder
	for i, label := range labels {
		if i%labelsPerLine > 0 {
			b.WriteString(", ")
		} else if i > 0 {
			b.WriteString(`,\n`)
		}
		b.WriteString(label)
	}
	return b.String()
}

func arcLabel(f *fst.FST, a fst.Arc) string {
	label := symbolLabel(f, a.In)
	if a.In != a.Out || a.In == fst.Unknown {
		label += ":" + symbolLabel(f, a.Out)
	}
	return label + weightLabel(a.Weight)
}

// symbolLabel shows a symbol so that it is taken neither for Graphviz markup
// nor for the notation of the drawing.
func symbolLabel(f *fst.FST, s fst.Symbol) string {
	switch name := f.Name(s); {
	case s == fst.Epsilon:
		return "ε"
	case s < fst.FirstOrdinary:
		return "?"
	case len(name) == 1 && strings.Contains("?:,/%", name) || name == "ε":
		return "%" + name
	default:
		quoted := strconv.Quote(strings.ReplaceAll(name, " ", "␣"))
		// Quote has escaped quotes and backslashes; the \n and \t that it makes must stay visible.
		return strings.NewReplacer(`\"`, `\"`, `\\`, `\\`, `\`, `\\`, "&", "&amp;").Replace(quoted[1 : len(quoted)-1])
	}
}

func weightLabel(w fst.Weight) string {
	if w == 0 {
		return ""
	}
	return "/" + strconv.FormatFloat(float64(w), 'g', 4, 32)
}
