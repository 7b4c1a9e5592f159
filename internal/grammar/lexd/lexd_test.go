package lexd_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"veatu/internal/diag"
	"veatu/internal/fst"
	"veatu/internal/grammar/lexd"
)

func compile(text string, opts lexd.Options) (*fst.FST, diag.List) {
	return lexd.Compile([]diag.Source{{Name: "x.lexd", Text: text}}, opts)
}

// lines lets a table hold a source on one line, with semicolons for its line ends.
func lines(text string) string { return strings.ReplaceAll(text, "; ", "\n") + "\n" }

// words lists the paths of at most four arcs, as "upper:lower" or as one string.
func words(f *fst.FST) string {
	var all []string
	for path := range f.Paths(4) {
		sides := []string{strings.Join(path.In, ""), strings.Join(path.Out, "")}
		all = append(all, strings.Join(slices.Compact(sides), ":"))
	}
	slices.Sort(all)
	return strings.Join(slices.Compact(all), " ")
}

// features are compiled to their words, and also compared with the program lexd.
var features = []struct{ name, source, want string }{
	{"concatenation", "PATTERNS; A B; LEXICON A; a; b # comment; LEXICON B; <s>:; <p>:t", "a<p>:at a<s>:a b<p>:bt b<s>:b"},
	{"escapes", `PATTERNS; A; LEXICON A; \<\ \:\#; 0{A}:\\`, `0{A}:\ < :#`},
	{"a continued lexicon", "PATTERNS; A; LEXICON A; a; PATTERNS; [c]; LEXICON A; b", "a b c"},
	{"sides apart", "PATTERNS; :P [x] P:; LEXICON P; <1>:a; <2>:b", "x<1>:ax x<2>:bx"},
	{"reduplication", "PATTERNS; :A A; LEXICON A; a; b", "a:aa b:bb"},
	{"an alias", "PATTERNS; A B; LEXICON A; a; b; ALIAS A B", "aa ab ba bb"},
	{"columns", "PATTERNS; C(1) V C(2); LEXICON C(2); k t; p l; LEXICON V; a; o", "kat kot pal pol"},
	{"crossing ties", "PATTERNS; C(1) V(1) C(2) V(2); LEXICON C(2); k t; p l; LEXICON V(2); a e; o u", "kate kotu pale polu"},
	{"paired lexicons", "PATTERNS; A:B B; LEXICON A; a; b; LEXICON B; x; y", "ax:xx by:yy"},
	{"paired columns", "PATTERNS; A(2):A(1); LEXICON A(2); a b; c d", "b:a d:c"},
	{"an optional circumfix", "PATTERNS; C?(1) [x] C?(2); LEXICON C(2); a b; c d", "axb cxd x"},
	{"optional mentions", "PATTERNS; C(1)? [x] C(2)?; LEXICON C(2); a b", "ax axb x xb"},
	{"repetition", "PATTERNS; [xx] A+; LEXICON A; a; b", "xxa xxaa xxab xxb xxba xxbb"},
	{"a tied repetition", "PATTERNS; A [x] A*; LEXICON A; a; b", "ax axa axaa bx bxb bxbb"},
	{"a choice that unties", "PATTERNS; A|[x] [y] A+; LEXICON A; a; b", "aya ayaa byb bybb xya xyaa xyab xyb xyba xybb"},
	{"sieves", "PATTERNS; [a] < [b] > [c] > [d]", "ab abc abcd b bc bcd"},
	{"groups", "PATTERNS; ([a] [b]?) | [c] P; PATTERN P; [x]; [y]", "abx aby ax ay cx cy"},
	{"a group has its own ties", "PATTERNS; A (A); LEXICON A; a; b", "aa ab ba bb"},
	{"tags", "PATTERNS; A[m] [1]; A[-m] [2]; A[m,n] [3]; LEXICON A; a[m]; b[m,n]; c", "a1 b1 b3 c2"},
	{"default tags", "PATTERNS; A[m]; LEXICON A[m]; a; b[-m]; LEXICON A; c", "a"},
	{"tags over a pattern", "PATTERNS; (A B)[m]; [-] (A B)[-m]; LEXICON A; a[m]; b; LEXICON B; x[m]; y", "-by ax ay bx"},
	{"either tag", "PATTERNS; A[|[m,n]]; LEXICON A; a[m]; b[n]; c[m,n]; d", "a b c"},
	{"just one tag", "PATTERNS; (A B)[^[m,n]]; LEXICON A; a[m]; b[n]; ALIAS A B", "aa bb"},
	{"a slot that matches nothing", "PATTERNS; [x] A[n]?; [y] > A[n]; LEXICON A; a; LEXICON B; b[n]; PATTERNS; B", "b y"},
	{"an expression", "PATTERNS; A; LEXICON A; /x(y|<z>)?[n-o]/", "x<z>n x<z>o xn xo xyn xyo"},
	{"pairs in an expression", "PATTERNS; [/[ab]c:[x-](dd)+/]", "acdd:-dd acdd:xdd bcdd:-dd bcdd:xdd"},
	{"combining marks", "PATTERNS; A; LEXICON A; abcx\u0323\u0301:y", "abcx\u0323\u0301:y"},
	{"a conjunct", "PATTERNS; [क्षक्षक्षक्ष]", "क्षक्षक्षक्ष"},
}

func TestFeatures(t *testing.T) {
	for _, c := range features {
		f, faults := compile(lines(c.source), lexd.Options{})
		if len(faults) > 0 {
			t.Errorf("%s: %v", c.name, faults)
		} else if got := words(f); got != c.want {
			t.Errorf("%s: got %q, want %q", c.name, got, c.want)
		}
	}
}

// The program lexd lets a loop take in what stands beside it.
func TestLoopsKeepToThemselves(t *testing.T) {
	for source, want := range map[string]string{
		"PATTERNS; P+; [yy]; PATTERN P; [xx]": "xx xxxx yy",
		"PATTERNS; ([xx])+ ([yy])*":           "xx xxxx xxyy",
		"PATTERNS; [/(yy|(xx)+)/]":            "xx xxxx yy",
	} {
		if f, _ := compile(lines(source), lexd.Options{}); words(f) != want {
			t.Errorf("%s: got %q, want %q", source, words(f), want)
		}
	}
}

func TestSplitAccents(t *testing.T) {
	f, _ := compile("PATTERNS\n[x\u0301]", lexd.Options{SplitAccents: true})
	if got := f.Alphabet()[fst.FirstOrdinary:]; !slices.Equal(got, []string{"x", "\u0301"}) {
		t.Errorf("the symbols are %q", got)
	}
}

func TestMarks(t *testing.T) {
	source := lines("PATTERNS; :A [x]; [y] > [z] # Old; LEXICON A; a; b # Old")
	f, _ := compile(source, lexd.Options{Marks: map[string]string{"Old": "<o>"}})
	if got, want := words(f), "<o>x:bx x:ax y<o>:y yz<o>:yz"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestSeveralFiles(t *testing.T) {
	f, faults := lexd.Compile([]diag.Source{{Name: "a", Text: "PATTERNS\r\nA\r\nLEXICON A\r\na"}, {Name: "b", Text: "b"}}, lexd.Options{})
	if len(faults) > 0 || words(f) != "a b" {
		t.Errorf("faults %v", faults)
	}
}

func TestFaults(t *testing.T) {
	var chain strings.Builder
	for i := range 600 {
		fmt.Fprintf(&chain, "PATTERN P%d; P%d; ", i, i+1)
	}
	for source, want := range map[string]string{
		"kala":                                    "x.lexd:1:1: error: expected PATTERNS",
		"LEXICON A; a":                            "x.lexd: error: there is no line under PATTERNS",
		"PATTERNS; [a] Nuon; LEXICON Noun; a":     "x.lexd:2:5: error: Nuon is not defined",
		"PATTERNS; Nouns; LEXICON Noun; a":        "did you mean Noun?",
		"PATTERNS; P; PATTERN P; [a] (P)?":        "x.lexd:4:6: error: P contains itself",
		"PATTERNS; :P; PATTERN P; [a]":            "only a lexicon has sides",
		"PATTERNS; A(2); LEXICON A; a":            "A has no column 2",
		"PATTERNS; A(0)":                          "expected a column from 1",
		"PATTERNS; A:B; LEXICON A; a; LEXICON B":  "A has 1 entries and B has 0",
		"PATTERNS; A?(1) A(1); LEXICON A; a":      "in all its mentions",
		"PATTERNS; A:; LEXICON A; /a/":            "its sides cannot be used apart",
		"PATTERNS; [a] > [b] < [c]":               "2:11: error: < cannot come after >",
		"PATTERNS; [a] |":                         "expected a lexicon or a pattern",
		"PATTERNS; ([a]":                          "2:1: error: ( is not closed",
		"PATTERNS; [a])":                          "expected the end of the line",
		"PATTERNS; ()":                            "this group is empty",
		"PATTERNS; A[m,-m]":                       "both with and without a minus",
		"PATTERNS; A[^m]":                         "needs a list of tags",
		"PATTERN A; LEXICON A":                    "cannot name both",
		"LEXICON A(2); LEXICON A":                 "begun as A(2), and continued as A(1)",
		"ALIAS A B":                               "no LEXICON A stands before",
		"LEXICON A; a b":                          "A needs 1 columns, and this entry has 2",
		"LEXICON A; a:b:c":                        "2:4: error: an entry has one colon",
		"LEXICON A; a<n":                          "< is not closed",
		"LEXICON A; a]":                           "] closes nothing",
		"LEXICON A; a[-m]":                        "-m removes nothing",
		`LEXICON A; a\`:                           "escapes nothing",
		"LEXICON A; a\xff":                        "not valid UTF-8",
		"LEXICON A; /a+/":                         "+ can only follow a group",
		"LEXICON A; /a/b":                         "text cannot follow",
		"LEXICON A; /[z-a]/":                      "the range is empty",
		"LEXICON A; /[<a>-z]/":                    "one plain character",
		"LEXICON A; /[a-\U000E0000]/":             "more than 200000 members",
		"PATTERNS; " + strings.Repeat("(", 600):   "brackets are nested more than 500",
		"PATTERNS; P0; " + chain.String():         "patterns are nested more than 500",
		"PATTERNS; [a]; LEXICON A; a":             "3:9: warning: A cannot be reached from PATTERNS",
		"PATTERNS; [a]; A; LEXICON A":             "warning: A is empty",
		"PATTERNS; A[-mas]; LEXICON A; a[masc]":   "2:1: warning: no entry has the tag mas",
		"PATTERNS; A[m,n]; LEXICON A; a[m]; b[n]": "warning: no pattern matches any entries",
		"PATTERNS; A[" + strings.Repeat("|[a,b,c],", 10) + "d]":   "these tags make more than 20000 cases",
		"LEXICON A; a; PATTERNS; " + strings.Repeat("A|[x] ", 15): "the choices of this line make more than 20000 cases",
	} {
		f, faults := compile(lines(source), lexd.Options{})
		if !strings.Contains(faults.Error(), want) || (f == nil) == strings.Contains(want, "warning") {
			t.Errorf("%.60s: got %q, want %q", source, faults, want)
		}
	}
}

func TestEachFaultyLineIsReported(t *testing.T) {
	_, faults := compile("LEXICON A\n"+strings.Repeat("a b\n", 60), lexd.Options{})
	if len(faults) != 50 {
		t.Errorf("%d faults", len(faults))
	}
}

func TestLimit(t *testing.T) {
	_, faults := compile(lines("PATTERNS; [x]; A B C A B C; LEXICON A; a; b; c; d; e; ALIAS A B; ALIAS A C"), lexd.Options{Limit: 100})
	if want := "x.lexd:3:1: error: this is too large"; !strings.HasPrefix(faults.Error(), want) {
		t.Errorf("got %q, want %q", faults, want)
	}
}

func FuzzCompile(f *testing.F) {
	for _, c := range features {
		f.Add(lines(c.source))
	}
	f.Fuzz(func(t *testing.T, text string) {
		machine, faults := compile(text, lexd.Options{Limit: 2000})
		if (machine == nil) != (faults.Err() != nil) {
			t.Errorf("a machine: %v; faults: %v", machine != nil, faults)
		}
	})
}
