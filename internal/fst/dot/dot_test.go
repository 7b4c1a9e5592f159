package dot

import (
	"strings"
	"testing"

	"veatu/internal/fst"
)

func TestSymbolsStayText(t *testing.T) {
	for name, want := range map[string]string{
		`"];x[`: `\"];x[`,
		`\N`:    `\\N`,
		"\n":    `\\n`,
		"&lt;":  "&amp;lt;",
		"?":     "%?",
		"õ ä":   "õ␣ä",
	} {
		var drawing strings.Builder
		if err := Write(&drawing, fst.String(name)); err != nil || !strings.Contains(drawing.String(), `0 -> 1 [label="`+want+"\"]\n") {
			t.Errorf("%q: error %v, drawing\n%s", name, err, &drawing)
		}
	}
}
