package baseline

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"testing"
	"unicode/utf8"
)

func TestUpdatesAtOnceLoseNothing(t *testing.T) {
	const writers = 8
	dir := t.TempDir()
	path := filepath.Join(dir, "baseline.json")
	var running sync.WaitGroup
	for i := range writers {
		file := filepath.Join(dir, fmt.Sprint(i))
		if err := os.WriteFile(file, nil, 0o666); err != nil {
			t.Fatal(err)
		}
		running.Go(func() {
			if err := Update(path, map[string]Allowance{file: {"terre": {"1"}}}); err != nil {
				t.Error(err)
			}
		})
	}
	running.Wait()
	if b, err := Read(path); err != nil || len(b.Files) != writers {
		t.Errorf("got %+v, %v", b, err)
	}
}

func TestBaselineHoldsAnyFileName(t *testing.T) {
	b := &Baseline{path: filepath.Join(t.TempDir(), "b.json")}
	for _, name := range []string{"docs/õ.md", "\xF5un.txt", `"a"`, "`a`"} {
		path := filepath.Join(filepath.Dir(b.path), name)
		if key := b.key(path); !utf8.ValidString(key) || b.file(key) != path {
			t.Errorf("%q has the key %q, which means %q", name, key, b.file(key))
		}
	}
}

func FuzzBaseline(f *testing.F) {
	f.Add(`{"version": 1, "files": {"a": {"terre": "1 2"}, "b": null}}`)
	f.Fuzz(func(t *testing.T, source string) {
		b, err := parse("f", source)
		if err != nil && !strings.HasPrefix(err.Error(), "f:") {
			t.Errorf("%v does not name the file", err)
		} else if err == nil && len(b.Allowance("a").Spend([]Occurrence{{}})) != 1 {
			t.Error("the baseline adds problems")
		}
	})
}

func TestAWordCutOtherwiseIsAllowedInItsOwnLine(t *testing.T) {
	const line = "dell'uomoo NATO:sssa"
	for _, c := range []struct {
		recorded, reported, line string
		want                     bool
	}{
		{"dell'uomoo", "uomoo", line, true},
		{"sssa", "NATO:sssa", line, true},
		{"dell'uomoo", "uomoo", "another uomoo", false},
		{"dell'uomoo", "uomo", line, false},
	} {
		a := Allowance{}
		a.Add([]Occurrence{{c.recorded, 1, line}})
		reported := Occurrence{c.reported, 1, c.line}
		if got := a.Spend([]Occurrence{reported, reported}); got[0] != c.want || got[1] {
			t.Errorf("%q allows %q twice in %q as %v", c.recorded, c.reported, c.line, got)
		}
	}
}
