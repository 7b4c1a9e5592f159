package lint

import (
	"slices"
	"strings"
	"testing"
	"unicode/utf16"

	"veatu/internal/document"
)

// The tests in this file are faults that users have met in other checkers.

func TestReportedVerdicts(t *testing.T) {
	c := newChecker(t, "languages = 'et'", "Zork\r\n")
	for _, test := range []struct{ report, src, want string }{
		{"hunspell#504", "'tere'", ""},
		{"cspell#8962", "raa\u00ADmat raa&shy;mat", ""},
		{"harper#194", "<https://example.org:81/qzx_(wv)#zzk> terre", "terre"},
		{"vscode-ltex#612", "Zork", ""},
		{"cspell#6573", strings.Repeat("a", 100_000) + "\nterre", "terre (a word of more than 128 letters is not checked)"},
		{"nuspell#45", strings.Repeat("maa", 30) + "qx", strings.Repeat("maa", 30) + "qx"},
		{"hunspell#517", "raamatt tekkst kohvikk plekkkatus", "raamatt tekkst kohvikk"},
		{"divvunspell#27", "RAamat raamaT Raamat RAAMAT", "RAamat raamaT"},
	} {
		if got := flagged(c.Open(document.Markdown, test.src)); got != test.want {
			t.Errorf("%s: got %q, want %q", test.report, got, test.want)
		}
	}
}

func TestReportedRanges(t *testing.T) {
	for _, test := range []struct {
		report, language, src string
		start, end            int // in UTF-16 units
	}{
		{"typos-lsp#22", "et", "õ😀 terre", 4, 9},
		{"hunspell#1039", "lv", "a\u0304bols skolla", 7, 13},
	} {
		units := func(offset int) int { return len(utf16.Encode([]rune(test.src[:offset]))) }
		got := newChecker(t, "languages = '"+test.language+"'", "").Open(document.Plain, test.src).Findings()
		if len(got) != 1 || units(got[0].Start) != test.start || units(got[0].End) != test.end {
			t.Errorf("%s: got %+v", test.report, got)
		}
	}
}

// hunspell#641
func TestApostrophesAreAlike(t *testing.T) {
	for words, want := range map[string]string{"": "Zorke’i Zorke'i", "Zorke'i": "", "Zorke’i": ""} {
		c := newChecker(t, "languages = 'et'", words)
		if got := flagged(c.Open(document.Plain, "Zorke’i Zorke'i")); got != want {
			t.Errorf("with the list %q: got %q, want %q", words, got, want)
		}
		if n := len(c.Open(document.Plain, "Shakespeare’i Shakespeare'i").Findings()); n != 0 && n != 2 {
			t.Errorf("the two spellings of Shakespeare'i give %d findings", n)
		}
	}
}

func TestReportedSuggestions(t *testing.T) {
	for _, test := range []struct{ report, language, word, first string }{
		{"cspell#2092", "et", "raamtukogu", "raamatukogu"},
		{"hunspell#646", "et", "TaRTu", "Tartu"},
		{"divvunspell#22", "lv", "PILSETA", "PILSĒTA"},
		{"nuspell#45", "et", strings.Repeat("maa", 30) + "qx", ""},
	} {
		var runs [2][]string
		for i := range runs {
			c := newChecker(t, "languages = '"+test.language+"'", "")
			d := c.Open(document.Plain, test.word)
			runs[i] = d.Suggest(d.Findings()[0], 10)
			if wrong := flagged(c.Open(document.Plain, strings.Join(runs[i], " "))); wrong != "" {
				t.Errorf("%s: the checker flags its own suggestions %s", test.report, wrong)
			}
		}
		got := runs[0]
		if !slices.Equal(got, runs[1]) || test.first != "" && (slices.Index(got, test.first) != 0 || slices.Contains(got[1:], test.first)) {
			t.Errorf("%s: got %q and then %q, want %q first and once", test.report, got, runs[1], test.first)
		}
	}
}

func TestTokensThatOnlyALexiconCanJudge(t *testing.T) {
	c := newChecker(t, "languages = 'et'", "")
	for src, want := range map[string]string{
		"1990-ndatest 1990-ndateni 5-aastane 3-ga 2-ff": "",
		"5-aastne 20-aastanne":                          "aastne aastanne",
		"vigaa.ja kass/vigaa/hiir":                      "vigaa vigaa",
		"qzxwv.ja vigaa.txt qzx/vigaa/hiir":             "",
		"\uFB01lm raa\u200Bmat raamatu\u200Bkog\u200Bu": "",
		"tere\u200Bvigaa":                               "vigaa",
		"kg·m tere·vigaa":                               "tere·vigaa",
	} {
		if got := flagged(c.Open(document.Plain, src)); got != want {
			t.Errorf("%q: got %q, want %q", src, got, want)
		}
	}
}

// Automattic/harper#160
func TestNameThatTheCodeUsesIsNoWord(t *testing.T) {
	c := newChecker(t, "languages = 'et'", "")
	for parameter, want := range map[string]string{"max_retry_cnt": "", "n": "retry"} {
		src := "/// Tagastab max_retry_cnt korda.\nfn f(" + parameter + ": u8)"
		if got := flagged(c.Open(document.Named("rust"), src)); got != want {
			t.Errorf("with the parameter %s: got %q, want %q", parameter, got, want)
		}
	}
}

func TestIgnoredText(t *testing.T) {
	c := newChecker(t, `languages = 'et'`+"\n"+`ignore = ['\bqa\w{1,2}', '«.*?»', '^NB:.*', 'rre']`, "")
	if got := flagged(c.Open(document.Plain, "qax qb «qc qd» qe terre\nNB: qf\nqg")); got != "qb qe terre qg" {
		t.Errorf("got %q", got)
	}
}

func TestTextInTwoLanguagesIsCheckedInBoth(t *testing.T) {
	const src = "Siin peab olema meie suur juhend ja üks vigaa.\n\nŠī ir ļoti liela māja, un tajā dzīvo daudzi cilvēki, kuri katru dienu strādā pilsētā."
	if got := flagged(newChecker(t, "", "").Open(document.Plain, src)); got != "vigaa" {
		t.Errorf("got %q", got)
	}
}

func TestShortTextIsDetected(t *testing.T) {
	c := newChecker(t, "", "")
	for src, want := range map[string]string{"Sveiki pasaulle": "lv", "Terre, maailmm!": "et", "pasaulle": "lv"} {
		if list, _ := c.Open(document.Plain, src).Languages(); list[0].spec != want {
			t.Errorf("%q is taken for %s", src, list[0].spec)
		}
	}
}
