package lexd

import (
	"slices"
	"strconv"
	"strings"

	"veatu/internal/diag"
)

const (
	// maxErrors stops the report before a file that is not lexd at all buries
	// its first error.
	maxErrors = 50
	// maxDepth bounds the nesting of brackets and of patterns, and with it the
	// stack. Real grammars stay below 20.
	maxDepth = 500
	// maxCases bounds the ways to read one list of tags, or one line in which
	// lexicons with several mentions stand among choices.
	maxCases = 20_000
	// maxColumns is more than any paradigm has cells.
	maxColumns = 1000
)

// A parser reads the sources as one text, line by line.
type parser struct {
	grammar
	scanner
	Options
	marked   []string    // the tags for the marks on the line
	current  *definition // what the line belongs to
	lost     bool        // its heading was faulty, so its lines cannot be judged
	defaults tagSet      // of the current block of entries
	depth    int
}

func parse(sources []diag.Source, opts Options) *grammar {
	p := parser{grammar: grammar{root: new(definition), byName: map[string]*definition{}, tags: map[string]bool{}}, Options: opts}
	for i := range sources {
		offset := 0
		for text := range strings.Lines(sources[i].Text) {
			p.scanner = scanner{span{&sources[i], offset, offset + len(strings.TrimRight(text, "\r\n"))}, opts.SplitAccents}
			p.try(p.readLine)
			offset += len(text)
		}
	}
	return &p.grammar
}

// try does a step, and notes the fault at which it gives up.
func (g *grammar) try(step func()) {
	if g.errors >= maxErrors {
		return
	}
	var failure diag.List
	defer func() {
		g.faults = append(g.faults, failure...)
		g.errors += len(failure)
	}()
	defer diag.Catch(&failure)
	step()
}

func (p *parser) readLine() {
	p.depth, p.marked = 0, p.Marks.In(p.String())
	p.dropComment()
	p.skipBlanks()
	switch {
	case p.done() || p.heading() || p.lost:
	case p.current == nil:
		p.lost = true
		p.fail("expected PATTERNS, PATTERN, LEXICON or ALIAS")
	case p.current.isLexicon():
		p.entry()
	default:
		l := p.line()
		l.marked = p.marked
		p.current.lines = append(p.current.lines, l)
		p.expectEnd()
	}
}

func (p *parser) expectEnd() {
	p.skipBlanks()
	if !p.done() {
		p.here().fail("expected the end of the line, found %q", p.here())
	}
}

// heading reads the line if it begins with a keyword.
func (p *parser) heading() bool {
	ahead := p.scanner
	keyword := ahead.word("").String()
	ahead.skipBlanks()
	takesName := keyword == "PATTERN" || keyword == "LEXICON" || keyword == "ALIAS"
	isHeading := keyword == "PATTERNS" && ahead.done() || takesName && !ahead.done()
	if !isHeading {
		return false
	}
	p.scanner, p.lost, p.defaults = ahead, true, nil
	switch keyword {
	case "PATTERNS":
		p.current = p.root
	case "PATTERN":
		p.current = p.define(p.name("the name of a pattern"), 0)
	case "LEXICON":
		p.lexiconHeading()
	case "ALIAS":
		p.alias()
	}
	p.expectEnd()
	p.lost = false
	return true
}

// define begins or continues a definition.
func (p *parser) define(name span, columns int) *definition {
	d := p.byName[name.String()]
	switch {
	case d == nil:
		d = &definition{name: name, columns: columns}
		p.byName[name.String()] = d
		p.named = append(p.named, d)
	case d.isLexicon() != (columns > 0):
		name.fail("%s cannot name both a lexicon and a pattern", name)
	case d.columns != columns:
		name.fail("%s is begun as %[1]s(%d), and continued as %[1]s(%[3]d)", name, d.columns, columns)
	}
	return d
}

// lexiconHeading reads Name(columns)[tags].
func (p *parser) lexiconHeading() {
	name := p.name("the name of a lexicon")
	p.current = p.define(name, p.column())
	p.skipBlanks()
	for p.at("[") {
		p.defaults = p.defaults.with(p.plainTags()...)
		p.accept(":")
	}
}

// column reads a number in parentheses. Without one it returns 1.
func (p *parser) column() int {
	if !p.at("(") {
		return 1
	}
	opening := p.advance(1)
	digits := p.word(operators)
	n, err := strconv.Atoi(digits.String())
	if err != nil || n < 1 || n > maxColumns {
		p.since(opening.start).fail("expected a column from 1 to %d; a blank parts a name from a group", maxColumns)
	}
	p.close(opening, ")")
	return n
}

// alias gives a second name to the entries that a lexicon has so far.
func (p *parser) alias() {
	name := p.name("the name of a lexicon")
	original := p.byName[name.String()]
	if original == nil || !original.isLexicon() {
		name.fail("no LEXICON %s stands before this line", name)
	}
	p.skipBlanks()
	alias := p.define(p.name("a second name for the lexicon"), original.columns)
	alias.entries, alias.original = slices.Clip(original.entries), original
	p.current = nil
}

func (p *parser) entry() {
	whole := p.span
	var entry []segment
	for !p.done() {
		s := p.segment()
		s.marked = p.marked
		entry = append(entry, s)
		if p.at("]") {
			p.here().fail(`] closes nothing; write \] for the character`)
		}
		p.skipBlanks()
	}
	if len(entry) != p.current.columns {
		whole.fail(`%s needs %d columns, and this entry has %d; a blank within a column needs \ before it`, p.current.name, p.current.columns, len(entry))
	}
	p.current.entries = append(p.current.entries, entry)
}

// segment reads upper:lower[tags] or /regex/[tags].
func (p *parser) segment() segment {
	start := p.start
	s := segment{tags: p.defaults}
	if p.at("/") {
		s.regex = p.regex()
	}
	side, paired := &s.upper, false
	for !p.done() && !p.atBlank() && !p.at("]") {
		switch {
		case p.at("["):
			s.tags = p.entryTags()
		case p.at(":") && paired:
			p.here().fail(`an entry has one colon; write \: for the character`)
		case p.accept(":"):
			side, paired = &s.lower, true
		default:
			*side = p.symbols(*side)
		}
	}
	if !paired {
		s.lower = s.upper
	}
	if s.regex != nil && len(s.upper)+len(s.lower) > 0 {
		p.since(start).fail(`text cannot follow a regular expression; write \/ for the character`)
	}
	for _, tag := range s.tags {
		p.tags[tag] = true
	}
	return s
}

// entryTags reads the tags that an entry adds to those of its block, and takes from them.
func (p *parser) entryTags() tagSet {
	start := p.start
	change := p.tagList(nil)
	if extra := change.barred.without(p.defaults...); len(extra) > 0 {
		p.since(start).fail("-%s removes nothing: the LEXICON line does not give that tag", extra[0])
	}
	return p.defaults.without(change.barred...).with(change.wanted...)
}

// descend counts one more open bracket, and returns what closes it.
func (p *parser) descend() (leave func()) {
	p.depth++
	if p.depth > maxDepth {
		p.here().fail("brackets are nested more than %d deep", maxDepth)
	}
	return func() { p.depth-- }
}
