package export_test

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"veatu/export"
	"veatu/internal/testenv"
)

func TestTheRecipeInTheTeXFileWorks(t *testing.T) {
	testenv.Program(t, "xelatex")
	dir := t.TempDir()
	patterns, err := os.ReadFile(save(t, dir, toy(t), export.TeX))
	check(t, err)
	var recipe strings.Builder
	for line := range strings.Lines(string(patterns)) {
		if command, ok := strings.CutPrefix(line, "%   "); ok && (strings.HasPrefix(command, "printf") || strings.HasPrefix(command, "xe")) {
			recipe.WriteString(strings.ReplaceAll(command, "LANGUAGE", "estonian"))
		}
	}
	const document = `\documentclass{article}\begin{document}\makeatletter\language\l@estonian
\lefthyphenmin=2 \righthyphenmin=2 \showhyphens{külamaja}\end{document}`
	check(t, os.WriteFile(filepath.Join(dir, "document.tex"), []byte(document), 0o644))
	cmd := exec.CommandContext(t.Context(), "sh", "-ec", recipe.String())
	cmd.Dir = dir
	output, err := cmd.CombinedOutput()
	if err != nil || !strings.Contains(string(output), "kü-la-ma-ja") {
		t.Errorf("%v\n%s", err, output[max(len(output)-2000, 0):])
	}
}
