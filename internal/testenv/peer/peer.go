// Package peer builds the small C programs through which tests and benchmarks
// ask libhunspell and libhyphen. They run as processes of their own, so Veatu
// needs no cgo, and a benchmark times the library and not an interpreter.
//
// Each program reads one word a line in UTF-8, and answers each with one line.
package peer

import (
	"cmp"
	"embed"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
)

//go:embed driver
var sources embed.FS

// A Driver is the program for one library.
type Driver struct {
	name    string
	library string // as the linker knows it
	header  string // of Debian's package for developers
}

// The drivers.
var (
	// Hunspell takes the paths of an .aff and a .dic file, and answers "1" for a
	// correct word and "0" for a wrong one. With "suggest" after them, it answers
	// with its first suggestion.
	Hunspell = Driver{"hunspell", "hunspell-1.7", "/usr/include/hunspell/hunspell.h"}

	// Hyphen takes the path of a hyph_*.dic file, and answers with the word and a
	// "-" at each break. It leaves at least two letters at either end.
	Hyphen = Driver{"hyphen", "hyphen", "/usr/include/hyphen.h"}
)

func compiler() string { return cmp.Or(os.Getenv("CC"), "cc") }

// Lacks names what the system lacks to build d, or returns "".
func (d Driver) Lacks() string {
	if _, err := exec.LookPath(compiler()); err != nil {
		return "a C compiler"
	}
	if _, err := os.Stat(d.header); err != nil {
		return "the package lib" + d.name + "-dev"
	}
	return ""
}

// Build compiles d in a new folder beneath dir, and returns the program's path.
func (d Driver) Build(dir string) (string, error) {
	dir, err := os.MkdirTemp(dir, d.name)
	if err != nil {
		return "", err
	}
	if err := os.CopyFS(dir, sources); err != nil {
		return "", err
	}
	program := filepath.Join(dir, d.name)
	source := filepath.Join(dir, "driver", d.name+".c")
	output, err := exec.Command(compiler(), "-O2", "-Wall", "-o", program, source, "-l"+d.library).CombinedOutput()
	if err != nil {
		return "", fmt.Errorf("building the driver of lib%s: %w\n%s", d.name, err, output)
	}
	return program, nil
}
