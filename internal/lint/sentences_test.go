package lint

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"veatu/internal/document"
	"veatu/internal/lint/sentence"
)

const withSentences = "languages = 'et'\nsentences = true\n"

// mistakes describes the findings of a document by their source and first suggestion.
func mistakes(d *Document) string {
	var list []string
	for _, f := range d.Findings() {
		list = append(list, fmt.Sprintf("%s %s>%s", f.Kind, d.text[f.Start:f.End], strings.Join(d.Suggest(f, 1), "")))
	}
	return strings.Join(list, "; ")
}

func TestMistakesInSentences(t *testing.T) {
	const all = "Ma tean et see on on kõike parem. saada oma telefoni number."
	for _, test := range []struct{ name, settings, words, format, src, want string }{
		{"off by default", "languages = 'et'", "", "text", all, ""},
		{"kinds", withSentences, "", "text", all,
			"comma tean>tean,; repeat on on>on; confusion kõike>kõige; capital saada>Saada; spacing telefoni number>telefoninumber"},
		{"disabled", withSentences + "disable = ['comma', 'spacing', 'capital', 'confusion']", "", "text", all, "repeat on on>on"},
		{"over a line end", withSentences, "", "markdown", "> Saada oma telefoni\r\n> number.", "spacing telefoni\r\n> number>telefoninumber"},
		{"over markup", withSentences, "", "html", "<p>Saada oma telefoni <b>number</b>.", "spacing telefoni <b>number>telefoninumber"},
		{"escapes", withSentences, "", "html", "<p>Ma n&auml;en <i>et</i> sa tuled.", "comma n&auml;en>näen,"},
		{"code between", withSentences, "", "markdown", "See on `x` on hea. Ma tean `y` et sa tuled. Saada telefoni ![](a.png) number.", ""},
		{"formula between", withSentences, "", "latex", `See on $x$ on hea. Ma tean \cite{a} et sa tuled.`, ""},
		{"footnote", withSentences, "", "latex", `See maja\footnote{See on märkus.} on hea.`, ""},
		{"tags between", withSentences, "", "html", "<p>See on <img src=a> on hea.<table><tr><td>telefoni<td>number</table>", ""},
		{"headings, items and cells", withSentences, "", "markdown", "# ma tean et tuled\n\nOn nii.\n\n- see on hea.\n- telefoni\n- number\n\n| on | on |\n", ""},
		{"columns and lists", withSentences, "", "text", "telefoni\tnumber\n\ntelefoni\nnumber\n\nNii on:\n\nsee on hea.", ""},
		{"paragraph", withSentences, "", "text", "See on hea.\n\nsee on halb.\nsee on ka.", "capital see>See; capital see>See"},
		{"interface strings", withSentences, "", "po", "msgid \"a\"\nmsgstr \"ma tean et sa tuled.\"\n", ""},
		{"comments", withSentences, "", "go", "// see on on hea. ma tean et sa tuled.\n", "repeat on on>on"},
		{"another language", "languages = ['et', 'lv']\nsentences = true", "", "text", "Es zinu ka viņš rīt atnāks. Ma tean et sa tuled.", "comma zinu>zinu,; comma tean>tean,"},
		{"directives", withSentences, "", "markdown", "Ma tean et on. <!-- veatu:ignore-line -->\n\n<!-- veatu:off -->\nMa tean et on.", ""},
		{"ignored", withSentences + "ignore = ['on on']", "", "text", "See on on hea.", ""},
		{"listed", withSentences, "koguaeg\ntean", "text", "Ma tean et ta räägib koguaeg.", "comma tean>tean,"},
		{"a misspelling goes first", withSentences, "", "text", "Ma arrvan et sa tuled koguaeg.", "unknown arrvan>arvan; spacing koguaeg>kogu aeg"},
	} {
		t.Run(test.name, func(t *testing.T) {
			d := newChecker(t, test.settings, test.words).Open(document.Named(test.format), test.src)
			if got := mistakes(d); got != test.want {
				t.Errorf("got  %q\nwant %q", got, test.want)
			}
			for _, f := range d.Findings() {
				if fix, ok := d.Fix(f); ok && f.Kind.InSentence() {
					t.Errorf("%q would be fixed to %q", f.Word, fix)
				}
				divided := strings.ContainsAny(d.text[f.Start:f.End], "<\n")
				if _, ok := d.Spell(f, d.Suggest(f, 1)[0]); ok == divided {
					t.Errorf("whether %q can be replaced: %v", f.Word, ok)
				}
			}
		})
	}
}

func TestModelIsOpenedOnlyForSentencesAndSuggestions(t *testing.T) {
	c := newChecker(t, "languages = 'et'", "")
	l := c.Languages()[0]
	open, opened := l.sentences, false
	l.sentences = func() *sentence.Language { opened = true; return open() }
	d := c.Open(document.Plain, "Ma elan suures majaz koos vanematega. See on väga ilus majaz.")
	findings := d.Findings()
	if opened || len(findings) != 2 {
		t.Fatalf("a plain check has %d findings; it opened the model: %v", len(findings), opened)
	}
	if got := mistakes(d); got != "unknown majaz>majas; unknown majaz>maja" {
		t.Errorf("in context, the suggestions are %s", got)
	}
}

func TestEditsGiveTheMistakesOfAFreshCheck(t *testing.T) {
	pieces := []string{"on ", " et ", "telefoni", " number", "tean", ".", ". ", "5.", " nt.", ",", "”", "\n", "\n", "\n\n", "\r\n", "`", "```\n",
		"- ", "> ", "# ", "*", "<b>", "<i lang=lv>", "</i>", "// ", "<!-- veatu:off -->", "<!-- veatu:on -->", "<!-- veatu:ignore-line -->"}
	fillers := []string{"Ma tean\net see on\non telefoni\nnumber.\nsee on hea.\n\nsee ka on.\n", "// ma tean et on on\n"}
	random := rand.New(rand.NewPCG(18, 18))
	c := newChecker(t, withSentences+"level = 'all'", "")
	for round := range 20 {
		format := []*document.Format{document.Markdown, document.Markdown, document.Plain, document.Plain, document.Named("go")}[round%5]
		d := c.Open(format, strings.Repeat(fillers[round%5/3], 4000/len(fillers[round%5/3])))
		for range 50 {
			start := random.IntN(len(d.text) + 1)
			if random.IntN(3) == 0 {
				start = max(d.checkpoints[random.IntN(len(d.checkpoints))].offset-random.IntN(4), 0)
			}
			end := min(start+[]int{0, 0, 1, 2, 40}[random.IntN(5)], len(d.text))
			if !utf8.ValidString(d.text[:start]) || !utf8.ValidString(d.text[end:]) {
				continue
			}
			piece := pieces[random.IntN(len(pieces))]
			if err := d.Edit(start, end, piece); err != nil {
				t.Fatal(err)
			}
			if fresh := c.Open(format, d.text); !slices.Equal(d.Findings(), fresh.Findings()) {
				t.Fatalf("%s after %d-%d %q:\n%q\n got: %s\nwant: %s", format.Name, start, end, piece, d.text, mistakes(d), mistakes(fresh))
			}
		}
	}
}

func TestEditRereadsOnlyNearbySentences(t *testing.T) {
	c := newChecker(t, withSentences, "")
	for _, line := range []string{"See on on hea.\n", "See on on\nhea\n\n"} {
		d := c.Open(document.Plain, strings.Repeat(line, 1000))
		d.mistakes[0].Word, d.mistakes[999].Word = "first", "last" // a recheck would put these right
		if err := d.Edit(len(line)*500+4, len(line)*500+7, ""); err != nil {
			t.Fatal(err)
		}
		if got := d.Findings(); len(got) != 999 || got[0].Word != "first" || got[998].Word != "last" {
			t.Errorf("%q: the edit was missed, or all was rechecked", line)
		}
	}
}

// BenchmarkSentences checks 1 MB with and without sentences: as Markdown, as one line
// with no full stop, and after a keystroke.
func BenchmarkSentences(b *testing.B) {
	src := markdownSample(b, 1<<20)
	endless := strings.NewReplacer("\n", " ", ".", "", "?", "", "!", "", "`", "").Replace(src)
	for _, on := range []bool{false, true} {
		c := newChecker(b, fmt.Sprintf("languages = 'et'\nsentences = %v", on), "")
		for name, text := range map[string]string{"markdown": src, "endless": endless} {
			b.Run(fmt.Sprintf("%s/%v", name, on), func(b *testing.B) {
				b.SetBytes(int64(len(text)))
				for b.Loop() {
					c.linter.idle = nil
					c.Open(document.Markdown, text)
				}
			})
		}
		b.Run(fmt.Sprintf("keystroke/%v", on), func(b *testing.B) {
			d := c.Open(document.Markdown, src)
			d.Findings()
			at := len(src)/2 + strings.Index(src[len(src)/2:], " ja ")
			for i := 0; b.Loop(); i++ {
				if err := d.Edit(at, at+i%2, "x"[i%2:]); err != nil {
					b.Fatal(err)
				}
				d.Findings()
			}
		})
	}
}
