package hunspell

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"veatu/internal/testenv/peer"
)

// The verdicts that our own cases expect must be those of the real library.
func TestFeaturesAgreeWithLibhunspell(t *testing.T) {
	libhunspell := peer.Hunspell.For(t)
	write := func(name, lines string) string {
		path := filepath.Join(t.TempDir(), name)
		if err := os.WriteFile(path, []byte(strings.ReplaceAll(lines, ";", "\n")+"\n"), 0o666); err != nil {
			t.Fatal(err)
		}
		return path
	}
	for _, f := range features {
		if strings.Contains(f.aff, "\r") {
			continue // only we read such line ends
		}
		good := strings.Fields(f.good)
		words := slices.Concat(good, strings.Fields(f.wrong))
		for i, answer := range libhunspell.Ask(t, words, write("x.aff", f.aff), write("x.dic", f.dic)) {
			if ok := answer == "1"; ok != (i < len(good)) {
				t.Errorf("%s: libhunspell's verdict on %q is %v", f.name, words[i], ok)
			}
		}
	}
}
