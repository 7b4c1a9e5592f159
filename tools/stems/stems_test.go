package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"veatu/internal/files"
)

// held lists the languages whose stems have been sorted.
var held = []string{
	"en",

	"et",

	"lv",
}

func TestBuiltInStemsAreTidy(t *testing.T) {
	for _, tag := range held {
		changed, err := tidy(filepath.Join("../../languages", tag))
		if err != nil {
			t.Error(err)
		}
		for _, src := range changed {
			t.Errorf(`%s is out of order or has repeats: run "go run ./tools/stems %s"`, src.Name, tag)
		}
	}
}

// folder writes a language with the given stem files, and returns the folder above it.
func folder(t *testing.T, tag string, stems ...string) string {
	t.Helper()
	root := t.TempDir()
	texts := map[string]string{
		"language.toml": "tag = '" + tag + "'\n[morphology]\nlexicons = ['root.lexc', 'stems/*.lexc']\n",
		"root.lexc":     "LEXICON Root\nz N ;\na N ;\n",
	}
	for i, text := range stems {
		texts["stems/"+string(rune('a'+i))+".lexc"] = text
	}
	for name, text := range texts {
		if err := files.Write(filepath.Join(root, tag, name), []byte(text)); err != nil {
			t.Fatal(err)
		}
	}
	return root
}

func TestSorting(t *testing.T) {
	for _, c := range []struct{ name, tag, before, after string }{
		{"Estonian alphabet", "et", "äi # ;|õu # ;|tee # ;|zoo # ;|Saku # ;", "Saku # ;|zoo # ;|tee # ;|õu # ;|äi # ;"},
		{"Latvian alphabet", "lv", "čau # ;|cūka # ;|ass # ;|ābols # ;", "ābols # ;|ass # ;|cūka # ;|čau # ;"},
		{"tags do not count", "en", "ab+A # ;|a+V # ;", "a+V # ;|ab+A # ;"},
		{"a paradigm keeps its order", "en", "we+Nom # ;|we+Acc:us # ;|he # ;", "he # ;|we+Nom # ;|we+Acc:us # ;"},
		{"runs", "en", "d # ;|c # ;||b # ;|! Note|a # ;", "c # ;|d # ;||b # ;|! Note|a # ;"},
		{"endings stay", "en", "+Sg:0 # ;|+Pl:s # ;|:b # ;|0:a # ;", "+Sg:0 # ;|+Pl:s # ;|:b # ;|0:a # ;"},
		{"a remark moves with its entry", "en", "b # ; ! why|a # ;", "a # ;|b # ; ! why"},
		{"shared and broken lines stay", "en", "d # ; c # ;|b|# ;|a # ;", "d # ; c # ;|b|# ;|a # ;"},
		{"the lightest repeat is kept", "en", `a # "weight: 9" ;|a # "weight: 2" ;|a N ;`, `a # "weight: 2" ;|a N ;`},
	} {
		t.Run(c.name, func(t *testing.T) {
			text := func(lines string) string { return "LEXICON N\n" + strings.ReplaceAll(lines, "|", "\n") + "\n" }
			root := folder(t, c.tag, text(c.before))
			if err := run(root, nil); err != nil {
				t.Fatal(err)
			}
			got, err := os.ReadFile(filepath.Join(root, c.tag, "stems", "a.lexc"))
			if err != nil || string(got) != text(c.after) {
				t.Errorf("got %q, %v; want %q", got, err, text(c.after))
			}
			if changed, err := tidy(filepath.Join(root, c.tag)); changed != nil || err != nil {
				t.Errorf("a second run changes %v, with error %v", changed, err)
			}
		})
	}
}

func TestRepeatsThatNeedAPerson(t *testing.T) {
	for want, stems := range map[string][]string{
		"b.lexc:2: a repeats": {"LEXICON N\na # ;\n", "LEXICON N\na # \"weight: 3\" ;\n"},
		"a.lexc:3: a repeats": {"LEXICON N\na # ;\na # ; ! a remark\n"},
	} {
		if err := run(folder(t, "en", stems...), nil); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}
