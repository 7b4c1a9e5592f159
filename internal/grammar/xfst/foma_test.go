package xfst

import (
	"errors"
	"flag"
	"fmt"
	"math/rand"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"veatu/internal/diag"
	"veatu/internal/fst"
	"veatu/internal/fst/foma"
	"veatu/internal/fst/fsttest"
)

// agreeWithFoma gives each script a run of its own, since foma can crash in a long one.
func agreeWithFoma(t *testing.T, scripts []string) {
	for _, script := range scripts {
		saved := filepath.Join(t.TempDir(), "saved")
		fsttest.Run(t, nil, "foma", "-q", "-f", fsttest.File(t, "x.foma", []byte(script+"\nsave stack "+saved+"\n")))
		data, _ := os.ReadFile(saved)
		want, err := foma.Read("foma's result", data)
		if err != nil {
			t.Errorf("%s\n%v", script, err)
			continue
		}
		got, faults := Run(diag.Source{Name: "test.foma", Text: script}, Options{})
		if got == nil {
			t.Errorf("%s\n%v", script, faults)
		} else if err := fsttest.Compare(got, fst.Forget(want, boundary)); err != nil {
			t.Errorf("%s\n%v", script, err)
		}
	}
}

var fomaScript = flag.String("foma", "", "a script to run in its folder with both Veatu and foma")

// TestDefinitionsAgreeWithFoma compares all that a script defines.
func TestDefinitionsAgreeWithFoma(t *testing.T) {
	if *fomaScript == "" {
		t.Skip("no script is given with -foma")
	}
	saved := filepath.Join(t.TempDir(), "saved")
	t.Chdir(filepath.Dir(*fomaScript))
	script := "source " + filepath.Base(*fomaScript) + "\n"
	fsttest.Run(t, nil, "foma", "-q", "-f", fsttest.File(t, "x.foma", []byte(script+"save defined "+saved+"\n")))
	data, _ := os.ReadFile(saved)
	networks, err := foma.ReadAll("foma's result", data)
	if err != nil {
		t.Fatal(err)
	}
	var defined map[string]*fst.FST
	if f, faults := inDialect(Options{Foma: true, Lexc: LexcForTests}, func(c *compiler) *fst.FST {
		defined = c.defined
		return c.result(diag.Source{Text: script})
	}); f == nil {
		t.Fatal(faults)
	}
	proved := 0
	for _, n := range networks {
		got, want := fst.Forget(defined[n.Name], boundary), fst.Forget(n.FST, boundary)
		if fsttest.SamePaths(got, want) == nil {
			proved++
			continue
		}
		// The epsilons may only lie elsewhere. Then each side must be the same, and the short pairs.
		t.Logf("%s has other paths", n.Name)
		err := errors.Join(fsttest.SamePaths(fst.Upper(got), fst.Upper(want)), fsttest.SamePaths(fst.Lower(got), fst.Lower(want)))
		if err == nil {
			err = fsttest.Compare(got, want)
		}
		if err != nil {
			t.Errorf("%s: %v", n.Name, err)
		}
	}
	t.Logf("%d of %d definitions have the very same paths", proved, len(networks))
}

// LexcForTests is set from outside the package, since package lexc imports this one.
var LexcForTests func(diag.Source, Options) (*fst.FST, diag.List)

func asScripts(expressions ...string) (scripts []string) {
	for _, e := range expressions {
		scripts = append(scripts, "regex "+e+" ;")
	}
	return scripts
}

func TestExpressionsAgreeWithFoma(t *testing.T) {
	t.Parallel()
	agreeWithFoma(t, asScripts(
		`?:0 a`, `0:? a`, `\a:b`, `a*:b`, `a:b*`, `a? ?`, `"\u00e4" "\" "\n"`, `¬a ∩ Σ Σ ∪ ε ∪ ∅`, `a×b ∘ b:c⁻¹.i`, `[a:b].1 [a:b]₂`,
		`{abc} /// c`, `a \\\ {abc}`, `a ≺ b`, "`[a:b .o. b:c, c, d]", `[a "@P.F.A@" "@R.F.A@" | b "@R.F.A@"].f`,
		`~[?* "@P.F.A@" a ?*]`, `\a "@P.F.A@"`, `a => ? _`, `a => .#. _ , _ b`, `a -> b || [\c | .#.] _`, `a -> b || \c | .#. c _`,
		`a -> b || _ ~$c .#.`, `a -> b || .#. ~[?* c] _`, `a -> b || _ ~[c | .#.]`, `a -> b || $[.#. c] _`, `a -> b || \[c|.#.] _`,
		`0 -> x`, `a* -> x`, `[..] -> x`, `[. a* .] -> x`, `[..] (->) x || a _`, `[..] -> x , a -> b`, `[..] -> x || a _ ,, [..] -> y || _ b`,
		`a:b | c:0 -> || _ c`, `a:b -> , c -> d`, `0:x a 0:y (->) // b _`, `a -> b , c (->) d`, `a -> b || c _ ,, b+ @-> d`,
		`a <-> b`, `a <- b || c _`, `a b <-@ c`, `a+ (@->) x`, `a+ @> x`, `a+ ->@ x`, `a @-> x , a b @-> y`, `a+ @> ... x || _ b`,
		`~[?*] <- a b`, `a^{2}`, `[a+ .o. a -> b | c || a _ .o. c -> 0].l`, `? -> x || a _`, `a -> ?`, `? -> ? || a _`, `\a+ @-> %< ... %> || a _ .#.`,
		`_eq(%< [a|b]^{1,2} %> %- %< [a|b]* %>, %<, %>)`, `_eq([%< a* b %> %< a b* %>]* (%< c), %<, %>)`, `_eq(x:%< (a:b) %> %< (b|c) %>, %<, %>)`,
		`_lm("ab":"xyz" c)`, `_close(?:a | b ?)`, `_allfinal(a:b c)`, `_sublabel(a b, b, x:y*)`,
	))
}

func TestScriptsAgreeWithFoma(t *testing.T) {
	t.Parallel()
	agreeWithFoma(t, []string{
		"def A a|e;\nre A A;\ntest functional\nwords\nupper-words\nprint size",
		"A = a b;\nregex \"A\" A;",
		"def F(X, Y) X \"X\" Y;\nregex F(a, b);\ndef A;\npush def A\ninv\nrev net",
		"regex b:c;\nregex a:b;\ncompo net\nwrite att\n",
		"def A x y;\nregex a S;\nsub def A for S",
		"set flag-is-epsilon ON\nregex a \"@P.F.A@\" b .o. a b -> x;\nset flag-is-epsilon OFF",
		"regex @stxt\"" + fsttest.File(t, "pairs", []byte("a +N\nb\n\nc %0 0\n")) + "\";",
	})
}

// fomaRule leaves out what foma crashes on, and the two cases in which it fails to
// apply an obligatory rule: a context that is read in the result within a marked
// match, and an insertion beside a replacement that is longer than its match.
func (g generator) fomaRule() string {
	mappings := []string{"L A M", "L A M", "L a A 0"}
	replacements, directions := []string{"x", "a", "[b|y]"}, []string{"||", "||", "//", `\\`, `\/`}
	switch g.Intn(3) {
	case 0:
		mappings = append(mappings, "[..] -> M", "[. L .] -> M")
	case 1:
		mappings, directions = append(mappings, "L @-> x ... y"), directions[:1]
	default:
		replacements = append(replacements, "[x y]")
	}
	makers := map[rune]func() string{
		'L': func() string {
			return g.pick("a", "b", "c", "?", `\a`, "[a b]", "[a|b c]", "a+", "b*", "(c)", "[? a]", "[~a]", "[$b]")
		},
		'M': func() string { return g.pick(replacements...) },
		'A': func() string { return g.pick("->", "->", "->", "(->)", "@->", "@>", "<-", "(@->)") },
		'D': func() string { return g.pick(directions...) },
	}
	makers['C'] = func() string { return g.fill(makers, "L _", "_ L", "L _ L", ".#. L _", "_ [L | .#.]", "L _ , _ L") }
	makers['R'] = func() string { return g.fill(makers, mappings...) }
	return g.fill(makers, "R", "R D C", "R D C", "R , R D C", "R D C ,, R D C")
}

func TestRandomRulesAgreeWithFoma(t *testing.T) {
	t.Parallel()
	g := generator{rand.New(rand.NewSource(*seed))}
	var rules []string
	for range *rounds {
		rules = append(rules, g.fomaRule())
	}
	agreeWithFoma(t, asScripts(rules...))
}

func TestTheDialectIsFoundFromTheSource(t *testing.T) {
	const differs = `"A"` // a name to HFST, and a symbol to foma
	for _, c := range []struct{ name, script, want string }{
		{"x.xfst", "define A a ; regex %s ;", "a"},
		{"x.foma", "define A a ; regex %s ;", "A"},
		{"x.xfst", "def A a ; regex %s ;", "A"},
		{"x.xfst", "define A a ; regex %s ; define B _lm(a) ;", "A"},
		{"x.xfst", "define A a ; define B a:b -> || _ c ; regex %s ;", "A"},
		{"x.xfst", "define A a ; regex %s ;\ntest identity\nwords\nwrite att > x.att\nclear\nread att x.att", "a"},
		{"x.xfst", "define A a ; save defined x\nundefine A\nload defined x\nregex %s ;", "a"},
	} {
		got, faults := Run(diag.Source{Name: c.name, Text: fmt.Sprintf(c.script, differs)}, Options{})
		if len(faults) > 0 {
			t.Errorf("%s: %v", c.script, faults)
		} else if err := fsttest.Compare(got, fst.String(c.want)); err != nil {
			t.Errorf("%s in %s: %v", c.script, c.name, err)
		}
	}
}

// Read forwards, the image has 2^20 subsets of states, though it is only [a|b]*.
func TestAnImageIsDeterminisedBackwardsIfNeedBe(t *testing.T) {
	got, faults := Run(diag.Source{Text: "regex [x* (y z^20) .o. [x:a | x:b | y:a | z:a | z:b]*].l ;"}, Options{Limit: 5000})
	if got == nil {
		t.Fatal(faults)
	}
	fsttest.Equal(t, got, compile(t, "[a|b]*"))
}

func TestMistypedNames(t *testing.T) {
	for script, want := range map[string]string{
		"define Raise a -> e;\nregex Part .o. Riase;":               "t:2:16: warning: Riase is not defined, so it is one symbol; did you mean Raise?",
		"regex Part .o. Lower;":                                     `t:1:16: warning: Lower is not defined, so it is one symbol; write "Lower" if`,
		"regex X -> sz || sz _;":                                    `t:1:12: warning: sz is not defined, so it is one symbol; write "sz" if that is meant, or {sz} for its letters`,
		"define A Late;\ndefine Late a;\nregex A;":                  "t:1:10: warning: Late is not defined at this place",
		"def A a;\nregex b?;":                                       "t:2:7: warning: b? is not defined",
		"def A a^{2};\nregex A;":                                    "t:1:8: warning: foma reads this as the text 2",
		"regex a -> || _ c;":                                        "t:1:9: warning: nothing follows this arrow",
		`regex sz "sz" X1 ä́ %+Sg;`:                                 "",
		"define Gap a;\nregex GAP;\nsubstitute defined Gap for GAP": "",
		"read att tag.att\nregex tag -> 0;":                         "",
	} {
		_, faults := Run(diag.Source{Name: "t", Text: script}, testOptions(t))
		if !strings.HasPrefix(faults.Error(), want) || len(faults) != min(len(want), 1) {
			t.Errorf("%s\n got %v\nwant %s", script, faults, want)
		}
	}
}
