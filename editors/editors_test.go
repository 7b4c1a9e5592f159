// Package editors holds set-ups for editors. Its tests run them in the real ones.
package editors

import (
	"context"
	"encoding/json"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/pelletier/go-toml/v2"

	"veatu/internal/testenv"
)

// patience only keeps a stuck editor from hanging the tests.
const patience = 3 * time.Minute

func TestEditors(t *testing.T) {
	nvim, emacs := testenv.Program(t, "nvim"), testenv.Program(t, "emacs")
	here, bin := filepath.Join(testenv.Root(t), "editors"), t.TempDir()
	if output, err := exec.Command("go", "build", "-o", bin, "../cmd/veatu").CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, output)
	}
	t.Setenv("PATH", bin+string(filepath.ListSeparator)+os.Getenv("PATH"))
	lisp := func(script string) []string {
		return []string{emacs, "--batch", "-L", filepath.Join(here, "emacs"), "-l", filepath.Join(here, "testdata", script)}
	}

	t.Run("neovim", func(t *testing.T) {
		dir := edit(t, `
diagnostics: 2:10-15 unknown, 2:25-30 unknown
chose: Replace "terre" with "tere"
diagnostics: 2:24-29 unknown
chose: Add "Zorkq" to the project word list
diagnostics: none
`, nvim, "--headless", "-n", "-i", "NONE", "-u", "NORC", "--cmd", "set runtimepath+="+filepath.Join(here, "neovim"),
			"-c", "luafile "+filepath.Join(here, "testdata", "neovim.lua"))
		expectFile(t, filepath.Join(dir, "lugu.md"), strings.Replace(story, "terre", "tere", 1))
		expectFile(t, filepath.Join(dir, ".veatu-words.txt"), "Zorkq\n")
	})

	t.Run("flyspell", func(t *testing.T) {
		dir := edit(t, `
word by word: terre Zorkq qzxw
large region: terre Zorkq qzxw
first suggestion: tere
after saving a word: terre qzxw
`, lisp("flyspell.el")...)
		expectFile(t, filepath.Join(dir, "home", "words.txt"), "Zorkq\n")
	})

	t.Run("eglot", func(t *testing.T) {
		if exec.Command(emacs, "--batch", "--eval", "(progn (package-initialize) (require 'eglot) (require 'markdown-mode))").Run() != nil {
			testenv.Missing(t, "Eglot and Markdown mode (Debian's elpa-eglot and elpa-markdown-mode)")
		}
		edit(t, `
lugu.md in markdown-mode
diagnostics: terre Zorkq
after a fix: Zorkq
line: Õun 😀 tere, suur ja Zorkq `+"`qzxw`"+`.
lugu.tex in latex-mode
diagnostics: maailmm
NOTES in gfm-mode
diagnostics: maailmm
lugu.txt in text-mode
with settings: raamat
`, lisp("eglot.el")...)
	})
}

const story = "# Väike lugu\n\nÕun 😀 terre, suur ja Zorkq `qzxw`.\n"

// edit runs an editor in a new project, compares what it prints, and returns
// the project's folder.
func edit(t *testing.T, want string, args ...string) string {
	t.Helper()
	dir := t.TempDir()
	for name, text := range map[string]string{"lugu.md": story, ".veatu.toml": "languages = ['et']\nnames = 'report'\n"} {
		if err := os.WriteFile(filepath.Join(dir, name), []byte(text), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	ctx, cancel := context.WithTimeout(t.Context(), patience)
	defer cancel()
	cmd := exec.CommandContext(ctx, args[0], args[1:]...)
	var complaints strings.Builder
	cmd.Dir, cmd.Stderr, cmd.WaitDelay = dir, &complaints, time.Second
	cmd.Env = append(cmd.Environ(), "LC_ALL=C.UTF-8", "HOME="+dir, "VEATU_HOME="+filepath.Join(dir, "home"))
	for _, kind := range []string{"CONFIG", "DATA", "CACHE", "STATE"} {
		cmd.Env = append(cmd.Env, "XDG_"+kind+"_HOME="+dir)
	}
	got, err := cmd.Output()
	if err != nil || strings.TrimSpace(string(got)) != strings.TrimSpace(want) {
		t.Fatalf("error: %v\ngot:\n%s\nwant:%s\nstandard error:\n%s", err, got, want, &complaints)
	}
	return dir
}

func expectFile(t *testing.T, path, want string) {
	t.Helper()
	if got, err := os.ReadFile(path); err != nil || string(got) != want {
		t.Errorf("%s holds %q (error: %v), want %q", path, got, err, want)
	}
}

func TestSetUpsPassTheirLinters(t *testing.T) {
	for name, args := range map[string][]string{
		"lua": {"luacheck", "--quiet", "."},
		"lisp": {"emacs", "-Q", "--batch", "--eval",
			`(progn (require 'bytecomp) (setq byte-compile-error-on-warn t byte-compile-dest-file-function (lambda (_) (getenv "ELC"))))`,
			"-f", "batch-byte-compile", "emacs/veatu.el"},
	} {
		t.Run(name, func(t *testing.T) {
			t.Setenv("ELC", filepath.Join(t.TempDir(), "veatu.elc"))
			if output, err := exec.Command(testenv.Program(t, args[0]), args[1:]...).CombinedOutput(); err != nil {
				t.Errorf("%v\n%s", err, output)
			}
		})
	}
}

func TestSnippetsParse(t *testing.T) {
	for path, decode := range map[string]func([]byte, any) error{
		"helix/languages.toml":         toml.Unmarshal,
		"sublime/LSP.sublime-settings": json.Unmarshal,
	} {
		data, err := os.ReadFile(path)
		if err == nil {
			err = decode(data, new(map[string]any))
		}
		if err != nil {
			t.Errorf("%s: %v", path, err)
		}
	}
}
