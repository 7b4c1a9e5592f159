package xfst

import (
	"strings"

	"veatu/internal/diag"
	"veatu/internal/fst"
)

// wordList accepts the lines of src. If spaced is set, blanks part the symbols,
// and a symbol may be a pair; otherwise each character is a symbol.
func (c *compiler) wordList(src diag.Source, spaced bool) *fst.FST {
	b := fst.NewBuilder()
	for line := range strings.Lines(src.Text) {
		symbols := strings.Split(strings.TrimSuffix(line, "\n"), "")
		if spaced {
			symbols = strings.Fields(line)
		}
		var last fst.State
		for _, symbol := range symbols {
			upper, lower, _ := strings.Cut(symbol, ":")
			if upper == "" || lower == "" {
				upper, lower = symbol, symbol
			}
			side := func(name string) fst.Symbol {
				if spaced && name == "0" {
					return fst.Epsilon
				}
				return b.Symbol(name)
			}
			next := b.AddState()
			b.AddArc(last, fst.Arc{In: side(upper), Out: side(lower), To: next})
			last = next
		}
		if last != 0 {
			b.SetFinal(last, 0)
		}
	}
	return c.minimise(b.Build())
}

// pairedLines reads foma's spaced text, where a word is a line of symbols with
// its lower side, if that differs, on the next line. Empty lines part the words.
func (c *compiler) pairedLines(src diag.Source) *fst.FST {
	b := fst.NewBuilder()
	symbolAt := func(side []string, i int) fst.Symbol {
		switch {
		case i >= len(side) || side[i] == "0":
			return fst.Epsilon
		case side[i] == "%0":
			return b.Symbol("0")
		}
		return b.Symbol(side[i])
	}
	lines := strings.Split(src.Text+"\n", "\n")
	for i := 0; i < len(lines); i++ {
		upper := strings.Fields(lines[i])
		if len(upper) == 0 {
			continue
		}
		i++
		lower := strings.Fields(lines[i])
		if len(lower) == 0 {
			lower = upper
		}
		var last fst.State
		for j := range max(len(upper), len(lower)) {
			next := b.AddState()
			b.AddArc(last, fst.Arc{In: symbolAt(upper, j), Out: symbolAt(lower, j), To: next})
			last = next
		}
		b.SetFinal(last, 0)
	}
	return c.minimise(b.Build())
}
