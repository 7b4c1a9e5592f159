package lexd

import (
	"slices"

	"veatu/internal/fst"
)

// A compiler makes a minimal machine of each pattern and lexicon, once for each
// filter with which it is used.
type compiler struct {
	limit    fst.Limit
	machines map[use]*fst.FST
}

// A use is what decides the machine of an element, but for its quantifier.
type use struct {
	upper, lower             *definition
	upperColumn, lowerColumn int
	optional                 bool
	filter                   string
}

func newCompiler(limit fst.Limit) *compiler {
	return &compiler{limit: limit, machines: map[use]*fst.FST{}}
}

// pattern compiles the union of the lines of d. Each slot must lack the barred
// tags, and one slot must have all that are wanted:
//
//	(A B)[x,-y] = A[x,-y] B[-y] | A[-y] B[x,-y]
func (c *compiler) pattern(d *definition, f filter) *fst.FST {
	n := newNetwork(c.limit, d.name)
	for _, l := range d.lines {
		n.place, n.exit = l.span, n.before(n.end, l.marked)
		slots := make([]slot, len(l.slots))
		for i, s := range l.slots {
			slots[i] = s.narrowed(filter{barred: f.barred})
		}
		if len(f.wanted) == 0 {
			c.line(n, slots)
			continue
		}
		for i, s := range slots {
			slots[i] = s.narrowed(filter{wanted: f.wanted})
			c.line(n, slots)
			slots[i] = s
		}
	}
	return n.minimal()
}

// narrowed adds a filter to each choice, and drops those that it contradicts.
func (s slot) narrowed(by filter) slot {
	narrowed := slot{sieve: s.sieve}
	for _, e := range s.choices {
		if both, possible := e.filter.and(by); possible {
			e.filter = both
			narrowed.choices = append(narrowed.choices, e)
		}
	}
	return narrowed
}

// line adds the paths of one line. Which lexicons it mentions more than once may
// depend on its choices, so it is taken case by case where it does.
func (c *compiler) line(n *network, slots []slot) {
	if slices.ContainsFunc(slots, func(s slot) bool { return s.sieve == 0 && len(s.choices) == 0 }) {
		return
	}
	repeated := repeatedLexicons(slots)
	isTied := func(e element) bool { return e.mentions(repeated) }
	cases := [][]slot{slices.Clone(slots)}
	for i, s := range slots {
		if len(s.choices) < 2 || !slices.ContainsFunc(s.choices, isTied) {
			continue
		}
		if len(cases)*len(s.choices) > maxCases {
			n.place.fail("the choices of this line make more than %d cases", maxCases)
		}
		var split [][]slot
		for _, row := range cases {
			for j := range s.choices {
				row[i].choices = s.choices[j : j+1]
				split = append(split, slices.Clone(row))
			}
		}
		cases = split
	}
	for _, row := range cases {
		c.row(n, row)
	}
}

// free compiles an element whose entries depend on no other, without its quantifier.
func (c *compiler) free(e element) *fst.FST {
	key := use{e.upper.target, e.lower.target, e.upper.column, e.lower.column, e.isOptional(), e.filter.String()}
	if f, ok := c.machines[key]; ok {
		return f
	}
	if len(c.machines) > maxUses {
		e.fail("lexicons and patterns are used with more than %d combinations of tags", maxUses)
	}
	if d := e.targets()[0]; d.isLexicon() {
		c.machines[key] = c.lexicon(e)
	} else {
		c.machines[key] = c.pattern(d, e.filter)
	}
	return c.machines[key]
}

// maxUses stops tags from multiplying through nested patterns without end. The
// largest public grammars have some thousands.
const maxUses = 500_000

func (c *compiler) lexicon(e element) *fst.FST {
	n := newNetwork(c.limit, e.span)
	for _, i := range e.selected() {
		n.entry(0, n.end, e, i)
	}
	return n.minimal()
}

// selected lists the entries that pass the filter of e. An optional lexicon has
// one more than are written, which is empty and passes every filter.
func (e element) selected() (indices []int) {
	count := len(e.targets()[0].entries)
	for i := range count {
		if e.filter.selects(e.upper.segment(i).tags, e.lower.segment(i).tags) {
			indices = append(indices, i)
		}
	}
	if e.isOptional() {
		indices = append(indices, count)
	}
	return indices
}

func (r reference) segment(entry int) segment {
	if r.target == nil || entry == len(r.target.entries) {
		return segment{}
	}
	return r.target.entries[entry][r.column-1]
}

// entry adds the path that one entry gives to an element.
func (n *network) entry(from, to fst.State, e element, i int) {
	upper, lower := e.upper.segment(i), e.lower.segment(i)
	to = n.before(to, tagSet(upper.marked).with(lower.marked...))
	if upper.regex != nil {
		n.embed(from, to, upper.regex)
	} else {
		n.spell(from, to, upper.upper, lower.lower)
	}
}
