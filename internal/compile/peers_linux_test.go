package compile

import (
	"cmp"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
	"time"

	"veatu/internal/fst/fsttest"
	"veatu/internal/testenv"
)

// A cost is what some programs took, run one after another.
type cost struct {
	cpu     time.Duration
	peakKiB int64
}

func (c *cost) run(t testing.TB, program string, args ...string) string {
	t.Helper()
	cmd := exec.CommandContext(t.Context(), testenv.Program(t, program), args...)
	output, err := cmd.CombinedOutput()
	if err != nil {
		t.Fatalf("%s: %v\n%s", cmd, err, output)
	}
	c.cpu += cmd.ProcessState.UserTime() + cmd.ProcessState.SystemTime()
	c.peakKiB = max(c.peakKiB, int64(cmd.ProcessState.SysUsage().(*syscall.Rusage).Maxrss)) //nolint:unconvert // 32 bits on some systems
	return string(output)
}

func (c cost) report(b *testing.B, name string) {
	b.ReportMetric(c.cpu.Seconds(), name+"-cpu-s")
	b.ReportMetric(float64(c.peakKiB)/1024, name+"-MiB")
}

// runHFST builds the minimal transducer of a lexicon and its rules, and returns
// its file, the cost of the lexicon and the cost of all.
func runHFST(t testing.TB, lexc, twolc string) (path string, lexicon, all cost) {
	dir := t.TempDir()
	in := func(name string) string { return filepath.Join(dir, name) }
	lexicon.run(t, "hfst-lexc", "-q", lexc, "-o", in("lexicon"))
	all = lexicon
	all.run(t, "hfst-twolc", "-q", "-i", twolc, "-o", in("rules"))
	all.run(t, "hfst-compose-intersect", "-1", in("lexicon"), "-2", in("rules"), "-o", in("composed"))
	all.run(t, "hfst-minimize", in("composed"), "-o", in("minimal"))
	return in("minimal"), lexicon, all
}

func requireSamePaths(t testing.TB, ours Job, theirs string) {
	t.Helper()
	got, faults, err := ours.Run()
	if got == nil {
		t.Fatal(faults, err)
	}
	binary, err := os.ReadFile(theirs)
	if err != nil {
		t.Fatal(err)
	}
	if err := fsttest.SamePaths(got, fsttest.FromHFST(t, binary)[0]); err != nil || got.IsEmpty() {
		t.Fatalf("%d states; against HFST: %v", got.NumStates(), err)
	}
}

const (
	sampleLexicon = "testdata/nouns.lexc"
	sampleRules   = "testdata/nouns.twolc"
)

func TestLexiconAndRulesAgainstHFST(t *testing.T) {
	theirs, _, _ := runHFST(t, sampleLexicon, sampleRules)
	requireSamePaths(t, Job{Files: []string{sampleLexicon}, Rules: sampleRules}, theirs)
}

// BenchmarkPeers builds one grammar with veatu, HFST and (the lexicon only)
// foma, reports the CPU time and peak memory of each, and fails unless veatu
// and HFST give the same weighted paths. VEATU_BENCH_LEXC and VEATU_BENCH_TWOLC
// name a grammar in place of the small sample. Run it with -benchtime 1x.
func BenchmarkPeers(b *testing.B) {
	lexc, twolc := cmp.Or(os.Getenv("VEATU_BENCH_LEXC"), sampleLexicon), cmp.Or(os.Getenv("VEATU_BENCH_TWOLC"), sampleRules)
	dir := b.TempDir()
	veatu, out := filepath.Join(dir, "veatu"), filepath.Join(dir, "out.att")
	new(cost).run(b, "go", "build", "-o", veatu, "veatu/cmd/veatu")
	var theirs string
	for b.Loop() {
		var ourLexicon, ourAll, hfstLexicon, hfstAll, foma cost
		ourLexicon.run(b, veatu, "compile", lexc, "-o", out)
		ourAll.run(b, veatu, "compile", lexc, "--rules", twolc, "-o", out)
		if output := foma.run(b, "foma", "-e", "read lexc "+lexc, "-s"); strings.Contains(output, "Syntax error") {
			b.Log("foma cannot read this lexicon, and is left out")
		} else {
			foma.report(b, "foma-lexc")
		}
		theirs, hfstLexicon, hfstAll = runHFST(b, lexc, twolc)
		ourLexicon.report(b, "veatu-lexc")
		ourAll.report(b, "veatu-all")
		hfstLexicon.report(b, "hfst-lexc")
		hfstAll.report(b, "hfst-all")
	}
	requireSamePaths(b, Job{Files: []string{lexc}, Rules: twolc}, theirs)
}
