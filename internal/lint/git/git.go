// Package git asks the git program about a checkout: what has changed, what is
// tracked, and how the user has set it up.
package git

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
)

// run runs a command in dir, or in the current folder if that is empty.
func run(dir string, arguments ...string) ([]byte, error) {
	// The settings of a checkout could name a program as its monitor.
	cmd := exec.Command("git", append([]string{"-c", "core.fsmonitor=false"}, arguments...)...)
	cmd.Dir = dir
	out, err := cmd.Output()
	if exit, ok := errors.AsType[*exec.ExitError](err); ok {
		message, _, _ := strings.Cut(string(bytes.TrimSpace(exit.Stderr)), "\n")
		return nil, fmt.Errorf("git %s: %s", arguments[0], cmp.Or(strings.TrimPrefix(message, "fatal: "), exit.Error()))
	}
	return out, err
}

// names runs a command that lists files.
func names(dir string, arguments ...string) ([]string, error) {
	out, err := run(dir, append(arguments, "-z")...)
	return strings.FieldsFunc(string(out), func(r rune) bool { return r == 0 }), err
}

// Tracked returns the absolute paths of the files that are tracked in the
// checkout at root, and of the folders that hold them. Without Git there are none.
func Tracked(root string) map[string]bool {
	list, _ := names(root, "ls-files")
	paths := make(map[string]bool, len(list))
	for _, name := range list {
		for path := filepath.Join(root, name); len(path) > len(root) && !paths[path]; path = filepath.Dir(path) {
			paths[path] = true
		}
	}
	return paths
}

// Anchors returns the parts of links in the files of dir that name a place in a
// document: #anchor, <<anchor>> and ::*heading. Outside a checkout it reads
// only the files that lie in dir itself.
func Anchors(dir string, inCheckout bool) string {
	scope := []string{"--no-index", "--max-depth=0"}
	if inCheckout {
		scope = []string{"--untracked"}
	}
	const link = `[^[:space:]#&]#[^][:space:]#)"'<>]+|<<[^<>]+>>|::\*[^]]+`
	out, _ := run(dir, slices.Concat([]string{"grep"}, scope, []string{"-IhoE", "--no-color", link})...) // it fails if there are none
	return string(out)
}

// setting returns the value of a setting in dir, or "" if it or Git is missing.
func setting(dir string, arguments ...string) string {
	out, _ := run(dir, append([]string{"config"}, arguments...)...)
	return strings.TrimRight(string(out), "\r\n")
}

// ExcludesFile returns the path of the user's own patterns to ignore in the
// checkout at root. The file need not exist.
func ExcludesFile(root string) string {
	path := setting(root, "--path", "core.excludesFile")
	switch {
	case filepath.IsAbs(path):
		return path
	case path != "":
		return filepath.Join(root, path)
	}
	home, _ := os.UserHomeDir() // without one, the file does not exist
	return filepath.Join(cmp.Or(os.Getenv("XDG_CONFIG_HOME"), filepath.Join(home, ".config")), "git", "ignore")
}

// CommentMark returns what starts a comment in a commit message that is being
// written in dir.
func CommentMark(dir, message string) string {
	const automatic = "#;@!$%^&|:" // the marks that Git chooses among
	mark := cmp.Or(setting(dir, "core.commentString"), setting(dir, "core.commentChar"), "#")
	if mark != "auto" {
		return mark
	}
	// Git's own comments have lines that hold nothing but the mark.
	for line := range strings.Lines(message) {
		line = strings.TrimSpace(line)
		if len(line) == 1 && strings.Contains(automatic, line) {
			return line
		}
	}
	return "#"
}
