package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"strings"
	"time"
)

// patience ends a command that has run away.
const patience = 30 * time.Minute

// A command is a program that reads and writes lines.
type command struct {
	args     []string
	input    []string
	dir      string
	home     string // VEATU_HOME
	findings bool   // exit status 1 is no failure
}

// lines runs c, and returns what it printed.
func (c command) lines() ([]string, error) {
	ctx, cancel := context.WithTimeout(context.Background(), patience)
	defer cancel()
	cmd := exec.CommandContext(ctx, c.args[0], c.args[1:]...)
	cmd.Dir, cmd.Env = c.dir, append(os.Environ(), "LC_ALL=C.UTF-8", "VEATU_HOME="+c.home)
	cmd.Stdin = strings.NewReader(strings.Join(c.input, "\n") + "\n")
	var complaint strings.Builder
	cmd.Stderr = &complaint
	output, err := cmd.Output()
	if exit, ok := errors.AsType[*exec.ExitError](err); ok && c.findings && exit.ExitCode() == 1 {
		err = nil
	}
	if err != nil {
		return nil, fmt.Errorf("%s: %w: %.500s", c.args[0], err, &complaint)
	}
	var lines []string
	for line := range strings.Lines(string(output)) {
		lines = append(lines, strings.TrimSuffix(line, "\n"))
	}
	return lines, nil
}

// answers is like lines for a program that answers each line with one.
func (c command) answers() ([]string, error) {
	if len(c.input) == 0 {
		return nil, nil
	}
	lines, err := c.lines()
	if err == nil && len(lines) != len(c.input) {
		return nil, fmt.Errorf("%s gave %d answers to %d words", c.args[0], len(lines), len(c.input))
	}
	return lines, err
}
