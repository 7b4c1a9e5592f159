package lexd

import (
	"slices"
	"strings"

	"github.com/agnivade/levenshtein"
)

// A checker walks the patterns that words can reach.
type checker struct {
	*grammar
	reached  map[*definition]bool
	open     []*definition // the patterns that lead to the current one
	warnings int
}

// check gives each reference its target, and reports those that make no sense.
// It warns of what no word uses, and of tags that no entry has.
func (g *grammar) check() {
	c := checker{grammar: g, reached: map[*definition]bool{}}
	c.visit(g.root)
	if g.faults.Err() != nil {
		return
	}
	for _, d := range g.named {
		if !c.reached[d] {
			c.warn(d.name, "%s cannot be reached from PATTERNS", d.name)
		} else if len(d.entries)+len(d.lines) == 0 {
			c.warn(d.name, "%s is empty, so a line that needs it makes no words", d.name)
		}
	}
}

// maxWarnings is more than anyone reads, and each takes a scan of the source.
const maxWarnings = 1000

func (c *checker) warn(at span, format string, args ...any) {
	c.warnings++
	if c.warnings <= maxWarnings {
		c.faults = append(c.faults, at.warnf(format, args...))
	}
}

func (c *checker) visit(d *definition) {
	if d == nil || c.reached[d] {
		return
	}
	c.reached[d] = true
	c.visit(d.original)
	c.open = append(c.open, d)
	for _, l := range d.lines {
		c.try(func() { c.line(l) })
	}
	c.open = c.open[:len(c.open)-1]
}

func (c *checker) line(l line) {
	optional := map[*definition]bool{}
	for _, s := range l.slots {
		for i := range s.choices {
			e := &s.choices[i]
			c.element(e)
			for _, d := range e.targets() {
				if was, seen := optional[d]; seen && was != e.isOptional() {
					e.fail("%s needs its ? before the column in all its mentions on a line, or in none", d.name)
				}
				optional[d] = e.isOptional()
			}
		}
	}
}

func (c *checker) element(e *element) {
	c.resolve(&e.upper)
	c.resolve(&e.lower)
	for _, tag := range slices.Concat(e.filter.wanted, e.filter.barred) {
		if !c.tags[tag] {
			c.tags[tag] = true // once is enough
			c.warn(e.span, "no entry has the tag %s", tag)
		}
	}
	targets := e.targets()
	if len(targets) == 2 && len(targets[0].entries) != len(targets[1].entries) && targets[0].isLexicon() && targets[1].isLexicon() {
		e.fail("%s has %d entries and %s has %d, so they cannot be paired", targets[0].name, len(targets[0].entries), targets[1].name, len(targets[1].entries))
	}
	for _, r := range []reference{e.upper, e.lower} {
		if r.target != nil {
			c.reference(r, e.upper.target == e.lower.target)
		}
	}
}

// reference checks one side of an element. whole says that the other has the same target.
func (c *checker) reference(r reference, whole bool) {
	d := r.target
	hasRegex := func(entry []segment) bool { return entry[r.column-1].regex != nil }
	switch {
	case !d.isLexicon() && (!whole || r.column > 1):
		r.name.fail("%s is a pattern, and only a lexicon has sides and columns", r.name)
	case d.isLexicon() && r.column > d.columns:
		r.name.fail("%s has no column %d", r.name, r.column)
	case !whole && slices.ContainsFunc(d.entries, hasRegex):
		r.name.fail("%s holds a regular expression, so its sides cannot be used apart", r.name)
	case slices.Contains(c.open, d):
		r.name.fail("%s contains itself; repeat a pattern with * or +", r.name)
	case len(c.open) > maxDepth:
		r.name.fail("patterns are nested more than %d deep", maxDepth)
	}
	c.visit(d)
}

func (c *checker) resolve(r *reference) {
	name := r.name.String()
	if r.target != nil || name == "" {
		return
	}
	r.target = c.byName[name]
	if r.target != nil {
		return
	}
	for _, d := range c.named {
		if strings.EqualFold(name, d.name.String()) || len(name) > 2 && levenshtein.ComputeDistance(name, d.name.String()) == 1 {
			r.name.fail("%s is not defined; did you mean %s?", name, d.name)
		}
	}
	r.name.fail("%s is not defined", name)
}
