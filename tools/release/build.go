package main

import (
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"sync"
)

// A builder makes the packages of one source.
type builder struct {
	*source
	work string // a temporary folder

	// What is alike for every target.
	docs         []file
	man, licence []byte
	completions  map[string][]byte          // by shell
	extension    func() (*extension, error) // built when it is first needed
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
	b.extension = sync.OnceValues(b.bundleExtension)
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
	if b.licence, err = os.ReadFile(filepath.Join(b.root, "LICENSE")); err != nil {
		return err
	}
	// The credits of the data go with the manual, and the paths stay so that the links hold.
	b.docs, err = b.tracked("README.md", "docs", "examples", "errors-corpus/README.md")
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

func (b *builder) programPath(t target) string {
	return filepath.Join(b.work, t.os, t.arch, t.program())
}

// compile returns the path of the program for a target.
func (b *builder) compile(t target) (string, error) {
	path := b.programPath(t)
	_, err := b.goCommand(t, "build", "-ldflags=-s -w -X main.version="+b.version, "-o", path, "./cmd/veatu")
	return path, err
}

// A build is the program for one target.
type build struct {
	target
	program          file
	licence, notices []byte // ours, and those of all that is linked
}

func (b *builder) build(t target) (build, error) {
	path, err := b.compile(t)
	if err != nil {
		return build{}, err
	}
	p := build{target: t, program: file{name: t.program(), executable: true}, licence: b.licence}
	if p.program.data, err = os.ReadFile(path); err != nil {
		return build{}, err
	}
	p.notices, err = b.notices(t)
	return p, err
}

// legal returns the files that must go with the program.
func (p build) legal() []file {
	return []file{{name: "LICENSE", data: p.licence}, {name: "NOTICES.txt", data: p.notices}}
}

// nameFor returns the name of a package for a system, without its extension.
func (b *builder) nameFor(system string) string { return "veatu-" + b.version + "-" + system }

// archive returns the program with its manual and completions, to be unpacked anywhere.
func (b *builder) archive(p build) (file, error) {
	files := slices.Concat(b.docs, p.legal(), []file{p.program, {name: "veatu.1", data: b.man}})
	for _, shell := range shells {
		files = append(files, file{name: "completions/" + shell.inArchive, data: b.completions[shell.name]})
	}
	name := b.nameFor(p.os + "-" + p.arch)
	write, extension := tarGz, ".tar.gz"
	if p.os == "windows" {
		write, extension = zipped, ".zip"
	}
	data, err := write(under(name, files...), b.time)
	return file{name: name + extension, data: data}, err
}
