package attest

import (
	"bytes"
	"compress/gzip"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

func write(t *testing.T, text string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "source")
	if err := os.WriteFile(path, []byte(text), 0o666); err != nil {
		t.Fatal(err)
	}
	return path
}

func zipped(text string) string {
	var b bytes.Buffer
	w := gzip.NewWriter(&b)
	_, _ = w.Write([]byte(text)) // a buffer does not fail
	_ = w.Close()
	return b.String()
}

func TestRead(t *testing.T) {
	got, err := Read([]Source{
		{Path: write(t, zipped("Öö ja o\u0308o\u0308, Mari.\n")), Share: 1},
		{Path: write(t, "\uFEFFja 30\r\n\r\nmari\t10\r\n"), Share: 1, IsList: true},
		{Path: write(t, "ja 1\nMari 1\nei 0\n"), Share: 2, IsList: true},
	})
	want := []Word{
		{"Mari", AsWritten, 2, 5.0 / 16}, {"ja", AsWritten, 2, 5.0 / 16}, {"ja", Folded, 30, 3.0 / 16},
		{"mari", Folded, 10, 1.0 / 16}, {"Öö", Initial, 1, 1.0 / 16}, {"öö", AsWritten, 1, 1.0 / 16},
	}
	if err != nil || !slices.Equal(got, want) {
		t.Errorf("got %v, %v; want %v", got, err, want)
	}
}

func TestHoldOut(t *testing.T) {
	path := write(t, strings.Repeat(strings.Repeat("seen\n", 4500)+strings.Repeat("unseen\n", 500), 2))
	if got, err := Read([]Source{{Path: path, Share: 1, HoldOut: true}}); !slices.Equal(got, []Word{{"seen", AsWritten, 9000, 1}}) {
		t.Errorf("got %v, %v", got, err)
	}
	if got, err := Read([]Source{{Path: path, Share: 1}}); len(got) != 2 {
		t.Errorf("with nothing held out: got %v, %v", got, err)
	}
}

func TestFaultySources(t *testing.T) {
	for text, want := range map[string]string{
		"ja 1\n\xf6\xf6 2\n":  "source:2: this is not UTF-8 text",
		"ja 1\nei -2\n":       "source:2: expected a form and its count",
		"17\n":                "source:1: expected a form and its count",
		"\n":                  "source has no words",
		zipped("ja 1\n")[:20]: "unexpected EOF",
	} {
		if _, err := Read([]Source{{Path: write(t, text), Share: 1, IsList: true}}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %s", text, err, want)
		}
	}
}
