package xfst

import (
	"flag"
	"fmt"
	"math/rand"
	"strings"
	"testing"

	"veatu/internal/diag"
	"veatu/internal/fst"
	"veatu/internal/fst/fsttest"
)

var (
	seed   = flag.Int64("seed", 1, "the seed of the random expressions")
	rounds = flag.Int("expressions", 60, "how many random expressions of each kind to compare with HFST")
)

func compile(t testing.TB, source string) *fst.FST {
	t.Helper()
	f, faults := Run(diag.Source{Name: "test.xfst", Text: source}, Options{})
	if f == nil {
		t.Fatalf("%s\n%v", source, faults)
	}
	return f
}

// agreeWithHFST compiles all the expressions in one run of HFST. Each is confined
// to a fixed alphabet, since AT&T text would not tell what HFST's ? covers.
func agreeWithHFST(t *testing.T, expressions []string) {
	const alphabet = `[a|b|c|d|x|y|z|%<|%>|"+N"|"@P.F.A@"|"@R.F.A@"]*`
	var closed []string
	for _, e := range expressions {
		closed = append(closed, fmt.Sprintf("%s .o. [%s] .o. %[1]s ;\n", alphabet, e))
	}
	binary := fsttest.Run(t, []byte(strings.Join(closed, "")), "hfst-regexp2fst", "-S", "-E", "--xerox-composition=ON")
	want := fsttest.FromHFST(t, binary)
	if len(want) != len(expressions) {
		t.Fatalf("HFST made %d transducers of %d expressions", len(want), len(expressions))
	}
	for i, e := range expressions {
		if err := fsttest.Compare(compile(t, closed[i]), want[i]); err != nil {
			t.Errorf("%s: %v", e, err)
		}
	}
}

func TestExpressionsAgreeWithHFST(t *testing.T) {
	t.Parallel()
	agreeWithHFST(t, []string{
		`a b | c`, `a:b c:0 0:d`, `{abc}:{xy}`, `a:{xy}`, `[a|b]:[x y]`, `?:a`, `a:?`, `?:?`, `? ?:0`, `"+N" %<`,
		`[]`, `""`, `(a) b+ c*`, `a^3`, `a^{1,3}`, `a^2,3`, `a^>1`, `a^<3`, `[a:b c].r`, `[a:b c].i`, `[a:b c].u`, `[a:b c].l`,
		`~a*`, `\a*`, `\[a|b] c`, `~$[a b]`, `$.[a b]`, `$.[a a]`, `$?a`, `$[a:b]`, `$[a::2]`, `$::2 a`, `~[]`,
		`a b / x`, `[a b]/[x y]`, `?/x`, `a | b & b - c`, `a < b`, `a > b`, `a* .x. b`, `a:b .o. b:c .o. c:d`,
		`a::1 b::0.5`, `[a|b::1]::2 c`, `a:b::-1`, `[a::1]* & [a::2]*`, `a::1 - a::3 | b`,
		`a:x .P. [a:y | b:y]`, `a:x .p. [b:x | b:y]`, `[a:x | a:y | b:y] .O. x`,
		"`[a b:a, a, x y]", "`[a b | c, a, ]", "`[a:b c, a:b, x:y]",
		`a => b _ c`, `a b => c _ , _ d`, `a => .#. _`, `a => _ b .#.`, `a => \b _`, `a+ => b _`,
		`a -> b`, `a (->) b`, `a <- b || c _`, `a (<-) b c`, `a b -> x || c _ d , .#. _`, `a -> 0 || _ .#.`,
		`a -> b || ? _`, `a -> b || \c _`, `a -> b || [.#. | c] _ [.#. | d]`, `a -> b || .#. \c* _`, `a -> ?`,
		`[..] -> x`, `[..] -> x || a _ b`, `0 -> x || _ .#.`, `[. a* .] -> x`, `a -> [..]`, `[..] (->) x || a _`,
		`a -> b // b _`, `a -> b \\ _ b`, `a -> b \/ b _ , _ b`, `a (->) b \/ .#. b* _ b* .#.`, `a -> 0 // b _`,
		`a -> b, b -> a`, `a -> b, c -> d || x _`, `a -> b || x _ ,, c -> d || _ y`, `a -> x || b _ ,, a -> y || _ c`,
		`a -> b::1 || c _`, `a::2 (->) b`, `a -> b::1 | c::2`, `a+ -> x`, `a b | b c -> x`,
		`a+ @-> x`, `a+ @> x`, `a b | b c | b @-> x`, `a+ >@ x`, `a+ @-> x || b _ c`, `[..] @-> x || a _`,
		`a+ @-> x ,, a b @-> y`, `a+ @-> %< ... %>`, `a -> x ...`, `a b -> ... y || c _`,
		`a -> b || "@P.F.A@" ?* _`, `"@P.F.A@" -> 0`, `?* "@P.F.A@" | "@R.F.A@"`, `~["@P.F.A@" a]`, `$"@P.F.A@" a`,
		`a "@P.F.A@" .o. ?*`, `\a "@R.F.A@"`,
	})
}

// A generator writes random expressions over a, b and c.
type generator struct{ *rand.Rand }

func (g generator) pick(choices ...string) string { return choices[g.Intn(len(choices))] }

// fill replaces each capital of a random template with what its maker returns.
func (g generator) fill(makers map[rune]func() string, templates ...string) string {
	var b strings.Builder
	for _, r := range g.pick(templates...) {
		if maker, ok := makers[r]; ok {
			b.WriteString(maker())
		} else {
			b.WriteRune(r)
		}
	}
	return b.String()
}

func (g generator) language(depth int) string {
	if depth == 0 {
		return g.pick("a", "b", "c", "a", "b", "?", `\a`)
	}
	return g.fill(map[rune]func() string{'L': func() string { return g.language(g.Intn(depth)) }},
		"[L L]", "[L L L]", "[L | L]", "[L* & L]", "[L+ - L]", "[L*]", "(L)", "[~L]", "[$ L]", "[$.L]", "[L/c]", "[L.r]", "[L^2]")
}

func (g generator) relation(depth int) string {
	if depth == 0 {
		return g.pick("a", "b::1", "a:b", "b:c::2", "c:0", "?", "?:x", "y:?", "?:0", "[0:a b]", "[a:x::0.5]")
	}
	return g.fill(map[rune]func() string{
		'R': func() string { return g.relation(g.Intn(depth)) },
		'L': func() string { return g.language(g.Intn(depth)) },
	}, "[R R]", "[R | R]", "[R*]", "(R)", "[R.i]", "[R.u]", "[R.r]", "[R* .o. R+]", "[L .x. L]", "[R .P. R]", "[R R]::3")
}

// rule leaves out what HFST gets wrong, and the oracle checks instead: ? before
// an arrow, and matching from the right.
func (g generator) rule() string {
	arrow := g.pick("->", "->", "(->)", "<-", "@->", "@>")
	makers := map[rune]func() string{
		'A': func() string { return arrow },
		'U': func() string { return g.pick("a", "b", "a b", "[a | b c]", "a+", "b (c)", "(a)", "a a") },
		'V': func() string { return g.pick("x", "y x", "a", "b", "[x | c]") },
		'C': func() string { return g.pick("", g.language(0), g.language(1)) },
		'M': func() string { return g.pick("||", "||", "//", `\\`, `\/`) },
	}
	return g.fill(makers, "U A V", "U A V M C _ C", "U A V M C _ C", "U A V M .#. C _ , C _ C .#.",
		"U A V , U A V M C _ C", "U A V || C _ C ,, U A V || C _ C", "[U] => C a _ C , C _ b C")
}

func TestRandomExpressionsAgreeWithHFST(t *testing.T) {
	for name, generate := range map[string]func(generator) string{
		"languages": func(g generator) string { return g.language(4) },
		"relations": func(g generator) string { return g.relation(3) },
		"rules":     generator.rule,
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			g := generator{rand.New(rand.NewSource(*seed))}
			expressions := make([]string, *rounds)
			for i := range expressions {
				expressions[i] = generate(g)
			}
			agreeWithHFST(t, expressions)
		})
	}
}
