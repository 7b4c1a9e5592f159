// Package ospell makes the two machines that hfst-ospell needs from a pack.
package ospell

import (
	"unicode/utf8"

	"veatu/internal/fst"
	"veatu/internal/fst/dawg"
	"veatu/internal/pack"
	"veatu/internal/word"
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
	m       *pack.Machine
	resolve bool // whether flags become part of the states
	live    pack.Liveness
	store   *dawg.Store
	states  map[position]fst.State
	queue   []position
}

// maxResolved is the most states that resolving the flags may give a smaller
// acceptor. Some grammars need a copy of their lexicon for each of many settings.
const maxResolved = 1_000_000

// Acceptor returns the words of m without its nonstandard paths, less the wrong
// words. As hfst-ospell looks a word up just as it is typed, the result also has
// each word with a first capital, and words joined by hyphens. Flag diacritics
// are resolved, so that it need not carry them through its search, unless that
// takes too many states.
func Acceptor(m *pack.Machine, wrong []string) *fst.FST {
	if f := convert(m, wrong, true); f != nil {
		return f
	}
	return convert(m, wrong, false)
}

// convert returns nil if it is to resolve the flags and runs out of states.
func convert(m *pack.Machine, wrong []string, resolve bool) *fst.FST {
	c := &converter{Builder: fst.NewBuilder(), m: m, resolve: resolve, live: m.Liveness(), store: dawg.NewStore()}
	start := position{state: m.Start(), wrong: c.store.Of(wrong...), initial: true}
	c.states, c.queue = map[position]fst.State{start: 0}, []position{start}
	hyphen, afterHyphen := c.Symbol("-"), c.AddState()
	c.SetFinal(afterHyphen, 0)
	c.AddArc(c.clearFlags(afterHyphen), fst.Arc{To: 0})
	for i := 0; i < len(c.queue); i++ {
		if resolve && i > max(maxResolved, m.NumCells()) {
			return nil
		}
		p := c.queue[i]
		from := c.states[p]
		if w, final := m.Final(p.state); final && !p.initial && !c.store.Final(p.wrong) {
			c.SetFinal(from, w)
			c.AddArc(from, fst.Arc{In: hyphen, Out: hyphen, To: afterHyphen, Weight: w + hyphenWeight})
		}
		for _, a := range m.Silent(p.state) {
			if flag := m.FlagName(a.Symbol); flag != "" && !resolve {
				c.add(from, flag, position{state: a.To, wrong: p.wrong, initial: p.initial}, a.Weight)
				continue
			}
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
			if capital := capitalOf(m, letter); p.initial && capital != letter {
				next.wrong = c.store.Union(next.wrong, c.store.Step(p.wrong, capital))
				c.add(from, string(capital), next, a.Weight+capitalWeight)
			}
		}
	}
	return fst.Trim(c.Build())
}

// clearFlags adds a path that clears every feature that is not resolved, and returns its end.
func (c *converter) clearFlags(from fst.State) fst.State {
	cleared := map[string]bool{}
	for s := range c.m.NumSymbols() {
		flag, ok := fst.ParseFlag(c.m.FlagName(pack.Symbol(s)))
		if ok && !c.resolve && !cleared[flag.Feature] {
			symbol, to := c.Symbol("@C."+flag.Feature+"@"), c.AddState()
			c.AddArc(from, fst.Arc{In: symbol, Out: symbol, To: to})
			cleared[flag.Feature], from = true, to
		}
	}
	return from
}

// capitalOf returns the capital with which the language of m begins a word.
func capitalOf(m *pack.Machine, letter rune) rune {
	capital, _ := utf8.DecodeRuneInString(m.Casing.Apply(word.Capitalised, string(letter)))
	return capital
}

func (c *converter) add(from fst.State, name string, p position, weight float32) {
	p.flags = c.live.Keep(p.state, p.flags)
	to, known := c.states[p]
	if !known {
		to = c.AddState()
		c.states[p], c.queue = to, append(c.queue, p)
	}
	symbol := c.Symbol(name)
	c.AddArc(from, fst.Arc{In: symbol, Out: symbol, To: to, Weight: weight})
}
