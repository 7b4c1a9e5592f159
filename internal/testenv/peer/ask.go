package peer

import (
	"os/exec"
	"strings"
	"testing"

	"veatu/internal/testenv"
)

// A Program is a driver that has been built for a test.
type Program struct{ path string }

// For builds d for a test and its subtests, or skips the test if the system
// lacks the means.
func (d Driver) For(t testing.TB) Program {
	t.Helper()
	if lack := d.Lacks(); lack != "" {
		testenv.Missing(t, lack)
	}
	path, err := d.Build(t.TempDir())
	if err != nil {
		t.Fatal(err)
	}
	return Program{path}
}

// Ask runs p on the given files, and returns its answer to each word.
func (p Program) Ask(t testing.TB, words []string, files ...string) []string {
	t.Helper()
	var complaint strings.Builder
	cmd := exec.Command(p.path, files...)
	cmd.Stdin = strings.NewReader(strings.Join(words, "\n") + "\n")
	cmd.Stderr = &complaint
	output, err := cmd.Output()
	answers := strings.Split(strings.TrimSuffix(string(output), "\n"), "\n")
	if err != nil || len(answers) != len(words) {
		t.Fatalf("%s gave %d answers for %d words: %v\n%s", p.path, len(answers), len(words), err, &complaint)
	}
	return answers
}
