package lexc

import (
	"fmt"
	"maps"
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"
	"testing"

	"veatu/internal/diag"
	"veatu/internal/fst"
	"veatu/internal/fst/fsttest"
)

func sources(texts ...string) []diag.Source {
	var all []diag.Source
	for i, text := range texts {
		all = append(all, diag.Source{Name: string(rune('a'+i)) + ".lexc", Text: text})
	}
	return all
}

func compile(t testing.TB, texts ...string) *fst.FST {
	t.Helper()
	f, faults := Compile(sources(texts...), Options{})
	if f == nil {
		t.Fatal(faults)
	}
	return f
}

// listing shows a finite relation, as "u p:l o/weight | ...".
func listing(f *fst.FST) string {
	var lines []string
	for p, w := range fsttest.Enumerate(f, 12) {
		line := strings.TrimSpace(p.In)
		if p.In != p.Out {
			line += ":" + strings.TrimSpace(p.Out)
		}
		if w != 0 {
			line += fmt.Sprint("/", w)
		}
		lines = append(lines, line)
	}
	slices.Sort(lines)
	return strings.Join(lines, " | ")
}

const (
	root = "LEXICON Root\n"
	tags = "Multichar_Symbols +N +Nom +Sg0 +A%0 %^X ch @P.X.Y@ @R.X@\n" + root
)

// sharedCases mean the same to hfst-lexc 3.16.
var sharedCases = map[string]struct{ source, want string }{
	"continuation":        {root + "ma A ;\nLEXICON A\na # ;\n# ;", "m a | m a a"},
	"empty sides":         {root + "a: # ;\n:b # ;\n: # ;\n0:c # ;", " | :b | :c | a:"},
	"spaces round colon":  {root + "a : b # ;\nc :d\n#;", "a:b | c:d"},
	"zero":                {root + "1%0 # ;\na0b:0c # ;\nd@0@ # ;", "1 0 | a b:c | d"},
	"zero in a symbol":    {tags + "+Sg0+Sg%0+A0+A%0 # ;", "+Sg0 +Sg0 +A0 +A0"},
	"longest symbol":      {tags + "echo+Nom+N:^X # ;", "e ch o +Nom +N:^X"},
	"escapes":             {root + `a% b%:%;%!%%%<%>%" # ; ! comment ;`, `a ␣ b : ; ! % < > "`},
	"hash as a symbol":    {root + "a#b:# # ;", "a # b:#"},
	"flags out of step":   {tags + "ab@P.X.Y@:a@P.X.Y@0 # ;", "a b @P.X.Y@:a @P.X.Y@"},
	"weights":             {root + "a A \"weight: 11 \" ;\nb # \"a gloss\" ;\nLEXICON A\n# \"noun weight:-0.5\" ;", "a/10.5 | b"},
	"lightest duplicate":  {root + "a # \"weight: 3\" ;\na # \"weight: 2\" ;", "a/2"},
	"expression":          {root + "< a (b) | c:d::1 > # \"weight: 2\" ;", "a b/2 | a/2 | c:d/3"},
	"brackets in a regex": {root + `<%> | "<" | [a .o. a:b]> # ;`, "< | > | a:b"},
	"definitions":         {"Definitions\nV = a | e ;\nVV=V V ;\n" + root + "<VV - {ae}> # ;\nV # ;", "V | a a | e a | e e"},
	"any is not a flag":   {tags + "<? - b> # ;\nb@P.X.Y@c # ;", "@_IDENTITY_SYMBOL_@ | b @P.X.Y@ c | c"},
	"undefined lexicon":   {root + "a Nowhere ;\nb # ;", "b"},
	"Root comes later":    {"LEXICON A\na # ;\n" + root + "b # ;", "b"},
	"no Root":             {"LEXICON A\na B ;\nLEXICON B\nb # ;", "a b"},
	"names keep escapes":  {root + "a A%-b ;\nLEXICON A-b\nx # ;\nLEXICON A%-b\ny # ;", "a y"},
	"END":                 {root + "a # ;\nEND\nb # ;", "a"},
	"combining mark":      {root + "x\u0301 # ;", "x \u0301"},
}

func TestSharedCases(t *testing.T) {
	for name, c := range sharedCases {
		if got := listing(compile(t, c.source)); got != c.want {
			t.Errorf("%s: got %q, want %q", name, got, c.want)
		}
	}
}

func TestSharedCasesAgainstHFST(t *testing.T) {
	for _, name := range slices.Sorted(maps.Keys(sharedCases)) {
		source := sharedCases[name].source + "\n"
		if err := fsttest.SamePaths(compile(t, source), fsttest.HFST(t, source, "hfst-lexc", "-q")); err != nil {
			t.Errorf("%s: %v", name, err)
		}
	}
}

func TestWhatHFSTRefusesOrMisreads(t *testing.T) {
	for name, c := range map[string]struct {
		files []string
		want  string
	}{
		"continued lexicon":  {[]string{root + "a # ;", "LEXICON B\nb # ;", root + "c B ;"}, "a | c b"},
		"file with no head":  {[]string{root + "a # ;\nEND\nx # ;", "b # ;"}, "a | b"},
		"late declaration":   {[]string{root + "a+N # ;", "Multichar_Symbols +N"}, "a +N"},
		"empty lexicon":      {[]string{root + "a A ;\nb # ;\nLEXICON A\nLEXICON B"}, "b"},
		"bare >":             {[]string{"Multichar_Symbols {a>}\n" + root + "{a>}:>b # ;"}, "{a>}:> b"},
		"keywords as words":  {[]string{root + "END # ;\nLexicon # ;"}, "E N D | L e x i c o n"},
		"escape after @":     {[]string{root + "a@b%-c # ;"}, "a @ b - c"},
		"weighted regexes":   {[]string{root + "<a> # ;\n<b> # \"weight: 4\" ;"}, "a | b/4"},
		"zero in Alphabets":  {[]string{"Alphabets a %0\n" + root + "a0%0 # ;"}, "a 0"},
		"NoFlags is ignored": {[]string{"NOFLAGS A B ;\n" + root + "a # ;"}, "a"},
	} {
		if got := listing(compile(t, c.files...)); got != c.want {
			t.Errorf("%s: got %q, want %q", name, got, c.want)
		}
	}
}

// randomGrammar has cycles, empty entries, weights, flags and expressions.
func randomGrammar(r *rand.Rand, entries int) string {
	pick := func(choices ...string) string { return choices[r.IntN(len(choices))] }
	side := func() (s string) {
		for range r.IntN(4) {
			s += pick("a", "c", "h", "õ", "0", "%0", "#", "+N", "+Nom", "%^X", "@P.X.Y@", "% ")
		}
		return s
	}
	text := strings.TrimSuffix(tags, root)
	for _, name := range []string{"Root", "A", "B"} {
		text += "LEXICON " + name + "\n"
		for range entries {
			form := pick(side(), side()+":"+side(), side()+":"+side(), pick("<a+ c:0>", "<[a|h]^2>"))
			next, weight := pick("Root", "A", "B", "#"), ""
			// Weights within cycles could keep the comparison from ending, and
			// HFST confuses those of expressions.
			if next == "#" && !strings.HasPrefix(form, "<") {
				weight = pick("", `"weight: 1.5"`, `"weight: 4"`)
			}
			text += fmt.Sprintln(form, next, weight, ";")
		}
	}
	return text
}

func TestRandomGrammarsAgainstHFST(t *testing.T) {
	for seed := range uint64(30) {
		source := randomGrammar(rand.New(rand.NewPCG(seed, 0)), 6)
		if err := fsttest.SamePaths(compile(t, source), fsttest.HFST(t, source, "hfst-lexc", "-q")); err != nil {
			t.Fatalf("seed %d: %v\n%s", seed, err, source)
		}
	}
}

func TestFaults(t *testing.T) {
	for source, want := range map[string]string{
		"":                                       "a.lexc: error: there is no LEXICON",
		"kala # ;":                               "1:1: error: expected Multichar_Symbols",
		"Multichar_Symbols +N\nkala # ;":         "2:8: error: ; cannot stand among the symbols",
		"LEXICON\na # ;":                         "1:1: error: LEXICON needs a name",
		"LEXICON #":                              "1:9: error: # ends a word",
		root + "õun A\npirn # ;":                 "2:5: error: expected ; after A",
		root + "a #\nLEXICON B":                  "2:3: error: expected ; after #",
		root + "a #":                             "2:3: error: expected ; after #",
		root + "a b # ;":                         "2:1: error: expected an entry",
		root + "a:b:c # ;":                       "2:1: error: expected an entry",
		root + ";":                               "2:1: error: this entry has no continuation",
		root + "a # \"x ;\nb # ;":                "2:5: error: this gloss has no closing quote",
		root + "<a b # ;":                        "2:1: error: this regular expression has no closing >",
		root + "<a | ] > # ;":                    "2:6: error: ",
		root + "a%":                              "2:1: error: % at the end of a line",
		root + "\xf5un # ;":                      "2:1: error: this is not valid UTF-8",
		root + "a\x00 # ;":                       "2:1: error: this holds a control character",
		root + `a # "weight: 1,5" ;`:             `2:5: error: the weight "1,5"`,
		root + `a # "weight: inf" ;`:             `2:5: error: the weight "inf"`,
		"Definitions\nV a ;\n" + root:            "2:1: error: expected a definition",
		"Definitions\nV = a\n" + root:            "2:1: error: the definition of V has no closing ;",
		root + "# ;\na Nuon ;\nb Nuon ;":         "3:3: warning: LEXICON Nuon is not defined",
		root + "# ;\na root ;":                   "note: did you mean Root?",
		root + "# ;\nLEXICON A\nA ;":             "3:9: warning: LEXICON A cannot be reached from Root",
		root + "# ;\n" + root:                    "3:9: warning: LEXICON Root stands twice",
		"LEXICON A\n# ;":                         "1:9: warning: there is no LEXICON Root",
		root + "a Root ;":                        "1:9: warning: no path from Root reaches #",
		root + "a+Pl:a # ;\nb+Pl # ;":            "2:1: warning: +Pl is not declared",
		tags + "a+Num+N:a # ;":                   "3:1: warning: +Num is not declared",
		root + "a:a{W} # ;":                      "2:3: warning: {W} is not declared",
		root + "a:a^WG # ;":                      "2:3: warning: ^WG is not declared",
		root + "@U.A.B@ # ;":                     "2:1: warning: @U.A.B@ is not declared",
		root + "<cat> # ;":                       "2:2: warning: cat is one symbol here",
		tags + "a@R.X@:a # ;":                    "3:1: warning: @R.X@ is on one side only",
		"Alphabets a\n" + root + "a:ab # ;":      "3:3: warning: b is not declared in Alphabets",
		root + "a Root ;\nb Root ;\n<a ?^12> #;": "1:9: error: the lexicon is too large: determinisation outgrew the size limit of 500 states",
	} {
		f, faults := Compile(sources(source), Options{Limit: 500})
		if len(faults) != 1 || !strings.Contains(faults.Error(), want) || (f == nil) != (faults.Err() != nil) {
			t.Errorf("%q: got\n%v\nwant only %q", source, faults, want)
		}
	}
}

func TestOrdinaryTextGetsNoWarning(t *testing.T) {
	if _, faults := Compile(sources(tags+"C++ # ;\na@b.c@ # ;\nx^y{ # ;\n+1+N:^Xa # ;"), Options{}); len(faults) > 0 {
		t.Error(faults)
	}
}

func TestAPlusJoinsLemmasWhereTagsHaveBrackets(t *testing.T) {
	for declared, warnings := range map[string]int{"%<n%>": 0, "%<n%> +Sg": 1} {
		text := "Multichar_Symbols " + declared + "\nLEXICON Root\nev%<n%>+mi:evmi # ;"
		if _, faults := Compile([]diag.Source{{Text: text}}, Options{}); len(faults) != warnings {
			t.Errorf("with %s: %v", declared, faults)
		}
	}
}

func TestErrorsAreCapped(t *testing.T) {
	if _, faults := Compile(sources(strings.Repeat("prose\n", 1000)), Options{}); len(faults) != maxErrors+1 {
		t.Errorf("%d errors", len(faults))
	}
}

func TestMentions(t *testing.T) {
	got := Mentions(sources("a Cont ;\nLEXICON Cont\nb Broken\nc Next \"x\" ; ! Not ;\nd # ;")[0])
	if want := []Mention{{"Cont", 2, false}, {"Cont", 17, true}, {"Next", 33, false}}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestReading(t *testing.T) {
	for upper, want := range map[string][2]string{
		"Alfa% Romeo+N+Prop": {"Alfa Romeo", "+N+Prop"},
		"C%+%++N":            {"C++", "+N"},
		"1%0":                {"10", ""},
		"+Sg":                {"", "+Sg"},
		"@P.A.B@":            {"", "@P.A.B@"},
	} {
		if lemma, tags := (Entry{Upper: upper}).Reading(); [2]string{lemma, tags} != want {
			t.Errorf("%s: got %q and %q, want %q", upper, lemma, tags, want)
		}
	}
}

func TestWriteWeights(t *testing.T) {
	text := root + `a # ; b # "bee" ; c # "sea, weight:  -1.5; deep" ; ! weight: 3` + "\r\n"
	want := root + `a # "weight: 7" ; b # "weight: 7, bee" ; c # "sea, weight:  7; deep" ; ! weight: 3` + "\r\n"
	for range 2 {
		entries, _ := Entries(sources(text))
		for i := range entries {
			entries[i].Weight = 7
		}
		if text = WriteWeights(text, entries); text != want {
			t.Errorf("got %q, want %q", text, want)
		}
	}
}

func TestEntries(t *testing.T) {
	got, _ := Entries(sources(root+"<a> # ;\n1%0 A ;", "LEXICON A\n+N:0 # \"weight: 2\" ;"))
	want := []Entry{
		{File: "a.lexc", Lexicon: "Root", Line: 3, Upper: "1%0", Lower: "1%0", Next: "A", Place: Range{21, 28},
			weightPlace: Range{26, 26}, weightFormat: ` "weight: %g"`},
		{File: "b.lexc", Lexicon: "A", Line: 2, Upper: "+N", Lower: "0", Next: "#", Gloss: "weight: 2", Weight: 2, Place: Range{10, 30},
			weightPlace: Range{26, 27}, weightFormat: "%g"},
	}
	if !reflect.DeepEqual(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func FuzzCompile(f *testing.F) {
	for _, c := range sharedCases {
		f.Add(c.source)
	}
	f.Fuzz(func(t *testing.T, text string) {
		if strings.Contains(text, `"`) && strings.Contains(text, "@") && strings.ContainsAny(text, "<=") {
			t.Skip("an expression could name a file")
		}
		if m, faults := Compile(sources(text), Options{Limit: 500}); (m == nil) != (faults.Err() != nil) {
			t.Errorf("machine %v with faults %v", m, faults)
		}
		for _, m := range Mentions(sources(text)[0]) {
			if !strings.HasPrefix(text[m.Offset:], m.Name) {
				t.Errorf("%v is not in the text", m)
			}
		}
	})
}

func TestLongEntry(t *testing.T) {
	for _, entry := range []string{"%s # ;", ":%s # ;"} {
		f, faults := Compile(sources(root+strings.Replace(entry, "%s", strings.Repeat("a", maxEntry+1), 1)), Options{})
		if f != nil || !strings.Contains(faults.Error(), "error: this string has 10001 symbols") {
			t.Errorf("got %.200v", faults)
		}
	}
}

func TestWildcardsOverAHugeAlphabet(t *testing.T) {
	source := []rune(root + "<?:?> # ;\n")
	for r := range rune(20_000) {
		source = append(append(source, '一'+r), []rune(" # ;\n")...)
	}
	if f, faults := Compile(sources(string(source)), Options{}); f != nil || !strings.Contains(faults.Error(), "the lexicon is too large") {
		t.Errorf("got %.200v", faults)
	}
}
