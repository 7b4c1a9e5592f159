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
	"sync"

	"veatu/internal/lint/baseline"
	"veatu/internal/lint/config"
	"veatu/internal/lint/wordlist"
	"veatu/internal/model/typo"
	"veatu/languages"
	"veatu/speller"
)

// Options set up a [Linter]. The zero value is ready for use.
type Options struct {
	Overrides config.Overrides
	// Warn hears of what is wrong but does not stop the work. Calls do not overlap.
	Warn func(message string)
	// Open and Detectable replace the languages of the machine: the first opens
	// one, and the second lists the tags to try on a text that has none set.
	Open       func(spec string) (*speller.Speller, error)
	Detectable func() []string
	// Sentences turns sentences on wherever no setting says otherwise.
	Sentences bool
	// Typos, if set, replaces each language's model of misspellings, for training.
	Typos *typo.Model
}

// A Linter hands out checkers, and owns what they share.
type Linter struct {
	opts       Options
	loader     *config.Loader
	candidates func() []candidate
	assumed    []wordlist.Entry

	languages memo[string, *Language]
	checkers  memo[*config.Settings, *Checker]
	links     memo[string, *census] // by folder
	baselines memo[string, *baseline.Baseline]

	mu     sync.Mutex
	opened []*speller.Speller
	warned map[string]bool
	idle   []*worker
}

// New returns a Linter. It fails if the overrides, the environment or the user's
// settings are wrong.
func New(opts Options) (*Linter, error) {
	loader, err := config.NewLoader(opts.Overrides)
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
