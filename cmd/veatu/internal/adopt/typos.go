package adopt

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/pelletier/go-toml/v2"

	"veatu/internal/lint/wordlist"
)

// typosSettings are those of typos that hold words.
type typosSettings struct {
	Default typosWords
	Type    map[string]typosWords
	Files   struct {
		Exclude []string `toml:"extend-exclude"`
	}
}

// typosWords maps each word to its correction, to itself if it is right, and to
// nothing if it is wrong.
type typosWords struct {
	Words       map[string]string `toml:"extend-words"`
	Identifiers map[string]string `toml:"extend-identifiers"`
	Ignore      []string          `toml:"extend-ignore-re"`
	IgnoreWords []string          `toml:"extend-ignore-words-re"`
	IgnoreNames []string          `toml:"extend-ignore-identifiers-re"`
}

// toml reads typos.toml, or the tables for typos and codespell in pyproject.toml
// or Cargo.toml.
func (l *List) toml(path, text string) error {
	type tools struct {
		Typos     typosSettings
		Codespell map[string]any
	}
	var file struct {
		typosSettings
		Tool               tools
		Package, Workspace struct{ Metadata tools }
	}
	if err := toml.Unmarshal([]byte(text), &file); err != nil {
		if e, ok := errors.AsType[*toml.DecodeError](err); ok {
			line, _ := e.Position()
			return fmt.Errorf("%s:%d: %w", path, line, err)
		}
		return fmt.Errorf("%s: %w", path, err)
	}
	for _, s := range []typosSettings{file.typosSettings, file.Tool.Typos, file.Package.Metadata.Typos, file.Workspace.Metadata.Typos} {
		l.typos(path, s.Default)
		for _, name := range slices.Sorted(maps.Keys(s.Type)) {
			l.typos(path, s.Type[name])
		}
		l.leave(path, "extend-exclude", s.Files.Exclude, "exclude")
	}
	codespell := map[string]string{}
	for key, value := range file.Tool.Codespell {
		codespell[key] = strings.Trim(fmt.Sprint(value), "[]") // a string or a list
	}
	return l.codespell(path, codespell)
}

func (l *List) typos(path string, t typosWords) {
	for _, table := range []map[string]string{t.Words, t.Identifiers} {
		for _, word := range slices.Sorted(maps.Keys(table)) {
			if table[word] == word {
				l.add(path, wordlist.Entry{Word: word})
			} else {
				l.forbid(path, word+":"+table[word])
			}
		}
	}
	l.leave(path, "extend-ignore-re", slices.Concat(t.Ignore, t.IgnoreWords, t.IgnoreNames), "ignore")
}
