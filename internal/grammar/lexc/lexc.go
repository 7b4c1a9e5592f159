// Package lexc compiles lexicons written in the lexc language.
//
// It gives the relation that hfst-lexc gives, with the two sides of an entry
// paired in the same way. docs/grammars.md describes the language. It differs from
// hfst-lexc 3.16 in these cases:
//
//   - A lexicon may be empty or continued, and declarations may come after lexicons.
//   - > needs no % in a string.
//   - Among entries, only LEXICON is reserved: "END # ;" is a word, where HFST drops
//     the rest of the file.
//   - % escapes after an @ as it does elsewhere, where HFST keeps it as a character.
//   - A weight that is not a number, such as 1,5, is an error, where HFST reads its
//     first digits.
//   - Each <expression> keeps its own weight. HFST gives the lightest to all that share
//     a lexicon and a continuation.
//   - There are no counterparts to --alignStrings and --withFlags.
package lexc

import (
	"maps"
	"path/filepath"
	"slices"

	"veatu/internal/diag"
	"veatu/internal/fst"
	"veatu/internal/grammar/mark"
	"veatu/internal/grammar/xfst"
)

// Options adjust a compilation.
type Options struct {
	Limit fst.Limit

	// Foma reads the sources as foma does: only the first colon of an entry parts
	// its sides, a lexicon that is not defined ends the word, and expressions are
	// in its dialect.
	Foma bool
	// Marks add tags to the entries after which they stand.
	Marks mark.Tags
	// Defined holds names for expressions, besides those that the sources define.
	Defined map[string]*fst.FST
}

// Compile reads the sources as one text and returns its minimal transducer,
// or nil if the list holds an error. The list holds warnings too.
func Compile(sources []diag.Source, opts Options) (*fst.FST, diag.List) {
	g := parseDialect(sources, opts.Foma)
	if len(g.lexicons) == 0 && len(g.faults) == 0 {
		fault := diag.Diagnostic{File: "lexc", Message: "there is no LEXICON"}
		if len(sources) > 0 {
			fault.File = sources[0].Name
		}
		g.faults = append(g.faults, fault)
	}
	if len(g.faults) > 0 {
		return nil, g.faults
	}
	c := newCompiler(g, opts)
	c.checkLexicons()
	f := c.build()
	if c.faults.Err() != nil {
		return nil, c.faults
	}
	root := g.root().headers[0]
	f, err := opts.Limit.Minimise(f)
	if err != nil {
		return nil, append(c.faults, root.errorf("the lexicon is too large: %v", err))
	}
	if f.IsEmpty() {
		c.faults = append(c.faults, root.warnf("no path from %s reaches #, so there are no words", root.text()))
	}
	return f, c.faults
}

// CompileOne compiles a single source. It serves as [xfst.Options.Lexc].
func (o Options) CompileOne(src diag.Source, script xfst.Options) (*fst.FST, diag.List) {
	o.Foma, o.Defined = script.Foma, script.Defined
	return Compile([]diag.Source{src}, o)
}

// root returns the lexicon in which words begin.
func (g *grammar) root() *lexicon {
	if root := g.byName["Root"]; root != nil {
		return root
	}
	return g.lexicons[0]
}

// A compiler makes a state of each lexicon, and a path of each entry that
// leads from that state to the state of its continuation.
type compiler struct {
	*grammar
	*splitter
	regexOptions xfst.Options
	marks        mark.Tags
	builder      *fst.Builder
	end          fst.State       // the state of #
	reported     map[string]bool // the symbols that have had a warning
	expressions  []expression
	upper, lower []string // scratch space for an entry
}

// An expression is a compiled entry that waits for the alphabet to be complete.
type expression struct {
	*fst.FST
	from, to fst.State
}

func newCompiler(g *grammar, opts Options) *compiler {
	c := &compiler{
		grammar:      g,
		splitter:     newSplitter(g.symbols),
		regexOptions: xfst.Options{Limit: opts.Limit, Foma: opts.Foma, Defined: map[string]*fst.FST{}},
		marks:        opts.Marks,
		builder:      fst.NewBuilder(),
		reported:     map[string]bool{},
	}
	maps.Copy(c.regexOptions.Defined, opts.Defined)
	c.end = c.builder.AddState()
	c.builder.SetFinal(c.end, 0)
	for _, l := range g.lexicons {
		if l != g.root() {
			l.state = c.builder.AddState()
		}
	}
	return c
}

// build returns the machine of all entries, not yet deterministic.
func (c *compiler) build() *fst.FST {
	for _, d := range c.definitions {
		name, _ := unescape(d.name.text())
		c.regexOptions.Defined[name] = c.regex(d.body)
	}
	tree := newTree(c.builder)
	for _, l := range c.lexicons {
		for _, e := range l.entries {
			to, defined := c.end, true
			if name := e.next.text(); name != endOfWord {
				defined = c.byName[name] != nil || c.regexOptions.Foma
				if c.byName[name] != nil {
					to = c.byName[name].state
				}
			}
			switch {
			case !defined:
			case e.isRegex:
				f := fst.AddWeight(c.regex(e.upper), e.weight)
				for _, tag := range c.tagsOf(e) {
					f = fst.Concat(fst.Reserve(f, tag), fst.Pair(tag, fst.EpsilonName))
				}
				c.expressions = append(c.expressions, expression{f, l.state, to})
			default:
				c.pairUp(tree, e)
				for _, tag := range c.tagsOf(e) {
					tree.spell(c.builder.Symbol(tag), fst.Epsilon)
				}
				tree.endPath(to, e.weight)
			}
		}
		tree.attach(l.state)
	}
	c.embedExpressions()
	return c.builder.Build()
}

// tagsOf returns the tags for the marks in the comment after an entry.
func (c *compiler) tagsOf(e entry) []string {
	if len(c.marks) == 0 {
		return nil
	}
	rest := scanner{src: e.whole.src, at: e.next.end}
	return c.marks.In(rest.restOfLine())
}

// maxEntry bounds the symbols of one side of an entry, and with them the depth
// of recursion in a tree. The longest real entries are phrases of about 200.
const maxEntry = 10_000

// pairUp spells an entry into the tree. The sides are paired from the left,
// and the shorter is padded with epsilon.
func (c *compiler) pairUp(t *tree, e entry) {
	c.upper, c.lower = c.split(c.upper[:0], e.upper.text()), c.split(c.lower[:0], e.lower.text())
	longer, n := e.upper, len(c.upper)
	if len(c.lower) > n {
		longer, n = e.lower, len(c.lower)
	}
	if n > maxEntry {
		c.faults = append(c.faults, longer.errorf("this string has %d symbols, and the limit is %d", n, maxEntry))
		return
	}
	c.checkSymbols(e.upper, c.upper, c.lower)
	c.checkSymbols(e.lower, c.lower, c.upper)
	for i := range max(len(c.upper), len(c.lower)) {
		t.spell(c.symbol(c.upper, i), c.symbol(c.lower, i))
	}
}

func (c *compiler) symbol(side []string, i int) fst.Symbol {
	if i >= len(side) {
		return fst.Epsilon
	}
	return c.builder.Symbol(side[i])
}

// regex compiles an expression. After an error it returns a stand-in, so that
// further errors can be found.
func (c *compiler) regex(body span) *fst.FST {
	c.regexOptions.Dir = filepath.Dir(body.src.Name)
	f, faults := xfst.Regex(*body.src, body.start, body.end, c.regexOptions)
	c.faults = append(c.faults, faults...)
	if f == nil {
		return fst.Empty()
	}
	c.checkRegexSymbols(body, f)
	return f
}

// embedExpressions copies the expressions into the machine. In them, "any
// symbol" covers those of all other entries, except in HFST the flag diacritics.
func (c *compiler) embedExpressions() {
	for _, e := range c.expressions {
		for _, name := range e.Alphabet() {
			c.builder.Symbol(name)
		}
	}
	alphabet := c.builder.Alphabet()
	flags := slices.DeleteFunc(slices.Clone(alphabet), func(name string) bool { return !isFlag(name) || c.regexOptions.Foma })
	all := []*fst.FST{fst.Reserve(fst.Empty(), alphabet...)}
	for _, e := range c.expressions {
		all = append(all, e.FST)
	}
	if err := c.regexOptions.Limit.CheckTogether("adding the expressions", all...); err != nil {
		c.faults = append(c.faults, c.root().headers[0].errorf("the lexicon is too large: %v", err))
		return
	}
	for _, e := range c.expressions {
		f := e.FST
		if f.IsOpen() {
			f = fst.Extend(fst.Reserve(f, flags...), alphabet...)
		}
		c.builder.Embed(f, e.from, e.to)
	}
}

func isFlag(name string) bool {
	_, ok := fst.ParseFlag(name)
	return ok
}
