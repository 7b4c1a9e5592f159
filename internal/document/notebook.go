package document

import "strings"

// A notebook is what matters of a Jupyter notebook. It is read in full before
// any cell is scanned, since the language of the kernel comes last.
type notebook struct {
	cells    []notebookCell
	language string
	faults   []Span
}

type notebookCell struct {
	start int // of its object
	kind  string
	lines [][2]int // the insides of the strings of its source
}

// scanNotebook reads the Markdown cells of a notebook, and the comments of its
// code cells.
func scanNotebook(s *scanner, _ int) {
	n := readNotebook(s)
	kernel := codeFormat(n.language)
	source := quoted{outer: s}
	reached := 0
	tell := func(before int) {
		for ; len(n.faults) > 0 && n.faults[0].Start <= before; n.faults = n.faults[1:] {
			reached = max(reached, n.faults[0].Start)
			s.fault(reached, n.faults[0].Text)
		}
	}
	for _, cell := range n.cells {
		if len(cell.lines) == 0 || s.done {
			continue
		}
		start := cell.lines[0][0]
		tell(start)
		format := Markdown
		switch {
		case cell.kind == "code" && kernel == nil:
			s.fault(start, "the comments of code cells are not checked: the kernel's language "+n.language+" is unknown")
			kernel = Data
			continue
		case cell.kind == "code":
			format = cellFormat(s.src[start:cell.lines[0][1]], kernel)
		case cell.kind == "":
			s.fault(start, "the cell has no cell_type, and is not checked")
			continue
		case cell.kind == "raw":
			continue
		}
		s.mark(Break, start)
		for _, line := range cell.lines {
			source.backslashed(line[0], line[1], javaEscapes)
			reached = line[1]
		}
		source.scan(format.scanCell)
	}
	tell(len(s.src))
}

// scanCell scans a cell, and ends any passage in another language with it.
func (f *Format) scanCell(s *scanner) {
	foreign := false
	f.Scan(s.src, 0, s.Options, func(span Span) bool {
		if span.Kind == Language {
			foreign = span.Text != ""
		}
		s.done = !s.yield(span)
		return !s.done
	})
	if foreign {
		s.mark(Language, len(s.src))
	}
}

func readNotebook(s *scanner) *notebook {
	n := &notebook{language: "python"}
	reader := aside(s.src, func(span Span) bool {
		if span.Kind == Fault {
			n.faults = append(n.faults, span)
		}
		return true
	})
	reader.walkJSON(func(path []jsonLevel, start, end int) bool {
		if len(path) > 2 && path[0].key == "worksheets" { // version 3
			path = path[2:]
		}
		switch {
		case len(path) < 3:
		case path[0].key == "cells":
			n.addToCell(path[2], s.src, start, end)
		case path[0].key != "metadata":
		case path[1].key == "kernelspec" && path[2].key == "language", path[1].key == "language_info" && path[2].key == "name":
			n.language = s.src[start:end]
		}
		return true
	})
	if len(n.cells) == 0 && len(n.faults) == 0 && !strings.Contains(s.src, `"cells"`) && strings.TrimSpace(s.src) != "" {
		reader.fault(0, "the notebook has no cells; nothing is checked")
	}
	return n
}

// addToCell takes note of a string in the object of a cell.
func (n *notebook) addToCell(object jsonLevel, src string, start, end int) {
	if len(n.cells) == 0 || n.cells[len(n.cells)-1].start != object.start {
		n.cells = append(n.cells, notebookCell{start: object.start})
	}
	switch cell := &n.cells[len(n.cells)-1]; object.key {
	case "cell_type":
		cell.kind = src[start:end]
	case "source", "input":
		cell.lines = append(cell.lines, [2]int{start, end})
	}
}

// codeFormat returns the format of a programming language as Jupyter names it,
// as in "python3" or "C++17", or nil.
func codeFormat(language string) *Format {
	name := strings.NewReplacer("++", "pp", "#", "sharp").Replace(strings.TrimRight(language, "0123456789"))
	if f := Named(name); f != nil && f.syntax != nil {
		return f
	}
	return nil
}

// cellFormat returns the format of a code cell, whose first line may hand it to
// another language, as %%bash does.
func cellFormat(first string, kernel *Format) *Format {
	magic, ok := strings.CutPrefix(first, "%%")
	if end := strings.IndexAny(magic, ` \`); end >= 0 {
		magic = magic[:end]
	}
	if !ok || among("time timeit capture prun", magic) {
		return kernel
	}
	if f := codeFormat(magic); f != nil {
		return f
	}
	return Data
}
