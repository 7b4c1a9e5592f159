package hunspell

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"veatu/internal/fst/dawg"
	"veatu/internal/testenv"
)

// knownFailures are the cases of Hunspell's test suite that we get wrong.
var knownFailures = map[string]string{
	"limit-multiple-compounding": "Hunspell 1.7.2 rejects a long compound if it can suggest a word for it; we follow 1.7.1",
}

// brokenCases have no words to judge: they test that bad files do no harm.
var brokenCases = map[string]bool{"1748408-1": true, "1748408-2": true, "1748408-3": true, "1748408-4": true}

func readFile(t testing.TB, path string) File {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return File{path, data}
}

func open(t testing.TB, d *Dictionary) *Checker {
	t.Helper()
	c, err := Open(d.Compile())
	if err != nil {
		t.Fatal(err)
	}
	return c
}

// caseWords reads a list of words, which a case may lack.
func caseWords(path string) []string {
	data, _ := os.ReadFile(path)
	return strings.Fields(strings.TrimPrefix(string(data), "\uFEFF"))
}

// checkForms compares generation with recognition, which share no code.
func checkForms(t *testing.T, d *Dictionary, c *Checker) {
	t.Helper()
	if d.conversions != nil {
		return // an entry need not be accepted as it is spelled
	}
	store := dawg.NewStore()
	for word := range store.Words(store.Union(d.Forms(store))) {
		if ok, _ := c.Check(word); !ok {
			t.Errorf("%q is generated but not accepted", word)
		}
	}
}

// TestAccuracyOnHunspellSuite measures us on Hunspell's own cases. Ours, which
// need no data, are in [features].
func TestAccuracyOnHunspellSuite(t *testing.T) {
	paths, _ := filepath.Glob(filepath.Join(testenv.Shared(t, "data/hunspell-cases"), "*.dic"))
	if len(paths) == 0 {
		t.Fatal("no cases")
	}
	for _, path := range paths {
		base := strings.TrimSuffix(path, ".dic")
		name := filepath.Base(base)
		t.Run(name, func(t *testing.T) {
			good, wrong := caseWords(base+".good"), caseWords(base+".wrong")
			d, faults := Parse(readFile(t, base+".aff"), readFile(t, path))
			if brokenCases[name] {
				if len(faults) == 0 || faults[len(faults)-1].Line == 0 || len(good)+len(wrong) > 0 {
					t.Fatalf("want a fault with a line and no words, got %v", faults)
				}
				return
			}
			if d == nil {
				t.Fatal(faults)
			}
			c := open(t, d)
			var misjudged []string
			for i, word := range append(good, wrong...) {
				if ok, _ := c.Check(word); ok != (i < len(good)) {
					misjudged = append(misjudged, word)
				}
			}
			checkForms(t, d, c)
			switch reason, known := knownFailures[name]; {
			case known && misjudged == nil:
				t.Error("passes now; take it off the known failures")
			case known:
				t.Logf("known failure on %q: %s", misjudged, reason)
			case misjudged != nil:
				t.Errorf("misjudged %q", misjudged)
			}
		})
	}
}
