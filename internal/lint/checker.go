package lint

import (
	"fmt"
	"slices"
	"strings"

	"veatu/internal/document/charset"
	"veatu/internal/lint/config"
	"veatu/internal/lint/wordlist"
	"veatu/languages"
	"veatu/speller"
)

// A Checker checks the documents that share some settings.
type Checker struct {
	Settings *config.Settings

	linter       *Linter
	entries      []wordlist.Entry
	configured   *vocabulary // nil if the language is to be detected
	vocabularies memo[string, *vocabulary]
}

// Checker returns the checker for the file at an absolute path, which need not
// exist, or for a text that has no path, given as "". It fails if a settings
// file or a word list is broken, or a language is missing.
func (l *Linter) Checker(path string) (*Checker, error) {
	settings, err := l.loader.For(path)
	if err != nil {
		return nil, err
	}
	return l.checkers.get(settings, func() (*Checker, error) {
		c := &Checker{Settings: settings, linter: l, entries: slices.Clone(l.assumed)}
		var list []*Language
		for _, spec := range settings.Languages {
			language, err := l.Language(spec)
			if err != nil {
				return nil, err
			}
			if !slices.Contains(list, language) {
				list = append(list, language)
			}
		}
		for _, path := range settings.WordLists {
			entries, err := wordlist.Read(path, c.Charset())
			if err != nil {
				return nil, err
			}
			c.entries = append(c.entries, entries...)
		}
		if list != nil {
			c.configured = c.vocabulary(list...)
		}
		return c, nil
	})
}

// Only returns a checker like c, with its settings and lists, that takes a text
// to be in the given languages unless the text names another.
func (c *Checker) Only(list ...*Language) *Checker {
	only := &Checker{Settings: c.Settings, linter: c.linter, entries: c.entries}
	only.configured = only.vocabulary(list...)
	return only
}

// Languages returns the languages of the settings or, if they name none, those
// that are built in.
func (c *Checker) Languages() (list []*Language) {
	specs := c.Settings.Languages
	if len(specs) == 0 {
		specs = languages.Embedded()
	}
	for _, spec := range specs {
		if language, err := c.linter.Language(spec); err == nil {
			list = append(list, language)
		}
	}
	return list
}

// Charset returns the options for decoding a file in the checker's languages.
func (c *Checker) Charset() charset.Options {
	return Charset(c.Settings.Encoding, spellersOf(c.Languages())...)
}

func spellersOf(list []*Language) []*speller.Speller {
	spellers := make([]*speller.Speller, len(list))
	for i, language := range list {
		spellers[i] = language.Speller
	}
	return spellers
}

// vocabulary returns what the given languages accept, with the checker's lists.
func (c *Checker) vocabulary(list ...*Language) *vocabulary {
	var key strings.Builder
	for _, language := range list {
		fmt.Fprintf(&key, "%q", language.spec)
	}
	v, _ := c.vocabularies.get(key.String(), func() (*vocabulary, error) { // it cannot fail
		words, warnings := wordlist.NewSet(c.entries, spellersOf(list))
		for _, warning := range warnings {
			c.linter.warn(warning.Error())
		}
		v := &vocabulary{languages: list, words: words}
		for _, language := range list {
			v.signs += language.signs.joining
		}
		return v, nil
	})
	return v
}
