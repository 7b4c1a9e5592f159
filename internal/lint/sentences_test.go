package lint

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"veatu/internal/document"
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
		{"a missing space is no misspelling", withSentences, "", "text", "Ta räägib koguaeg.", "spacing koguaeg>kogu aeg"},
		{"a comma after a misspelling", withSentences, "", "text", "Ma arrvan et sa tuled.", "unknown arrvan>arvan; comma  et>, et"},
		{"but not before markup", withSentences, "", "markdown", "Ma arrvan *et* sa tuled.", "unknown arrvan>arvan"},
		{"a letter's opening", withSentences, "", "text", "Tere Mari\n\nLugupidamisega,\nJaan", "comma Tere>Tere,; comma Lugupidamisega,>Lugupidamisega"},
		{"but not in an interface", withSentences, "", "po", "msgid \"a\"\nmsgstr \"Tere Mari\"\n", ""},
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

// Each place gets a phrase that lacks a comma and a sentence that lacks a capital.
func TestLabelsAreNotSentences(t *testing.T) {
	c := newChecker(t, withSentences, "")
	for format, places := range map[string][]string{
		"markdown": {"# @", "@\n====", "- @", "1. @", "| @ | a |\n|---|---|", "a | b\n---|---\n@ | a"},
		"html":     {"<h1>@</h1>", "<h2>\n@\n</h2>", "<ul><li>@<li>\n@</ul>", "<table><tr><td>@<td>\n@</table>", "<button>@</button>"},
		"latex":    {`\section{@}`, "\\begin{itemize}\n\\item @\n\\end{itemize}", "\\begin{tabular}{ll}\n@ & @\\\\\n\\end{tabular}"},
		"rst":      {"@\n====================", "- @", "#. @"},
		"asciidoc": {"== @", "* @", "|===\n|@ |@\n|==="},
		"org":      {"* @", "- @", "| @ | @ |"},
		"typst":    {"= @", "- @"},
		"text":     {"- @", "a) @"},
		"po":       {"msgid \"a\"\nmsgstr \"@\""},
		"fluent":   {"a = @"},
	} {
		for _, place := range places {
			for _, label := range []string{"ma tean et tuled", "see on hea."} {
				src := strings.ReplaceAll(place, "@", label) + "\n"
				if got := mistakes(c.Open(document.Named(format), src)); got != "" {
					t.Errorf("%s %q: %s", format, src, got)
				}
			}
		}
	}
}

func TestCarelessTextIsHeldToLowerOdds(t *testing.T) {
	const doubtful, sure, right = "Nad elavad vana linnas.\n", "Ma tean et tuled.\n", "Ma tean, et sa tuled homme meile külla.\n"
	c := newChecker(t, withSentences, "")
	for src, want := range map[string]bool{
		doubtful:                            false,
		doubtful + strings.Repeat(sure, 10): true,
		doubtful + strings.Repeat(sure, 10) + strings.Repeat(right, 2000): false,
	} {
		if got := mistakes(c.Open(document.Plain, src)); strings.Contains(got, "vanalinnas") != want {
			t.Errorf("in %d bytes: got %.60q", len(src), got)
		}
	}
}

func TestWordThatATextIsAboutIsNoConfusion(t *testing.T) {
	const slip, term = "See on vaga raske küsimus.\n", "Ta on vaga ja alandlik.\n"
	c := newChecker(t, withSentences, "")
	if got := mistakes(c.Open(document.Plain, slip+term)); got != "confusion vaga>väga" {
		t.Errorf("got %q", got)
	}
	if got := mistakes(c.Open(document.Plain, slip+strings.Repeat(term, 3))); got != "" {
		t.Errorf("in a text about the word: got %q", got)
	}
}

func TestEditsGiveTheMistakesOfAFreshCheck(t *testing.T) {
	pieces := []string{"on ", " et ", "telefoni", " number", "tean", ".", ". ", "5.", " nt.", ",", "”", "\n", "\n", "\n\n", "\r\n", "`", "```\n",
		"- ", "===\n", " & ", "> ", "# ", "*", "<b>", "<i lang=lv>", "</i>", "// ", "<!-- veatu:off -->", "<!-- veatu:on -->", "<!-- veatu:ignore-line -->"}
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
// with no full stop, as four times that line, and after a keystroke.
func BenchmarkSentences(b *testing.B) {
	src := markdownSample(b, 1<<20)
	endless := strings.NewReplacer("\n", " ", ".", "", "?", "", "!", "", "`", "").Replace(src)
	for _, on := range []bool{false, true} {
		c := newChecker(b, fmt.Sprintf("languages = 'et'\nsentences = %v", on), "")
		for name, text := range map[string]string{"markdown": src, "endless": endless, "endless4": strings.Repeat(endless, 4)} {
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

func TestWordsOfAnotherLanguageInASentenceAreLeftAlone(t *testing.T) {
	const text = "Šajā darbā mēs izmantojam ļoti vienkāršu un labi zināmu metodi, kuras aprakstā ir teikts %s, un tā mums der.\n"
	c := newChecker(t, "languages = ['lv', 'en']\nsentences = true", "")
	for quoted, want := range map[string]string{"that it serves as a guide": "", "ļoti as a doma": "as a"} {
		if got := flagged(c.Open(document.Plain, fmt.Sprintf(text, quoted))); got != want {
			t.Errorf("%s: got %q, want %q", quoted, got, want)
		}
	}
}
