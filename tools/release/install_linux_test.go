package main

import (
	"debug/elf"
	"errors"
	"io"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"testing"

	"veatu/internal/testenv"
)

const testVersion = "1.2.0-rc.1"

// publish makes a repository that holds the checkout as it is now, and returns a
// function that clones it. From then on Go has no network.
func publish(t *testing.T) (clone func(name string) string) {
	if testing.Short() {
		t.Skip("it builds the program again")
	}
	isolateGit(t)
	work := t.TempDir()
	t.Setenv("VEATU_HOME", filepath.Join(work, "home"))
	t.Setenv("GOPROXY", "off")
	t.Setenv("GOFLAGS", "-trimpath") // with the next, it lets all the builds share their packages
	t.Setenv("CGO_ENABLED", "0")

	origin := filepath.Join(work, "origin.git")
	must(t, work, "git", "init", "--bare", origin)
	for _, args := range [][]string{{"add", "--all"}, {"commit", "-m", "Take the checkout"}, {"tag", "v" + testVersion}} {
		must(t, testenv.Root(t), "git", append([]string{"--git-dir", origin, "--work-tree", "."}, args...)...)
	}
	return func(name string) string {
		must(t, work, "git", "clone", "file://"+origin, name)
		return filepath.Join(work, name)
	}
}

// releaseOf builds packages for this machine, and returns their folder.
func releaseOf(t *testing.T, checkout, kinds string) string {
	dist := t.TempDir()
	if err := release(checkout, order{out: dist, targets: "linux/" + runtime.GOARCH, kinds: kinds}, io.Discard, io.Discard); err != nil {
		t.Fatal(err)
	}
	return dist
}

// TestInstall follows docs/install.md and docs/architecture.md with no network.
func TestInstall(t *testing.T) {
	const offline = "archive,deb,npm,oxt"
	clone := publish(t)
	checkout := clone("veatu")
	dist := releaseOf(t, checkout, offline)

	t.Run("reproducible", func(t *testing.T) {
		contains(t, must(t, dist, testenv.Program(t, "sha256sum"), "--check", "--strict", "SHA256SUMS"), ".tar.gz: OK", ".deb: OK", ".tgz: OK")
		t.Setenv("GOFLAGS", "-tags=netgo")
		t.Setenv("TZ", "Asia/Tokyo")
		if first, second := read(t, dist, "SHA256SUMS"), read(t, releaseOf(t, clone("elsewhere"), offline), "SHA256SUMS"); first != second {
			t.Errorf("two clones give\n%s\n%s", first, second)
		}
	})
	t.Run("archive", func(t *testing.T) {
		dir, name := t.TempDir(), "veatu-1.2.0-rc.1-linux-"+runtime.GOARCH
		must(t, dir, testenv.Program(t, "tar"), "-xf", filepath.Join(dist, name+".tar.gz"))
		testArchive(t, filepath.Join(dir, name))
	})
	t.Run("deb", func(t *testing.T) { testDeb(t, filepath.Join(dist, "veatu_1.2.0~rc.1_"+runtime.GOARCH+".deb")) })
	t.Run("npm", func(t *testing.T) { testNPM(t, dist) })
	t.Run("oxt", func(t *testing.T) { testOXT(t, dist) })
	t.Run("action", func(t *testing.T) { testAction(t, checkout, dist) })
	t.Run("library", func(t *testing.T) { testLibrary(t, checkout) })
	t.Run("git", func(t *testing.T) {
		bin := t.TempDir()
		t.Setenv("GOBIN", bin)
		must(t, checkout, "go", "install", "./cmd/veatu")
		if err := os.RemoveAll(checkout); err != nil {
			t.Fatal(err)
		}
		testProgram(t, filepath.Join(bin, "veatu"))
	})
}

func testProgram(t *testing.T, program string) {
	dir := t.TempDir()
	contains(t, must(t, dir, program, "--version"), "veatu version 1.2.0-rc.1 (")
	write(t, filepath.Join(dir, "kiri.txt"), "Linna raamtukogu on täna avatud.\n")
	out, err := run(dir, nil, program, "check", "--format", "plain", "kiri.txt")
	if exitStatus(err) != 1 || strings.Count(string(out), "\n") != 1 {
		t.Errorf("want one finding and status 1, got %s, %v", out, err)
	}
	contains(t, string(out), "kiri.txt:1:7", "raamtukogu", "raamatukogu")
}

func testArchive(t *testing.T, dir string) {
	testProgram(t, filepath.Join(dir, "veatu"))
	program, err := elf.Open(filepath.Join(dir, "veatu"))
	if err != nil {
		t.Fatal(err)
	}
	defer program.Close()
	if program.Section(".interp") != nil || program.Section(".dynamic") != nil {
		t.Error("the program is not static")
	}
	contains(t, read(t, dir, "LICENSE"), "The Veatu authors")
	notices := read(t, dir, "NOTICES.txt")
	contains(t, notices, "\nGo: LICENSE\n", "\ngithub.com/spf13/cobra v", "Apache License")
	if strings.Contains(notices, strings.TrimSpace(must(t, dir, "go", "env", "GOROOT"))) {
		t.Error("the notices hold a path of the machine that built them")
	}
	contains(t, read(t, dir, "completions", "_veatu"), "#compdef veatu")
	contains(t, read(t, dir, "veatu.1"), "veatu serve")
}

func testDeb(t *testing.T, deb string) {
	root := t.TempDir()
	write(t, filepath.Join(root, "var/lib/dpkg/status"), "")
	dpkg := func(args ...string) string {
		options := []string{"--root=" + root, "--log=" + filepath.Join(root, "log"), "--force-not-root", "--force-bad-path"}
		return must(t, root, testenv.Program(t, "dpkg"), append(options, args...)...)
	}
	dpkg("--install", deb)
	contains(t, dpkg("--status", "veatu"), "Status: install ok installed", "Version: 1.2.0~rc.1\n")
	if faults := dpkg("--verify", "veatu"); faults != "" {
		t.Error(faults)
	}
	program := filepath.Join(root, "usr/bin/veatu")
	testProgram(t, program)
	contains(t, read(t, root, "usr/share/doc/veatu/copyright"), "The Veatu authors", "github.com/spf13/cobra")
	contains(t, must(t, root, "bash", "-c", "source usr/share/bash-completion/completions/veatu && complete -p veatu"), "__start_veatu")
	contains(t, must(t, root, "gzip", "-dc", "usr/share/man/man1/veatu.1.gz"), ".TH VEATU 1")

	dpkg("--purge", "veatu")
	if _, err := os.Stat(filepath.Join(root, "usr")); !errors.Is(err, os.ErrNotExist) {
		t.Errorf("the package leaves files behind: %v", err)
	}
}

// testLibrary runs the manual's program in a module of its own.
func testLibrary(t *testing.T, checkout string) {
	manual := read(t, checkout, "docs", "architecture.md")
	block := func(language string) string {
		_, rest, _ := strings.Cut(manual, "```"+language+"\n")
		text, _, _ := strings.Cut(rest, "```")
		return text
	}
	dir := t.TempDir()
	write(t, filepath.Join(dir, "main.go"), block("go"))
	write(t, filepath.Join(dir, "go.sum"), read(t, checkout, "go.sum"))
	// "go mod tidy" would find the same requirements, but needs the network.
	write(t, filepath.Join(dir, "go.mod"), read(t, checkout, "go.mod"))
	must(t, dir, "go", "mod", "edit", "-module=example.org/proof", "-require=veatu@v0.0.0", "-replace=veatu="+checkout)
	if got, want := must(t, dir, "go", "run", "."), block("text"); got != want {
		t.Errorf("got\n%s\nwant\n%s", got, want)
	}
}
