package main

import (
	"cmp"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"
	"golang.org/x/term"

	"veatu/internal/lint"
	"veatu/internal/lint/config"
	"veatu/internal/lint/report"
)

// What the commands that work in a project share.

func printableError(err error) string {
	lines := strings.Split(err.Error(), "\n")
	for i, line := range lines {
		lines[i] = report.Printable(line)
	}
	return strings.Join(lines, "\n")
}

// overrides returns the settings that the flags of a command give.
func overrides(cmd *cobra.Command) (o config.Overrides, err error) {
	singular := map[string]string{"languages": "language", "word-lists": "word-list"}
	for _, key := range config.Keys() {
		flag := cmd.Flags().Lookup(cmp.Or(singular[key], key))
		if flag == nil || !flag.Changed {
			continue
		}
		var value any = flag.Value.String()
		if list, ok := flag.Value.(pflag.SliceValue); ok {
			value = list.GetSlice()
		}
		if err := o.Set(key, value); err != nil {
			return o, fmt.Errorf("--%s: %w", flag.Name, err)
		}
	}
	return o, nil
}

// warner returns what prints the warnings of a command.
func warner(cmd *cobra.Command) func(string) {
	return func(message string) { cmd.PrintErrln("veatu:", report.Printable(message)) }
}

func newLinter(cmd *cobra.Command) (*lint.Linter, error) {
	o, err := overrides(cmd)
	if err != nil {
		return nil, err
	}
	return lint.New(lint.Options{Overrides: o, Warn: warner(cmd)})
}

// settingsHere returns the settings for a file in the current folder.
func settingsHere(linter *lint.Linter) (*config.Settings, error) {
	path, err := filepath.Abs(lint.Stdin)
	if err != nil {
		return nil, err
	}
	return linter.Settings(path)
}

// checkerHere returns the checker for a file in the current folder.
func checkerHere(linter *lint.Linter) (*lint.Checker, error) {
	path, err := filepath.Abs(lint.Stdin)
	if err != nil {
		return nil, err
	}
	return linter.Checker(path)
}

// shortPath returns an absolute path as seen from the current folder, if it
// lies within that.
func shortPath(path string) string {
	if here, err := os.Getwd(); err == nil {
		if name, err := filepath.Rel(here, path); err == nil && filepath.IsLocal(name) {
			return name
		}
	}
	return path
}

func isTerminal(w io.Writer) bool {
	f, ok := w.(*os.File)
	return ok && term.IsTerminal(int(f.Fd()))
}

// counted returns "1 file" or "2 files".
func counted(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return fmt.Sprintf("%d %s", n, noun)
}
