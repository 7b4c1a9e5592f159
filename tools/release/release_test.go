package main

import (
	"archive/zip"
	"bytes"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"testing/fstest"
	"time"

	"veatu/internal/testenv"
)

// isolateGit keeps the user's settings, and any Git hook that runs the tests,
// out of the tests' own repositories.
func isolateGit(t *testing.T) {
	testenv.Program(t, "git")
	for _, variable := range os.Environ() {
		if name, _, _ := strings.Cut(variable, "="); strings.HasPrefix(name, "GIT_") {
			t.Setenv(name, "")
			os.Unsetenv(name)
		}
	}
	settings := filepath.Join(t.TempDir(), "gitconfig")
	write(t, settings, "[user]\nname = Test\nemail = test@example.org\n[core]\ncompression = 0\n[gc]\nauto = 0\n")
	t.Setenv("GIT_CONFIG_GLOBAL", settings)
	t.Setenv("GIT_CONFIG_NOSYSTEM", "1")
}

func must(t *testing.T, dir, program string, args ...string) string {
	t.Helper()
	out, err := run(dir, nil, program, args...)
	if err != nil {
		t.Fatalf("%v\n%s", err, out)
	}
	return string(out)
}

func write(t *testing.T, path, text string) {
	t.Helper()
	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		t.Fatal(err)
	}
	if err := os.WriteFile(path, []byte(text), 0o666); err != nil {
		t.Fatal(err)
	}
}

func read(t *testing.T, path ...string) string {
	t.Helper()
	data, err := os.ReadFile(filepath.Join(path...))
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

func contains(t *testing.T, text string, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if !strings.Contains(text, part) {
			t.Errorf("no %q in:\n%.2000s", part, text)
		}
	}
}

func TestVersion(t *testing.T) {
	isolateGit(t)
	dir := t.TempDir()
	commit := func() string {
		must(t, dir, "git", "commit", "--allow-empty", "-m", "Change nothing")
		return must(t, dir, "git", "rev-parse", "HEAD")[:12]
	}
	expect := func(want string) {
		t.Helper()
		if src, err := openSource(dir, ""); err != nil || src.version != want {
			t.Errorf("got %+v, %v; want %s", src, err, want)
		}
	}
	must(t, dir, "git", "init")
	expect("0.0.0+1.g" + commit())
	must(t, dir, "git", "tag", "v1.2.0-rc.1")
	expect("1.2.0-rc.1")
	hash := commit()
	expect("1.2.0-rc.1+1.g" + hash)
	write(t, filepath.Join(dir, "new.go"), "")
	expect("1.2.0-rc.1+1.g" + hash + ".dirty")

	for _, bad := range []string{"1.2", "latest", "1.2.0 -X", "1.2.0/.."} {
		if _, err := openSource(dir, bad); err == nil {
			t.Errorf("the version %q is accepted", bad)
		}
	}
	if err := release(dir, order{out: dir, targets: "linux/amd64,plan9/386"}, io.Discard, io.Discard); err == nil || !strings.Contains(err.Error(), `"plan9/386"`) {
		t.Errorf("an unknown target gives %v", err)
	}
}

func TestKinds(t *testing.T) {
	t.Setenv("PATH", t.TempDir())
	var warnings strings.Builder
	if chosen, err := chooseKinds("", &warnings); err != nil || len(chosen) != len(kinds)-1 {
		t.Errorf("without npm there are %d kinds, %v", len(chosen), err)
	}
	contains(t, warnings.String(), "vsix", "npm")
	for list, want := range map[string]string{"deb,vsix": "needs npm", "deb,rpm": `"rpm" is none of archive,`} {
		_, err := chooseKinds(list, io.Discard)
		contains(t, fmt.Sprint(err), want)
	}
}

func TestZip(t *testing.T) {
	modified := time.Date(2026, 1, 2, 3, 4, 6, 0, time.UTC)
	data, err := zipped(under("top", file{"veatu.exe", []byte("MZ"), true}, file{name: "docs/editors.md"}), modified)
	if err != nil {
		t.Fatal(err)
	}
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		t.Fatal(err)
	}
	if err := fstest.TestFS(archive, "top/veatu.exe", "top/docs/editors.md"); err != nil {
		t.Fatal(err)
	}
	info, _ := fs.Stat(archive, "top/veatu.exe")
	if text, _ := fs.ReadFile(archive, "top/veatu.exe"); string(text) != "MZ" || info.Mode() != 0o755 || !info.ModTime().Equal(modified) {
		t.Errorf("got %q, %s", text, fs.FormatFileInfo(info))
	}
}

func TestLicenceFiles(t *testing.T) {
	root := t.TempDir()
	dir := filepath.Join(root, "used")
	write(t, filepath.Join(dir, "license.go"), "")
	write(t, filepath.Join(root, "unused", "LICENSE"), "")
	if names, err := licenceFiles(root, dir); err == nil {
		t.Errorf("a library without a licence has %q", names)
	}
	write(t, filepath.Join(dir, "COPYING"), "")
	write(t, filepath.Join(root, "LICENSE.txt"), "")
	if names, err := licenceFiles(root, dir); strings.Join(names, " ") != "used/COPYING LICENSE.txt" {
		t.Errorf("got %q, %v", names, err)
	}
	if names, err := licenceFiles(dir, root); err == nil {
		t.Errorf("a package outside its library has %q", names)
	}
}
