//go:build linux

package main

import (
	"archive/zip"
	"bytes"
	"compress/flate"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"runtime/debug"
	"slices"
	"strings"
	"testing"
)

// inProject returns a shell command that runs in dir, with Estonian set.
func inProject(dir, script string) *exec.Cmd {
	cmd := exec.Command("/bin/sh", "-c", script)
	cmd.Dir = dir
	cmd.Env = append(os.Environ(), "VEATU_HOME="+filepath.Join(dir, ".home"), "VEATU_LANGUAGES=et")
	return cmd
}

func put(t *testing.T, dir, name, contents string) string {
	t.Helper()
	path := filepath.Join(dir, name)
	if err := os.WriteFile(path, []byte(contents), 0o666); err != nil {
		t.Fatal(err)
	}
	return path
}

// zipped returns an archive in which each of the names has the same contents.
func zipped(t *testing.T, contents string, names ...string) string {
	var b bytes.Buffer
	w := zip.NewWriter(&b)
	w.RegisterCompressor(zip.Deflate, func(out io.Writer) (io.WriteCloser, error) { return flate.NewWriter(out, flate.BestSpeed) })
	for _, name := range names {
		f, err := w.Create(name)
		if err == nil {
			_, err = io.WriteString(f, contents)
		}
		if err != nil {
			t.Fatal(err)
		}
	}
	if err := w.Close(); err != nil {
		t.Fatal(err)
	}
	return b.String()
}

// TestLimits passes each limit in the manual that belongs to the checker,
// with 600 MB of memory to do it in.
func TestLimits(t *testing.T) {
	if info, _ := debug.ReadBuildInfo(); slices.Contains(info.Settings, debug.BuildSetting{Key: "-race", Value: "true"}) {
		t.Skip("the race detector needs more memory than the cap")
	}
	const sparse = 4 << 30
	var (
		r       = strings.Repeat
		prose   = r("tere\n", 300_000)
		headers = append(slices.Repeat([]string{"word/header1.xml"}, 32), "word/document.xml")
		frame   = func(body string) string { return fmt.Sprintf("Content-Length: %d\r\n\r\n%s", len(body), body) }
	)
	for _, test := range []struct {
		file, contents string
		size           int64 // to which the file is stretched
		command        string
		status         int
		want           string
	}{
		{"word.txt", r("a", 100_000) + "\nterre", 0, "check word.txt", 1, "word.txt:1:1: a word of more than 128 letters"},
		{"word.list", r("a", 129), 0, "add <word.list", 2, "longer than a word may be"},
		{"large.md", prose, sparse, "check large.md", 2, "large.md: the file is too large: the limit is 64 MB"},
		{"stream.md", prose, 65 << 20, "check --syntax md - <stream.md", 2, "the limit is 64 MB"},
		{"fixed.txt", prose, sparse, "check --fix fixed.txt", 2, "the limit is 64 MB"},
		{"flood.md", r("qz ", 5_000_000), 0, "check flood.md", 2, "flood.md: there are more than half a million findings"},
		{".veatu.toml", "", sparse, "check", 2, ".veatu.toml: the file is too large: the limit is 1 MB"},
		{".veatu-words.txt", "", sparse, "add Zork", 2, ".veatu-words.txt: the file is too large: the limit is 16 MB"},
		{".veatu-baseline.json", "", sparse, "check - </dev/null", 2, ".veatu-baseline.json: the file is too large: the limit is 64 MB"},
		{"endless.list", "", 0, "check --word-list /dev/zero", 2, "/dev/zero: the file is too large"},
		{"line.list", r("a ", 8e6), 0, "check --word-list line.list", 2, "line.list:1:1: error: the line is longer than 1 MB"},
		{"many.list", r(r("a ", 1000)+"\n", 8000), 0, "check --word-list many.list", 2, "many.list:1001:1: error: a list may have at most a million words"},
		{"forms.list", r("Qzx like et:redel\n", 30_000), 0, "check --word-list forms.list - </dev/null", 0, "words are not inflected from here on"},
		{"marks.md", r("*a _", 3e6) + " terre", 0, "check marks.md", 1, `"terre"`},
		{"deep.md", r(">", 1e6) + r("- ", 1e6) + r("[", 1e6) + " terre", 0, "check deep.md", 1, `"terre"`},
		{"deep.html", r("<i lang=et>", 1e5) + "terre", 0, "check deep.html", 1, `"terre"`},
		{"deep.tex", r("{", 1e6) + "terre", 0, "check deep.tex", 1, `"terre"`},
		{"deep.odt", zipped(t, r("<p>", 1e6), "content.xml"), 0, "check deep.odt", 2, "content.xml: elements nest more than 512 deep"},
		{"spaces.odt", zipped(t, "<p>"+r(`<s c="999"/>`, 1e6), "content.xml"), 0, "check spaces.odt", 2, "more than 64 MB of text"},
		{"tag.odt", zipped(t, "<p"+r(` a="`+r("x", 100)+`"`, 1e5), "content.xml"), 0, "check tag.odt", 2, "a tag or a stretch of text has more than 8 MB"},
		{"parts.docx", zipped(t, r(" ", 8<<20), headers...), 0, "check parts.docx", 2, "unpacks to more than 256 MB"},
		{"line.txt", "", 17 << 20, "pipe <line.txt", 2, "the line is longer than 16 MB"},
		{"large.rpc", "Content-Length: 99999999999\r\n\r\n", 100 << 20, "lsp <large.rpc", 0, "the limit is 64 MB"},
		{"deep.rpc", frame(r("[", 1e6)), 0, "lsp <deep.rpc", 0, `"code":-32700`},
	} {
		t.Run(test.file, func(t *testing.T) {
			dir := t.TempDir()
			if err := os.Truncate(put(t, dir, test.file, test.contents), max(test.size, int64(len(test.contents)))); err != nil {
				t.Fatal(err)
			}
			// Each processor would add the stack of a thread.
			cmd := inProject(dir, "ulimit -d 600000 && GOMAXPROCS=2 exec veatu "+test.command)
			out, _ := cmd.CombinedOutput()
			if cmd.ProcessState.ExitCode() != test.status || !strings.Contains(string(out), test.want) {
				t.Errorf("got %v and %.400s\nwant status %d and %s", cmd.ProcessState, out, test.status, test.want)
			}
		})
	}
}
