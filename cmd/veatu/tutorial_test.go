package main

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"

	"veatu/internal/testenv"
)

// TestTutorial saves the tutorial's files, runs its commands, and expects what
// it says that they print.
func TestTutorial(t *testing.T) {
	page, err := os.ReadFile(filepath.Join(testenv.Root(t), "docs", "tutorial.md"))
	if err != nil {
		t.Fatal(err)
	}
	var script, files strings.Builder
	for _, file := range regexp.MustCompile("(?ms)^`([^`\n]+)`\n\n```\\w+\n(.*?)^```").FindAllSubmatch(page, -1) {
		fmt.Fprintf(&files, "-- %s --\n%s", file[1], file[2])
	}
	commands := 0
	for _, session := range regexp.MustCompile("(?ms)^```console\n(.*?)^```").FindAllSubmatch(page, -1) {
		for _, exchange := range regexp.MustCompile(`(?m)^\$ `).Split(string(session[1]), -1)[1:] {
			command, output, _ := strings.Cut(exchange, "\n")
			status := 0
			if strings.HasPrefix(command, "veatu check") {
				status = exitFindings
			}
			commands++
			fmt.Fprintf(&script, "status %d %s\ncmp stdout output%d\n! stderr warning\n", status, command, commands)
			fmt.Fprintf(&files, "-- output%d --\n%s", commands, output)
		}
	}
	if commands == 0 {
		t.Fatal("the tutorial has no commands")
	}
	dir := t.TempDir()
	if err := os.WriteFile(filepath.Join(dir, "tutorial.txtar"), []byte(script.String()+files.String()), 0o666); err != nil {
		t.Fatal(err)
	}
	testscript.Run(t, scriptParams(t, dir))
}
