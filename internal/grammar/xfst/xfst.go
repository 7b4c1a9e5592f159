// Package xfst compiles the regular expressions and runs the scripts of xfst,
// in the dialect of hfst-xfst or in that of foma.
//
// An expression gives the weighted relation that HFST or foma gives. A construct
// that is not supported is an error that names it. No input causes a panic: nesting,
// repetition and the size of machines are all limited. A script reads files only
// through [Options], writes none, and runs no programs. Calls share nothing, and may
// run concurrently.
//
// The odd behaviour of HFST 3.16 is kept where a grammar could rely on it: a quoted
// name is still expanded, ?:0 and 0:? hold the empty string, and ? in the context of
// => matches an edge of the word. These cases differ:
//
//	Case                                  HFST                    Here
//	? -> x || a _  on a                   ax                      a
//	? => a _  on the empty string         rejected                accepted
//	a b | b ->@ x  on ab                  x and ax                x
//	b (c) @> x , (a) @> b \/ ? _          may take bc             takes b
//	?:b .o. b:?  repeated                 can lose ? over itself  keeps it
//	a => "@P.X.Y@" _                      accepts neither symbol  the flag is a symbol
//
// Unlike in foma, the Definitions of a lexc file are not seen by the script that reads it.
package xfst

import (
	"maps"

	"veatu/internal/diag"
	"veatu/internal/fst"
)

// Options adjust a compilation.
type Options struct {
	Limit fst.Limit
	// Foma asks for the dialect of foma. It is also taken for a script that is
	// named *.foma, and for a source that uses something that only foma has.
	Foma bool
	// Dir is the folder in which the files that a source names are found.
	Dir string
	// Defined holds the names that are defined at the start. It is not changed.
	Defined map[string]*fst.FST
	// ReadFile reads a file, whose path has been joined to Dir. If it is nil,
	// files come from the operating system.
	ReadFile func(path string) ([]byte, error)
	// Lexc compiles the file of a "read lexc" command, with the options that its
	// expressions are to have. If it is nil, that command is an error.
	Lexc func(diag.Source, Options) (*fst.FST, diag.List)
}

// maxWarnings is more than anyone reads, and each takes a scan of the source.
const maxWarnings = 1000

// maxExpansions bounds the calls of functions and the readings of files in one
// compilation, since each of either may hold several more. Real scripts have
// some hundreds.
const maxExpansions = 20_000

// A compiler holds what a script has defined and set so far.
type compiler struct {
	calculus
	opts       Options
	warnings   *diag.List
	defined    map[string]*fst.FST
	functions  map[string]function
	arguments  map[string]*fst.FST // of the function that is being called
	stack      []*fst.FST
	saved      map[string][]*fst.FST // by "save stack", in place of files
	lastSaved  *fst.FST
	savedNames map[string]map[string]*fst.FST // by "save defined"
	names      *names                         // shared with the compilers of other files

	flagIsEpsilon     bool
	shieldComposition bool // xerox-composition is off

	folder   string // of a script that stands for a compiled file; files are also sought there
	defining string // the name whose definition is being compiled
	depth    int    // of expressions
	files    int    // how many are open, one within another
	expanded *int   // calls and files so far, shared with the compilers of other files
}

func newCompiler(opts Options, warnings *diag.List) *compiler {
	c := &compiler{
		calculus: calculus{opts.Limit, opts.Foma}, opts: opts, warnings: warnings, expanded: new(int), names: newNames(opts.Defined),
		savedNames: map[string]map[string]*fst.FST{},
		defined:    map[string]*fst.FST{}, functions: map[string]function{}, saved: map[string][]*fst.FST{},
	}
	maps.Copy(c.defined, opts.Defined)
	return c
}

func (c *compiler) warn(at span, format string, args ...any) {
	if len(*c.warnings) < maxWarnings {
		*c.warnings = append(*c.warnings, at.src.Warnf(at.start, at.end-at.start, format, args...))
	}
}

// expand counts a call of a function or the reading of a file.
func (c *compiler) expand(at span) {
	*c.expanded++
	if *c.expanded > maxExpansions {
		at.fail("functions are called and files are read more than %d times in all", maxExpansions)
	}
}

func (c *compiler) isFunction(name string) bool {
	_, ok := c.functions[name]
	return ok || isBuiltin(name)
}

func (c *compiler) scan(src diag.Source) *scanner {
	return newScanner(src, 0, len(src.Text), c.opts.Foma)
}

// Run runs a script and returns the top of its stack. A source that does not
// begin with a command is a regex file, and gives the union of its expressions.
// The list holds warnings too; the machine is nil if it holds an error.
func Run(src diag.Source, opts Options) (*fst.FST, diag.List) {
	opts.Foma = opts.Foma || isFomaName(src.Name)
	return inDialect(opts, func(c *compiler) *fst.FST {
		f := c.result(src)
		c.warnOfNames(true)
		return f
	})
}

// Regex compiles the one expression in src.Text[start:end]. The list holds
// warnings too; the machine is nil if it holds an error.
func Regex(src diag.Source, start, end int, opts Options) (*fst.FST, diag.List) {
	return inDialect(opts, func(c *compiler) *fst.FST {
		s := newScanner(src, start, end, c.opts.Foma)
		f := c.eval(parse(s, c.isFunction))
		if s.skip() {
			s.token().fail("expected the end of the expression")
		}
		c.warnOfNames(false)
		return f
	})
}
