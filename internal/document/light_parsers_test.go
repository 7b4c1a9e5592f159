package document

import (
	"bytes"
	"encoding/json"
	"fmt"
	"math/rand/v2"
	"os"
	"os/exec"
	"regexp"
	"strings"
	"testing"

	"veatu/internal/testenv"
)

// blocksOf returns the sample blocks of a format. In them, each WORD stands for
// a new word of four letters, and every SAME of a block for one word.
func blocksOf(t testing.TB, format string) []string {
	data, err := os.ReadFile("testdata/blocks/" + format + ".txt")
	if err != nil {
		t.Fatal(err)
	}
	return strings.Split(strings.TrimSuffix(string(data), "\n"), "\n§\n")
}

var (
	placeholders  = regexp.MustCompile(`WORD|SAME`)
	generatedWord = regexp.MustCompile(`\b[qz][a-zõ]{2}[a-z]\b`)
)

// generate joins n random blocks into a document.
func generate(random *rand.Rand, blocks []string, n int) string {
	count := 0
	newWord := func() string {
		count++
		return fmt.Sprintf("%c%c%c%c", "qz"[count%2], 'a'+count/676%26, 'a'+count/26%26, 'a'+count%26)
	}
	var b strings.Builder
	for range n {
		same := newWord()
		b.WriteString(placeholders.ReplaceAllStringFunc(blocks[random.IntN(len(blocks))], func(name string) string {
			if name == "SAME" {
				return same
			}
			return newWord()
		}))
		b.WriteString("\n\n")
	}
	return b.String()
}

// rewrite replaces every word that may be replaced, and counts them.
func rewrite(random *rand.Rand, f *Format, src string) (result string, changes int) {
	replacements := []string{"öö", "šokk", "viies", "märksa-pikem", "ei ole"}
	var b strings.Builder
	end := 0
	Words(f, src, Options{}, func(w Word) {
		if text, ok := replaceable(f, src, w, replacements[random.IntN(len(replacements))]); ok {
			b.WriteString(src[end:w.Start] + text)
			end = w.End
			changes++
		}
	})
	return b.String() + src[end:], changes
}

// A parse is what a real parser makes of a document: its tree, with all code
// and targets but no prose, and its prose.
type parse struct{ Shape, Prose string }

func parseAll(t *testing.T, command, documents []string) (parses []parse) {
	input, err := json.Marshal(documents)
	if err != nil {
		t.Fatal(err)
	}
	var stderr bytes.Buffer
	cmd := exec.Command(command[0], command[1:]...)
	cmd.Env = append(os.Environ(), "LC_ALL=C.UTF-8")
	cmd.Stdin, cmd.Stderr = bytes.NewReader(append(input, '\n')), &stderr
	output, err := cmd.Output()
	if err == nil {
		err = json.Unmarshal(output, &parses)
	}
	if err != nil || len(parses) != len(documents) {
		t.Fatalf("%v: %d results, %v\n%s", command, len(parses), err, &stderr)
	}
	return parses
}

// TestRealParsers shows that changing words leaves the structure, code and
// targets of a document as they were, and that no prose is missed.
func TestRealParsers(t *testing.T) {
	const python = "/usr/bin/python3" // Debian's, which sees Debian's packages
	for format, parser := range map[string]struct{ probe, command []string }{
		"rst":      {[]string{python, "-c", "import docutils"}, []string{python, "testdata/parsers/rst.py"}},
		"bibtex":   {[]string{python, "-c", "import pybtex"}, []string{python, "testdata/parsers/bibtex.py"}},
		"asciidoc": {[]string{"ruby", "-e", "require 'asciidoctor'"}, []string{"ruby", "testdata/parsers/asciidoc.rb"}},
		"org":      {[]string{"emacs", "--version"}, []string{"emacs", "-Q", "--batch", "-l", "testdata/parsers/org.el"}},
		"typst":    {[]string{"node", "-e", "require.resolve('@myriaddreamin/typst-ts-node-compiler')"}, []string{"node", "testdata/parsers/typst.cjs"}},
	} {
		t.Run(format, func(t *testing.T) {
			t.Parallel()
			if exec.Command(parser.probe[0], parser.probe[1:]...).Run() != nil {
				testenv.Missing(t, "a parser for which this succeeds: "+strings.Join(parser.probe, " "))
			}
			f, blocks, random := Named(format), blocksOf(t, format), rand.New(rand.NewPCG(7, 8))
			var documents []string
			changes := 0
			for range 120 {
				before := generate(random, blocks, 1+random.IntN(5))
				after, n := rewrite(random, f, before)
				documents, changes = append(documents, before, after), changes+n
			}
			if changes < len(documents) {
				t.Errorf("only %d words were changed", changes)
			}
			parses := parseAll(t, parser.command, documents)
			for i := 0; i < len(documents) && !t.Failed(); i += 2 {
				if parses[i].Shape != parses[i+1].Shape {
					t.Errorf("the structure changed from\n%s%s\nto\n%s%s", documents[i], parses[i].Shape, documents[i+1], parses[i+1].Shape)
				}
				found := contents(f, documents[i], Options{})
				for _, word := range generatedWord.FindAllString(parses[i].Prose, -1) {
					if !strings.Contains(found, word) {
						t.Errorf("%s is prose, but was not found in\n%s", word, documents[i])
					}
				}
			}
		})
	}
}

func benchmarkWords(b *testing.B, name string, f *Format, src string) {
	b.Run(name, func(b *testing.B) {
		b.SetBytes(int64(len(src)))
		for b.Loop() {
			Words(f, src, Options{}, func(Word) {})
		}
	})
}

// BenchmarkLight reads documents that are dense with markup in their format, at
// ten times the size, and as plain text.
func BenchmarkLight(b *testing.B) {
	for _, f := range lightFormats {
		src := generate(rand.New(rand.NewPCG(1, 2)), blocksOf(b, f.Name), 2000)
		benchmarkWords(b, f.Name+"/plain", Plain, src)
		benchmarkWords(b, f.Name+"/1", f, src)
		benchmarkWords(b, f.Name+"/10", f, strings.Repeat(src, 10))
	}
}

// BenchmarkLightHostile repeats what could make a scanner search far ahead, or
// back, again and again. The speed should be the same at both sizes.
func BenchmarkLightHostile(b *testing.B) {
	for name, units := range map[string][]string{
		"rst": {"`a ", "``a ", "|a ", "[", "[a", "a_", "a_ ", ":a", ":a:`b`", "`a`:", "- ", "*", "\\ ", ":a: ", ":a: .. a:: ", "-a\n", "a::\n", ".. a::\n", " .. a\n",
			"== ==\na\n", "== ==\n=== ==\n", "+-+\n|a|\n", "+-", "|a\n", "a\r"},
		"asciidoc": {"`a ", "\"`a", "+a ", "++a+", "[", "[[a", "<<a", "<<a>>", "{a", "{a}", "a:", "a:[", "a:[\\]", "link:a[=", "image:a ", "a://", "]", "----\na\n-", "====\n*",
			"|===\nm|", ":a: \\\n", "a::\n", "[a]\n", "[a,\"", "a\r"},
		"org":    {"*a ", "/a ", "/a/", "=a ", "[", "[[a]", "[[a][", "[fn:", "<<a", "<<<a", "<2000-", "{{{", "$a ", "\\a{", "\\(", "src_a[", "a:", "a_", "|", "#+begin_src\n", "\\begin{a}\n", "a\r"},
		"typst":  {"#", "#a", "#a(", "#a[", "#[", "#[#[]]", "$", "$#[", "$#if ", "`", "``` `", "/*", "/*/", "<a", "@a.", "@.", "\\u{", "#if ", "#let a\n", "- ", " ", "http://", "#a.a", "a\r"},
		"bibtex": {"@", "@a{", "@a{a}", "@a{a,\n", "@a{a,title={", "@a{a,title={a}}", "@a{a,title={\\a[}}\n", "@string{", "%", "\n ", "a\r"},
	} {
		for _, unit := range units {
			for _, size := range []int{20_000, 200_000} {
				benchmarkWords(b, fmt.Sprintf("%s/%q/%d", name, unit, size), Named(name), strings.Repeat(unit, size/len(unit)))
			}
		}
	}
}
