//go:build unix

package files

import (
	"os"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
)

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func TestWriteKeepsModeAndLinks(t *testing.T) {
	dir := t.TempDir()
	target, link := filepath.Join(dir, "deep", "words"), filepath.Join(dir, "link")
	must(t, os.Symlink(filepath.Join("deep", "words"), link))
	must(t, Write(link, []byte("first")))
	must(t, os.Chmod(target, 0o751))
	must(t, Write(link, []byte("second")))

	data, err := os.ReadFile(target)
	must(t, err)
	info, err := os.Stat(target)
	must(t, err)
	files, err := os.ReadDir(filepath.Dir(target))
	must(t, err)
	if string(data) != "second" || info.Mode().Perm() != 0o751 || len(files) != 1 {
		t.Errorf("got %q with mode %v among %d files", data, info.Mode(), len(files))
	}
	_, err = os.Readlink(link)
	must(t, err)
}

func TestWriteRefusesALoopOfLinks(t *testing.T) {
	link := filepath.Join(t.TempDir(), "loop")
	must(t, os.Symlink("loop", link))
	if err := Write(link, nil); err == nil || !strings.Contains(err.Error(), link) {
		t.Errorf("got %v, want an error that names the file", err)
	}
}

func TestWriteKeepsTheOwner(t *testing.T) {
	path := filepath.Join(t.TempDir(), "theirs")
	must(t, Write(path, nil))
	if os.Chown(path, 1234, 5678) != nil {
		t.Skip("needs root")
	}
	must(t, Write(path, []byte("mended")))
	var stat syscall.Stat_t
	must(t, syscall.Stat(path, &stat))
	if stat.Uid != 1234 || stat.Gid != 5678 {
		t.Errorf("the owner is %d:%d", stat.Uid, stat.Gid)
	}
}
