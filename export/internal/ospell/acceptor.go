// Package ospell makes the two machines that hfst-ospell needs from a pack.
package ospell

import (
	"unicode"

	"veatu/internal/fst"
	"veatu/internal/fst/dawg"
	"veatu/internal/pack"
)

// What is added to the weight of a word. The format cannot say that a word is
// right but never to be suggested, so such words come last instead.
const (
	capitalWeight     = 2
	hyphenWeight      = 12
	unsuggestedWeight = 100
)

// A position is a state of the new acceptor.
type position struct {
	state   pack.State
	flags   pack.Flags
	wrong   dawg.Set // the endings that would make the word one of those excluded
	initial bool     // no letter of the word has been read
}

type converter struct {
	*fst.Builder
	store  *dawg.Store
	states map[position]fst.State
	queue  []position
}

// Acceptor returns the words of m without its nonstandard paths, less the wrong
// words. As hfst-ospell looks a word up just as it is typed, the result also has
// each word with a first capital, and words joined by hyphens. Flag diacritics
// are resolved, so that it need not carry them through its search.
func Acceptor(m *pack.Machine, wrong []string) *fst.FST {
	c := &converter{Builder: fst.NewBuilder(), store: dawg.NewStore()}
	start := position{state: m.Start(), wrong: c.store.Of(wrong...), initial: true}
	c.states, c.queue = map[position]fst.State{start: 0}, []position{start}
	hyphen, afterHyphen := c.Symbol("-"), c.AddState()
	c.SetFinal(afterHyphen, 0)
	c.AddArc(afterHyphen, fst.Arc{To: 0})
	for i := 0; i < len(c.queue); i++ {
		p := c.queue[i]
		from := c.states[p]
		if w, final := m.Final(p.state); final && !p.initial && !c.store.Final(p.wrong) {
			c.SetFinal(from, w)
			c.AddArc(from, fst.Arc{In: hyphen, Out: hyphen, To: afterHyphen, Weight: w + hyphenWeight})
		}
		for _, a := range m.Silent(p.state) {
			trail, open := m.Cross(pack.Trail{Flags: p.flags}, a.Symbol)
			if trail.Marks == pack.MarkUnsuggested {
				a.Weight += unsuggestedWeight
			}
			if open && trail.Marks != pack.MarkNonstandard {
				c.add(from, fst.EpsilonName, position{a.To, trail.Flags, p.wrong, p.initial}, a.Weight)
			}
		}
		for _, a := range m.Letters(p.state) {
			letter := m.Rune(a.Symbol)
			next := position{state: a.To, flags: p.flags, wrong: c.store.Step(p.wrong, letter)}
			c.add(from, string(letter), next, a.Weight)
			if capital := unicode.ToTitle(letter); p.initial && capital != letter {
				c.add(from, string(capital), next, a.Weight+capitalWeight)
			}
		}
	}
	return fst.Trim(c.Build())
}

func (c *converter) add(from fst.State, name string, p position, weight float32) {
	to, known := c.states[p]
	if !known {
		to = c.AddState()
		c.states[p], c.queue = to, append(c.queue, p)
	}
	symbol := c.Symbol(name)
	c.AddArc(from, fst.Arc{In: symbol, Out: symbol, To: to, Weight: weight})
}
