package suggest

import (
	"slices"
	"strings"
	"unicode"

	"veatu/internal/model/errmodel"
	"veatu/internal/pack"
	"veatu/internal/word"
)

// A candidate is a word that may be offered, with what is known about it.
type candidate struct {
	word    string // as it is offered
	signals errmodel.Signals

	normative          bool // it is the norm for the typed word, and has no signals
	weight, confidence float64
}

func (c *candidate) suggestion() Suggestion { return Suggestion{c.word, c.weight, c.confidence} }

// gather finds the candidates for a word, and sets all their signals.
func (g *Suggester) gather(written string, lim limits) answer {
	written = clean(written)
	word := g.input(written)
	if word == "" {
		return answer{complete: true}
	}
	s := g.borrow()
	defer g.release(s)
	s.limits = lim

	a := answer{word: word}
	a.normative = slices.DeleteFunc(g.speller.Normative(word), func(form string) bool { return !g.mayOffer(form) })
	s.begin(word)
	a.complete = s.run()
	a.candidates = append(s.candidates(), s.splits()...)
	typed, stems := slices.Clone(s.typed), g.stemsOf(word)
	typedLetters, typedCapital := s.model.Letters(typed), strings.ContainsFunc(word, unicode.IsUpper)
	reading, _ := s.lookUp(word)
	s.mendPart(&a)
	g.addWholeSlips(&a, written)

	var folded []rune
	for i := range a.candidates {
		c := &a.candidates[i]
		for part := range strings.SplitSeq(c.word, " ") {
			folded = g.fold(folded[:0], part)
			s.model.Describe(folded, &c.signals)
		}
		s.model.Compare(typed, g.fold(folded[:0], c.word), &c.signals)
		g.compareStems(word, stems, c)
		g.guessRarity(c, word)
		c.signals[errmodel.SlipsPerLetter] = c.signals[errmodel.Slips] / float64(len(typed))
		c.signals[errmodel.RegularisedSlips] = c.signals[errmodel.Regularised] * c.signals[errmodel.Slips]
		c.signals[errmodel.CompoundLexicon] = c.signals[errmodel.Compound] * c.signals[errmodel.Lexicon]
		c.signals[errmodel.Constant] = 1
		c.signals[errmodel.TypedLetters] = typedLetters
		c.signals[errmodel.TypedLength] = float64(len(typed))
		c.signals[errmodel.TypedCapital] = errmodel.OneIf(typedCapital)
		c.signals[errmodel.TypedCompound] = errmodel.OneIf(reading.Joints > 0)
	}
	a.candidates = g.output(a.candidates, written)
	return a
}

// dress returns an entry of the lexicon as it would be offered for the typed
// word, or "" if it may not be.
func (s *search) dress(entry string) string {
	if strings.HasSuffix(entry, "-") && !strings.HasSuffix(s.word, "-") {
		return "" // only the next word of the text can call for a hanging hyphen
	}
	if strings.HasPrefix(entry, "-") && !strings.HasPrefix(s.word, "-") {
		return "" // nor the word before it for a leading one
	}
	// The entry as it stands is for words that keep their case, as km does.
	for _, form := range slices.Compact([]string{s.machine.Casing.Offer(s.meant, entry), entry}) {
		form = word.CurlLike(form, s.word)
		if form == s.word && s.speller.Check(form).OK() {
			return ""
		}
		if form != s.word && s.mayOffer(form) && (form == entry || s.mayOffer(entry)) {
			return form
		}
	}
	return ""
}

// mayOffer has the last word on every suggestion. A path without marks is not
// enough: the same letters may be nonstandard, offensive or a likely slip by a
// better path, and the acceptor of a Hunspell dictionary only proposes.
func (s *Suggester) mayOffer(form string) bool {
	if s.hunspell != nil {
		return s.dictionaryOffers(form)
	}
	if !s.speller.Check(form).OK() {
		return false
	}
	if m, ok := s.lookUp(form); ok {
		return m.Marks&pack.MarkUnsuggested == 0
	}
	for part := range strings.SplitSeq(form, "-") {
		if m, _ := s.lookUp(part); m.Marks&pack.MarkUnsuggested != 0 {
			return false
		}
	}
	return true
}

// lookUp returns the best path of a word, whose capitals may be small letters
// in the lexicon.
func (s *Suggester) lookUp(word string) (pack.Match, bool) {
	return s.machine.Accept(spell(make([]pack.Choice, 0, 32), s.machine, word))
}

// spell appends the letters of m that each character of a word may stand for.
func spell(to []pack.Choice, m *pack.Machine, word string) []pack.Choice {
	for _, r := range word {
		c := pack.Choice{m.Symbol(r)}
		if lower := m.Casing.Lower(r); lower != r {
			c[1] = m.Symbol(lower)
		}
		to = append(to, c)
	}
	return to
}

// splits returns the ways to read the typed word as two that ran together.
// Neither may be a free compound, or every long word would have some.
func (s *search) splits() []candidate {
	var found []candidate
	for at := range s.word {
		first, second := s.word[:at], s.word[at:]
		a, ok := s.lookUp(first)
		if !ok || at == 0 || a.Joints > 0 || strings.HasSuffix(first, "-") || second[0] == '-' {
			continue
		}
		b, ok := s.lookUp(second)
		if !ok || b.Joints > 0 || !s.mayOffer(first) || !s.mayOffer(second) {
			continue
		}
		c := candidate{word: first + " " + second}
		c.signals[errmodel.Split] = 1
		c.signals[errmodel.Slips] = s.model.Habit(s.typed, fold(nil, c.word))
		c.signals[errmodel.Lexicon] = float64(a.Weight + b.Weight)
		c.signals[errmodel.Rare] = errmodel.OneIf((a.Marks|b.Marks)&pack.MarkRare != 0)
		found = append(found, c)
	}
	return found
}

// mendPart adds the corrections of a hyphenated word in which one part is
// wrong. The speller accepts such words part by part, so the acceptor need not
// hold them whole. It replaces the query.
func (s *search) mendPart(a *answer) {
	if !strings.Contains(s.word, "-") {
		return
	}
	parts := strings.Split(s.word, "-")
	wrong, others := -1, float32(0)
	for i, part := range parts {
		beforeHyphen := i < len(parts)-1
		switch {
		case part == "", s.speller.Check(part).OK(), beforeHyphen && s.speller.Check(part+"-").OK():
			m, _ := s.lookUp(part)
			others += m.Weight
		case wrong >= 0 || clean(part) == "":
			return
		default:
			wrong = i
		}
	}
	if wrong < 0 {
		return
	}
	s.begin(parts[wrong])
	a.complete = s.run() && a.complete
	for _, c := range s.candidates() {
		parts[wrong] = c.word
		c.word = strings.Join(parts, "-")
		c.signals[errmodel.Lexicon] += float64(others)
		repeat := slices.ContainsFunc(a.candidates, func(other candidate) bool { return other.word == c.word })
		if !repeat && s.mayOffer(c.word) {
			a.candidates = append(a.candidates, c)
		}
	}
}
