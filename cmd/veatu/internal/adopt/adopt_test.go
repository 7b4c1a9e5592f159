package adopt

import (
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"
)

func TestRead(t *testing.T) {
	t.Chdir(t.TempDir())
	if err := os.WriteFile("terms.txt", []byte("\uFEFF# ours\r\n~Thonny*\r\n!meil\r\nteh->the, tea,\r\n"), 0o666); err != nil {
		t.Fatal(err)
	}
	const terms = "Thonny !meil !teh -> the, tea"
	for _, test := range []struct {
		name, text, want string
		left             int
	}{
		{"cspell.json", `{/* a */ "words": ["Zork", "1"], "flagWords": ["hte:the"], "ignorePaths": ["a"],}`, "Zork !hte -> the", 2},
		{"cspell.yaml", "dictionaryDefinitions:\n- {name: a, path: ./terms.txt}\nignoreWords: [qzx]", terms + " qzx", 0},
		{"settings.json", `{"editor.tabSize": 2, "cSpell.words": ["Zork"]}`, "Zork", 0},
		{"package.json", `{"name": "a", "overrides": {"b": "1"}, "cspell": {"words": ["Zork"]}}`, "Zork", 0},
		{"_typos.toml", "[default]\nextend-ignore-re = ['a']\n[default.extend-words]\nqa = 'qa'\nqb = 'qc'\nqd = ''", "qa !qb -> qc !qd", 1},
		{"pyproject.toml", "[tool.typos.default.extend-identifiers]\nqa = 'qa'\n[tool.codespell]\nignore-words-list = ['qb', 'qc']", "qa qb qc", 0},
		{".codespellrc", "[other]\nignore-words-list = no\n[codespell]\nignore-words-list = qa,\n  qb\nignore-words: terms.txt", "qa qb " + terms, 0},
	} {
		if err := os.WriteFile(test.name, []byte(test.text), 0o666); err != nil {
			t.Fatal(err)
		}
		l, err := Read(test.name)
		if err != nil {
			t.Errorf("%s: %v", test.name, err)
		} else if got := strings.Trim(fmt.Sprint(l.Entries), "[]"); got != test.want || len(l.Left) != test.left {
			t.Errorf("%s: got %q, leaving %q", test.name, got, l.Left)
		}
	}
	if got := Find("."); !slices.Contains(got, "_typos.toml") || slices.Contains(got, "setup.cfg") {
		t.Errorf("found %q", got)
	}
}

func TestFaultsNameTheirLine(t *testing.T) {
	t.Chdir(t.TempDir())
	for name, want := range map[string]string{"a.json": "line 2", "a.yaml": "line ", "a.toml": "a.toml:2:"} {
		if err := os.WriteFile(name, []byte("\n]"), 0o666); err != nil {
			t.Fatal(err)
		}
		if _, err := Read(name); err == nil || !strings.HasPrefix(err.Error(), name) || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v", name, err)
		}
	}
}
