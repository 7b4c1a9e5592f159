// Package lexd compiles lexicons written in Apertium's lexd language (Swanson
// and Howell, "Lexd: A finite-state lexicon compiler for non-suffixational
// morphologies", 2021).
//
// It gives the relation that the program lexd gives without flag diacritics, with
// the two sides of an entry paired in the same way; docs/grammars.md lists the few
// differences. No input causes a panic: nesting, the cases of a line and the size
// of machines are all limited. Calls share nothing, and may run concurrently.
package lexd

import (
	"path/filepath"
	"strings"

	"veatu/internal/diag"
	"veatu/internal/fst"
	"veatu/internal/grammar/mark"
)

// Options adjust a compilation.
type Options struct {
	Limit fst.Limit

	// SplitAccents makes each combining character a symbol of its own, as lexd -U
	// does. Otherwise a letter and its accents are one symbol.
	SplitAccents bool

	// Marks add tags to the words that use the entry or the pattern on their line.
	Marks mark.Tags
}

// IsName reports whether the name is that of a lexd file.
func IsName(path string) bool { return strings.EqualFold(filepath.Ext(path), ".lexd") }

// Compile reads the sources as one text and returns its minimal transducer,
// or nil if the list holds an error. The list holds warnings too.
func Compile(sources []diag.Source, opts Options) (f *fst.FST, faults diag.List) {
	g := parse(sources, opts)
	if len(g.faults) == 0 && len(g.root.lines) == 0 {
		fault := diag.Diagnostic{File: "lexd", Message: "there is no line under PATTERNS"}
		if len(sources) > 0 {
			fault.File = sources[0].Name
		}
		return nil, diag.List{fault}
	}
	if len(g.faults) == 0 {
		g.check()
	}
	faults = g.faults
	if faults.Err() != nil {
		return nil, faults
	}
	defer diag.Catch(&faults)
	f = newCompiler(opts.Limit).pattern(g.root, filter{})
	if f.IsEmpty() {
		faults = append(faults, g.root.lines[0].warnf("no pattern matches any entries, so there are no words"))
	}
	return f, faults
}

// A grammar is the parsed form of all sources.
type grammar struct {
	root   *definition   // PATTERNS
	named  []*definition // in order of first appearance
	byName map[string]*definition
	tags   map[string]bool // that some entry has
	faults diag.List
	errors int // among the faults
}

// A definition is a lexicon or a pattern.
type definition struct {
	name span // where it first stands; of an anonymous one, its bracket

	columns  int // of a lexicon; a pattern has none
	entries  [][]segment
	original *definition // what an alias is a copy of

	lines []line // of a pattern
}

func (d *definition) isLexicon() bool { return d.columns > 0 }

// A segment is one column of an entry: two strings, or a regular expression.
type segment struct {
	upper, lower []string
	regex        *fst.FST
	tags         tagSet
	marked       []string // the symbols that the marks of its line add to the upper side
}

// A line of a pattern is a row of slots.
type line struct {
	span
	slots  []slot
	marked []string // as in a segment
}

// A slot is a choice of elements, or else a sieve.
type slot struct {
	choices []element
	sieve   byte // '<' where a word may begin, '>' where it may end
}

// An element is one mention of a pattern, or of a column of a lexicon for each side.
type element struct {
	span
	upper, lower reference
	filter       filter
	quantifier   byte // '?', '*', '+' or none
}

// A reference names what gives one side of an element. Its zero value gives nothing.
type reference struct {
	name     span
	target   *definition // set by [grammar.check], unless it is anonymous
	column   int         // from 1
	optional bool        // written Name?(1): the whole line may do without the lexicon
}

// targets returns the one or two definitions that e mentions.
func (e element) targets() []*definition {
	switch {
	case e.upper.target == nil:
		return []*definition{e.lower.target}
	case e.lower.target == nil || e.lower.target == e.upper.target:
		return []*definition{e.upper.target}
	}
	return []*definition{e.upper.target, e.lower.target}
}

func (e element) isOptional() bool { return e.upper.optional || e.lower.optional }
