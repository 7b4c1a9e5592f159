package grammar

import (
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"veatu/internal/fst"
	"veatu/internal/pack"
)

// maxCluster is the most characters that are brought into order at once. A
// Hebrew letter may have a dot, a dagesh, a vowel and two accents.
const maxCluster = 6

// composeAccents brings the surface to Unicode's composed form, in which words are
// looked up. A grammar that treats accents as symbols may write them apart from
// their letters, or in another order. The surface of f must be spelt out.
func composeAccents(f *fst.FST, roles *pack.Roles, limit fst.Limit) (*fst.FST, error) {
	c := newComposer(f, roles)
	if !slices.Contains(c.isAccent, true) {
		return f, nil
	}
	for from := fst.State(0); int(from) < len(c.places); from++ {
		if err := limit.Check("composing the accents", len(c.places), 0); err != nil {
			return nil, err
		}
		c.expand(from)
	}
	if !c.changed {
		return f, nil
	}
	return limit.Minimise(c.Build())
}

// A composer copies a machine, holding back each letter that may take an accent,
// and the accents, until their cluster is complete.
type composer struct {
	*fst.Builder
	f        *fst.FST
	kinds    []pack.Kind
	isAccent []bool // by symbol
	isHeld   []bool // it is an accent, or composes with one

	places  []heldPlace // by state of the copy
	states  map[heldPlace]fst.State
	changed bool
}

// A heldPlace is a state of the original, and what is still to be written there.
type heldPlace struct {
	state fst.State
	held  string
}

// spellingOut stands for the state of a place that only writes what was held.
const spellingOut fst.State = -1

func newComposer(f *fst.FST, roles *pack.Roles) *composer {
	c := &composer{Builder: fst.NewBuilder(), f: f, kinds: kindsOf(f, roles), places: []heldPlace{{}}, states: map[heldPlace]fst.State{{}: 0}}
	_, onSurface := sidesOf(f)
	var accents []string
	for s, name := range f.Alphabet() {
		c.Symbol(name)
		isAccent := onSurface[s] && c.kinds[s] == pack.Letter && !norm.NFC.PropertiesString(name).BoundaryBefore()
		c.isAccent = append(c.isAccent, isAccent)
		if isAccent {
			accents = append(accents, name)
		}
	}
	for s, name := range f.Alphabet() {
		composes := func(accent string) bool { return !norm.NFC.IsNormalString(name + accent) }
		c.isHeld = append(c.isHeld, c.isAccent[s] || c.kinds[s] == pack.Letter && slices.ContainsFunc(accents, composes))
	}
	return c
}

func (c *composer) expand(from fst.State) {
	here := c.places[from]
	if here.state == spellingOut {
		return
	}
	written := c.write(from, here.held)
	if w, ok := c.f.Final(here.state); ok {
		c.SetFinal(written, w)
	}
	for _, a := range c.f.Arcs(here.state) {
		start, next := written, heldPlace{state: a.To}
		isSilent := a.Out == fst.Epsilon || c.kinds[a.Out] == pack.Flag
		if isSilent || c.isAccent[a.Out] && utf8.RuneCountInString(here.held) < maxCluster {
			start, next.held = from, here.held
		}
		if c.isHeld[a.Out] {
			next.held, a.Out = next.held+c.f.Name(a.Out), fst.Epsilon
		}
		a.To = c.stateOf(next)
		c.AddArc(start, a)
	}
}

// write adds a path that spells what was held, and returns where it ends.
func (c *composer) write(from fst.State, held string) fst.State {
	composed := norm.NFC.String(held)
	c.changed = c.changed || composed != held
	for name := range strings.SplitSeq(composed, "") {
		to := c.AddState()
		c.places = append(c.places, heldPlace{state: spellingOut})
		c.AddArc(from, fst.Arc{Out: c.Symbol(name), To: to})
		from = to
	}
	return from
}

func (c *composer) stateOf(p heldPlace) fst.State {
	if _, seen := c.states[p]; !seen {
		c.states[p] = c.AddState()
		c.places = append(c.places, p)
	}
	return c.states[p]
}
