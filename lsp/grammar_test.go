package lsp

import (
	"strings"
	"testing"
)

const (
	manifest = "tag = 'xx'\n[morphology]\nscript = 'words.xfst'\n[parts.Words]\nlexicons = ['main.lexc', 'more/*.lexc']\n"
	nouns    = "! 😀\nLEXICON Nouns\nkala # ;\n"
)

func TestGrammarDiagnostics(t *testing.T) {
	root := "LEXICON Root\r\nNouns ;\r\n😀o\u0303 Verbs ;\r\n"
	c := newProject(t, "language.toml", manifest, "main.lexc", root, "more/nouns.lexc", nouns, "words.xfst", "").bare()
	want := map[string]string{"main.lexc": "2:5-10 grammar", "more/nouns.lexc": "", "words.xfst": "", "bad.xfst": "1:6-7 grammar", "rules.twolc": "4:10-14 grammar"}
	c.open("main.lexc", root)
	c.open("more/nouns.lexc", nouns)
	c.open("words.xfst", "regex Words ;")
	c.open("bad.xfst", "define A a ;\nregex [ A ; ")
	c.open("rules.twolc", "Alphabet a b a:b ;\nSets Vow = a ;\nRules\n\"one\"\na:b <=> _ Vowl ;\n")
	for len(c.published) < len(want) {
		c.receive()
	}
	for name, diagnostics := range want {
		c.sees(name, diagnostics)
	}

	// An unsaved change to one file mends another.
	c.change("more/nouns.lexc", object{"range": at(3, 0, 0), "text": "LEXICON Verbs\n# ;\n"})
	c.awaits("main.lexc", "")

	c.change("more/nouns.lexc", object{"text": "LEXICON Nouns\na:b:c d e f ;"})
	c.awaits("main.lexc", "0:0-12 grammar")
	if message := c.published[c.uri("main.lexc")][0].Message; !strings.Contains(message, "nouns.lexc:2: ") {
		t.Errorf("the fault in another file is given as %q", message)
	}
}

func TestALanguageInTheDialectOfFoma(t *testing.T) {
	const text = "LEXICON Root\na:b:c # ;\n"
	c := newProject(t, "language.toml", "tag = 'xx'\n[morphology]\nlexicons = ['a.lexc']\nfoma = true", "a.lexc", text).bare()
	c.open("a.lexc", text+"d # # # ;")
	c.awaits("a.lexc", "2:0-9 grammar")
}

func TestDefinition(t *testing.T) {
	const root = "LEXICON Root\n😀o\u0303 Nouns ;\nRoot ;\nNone ;\n"
	for _, files := range [][]string{
		{"main.lexc", root, "more/nouns.lexc", nouns, "language.toml", manifest},
		{"root.lexc", root, "stems/nouns.lexc", nouns},
		{"loose.lexc", root, "nouns.lexc", nouns},
	} {
		c := newProject(t, files...).bare()
		c.open(files[0], root)
		for from, want := range map[position][]location{
			{1, 7}: {{c.uri(files[2]), at(1, 8, 13)}},
			{2, 0}: {{c.uri(files[0]), at(0, 8, 12)}},
			{1, 2}: nil,
			{3, 1}: nil,
		} {
			var got []location
			c.must(c.call("textDocument/definition", c.place(files[0], from.Line, from.Character), &got))
			c.expect(got, want)
		}
	}
}
