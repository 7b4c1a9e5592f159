// Package inside is the way from a speller to its pack, and back, for Veatu's
// own packages. It adds nothing to the exported API of package speller, which
// embeds a [Core] under a name that is not exported.
package inside

import (
	"veatu/internal/hunspell"
	"veatu/internal/pack"
)

// A Core is what a speller is made of. It must have no exported field or
// method, since the speller would export it too.
type Core struct {
	pack     *pack.Pack
	hunspell *hunspell.Checker
}

func (c *Core) core() *Core { return c }

// A Speller is a *speller.Speller, which this package lies too low to name.
type Speller interface{ core() *Core }

// New returns a speller that owns p. Call it as New[speller.Speller](p).
func New[S any, P interface {
	*S
	Speller
}](p *pack.Pack) (*S, error) {
	s := new(S)
	c := P(s).core()
	c.pack = p
	section := p.Section(pack.Hunspell)
	if section == nil {
		return s, nil
	}
	checker, err := hunspell.Open(section)
	if err != nil {
		return nil, err
	}
	c.hunspell = checker
	return s, nil
}

// Pack returns the pack of a speller.
func Pack(s Speller) *pack.Pack { return s.core().pack }

// Spelt returns a word in the letters of a speller's acceptor, which in a Hunspell
// dictionary need not be those that people type.
func Spelt(s Speller, typed string) string {
	if dictionary := Hunspell(s); dictionary != nil {
		return dictionary.Input(typed)
	}
	return typed
}

// Hunspell returns the checker that judges in place of the acceptor, or nil if
// the pack was not made from a Hunspell dictionary.
func Hunspell(s Speller) *hunspell.Checker { return s.core().hunspell }
