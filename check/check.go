// Package check finds the misspellings in a text, as "veatu check" does.
//
// It reads the prose of a document and leaves out code, markup, addresses and
// the like. The settings and word lists of the user apply, and those of a project
// if the text is given the name of a file in it. A baseline does not.
//
// A Checker is safe for concurrent use. Checking takes time in proportion to the
// text, and a search that is bounded in steps for each distinct unknown word, so
// the findings are the same on every run. Invalid UTF-8 counts as punctuation.
package check

import (
	"cmp"
	"errors"
	"fmt"
	"path/filepath"

	"veatu/internal/document"
	"veatu/internal/lint"
	"veatu/internal/lint/config"
)

// Options override the settings of the same names. The zero value overrides
// none, and without any setting the language of each text is detected.
type Options struct {
	Languages []string // tags such as "et", or paths of packs and dictionaries
	WordLists []string // paths
	Level     string   // "all", "normal" or "likely"
	Syntax    string   // such as "markdown"; by default it follows from the name

	// Sentences, if true, adds the mistakes that only a sentence shows, but for the
	// kinds in Disable.
	Sentences bool
	Disable   []string

	// Warn, if set, hears of what is wrong but does not stop the work, such as a
	// passage in a language that is not available.
	Warn func(message string)
}

// A Checker checks texts.
type Checker struct {
	linter *lint.Linter
	warn   func(string)
}

// New returns a Checker. Languages are opened when a text first needs them.
func New(o Options) (*Checker, error) {
	overrides := config.Overrides{Languages: o.Languages, WordLists: o.WordLists, Disable: o.Disable}
	if o.Sentences {
		overrides.Sentences = &o.Sentences
	}
	if o.Syntax != "" {
		overrides.Syntax = &o.Syntax
	}
	if o.Level != "" {
		overrides.Level = new(config.Level(o.Level))
	}
	linter, err := lint.New(lint.Options{Overrides: overrides, Warn: o.Warn})
	if err != nil {
		return nil, err
	}
	return &Checker{linter, o.Warn}, nil
}

// Close releases the languages. The Checker and the Suggest method of its
// findings must not be in use, or be used again.
func (c *Checker) Close() error { return c.linter.Close() }

// ErrSkipped is wrapped by the error for a text that is not checked at all, such
// as a translation into a language that is not among those set.
var ErrSkipped = errors.New("skipped")

// Text returns the findings in a text, in order. The name is the path of a file,
// which need not exist, and decides the format and the settings. With an empty
// name the text is plain, and belongs to no project.
func (c *Checker) Text(name, text string) ([]Finding, error) {
	d, err := c.open(name, text)
	if err != nil {
		return nil, err
	}
	if c.warn != nil {
		for _, n := range d.Notices() {
			c.warn(n.Message)
		}
	}
	var findings []Finding
	locator := document.NewLocator(text, document.Position{Line: 1, Column: 1})
	reported, _ := d.Review()
	for _, f := range reported {
		at := locator.Locate(f.Start)
		findings = append(findings, Finding{
			Word: f.Word, Kind: f.Kind.String(), Start: f.Start, End: f.End, Line: at.Line, Column: at.Column,
			Probability: f.Probability, document: d, finding: f,
		})
	}
	return findings, nil
}

func (c *Checker) open(name, text string) (d *lint.Document, err error) {
	if name != "" {
		if name, err = filepath.Abs(name); err != nil {
			return nil, err
		}
	}
	checker, err := c.linter.Checker(name)
	if err != nil {
		return nil, err
	}
	d = checker.OpenFile(name, text)
	switch skip := d.Skip(); {
	case skip != nil:
		return nil, fmt.Errorf("%w: %s", ErrSkipped, skip.Reason)
	case d.Format() == document.Data:
		return nil, fmt.Errorf("%w: such files are taken for data", ErrSkipped)
	}
	return d, d.Err()
}

// A Finding is a word to report or, in a sentence, all that its suggestion replaces.
type Finding struct {
	Word string // composed, with escapes resolved and soft hyphens dropped

	// Kind is "unknown", "nonstandard", "rare" or "forbidden" or, in a sentence,
	// "spacing", "comma", "confusion", "capital" or "repeat". More may come.
	Kind string

	// Probability is that of an unknown word being a misspelling, and not a name, a
	// term or a foreign word. It is 0 for the other kinds.
	Probability float64

	Start, End   int // byte offsets in the text
	Line, Column int // from 1; a column counts code points

	document *lint.Document
	finding  lint.Finding
}

// Message explains a mistake in a sentence, in the language with a tag such as "et"
// if its rule can, and otherwise in English. For other findings it is empty.
func (f Finding) Message(tag string) string {
	_, messages := f.finding.Rule()
	return cmp.Or(messages[tag], messages["en"])
}

// Suggest returns up to limit words to put in place of the finding, best first.
// If complete is false the search stopped at its budget, and may have missed a
// distant word.
func (f Finding) Suggest(limit int) (words []string, complete bool) {
	if f.document == nil {
		return nil, true
	}
	words, complete = f.document.SuggestBounded(f.finding, limit)
	return append([]string(nil), words...), complete
}
