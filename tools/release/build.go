package main

import (
	"os"
	"path/filepath"
	"runtime"
	"slices"
)

// A builder makes the packages of one source.
type builder struct {
	*source
	work string // a temporary folder

	// What is alike for every target.
	docs        []file
	man         []byte
	completions map[string][]byte // by shell
}

// shells says where an archive and where Debian keep each completion script.
var shells = []struct{ name, inArchive, inDebian string }{
	{"bash", "veatu.bash", "bash-completion/completions/veatu"},
	{"zsh", "_veatu", "zsh/vendor-completions/_veatu"},
	{"fish", "veatu.fish", "fish/vendor_completions.d/veatu.fish"},
	{"powershell", "veatu.ps1", ""},
}

func newBuilder(src *source) (*builder, error) {
	work, err := os.MkdirTemp("", "veatu-release-")
	if err != nil {
		return nil, err
	}
	b := &builder{source: src, work: work, completions: map[string][]byte{}}
	if err := b.gather(); err != nil {
		b.close()
		return nil, err
	}
	return b, nil
}

func (b *builder) close() { os.RemoveAll(b.work) }

// gather has this machine's program write its man page and completions.
func (b *builder) gather() error {
	program, err := b.compile(target{runtime.GOOS, runtime.GOARCH})
	if err != nil {
		return err
	}
	for _, shell := range shells {
		if b.completions[shell.name], err = run(b.work, nil, program, "completion", shell.name); err != nil {
			return err
		}
	}
	if b.man, err = run(b.work, nil, program, "man"); err != nil {
		return err
	}
	b.docs, err = b.documents()
	return err
}

// goCommand runs go for a target, with none of the user's settings that would
// change the program.
func (s *source) goCommand(t target, args ...string) ([]byte, error) {
	return run(s.root, []string{
		"GOOS=" + t.os, "GOARCH=" + t.arch, "GOAMD64=v1", "GOARM64=v8.0", "CGO_ENABLED=0",
		"GOFLAGS=-trimpath -buildvcs=false -mod=readonly", "GOWORK=off", "GOEXPERIMENT=", "GOFIPS140=off",
	}, "go", args...)
}

// compile returns the path of the program for a target.
func (b *builder) compile(t target) (string, error) {
	path := filepath.Join(b.work, t.os, t.arch, t.program())
	_, err := b.goCommand(t, "build", "-ldflags=-s -w -X main.version="+b.version, "-o", path, "./cmd/veatu")
	return path, err
}

// packages returns a target's archive and, for Linux, its Debian package.
func (b *builder) packages(t target) ([]file, error) {
	path, err := b.compile(t)
	if err != nil {
		return nil, err
	}
	program := file{name: t.program(), executable: true}
	if program.data, err = os.ReadFile(path); err != nil {
		return nil, err
	}
	ours, all, err := b.licences(t)
	if err != nil {
		return nil, err
	}

	files := slices.Concat(b.docs, []file{program, {name: "LICENSE", data: ours}, {name: "NOTICES.txt", data: all}, {name: "veatu.1", data: b.man}})
	for _, shell := range shells {
		files = append(files, file{name: "completions/" + shell.inArchive, data: b.completions[shell.name]})
	}
	name := "veatu-" + b.version + "-" + t.os + "-" + t.arch
	write, extension := tarGz, ".tar.gz"
	if t.os == "windows" {
		write, extension = zipped, ".zip"
	}
	archive, err := write(under(name, files...), b.time)
	if err != nil {
		return nil, err
	}
	packages := []file{{name: name + extension, data: archive}}
	if t.os != "linux" {
		return packages, nil
	}
	deb, err := b.deb(t, program, all)
	return append(packages, deb), err
}
