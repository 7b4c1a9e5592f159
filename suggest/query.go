package suggest

import (
	"math"
	"slices"
	"unicode"
	"unicode/utf8"

	"veatu/internal/model/errmodel"
	"veatu/internal/pack"
	"veatu/internal/word"
)

// A query is a typed word, and the costs of the edits that can be made in it.
// Each is worked out when first needed, since deep in a word few are.
type query struct {
	word   string // as clean returns it
	typed  []rune // in lower case
	meant  word.Case
	places []place // before each typed letter, and at the end

	scratch []errmodel.Rewrite
}

// A place is a position in the typed word.
type place struct {
	choice  pack.Choice // the letter typed there, in both cases
	capital bool        // that letter was typed as one
	leg     pack.Leg    // the rest of the word, for the scout

	owed         float32   // the least that the edits from here on can cost
	rest         float32   // what a path is expected to pay beyond it; see [search.guide]
	first, later shortlist // the paths that wait here for their first edit, and for another

	ready     bool // the rest is valid
	insertion float32
	rewrites  []rewrite
	prices    errmodel.Prices
	letters   [][2]float32 // by symbol: the cost of leaving it out, and of typing this for it; 0 if not known yet
}

// A rewrite is an edit of several letters, in the symbols of the acceptor.
type rewrite struct {
	errmodel.Rewrite                // its Cost is 0 until it is needed
	first            pack.Lookahead // the first intended letter, if there is one
	length           int
	listed           bool // it is of the kind that a model must list; set with Cost
	intended         [errmodel.MaxSpan]pack.Choice
	legs             [errmodel.MaxSpan]pack.Leg // the same for the scout; set with Cost
}

// clean returns a word as the search reads it, or "" if it has no hope.
func clean(typed string) string {
	var buffer [2 * pack.MaxWord]rune // with room for marks that are yet to be composed
	letters, ok := word.Letters(typed, buffer[:])
	if !ok || len(letters) > pack.MaxWord || !slices.ContainsFunc(letters, unicode.IsLetter) {
		return ""
	}
	return string(letters)
}

// fold returns a word in the letters of the error model.
func fold(to []rune, text string) []rune { return foldBy(word.Casing{}, to, text) }

// fold is like the function, in the casing of the language.
func (s *Suggester) fold(to []rune, text string) []rune { return foldBy(s.machine.Casing, to, text) }

func foldBy(casing word.Casing, to []rune, text string) []rune {
	for _, r := range word.Uncurl(text) {
		to = append(to, casing.Lower(r))
	}
	return to
}

// begin sets the query to a word that is clean.
func (s *search) begin(typed string) {
	s.word, s.meant = typed, s.meantCase(typed)
	s.typed = s.fold(s.typed[:0], typed)
	s.places = slices.Grow(s.places[:0], len(s.typed)+1)[:len(s.typed)+1]
	for pos := range s.places {
		r, size := utf8.DecodeRuneInString(typed)
		typed = typed[size:]
		p := &s.places[pos]
		p.choice, p.ready = pack.Choice{}, false
		if pos < len(s.typed) {
			p.choice = s.choice(s.typed[pos])
		}
		p.capital, p.owed, p.rest = unicode.IsUpper(r), 0, 0
		p.first.reset(firstWidths * s.limits.width)
		p.later.reset(s.limits.width)
	}
	var next *pack.Leg
	for pos := len(s.typed); pos >= 0; pos-- {
		p := &s.places[pos]
		p.leg = s.machine.Leg(p.choice, next)
		next = &p.leg
	}
}

// choice returns the symbols for a lower-case letter and for its capital.
func (s *Suggester) choice(r rune) pack.Choice {
	c := pack.Choice{s.machine.Symbol(r)}
	if upper := s.machine.Casing.Upper(r); upper != r {
		c[1] = s.machine.Symbol(upper)
	}
	return c
}

func lookahead(c pack.Choice) (set pack.Lookahead) {
	for _, letter := range c {
		if letter != pack.Epsilon {
			set |= letter.Bit()
		}
	}
	return set
}

// place returns a place that is ready for edits.
func (s *search) place(pos int) *place {
	p := &s.places[pos]
	if p.ready {
		return p
	}
	p.ready = true
	p.letters = slices.Grow(p.letters[:0], len(s.alphabet))[:len(s.alphabet)]
	clear(p.letters)
	p.prices = s.model.PricesAt(s.typed, pos)
	p.insertion = impossible
	if pos < len(s.typed) {
		site := errmodel.At(s.typed, pos, 1, nil)
		p.insertion = s.model.Cost(&site)
	}
	p.rewrites = p.rewrites[:0]
	s.scratch = s.model.UnpricedRewrites(s.scratch[:0], s.typed, pos)
	for i := range s.scratch {
		r := rewrite{Rewrite: s.scratch[i]}
		for _, letter := range r.Intended() {
			r.intended[r.length] = s.choice(letter)
			r.length++
		}
		r.first = lookahead(r.intended[0])
		unspellable := slices.Contains(r.intended[:r.length], pack.Choice{})
		if r.length+r.Typed > 0 && !unspellable {
			p.rewrites = append(p.rewrites, r)
		}
	}
	return p
}

var impossible = float32(math.Inf(1))

func (s *search) priceRewrite(r *rewrite, pos int) {
	site := errmodel.At(s.typed, pos, r.Typed, r.Intended())
	r.Cost, r.listed = s.model.Cost(&site), site.Kind() == errmodel.Several
	next := &s.places[pos+r.Typed].leg
	for i := r.length - 1; i >= 0; i-- {
		r.legs[i] = s.machine.Leg(r.intended[i], next)
		next = &r.legs[i]
	}
}

// priceLetter returns what it costs that a letter which was meant at p takes n
// typed letters, none or one.
func (s *search) priceLetter(p *place, letter pack.Symbol, n int) float32 {
	info := &s.alphabet[letter]
	var cost float32
	switch {
	case n == 0:
		cost = p.prices.Omit(info.lower)
	case letter == p.choice[0] || letter == p.choice[1]:
		cost = impossible
	default:
		cost = p.prices.Replace(info.lower)
	}
	p.letters[letter][n], p.letters[info.other][n] = cost, cost
	return cost
}

// An alphabet describes the letters of an acceptor, by symbol.
type alphabet []symbolInfo

type symbolInfo struct {
	lower   rune
	other   pack.Symbol // the same letter in the other case, or else itself
	capital bool
}

func newAlphabet(m *pack.Machine) alphabet {
	a := make(alphabet, m.NumSymbols())
	for i := range a {
		r := m.Rune(pack.Symbol(i))
		a[i] = symbolInfo{lower: m.Casing.Lower(r), other: pack.Symbol(i), capital: unicode.IsUpper(r)}
	}
	for i := range a {
		if lower := m.Symbol(a[i].lower); a[i].capital && lower != pack.Epsilon && int(lower) < len(a) {
			a[i].other, a[lower].other = lower, pack.Symbol(i)
		}
	}
	return a
}

func (a alphabet) get(s pack.Symbol) symbolInfo {
	if int(s) >= len(a) {
		return symbolInfo{}
	}
	return a[s]
}
