package document

import (
	"errors"
	"fmt"
	"io"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"go.yaml.in/yaml/v3"
)

// sample returns a file of n random messages.
func (w writable) sample(r *rand.Rand, n int) string {
	messages := make([]string, n)
	for i := range messages {
		messages[i] = randomMessage(r, w.markup)
	}
	return w.write(r, messages)
}

// checkTranslation adds to the invariants that spell accepts any word.
func checkTranslation(t *testing.T, f *Format, src string) {
	t.Helper()
	checkInvariants(t, f, src, Options{})
	Words(f, src, Options{}, func(w Word) {
		f.spell(src, w.Start, w.End, "no")
		f.spell(src, w.Start, w.End, "õ'i")
	})
}

func fuzzTranslations(f *testing.F, names string) {
	r := rand.New(rand.NewPCG(1, 2))
	for _, w := range writables {
		if among(names, w.name) {
			f.Add(w.sample(r, 1))
			f.Add(w.sample(r, 2))
		}
	}
	f.Fuzz(func(t *testing.T, src string) {
		if len(src) > 600 {
			t.Skip("the check of resumption is quadratic")
		}
		for _, path := range []string{"it.json", "a.yml", "a.ftl", "locales/et/messages.json"} {
			Identify(path, src)
		}
		for name := range strings.FieldsSeq(names) {
			checkTranslation(t, Named(name), src)
		}
	})
}

func FuzzJSONMessages(f *testing.F) { fuzzTranslations(f, "json-messages arb webextension") }
func FuzzYAMLMessages(f *testing.F) { fuzzTranslations(f, "yaml-messages") }
func FuzzProperties(f *testing.F)   { fuzzTranslations(f, "properties") }
func FuzzGettext(f *testing.F)      { fuzzTranslations(f, "po") }
func FuzzFluent(f *testing.F)       { fuzzTranslations(f, "fluent") }
func FuzzXMLMessages(f *testing.F)  { fuzzTranslations(f, "qt xliff resx android") }
func FuzzNotebook(f *testing.F)     { fuzzTranslations(f, "notebook") }
func FuzzFlatODT(f *testing.F)      { fuzzTranslations(f, "fodt") }

// translationMarks are what the scanners of translations act on.
var translationMarks = append(strings.Fields(`a { } {{ {a,plural,a{ {a,plural,a{} [ ] ]( " ' '' \ \u00 \u00e4 \x : , # ! & &amp; &lt;b&gt; _ __ $t( | > -> - ? * = . // /* `+
	"< <a <b> </b> <code> <ph> <!-- --> <![CDATA[ ]]> <? <text:p> </text:p> <office:annotation> <target> ` veatu:on õ \xff \uFEFF"),
	" ", "\t", "\n", "\r", "\r\n", "\n  ", "\\\n", ": ", "- ", "a: \"\n", "a: [\n", "a: |\n", "a = {\n", "---\n", "et:\n", `<file target-language="et">`)

// TestDamagedTranslations cuts sound files and puts marks into them.
func TestDamagedTranslations(t *testing.T) {
	r := rand.New(rand.NewPCG(7, 8))
	for _, w := range writables {
		for range 1000 {
			src := w.sample(r, 1+r.IntN(2))
			for range 1 + r.IntN(6) {
				start := r.IntN(len(src) + 1)
				end := min(start+r.IntN(2)*r.IntN(20), len(src))
				src = src[:start] + pick(r, translationMarks...) + src[end:]
			}
			checkTranslation(t, Named(w.name), src)
		}
	}
}

// BenchmarkTranslations reads each format at two sizes, and the same file as
// plain text.
func BenchmarkTranslations(b *testing.B) {
	for _, w := range writables {
		for _, n := range []int{1000, 10_000} {
			src := w.sample(rand.New(rand.NewPCG(1, 2)), n)
			benchmarkWords(b, fmt.Sprint(w.name, "/", n), Named(w.name), src)
			benchmarkWords(b, fmt.Sprint(w.name, "/", n, "/plain"), Plain, src)
		}
	}
}

// BenchmarkHostileTranslations repeats each mark within a message, and as a
// whole file, at two sizes. The speed should be the same at both.
func BenchmarkHostileTranslations(b *testing.B) {
	for _, size := range []int{10_000, 100_000} {
		src := `{"@` + strings.Repeat("a", size/2) + `": [` + strings.Repeat(`"",`, size/6) + "]}"
		benchmarkWords(b, fmt.Sprint("json-messages/long key/", size), jsonMessages, src)
	}
	for _, w := range writables {
		frame := w.write(rand.New(rand.NewPCG(1, 2)), []string{"MESSAGE"})
		for _, mark := range translationMarks {
			for _, size := range []int{10_000, 100_000} {
				marks := strings.Repeat(mark, size/len(mark))
				benchmarkWords(b, fmt.Sprintf("%s/%q/within/%d", w.name, mark, size), Named(w.name), strings.Replace(frame, "MESSAGE", marks, 1))
				benchmarkWords(b, fmt.Sprintf("%s/%q/alone/%d", w.name, mark, size), Named(w.name), marks)
			}
		}
	}
}

// TestYAMLFaultsAgreeWithParser damages sound files. The two differ in a few: the
// parser lets a bracket run on at the margin, which YAML forbids, and the scanner
// says nothing of an unknown escape, or of a dash among keys.
func TestYAMLFaultsAgreeWithParser(t *testing.T) {
	r := rand.New(rand.NewPCG(9, 10))
	marks := []string{"", " ", "  ", "\t", "\n", ": ", "- ", "[", "]", "{", "}", `"`, "'", "%", "@", " #", ","}
	files, misjudged := map[bool]int{}, map[bool]int{} // by whether they are sound
	for range 10_000 {
		src := writeYAML(r, []string{"üks kaks", "kolm\nneli", "viis"})
		at := r.IntN(len(src))
		src = strings.ToValidUTF8(src[:at]+pick(r, marks...)+src[at+r.IntN(2):], "")
		faulted := slices.ContainsFunc(spans(yamlFormat, src, 0, Options{}), func(s Span) bool { return s.Kind == Fault })
		var err error
		for decoder := yaml.NewDecoder(strings.NewReader(src)); err == nil; {
			err = decoder.Decode(new(yaml.Node))
		}
		sound := errors.Is(err, io.EOF)
		files[sound]++
		if faulted == sound {
			misjudged[sound]++
		}
	}
	if misjudged[true]*1000 > files[true] || misjudged[false]*100 > files[false]*8 {
		t.Errorf("%d of %d sound files get a notice, and %d of %d malformed ones get none", misjudged[true], files[true], misjudged[false], files[false])
	}
}
