// Package testenv finds what tests need beyond Go: peer programs, system
// dictionaries and the shared data folder beside the checkout. A test whose
// need is not met is skipped, saying so; when CI is set it fails instead.
package testenv

import (
	"os"
	"os/exec"
	"path/filepath"
	"testing"
)

// Missing skips the test for want of what, or fails it under CI.
func Missing(t testing.TB, what string) {
	t.Helper()
	if os.Getenv("CI") != "" {
		t.Fatalf("CI must provide %s", what)
	}
	t.Skipf("needs %s", what)
}

// Program returns the path of an installed program.
func Program(t testing.TB, name string) string {
	t.Helper()
	path, err := exec.LookPath(name)
	if err != nil {
		Missing(t, "the program "+name)
	}
	return path
}

// File returns path, having checked that it exists.
func File(t testing.TB, path string) string {
	t.Helper()
	if _, err := os.Stat(path); err != nil {
		Missing(t, path)
	}
	return path
}

// Shared returns the path of a file in the folder "shared" beside the
// checkout, such as "data/et/words-dev.txt".
func Shared(t testing.TB, name string) string {
	t.Helper()
	return File(t, filepath.Join(Root(t), "..", "shared", filepath.FromSlash(name)))
}

// Root returns the top folder of the checkout.
func Root(t testing.TB) string {
	t.Helper()
	for dir := startDir; dir != filepath.Dir(dir); dir = filepath.Dir(dir) {
		if _, err := os.Stat(filepath.Join(dir, "go.mod")); err == nil {
			return dir
		}
	}
	t.Fatalf("no go.mod above %q", startDir)
	return ""
}

// startDir is the package's folder, noted before any test can leave it.
var startDir, _ = os.Getwd()
