package lint

// Only returns a checker like c, with its settings and lists, that takes a text
// to be in the given language unless the text names another.
func (c *Checker) Only(language *Language) *Checker {
	only := &Checker{Settings: c.Settings, linter: c.linter, entries: c.entries}
	only.configured = only.vocabulary(language)
	return only
}
