package ispell

import (
	"strings"

	"veatu/internal/document"
)

// maxHistory is the most bytes that are read again with each line, which is some
// 1,500 lines of a listing. A construct that is longer counts as closed there.
const maxHistory = 64 << 10

// probe follows each line. Its full stop is prose unless a construct is open,
// and its bracket ends an HTML tag that goes on in the next line.
const probe = "\n.>"

// A history holds the earlier lines that decide how the next one is read. The
// scanners take whole documents, so those lines are put before it again.
type history struct {
	settled string // lines that have set a language, which still holds
	open    string // the lines of an unfinished formula, listing, comment or tag
}

// around returns a document that holds a line, and the offset of the line in it.
func (h *history) around(line string) (text string, start int) {
	return h.settled + h.open + line + probe, len(h.settled) + len(h.open)
}

// add keeps a line for as long as it bears on those after it.
func (h *history) add(format *document.Format, line string) {
	if format.IsPlain() {
		return
	}
	text, _ := h.around(line)
	var (
		closed, switches bool
		language         string
		stop             = len(text) - len(".>")
	)
	format.Scan(text, 0, document.Options{}, func(s document.Span) bool {
		closed = closed || s.Kind == document.Prose && s.Start <= stop && stop < s.End
		if s.Kind == document.Language {
			language, switches = s.Text, s.Start >= len(h.settled)
		}
		return true
	})
	// TeX reads no further than this, but a client may send another document.
	ends := h.open == "" && strings.Contains(line, `\end{document}`)
	lines := h.open + line + "\n"
	switch {
	case ends, len(text) > maxHistory, closed && language == "":
		*h = history{}
	case !closed:
		h.open = lines
	case switches || !isBalanced(lines):
		h.settled, h.open = h.settled+lines, ""
	default:
		h.open = ""
	}
}

// isBalanced reports whether lines close as many groups and elements as they open.
func isBalanced(lines string) bool {
	count := func(mark string) int { return strings.Count(lines, mark) }
	return count("{") == count("}") && count("<") == 2*count("</")
}
