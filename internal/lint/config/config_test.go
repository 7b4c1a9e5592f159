package config

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"veatu/internal/diag"
	"veatu/internal/files"
)

func write(t *testing.T, path, contents string) {
	t.Helper()
	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		t.Fatal(err)
	}
	if err := os.WriteFile(path, []byte(contents), 0o666); err != nil {
		t.Fatal(err)
	}
}

func TestPrecedence(t *testing.T) {
	fixture, err := os.ReadFile("testdata/v1.toml")
	if err != nil {
		t.Fatal(err)
	}
	dir := t.TempDir()
	t.Setenv("VEATU_HOME", filepath.Join(dir, "home"))
	t.Setenv("VEATU_SUGGESTIONS", "3")
	t.Setenv("VEATU_FORMAT", "github")
	user, _ := files.ConfigFolder()
	write(t, filepath.Join(user, UserFile), "languages = 'lv'\nstrings = true\n[[paths]]\nmatch = 'docs/*.txt'\nsyntax = 'markdown'")
	write(t, filepath.Join(dir, ProjectFile), string(fixture))
	write(t, filepath.Join(dir, "docs", ProjectWordsFile), "")
	l, err := NewLoader(Overrides{Format: new("json")})
	if err != nil {
		t.Fatal(err)
	}
	settings := func(name string) *Settings {
		s, err := l.For(filepath.Join(dir, name))
		if err != nil {
			t.Fatal(err)
		}
		return s
	}

	s := settings("a.md")
	if s.Format != "json" || s.Suggestions != 3 || !slices.Equal(s.Languages, []string{"et"}) || !s.Strings || s.Names != SkipNames ||
		s.Severity["unknown"] != "error" || s.Severity["rare"] != "hint" || s.Root != dir || s != settings("src/b.go") {
		t.Errorf("at the top: %+v", s)
	}
	s = settings("docs/en/a.md")
	nearest := filepath.Join(dir, "docs", ProjectWordsFile)
	if !slices.Equal(s.Languages, []string{"en", filepath.Join(dir, "terms.dic")}) || s.ProjectWords != nearest ||
		!slices.Equal(s.WordLists, []string{nearest, filepath.Join(dir, "names.txt")}) {
		t.Errorf("in a section: %+v", s)
	}
	if got := settings("docs/a.txt").Syntax; got != "markdown" {
		t.Errorf("the user's section gives the syntax %q", got)
	}
	if sources := l.Sources(filepath.Join(dir, "a.md")); !slices.Contains(sources, filepath.Join(dir, ProjectWordsFile)) || !slices.Contains(sources, filepath.Join(dir, "names.txt")) {
		t.Errorf("the sources are %q", sources)
	}

	t.Setenv("VEATU_RARE", "maybe")
	if _, err := NewLoader(Overrides{}); err == nil || err.Error() != "VEATU_RARE: rare must be true or false" {
		t.Errorf("got %v", err)
	}
}

func TestEverySettingCanBeOverridden(t *testing.T) {
	var o Overrides
	for _, k := range keys() {
		value := k.fallback
		if k.choices != nil {
			value = k.choices[0]
		} else if _, isList := value.([]string); isList {
			value = []any{"a"}
		}
		if err := o.Set(k.name, value); err != nil {
			t.Error(err)
		}
	}
	if values, err := o.layer(); err != nil || len(values) != len(keys()) {
		t.Errorf("got %v, %v", values, err)
	}
	if err := o.Set("suggestions", 2.0); err != nil || *o.Suggestions != 2 {
		t.Errorf("a number of JSON gives %v", err)
	}
	if o.Set("suggestions", 2.5) == nil || o.Set("qzx", 1) == nil {
		t.Error("a wrong value or name is taken")
	}
	if _, err := NewLoader(Overrides{Names: new(Names("skp"))}); err == nil {
		t.Error("a wrong field is taken")
	}
}

func TestFaults(t *testing.T) {
	for source, want := range map[string]string{
		"\nlanguage = 'et'":                       `f:2:1: error: unknown setting "language"; did you mean "languages"?`,
		"qzx = 1":                                 `f:1:1: error: unknown setting "qzx"; the choices are paths, languages,`,
		"[severity]\nunkown = 'hint'":             `f:2:1: error: unknown setting "severity.unkown"; did you mean "severity.unknown"?`,
		"names = 'skp'":                           `f:1:1: error: names cannot be "skp"; did you mean "skip"?`,
		"rare = 'yes'":                            `f:1:1: error: rare must be true or false`,
		"suggestions = -1":                        `f:1:1: error: suggestions must be a whole number`,
		"exclude = [1]":                           `f:1:1: error: exclude must be a list of strings`,
		"exclude = ['[']":                         `f:1:1: error: the pattern "[" has an unclosed`,
		"ignore = ['(']":                          `f:1:1: error: ignore needs a regular expression: missing closing )`,
		"encoding = 'qzx'":                        `f:1:1: error: unknown encoding "qzx"`,
		"version = 2\nnew = 1":                    `f:1:1: error: this release reads settings of version 1, not 2`,
		"languages = [„et“]":                      `f:1: error: a string needs straight quotation marks`,
		"\nrare = ":                               `f:2: error:`,
		"[[paths]]\nrare = true":                  `f:1:3: error: each [[paths]] section needs patterns`,
		"[paths]\nmatch = 'a'":                    `f:1:2: error: paths must be written as [[paths]]`,
		"[[paths]]\nmatch = 'a'\nexclude = ['b']": `f:3:1: error: exclude cannot be set in a [[paths]] section`,
	} {
		if _, err := parse(diag.Source{Name: "f", Text: source}); err == nil || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("%q\n got: %v\nwant: %s", source, err, want)
		}
	}
}

func TestPatterns(t *testing.T) {
	dir := t.TempDir()
	patterns := NewPatterns(dir, []string{"# a", "*.log", "!keep.log", "/top", "build/", "a/**/z", "vendor/** ", `\#x`})
	for name, want := range map[string]bool{
		"x.log": true, "d/x.log": true, "d/keep.log": false, "top": true, "top/x": true, "d/top": false, "build": false, "d/build/x": true,
		"a/z": true, "a/b/c/z": true, "vendor/a/b": true, "vendor": false, "#x": true, "# a": false, "../x.log": false,
	} {
		if got := patterns.cover(filepath.Join(dir, name), false); got != want {
			t.Errorf("%s: got %v", name, got)
		}
	}
}

func FuzzParse(f *testing.F) {
	f.Add(string(Template([]string{"et"})))
	f.Add("paths = [1, {match = 'a', severity.rare = 'hint'}]\n[version]")
	f.Fuzz(func(t *testing.T, source string) {
		if _, err := parse(diag.Source{Name: "f", Text: source}); err != nil && !strings.HasPrefix(err.Error(), "f:") {
			t.Errorf("%v does not name the file", err)
		}
	})
}
