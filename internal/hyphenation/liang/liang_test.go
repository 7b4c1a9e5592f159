package liang

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"
)

func parse(t testing.TB, name, text string) *Set {
	t.Helper()
	set, err := Parse(name, []byte(text))
	if err != nil {
		t.Fatal(err)
	}
	return set
}

func breaksOf(s *Set, word []rune) []bool {
	breaks := make([]bool, len(word))
	for i, kind := range s.Hyphenate(word, 1, 1) {
		breaks[i] = kind != None
	}
	return breaks
}

// slowBreaks is the definition: every pattern is tried at every place.
func slowBreaks(patterns []Pattern, word []rune) []bool {
	dotted := []rune("." + string(word) + ".")
	digits := make([]uint8, len(dotted)+1)
	for _, p := range patterns {
		for i := range dotted {
			if strings.HasPrefix(string(dotted[i:]), string(p.Letters)) {
				raise(digits[i:], p.Digits)
			}
		}
	}
	breaks := make([]bool, len(word))
	for i := 1; i < len(word); i++ {
		breaks[i] = digits[i+1]%2 == 1
	}
	return breaks
}

func randomWord(random *rand.Rand, longest int) []rune {
	word := make([]rune, 1+random.IntN(longest))
	for i := range word {
		word[i] = []rune("aõkst")[random.IntN(5)]
	}
	return word
}

func TestWrittenFilesMeanWhatThePatternsDo(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	for range 50 {
		var patterns []Pattern
		for range 40 {
			p := Pattern{Letters: randomWord(random, 4)}
			for range len(p.Letters) + 1 {
				p.Digits = append(p.Digits, uint8(random.IntN(2)*random.IntN(5)))
			}
			p.Digits[random.IntN(len(p.Digits))]++
			if len(p.Letters) > 1 && random.IntN(5) == 0 {
				p.Letters[0] = '.'
			}
			patterns = append(patterns, p)
		}
		dic, tex := parse(t, "x.dic", string(WriteDic(patterns, 2, 2, ""))), parse(t, "x.tex", string(WriteTeX(patterns, 2, 2, "")))
		for range 100 {
			word := randomWord(random, 12)
			if want := slowBreaks(patterns, word); !slices.Equal(breaksOf(dic, word), want) || !slices.Equal(breaksOf(tex, word), want) {
				t.Fatalf("%s with %v: .dic %v, TeX %v, want %v", string(word), patterns, breaksOf(dic, word), breaksOf(tex, word), want)
			}
		}
	}
}

func TestLearnRecoversARule(t *testing.T) {
	var rule []Pattern
	for text := range strings.FieldsSeq("1ka 1kõ 1ta s2ta .as3ta õ1õ") {
		rule = append(rule, parsePattern(text))
	}
	random := rand.New(rand.NewPCG(5, 6))
	var examples []Example
	for range 5000 {
		word := randomWord(random, 9)
		examples = append(examples, Example{word, slowBreaks(rule, word), 1})
	}
	learned := Learn(examples, 1, 1, []Level{{2, 1, 1, 5}, {3, 1, 1, 2}, {5, 1, 9, 1}, {6, 1, 9, 1}}, nil)
	if len(learned) > 2*len(rule) {
		t.Errorf("%v is long for %v", learned, rule)
	}
	for _, e := range examples {
		if !slices.Equal(slowBreaks(learned, e.Letters), e.Breaks) {
			t.Fatalf("%v is wrong about the example %s", learned, string(e.Letters))
		}
	}
	wrong := 0
	for range 1000 {
		if word := randomWord(random, 14); !slices.Equal(slowBreaks(learned, word), slowBreaks(rule, word)) {
			wrong++
		}
	}
	if wrong > 10 {
		t.Errorf("%v is wrong about %d of 1000 new words", learned, wrong)
	}
}

func TestCommentsStayComments(t *testing.T) {
	comment := "a1a\rb1b\n\n}\\input x\n" + strings.Repeat("õ1", 90) + " " + strings.Repeat("word ", 50)
	for _, file := range [][]byte{WriteDic(nil, 2, 2, comment), WriteTeX(nil, 2, 2, comment)} {
		for line := range strings.Lines(string(file)) {
			foreign := strings.ContainsAny(line, "1x")
			if foreign && line[0] != '%' || len(line) > maxLine+1 || strings.Contains(line, "\r") || !utf8.ValidString(line) {
				t.Errorf("the line %q", line)
			}
		}
		if n := strings.Count(string(file), "õ"); n != 90 {
			t.Errorf("%d of 90 letters are left", n)
		}
	}
}

func TestFormats(t *testing.T) {
	for _, c := range []struct {
		name, text  string
		left, right int
	}{
		{"x.dic", "ISO8859-15\r\nRIGHTHYPHENMIN 3\r\n% \xa8\r\n1\xa8a\r\n", 2, 3},
		{"x.dic", "\ufeffUTF-8\n1ša % a note", 2, 2},
		{"x.pat", "UTF-8\nLEFTHYPHENMIN 4\n1ša\n", 4, 2},
		{"x.tex", "\\message{x}\\lefthyphenmin=3 \\righthyphenmin = 1\n\\patterns {% }\n1Ša%\n}\\endinput", 3, 1},
		{"x.tex", "% hyphenmins:\n%  generation:\n%   left: 1\n%  typesetting:\n%   left: 2\n%   right: 3\n\\patterns{1ša}", 2, 3},
		{"x.pat.txt", "% bare\n1ša\nb1b\n", 2, 2},
	} {
		s := parse(t, c.name, c.text)
		if got := breaksOf(s, []rune("kaša")); !slices.Equal(got, []bool{false, false, true, false}) || s.Left != c.left || s.Right != c.right {
			t.Errorf("%q: %v, with minimums %d and %d", c.text, got, s.Left, s.Right)
		}
	}
}

var faults = []struct{ name, text, want string }{
	{"x.dic", "", "x.dic:1: the first line must name an encoding"},
	{"x.dic", "12\nword/A\n", "x.dic:1: the first line must name an encoding"},
	{"x.dic", "\xff\xfeU\x00T\x00", "x.dic:1: libhyphen reads neither UTF-16"},
	{"x.dic", "UTF-8\ra1b\r", "x.dic:1: libhyphen reads neither UTF-16 nor lines"},
	{"x.dic", "UTF-8\n% nothing\n", "x.dic holds no patterns"},
	{"x.dic", "UTF-8\na1b\n\xf51b\n", "x.dic:3:1: error: the line is not in UTF-8"},
	{"x.dic", "UTF-8\nLEFTHYPHENMIN x\n", "x.dic:2:1: error: LEFTHYPHENMIN takes a number"},
	{"x.dic", "UTF-8\nNEXTLEVEL\na1b\nNEXTLEVEL\n", "x.dic:4:1: error: a file has at most two levels"},
	{"x.tex", "\\relax", `x.tex holds no \patterns`},
	{"x.tex", "\n\\patterns{a1b", "x.tex:2:10: error: this brace is never closed"},
	{"x.tex", "\\patterns{a1b\n1\\\"a}", "x.tex:2:1: error: only TeX can"},
	{"x.tex", "\\patterns{^^e41b}", "x.tex:1:11: error: only TeX can"},
	{"x.tex", "\\input other", `x.tex:1:1: error: \input is not followed`},
	{"x.tex", "\\hyphenation{a--b}", `x.tex:1:14: error: "a--b" is not a word`},
	{"x.txt", "Just some prose.", `x.txt:1:1: error: "Just" is no pattern`},
}

func TestFaults(t *testing.T) {
	for _, c := range faults {
		if _, err := Parse(c.name, []byte(c.text)); err == nil || !strings.HasPrefix(err.Error(), c.want) {
			t.Errorf("%q: %v", c.text, err)
		}
	}
}

func FuzzParse(f *testing.F) {
	for _, c := range faults {
		f.Add(c.text, "abab")
	}
	f.Add("UTF-8\nNOHYPHEN -,a\nb1a/x=y,1,2\n1-1\nNEXTLEVEL\n.a1b2.\n", "ab-baab")
	f.Add(`\lefthyphenmin=1\patterns{.a1b}\hyphenation{a-b}`, "ab")
	f.Fuzz(func(t *testing.T, text, word string) {
		s, err := Parse("x", []byte(text))
		if letters := []rune(word); err == nil && len(letters) > 0 {
			if gaps := s.Hyphenate(letters, s.Left, s.Right); len(gaps) != len(letters) || gaps[0] != None {
				t.Errorf("%q has the gaps %v", word, gaps)
			}
		}
	})
}
