package suggest

import (
	"slices"
	"testing"

	corpus "veatu/errors-corpus"
	"veatu/internal/testenv"
)

// The floors are within a point of the figures in docs/benchmarks.md.
func TestEstonianAccuracy(t *testing.T) {
	pairs := must(corpus.ReadFile(testenv.Shared(t, "data/et/typos-dev.tsv")))
	s := embedded(t, "et")
	var first, listed int
	for _, p := range pairs {
		if s.speller.Check(p.Wrong).OK() {
			continue // nobody would see the suggestions
		}
		rank := slices.Index(words(s.Suggest(p.Wrong, 5)), p.Right)
		if rank == 0 {
			first++
		}
		if rank >= 0 {
			listed++
		}
	}
	atLeast := func(measure string, hits int, floor float64) {
		percent := 100 * float64(hits) / float64(max(len(pairs), 1))
		t.Logf("%s: %.1f%% of %d", measure, percent, len(pairs))
		if percent < floor {
			t.Errorf("%s: want at least %v%%", measure, floor)
		}
	}
	atLeast("right word first", first, 87.5)
	atLeast("right word among five", listed, 96)
}
