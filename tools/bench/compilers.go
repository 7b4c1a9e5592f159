package main

import (
	"cmp"
	"errors"
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"strings"
)

func init() { register("compilers", measureCompilers) }

var (
	lexcFile  = flag.String("lexc", "", "a lexc file for the section on compilers")
	twolcFile = flag.String("twolc", "", "the rules that go with -lexc")
)

// A cost is what some programs took, run one after another.
type cost struct{ seconds, megabytes float64 }

func (c cost) String() string { return figure(c.seconds, " s") + ", " + figure(c.megabytes, " MB") }

func measureCompilers(b *bench) (string, error) {
	if *lexcFile == "" || *twolcFile == "" {
		return "", fmt.Errorf("%w: it needs -lexc and -twolc", errSkipped)
	}
	lexicon, err := filepath.Abs(*lexcFile)
	if err != nil {
		return "", err
	}
	rules, err := filepath.Abs(*twolcFile)
	if err != nil {
		return "", err
	}
	var output string // of the last program
	add := func(c cost, args ...string) cost {
		if err != nil {
			return c
		}
		var r result
		var peak float64
		r, peak, err = b.peak(command{args: args})
		output = r.output
		return cost{c.seconds + r.cpu.Seconds(), max(c.megabytes, peak)}
	}
	t := newTable("", "lexc", "lexc, twolc, intersecting composition, minimising")
	t.row("Veatu", add(cost{}, b.veatu, "compile", lexicon, "-o", "out.att"), add(cost{}, b.veatu, "compile", lexicon, "--rules", rules, "-o", "out.att"))
	if have("hfst-lexc") {
		first := add(cost{}, "hfst-lexc", "-q", lexicon, "-o", "lexicon.hfst")
		all := add(first, "hfst-twolc", "-q", "-i", rules, "-o", "rules.hfst")
		all = add(all, "hfst-compose-intersect", "-1", "lexicon.hfst", "-2", "rules.hfst", "-o", "composed.hfst")
		t.row("HFST", first, add(all, "hfst-minimize", "composed.hfst", "-o", "minimal.hfst"))
	}
	text, readErr := os.ReadFile(lexicon)
	plain, writeErr := b.scratchFile("plain.lexc", regexp.MustCompile(`(?m)^[ \t]*<.*\n`).ReplaceAllString(string(text), ""))
	if err = cmp.Or(err, readErr, writeErr); have("foma") {
		t.row("Veatu, without the regex entries", add(cost{}, b.veatu, "compile", plain, "-o", "out.att"), "-")
		t.row("foma, without the regex entries", add(cost{}, "foma", "-e", "read lexc "+plain, "-s"), "-")
		if err == nil && strings.Contains(output, "Syntax error") { // its exit status does not tell
			err = errors.New("foma cannot read the lexicon")
		}
	}
	return fmt.Sprintf("The lexicon has %d lines.\n\n%s", strings.Count(string(text), "\n"), t), err
}
