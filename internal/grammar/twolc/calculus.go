package twolc

import "slices"

// A calculus compiles the expressions of one constraint, over the classes of
// pairs that those expressions tell apart. Its automata have one class more,
// the last, for the hole ◇ where the centre stands in a context.
type calculus struct {
	partition
	limit    int
	done     map[*expr]*dfa
	diagonal []column
}

// tooLarge is the panic of a calculus that passes its limit.
type tooLarge struct{}

// ordinaryWidth is the most classes for which a rule is allowed the whole limit.
// A wider table gets fewer rows, so that the limit bounds its memory too.
const ordinaryWidth = 64

func newCalculus(p partition, limit int) *calculus {
	if p.classes > ordinaryWidth {
		limit = int(int64(limit) * ordinaryWidth / int64(p.classes))
	}
	c := &calculus{partition: p, limit: limit, done: map[*expr]*dfa{}}
	for class := range int32(p.classes + 1) {
		c.diagonal = append(c.diagonal, column{class, class})
	}
	return c
}

func checked(d *dfa) *dfa {
	if d == nil {
		panic(tooLarge{})
	}
	return d
}

func (c *calculus) hole() int32 { return int32(c.classes) }

func (c *calculus) compile(e *expr) *dfa {
	d, ok := c.done[e]
	if !ok {
		d = c.build(e)
		c.done[e] = d
	}
	return d
}

func (c *calculus) build(e *expr) *dfa {
	args := make([]*dfa, len(e.args))
	for i, a := range e.args {
		args[i] = c.compile(a)
	}
	switch e.op {
	case opPair:
		if e.any {
			return c.anyPair()
		}
		classes := make([]int32, len(e.pairs))
		for i, p := range e.pairs {
			classes[i] = c.class[p]
		}
		return c.oneOf(classes...)
	case opConcat:
		return c.concat(args...)
	case opHole:
		return c.concat(args[0], c.oneOf(c.hole()), args[1])
	case opUnion:
		return c.union(args)
	case opIntersect:
		return c.fold(both, args...)
	case opMinus:
		return c.fold(onlyFirst, args...)
	case opRepeat:
		return c.repeat(args[0], e.min, e.max)
	case opIgnore:
		return c.ignore(args[0], args[1])
	case opComplement:
		return c.fold(onlyFirst, c.anyString(), args[0])
	case opTermComplement:
		return c.fold(onlyFirst, c.anyPair(), args[0])
	case opContains:
		return c.concat(c.anyString(), args[0], c.anyString())
	default: // $.A = $A - $A $A
		once := c.concat(c.anyString(), args[0], c.anyString())
		return c.fold(onlyFirst, once, c.concat(once, once))
	}
}

// oneOf accepts the strings of one symbol from classes.
func (c *calculus) oneOf(classes ...int32) *dfa {
	width := c.classes + 1
	if len(classes) == 0 {
		return &dfa{width, make([]int32, width), []bool{false}}
	}
	d := &dfa{width, slices.Repeat([]int32{2}, 3*width), []bool{false, true, false}}
	for _, class := range classes {
		d.next[class] = 1
	}
	return d
}

func (c *calculus) anyPair() *dfa {
	d := c.oneOf(0)
	for class := range c.classes {
		d.next[class] = 1
	}
	return d
}

func (c *calculus) anyString() *dfa {
	width := c.classes + 1
	d := &dfa{width, slices.Repeat([]int32{1}, 2*width), []bool{true, false}}
	clear(d.next[:c.classes])
	return d
}

func (c *calculus) fold(accept func(a, b bool) bool, args ...*dfa) *dfa {
	if len(args) == 0 {
		return c.oneOf()
	}
	d := args[0]
	for _, a := range args[1:] {
		d = checked(product(d, a, c.diagonal, c.limit, accept))
	}
	return d
}

// union joins by halves, so that many alternatives are not each added to all
// those before.
func (c *calculus) union(args []*dfa) *dfa {
	if len(args) <= 2 {
		return c.fold(either, args...)
	}
	return c.fold(either, c.union(args[:len(args)/2]), c.union(args[len(args)/2:]))
}

func (c *calculus) embed(n *nfa, d *dfa, from, to int32) int32 {
	if len(n.states)+d.states() > c.limit {
		panic(tooLarge{})
	}
	return n.embed(d, from, to)
}

func (c *calculus) determinise(n *nfa) *dfa { return checked(n.determinise(c.classes, c.limit)) }

// chain leads from the start of n through each of args, and returns the states
// between them, the first and the last included.
func (c *calculus) chain(n *nfa, args []*dfa) []int32 {
	joints := []int32{nfaStart}
	for i, a := range args {
		if i == len(args)-1 {
			joints = append(joints, nfaFinal)
		} else {
			joints = append(joints, n.addState())
		}
		c.embed(n, a, joints[i], joints[i+1])
	}
	if len(args) == 0 {
		n.link(nfaStart, nfaFinal)
	}
	return joints
}

func (c *calculus) concat(args ...*dfa) *dfa {
	n := newNFA(c.classes + 1)
	c.chain(n, args)
	return c.determinise(n)
}

// repeat accepts from least to most copies of d; any number, if most < 0.
func (c *calculus) repeat(d *dfa, least, most int) *dfa {
	n := newNFA(c.classes + 1)
	copies := most
	if most < 0 {
		copies = max(least, 1)
	}
	joints := c.chain(n, slices.Repeat([]*dfa{d}, copies))
	for _, j := range joints[least:] {
		n.link(j, nfaFinal)
	}
	if most < 0 {
		n.link(nfaFinal, joints[copies-1])
	}
	return c.determinise(n)
}

// ignore accepts d with strings of noise anywhere.
func (c *calculus) ignore(d, noise *dfa) *dfa {
	n := newNFA(c.classes + 1)
	base := c.embed(n, d, nfaStart, nfaFinal)
	for s := range int32(d.states()) {
		c.embed(n, noise, base+s, base+s)
	}
	return c.determinise(n)
}

// forbid accepts the strings that cannot be read as one of places with a string
// of filler in its hole. The result has no class for the hole.
func (c *calculus) forbid(filler, places *dfa) *dfa {
	n := newNFA(c.classes)
	base := c.embed(n, places, nfaStart, nfaFinal)
	dead := places.dead()
	entries := map[int32]int32{} // by the state after the hole
	for s := range int32(places.states()) {
		after := places.row(s)[c.hole()]
		if after == dead {
			continue
		}
		if _, ok := entries[after]; !ok {
			entries[after] = n.addState()
			c.embed(n, filler, entries[after], base+after)
		}
		n.link(base+s, entries[after])
	}
	return c.determinise(n).complement()
}
