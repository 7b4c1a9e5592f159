package lsp

import (
	"net/url"
	"strings"
	"testing"
)

func TestLanguageID(t *testing.T) {
	const (
		text       = "[maja](qzxw)\n\n    terre\n\n% suur maailmm"
		asMarkdown = "4:7-14 unknown"
		asLaTeX    = "0:7-11 unknown, 2:4-9 unknown"
	)
	c := newProject(t, ".veatu.toml", "languages = 'et'\n[[paths]]\nmatch = ['*.set']\nsyntax = 'latex'").bare()
	for _, test := range []struct{ id, file, text, want string }{
		{"markdown", "NOTES", text, asMarkdown},
		{"markdown", "notes.txt", text, asMarkdown},
		{"markdown", "kiri", text, asMarkdown},
		{"LaTeX", "a.md", text, asLaTeX},
		{"plaintext", "b.md", text, asMarkdown},
		{"no-such", "c.md", text, asMarkdown},
		{"markdown", "a.set", text, asLaTeX},
		{"json", "locales/et.json", `{"qzx": "terre"}`, "0:9-14 unknown"},
		{"yaml", "pnpm-lock.yaml", "# terre", ""},
		{"properties", "a.conf", "a = terre", ""},
		{"markdown", "COMMIT_EDITMSG", "terre\n# maailmm", "0:0-5 unknown"},
	} {
		c.openAs(test.id, test.file, test.text)
		c.sees(test.file, test.want)
		c.change(test.file, object{"range": at(9, 0, 0), "text": "\n"})
		c.sees(test.file, test.want)
	}
}

func TestChosenFormatKeepsTheLocaleOfThePath(t *testing.T) {
	c := newProject(t, ".veatu.toml", "languages = 'et'").bare()
	c.openAs("markdown", "docs/lv/NOTES", "Šī ir mūsu skola un pilsēta")
	c.sees("docs/lv/NOTES", "0:0-0 notice")
}

func TestCellsAndTheCommitBoxBelongToTheirProject(t *testing.T) {
	c := newProject(t, "õ +/.veatu.toml", "languages = 'lv'\nexclude = ['old.ipynb']").bare()
	cell := func(notebook, id string) string {
		return "vscode-notebook-cell://remote%2Bhost" + strings.TrimPrefix(c.uri("õ +/"+notebook), "file://") + "#" + id
	}
	escape := func(s string) string { return strings.ReplaceAll(url.QueryEscape(s), "+", "%20") }
	box := "vscode-scm:git/scm0/input?" + escape("rootUri="+escape(c.uri("õ +")))
	for _, test := range []struct{ id, uri, text, want string }{
		{"markdown", cell("a.ipynb", "W0"), "raamat `qzx` pilsēta", "0:0-6 unknown"},
		{"python", cell("a.ipynb", "W1"), "qzx = 1  # skolla", "0:11-17 unknown"},
		{"raw", cell("a.ipynb", "W2"), "skolla", ""},
		{"markdown", cell("old.ipynb", "W0"), "skolla", ""},
		{"scminput", box, "fix(qzx): raamat\n\nSigned-off-by: Qzx", "0:10-16 unknown"},
	} {
		c.openAs(test.id, test.uri, test.text)
		c.sees(test.uri, test.want)
	}
	c.run(c.action(box, at(0, 11, 11), "project word list"))
	c.expect(c.read("õ +/.veatu-words.txt"), "raamat\n")
	c.sees(cell("a.ipynb", "W0"), "")
}
