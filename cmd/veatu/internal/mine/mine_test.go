package mine

import (
	"slices"
	"strings"
	"testing"

	corpus "veatu/errors-corpus"
)

func correct(word string) bool {
	return slices.Contains(strings.Fields("the then cat receive a lot extraordinary"), strings.ToLower(word))
}

var diff = `diff --git a/teh b/the
--- teh
+++ the
@@ -1 +1 @@
-Teh
+The
 cat
-"recieve," teh
+"receive," the
~
-then
+the
 cat
-teh
+the
~
-dog
+cat
 a
-alot
+a lot
 a
-cta
 a
+cat
~
-teh ` + strings.Repeat("x", 2*maxLine) + `
+the
 a
-teh teh teh teh teh
+the the the the the
 a
-extrordnry
+extraordinary
`

func TestRead(t *testing.T) {
	pairs, err := read(strings.NewReader(diff), correct)
	var list strings.Builder
	if err == nil {
		err = corpus.Write(&list, pairs)
	}
	const want = "# veatu-typos 1\nteh\tthe\t2\nTeh\tThe\t1\nalot\ta lot\t1\nextrordnry\textraordinary\t1\nrecieve\treceive\t1\n"
	if err != nil || list.String() != want {
		t.Errorf("got %v:\n%s", err, &list)
	}
}

func FuzzRead(f *testing.F) {
	f.Add(diff[:200])
	f.Fuzz(func(t *testing.T, diff string) {
		pairs, err := read(strings.NewReader(diff), correct)
		if err == nil {
			err = corpus.Write(new(strings.Builder), pairs)
		}
		if err != nil {
			t.Error(err)
		}
	})
}
