package lint

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"veatu/internal/document"
	"veatu/internal/grammar"
	"veatu/internal/lint/config"
)

// A spellingCase is a small language, a text, and each finding with its first suggestion.
type spellingCase struct{ name, rules, words, list, text, want string }

func (c spellingCase) run(t *testing.T, language string, files ...string) {
	t.Helper()
	files = append(files, config.ProjectFile, "languages = './"+language+"'", config.ProjectWordsFile, c.list)
	l, dir := newLinter(t, files...)
	checker, err := l.Checker(filepath.Join(dir, "a"))
	if err != nil {
		t.Fatal(err)
	}
	d := checker.Open(document.Plain, c.text)
	var got []string
	for _, f := range d.Findings() {
		got = append(got, c.text[f.Start:f.End]+"→"+strings.Join(d.Suggest(f, 1), ""))
	}
	if strings.Join(got, " ") != c.want {
		t.Errorf("got %q, want %q", got, c.want)
	}
}

// runDictionary takes the rules and the words for the lines of a dictionary, with ";" between.
func (c spellingCase) runDictionary(t *testing.T) {
	lines := func(s string) string { return strings.ReplaceAll(s, ";", "\n") + "\n" }
	c.run(t, "zz.dic", "zz.aff", lines("SET UTF-8;"+c.rules), "zz.dic", lines("1;"+c.words))
}

// hangul converts between some syllables and the letters that they are made of.
func hangul(syllables string) string {
	var in, out string
	for _, s := range strings.Split(syllables, "") {
		in += ";ICONV " + s + " " + norm.NFD.String(s)
		out += ";OCONV " + norm.NFD.String(s) + " " + s
	}
	n := utf8.RuneCountInString(syllables)
	return fmt.Sprint("ICONV ", n, in, ";OCONV ", n, out)
}

func TestWordsAreSplitCasedAndWrittenAsADictionarySays(t *testing.T) {
	const dutch = "WORDCHARS '.-/;BREAK 0;ICONV 2;ICONV ij ĳ;ICONV IJ Ĳ;OCONV 2;OCONV ĳ ij;OCONV Ĳ IJ"
	for _, c := range []spellingCase{
		{"raised dot", "WORDCHARS ·-'", "la;col·lecció;al·lotejar;al;llotejar", "", "la col·lecció, la al·lotejar la·la col·leció", "la·la→la col·leció→col·lecció"},
		{"one letter for two", dutch, "de;ĳsbeer", "", "de ijsbeer IJsbeer ijsbeeer IJsbeeer Ijsbeer", "ijsbeeer→ijsbeer IJsbeeer→IJsbeer Ijsbeer→IJsbeer"},
		{"leading apostrophe", dutch, "'s-Hertogenbosch;stad", "", "'s-Hertogenbosch ’s-Hertogenbosch 'stad' 's-Hertogenbosh", "s-Hertogenbosh→s-Hertogenbosch"},
		{"trailing apostrophe", "", "po';un", "", "un po' un po", "po→po'"},
		{"slash", dutch, `en\/of;kat;hond`, "Zork", "en/of kat/Zork kat/hnod", "hnod→hond"},
		{"abbreviations", "WORDCHARS .", "bzw.;Abk.Verz.;und", "", "bzw. Abk.Verz. und. bzw und bzww. und", "bzw→bzw. bzww→bzw"},
		{"colon", "WORDCHARS :;SFX S Y 1;SFX S 0 :s .", "NATO/S", "", "NATO:s NATO: NATO:ss", "NATO:ss→NATO:s"},
		{"quotation mark", `WORDCHARS "`, `צה"ל;שלום`, "", `צה"ל "שלום" צה"לל`, `צה"לל→צה"ל`},
		{"signs that part words", "BREAK 0", "Ankara;da;ve", "", "Ankara'da ve-da Ankara’daa", "daa→da"},
		{"signs that do not", "WORDCHARS ’", "it;it's;he;s", "", "it's he's", "he's→he"},
		{"Hangul", hangul("학교꾜에갑니다곰공"), norm.NFD.String("학교에;갑니다;공"), "", "학교에 학꾜에 갑니다 곰 Java에", "학꾜에→학교에 곰→공"},
		{"vowel signs", "", "भार;तालिका", "", "भार, तालिका तालीका \u093eभार \u093e\u093e", "तालीका→तालिका \u093eभार→भार \u093e\u093e→"},
		{"joiners", "", "می\u200cخواهم;അവന്\u200d", "", "می\u200cخواهم അവന്\u200d می\u200cخواهمم", "می\u200cخواهمم→می\u200cخواهم"},
		{"letters that are not in normal form", "", "ब\u095dना", "", "ब\u095dना", ""},
		{"ignored marks", "IGNORE \u064e", "كتاب", "", "ك\u064eتاب ك\u064eت\u064eا\u064eب\u064eب\u064e", "ك\u064eت\u064eا\u064eب\u064eب\u064e→كتاب"},
		{"dotless i", "LANG tr_TR", "ılık;iyi;istek", "", "Ilık İYİ Iyi İsttek ILIKK", "Iyi→İyi İsttek→İstek ILIKK→ILIK"},
	} {
		t.Run(c.name, c.runDictionary)
	}
}

func TestSuggestionsOfADictionaryAreRankedWithoutWeights(t *testing.T) {
	for _, c := range []spellingCase{
		{"one word before two", "", "ori;gent;origen", "", "origent", "origent→origen"},
		{"two that are often joined", "REP 1;REP alot a_lot", "a;lot;aloft", "", "alot", "alot→a lot"},
		{"an entry before a form", "SFX S Y 1;SFX S 0 sa .", "kat/S;katza", "", "katpa", "katpa→katza"},
		{"no capital unasked", "WORDCHARS '", "d'Or;d'or", "", "D'orr", "D'orr→D'or"},
		{"a capital out of place", "", "nur", "", "uNr", "uNr→Nur"},
		{"whole syllables", hangul("학교에갑니닭"), norm.NFD.String("학교에;갑니닭"), "", "학닭교에 갑닭니", "학닭교에→학교에 갑닭니→갑니닭"},
	} {
		t.Run(c.name, c.runDictionary)
	}
}

func TestWordsAreSplitAndCasedAsAGrammarSays(t *testing.T) {
	for _, c := range []spellingCase{
		{"dotless i", "tr", "ılık iyi istek", "ırk", "Ilık ILIK İyi İYİ Irk Iyi İsttek ILIKK", "Iyi→İyi İsttek→İstek ILIKK→ILIK"},
		{"plain i", "zz", "ılık iyi", "", "Iyi Ilık", "Ilık→ılık"},
		{"final sigma", "el", "λογος", "", "Λογος ΛΟΓΟΣ", ""},
		{"colon", "fi", "NATO%:ssa NATO on", "", "NATO:ssa NATO:on NATO: on NATO:sssa", "NATO:sssa→NATO:ssa"},
		{"modifier letter", "sms", "jeäʹnn jeä nn", "", "jeäʹnn nnʹjeä", "nnʹjeä→jeä"},
	} {
		t.Run(c.name, func(t *testing.T) {
			dir := t.TempDir()
			for name, text := range map[string]string{
				"language.toml": "tag = '" + c.rules + "'\n[morphology]\nlexicons = ['words.lexc']",
				"words.lexc":    "LEXICON Root\n" + strings.ReplaceAll(c.words+" ", " ", " # ;\n"),
			} {
				if err := os.WriteFile(filepath.Join(dir, name), []byte(text), 0o666); err != nil {
					t.Fatal(err)
				}
			}
			language, err := grammar.Load(dir)
			if err != nil {
				t.Fatal(err)
			}
			data, _, err := language.Pack(grammar.Options{})
			if err != nil {
				t.Fatal(err)
			}
			c.run(t, "zz.veatu", "zz.veatu", string(data))
		})
	}
}

func TestWordsJoinedAtASlashAreNotFixed(t *testing.T) {
	l, dir := newLinter(t, "zz.aff", "WORDCHARS /", "zz.dic", "3\nhuis\nwerk\nhuiswerk", config.ProjectFile, "languages = './zz.dic'")
	checker, err := l.Checker(filepath.Join(dir, "a"))
	if err != nil {
		t.Fatal(err)
	}
	for text, want := range map[string]string{"huiswwerk": "huiswerk", "huis/werk": ""} {
		d := checker.Open(document.Plain, text)
		f := d.Findings()[0]
		f.Probability = 1
		if got, _ := d.Fix(f); got != want {
			t.Errorf("%s is fixed as %q", text, got)
		}
	}
}

func TestCompletionsAreWrittenAsADictionarySays(t *testing.T) {
	l, _ := newLinter(t, "zz.aff", "SET UTF-8\nICONV 1\nICONV ij ĳ\nOCONV 1\nOCONV ĳ ij", "zz.dic", "1\nĳzerlĳm")
	language, err := l.Language("./zz.dic")
	if err != nil {
		t.Fatal(err)
	}
	if got := language.Speller.Complete("ijz", 5); len(got) != 1 || got[0] != "ijzerlijm" {
		t.Errorf("got %q", got)
	}
}

func TestPatternsAreFoundBesideADictionary(t *testing.T) {
	l, _ := newLinter(t, "zz.aff", "", "zz.dic", "1\nbanana", "hyph_zz.dic", "UTF-8\n1na")
	for _, spec := range []string{"./zz.dic", "zz"} {
		t.Setenv("DICPATH", map[string]string{"zz": "."}[spec])
		language, err := l.Language(spec)
		if err != nil {
			t.Fatal(err)
		}
		if h := language.Hyphenator(); h == nil || len(h.Breaks("banana")) != 2 {
			t.Errorf("%s has no patterns, or the wrong ones", spec)
		}
	}
}
