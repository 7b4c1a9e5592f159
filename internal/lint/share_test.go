package lint

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"veatu/internal/document"
)

// TestSharesEqualOnePass cuts texts within code, comments, sentences and the reach
// of directives.
func TestSharesEqualOnePass(t *testing.T) {
	lines := []string{
		"", "", "Ma tean et see on terre maja ja", "ja homikul läheme koju.", "Zork ütles, et sajab", "```", "<!--", "-->",
		"<!-- veatu:off -->", "<!-- veatu:on -->", "<!-- veatu:language lv -->", "<!-- veatu:language default -->",
		"<!-- veatu:ignore-next-line -->", "<!-- veatu:unheard -->", "<div lang=lv>", "</div>", "- loend qa", "    kood qb", "---",
		strings.Repeat("See on pikk rida. ", 40),
	}
	random := rand.New(rand.NewPCG(1, 2))
	for _, settings := range []string{et, et + "sentences = true"} {
		c := newChecker(t, settings, "")
		for range 150 {
			var text strings.Builder
			for range random.IntN(60) {
				text.WriteString(lines[random.IntN(len(lines))] + []string{"\n", "\r\n"}[random.IntN(2)])
			}
			format := []*document.Format{document.Plain, document.Markdown}[random.IntN(2)]
			want, got := c.Open(format, text.String()), c.newDocument(format, text.String())
			got.choice = want.choice
			w, shares := c.linter.hire(), 2+random.IntN(4)
			got.checkInShares(w, shares)
			c.linter.release(w)
			describe := func(d *Document) string { return fmt.Sprint(d.Findings(), d.Notices(), d.Counts(), d.end) }
			if describe(got) != describe(want) {
				t.Fatalf("%d shares of %q\ngive %s\nwant %s", shares, text.String(), describe(got), describe(want))
			}
		}
	}
}
