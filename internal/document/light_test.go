package document

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
)

// replaceable returns what to write for a word, and whether --fix may do so.
func replaceable(f *Format, src string, w Word, replacement string) (string, bool) {
	if w.Flags&(Escaped|Fragment|Label) != 0 {
		return "", false
	}
	return f.spell(src, w.Start, w.End, replacement)
}

// expectChangeable checks which words of each example may become replacement.
func expectChangeable(t *testing.T, f *Format, replacement string, examples []example) {
	t.Helper()
	for _, e := range examples {
		for _, lineEnd := range []string{"\n", "\r\n"} {
			src := strings.NewReplacer("\n", lineEnd, "‵", "`").Replace(e.src)
			var words []string
			Words(f, src, Options{}, func(w Word) {
				if _, ok := replaceable(f, src, w, replacement); ok {
					words = append(words, src[w.Start:w.End])
				}
			})
			if got := strings.Join(words, " "); got != e.want {
				t.Errorf("%s %q\n got: %s\nwant: %s", f.Name, src, got, e.want)
			}
		}
	}
}

// faults lists the lines of the faults of a document.
func faults(f *Format, src string) (lines []int) {
	for _, s := range spans(f, src, 0, Options{}) {
		if s.Kind == Fault {
			lines = append(lines, 1+strings.Count(src[:s.Start], "\n"))
		}
	}
	return lines
}

// TestLightFaults leaves something open on line 3. What follows its paragraph
// is still checked, but not changed.
func TestLightFaults(t *testing.T) {
	for name, openers := range map[string][]string{
		"asciidoc": {"----\nqzx", "////\nqzx", "```qzx"},
		"org":      {"#+begin_src qzx\nwv", ":PROPERTIES:\n:qzx: wv"},
		"typst":    {"#qzx(wv", "#let qzx = \"wv", "$qzx", "`qzx", "/* qzx", "#emph[qzx", "#{ qzx(] }"},
	} {
		for _, opener := range openers {
			f, src := Named(name), "jah\n\n"+opener+"\n\nüks\n"
			if got := faults(f, src); !slices.Equal(got, []int{3}) {
				t.Errorf("%s %q has faults on lines %v, want 3", name, src, got)
			}
			if got := contents(f, src, Options{}); !strings.HasSuffix(got, " üks") || strings.Contains(got, "qzx") {
				t.Errorf("%s %q has the words %q", name, src, got)
			}
			expectChangeable(t, f, "öös", []example{{src, "jah"}})
		}
	}
	if got := faults(Named("typst"), strings.Repeat("#(\n\n", 20)); len(got) != maxUnclosed+1 {
		t.Errorf("the scan went on through %d faults", len(got))
	}
}

func TestLightFormatsTakeOnlyWords(t *testing.T) {
	for _, f := range lightFormats {
		for replacement, want := range map[string]bool{
			"sõna": true, "ei ole": true, "e-post": true, "Shakespeare'i": true,
			"raa\u00ADmat": false, "a*b": false, "a_": false, "a--b": false, "jne.": false, "a|b": false, "-a": false, "": false,
		} {
			if _, ok := f.spell("üks", 0, len("üks"), replacement); ok != want {
				t.Errorf("%s takes %q: %v, want %v", f.Name, replacement, ok, want)
			}
		}
	}
}

// checkLight checks the invariants, and that any word can be asked about.
func checkLight(t *testing.T, f *Format, src string) {
	t.Helper()
	checkInvariants(t, f, src, Options{Strings: true})
	Words(f, src, Options{}, func(w Word) { replaceable(f, src, w, "sõna") })
}

func fuzzLight(f *testing.F, name string, examples []example) {
	for _, e := range examples {
		f.Add(strings.ReplaceAll(e.src, "‵", "`"))
	}
	f.Fuzz(func(t *testing.T, src string) {
		if len(src) > 400 {
			t.Skip("the check of resumption is quadratic")
		}
		checkLight(t, Named(name), src)
	})
}

var lightExamples = map[string][]example{
	"rst": restExamples, "asciidoc": asciiDocExamples, "typst": typstExamples, "org": orgExamples, "bibtex": bibTeXExamples,
}

// TestSplicedLightMarkup joins random pieces of the examples, which leaves
// every kind of construct unfinished.
func TestSplicedLightMarkup(t *testing.T) {
	for name, examples := range lightExamples {
		random := rand.New(rand.NewPCG(5, 6))
		for range 5000 {
			var src strings.Builder
			for range 1 + random.IntN(6) {
				text := strings.ReplaceAll(examples[random.IntN(len(examples))].src, "‵", "`")
				start := random.IntN(len(text)) * random.IntN(2)
				src.WriteString(text[start:min(start+random.IntN(50), len(text))])
				src.WriteString([]string{"", "", " ", "\n", "\n\n", "\r", "\n\t"}[random.IntN(7)])
			}
			checkLight(t, Named(name), src.String())
		}
	}
}
