package git

import (
	"slices"
	"strings"
	"testing"
)

func TestDiffIsNotMisledByItsContents(t *testing.T) {
	c := Changes{files: map[string]*Change{}}
	c.parse("diff --git a/x b/x\n--- a/x\n+++ \"b/\\303\\265 x\"\t\n@@ -1 +1,2 @@ a +9\n+++ b/y\n+@@ -1 +7 @@\n@@ -5,2 +6,0 @@\n@@ -8 +9 @@\n" +
		"diff --git a/z b/z\nBinary files a/z and b/z differ\n")
	x := c.files["õ x"]
	if len(c.files) != 2 || x == nil || !slices.Equal(x.lines, []extent{{1, 3}, {6, 6}, {9, 10}}) || !c.files["z"].whole {
		t.Errorf("got %+v and %+v", c.files, x)
	}
}

func FuzzDiff(f *testing.F) {
	f.Add("diff \n+++ \"b/a\"\n@@ -1 +1,2 @@\ndiff \nBinary files a and b/c differ")
	f.Fuzz(func(t *testing.T, diff string) {
		c := Changes{files: map[string]*Change{}}
		if c.parse(diff); len(c.files) > strings.Count(diff, "\n") {
			t.Errorf("%d files from %q", len(c.files), diff)
		}
	})
}
