package twolc

import (
	"fmt"
	"math/rand"
	"slices"
	"strings"
	"testing"

	"veatu/internal/diag"
	"veatu/internal/fst"
)

const estonian = `
Alphabet a e i k o s t u g g:0 %{W%}:0 ;
Sets Vow = a e i o u ;
Rules
"A long stop shortens" C:0 <=> Vow C _ Vow %{W%}: ; where C in (k t) ;
"g drops"              g:0 <=> :Vow _ :Vow %{W%}: ;
"u lowers"             u:o <=> _ g:0 ; g:0 _ ;
`

// surfaces lists what the grammar makes of symbols parted by spaces.
func surfaces(t *testing.T, g *Grammar, word string) []string {
	t.Helper()
	var forms []string
	for p := range apply(t, g, fst.String(strings.Fields(word)...)).Paths(30) {
		forms = append(forms, strings.Join(p.Out, ""))
	}
	slices.Sort(forms)
	return slices.Compact(forms)
}

func TestApply(t *testing.T) {
	for _, c := range []struct{ grammar, word, want string }{
		{estonian, "k o t t i {W}", "koti"},
		{estonian, "k o t t i", "kotti"},
		{estonian, "s u g u {W}", "soo"},
		{estonian, "k o t t @P.F.A@ i {W}", "kot@P.F.A@i"}, // flags are invisible
		{estonian, "k o t t ž i {W}", "kottži"},            // undeclared symbols break contexts
		{`Rules "r" a:b <=> c _ ;`, "c a", "cb"},
		{`Alphabet a ; Rules "r" a:b => c _ ;`, "c a", "ca cb"},
		{`Alphabet a:b ; Rules`, "a z", "bz"},
		{`Alphabet a:b ; Rules`, "b", ""}, // known, but never lexical
		{`Alphabet a # ; Rules "r" #:%- <=> a _ a ;`, "a # a #", "a-a#"},
		{`Alphabet a b # ; Sets B = # b ; Rules "r" a:0 <=> B _ ;`, "a # a", "a#"},
		{`Alphabet a b ; Rules "r" a:b <=> b 0 _ ;`, "b a", "bb"},
		{`Alphabet a ; Diacritics ' ; Rules "r" a:b <=> a _ ;`, "a ' a", "ab"},
	} {
		if got := strings.Join(surfaces(t, compile(t, c.grammar, Options{}), c.word), " "); got != c.want {
			t.Errorf("%s\n%s gives %q, want %q", c.grammar, c.word, got, c.want)
		}
	}
}

func TestApplyKeepsWeightsAndUnknownSymbols(t *testing.T) {
	g := compile(t, `Alphabet c ; Rules "r" a:b => c _ ;`, Options{})
	lexicon := fst.AddWeight(fst.Concat(fst.Pair("x", "c"), fst.String(fst.IdentityName)), 2)
	var got []string
	for p := range apply(t, g, lexicon).Paths(10) {
		got = append(got, fmt.Sprint(p.In, p.Out, p.Weight))
	}
	slices.Sort(got)
	other := fst.IdentityName
	if want := []string{"[x " + other + "] [c " + other + "] 2", "[x a] [c b] 2", "[x c] [c c] 2", "[x x] [c x] 2"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

// firstLines gives the first line of each diagnostic, without the file's name.
func firstLines(source string, opts Options) string {
	_, faults := Compile(diag.Source{Text: source}, opts)
	var lines []string
	for _, d := range faults {
		line, _, _ := strings.Cut(d.Error(), "\n")
		lines = append(lines, line[1:])
	}
	return strings.Join(lines, "\n")
}

func TestDiagnostics(t *testing.T) {
	const rules = "Alphabet a b c a:b a:c ; Sets Vow = a ; Rules\n"
	for _, c := range []struct{ source, want string }{
		{rules + `"r" a:b <=> Vow _ ;`, ""},
		{rules + `"r" a:b <=> Vowl _ Vowl ;`, "2:13: warning: Vowl is not declared as a symbol, a set or a definition; did you mean Vow?"},
		{rules + `"r" a:b <=> Vow:0 _ ;`, "2:13: warning: Vow:0 matches no pair of the alphabet"},
		{"Alphabet a ; Sets V = a e ; Rules", "1:25: warning: e, in the set V, is not in the alphabet, so it matches nothing"},
		{"Alphabet a ; Sets a = a ; Rules", "1:19: warning: the name a hides the symbol a"},
		{rules + "\"x\" a:b <= b _ ;\n\"y\" a:c <= _ c ;", `3:1: warning: <= conflict with "x" (line 2): a:b and a:c are both required in b _ c`},
		{rules + `"x" a:b <= b _ ; "y" a:c <= c _ ; "z" a:c <= .#. _ ;`, ""},
		{rules + `"r" 0:b <= .#. _ ;`, `2:1: warning: the rule "r" allows no word at all; an insertion needs a symbol of the word on each side, or .#. on one`},
		{rules + `"r" a:b <=> b _ c`, `2:18: error: expected ";" to end the context, found the end of the file`},
		{rules + `"r" a:b <=> [ b _ ;`, `2:17: error: expected "]", found "_"`},
		{rules + `"r" a:b -> b _ ;`, `2:9: error: expected one of =>, <=, <=> and /<=, found "-"`},
		{rules + `"r" [ a b ] => _ ;`, `2:9: error: expected "|" or "]" (a centre of several symbols stands in <[ ]>), found "b"`},
		{rules + `"r" ? => _ ;`, "2:5: error: the centre must be a pair of symbols or sets; an expression stands in <[ ]>"},
		{rules + `"r a:b => _ ;`, `2:1: error: the rule's name has no closing quote; the symbol " is written %"`},
		{rules + `"r" a:b => b^99999 _ ;`, `2:14: error: expected a count such as 2 or 1,3, of at most 1000, found "99999"`},
		{rules + `"r" X:Y => _ ; where X in (a b) Y in (c) matched ;`, "2:33: error: matched variables need equally many values: X has 2 and Y has 1"},
		{"Definitions D = D a ; Rules", "1:17: error: D is used before its definition"},
		{`Definitions D = a ; Rules "r" a:b => D: _ ;`, "1:38: error: the definition D cannot stand on one side of a pair; only a set can"},
		{"Alphabet a: ; Rules", "1:10: error: a pair in the alphabet needs a symbol on both sides of the colon"},
		{"Alphabet \xff ;", "1:10: error: invalid UTF-8"},
		{"Alphabet a %", "1:12: error: % has nothing to escape"},
	} {
		if got := firstLines(c.source, Options{}); got != c.want {
			t.Errorf("%s\n got %s\nwant %s", c.source, got, c.want)
		}
	}
	joined := rules + "\"x\" a:b => b _ ;\n\"y\" a:b => c _ ;"
	want := `3:1: warning: => conflict with "x" (line 2) over a:b; it is allowed in the contexts of both`
	if got := firstLines(joined, Options{ReportJoins: true}); got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestLimits(t *testing.T) {
	chain := "Definitions D0 = a ;"
	for i := range 2 * maxDepth {
		chain += fmt.Sprintf(" D%d = D%d a ;", i+1, i)
	}
	const rule = `Alphabet a b ; Rules "small" a:b => b _ ; "runaway" `
	for _, c := range []struct{ source, want string }{
		{rule + "b:a => a ?^40 _ ;", `the rule "runaway" passes the size limit of 2000 states`},
		{rule + "b:a => [[a^1000]^1000]^1000 _ ;", `the rule "runaway" passes the size limit of 2000 states`},
		{rule + "b:a => " + strings.Repeat("[", 100_000), "nested more than 500 deep"},
		{rule + "b:a => a" + strings.Repeat("*", 100_000), "nested more than 500 deep"},
		{rule + "b:a => a" + strings.Repeat(" | a - b", 100_000), "nested more than 500 deep"},
		{chain + " Rules", "nested more than 500 deep"},
		{rule + "b:a => _ ; where" + strings.Repeat(" X in (a b)", 40) + " ;", `the rule "runaway" give more than 20000 cases`},
	} {
		if got := firstLines(c.source, Options{Limit: 2000}); !strings.Contains(got, c.want) {
			t.Errorf("%.100s\n got %s\nwant %s", c.source, got, c.want)
		}
	}
}

func TestLongContextIsRefused(t *testing.T) {
	got := firstLines(`Alphabet a b ; Rules "long" a:b => [a^200]^200 _ ;`, Options{})
	if !strings.Contains(got, `the rule "long" passes the size limit`) {
		t.Errorf("got %s", got)
	}
}

func TestHugeAlphabetIsRefused(t *testing.T) {
	var letters []string
	for r := range rune(3000) {
		letters = append(letters, string('一'+r))
	}
	head := "Alphabet a b " + strings.Join(letters, " ") + ` ; Rules "wide" a:b => a ?^9 _ ; `
	opts := Options{Limit: 3000}
	if _, err := compile(t, head, opts).Apply(fst.String("a")); err == nil || !strings.Contains(err.Error(), `the rule "wide" adds most`) {
		t.Errorf("many pairs: got %v", err)
	}
	if got := firstLines(head+strings.Join(letters[:400], " ")+" _ ;", opts); !strings.Contains(got, `the rule "wide" passes`) {
		t.Errorf("many classes: got %q", got)
	}
}

func TestRunawayApplicationNamesTheRule(t *testing.T) {
	g := compile(t, `Alphabet a b c d ; Rules
		"near" c:d => a _ ;
		"far" d:c => a ?^8 _ ;
		"next" b:c => _ a ;`, Options{Limit: 5000})
	var lexicon []*fst.FST
	for range 40 {
		lexicon = append(lexicon, fst.Union(fst.String("a"), fst.String("b")))
	}
	_, err := g.Apply(fst.Concat(lexicon...))
	if err == nil || !strings.Contains(err.Error(), `:3:3: error: intersecting composition outgrew the size limit of 5000 states, and the rule "far"`) {
		t.Errorf("got %v", err)
	}
}

func TestFaults(t *testing.T) {
	g := compile(t, estonian+`"e parts two s" 0:e <=> s _ s ; "no ka" k /<= _ a ;`, Options{})
	for pairs, want := range map[string]string{
		"k o t t:0 i {W}:0":         "",
		"kott:0@P.F.A@i%{W%}:0":     "",
		"k o t t i {W}:0":           "3-4 A long stop shortens: t:0 is required here",
		"k o t t:0 i":               "3-4 A long stop shortens: t:0 is outside its contexts",
		"k o t t:0 ž i {W}:0":       "3-4 A long stop shortens: t:0 is outside its contexts",
		"k a s s":                   "0-1 no ka: k is forbidden here; 3-3 e parts two s: 0:e is required here",
		"k:s o {W}":                 "0-1 : k:s is not a pair of the alphabet; 2-3 : {W}:{W} is not a pair of the alphabet",
		"s u:o g:0 u:o {W}:0 0 0:0": "",
	} {
		v, err := g.Test(pairs)
		var got []string
		for _, f := range v.Faults {
			got = append(got, fmt.Sprintf("%d-%d %s: %s", f.Start, f.End, f.Rule, f.Reason))
		}
		if err != nil || strings.Join(got, "; ") != want {
			t.Errorf("%s: got %q, %v; want %q", pairs, got, err, want)
		}
	}
	for _, bad := range []string{"a:", ":a", "a::b", "a: b", "\xff"} {
		if _, err := g.Test(bad); err == nil {
			t.Errorf("%q is accepted as a string of pairs", bad)
		}
	}
}

// The oracle is the definition of a constraint, tried at every place in a word.
func TestAutomataFollowTheDefinition(t *testing.T) {
	random := generator{rand.New(rand.NewSource(*seed))}
	for range 200 {
		source := random.grammar()
		g := compile(t, source, Options{})
		merged := g.merged()
		for range 30 {
			word := []placed{{pair: edgePair}}
			for range random.Intn(6) {
				word = append(word, placed{pair: 2 + random.Intn(len(g.pairs)-2)})
			}
			word = append(word, placed{pair: edgePair})
			want := !slices.ContainsFunc(g.constraints, func(c *constraint) bool { return breaks(c, word) })
			if got := !slices.ContainsFunc(merged, func(u bundle) bool { return !u.accepts(0, word) }); got != want {
				t.Fatalf("%s\n%v: allowed is %v, want %v", source, word, got, want)
			}
		}
	}
}

func breaks(c *constraint, word []placed) bool {
	state := int32(0)
	for i := 0; ; i++ {
		for j := i; j <= len(word); j++ {
			if c.filler.accepts(0, word[i:j]) && c.places.accepts(c.places.row(state)[c.places.classes], word[j:]) {
				return true
			}
		}
		if i == len(word) {
			return false
		}
		state = c.places.step(state, word[i].pair)
	}
}

func FuzzCompile(f *testing.F) {
	f.Add(estonian, "k o t t:0 i {W}:0")
	f.Add(prelude+` Definitions D = ~$.a/b ; Rules "r" <[ X:a+ ]> <==> # D^1,2 _ \C ; except _ .#. ;`, "X:a#")
	f.Add(`Diacritics ' ; Rules "r" P:0 | 0:Q <= ' _ ; where P in (a b) Q in (c 0) mixed and R in (?) ;`, "'a%0")
	f.Fuzz(func(t *testing.T, source, pairs string) {
		g, faults := Compile(diag.Source{Name: "fuzz", Text: source}, Options{Limit: 300, Resolve: len(pairs)%2 == 1})
		if (g == nil) != (faults.Err() != nil) {
			t.Fatalf("the grammar is %v, and the faults are %v", g, faults)
		}
		if g == nil {
			return
		}
		v, _ := g.Test(pairs)
		for _, f := range v.Faults {
			if f.Start > f.End || f.End > len(v.Pairs) {
				t.Fatalf("%v lies outside %v", f, v.Pairs)
			}
		}
		_, _ = g.Apply(fst.String("a", "b")) // may pass the limit
	})
}
