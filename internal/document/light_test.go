package document

import (
	"math/rand/v2"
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
	"rst": restExamples,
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
