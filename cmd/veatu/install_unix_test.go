//go:build unix

package main

import (
	"bufio"
	"bytes"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

// An installation that is cut short leaves the pack that was there, and no lock.
func TestInterruptedInstall(t *testing.T) {
	home := t.TempDir()
	t.Setenv("VEATU_HOME", home)
	old, err := os.ReadFile("../../languages/testdata/version1/sample.veatu")
	if err != nil {
		t.Fatal(err)
	}
	packs := filepath.Join(home, "packs")
	installed := filepath.Join(packs, "lv.veatu")
	if err := os.Mkdir(packs, 0o777); err != nil {
		t.Fatal(err)
	}
	if err := os.WriteFile(installed, old, 0o666); err != nil {
		t.Fatal(err)
	}
	install := []string{"veatu", "install", "lv", "--from", "../../languages/testdata/version1/dictionary.dic"}

	// A limit on the size of files stands for a full disk.
	out, err := exec.Command("/bin/sh", append([]string{"-c", `ulimit -f 64; exec "$@"`, "sh"}, install...)...).CombinedOutput()
	if err == nil || !bytes.Contains(out, []byte("cannot write "+installed)) {
		t.Errorf("on a full disk: %v\n%s", err, out)
	}
	if now, _ := os.ReadFile(installed); !bytes.Equal(now, old) {
		t.Error("a full disk changed the pack")
	}
	if left, _ := filepath.Glob(filepath.Join(packs, "*.tmp")); len(left) > 0 {
		t.Errorf("a full disk left %v", left)
	}

	// Both the old pack and the new have the word, and the embedded one has not.
	for _, step := range []int{1, 2, 6} {
		killAt(t, exec.Command(install[0], install[1:]...), fmt.Sprintf("[%d/", step))
		out, err := exec.Command("veatu", "suggest", "-l", "lv", "--format", "json", "kaal").CombinedOutput()
		if err != nil || !bytes.Contains(out, []byte(`"ok":true`)) {
			t.Errorf("after a kill in step %d: %v\n%s", step, err, out)
		}
	}
}

// killAt runs cmd until a line of its standard error begins with prefix.
func killAt(t *testing.T, cmd *exec.Cmd, prefix string) {
	t.Helper()
	stderr, err := cmd.StderrPipe()
	if err != nil {
		t.Fatal(err)
	}
	if err := cmd.Start(); err != nil {
		t.Fatal(err)
	}
	defer func() { _, _ = cmd.Process.Kill(), cmd.Wait() }() // it may have ended already
	for lines := bufio.NewScanner(stderr); lines.Scan(); {
		if strings.HasPrefix(lines.Text(), prefix) {
			return
		} else if strings.Contains(lines.Text(), "waiting") {
			t.Fatal("an earlier installation has left its lock")
		}
	}
	t.Errorf("no line began with %q", prefix)
}
