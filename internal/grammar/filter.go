package grammar

import (
	"slices"

	"veatu/internal/fst"
	"veatu/internal/word"
)

// The ways to apply a script to a machine. No script sees the machine's flags.

// rewrite returns machine .o. rules.
func rewrite(machine, rules *fst.FST, limit fst.Limit) (*fst.FST, error) {
	return limit.ComposeOverFlags(machine, rules)
}

// filter returns f .o. machine.
func filter(machine, f *fst.FST, limit fst.Limit) (*fst.FST, error) {
	return limit.ComposeOverFlags(f, machine)
}

// subtract returns ~readings.u .o. machine.
func subtract(machine, readings *fst.FST, limit fst.Limit) (*fst.FST, error) {
	others, err := limit.Subtract(fst.Star(fst.String(fst.IdentityName)), fst.Upper(readings))
	if err != nil {
		return nil, err
	}
	return filter(machine, others, limit)
}

// withoutTags removes the readings that have a tag of drop, and takes the tags
// of erase out of the others.
func withoutTags(f *fst.FST, drop, erase []string) *fst.FST {
	dropped, erased := matching(f, drop), matching(f, erase)
	return fst.MapArcs(f, func(a fst.Arc) (fst.Arc, bool) {
		kept := !dropped[a.In]
		if erased[a.In] {
			a.In = fst.Epsilon
		}
		return a, kept
	})
}

// matching tells which symbols of f some pattern stands for.
func matching(f *fst.FST, patterns []string) []bool {
	matches := make([]bool, len(f.Alphabet()))
	for s := fst.FirstOrdinary; int(s) < len(matches); s++ {
		matches[s] = slices.ContainsFunc(patterns, func(pattern string) bool { return word.MatchesTag(pattern, f.Name(s)) })
	}
	return matches
}
