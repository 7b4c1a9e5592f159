package lexd_test

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"veatu/internal/fst/fsttest"
	"veatu/internal/grammar/lexd"
)

var (
	grammars     = flag.String("lexd", "", "also compare the lexd files that match this `pattern`")
	splitAccents = flag.Bool("split-accents", false, "compile those files as lexd -U does")
)

// compareWithLexd proves that the program lexd makes the same paths of a source.
func compareWithLexd(t *testing.T, source string, opts lexd.Options) error {
	t.Helper()
	var args []string
	if opts.SplitAccents {
		args = append(args, "-U")
	}
	want := fsttest.Parse(t, string(fsttest.Run(t, []byte(source), "lexd", args...)))
	got, faults := compile(source, opts)
	if got == nil {
		return faults
	}
	return fsttest.SamePaths(got, want)
}

func TestFeaturesAgainstLexd(t *testing.T) {
	for _, c := range features {
		if err := compareWithLexd(t, lines(c.source), lexd.Options{}); err != nil {
			t.Errorf("%s: %v", c.name, err)
		}
	}
}

func TestFilesAgainstLexd(t *testing.T) {
	paths, _ := filepath.Glob(*grammars)
	if len(paths) == 0 {
		t.Skip("no files are given with -lexd")
	}
	for _, path := range paths {
		t.Run(filepath.Base(path), func(t *testing.T) {
			source, err := os.ReadFile(path)
			if err == nil {
				err = compareWithLexd(t, string(source), lexd.Options{SplitAccents: *splitAccents})
			}
			if err != nil {
				t.Error(err)
			}
		})
	}
}

func TestRandomGrammarsAgainstLexd(t *testing.T) {
	for seed := range uint64(40) {
		source := generator{rand.New(rand.NewPCG(seed, 0))}.grammar()
		if err := compareWithLexd(t, source, lexd.Options{}); err != nil {
			t.Fatalf("seed %d: %v\n%s", seed, err, source)
		}
	}
}

// A generator writes grammars. It repeats no pattern, since there lexd is wrong,
// and bars no tag that it also wants, which lexd 1.3 refuses.
type generator struct{ *rand.Rand }

func (g generator) pick(options ...string) string { return options[g.IntN(len(options))] }

func (g generator) grammar() string {
	var b strings.Builder
	fmt.Fprintf(&b, "PATTERNS\n%s\n%s\n", g.line(2), g.line(2))
	fmt.Fprintf(&b, "PATTERN P\n%s\n%s\n", g.line(0), g.line(0))
	for _, name := range []string{"A", "B", "C"} {
		fmt.Fprintf(&b, "LEXICON %s(2)\n", name)
		for range 3 {
			fmt.Fprintf(&b, "%s %s\n", g.segment(), g.segment())
		}
	}
	return b.String()
}

func (g generator) segment() string {
	return g.pick("a", "b", "cd", "<e>:", ":f", "g:hi", ":") + g.pick("", "[m]", "[n]", "[m,n]", "[k]", "[m,k]")
}

func (g generator) line(depth int) string {
	line := g.element(depth) + g.pick(" ", " ", " ", " < ", "|") + g.element(depth)
	for range g.IntN(3) {
		line += g.pick(" ", " ", " ", " > ", "|") + g.element(depth)
	}
	return line
}

func (g generator) element(depth int) string {
	tags := g.pick("", "", "", "", "[m]", "[-k]", "[m,-k]", "[|[m,n]]")
	if depth > 0 && g.IntN(4) == 0 {
		return g.pick("P", "("+g.line(depth-1)+")") + tags
	}
	name, column := g.pick("A", "B", "C?"), g.pick("(1)", "(2)")
	sides := g.pick(name+column, name+column, ":"+name+column, name+column+":", name+"(1):"+name+"(2)")
	return sides + tags + g.pick("", "", "", "", "?", "*", "+")
}
