package fsttest

import (
	"bytes"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"veatu/internal/diag"
	"veatu/internal/fst"
	"veatu/internal/fst/att"
	"veatu/internal/testenv"
)

// Run pipes input through an installed program and returns its output. The
// test is skipped if the program is missing, and stopped if it fails.
func Run(t testing.TB, input []byte, program string, args ...string) []byte {
	t.Helper()
	cmd := exec.CommandContext(t.Context(), testenv.Program(t, program), args...)
	var stderr bytes.Buffer
	cmd.Stdin, cmd.Stderr = bytes.NewReader(input), &stderr
	output, err := cmd.Output()
	if err != nil {
		t.Fatalf("%s %s: %v\n%s", program, strings.Join(args, " "), err, &stderr)
	}
	return output
}

// File stores data in a temporary file with the given name, and returns its path.
func File(t testing.TB, name string, data []byte) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), name)
	if err := os.WriteFile(path, data, 0o644); err != nil {
		t.Fatal(err)
	}
	return path
}

// HFST returns the transducer that an HFST program, such as hfst-lexc or
// hfst-regexp2fst, makes of the source on its standard input.
func HFST(t testing.TB, source, program string, args ...string) *fst.FST {
	t.Helper()
	machines := FromHFST(t, Run(t, []byte(source), program, args...))
	if len(machines) != 1 {
		t.Fatalf("%s made %d transducers, want 1", program, len(machines))
	}
	return machines[0]
}

// FromHFST decodes all the transducers in a file of HFST's binary format.
// Symbols that stand on no arc are lost on the way.
func FromHFST(t testing.TB, binary []byte) []*fst.FST {
	t.Helper()
	var machines []*fst.FST
	var text strings.Builder
	for line := range strings.Lines(string(Run(t, binary, "hfst-fst2txt")) + "--\n") {
		if line != "--\n" {
			text.WriteString(line)
			continue
		}
		machines = append(machines, Parse(t, text.String()))
		text.Reset()
	}
	return machines
}

// ToHFST encodes f in HFST's binary format.
func ToHFST(t testing.TB, f *fst.FST) []byte {
	t.Helper()
	return Run(t, []byte(Text(t, f)), "hfst-txt2fst")
}

// Parse reads AT&T text, whose fields may be parted by spaces.
func Parse(t testing.TB, text string) *fst.FST {
	t.Helper()
	f, err := att.Read(diag.Source{Name: "test.att", Text: text})
	if err != nil {
		t.Fatal(err)
	}
	return f
}

// Text returns f as AT&T text.
func Text(t testing.TB, f *fst.FST) string {
	t.Helper()
	var text strings.Builder
	if err := att.Write(&text, f); err != nil {
		t.Fatal(err)
	}
	return text.String()
}
