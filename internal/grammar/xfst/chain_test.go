package xfst

import (
	"bytes"
	"fmt"
	"strings"
	"testing"

	"veatu/internal/diag"
	"veatu/internal/fst"
)

// Each filter forbids one letter to stand twice, so n of them together have 2ⁿ states.
func TestAChainGrowsFromItsLexicon(t *testing.T) {
	var filters []string
	for letter := 'a'; letter <= 'p'; letter++ {
		filters = append(filters, fmt.Sprintf("~$[%c ?* %[1]c]", letter))
	}
	const lexicon = "[{bad} | {dad} | {flock} | {pep}]"
	stacked := "regex d -> t; regex " + lexicon + "; regex " + strings.Join(filters, "; regex ") + "; compose net"
	compile := func(script string) []byte {
		f, faults := Run(diag.Source{Name: "chain.xfst", Text: script}, Options{Limit: 5000})
		if f == nil {
			t.Fatalf("%s: %v", script, faults)
		}
		var words []byte
		for path := range fst.Lower(f).Paths(10) {
			words = fmt.Append(words, strings.Join(path.In, ""), " ")
		}
		return words
	}
	for _, script := range []string{"regex " + strings.Join(filters, " .o. ") + " .o. " + lexicon + " .o. d -> t;", stacked} {
		if got := bytes.Fields(compile(script)); fmt.Sprintf("%s", got) != "[bat flock]" {
			t.Errorf("%s gives %s", script, got)
		}
	}
}
