package fst_test

import (
	"slices"
	"strings"
	"testing"

	"veatu/internal/fst"
	"veatu/internal/fst/fsttest"
)

func TestParseFlag(t *testing.T) {
	for name, want := range map[string]fst.Flag{
		"@P.CASE.GEN@": {Op: 'P', Feature: "CASE", Value: "GEN"},
		"@U.F.a.b@":    {Op: 'U', Feature: "F", Value: "a.b"},
		"@D.F@":        {Op: 'D', Feature: "F"},
		"@P.F@":        {},
		"@X.F.V@":      {},
		"@R..V@":       {},
		"@R.F.V":       {},
		"@0@":          {},
	} {
		if got, ok := fst.ParseFlag(name); got != want || ok != (want != fst.Flag{}) {
			t.Errorf("ParseFlag(%q) = %v, %v", name, got, ok)
		}
	}
}

// Every sequence of three flags is judged by EliminateFlags and by hfst-lookup.
func TestFlagsAgreeWithHFST(t *testing.T) {
	flags := strings.Fields("@P.F.A@ @P.F.B@ @N.F.A@ @N.F.B@ @U.F.A@ @U.F.B@ @R.F.A@ @R.F@ @D.F.A@ @D.F@ @C.F@ @P.G.A@ @R.G@")
	var choices []*fst.FST
	var words []string
	for i, flag := range flags {
		choices = append(choices, fst.String(string(rune('a'+i)), flag))
		for j := range len(flags) * len(flags) {
			words = append(words, string([]rune{rune('a' + i), rune('a' + j/len(flags)), rune('a' + j%len(flags))}))
		}
	}
	one := fst.Union(choices...)
	f := must(unlimited.Minimise(fst.Concat(one, one, one)))

	var got, want []string
	plain := must(unlimited.EliminateFlags(f))
	for p := range plain.Paths(3) {
		got = append(got, strings.Join(p.In, ""))
	}
	lookup := fsttest.File(t, "flags.hfstol", fsttest.Run(t, fsttest.ToHFST(t, f), "hfst-fst2fst", "-w"))
	for line := range strings.Lines(string(fsttest.Run(t, []byte(strings.Join(words, "\n")+"\n"), "hfst-lookup", "-q", lookup))) {
		if word, rest, ok := strings.Cut(line, "\t"); ok && !strings.Contains(rest, "+?") {
			want = append(want, word)
		}
	}
	slices.Sort(got)
	if !slices.Equal(got, want) || len(plain.Flags()) > 0 {
		t.Errorf("accepted %d words, HFST %d; flags left: %v", len(got), len(want), plain.Flags())
	}
}

func TestEliminateOneFeature(t *testing.T) {
	f := fst.Union(fst.String("@P.F.A@", "a", "@R.G@", "@R.F.A@"), fst.String("b", "@R.F.A@"))
	fsttest.Equal(t, must(unlimited.EliminateFlags(f, "F")), fst.String("a", "@R.G@"))
}

func TestFlagsInComposition(t *testing.T) {
	word := fst.String("a", "@P.F.A@", "b")
	rule := fst.Concat(fst.String("a"), fst.Pair("b", "c"))
	want := fst.Concat(fst.String("a", "@P.F.A@"), fst.Pair("b", "c"))

	fsttest.Equal(t, must(unlimited.Compose(word, rule)), fst.Empty())
	fsttest.Equal(t, must(unlimited.ComposeOverFlags(word, rule)), want)
	fsttest.Equal(t, must(unlimited.ComposeOverFlags(fst.Invert(rule), word)), fst.Invert(want))
	flagged := fst.String("@P.F.A@", "@P.F.B@", "a", "@R.F@")
	fsttest.Equal(t, must(unlimited.ComposeOverFlags(fst.String("a"), flagged)), flagged)
	fsttest.Equal(t, must(unlimited.ComposeIntersect(word, []*fst.FST{rule})), want)
	fsttest.Equal(t, must(unlimited.ComposeIntersect(word, []*fst.FST{fst.Reserve(rule, "@P.F.A@")})), fst.Empty())
}
