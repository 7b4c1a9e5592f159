package twolc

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
	seed   = flag.Int64("seed", 1, "the seed of the random grammars")
	rounds = flag.Int("grammars", 30, "how many random grammars to compare with HFST")
)

func compile(t testing.TB, source string, opts Options) *Grammar {
	t.Helper()
	g, faults := Compile(diag.Source{Name: "test.twolc", Text: source}, opts)
	if g == nil {
		t.Fatalf("%s\n%v", source, faults)
	}
	return g
}

func apply(t testing.TB, g *Grammar, lexicon *fst.FST) *fst.FST {
	t.Helper()
	f, err := g.Apply(lexicon)
	if err != nil {
		t.Fatal(err)
	}
	return f
}

// everyWord holds all strings of the symbols that the test grammars use, and of
// z and a flag, which none declares.
func everyWord() *fst.FST {
	var each []*fst.FST
	for _, name := range strings.Fields("a b c d X # ' 0 z @P.F.A@") {
		each = append(each, fst.String(name))
	}
	return fst.Star(fst.Union(each...))
}

// agreeWithHFST proves that a grammar does to every word what it does in HFST.
func agreeWithHFST(t *testing.T, lexiconFile, source string, opts Options) {
	t.Helper()
	args := []string{"--quiet"}
	if opts.Resolve {
		args = append(args, "--resolve")
	}
	rules := fsttest.Run(t, []byte(source+"\n"), "hfst-twolc", args...)
	want := fsttest.HFST(t, string(rules), "hfst-compose-intersect", "--quiet", "-1", lexiconFile)
	if err := fsttest.SamePaths(apply(t, compile(t, source, opts), everyWord()), want); err != nil {
		t.Errorf("%s\n%v", source, err)
	}
}

const prelude = "Alphabet a b c d X:a X:b X:0 # %0 ; Sets V = a X ; C = b c d ; L = V C ;"

func TestRulesAgreeWithHFST(t *testing.T) {
	t.Parallel()
	lexicon := fsttest.File(t, "words.hfst", fsttest.ToHFST(t, everyWord()))
	for _, rules := range []string{
		`"r" X:a => b _ ;`, `"r" X:a <= _ C ;`, `"r" X:a <=> b _ c ; _ d ;`, `"r" X:0 /<= V: _ ;`,
		`"r" 0:c <=> a _ b ;`, `"r" 0:c <= a _ b ; "s" 0:d => _ ;`, `"r" 0:c <=> a _ .#. ;`, `"r" 0:c => .#. _ ;`,
		`"r" a:b <=> # _ ; _ %# ;`, `"r" a:b <=> .#. C* _ ;`, `"r" a:b <=> ? _ \c ;`, `"r" a:b <=> %0 _ #: ;`,
		`"r" a:b <=> :a _ : :0 ;`, `"r" a:b <=> V:C _ L: ;`, `"r" a:b <=> c^2 _ d^1,2 (a) b+ ;`,
		`"r" a:b <=> c ~[?* d ?*] _ $.b .#. ;`, `"r" a:b <=> c \d* _ $b c ;`, `"r" a:b <=> [c d]/X: _ {C - b & c | a} ;`,
		`"r" a:b <=> C _ ; except c _ d ; _ .#. ;`,
		`"r" X:a <=> b _ ; "s" X:a <=> c _ ;`,
		`"r" X:a | X:b => c _ ;`, `"r" [ X:a | a:0 ] <=> c _ ;`, `"r" X: => c _ ;`, `"r" V:a => _ b ;`,
		`"r" P:Q <=> _ Q ; where P in (a b) Q in (c d) matched ;`,
		`"r" P:Q => _ Q ; where P in (a b) Q in (c d) ;`,
		`"r" P:0 <=> _ Q ; where P in (a b c) Q in (a b c) mixed ;`,
		`"r" P:Q <=> R _ ; where P in (a b) Q in (c d) matched and R in C ;`,
		`"r" P:0 <=> Q _ ; where P in (a b) Q in (.#. #) matched ;`,
		`"r" <[ X:a X:b ]> ==> c _ ;`, `"r" <[ X:a X:b ]> <== c _ ;`, `"r" <[ a:0+ b ]> <==> _ d ;`, `"r" <[ a b ]> /<== _ c ;`,
	} {
		agreeWithHFST(t, lexicon, prelude+" Rules "+rules, Options{})
	}
	for _, grammar := range []string{
		`Alphabet a b c ; Diacritics ' ; Rules "r" a:b <=> c _ c ;`,
		`Alphabet a b c ; Diacritics ' ; Rules "r" a:b <=> c _ ' ; "s" b:c <=> _ a: a: ;`,
		`Alphabet a b c ; Diacritics ' X ; Rules "r" a:b <=> ':0 c* _ ; "s" a:b => b _ ;`,
		`Alphabet a b @P.F.A@ ; Rules "r" a:b <=> b _ ;`,
		`Alphabet a b ; Diacritics @P.F.A@ ; Rules "r" a:b <=> b _ ;`,
		`Alphabet a:b c ; Sets V = a d ; Rules "r" c:0 <=> V: _ ;`,
		`Alphabet a b c ; Rule-variables P ; Definitions D = a | b c ; E = D D ; Rules "r" P:0 <=> E _ ;; where P in (c) ;`,
	} {
		agreeWithHFST(t, lexicon, grammar, Options{})
	}
	for _, rules := range []string{
		`"general" X:a <= C _ ; "special" X:b <= c _ d ;`,
		`"special" X:b <=> c _ d ; "general" X:a <=> C _ ;`,
		`"one" X:a <= c _ ; "other" X:b <= _ d ;`,
	} {
		agreeWithHFST(t, lexicon, prelude+" Rules "+rules, Options{Resolve: true})
	}
}

// A generator writes random grammars to follow the prelude.
type generator struct{ *rand.Rand }

func (g generator) pick(choices ...string) string { return choices[g.Intn(len(choices))] }

func (g generator) expression(depth int) string {
	if depth == 0 {
		return g.pick("a", "b", "c", "X:", ":a", ":0", "V", "V:", ":C", "C", "?", "#", ".#.", "X:b", "")
	}
	template := g.pick("E E", "[ E | E ]", "[ E ]*", "[ E ]+", "( E )", `\[ E ]`, "~[ E ]", "$[ E ]", "[ ? - E ]", "[ E ]/d")
	for strings.Contains(template, "E") {
		template = strings.Replace(template, "E", g.expression(g.Intn(depth)), 1)
	}
	return template
}

func (g generator) grammar() string {
	text := prelude + " Rules\n"
	for i := range 1 + g.Intn(3) {
		centre, place := g.pick("X:a", "X:b", "X:0", "a:b", "0:c", "b:0", "V:a"), " _ "
		if centre == "0:c" {
			// HFST ignores a rule that no word can meet, as one that inserts at an edge.
			place = " a _ "
		}
		context := func() string { return g.expression(g.Intn(3)) + place + g.expression(g.Intn(3)) + " ; " }
		text += fmt.Sprintf(`"%d" %s %s %s%s`+"\n", i, centre,
			g.pick("=>", "<=", "<=>", "/<="), context(), g.pick("", "", context(), "except "+context()))
	}
	return text
}

func TestRandomGrammarsAgreeWithHFST(t *testing.T) {
	t.Parallel()
	lexicon := fsttest.File(t, "words.hfst", fsttest.ToHFST(t, everyWord()))
	g := generator{rand.New(rand.NewSource(*seed))}
	for range *rounds {
		agreeWithHFST(t, lexicon, g.grammar(), Options{})
	}
}
