package grammar

import (
	"flag"
	"os"
	"os/exec"
	"path/filepath"
	"testing"

	"veatu/internal/fst/fsttest"
	"veatu/internal/testenv"
)

var (
	lexcFile  = flag.String("lexc", "testdata/nouns.lexc", "the lexicon to build with both compilers")
	twolcFile = flag.String("twolc", "testdata/nouns.twolc", "its rules")
)

func TestLexiconAndRulesAgainstHFST(t *testing.T) {
	dir := t.TempDir()
	in := func(name string) string { return filepath.Join(dir, name) }
	for _, args := range [][]string{
		{"hfst-lexc", "-q", *lexcFile, "-o", in("lexicon")},
		{"hfst-twolc", "-q", "-i", *twolcFile, "-o", in("rules")},
		{"hfst-compose-intersect", "-1", in("lexicon"), "-2", in("rules"), "-o", in("composed")},
		{"hfst-minimize", in("composed"), "-o", in("minimal")},
	} {
		cmd := exec.CommandContext(t.Context(), testenv.Program(t, args[0]), args[1:]...)
		if output, err := cmd.CombinedOutput(); err != nil {
			t.Fatalf("%s: %v\n%s", cmd, err, output)
		}
	}
	theirs, err := os.ReadFile(in("minimal"))
	if err != nil {
		t.Fatal(err)
	}
	ours, faults, err := Job{Files: []string{*lexcFile}, Rules: *twolcFile}.Run()
	if ours == nil {
		t.Fatal(faults, err)
	}
	if err := fsttest.SamePaths(ours, fsttest.FromHFST(t, theirs)[0]); err != nil || ours.IsEmpty() {
		t.Fatalf("%d states; against HFST: %v", ours.NumStates(), err)
	}
}
