package lint

import (
	"slices"

	"veatu/internal/lint/config"
)

// What a server needs to let a request ask for more, or for less, than its settings.

// With returns a checker with the languages and lists of c, and with its settings
// as change leaves them. It has caches of its own, so make it once and keep it.
func (c *Checker) With(change func(*config.Settings)) *Checker {
	settings := *c.Settings
	change(&settings)
	return &Checker{Settings: &settings, linter: c.linter, entries: c.entries, configured: c.configured}
}

// Waive forgets some mistakes in sentences, until the next edit. A misspelling
// that one of them has covered is then a finding again.
func (d *Document) Waive(unwanted func(Finding) bool) {
	d.mistakes = slices.DeleteFunc(d.mistakes, unwanted)
}
