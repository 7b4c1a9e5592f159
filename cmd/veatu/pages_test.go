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

func TestTutorial(t *testing.T) { followPage(t, "docs/building.md") }

func TestHyphenationPage(t *testing.T) { followPage(t, "docs/hyphenation.md") }

func TestReadme(t *testing.T) { followPage(t, "README.md", "examples/typos.md") }

// followPage saves the files that a page shows and those named, runs the page's
// commands, and expects what it says that they print.
func followPage(t *testing.T, name string, needed ...string) {
	read := func(name string) []byte {
		data, err := os.ReadFile(filepath.Join(testenv.Root(t), name))
		if err != nil {
			t.Fatal(err)
		}
		return data
	}
	page := read(name)
	var script, files strings.Builder
	for _, name := range needed {
		fmt.Fprintf(&files, "-- %s --\n%s", name, read(name))
	}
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
		t.Fatal("the page has no commands")
	}
	dir := t.TempDir()
	if err := os.WriteFile(filepath.Join(dir, "page.txtar"), []byte(script.String()+files.String()), 0o666); err != nil {
		t.Fatal(err)
	}
	testscript.Run(t, scriptParams(t, dir))
}
