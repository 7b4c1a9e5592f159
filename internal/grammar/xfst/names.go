package xfst

import (
	"maps"
	"slices"
	"strings"
	"unicode"

	"github.com/agnivade/levenshtein"

	"veatu/internal/fst"
)

// names finds the mistyped ones. A name that is not defined is a valid symbol, so
// it would silently match nothing. Whether it was meant is judged at the end, when
// all definitions and lexicons have been seen.
type names struct {
	defined  map[string]bool // at any time
	declared map[string]bool // the symbols that were quoted, escaped or read from a file
	bare     []span          // the first use of each other symbol of several characters
	seen     map[string]bool // the texts of those
}

func newNames(given map[string]*fst.FST) *names {
	n := &names{defined: map[string]bool{}, declared: map[string]bool{}, seen: map[string]bool{}}
	for name, f := range given {
		n.defined[name] = true
		n.declare(f)
	}
	return n
}

// declare takes the symbols of f as meant, and returns f.
func (n *names) declare(f *fst.FST) *fst.FST {
	for _, name := range f.Alphabet() {
		n.declared[name] = true
	}
	return f
}

// note records that e has been read as a symbol.
func (n *names) note(e *expr) {
	switch {
	case e.String() != e.text:
		n.declared[e.text] = true
	case len(e.text) > 1 && e.text != boundary && !n.seen[e.text] && len(n.bare) < maxWarnings:
		n.seen[e.text] = true
		n.bare = append(n.bare, e.span)
	}
}

// warnOfNames reports the bare symbols that look like a defined name, and if
// asked also those that only look like words.
func (c *compiler) warnOfNames(words bool) {
	for _, at := range c.names.bare {
		name := at.String()
		if c.names.declared[name] {
			continue
		}
		switch near := c.names.nearest(name); {
		case c.names.defined[name]:
			c.warn(at, "%s is not defined at this place, so it is one symbol", name)
		case near != "":
			c.warn(at, "%s is not defined, so it is one symbol; did you mean %s?", name, near)
		case words && isWord(name):
			c.warn(at, `%s is not defined, so it is one symbol; write "%[1]s" if that is meant, or {%[1]s} for its letters`, name)
		}
	}
}

// nearest returns a defined name that is one slip away, if there is one.
func (n *names) nearest(name string) string {
	const shortest = 4 // shorter names are often one letter apart on purpose
	if len(name) < shortest {
		return ""
	}
	for _, other := range slices.Sorted(maps.Keys(n.defined)) {
		distance := levenshtein.ComputeDistance(name, other)
		swapped := distance == 2 && slices.Equal(sortedLetters(name), sortedLetters(other))
		if distance == 1 || swapped || strings.EqualFold(name, other) {
			return other
		}
	}
	return ""
}

func sortedLetters(name string) []rune { return slices.Sorted(slices.Values([]rune(name))) }

// isWord is false for a letter with a number or with marks, such as X1 or ä́: those
// are usual names of symbols. In foma's dialect it is true for a?, which is one.
func isWord(name string) bool {
	letters := 0
	for _, r := range name {
		if unicode.IsLetter(r) || r == '?' {
			letters++
		}
	}
	return letters > 1
}
