// Package lint checks the spelling of documents. It is the one checking path
// behind the command and the language server.
//
// A [Linter] knows the settings, word lists and languages of a machine. For a
// path it gives a [Checker], which opens a text as a [Document]; that keeps its
// findings current under edits, at a cost that follows the size of the edit,
// and makes suggestions only when asked. [Linter.Run] does the same for files
// and folders, in parallel and in bounded memory.
//
// A Linter reads each settings file, list and language once. To take up a
// change to any of [Linter.Sources], make a new Linter, which is cheap, open
// the documents again and close the old one. Linters and Checkers are safe for
// concurrent use.
package lint

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"sync"

	"github.com/spf13/pflag"

	"veatu/internal/document"
	"veatu/internal/document/charset"
	"veatu/internal/lint/config"
	"veatu/internal/lint/wordlist"
	"veatu/languages"
	"veatu/speller"
)

// Options set up a [Linter]. The zero value is ready for use.
type Options struct {
	// Flags override the settings that they are named after.
	Flags *pflag.FlagSet
	// Warn hears of what is wrong but does not stop the work. Calls do not overlap.
	Warn func(message string)
	// Open and Detectable replace the languages of the machine: the first opens
	// one, and the second lists the tags to try on a text that has none set.
	Open       func(spec string) (*speller.Speller, error)
	Detectable func() []string
}

// A Linter hands out checkers, and owns what they share.
type Linter struct {
	opts       Options
	loader     *config.Loader
	candidates func() []candidate

	languages memo[string, *Language]
	checkers  memo[*config.Settings, *Checker]
	baselines memo[string, *baseline]

	mu     sync.Mutex
	opened []*speller.Speller
	warned map[string]bool
	idle   []*worker
}

// New returns a Linter. It fails if the flags, the environment or the user's
// settings are wrong.
func New(opts Options) (*Linter, error) {
	loader, err := config.NewLoader(opts.Flags)
	if err != nil {
		return nil, err
	}
	l := &Linter{opts: opts, loader: loader, warned: map[string]bool{}}
	if opts.Open == nil {
		l.opts.Open = languages.Options{Warn: l.warn}.Open
	}
	l.candidates = sync.OnceValue(func() []candidate {
		if opts.Detectable != nil {
			return packCandidates(opts.Detectable())
		}
		return candidates()
	})
	return l, nil
}

// Close releases the languages. Nothing that came from l may be in use, or be
// used again, but strings and findings stay valid.
func (l *Linter) Close() (err error) {
	for _, s := range l.opened {
		err = errors.Join(err, s.Close())
	}
	l.opened = nil
	return err
}

// warn passes a message on, once.
func (l *Linter) warn(message string) {
	l.mu.Lock()
	defer l.mu.Unlock()
	if !l.warned[message] && l.opts.Warn != nil {
		l.warned[message] = true
		l.opts.Warn(message)
	}
}

// Excluded reports whether the settings leave out the file at an absolute path.
func (l *Linter) Excluded(path string) bool { return l.loader.Excluded(path, false) }

// Sources returns the settings files, word lists and baselines that would
// affect the file at an absolute path, whether or not they exist.
func (l *Linter) Sources(path string) []string { return l.loader.Sources(path) }

// Settings returns the settings for a path, without opening what they name.
func (l *Linter) Settings(path string) (*config.Settings, error) { return l.loader.For(path) }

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
		c := &Checker{Settings: settings, linter: l}
		var list []*Language
		for _, spec := range settings.Languages {
			language, err := l.language(spec)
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

// Format returns the format that the settings give a file, or else its name.
func (c *Checker) Format(path string) *document.Format {
	if c.Settings.Syntax != "" {
		return document.Named(c.Settings.Syntax)
	}
	return document.ForPath(path)
}

// Languages returns the languages of the settings or, if they name none, those
// that are built in.
func (c *Checker) Languages() (list []*Language) {
	specs := c.Settings.Languages
	if len(specs) == 0 {
		specs = languages.Embedded()
	}
	for _, spec := range specs {
		if language, err := c.linter.language(spec); err == nil {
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
		return &vocabulary{languages: list, words: words}, nil
	})
	return v
}

// A memo computes the result for each key once, however many goroutines ask.
type memo[K comparable, V any] struct {
	mu      sync.Mutex
	results map[K]func() (V, error)
}

func (m *memo[K, V]) get(key K, compute func() (V, error)) (V, error) {
	m.mu.Lock()
	result := m.results[key]
	if result == nil {
		if m.results == nil {
			m.results = map[K]func() (V, error){}
		}
		result = sync.OnceValues(compute)
		m.results[key] = result
	}
	m.mu.Unlock()
	return result()
}
