// Release builds Veatu's packages from the Git checkout around the current folder:
//
//	go run ./tools/release [-o dist] [-version 1.2.0] [-targets linux/amd64,...] [-kinds archive,...]
//
// A commit with the tag v1.2.0 is version 1.2.0. Three commits later it is
// 1.2.0+3.gHASH, and uncommitted changes add ".dirty".
//
// The same commit and Go release give the same bytes on any machine, wherever the
// checkout is and whatever GOFLAGS says. The files carry the time of the commit,
// or SOURCE_DATE_EPOCH if that is set. It needs Go and Git, and npm for the
// extension of Visual Studio Code. It publishes nothing.
package main

import (
	"crypto/sha256"
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"veatu/internal/files"
)

const allTargets = "linux/amd64,linux/arm64,darwin/amd64,darwin/arm64,windows/amd64,windows/arm64"

// An order says what to release. Its lists have commas, and all kinds are meant if it names none.
type order struct{ out, version, targets, kinds string }

func main() {
	var o order
	flag.StringVar(&o.out, "o", "dist", "the `folder` to write to")
	flag.StringVar(&o.version, "version", "", "the version, such as 1.2.0 (default: from the Git tags)")
	flag.StringVar(&o.targets, "targets", allTargets, "the systems to build for, with commas")
	flag.StringVar(&o.kinds, "kinds", "", "the packages to make, with commas (default: "+kindNames()+")")
	flag.Parse()
	err := errors.New("it takes no arguments but flags")
	if flag.NArg() == 0 {
		err = release(".", o, os.Stdout, os.Stderr)
	}
	if err != nil {
		fmt.Fprintln(os.Stderr, "release:", err)
		os.Exit(1)
	}
}

// release writes the packages and SHA256SUMS, and the sums to log too.
func release(dir string, o order, log, warnings io.Writer) error {
	targets, err := parseTargets(o.targets)
	if err != nil {
		return err
	}
	chosen, err := chooseKinds(o.kinds, warnings)
	if err != nil {
		return err
	}
	src, err := openSource(dir, o.version)
	if err != nil {
		return err
	}
	if err := os.MkdirAll(o.out, 0o777); err != nil {
		return err
	}
	b, err := newBuilder(src)
	if err != nil {
		return err
	}
	defer b.close()

	var sums strings.Builder
	err = b.packages(targets, chosen, func(f file) error {
		fmt.Fprintf(io.MultiWriter(&sums, log), "%x  %s\n", sha256.Sum256(f.data), f.name)
		return files.Write(filepath.Join(o.out, f.name), f.data)
	})
	if err != nil {
		return err
	}
	return files.Write(filepath.Join(o.out, "SHA256SUMS"), []byte(sums.String()))
}

// A target is a system, in the terms of GOOS and GOARCH.
type target struct{ os, arch string }

func parseTargets(list string) (targets []target, err error) {
	for name := range strings.SplitSeq(list, ",") {
		if !slices.Contains(strings.Split(allTargets, ","), name) {
			return nil, fmt.Errorf("the target %q is none of %s", name, allTargets)
		}
		system, arch, _ := strings.Cut(name, "/")
		targets = append(targets, target{system, arch})
	}
	return targets, nil
}

func (t target) program() string {
	if t.os == "windows" {
		return "veatu.exe"
	}
	return "veatu"
}
