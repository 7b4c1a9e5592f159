package affix

import (
	"unicode"
	"unicode/utf8"

	"veatu/export/internal/survey"
	"veatu/internal/fst/dawg"
)

// Hunspell strips at most two suffixes from a word, so the endings of a hub are
// cut in two. The likeliest become suffixes, and each of those may be followed by
// the likeliest endings from the place where it stops. Some hundreds of rules thus
// make up to some hundred thousand forms of a stem, and each form is a path of the
// analyser. Such a set of first and second suffixes is a chain.

// In a [dawg.Set], the letters of the private planes of Unicode stand for more.
const (
	// secondLetter parts a suffix from those that may follow it.
	secondLetter rune = 0xF0000

	// firstChain+n ends a stem, and stands for all the suffixes of chain n.
	firstChain = secondLetter + 1
	maxChains  = int(utf8.MaxRune - secondLetter)
)

// A reach says how many endings are listed.
type reach struct {
	first, second int // suffixes of a hub, and after each of those
	other         int // first parts of compounds, and nonstandard forms, of a hub
}

// A chainer lists the likeliest endings of hubs.
type chainer struct {
	*unfolder
	*survey.Survey
	reach
	prices  []int8 // by cell; that of a state is the price of ending a word there
	nodes   map[place]*node
	chains  []dawg.Set
	letters map[dawg.Set]rune // of each chain
}

// A node is a place beyond a hub, with its open ways on.
type node struct {
	place
	linked  bool
	edges   []edge
	listed  [numGoals][]dawg.Set // by budget, each one more than the set; 0 if unknown
	seconds [numGoals]dawg.Set   // likewise
}

// An edge leads to a node or, if that is nil, to an exit.
type edge struct {
	to     *node
	exit   exit
	letter rune // or 0
	price  int8
}

// A goal is a sort of ending.
type goal uint8

const (
	commonWords goal = iota
	quietWords
	nonstandardWords
	leadingParts // each followed by its joint

	// These are commonWords and quietWords, with secondLetter and the second
	// suffixes after each.
	commonChain
	quietChain

	numGoals
)

// words returns the goal that is g without second suffixes.
func (g goal) words() goal { return g % commonChain }

func newChainer(u *unfolder, s *survey.Survey, r reach) *chainer {
	return &chainer{
		unfolder: u, Survey: s, reach: r, prices: priceList(u.m),
		nodes: map[place]*node{}, letters: map[dawg.Set]rune{},
	}
}

// parts returns the likeliest endings from a hub, with their exits. Those that
// end a normative word are a single letter, which names their chain.
func (c *chainer) parts(hub place) dawg.Set {
	n := c.node(hub)
	budget := c.budget(n, commonWords, c.first, maxPrice)
	likeliest := func(g goal, most int) dawg.Set { return c.within(n, g, c.budget(n, g.words(), most, budget)) }
	parts := c.Union(likeliest(leadingParts, c.other), c.Concat(likeliest(nonstandardWords, c.other), c.only(endNonstandard)))
	parts = c.Union(parts, c.name(likeliest(commonChain, c.first), endCommon))
	return c.Union(parts, c.name(likeliest(quietChain, c.other), endQuiet))
}

// name returns the part that is the letter of a chain, and an exit.
func (c *chainer) name(chain dawg.Set, end exit) dawg.Set {
	if chain != dawg.None && c.letters[chain] == 0 && len(c.chains) < maxChains {
		c.letters[chain] = firstChain + rune(len(c.chains))
		c.chains = append(c.chains, chain)
	}
	if c.letters[chain] == 0 {
		return dawg.None
	}
	return c.Prepend(string(c.letters[chain]), c.only(end))
}

// budget returns the largest budget, up to a limit, that buys at most so many endings.
func (c *chainer) budget(n *node, g goal, most int, limit int8) (budget int8) {
	for budget < limit && c.Size(c.within(n, g, budget+1)) <= most {
		budget++
	}
	return budget
}

// within returns the endings from n whose price is within the budget.
func (c *chainer) within(n *node, g goal, budget int8) dawg.Set {
	if budget < 0 || g != leadingParts && endOf(n.marks) > endCommon+exit(g.words()) {
		return dawg.None
	}
	for len(n.listed[g]) <= int(budget) {
		n.listed[g] = append(n.listed[g], 0)
	}
	if n.listed[g][budget] == 0 {
		n.listed[g][budget] = dawg.None + 1 // for a cycle that costs nothing
		set := dawg.None
		for _, e := range c.edges(n) {
			set = c.Union(set, c.along(e, g, budget-e.price))
		}
		n.listed[g][budget] = set + 1
	}
	return n.listed[g][budget] - 1
}

// along returns the endings that begin with an edge, whose price has been paid.
func (c *chainer) along(e edge, g goal, budget int8) dawg.Set {
	set := dawg.None
	switch {
	case budget < 0:
	case g == leadingParts && unicode.Is(unicode.Dash, e.letter): // BREAK lets any word stand before one
	case e.to != nil:
		set = c.within(e.to, g, budget)
	case g == leadingParts && e.exit >= firstJoint:
		set = c.only(e.exit)
	case g != leadingParts && e.exit == endCommon+exit(g.words()):
		set = dawg.EmptyWord
	}
	if e.letter == 0 || set == dawg.None {
		return set
	}
	if g != g.words() && c.Final(set) {
		set = c.Union(set, c.seconds(e.to, g.words()))
	}
	return c.Make(false, []dawg.Arc{{Letter: e.letter, To: set}})
}

// seconds returns secondLetter followed by the second suffixes from n.
func (c *chainer) seconds(n *node, g goal) dawg.Set {
	if n.seconds[g] == 0 {
		suffixes := c.Subtract(c.within(n, g, c.budget(n, g, c.second, maxPrice)), dawg.EmptyWord)
		n.seconds[g] = c.Prepend(string(secondLetter), suffixes) + 1
	}
	return n.seconds[g] - 1
}

func (c *chainer) node(p place) *node {
	p.letters, p.digits = survey.MaxHead+1, 0
	if c.nodes[p] == nil {
		c.nodes[p] = &node{place: p}
	}
	return c.nodes[p]
}

// edges returns the ways on from n that flags allow and a suffix can hold.
func (c *chainer) edges(n *node) []edge {
	if n.linked {
		return n.edges
	}
	n.linked = true
	if _, final := c.m.Final(n.state); final {
		n.edges = append(n.edges, edge{exit: endOf(n.marks), price: c.prices[n.state]})
	}
	for cell, a := range c.m.Arcs(n.state) {
		next, joint, ok := c.cross(n.place, a)
		e := edge{exit: joint, letter: c.m.Rune(a.Symbol), price: c.prices[cell]}
		if !ok || e.letter != 0 && !fitsAffix(e.letter) {
			continue
		}
		if joint == 0 {
			e.to = c.node(next)
		}
		n.edges = append(n.edges, e)
	}
	return n.edges
}
