package xfst

import (
	"bytes"
	"fmt"
	"path/filepath"
	"strings"
	"testing"
	"testing/fstest"

	"veatu/internal/diag"
	"veatu/internal/fst"
	"veatu/internal/fst/fsttest"
	"veatu/internal/fst/hfstol"
)

// testOptions gives a script some files and names to use.
func testOptions(t testing.TB) Options {
	var lookup bytes.Buffer
	if err := hfstol.Write(&lookup, fst.Pair("o", "l")); err != nil {
		t.Fatal(err)
	}
	files := fstest.MapFS{"dir/lookup.hfstol": {Data: lookup.Bytes()}}
	for name, text := range map[string]string{
		"names.xfst": "define V a | e ;\r\n", "loop.xfst": "source loop.xfst", "broken.xfst": "\nregex a | ;",
		"up.regex": "a -> A ;", "ab.att": "0\t1\ta\tb\t2\n1\n", "words.txt": "ab\n\nc0\n", "pairs.txt": "a:b +N:0\n",
		"plain.hfst": "HFST\x00\x01", "root.lexc": "q", "tag.att": "0 1 tag tag\n1\n",
	} {
		files["dir/"+name] = &fstest.MapFile{Data: []byte(text)}
	}
	return Options{
		Limit: 5000, Dir: "dir", Defined: map[string]*fst.FST{"Part": fst.String("p")},
		ReadFile: func(path string) ([]byte, error) { return files.ReadFile(filepath.ToSlash(path)) },
		Lexc:     func(src diag.Source, _ Options) (*fst.FST, diag.List) { return fst.String(src.Text), nil },
	}
}

func TestScripts(t *testing.T) {
	opts := testOptions(t)
	for script, want := range map[string]string{
		"source names.xfst\nregex V Part ;":                                   "[a|e] p",
		"a b ; # a comment\n c ! another\n ;":                                 "a b | c",
		`regex {ab} .o. @re"up.regex" ;`:                                      "a:A b",
		`regex a .o. @"up.hfst" ;`:                                            "a:A",
		`regex @"ab.att" @bin"lookup.hfstol" @"tmp/Part.hfst" ;`:              "a:b::2 o:l p",
		`regex @txt"words.txt" | @stxt"pairs.txt" ;`:                          `a b | c %0 | a:b "+N":0`,
		"read att ab.att\nread lexc < root.lexc\nunion net":                   "a:b::2 | q",
		"regex a ; save stack x.hfst\nclear stack":                            "a",
		"regex a ; ss x\nload stack x\nregex @\"x\" ; concatenate net":        "a a a",
		"regex a ;\ndefine A\nregex A A ;":                                    "a a",
		"define up a ;\ndefine B\n up up ; push defined B":                    "a a",
		"define A a ; undefine A\nregex A ; quit\nnonsense":                   "A",
		"echo it's \"odd ;\nregex a ; regex b ; pop stack":                    "a",
		`regex "\u00e4" "\t" "\"" "\" "\\" ;`:                                 "ä %\t %\" %\\ %\\",
		"regex [a b c] ./. x ;":                                               "a x* b x* c",
		"regex [a:x | b:y] .-u. a:z ;":                                        "b:y",
		"regex [a:x | b:y] .-l. z:y ;":                                        "a:x",
		"regex a^{0,5} ;":                                                     "(a (a (a (a (a)))))",
		"regex a(b) ;":                                                        "a | a b",
		"regex a => \"@P.F.A@\" _ ; regex {za} | \"@P.F.A@\" a ; compose net": `"@P.F.A@" a`,
	} {
		got, faults := Run(diag.Source{Name: "test.xfst", Text: script}, opts)
		if len(faults) > 0 {
			t.Errorf("%s\n%v", script, faults)
		} else if err := fsttest.Compare(got, compile(t, want)); err != nil {
			t.Errorf("%s\n%v", script, err)
		}
	}
}

func TestScriptsAgreeWithHFST(t *testing.T) {
	t.Parallel()
	const flagged = `[a "@P.F.A@" b "@R.F.A@" | c "@R.F.A@" | "@P.G.B@":0 a b]`
	scripts := []string{
		"define V a | e ;\ndefine Twice(X) X X ;\ndefine Both(X, Y) Twice(X) Y ;\nregex Both(V, b:c) ;",
		"define A b ;\nregex \"A\" %A ;",
		"define Edge .#. ;\nregex {abab} .o. a -> x || Edge _ ;",
		"regex a:b ;\ndefine A ;\nregex A A.i ;",
		"regex b:c ;\nregex a:b ;\ncompose net", "regex a ;\nregex b ;\nregex c ;\nconcatenate net",
		"regex a ;\nregex a | b ;\nminus net", "regex a ;\nregex b ;\ncrossproduct net",
		"regex a | b ;\nregex b | c ;\nintersect net", "regex a ;\nregex b ;\nturn stack\nconcatenate net",
		"regex a:b c ;\ninvert net\nreverse net\none-plus net", "regex a:b ;\nlower-side net\nzero-plus net",
		"define N x::1 | y z ;\nregex a %^S b | %^S ;\nsubstitute defined N for ^S",
		"define N 0 ;\nregex a S ;\nsubstitute defined N for S",
		"define F \"@U.F.A@\" ;\nregex a -> b || FLAG _ ;\nsubstitute defined F for FLAG\nregex (\"@U.F.A@\") a ;\ncompose net",
		"regex a:b a ;\nsubstitute symbol x for a", "regex a:b a ;\nsubstitute label x:y for a:b",
		"regex " + flagged + " ;\ntwosided flag-diacritics",
		`regex "@P.F.A@":a b:"@R.F.A@" "@P.F.A@":"@R.F.A@" ;` + "\ntwosided flag-diacritics",
		"regex " + flagged + " ;\neliminate flag F",
		"regex " + flagged + " .o. a b -> x ;",
		"set flag-is-epsilon ON\nregex " + flagged + " .o. a b -> x ;\nset flag-is-epsilon OFF",
		"set flag-is-epsilon ON\nregex [a:x b | c] .o. " + flagged + ".u ;\nset flag-is-epsilon OFF",
		"set xerox-composition OFF\nregex " + flagged + " .o. ?* ;\nset xerox-composition ON",
	}
	dir := t.TempDir()
	var batch strings.Builder
	path := func(i int) string { return filepath.Join(dir, strings.Repeat("x", i+1)) }
	for i, script := range scripts {
		batch.WriteString(script + "\nsave stack " + path(i) + "\nclear stack\nundefine A\n")
	}
	fsttest.Run(t, nil, "hfst-xfst", "--quiet", "-F", fsttest.File(t, "all.xfst", []byte(batch.String())))
	for i, script := range scripts {
		want := fsttest.Parse(t, string(fsttest.Run(t, nil, "hfst-fst2txt", path(i))))
		if err := fsttest.Compare(compile(t, script), want); err != nil {
			t.Errorf("%s\n%v", script, err)
		}
	}
}

func TestDiagnostics(t *testing.T) {
	opts := testOptions(t)
	for _, c := range []struct{ script, want string }{
		{"define Vowel a ;\nregex Vowl ;", "t:2:7: warning: Vowl is not defined, so it is one symbol; did you mean Vowel?"},
		{"a -> b , c (->) d", "t:1:12: warning: this arrow is read as ->, the first of the rule"},
		{"regex a ;\nsubstitute defined Part for b", "t:2:29: warning: the network has no symbol b"},
		{"regex a:b ;\nsubstitute defined Part for b", "t:2:29: error: b is paired with another symbol"},
		{"regex a <> b ;", "t:1:9: error: the shuffle operator <> is not supported"},
		{"def A a -> b ||| c _ ;", "t:1:14: error: the two-level rule operator ||| is not supported"},
		{"regex _ambdom(a) ;", "t:1:7: error: the function _ambdom is not supported"},
		{"regex _eq(a, b) ;", "t:1:7: error: _eq(A, left, right) is called with 2 arguments"},
		{"regex _eq([l a* r]^2, l, r) ;", "t:1:7: error: _eq finds equal parts of more than 200 symbols"},
		{"regex a .m>. b ;", "t:1:9: error: the merge operator .m>. is not supported"},
		{`regex @pl"x" ;`, "t:1:7: error: Prolog files (@pl) are not supported"},
		{"regex a ;\ncompile-replace upper", `t:2:1: error: the command "compile-replace" is not supported`},
		{"regex a ;\nsystem date", `t:2:1: error: the command "system" is not supported`},
		{"read prolog x", `t:1:1: error: the command "read prolog" is not supported`},
		{"set harmonize-flags ON", "t:1:5: error: setting harmonize-flags ON is not supported"},
		{"set flag-is-epsilon yes", "t:1:21: error: flag-is-epsilon is either ON or OFF"},
		{"defene A a ;\nregex A ;", "t:2:1: error: a command cannot follow a bare expression"},
		{"define A a ;", "t: error: the script leaves nothing on the stack"},
		{"! nothing", "t: error: the script leaves nothing on the stack"},
		{"invert net", "t:1:1: error: invert needs a network, but the stack is empty"},
		{"push Q", "t:1:6: error: Q is not defined"},
		{"regex [a | b ;", "t:1:7: error: [ is not closed"},
		{"regex \"a ;", "t:1:7: error: the quote is not closed"},
		{"regex a -> b || c ;", `t:1:19: error: expected "_", found ";"`},
		{"regex a::x ;", "t:1:8: error: expected a weight"},
		{"regex a^3,2 ;", "t:1:8: error: the range of repetitions is empty"},
		{"regex ~a:b ;", "t:1:7: error: the operand of ~ must be a language"},
		{"regex a -> b || c:d _ ;", "t:1:18: error: a context must be a language"},
		{"a -> b ,, c @-> d", "t:1:13: error: parallel rules need the same arrow"},
		{"define F(X) X ;\nregex F(a, b) ;", "t:2:7: error: F(X) is called with 2 arguments"},
		{"regex \xff ;", "t:1:7: error: invalid UTF-8"},
		{"source broken.xfst", "broken.xfst:2:11: error: expected an expression"},
		{"source none.xfst", "t:1:8: error: open dir/none.xfst"},
		{`regex @"plain.hfst" ;`, "t:1:7: error: dir/plain.hfst"},

		{"source loop.xfst", "loop.xfst:1:8: error: files are nested more than 32 deep"},
		{"define F(X) X ;\ndefine F(X) F(X) ;\nregex F(a) ;", "nested more than 1000 deep"},
		{strings.Repeat("[", 100_000), "nested more than 1000 deep"},
		{strings.Repeat("~", 100_000), "nested more than 1000 deep"},
		{"a" + strings.Repeat(" | a - b", 100_000), "nested more than 1000 deep"},
		{"a^99999999999999999999", "expected a count of at most 10000"},
		{"[a^1000]^1000", "t:1:9: error: the result of this repetition is too large"},
		{"define Far\n  a -> b || c ?^30 _ ;", "t:2:5: error: the result of this replace rule in the definition of Far is too large"},
	} {
		f, faults := Run(diag.Source{Name: "t", Text: c.script}, opts)
		if len(faults) != 1 || !strings.Contains(filepath.ToSlash(faults.Error()), c.want) || (f == nil) != (faults.Err() != nil) {
			t.Errorf("%.80s\n got %v\nwant %s", c.script, faults, c.want)
		}
	}
}

// Each script is short, and would take hours or all of the memory.
func TestHostileScripts(t *testing.T) {
	calls, symbols := "define F0(X) X ;", "s"
	for i := range 60 {
		calls += fmt.Sprintf("define F%d(X) F%d(F%[2]d(X)) ;", i+1, i)
	}
	for i := range 20_000 {
		symbols += fmt.Sprint(" s", i)
	}
	opts := Options{Limit: 100_000, ReadFile: func(path string) ([]byte, error) {
		if name := filepath.Base(path); len(name) < maxFiles-2 {
			return fmt.Appendf(nil, "source %sx\nsource %[1]sx\n", name), nil
		}
		return nil, nil
	}}
	words := "@stxt\"words\""
	for _, c := range []struct{ script, want string }{
		{calls + "regex F60(a) ;", "more than 20000 times"},
		{"source x", "more than 20000 times"},
		{"define A a^10000 ; regex " + strings.Repeat("A ", 10_000) + ";", "concatenation outgrew"},
		{"regex ?:? " + words + " ;", "concatenation outgrew"},
		{"regex ?:? .o. " + words + " ;", "spelling out ? for the other operand outgrew"},
		{"regex ?:? & " + words + " ;", "spelling out ? for the other operand outgrew"},
	} {
		opts := opts
		if strings.Contains(c.script, words) {
			opts.ReadFile = func(string) ([]byte, error) { return []byte(symbols), nil }
		}
		if f, faults := Run(diag.Source{Name: "t", Text: c.script}, opts); f != nil || !strings.Contains(faults.Error(), c.want) {
			t.Errorf("%.80s\n got %.200v\nwant %s", c.script, faults, c.want)
		}
	}
}

func TestRegexWithinASource(t *testing.T) {
	src := diag.Source{Name: "t.lexc", Text: "LEXICON Root\n< %> \">\" {>} [a -> b] & Part > # ;\n< a | > # ;\n< a"}
	var results []string
	for at := 0; strings.Contains(src.Text[at:], "\n<"); {
		at += strings.Index(src.Text[at:], "\n<") + 2
		end := Scan(src.Text, at, '>')
		if end < 0 {
			results = append(results, "open")
			continue
		}
		_, faults := Regex(src, at, end, testOptions(t))
		first, _, _ := strings.Cut(faults.Error(), "\n")
		results = append(results, src.Text[at:end]+first)
	}
	want := ` %> ">" {>} [a -> b] & Part | a | t.lexc:3:6: error: expected an expression, found the end of the text|open`
	if got := strings.Join(results, "|"); got != want {
		t.Errorf("got  %s\nwant %s", got, want)
	}
}

func FuzzRun(f *testing.F) {
	f.Add(`[a|b]::1 (->) {xy} ... 0 \/ .#. ~$?c _ , _ \d^{1,2} ,, [..] (->) "\n" .o. ?:0 ./. a .P. $.b`)
	f.Add("define F(X, Y) `[X, a, b c] .O. Y => _ a;\nregex F(a/b, @\"up.hfst\".u) < c;\ninvert net\ntfd\neliminate flags")
	f.Add("source names.xfst\nset flag-is-epsilon ON\npush V\nsubstitute label a:0 b for e\nsubstitute defined V for b\nsave x")
	f.Add("def A _eq(l _lm(\"ab\") r l ? r, l, r).1 ∪ ¬ε /// a;\nB = a:b -> , [.a*.] (@>) x ... || Σ _ ,, c <-> d;\nre [A .o. B].l;\nwrite att > x")
	opts := testOptions(f)
	opts.Limit = 300
	f.Fuzz(func(t *testing.T, script string) {
		result, faults := Run(diag.Source{Name: "fuzz", Text: script}, opts)
		if (result == nil) != (faults.Err() != nil) {
			t.Fatalf("the result is %v, and the faults are %v", result, faults)
		}
		if end := Scan(script, 0, ';'); end >= 0 && script[end] != ';' {
			t.Fatalf("Scan stops at %q", script[end])
		}
	})
}

// BenchmarkRules compiles a cascade of replace rules, beside hfst-regexp2fst.
func BenchmarkRules(b *testing.B) {
	source := strings.NewReplacer("V", "[a|e|i|o|u]", "C", "[b|d|g|h|k|l|m|n|p|r|s|t]").Replace(
		`k k -> k , p p -> p , t t -> t || V _ V %^W .o. [..] -> e || C _ [l|r] .#. .o.
		C* V+ C* @-> ... "-" || _ C V .o. u -> o // o _ ,, i -> e // e _ .o. %^W -> 0 ;`)
	b.Run("veatu", func(b *testing.B) {
		for b.Loop() {
			compile(b, source)
		}
	})
	b.Run("hfst", func(b *testing.B) {
		for b.Loop() {
			fsttest.Run(b, []byte(source), "hfst-regexp2fst", "-S")
		}
	})
}
