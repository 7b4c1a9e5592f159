package files

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestRead(t *testing.T) {
	path := filepath.Join(t.TempDir(), "words.lexc")
	if _, err := Read(path); !errors.Is(err, fs.ErrNotExist) {
		t.Errorf("a missing file: got %v", err)
	}
	if err := os.WriteFile(path, []byte("õun"), 0o666); err != nil {
		t.Fatal(err)
	}
	if data, err := Read(path); string(data) != "õun" || err != nil {
		t.Errorf("got %q, %v", data, err)
	}
	if err := os.Truncate(path, maxFile+1); err != nil {
		t.Fatal(err)
	}
	if _, err := Read(path); err == nil || !strings.Contains(err.Error(), "words.lexc is larger than the limit of 1024 MiB") {
		t.Errorf("a huge file: got %v", err)
	}
}
