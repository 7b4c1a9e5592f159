package affix

import (
	"math/bits"

	"veatu/internal/fst/dawg"
)

// Roles is a set of the uses that a form has.
type roles uint32

const (
	alone roles = 1 << iota
	first
	middle
	last
	firstPrefix // the body of prefix class 0; the other classes follow

	leading          = first | middle
	maxPrefixClasses = 32 - 4
)

// letter returns what marks a form in a [dawg.Set] as having the one role r. A
// form with several roles is in the set once for each, so that union and
// inclusion mean what they should.
func (r roles) letter() rune { return firstExit + rune(bits.TrailingZeros32(uint32(r))) }

// split divides the arcs of a set of marked forms into those of letters and
// the roles of the empty form.
func split(s *dawg.Store, forms dawg.Set) (letters []dawg.Arc, r roles) {
	letters = s.Arcs(forms)
	for n := len(letters); n > 0 && letters[n-1].Letter >= firstExit; n-- {
		letters, r = letters[:n-1], r|1<<(letters[n-1].Letter-firstExit)
	}
	return letters, r
}

// A layer is a sort of entry. Hunspell heeds NOSUGGEST, and ONLYINCOMPOUND in a
// last part, only on stems, so such forms cannot share an entry with others.
// Homonyms are listed in this order, since the first of them often decides.
type layer uint8

const (
	forbiddenLayer layer = iota
	commonLayer
	boundLayer // last parts that are no words
	quietLayer
	numLayers
)

// A lexicon is all that a dictionary is to say, as sets of forms.
type lexicon struct {
	forms       [numLayers]dawg.Set // marked with their roles
	spare       [numLayers]dawg.Set // marked forms that may be listed, but need not be
	common      dawg.Set            // the words to suggest, without compounds
	nonstandard dawg.Set
	prefixes    []prefixClass
	compounds   bool
	maxParts    int
}

// lexicon sorts the forms of the acceptor into layers.
func (u *unfolder) lexicon() *lexicon {
	start := place{state: u.m.Start()}
	parts := u.from(start)
	common := u.writable(u.ending(parts, endCommon, endCommon))
	words := u.writable(u.ending(parts, endCommon, endQuiet))
	c, prefixes := u.compound(start)
	l := &lexicon{
		common: common, nonstandard: u.nonstandard(),
		prefixes: addPrefixes(u.Store, prefixes, common), compounds: c.last != dawg.None, maxParts: c.maxParts,
	}

	// A common word that a prefix makes from another needs no entry, unless
	// it has a further role.
	quiet, needed := u.Subtract(words, common), c.last
	var suggested []prefixClass
	for _, p := range l.prefixes {
		needed = u.Union(needed, p.bodies)
		suggested = append(suggested, prefixClass{p.texts, u.Intersect(p.bodies, common)})
	}
	listed := u.Subtract(common, u.Subtract(prefixed(u.Store, suggested), needed))

	mark := func(forms dawg.Set, r roles) dawg.Set { return u.Concat(forms, u.only(r.letter())) }
	give := func(to layer, r roles, forms dawg.Set) { l.forms[to] = u.Union(l.forms[to], mark(forms, r)) }
	for _, free := range []struct {
		layer
		words dawg.Set
	}{{commonLayer, listed}, {quietLayer, quiet}} {
		give(free.layer, alone, free.words)
		give(free.layer, last, u.Intersect(free.words, c.last))
		for i, p := range l.prefixes {
			give(free.layer, firstPrefix<<i, u.Intersect(free.words, p.bodies))
		}
	}
	give(commonLayer, first, u.writable(c.first))
	give(commonLayer, middle, u.writable(c.middle))
	give(quietLayer, first, u.writable(u.Subtract(c.quietFirst, c.first)))
	give(boundLayer, last, u.writable(u.Subtract(u.Subtract(c.last, words), c.quietLast)))
	l.spare[commonLayer] = mark(common, alone)
	l.spare[boundLayer] = mark(u.Subtract(c.last, c.quietLast), last)
	return l
}

func (u *unfolder) nonstandard() dawg.Set {
	parts := u.from(place{state: u.m.Start()})
	return u.Subtract(u.ending(parts, endNonstandard, endNonstandard), u.ending(parts, endCommon, endQuiet))
}

// writable drops the empty word, and words that cannot begin a line.
func (u *unfolder) writable(words dawg.Set) dawg.Set {
	var arcs []dawg.Arc
	for _, a := range u.Arcs(words) {
		if !beginsEntry(a.Letter) {
			u.omitted[a.Letter] = true
		} else {
			arcs = append(arcs, a)
		}
	}
	return u.Make(false, arcs)
}
