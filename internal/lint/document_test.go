package lint

import (
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"veatu/internal/document"
	"veatu/internal/lint/config"
)

// newLinter enters a new project with the given files, as pairs of name and
// contents. Only the built-in languages are detected.
func newLinter(t testing.TB, files ...string) (*Linter, string) {
	t.Helper()
	dir := t.TempDir()
	t.Chdir(dir)
	t.Setenv("VEATU_HOME", filepath.Join(dir, ".home"))
	// Unless a test names a level, it sees every unknown word.
	files = append(files, filepath.Join(".home", config.UserFile), "level = 'all'")
	for pair := range slices.Chunk(files, 2) {
		if err := os.MkdirAll(filepath.Dir(pair[0]), 0o777); err != nil {
			t.Fatal(err)
		}
		if err := os.WriteFile(pair[0], []byte(pair[1]), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	l, err := New(Options{Detectable: func() []string { return []string{"et", "lv"} }})
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = l.Close() })
	return l, dir
}

func newChecker(t testing.TB, settings, words string) *Checker {
	t.Helper()
	l, dir := newLinter(t, config.ProjectFile, settings, config.ProjectWordsFile, words)
	c, err := l.Checker(filepath.Join(dir, "a"))
	if err != nil {
		t.Fatal(err)
	}
	return c
}

func flagged(d *Document) string {
	var words []string
	for _, f := range d.Findings() {
		words = append(words, f.Word)
	}
	for _, n := range d.Notices() {
		words = append(words, "("+n.Message+")")
	}
	return strings.Join(words, " ")
}

func TestFindings(t *testing.T) {
	for _, test := range []struct{ name, settings, words, src, want string }{
		{"kinds", et, "!meil", "tere terre söödakse taimesid meil", "terre söödakse meil"},
		{"rare", et + "rare = true", "", "taimi taimesid", "taimesid"},
		{"other scripts", et, "", "привет λόγος rаamat", "rаamat"},
		{"names", et + "names = 'skip'", "", "Terre, Zork ja terre. Terre", "Terre terre Terre"},
		{"listed capitals", et, "Zork\nqzx", "Zork ZORK zork qzx Qzx QZX qZx Zork-mäng Zork-terre", "zork qZx Zork-terre"},
		{"inflected", et, "Docker like et:redel", "Dockeri Dockeritega Dockerikonteiner testdockerit DOCKERIS Dockeri-põhine dockeri Dockerqx", "dockeri Dockerqx"},
		{"inflected and forbidden", et, "!raamat like et:raamat", "raamatuga raamatukogu", "raamatuga"},
		{"off and on", et, "", "qa <!-- veatu:off --> qb\n\nqc <!-- veatu:on --> qd `veatu:off` qe", "qa qd qe"},
		{"lines", et, "", "qa <!-- veatu:ignore-line --> qb\nqc\n<!-- veatu:ignore-next-line -->\n\nqd\nqe", "qc qe"},
		{"words", et, "", "Zork qa qb\n\n<!-- veatu:words Zork, qa -- qb is a reason -->", "qb"},
		{"language", et, "", "māja <!-- veatu:language lv --> māja öö <!-- veatu:language default --> öö", "māja öö"},
		{"attribute", et, "", "<span lang='lv-LV'>māja öö</span> öö <i lang=zxx>qa</i>", "öö"},
		{"header", et, "", "---\nlang: lv\n---\nmāja öö", "öö"},
		{"header among several", "languages = ['et', 'lv']", "", "---\nlang: lv\n---\nmāja öö", ""},
		{"missing language", et, "", "<i lang=qq>qa</i> <i lang=qq>qb</i> qc", `qc (the language "qq" is not available, so text in it is not checked)`},
		{"a path is no language", et, "", "<i lang='./et'>qa</i>", `(the language "./et" is not available, so text in it is not checked)`},
		{"bad directive", et, "", "<!-- veatu:of --> qa", `qa (unknown directive "of"; the choices are off, on, ignore-line, ignore-next-line, words and language)`},
		{"detected", "", "", "Šī ir liela māja un skolla.", "skolla"},
	} {
		t.Run(test.name, func(t *testing.T) {
			if got := flagged(newChecker(t, test.settings, test.words).Open(document.Markdown, test.src)); got != test.want {
				t.Errorf("got  %s\nwant %s", got, test.want)
			}
		})
	}
}

func TestTextInNoLanguageIsAnError(t *testing.T) {
	d := newChecker(t, "", "").Open(document.Plain, strings.Repeat("qzx wvk ", 20))
	if err := d.Err(); err == nil || !strings.Contains(err.Error(), "none of the available languages (et, lv)") || flagged(d) != "" {
		t.Errorf("got %v and findings %q", err, flagged(d))
	}
}

func TestFloodOfFindingsIsAnErrorUntilItIsGone(t *testing.T) {
	flood := strings.Repeat("qz\n", maxFindings)
	d := newChecker(t, "languages = 'et'", "").Open(document.Plain, "terre\n")
	if err := d.Edit(0, 0, flood); err != nil || d.Err() == nil || len(d.Findings()) > 0 {
		t.Errorf("the flood gives %v, %v and %d findings", err, d.Err(), len(d.Findings()))
	}
	if err := d.Edit(0, len(flood), ""); err != nil || d.Err() != nil || flagged(d) != "terre" {
		t.Errorf("its end gives %v, %v and %.40q", err, d.Err(), flagged(d))
	}
}

func TestSuggestions(t *testing.T) {
	c := newChecker(t, "languages = ['et', 'lv']\nrare = true", "Docker like et:redel\n!meil -> e-kiri\n!tere")
	for src, want := range map[string]string{
		"See on väga suur ja ilus skolla.": "", // not Latvian
		"Šī ir ļoti liela skolla.":         "skola",
		"Dockre":                           "Docker",
		"Meil":                             "E-kiri",
		"söödakse":                         "süüakse",
		"Taimesid":                         "Taimi",
		"terre":                            "",
	} {
		d := c.Open(document.Plain, src)
		got := d.Suggest(d.Findings()[0], 3)
		if want != "" && (len(got) == 0 || got[0] != want) || want == "" && (slices.Contains(got, "skola") || slices.Contains(got, "tere")) {
			t.Errorf("%s: got %q, want %q first", src, got, want)
		}
	}
}

func TestTokenAt(t *testing.T) {
	src := strings.Repeat("Tere.\n\n", 200) + "`kood` <i lang=lv>māja</i> öö"
	d := newChecker(t, "languages = 'et'", "").Open(document.Markdown, src)
	for word, want := range map[string]string{"kood": "", "māja": "lv", "öö": "et"} {
		token, ok := d.TokenAt(strings.Index(src, word) + len(word))
		if ok != (want != "") || ok && (token.Word != word || token.Languages[0].Speller.Language() != want) {
			t.Errorf("%s: got %+v, %v", word, token, ok)
		}
	}
}

func TestEditsGiveTheFindingsOfAFreshCheck(t *testing.T) {
	pieces := []string{"tere ", "terre ", "Zork", " zorblik ", "zorblikuga ", "`zorblik`", "zorblik_", "5-", " māja ", "Šī ir liela māja un skola ", "😀", ". ", "\n", "\n", "\n\n", "\r\n", "\r", "`", "```\n", "- ", "    ", "> ", "---\n", "lang: lv\n",
		"<!--", "-->", "<i lang=lv>", "</i>", "[a](", ")", "// ", "/*", "*/", "\"", "<!-- veatu:off -->", "<!-- veatu:on -->", "<!-- veatu:on -->",
		"<!-- veatu:ignore-line -->", "<!-- veatu:ignore-next-line -->", "<!-- veatu:words terre -->", "<!-- veatu:language lv -->", "<!-- veatu:x -->"}
	const filler = "See on üks pikk lause, milles on terre ja Zork\nning mis jätkub siin. // terre\n\n"
	random := rand.New(rand.NewPCG(8, 8))
	for _, settings := range []string{"languages = 'et'\nnames = 'skip'", "", "languages = ['et', 'lv']\nignore = ['lause.*Zork']"} {
		c := newChecker(t, settings, "")
		for round := range 30 {
			format := []*document.Format{document.Markdown, document.Markdown, document.Markdown, document.Plain, document.Named("go")}[round%5]
			d := c.Open(format, strings.Repeat(filler, 40))
			for range 60 {
				start := random.IntN(len(d.text) + 1)
				if random.IntN(8) == 0 {
					start = []int{0, len(d.text), d.checkpoints[random.IntN(len(d.checkpoints))].offset}[random.IntN(3)]
				}
				end := min(start+[]int{0, 0, 1, 5, 90}[random.IntN(5)], len(d.text))
				for end < len(d.text) && !utf8.RuneStart(d.text[end]) {
					end++
				}
				for start < end && !utf8.RuneStart(d.text[start]) {
					start++
				}
				piece := pieces[random.IntN(len(pieces))]
				if err := d.Edit(start, end, piece); err != nil {
					t.Fatal(err)
				}
				fresh := c.Open(format, d.text)
				reported, hidden := d.Review()
				freshReported, freshHidden := fresh.Review()
				if !slices.Equal(reported, freshReported) || !slices.Equal(hidden, freshHidden) || d.Counts() != fresh.Counts() || !slices.Equal(d.Notices(), fresh.Notices()) {
					t.Fatalf("%s after %d-%d %q:\n%q\n got: %v\nwant: %v", format.Name, start, end, piece, d.text, d.Findings(), fresh.Findings())
				}
			}
		}
	}
}

func TestEditRechecksOnlyItsSurroundings(t *testing.T) {
	c := newChecker(t, "languages = 'et'", "")
	for _, line := range []string{"Tere terre.\n", "- tere terre\n", "tere `terre`\n\nterre\n\n"} {
		d := c.Open(document.Markdown, strings.Repeat(line, 1000))
		// A recheck would put these right.
		first, last := &d.findings[0], &d.findings[len(d.findings)-1]
		first.Word, last.Word = "first", "last"
		if err := d.Edit(len(line)*500+3, len(line)*500+3, "x"); err != nil {
			t.Fatal(err)
		}
		if got := flagged(d); !strings.HasPrefix(got, "first ") || !strings.HasSuffix(got, " last") || !strings.Contains(got, "x") {
			t.Errorf("%q: the edit was missed, or all was rechecked", line)
		}
	}
	if err := c.Open(document.Plain, "a").Edit(0, 2, ""); err == nil {
		t.Error("an edit beyond the text is accepted")
	}
}

func Example() {
	linter, err := New(Options{})
	if err != nil {
		panic(err)
	}
	defer linter.Close()
	checker, err := linter.Checker("")
	if err != nil {
		panic(err)
	}
	d := checker.Open(document.Markdown, "See on väga hea *raamtukogu* ja suur maja.")
	for _, f := range d.Findings() {
		fmt.Println(f.Start, f.Message(), d.Suggest(f, 1))
	}
	// Output: 18 unknown word "raamtukogu" [raamatukogu]
}
