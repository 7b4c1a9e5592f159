package xfst

import (
	"fmt"
	"math/rand"
	"regexp"
	"slices"
	"strings"
	"testing"

	"veatu/internal/fst"
)

// down lists what f makes of a word whose symbols are its characters.
func down(t testing.TB, f *fst.FST, word string) []string {
	t.Helper()
	var results []string
	for p := range must(fst.Limit(0).Compose(fst.String(strings.Split(word, "")...), f)).Paths(40) {
		results = append(results, strings.Join(p.Out, ""))
	}
	slices.Sort(results)
	return slices.Compact(results)
}

// rewriteSlowly replaces matches with x by trying each place in turn. No match is
// empty.
func rewriteSlowly(arrow string, n int, matches func(i, j int) bool, letter func(i int) string) []string {
	var results []string
	// word[kept:i] has been copied since the last match.
	var walk func(kept, i int, out string)
	walk = func(kept, i int, out string) {
		for k := kept; k < i && arrow == "->"; k++ {
			if matches(k, i) {
				return
			}
		}
		if i == n {
			results = append(results, out)
			return
		}
		var ends []int
		for j := i + 1; j <= n; j++ {
			if matches(i, j) {
				ends = append(ends, j)
			}
		}
		switch {
		case len(ends) > 0 && arrow == "@->":
			ends = ends[len(ends)-1:]
		case len(ends) > 0 && arrow == "@>":
			ends = ends[:1]
		default:
			walk(kept, i+1, out+letter(i))
		}
		for _, j := range ends {
			walk(j, j, out+"x")
		}
	}
	walk(0, 0, "")
	return results
}

func TestReplaceFollowsTheDefinition(t *testing.T) {
	// Each is a pattern both to xfst and, once translated, to package regexp.
	targets := []string{"a", "?", "a b", "a+", "[a b | b c | b]", "a ?", `\a`, "[a | a b c]", "b* c"}
	contexts := []string{"", "", "a", "?", "[b | c]", "a ?*", "?* c", `\b`}
	translate := strings.NewReplacer(" ", "", "[", "(", "]", ")", "?", ".", `\a`, "[^a]", `\b`, "[^b]").Replace
	g := generator{rand.New(rand.NewSource(*seed))}
	for range 200 {
		arrow := g.pick("->", "(->)", "@->", "@>", "->@", ">@")
		target, left, right := g.pick(targets...), g.pick(contexts...), g.pick(contexts...)
		source := fmt.Sprintf("%s %s x || %s _ %s", target, arrow, left, right)
		f := compile(t, source)
		whole := regexp.MustCompile("^" + translate(target) + "$")
		before, after := regexp.MustCompile(translate(left)+"$"), regexp.MustCompile("^"+translate(right))
		for range 20 {
			word := ""
			for range g.Intn(7) {
				word += g.pick("a", "a", "b", "c", "z")
			}
			n := len(word)
			matches := func(i, j int) bool {
				return whole.MatchString(word[i:j]) && before.MatchString(word[:i]) && after.MatchString(word[j:])
			}
			var want []string
			if mirror, ok := map[string]string{"->@": "@->", ">@": "@>"}[arrow]; ok {
				backwards := []byte(rewriteSlowly(mirror, n,
					func(i, j int) bool { return matches(n-j, n-i) }, func(i int) string { return word[n-i-1 : n-i] })[0])
				slices.Reverse(backwards)
				want = []string{string(backwards)}
			} else {
				want = rewriteSlowly(arrow, n, matches, func(i int) string { return word[i : i+1] })
			}
			slices.Sort(want)
			if got := down(t, f, word); !slices.Equal(got, slices.Compact(want)) {
				t.Fatalf("%s on %q: got %q, want %q", source, word, got, want)
			}
		}
	}
}
