package main

import (
	"os"
	"os/exec"
	"regexp"
	"strconv"
	"testing"
)

// Every command pays for what a package does at the start. One compiled regular
// expression is often enough to pass the limit; package lazy puts that off.
func TestPackagesDoLittleAtTheStart(t *testing.T) {
	const mostBytes = 4096
	cmd := exec.CommandContext(t.Context(), "veatu", "--version") // TestMain has put it on the PATH
	cmd.Env = append(os.Environ(), "GODEBUG=inittrace=1")
	trace, err := cmd.CombinedOutput()
	if err != nil {
		t.Fatalf("%v\n%s", err, trace)
	}
	packages := regexp.MustCompile(`(?m)^init (veatu/\S+) .* (\d+) bytes`).FindAllStringSubmatch(string(trace), -1)
	if len(packages) == 0 {
		t.Fatalf("the trace names none of our packages:\n%s", trace)
	}
	for _, p := range packages {
		if size, _ := strconv.Atoi(p[2]); size > mostBytes {
			t.Errorf("%s allocates %d bytes at the start, and may allocate %d", p[1], size, mostBytes)
		}
	}
}
