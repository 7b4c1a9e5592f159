// Package dix compiles the monolingual dictionaries of Apertium's lttoolbox.
//
// It gives the generator that "lt-comp rl" gives, with readings on the upper side,
// except that it keeps the entries that are only for analysis. The restriction of
// an entry counts as the mark Dir/LR or Dir/RL, so the caller can omit or tag them.
// No input causes a panic. Calls share nothing, and may run concurrently.
package dix

import (
	"math"
	"path/filepath"
	"strconv"
	"strings"

	"veatu/internal/diag"
	"veatu/internal/fst"
	"veatu/internal/grammar/mark"
)

// Options adjust a compilation.
type Options struct {
	Limit fst.Limit

	// Omit and Marks apply to the restriction of an entry, and to its comment, c="…".
	Omit  []string
	Marks mark.Tags
}

// IsName reports whether the name is that of a dictionary.
func IsName(path string) bool { return strings.EqualFold(filepath.Ext(path), ".dix") }

// Compile returns the minimal transducer of all sections, or nil and an error.
func Compile(src diag.Source, opts Options) (_ *fst.FST, faults diag.List) {
	defer diag.Catch(&faults)
	c := &compiler{Options: opts, tags: map[string]bool{}, paradigms: map[string]*fst.FST{}}
	root := parse(&src)
	var entries []*node
	for _, n := range root.elements() {
		switch n.name {
		case "alphabet":
		case "sdefs":
			for _, sdef := range n.elements() {
				c.tags[sdef.attributes["n"]] = true
			}
		case "pardefs":
			for _, pardef := range n.elements() {
				c.define(pardef)
			}
		case "section":
			entries = append(entries, n.elements()...)
		default:
			n.unexpected(root)
		}
	}
	return c.union(root, entries), nil
}

type compiler struct {
	Options
	tags      map[string]bool
	paradigms map[string]*fst.FST
}

// define compiles a paradigm, or adds to one of the same name.
func (c *compiler) define(pardef *node) {
	name := pardef.attributes["n"]
	if pardef.name != "pardef" || name == "" {
		pardef.fail(`expected <pardef n="…">`)
	}
	f := c.union(pardef, pardef.elements())
	if earlier := c.paradigms[name]; earlier != nil {
		pardef.must(c.Limit.CheckTogether("union", earlier, f))
		f = fst.Union(earlier, f)
	}
	c.paradigms[name] = f
}

// A network is the union of some entries, under construction.
type network struct {
	*fst.Builder
	end   fst.State
	tails map[*fst.FST]fst.State // the one copy of each paradigm that ends entries
	arcs  int
}

func (c *compiler) union(parent *node, entries []*node) *fst.FST {
	n := &network{Builder: fst.NewBuilder(), tails: map[*fst.FST]fst.State{}}
	n.end = n.AddState()
	n.SetFinal(n.end, 0)
	for _, e := range entries {
		if e.name != "e" {
			e.unexpected(parent)
		}
		c.entry(n, e)
	}
	f, err := c.Limit.Minimise(n.Build())
	parent.must(err)
	return f
}

// entry adds an <e>, unless lt-comp would take it only when asked for a variant.
func (c *compiler) entry(n *network, e *node) {
	marks := "Dir/" + e.attributes["r"] + " " + e.attributes["c"]
	if e.attributes["i"] == "yes" || e.attributes["alt"]+e.attributes["vl"] != "" || mark.Any(marks, c.Omit) {
		return
	}
	tags, parts := c.Marks.In(marks), e.elements()
	var at fst.State
	next := n.end
	if last := len(parts) - 1; last >= 0 && parts[last].name == "par" {
		next, parts = n.tail(c.paradigm(parts[last])), parts[:last]
	}
	for _, part := range parts {
		switch part.name {
		case "par":
			at = n.embed(at, c.paradigm(part))
		case "re":
			at = n.embed(at, c.regex(part))
		default:
			upper, lower := c.sides(part, e)
			at = n.spell(at, upper, lower)
		}
		c.checkSize(n, part)
	}
	c.checkSize(n, e)
	n.AddArc(n.spell(at, tags, nil), fst.Arc{To: next, Weight: weightOf(e)})
}

func (c *compiler) checkSize(n *network, at *node) {
	at.must(c.Limit.Check("spelling out the entries", n.NumStates(), n.arcs))
}

func weightOf(e *node) fst.Weight {
	text, given := e.attributes["w"]
	w, err := strconv.ParseFloat(text, 32)
	if given && (err != nil || math.IsNaN(w) || math.IsInf(w, 0)) {
		e.fail("the weight %q is not a finite number", text)
	}
	return fst.Weight(w)
}

func (c *compiler) paradigm(par *node) *fst.FST {
	f := c.paradigms[par.attributes["n"]]
	if f == nil {
		par.fail("the paradigm %q is not defined before this place", par.attributes["n"])
	}
	return f
}

// sides returns the reading and the spelling of an <i>, an <ig> or a <p>.
func (c *compiler) sides(part, entry *node) (upper, lower []string) {
	switch part.name {
	case "i":
		lower = c.symbols(nil, part)
		return lower, lower
	case "ig":
		lower = c.symbols(nil, part)
		return append([]string{"#"}, lower...), lower
	case "p":
		pair := part.elements()
		if len(pair) != 2 || pair[0].name != "l" || pair[1].name != "r" {
			part.fail("<p> needs an <l> and then an <r>")
		}
		return c.symbols(nil, pair[1]), c.symbols(nil, pair[0])
	}
	part.unexpected(entry)
	return nil, nil
}

// signs are the elements that stand for a character. <g> has its own before its contents.
var signs = map[string]string{"b": " ", "j": "+", "a": "~", "g": "#"}

// symbols appends those of the contents of parent.
func (c *compiler) symbols(names []string, parent *node) []string {
	for _, n := range parent.children {
		switch {
		case n.name == "":
			names = append(names, strings.Split(n.text, "")...)
		case n.name == "s" && !c.tags[n.attributes["n"]]:
			n.fail("the tag %q is not defined in <sdefs>", n.attributes["n"])
		case n.name == "s":
			names = append(names, "<"+n.attributes["n"]+">")
		case signs[n.name] != "":
			names = c.symbols(append(names, signs[n.name]), n)
		case n.name != "m": // the border of a morph, which lt-comp drops
			n.unexpected(parent)
		}
	}
	return names
}

// spell adds a path, and returns where it ends. The sides are paired from the left.
func (n *network) spell(from fst.State, upper, lower []string) fst.State {
	for i := range max(len(upper), len(lower)) {
		a := fst.Arc{To: n.AddState()}
		if i < len(upper) {
			a.In = n.Symbol(upper[i])
		}
		if i < len(lower) {
			a.Out = n.Symbol(lower[i])
		}
		n.AddArc(from, a)
		from = a.To
	}
	return from
}

func (n *network) embed(from fst.State, f *fst.FST) fst.State {
	to := n.AddState()
	n.Embed(f, from, to)
	n.arcs += f.NumArcs()
	return to
}

func (n *network) tail(paradigm *fst.FST) fst.State {
	if _, ok := n.tails[paradigm]; !ok {
		n.tails[paradigm] = n.AddState()
		n.AddArc(n.embed(n.tails[paradigm], paradigm), fst.Arc{To: n.end})
	}
	return n.tails[paradigm]
}
