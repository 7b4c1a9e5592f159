package lsp

import (
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"veatu/internal/lint/config"
)

// The tests in this file are faults that users have met in other servers.

func TestReportedRanges(t *testing.T) {
	c := estonian(t, ".veatu-words.txt", "Zork\r\n", "lv/.veatu.toml", "languages = 'lv'").bare()
	for _, test := range []struct{ file, text, want string }{
		{"typos-lsp-22.txt", "õ😀 terre", "0:4-9 unknown"},
		{"lv/hunspell-1039.txt", "a\u0304bols skolla", "0:7-13 unknown"},
		{"hunspell-504.txt", "'tere'", ""},
		{"cspell-8962.md", "raa\u00ADmat raa&shy;mat", ""},
		{"harper-194.md", "<https://example.org:81/qzx_(wv)#zzk> terre", "0:38-43 unknown"},
		{"vscode-ltex-612.md", "Zork", ""},
		{"cspell-6573.md", strings.Repeat("a", 100_000) + "\nterre", "1:0-5 unknown, 0:0-100000 notice"},
	} {
		c.open(test.file, test.text)
		c.sees(test.file, test.want)
	}
}

// ltex-ls#168 and vscode-ltex#612
func TestBareClientAddsAWord(t *testing.T) {
	c := estonian(t, ".veatu-words.txt", "Zork\r\n").bare()
	c.open("a.md", "Zork ja Qwixo")
	c.open("sub/b.md", "Qwixo terre")
	c.sees("sub/b.md", "0:0-5 unknown, 0:6-11 unknown")
	c.run(c.action("a.md", at(0, 9, 9), "project word list"))
	c.expect(c.read(".veatu-words.txt"), "Zork\r\nQwixo\r\n")
	c.sees("a.md", "")
	c.sees("sub/b.md", "0:6-11 unknown")
}

// harper#1169
func TestTwoServersAddAtOnce(t *testing.T) {
	p := estonian(t, ".veatu-words.txt", "# nimed\nZork")
	clients := map[string]*client{"Qwixo": p.bare(), "Vrumq": p.bare()}
	for word, c := range clients {
		c.open("a.md", "Qwixo Vrumq Zork")
		c.ask("workspace/executeCommand", command{Command: addWordCommand, Arguments: []any{wordArguments{Word: word, URI: c.uri("a.md")}}})
	}
	for _, c := range clients {
		c.sync()
	}
	if got := p.read(".veatu-words.txt"); got != "# nimed\nZork\nQwixo\nVrumq\n" && got != "# nimed\nZork\nVrumq\nQwixo\n" {
		t.Errorf("the list is %q", got)
	}
	for _, c := range clients {
		c.notify("textDocument/didSave", object{"textDocument": c.document("a.md")})
		c.sees("a.md", "")
	}
}

// eglot#1258
func TestOnlySettingsAndListsAreWatched(t *testing.T) {
	p := estonian(t, "other.md", "", "sub/deep/more.md", "")
	s := p.sessionWith("a.md")

	watched := slices.Sorted(maps.Keys(s.watched))
	if !slices.Contains(watched, p.path(config.ProjectFile)) || !slices.Contains(watched, p.path(config.ProjectWordsFile)) {
		t.Errorf("the project's files are not among %q", watched)
	}
	for _, path := range watched {
		if !strings.HasPrefix(filepath.Base(path), ".veatu") && !strings.HasPrefix(path, os.Getenv("VEATU_HOME")) {
			t.Errorf("%s is watched", path)
		}
	}
}

// typos#347
func TestExcludedFileIsSkippedWhenOpened(t *testing.T) {
	c := newProject(t, ".veatu.toml", "languages = 'et'\nexclude = ['vendor/**']").bare()
	c.open("vendor/a.md", "terre")
	c.sees("vendor/a.md", "")
	c.change("vendor/a.md", object{"text": "maailmm"})
	c.sees("vendor/a.md", "")
}
