package main

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"time"
)

// A command is a program to measure.
type command struct {
	args     []string
	input    string // the file for standard input, if any
	home     string // VEATU_HOME; by default one with nothing installed
	dir      string // by default the scratch folder, where no settings apply
	allCores bool   // otherwise a Go program gets one, as the peers use one
	findings bool   // exit status 1 is no failure
}

// A result is what one run of a command printed and took.
type result struct {
	output    string
	cpu, wall time.Duration
}

// run runs a command once.
func (b *bench) run(c command) (result, error) {
	cmd := exec.CommandContext(b.ctx, c.args[0], c.args[1:]...)
	cmd.Dir = cmp.Or(c.dir, b.scratch)
	cmd.Env = append(os.Environ(), "LC_ALL=C.UTF-8", "CGO_ENABLED=0", "VEATU_HOME="+cmp.Or(c.home, filepath.Join(b.scratch, "embedded")))
	if !c.allCores {
		cmd.Env = append(cmd.Env, "GOMAXPROCS=1")
	}
	if c.input != "" {
		in, err := os.Open(c.input)
		if err != nil {
			return result{}, err
		}
		defer in.Close()
		cmd.Stdin = in
	}
	var output, complaint bytes.Buffer
	cmd.Stdout, cmd.Stderr = &output, &complaint
	start := time.Now()
	err := cmd.Run()
	wall := time.Since(start)
	if exit, ok := errors.AsType[*exec.ExitError](err); err != nil && (!ok || !c.findings || exit.ExitCode() != 1) {
		return result{}, fmt.Errorf("%s: %w\n%s", strings.Join(c.args, " "), err, &complaint)
	}
	return result{output.String(), cmd.ProcessState.UserTime() + cmd.ProcessState.SystemTime(), wall}, nil
}

// median runs a command several times, and returns the median of each time.
func (b *bench) median(runs int, c command) (result, error) {
	var r result
	var cpu, wall []time.Duration
	for range runs {
		var err error
		if r, err = b.run(c); err != nil {
			return r, err
		}
		cpu, wall = append(cpu, r.cpu), append(wall, r.wall)
	}
	slices.Sort(cpu)
	slices.Sort(wall)
	r.cpu, r.wall = cpu[runs/2], wall[runs/2]
	return r, nil
}

// fastest returns the run that took the least CPU time, of as many as fit into a few
// seconds. A busy machine only ever adds time, and short runs suffer most.
func (b *bench) fastest(c command) (result, error) {
	const mostRuns, patience = 25, 5 * time.Second
	start := time.Now()
	best, err := b.run(c)
	for runs := 1; runs < mostRuns && time.Since(start) < patience && err == nil; runs++ {
		var r result
		if r, err = b.run(c); r.cpu < best.cpu {
			best = r
		}
	}
	return best, err
}

// peak is like run, and also returns the peak resident memory in megabytes, or
// 0 without GNU time. What the kernel reports for a direct child of ours would
// be no less than our own peak.
func (b *bench) peak(c command) (result, float64, error) {
	if version, err := b.run(command{args: []string{"time", "--version"}}); err != nil || !strings.Contains(version.output, "GNU") {
		r, err := b.run(c)
		return r, 0, err
	}
	report := filepath.Join(b.scratch, "peak")
	c.args = append([]string{"time", "--quiet", "-f", "%M", "-o", report}, c.args...)
	r, err := b.run(c)
	if err != nil {
		return r, 0, err
	}
	text, err := os.ReadFile(report)
	if err != nil {
		return r, 0, err
	}
	kilobytes, err := strconv.ParseFloat(strings.TrimSpace(string(text)), 64)
	return r, kilobytes / 1024, err
}

// install returns a home in which the language is installed.
func (b *bench) install(tag string) (string, error) {
	if home, done := b.installed[tag]; done {
		return home, nil
	}
	home := filepath.Join(b.scratch, "installed-"+tag)
	if _, err := b.run(command{args: []string{b.veatu, "install", tag}, home: home, allCores: true}); err != nil {
		return "", err
	}
	b.installed[tag] = home
	return home, nil
}

// have reports whether a peer is installed, and says so if it is not.
func have(program string) bool {
	_, err := exec.LookPath(program)
	if err != nil {
		log.Printf("%s is not installed, and is left out", program)
	}
	return err == nil
}

// dataFile returns the path of a file of the public data, such as "et/text-dev.txt".
func (b *bench) dataFile(name string) string { return filepath.Join(b.data, filepath.FromSlash(name)) }

// scratchFile writes a file into the scratch folder, and returns its path.
func (b *bench) scratchFile(name, text string) (string, error) {
	path := filepath.Join(b.scratch, name)
	return path, os.WriteFile(path, []byte(text), 0o666)
}

func lines(words []string) string { return strings.Join(words, "\n") + "\n" }
