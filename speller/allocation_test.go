// The race detector makes a sync.Pool drop its items at random.

//go:build !race

package speller_test

import (
	"slices"
	"testing"

	"veatu/speller"
)

func TestAcceptedWordsDoNotAllocate(t *testing.T) {
	s := toy(t)
	for _, word := range slices.Concat(verdicts[speller.Common], verdicts[speller.Rare]) {
		if n := testing.AllocsPerRun(50, func() { s.Check(word); s.Search(word) }); n > 0 {
			t.Errorf("Check(%q) allocates %v times", word, n)
		}
	}
}
