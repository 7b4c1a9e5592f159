package affix

import (
	"cmp"
	"slices"

	"veatu/internal/fst/dawg"
)

// Prices are in entries of the .dic file, by what Hunspell spends on loading.
const (
	rulePrice  = 4
	classPrice = 40 // its alias, and the flags that it splits in two
)

// maxClass is the most marked forms in a class: several times an Estonian verb
// with its derivatives.
const maxClass = 20_000

// An ending is a suffix with the roles of the form that it makes.
type ending struct {
	text  string
	roles roles
	then  dawg.Set // the suffixes that may follow it
}

// endings lists a set of marked forms, until yield returns false.
func endings(s *dawg.Store, forms dawg.Set, text []byte, yield func(ending) bool) bool {
	letters, r := split(s, forms)
	if r != 0 && !yield(ending{text: string(text), roles: r}) {
		return false
	}
	for _, a := range letters {
		if !endings(s, a.To, append(text, string(a.Letter)...), yield) {
			return false
		}
	}
	return true
}

// chooseClasses returns the sets of endings that are worth having, the largest
// first. A state of a minimal automaton that many stems lead to is an
// inflection class. Working from the ends of words inwards, a state is chosen if
//
//	stems × (entries that each needs without it − 1) > classPrice + rulePrice × new endings.
func chooseClasses(s *dawg.Store, roots ...dawg.Set) []dawg.Set {
	stems := paths(s, roots...)
	entries := make([]float64, len(stems))
	length := make([]int32, len(stems)) // of the longest ending; more than maxAffix if one is unfit
	known := map[ending]bool{}
	var classes []dawg.Set
	for state := range dawg.Set(len(stems)) {
		if stems[state] == 0 {
			continue
		}
		letters, r := split(s, state)
		if r != 0 {
			entries[state]++
		}
		for _, a := range letters {
			entries[state] += entries[a.To]
			length[state] = max(length[state], length[a.To]+1)
			if !fitsAffix(a.Letter) {
				length[state] = maxAffix + 1
			}
		}
		saving := stems[state]*(entries[state]-1) - classPrice
		if saving <= 0 || length[state] > maxAffix || s.Size(state) > maxClass {
			continue
		}
		var fresh []ending
		if endings(s, state, make([]byte, 0, 4*maxAffix), func(e ending) bool {
			if !known[e] {
				fresh = append(fresh, e)
			}
			return float64(rulePrice*len(fresh)) < saving
		}) {
			for _, e := range fresh {
				known[e] = true
			}
			entries[state], classes = 1, append(classes, state)
		}
	}
	slices.SortStableFunc(classes, func(a, b dawg.Set) int { return cmp.Compare(s.Size(b), s.Size(a)) })
	return classes
}

// A coverer writes a set of marked forms as few stems with classes. Where
// lemmas begin alike their forms share states, and it takes them apart again.
type coverer struct {
	*dawg.Store
	classes    []dawg.Set
	signatures []uint64
	isClass    map[dawg.Set]bool
	plans      map[pair]plan
	fitting    map[dawg.Set][]dawg.Set
	subsets    map[pair]bool
}

type pair [2]dawg.Set

// A plan says how to begin covering a set, and how many entries it takes.
type plan struct {
	class   dawg.Set // None to go on letter by letter
	entries float32
}

func newCoverer(s *dawg.Store, classes []dawg.Set) *coverer {
	c := &coverer{
		Store: s, classes: classes, isClass: map[dawg.Set]bool{},
		plans: map[pair]plan{}, fitting: map[dawg.Set][]dawg.Set{}, subsets: map[pair]bool{},
	}
	for _, class := range classes {
		c.signatures, c.isClass[class] = append(c.signatures, c.signature(class)), true
	}
	return c
}

// plan finds a way to cover the forms of todo that makes none outside all: by
// the class that takes the most of them, or by longer stems if that is cheaper.
func (c *coverer) plan(todo, all dawg.Set) plan {
	if c.isClass[todo] {
		return plan{todo, 1}
	}
	best, done := c.plans[pair{todo, all}]
	if done || todo == dawg.None {
		return best
	}
	letters, r := split(c.Store, todo)
	if r != 0 {
		best.entries++
	}
	for _, a := range letters {
		best.entries += c.plan(a.To, c.Step(all, a.Letter)).entries
	}
	if best.entries > 1 {
		if class, rest := c.largest(todo, all); class != dawg.None {
			if entries := 1 + c.plan(rest, all).entries; entries < best.entries {
				best = plan{class, entries}
			}
		}
	}
	c.plans[pair{todo, all}] = best
	return best
}

// largest returns the class within all that leaves the least of todo, and what it leaves.
func (c *coverer) largest(todo, all dawg.Set) (class, rest dawg.Set) {
	rest = todo
	for _, candidate := range c.within(all) {
		if c.Size(todo)-c.Size(candidate) >= c.Size(rest) || rest == dawg.None {
			break
		}
		if left := c.Subtract(todo, candidate); c.Size(left) < c.Size(rest) {
			class, rest = candidate, left
		}
	}
	return class, rest
}

// within returns the classes that are subsets of all.
func (c *coverer) within(all dawg.Set) []dawg.Set {
	classes, done := c.fitting[all]
	if !done {
		signature := c.signature(all)
		for i, class := range c.classes {
			if c.signatures[i]&^signature == 0 && c.subset(class, all) {
				classes = append(classes, class)
			}
		}
		c.fitting[all] = classes
	}
	return classes
}

// signature hashes the first two letters of each form to a bit. A subset has no
// bit that its superset lacks.
func (c *coverer) signature(forms dawg.Set) (bits uint64) {
	for _, a := range c.Arcs(forms) {
		for _, b := range c.Arcs(a.To) {
			bits |= 1 << (uint32(a.Letter*131+b.Letter) * 0x9e3779b1 >> 26)
		}
	}
	return bits
}

func (c *coverer) subset(a, b dawg.Set) bool {
	if a == b || c.Size(a) >= c.Size(b) {
		return a == b
	}
	arcs := c.Arcs(a)
	if slices.ContainsFunc(arcs, func(x dawg.Arc) bool { return c.Size(c.Step(b, x.Letter)) < c.Size(x.To) }) {
		return false
	}
	is, done := c.subsets[pair{a, b}]
	if !done {
		is = !slices.ContainsFunc(arcs, func(x dawg.Arc) bool { return !c.subset(x.To, c.Step(b, x.Letter)) })
		c.subsets[pair{a, b}] = is
	}
	return is
}

// count returns how many stems [coverer.cover] yields.
func (c *coverer) count(forms, spare dawg.Set) (n float64) {
	all := c.Union(forms, spare)
	for _, a := range c.Arcs(forms) {
		n += float64(c.plan(a.To, c.Step(all, a.Letter)).entries)
	}
	return n
}

// cover yields stems and classes that together make all of forms, perhaps some
// of spare, and nothing else. No stem is empty or ends in a space.
func (c *coverer) cover(forms, spare dawg.Set, yield func(stem string, class dawg.Set)) {
	var follow func(stem []byte, todo, all dawg.Set)
	follow = func(stem []byte, todo, all dawg.Set) {
		for len(stem) > 0 && stem[len(stem)-1] != ' ' && c.plan(todo, all).class != dawg.None {
			class := c.plan(todo, all).class
			yield(string(stem), class)
			todo = c.Subtract(todo, class)
		}
		letters, r := split(c.Store, todo)
		if r != 0 {
			yield(string(stem), c.Make(false, slices.Clone(c.Arcs(todo)[len(letters):])))
		}
		for _, a := range letters {
			follow(append(stem, string(a.Letter)...), a.To, c.Step(all, a.Letter))
		}
	}
	follow(make([]byte, 0, 256), forms, c.Union(forms, spare))
}
