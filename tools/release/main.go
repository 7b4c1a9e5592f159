// Release builds Veatu's archives and Debian packages from the Git checkout
// around the current folder:
//
//	go run ./tools/release [-o dist] [-version 1.2.0] [-targets linux/amd64,...]
//
// The same commit and Go release give the same bytes on any machine. It needs
// only Go and Git.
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

func main() {
	out := flag.String("o", "dist", "the `folder` to write to")
	version := flag.String("version", "", "the version, such as 1.2.0 (default: from the Git tags)")
	targets := flag.String("targets", allTargets, "the systems to build for, with commas")
	flag.Parse()
	err := errors.New("it takes no arguments but flags")
	if flag.NArg() == 0 {
		err = release(".", *out, *version, *targets, os.Stdout)
	}
	if err != nil {
		fmt.Fprintln(os.Stderr, "release:", err)
		os.Exit(1)
	}
}

// release writes the packages and SHA256SUMS to out, and the sums to log too.
func release(dir, out, version, targetList string, log io.Writer) error {
	targets, err := parseTargets(targetList)
	if err != nil {
		return err
	}
	src, err := openSource(dir, version)
	if err != nil {
		return err
	}
	if err := os.MkdirAll(out, 0o777); err != nil {
		return err
	}
	b, err := newBuilder(src)
	if err != nil {
		return err
	}
	defer b.close()

	var sums strings.Builder
	for _, t := range targets {
		packages, err := b.packages(t)
		if err != nil {
			return fmt.Errorf("%s/%s: %w", t.os, t.arch, err)
		}
		for _, p := range packages {
			if err := files.Write(filepath.Join(out, p.name), p.data); err != nil {
				return err
			}
			fmt.Fprintf(io.MultiWriter(&sums, log), "%x  %s\n", sha256.Sum256(p.data), p.name)
		}
	}
	return files.Write(filepath.Join(out, "SHA256SUMS"), []byte(sums.String()))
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
