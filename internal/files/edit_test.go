package files

import (
	"errors"
	"os"
	"path/filepath"
	"testing"
)

func TestEditKeepsAnotherWritersWork(t *testing.T) {
	edits := map[string]func(path string) error{
		"before": func(path string) error { return Edit(path, []byte("old"), []byte("ours")) },
		"at the last moment": func(path string) error {
			return write(path, []byte("ours"), func(temp, path string) error { return swap(temp, path, []byte("old")) })
		},
	}
	for when, edit := range edits {
		for found, want := range map[string]string{"old": "ours", "old\ntheirs": "old\ntheirs"} {
			dir := t.TempDir()
			path := filepath.Join(dir, "a")
			if err := os.WriteFile(path, []byte(found), 0o666); err != nil {
				t.Fatal(err)
			}
			err := edit(path)
			if !holds(path, []byte(want)) || errors.Is(err, ErrChanged) != (found == want) {
				t.Errorf("%s, finding %q: the error is %v, and the file should hold %q", when, found, err, want)
			}
			if left, _ := os.ReadDir(dir); len(left) != 1 {
				t.Errorf("%s: the folder holds %v", when, left)
			}
		}
	}
}
