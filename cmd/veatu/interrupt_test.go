//go:build linux

package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"
)

// A rewrite is a command that replaces one file.
type rewrite struct{ command, file, before, after string }

// rewrites have files of a megabyte, so that writing one takes a moment.
func rewrites() []rewrite {
	filler := strings.Repeat("# "+strings.Repeat("-", 1000)+"\n", 1000)
	return []rewrite{
		{"check --fix a.txt", "a.txt", filler + "see on raamtukogu\n", filler + "see on raamatukogu\n"},
		{"add Qzx", ".veatu-words.txt", filler + "Zork\n", filler + "Zork\nQzx\n"},
	}
}

func contents(t *testing.T, path string) string {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

// The kill comes ever later after the first change to the folder or the file,
// since there is nothing to lose before that.
func TestKillingLosesNothing(t *testing.T) {
	for _, r := range rewrites() {
		for delay := 20 * time.Microsecond; delay < 30*time.Millisecond; delay *= 3 {
			dir := t.TempDir()
			path := put(t, dir, r.file, r.before)
			cmd := inProject(dir, "exec veatu "+r.command)
			if err := cmd.Start(); err != nil {
				t.Fatal(err)
			}
			ended := make(chan bool, 1)
			go func() { _ = cmd.Wait(); ended <- true }() // killed or not
			untouched := func() bool {
				files, _ := os.ReadDir(dir)
				info, err := os.Stat(path)
				return len(files) == 1 && err == nil && info.Size() == int64(len(r.before))
			}
			for len(ended) == 0 && untouched() {
				time.Sleep(50 * time.Microsecond)
			}
			time.Sleep(delay)
			_ = cmd.Process.Kill() // it may have ended
			<-ended
			if got := contents(t, path); got != r.before && got != r.after {
				t.Fatalf("%s, killed after %v, leaves %d bytes of %d", r.command, delay, len(got), len(r.before))
			}
			// No lock or leftover stands in the way of doing it again.
			if out, err := inProject(dir, "exec veatu "+r.command).CombinedOutput(); err != nil || contents(t, path) != r.after {
				t.Fatalf("%s does not work after a kill: %v: %s", r.command, err, out)
			}
		}
	}
}

// A limit on the size of files makes a write fail halfway, as a full disk does.
func TestFullDiskLosesNothing(t *testing.T) {
	baseline := rewrite{command: "check --update-baseline", file: ".veatu-baseline.json", before: `{"version": 1}`}
	for _, r := range append(rewrites(), baseline) {
		dir := t.TempDir()
		path := put(t, dir, r.file, r.before)
		put(t, dir, "b.txt", strings.Repeat("söödakse\n", 1000))
		cmd := inProject(dir, "ulimit -f 4 && exec veatu "+r.command)
		out, _ := cmd.CombinedOutput()
		if cmd.ProcessState.ExitCode() != exitTrouble || !strings.Contains(string(out), r.file) || !strings.Contains(string(out), "file too large") {
			t.Errorf("%s gives %v: %s", r.command, cmd.ProcessState, out)
		}
		if left, _ := filepath.Glob(filepath.Join(dir, "*")); len(left) != 2 || contents(t, path) != r.before {
			t.Errorf("%s changes the file, or leaves others: %q", r.command, left)
		}
	}
}
