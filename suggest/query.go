package suggest

import (
	"math"
	"slices"
	"unicode"

	"veatu/internal/model/errmodel"
	"veatu/internal/pack"
	"veatu/internal/word"
)

// A query is a typed word, and the costs of the edits that can be made in it.
// Those of single letters are worked out when first needed, since deep in a
// word few are.
type query struct {
	word   string // as clean returns it
	typed  []rune // in lower case
	meant  word.Case
	places []place // before each typed letter, and at the end

	scratch []errmodel.Rewrite
}

// A place is a position in the typed word.
type place struct {
	choice pack.Choice    // the letter typed there, in both cases
	next   pack.Lookahead // the same as a set, or the end of the word

	rewrites []rewrite
	habits   []rewrite // cheap respellings: a dropped diacritic, or sh for š

	ready     bool // the rest is valid
	insertion float32
	letters   [][2]float32 // by symbol: the cost of leaving it out, and of typing this for it; 0 if not known yet
}

// A rewrite is an edit in the symbols of the acceptor.
type rewrite struct {
	first         pack.Lookahead // the first intended letter, if there is one
	cost          float32
	typed, length int
	listed        bool // it is of the kind that a model must list
	intended      [errmodel.MaxSpan]pack.Choice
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
func fold(to []rune, text string) []rune {
	for _, r := range word.Uncurl(text) {
		to = append(to, unicode.ToLower(r))
	}
	return to
}

// begin sets the query to a word that is clean.
func (s *search) begin(typed string) {
	s.word, s.meant = typed, word.MeantCase(typed)
	s.typed = fold(s.typed[:0], typed)
	s.places = slices.Grow(s.places[:0], len(s.typed)+1)[:len(s.typed)+1]
	for pos := range s.places {
		p := &s.places[pos]
		p.choice, p.next, p.ready = pack.Choice{}, pack.EndOfWord, false
		if pos < len(s.typed) {
			p.choice = s.choice(s.typed[pos])
			p.next = lookahead(p.choice)
		}
		s.findRewrites(p, pos)
	}
}

// habitCost is the most that a habit costs. A dearer edit is an accident.
const habitCost = 5.5

func (s *search) findRewrites(p *place, pos int) {
	p.rewrites, p.habits = p.rewrites[:0], p.habits[:0]
	s.scratch = s.model.Rewrites(s.scratch[:0], s.typed, pos)
	for i := range s.scratch {
		found := &s.scratch[i]
		site := errmodel.At(s.typed, pos, found.Typed, found.Intended())
		r := s.newRewrite(&site, found.Cost)
		if r.length+r.typed > 0 {
			p.rewrites = append(p.rewrites, r)
		}
		if r.length > 0 && r.typed > 0 && r.cost <= habitCost && r.listed {
			p.habits = append(p.habits, r)
		}
	}
	if pos == len(s.typed) {
		return
	}
	marked := s.marked[s.typed[pos]]
	for i := range marked {
		site := errmodel.At(s.typed, pos, 1, marked[i:i+1])
		if cost := s.model.Cost(&site); cost <= habitCost {
			p.habits = append(p.habits, s.newRewrite(&site, cost))
		}
	}
}

func (s *Suggester) newRewrite(site *errmodel.Site, cost float32) rewrite {
	r := rewrite{cost: cost, typed: len(site.Typed), length: len(site.Intended), listed: site.Kind() == errmodel.Several}
	for i, letter := range site.Intended {
		r.intended[i] = s.choice(letter)
	}
	r.first = lookahead(r.intended[0])
	return r
}

// choice returns the symbols for a lower-case letter and for its capital.
func (s *Suggester) choice(r rune) pack.Choice {
	c := pack.Choice{s.machine.Symbol(r)}
	if upper := unicode.ToUpper(r); upper != r {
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
	p.letters = append(p.letters[:0], make([][2]float32, len(s.alphabet))...)
	if pos < len(s.typed) {
		site := errmodel.At(s.typed, pos, 1, nil)
		p.insertion = s.model.Cost(&site)
	}
	return p
}

var impossible = float32(math.Inf(1))

// letterCosts returns what it costs that a letter which was meant at pos takes
// no typed letter, and that it takes the one there.
func (s *search) letterCosts(p *place, pos int, letter pack.Symbol) [2]float32 {
	if int(letter) < len(p.letters) && p.letters[letter][0] != 0 {
		return p.letters[letter]
	}
	return s.priceLetter(p, pos, letter)
}

func (s *search) priceLetter(p *place, pos int, letter pack.Symbol) [2]float32 {
	costs := [2]float32{impossible, impossible}
	if int(letter) >= len(p.letters) {
		return costs
	}
	meant := s.alphabet[letter].lower[:]
	site := errmodel.At(s.typed, pos, 0, meant)
	costs[0] = s.model.Cost(&site)
	if pos < len(s.typed) && meant[0] != s.typed[pos] {
		site = errmodel.At(s.typed, pos, 1, meant)
		costs[1] = s.model.Cost(&site)
	}
	p.letters[letter], p.letters[s.alphabet[letter].other] = costs, costs
	return costs
}

// An alphabet describes the letters of an acceptor, by symbol.
type alphabet []symbolInfo

type symbolInfo struct {
	lower   [1]rune
	other   pack.Symbol // the same letter in the other case, or else itself
	capital bool
}

func newAlphabet(m *pack.Machine) alphabet {
	a := make(alphabet, m.NumSymbols())
	for i := range a {
		r := m.Rune(pack.Symbol(i))
		a[i] = symbolInfo{lower: [1]rune{unicode.ToLower(r)}, other: pack.Symbol(i), capital: unicode.IsUpper(r)}
	}
	for i := range a {
		if lower := m.Symbol(a[i].lower[0]); a[i].capital && lower != pack.Epsilon && int(lower) < len(a) {
			a[i].other, a[lower].other = lower, pack.Symbol(i)
		}
	}
	return a
}

// marked lists for each bare letter those that add diacritics to it.
func (a alphabet) marked() map[rune][]rune {
	marked := map[rune][]rune{}
	for _, info := range a {
		if r, bare := info.lower[0], errmodel.Bare(info.lower[0]); bare != r && !slices.Contains(marked[bare], r) {
			marked[bare] = append(marked[bare], r)
		}
	}
	return marked
}

func (a alphabet) get(s pack.Symbol) symbolInfo {
	if int(s) >= len(a) {
		return symbolInfo{}
	}
	return a[s]
}
