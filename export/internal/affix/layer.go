package affix

import (
	"math/bits"
	"unicode/utf8"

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
	forms        [numLayers]dawg.Set // marked with their roles
	spare        [numLayers]dawg.Set // marked forms that may be listed, but need not be
	common       dawg.Set            // the words to suggest, without compounds
	nonstandard  dawg.Set
	hanging      []string   // the shortest forms that occur only before a hyphen, with it
	chains       []dawg.Set // what the letters from firstChain on stand for
	prefixes     []prefixClass
	heads, tails dawg.Set // all that may begin and end a word of several parts
	compounds    bool
	maxParts     int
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
		prefixes: prefixes, compounds: c.last != dawg.None, maxParts: c.maxParts,
	}
	hanging := u.hanging(words)
	l.hanging = shortest(u.Store, spelledWith(u.Store, hanging, fitsAffix), maxHanging)
	if l.compounds {
		c.first = u.Union(c.first, hanging)
	}
	quiet, listed := u.Subtract(words, common), common
	if u.chainer != nil {
		l.chains = u.chainer.chains
	} else {
		listed = u.factorPrefixes(l, c)
	}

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

// maxHanging bounds the rows of BREAK, which Hunspell tries on every unknown word.
const maxHanging = 300

// hanging returns the words that end in a hyphen and are no words without it, such
// as "e-". Any word may follow one, but Hunspell would look it up without its hyphen.
func (u *unfolder) hanging(words dawg.Set) dawg.Set {
	done := map[dawg.Set]dawg.Set{}
	var visit func(a dawg.Arc) dawg.Set
	visit = func(a dawg.Arc) dawg.Set {
		set, known := done[a.To]
		if !known {
			set = keep(u.Store, a.To, visit)
			if !u.Final(a.To) && u.Contains(a.To, "-") {
				set = u.Union(set, u.only('-'))
			}
			done[a.To] = set
		}
		return set
	}
	return keep(u.Store, words, visit)
}

// factorPrefixes finds the productive prefixes, and returns the common words that
// still need an entry: those that no prefix makes, and those with a further role.
func (u *unfolder) factorPrefixes(l *lexicon, c compounding) dawg.Set {
	l.prefixes = addPrefixes(u.Store, l.prefixes, l.common)
	l.heads, l.tails = u.writable(u.Union(u.Union(c.first, c.quietFirst), c.middle)), c.last
	var suggested []prefixClass
	for _, p := range l.prefixes {
		l.heads, l.tails = u.Union(l.heads, p.texts), u.Union(l.tails, p.bodies)
		suggested = append(suggested, prefixClass{p.texts, u.Intersect(p.bodies, l.common)})
	}
	return u.Subtract(l.common, u.Subtract(prefixed(u.Store, suggested), l.tails))
}

// cutChain takes off the letter of a chain, if stem ends in one.
func (l *lexicon) cutChain(stem string) (string, dawg.Set) {
	if r, size := utf8.DecodeLastRuneInString(stem); r >= firstChain {
		return stem[:len(stem)-size], l.chains[r-firstChain]
	}
	return stem, dawg.None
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
