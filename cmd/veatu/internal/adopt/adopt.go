// Package adopt reads the words that a project has taught another checker:
// cspell, typos or codespell.
package adopt

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"veatu/internal/document/charset"
	"veatu/internal/lint/wordlist"
)

// A List is what can be taken over.
type List struct {
	Entries []wordlist.Entry
	Left    []string // what cannot be, each in a sentence that names its file
}

// Read reads the settings of another checker, with the lists that they name, or
// a plain list of words. The name of the file says which.
func Read(path string) (*List, error) {
	text, err := charset.ReadFile(path)
	if err != nil {
		return nil, err
	}
	var l List
	name := strings.ToLower(filepath.Base(path))
	switch extension := filepath.Ext(name); extension {
	case ".json", ".jsonc", ".yaml", ".yml":
		err = l.cspell(path, text)
	case ".toml":
		err = l.toml(path, text)
	case ".codespellrc", ".cfg", ".ini":
		err = l.codespell(path, iniSection(text, "codespell"))
	case ".js", ".cjs", ".mjs", ".ts":
		err = fmt.Errorf("%s is a program, and is not run; give a file with its words, one a line", path)
	default:
		l.plain(path, text)
	}
	if err == nil && len(l.Entries) == 0 && len(l.Left) == 0 {
		err = fmt.Errorf("%s has no words of cspell, typos or codespell", path)
	}
	return &l, err
}

// Find lists the files in dir that hold words of another checker.
func Find(dir string) (names []string) {
	const known = "cspell.json .cspell.json cspell.jsonc .cspell.jsonc cspell.config.json cspell.yaml cspell.yml cspell.config.yaml " +
		"cspell.config.yml .vscode/settings.json package.json typos.toml _typos.toml .typos.toml Cargo.toml pyproject.toml .codespellrc setup.cfg"
	for name := range strings.FieldsSeq(known) {
		if info, err := os.Stat(filepath.Join(dir, name)); err != nil || !info.Mode().IsRegular() {
			continue
		}
		if l, err := Read(filepath.Join(dir, name)); err == nil && len(l.Entries) > 0 {
			names = append(names, name)
		}
	}
	return names
}

// add takes an entry, or notes that a word list cannot hold it.
func (l *List) add(path string, e wordlist.Entry) {
	if e.Validate() != nil {
		l.Left = append(l.Left, fmt.Sprintf("%s: %.60q is not a single word", path, e.Word))
		return
	}
	l.Entries = append(l.Entries, e)
}

// leave notes a setting that has to be carried over by hand.
func (l *List) leave(path, theirs string, values []string, ours string) {
	if len(values) > 0 {
		l.Left = append(l.Left, fmt.Sprintf("%s: %s is not taken over; the setting %s does the same", path, theirs, ours))
	}
}

// named reads a plain list that the settings at path name.
func (l *List) named(path, name string) error {
	if !filepath.IsAbs(name) {
		name = filepath.Join(filepath.Dir(path), name)
	}
	if strings.HasSuffix(name, ".gz") || strings.HasSuffix(name, ".trie") {
		l.Left = append(l.Left, name+": a compiled dictionary is not taken over")
		return nil
	}
	text, err := charset.ReadFile(name)
	if err != nil {
		return fmt.Errorf("%s: %w", path, err)
	}
	l.plain(name, text)
	return nil
}

// plain reads a word or a correction a line, as cspell and codespell keep them.
func (l *List) plain(path, text string) {
	for line := range strings.Lines(text) {
		line, _, _ = strings.Cut(line, "#")
		l.word(path, line)
	}
}

// word reads an item of a list. In cspell's notation "!" forbids a word, and the
// marks of case and compounding mean nothing here.
func (l *List) word(path, item string) {
	item = strings.TrimSpace(item)
	if strings.HasPrefix(item, "!") || strings.Contains(item, "->") {
		l.forbid(path, strings.TrimPrefix(item, "!"))
		return
	}
	for _, word := range split(item) {
		l.add(path, wordlist.Entry{Word: strings.Trim(word, "~*+=")})
	}
}

// forbid reads "wrong", "wrong->right, other" or "wrong: right".
func (l *List) forbid(path, item string) {
	wrong, rights, _ := strings.Cut(strings.Replace(item, "->", ":", 1), ":")
	e := wordlist.Entry{Word: strings.TrimSpace(wrong), Forbidden: true}
	for right := range strings.SplitSeq(rights, ",") {
		e.Instead = append(e.Instead, strings.TrimSpace(right))
	}
	e.Instead = slices.DeleteFunc(e.Instead, func(right string) bool { return right == "" })
	l.add(path, e)
}

func split(list string) []string {
	return strings.Fields(strings.ReplaceAll(list, ",", " "))
}
