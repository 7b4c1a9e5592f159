package hyphen

import (
	"slices"
	"unicode"

	"veatu/internal/hyphenation/reading"
	"veatu/internal/hyphenation/syllable"
	"veatu/internal/pack"
	"veatu/internal/pack/inside"
	"veatu/internal/word"
	"veatu/speller"
)

// morphology divides a word at the boundaries of its analysis, and what lies
// between them by syllables.
type morphology struct {
	speller            *speller.Speller
	syllables          *syllable.Divider
	prefixes, suffixes bool     // which boundaries are breaks
	guesser            *guesser // nil if joints are not guessed
}

func newMorphology(sp *speller.Speller, rules *syllable.Rules) *morphology {
	m := &morphology{
		speller:   sp,
		syllables: syllable.NewDivider(&rules.Syllables),
		prefixes:  slices.Contains(rules.Boundaries, "prefix"),
		suffixes:  slices.Contains(rules.Boundaries, "suffix"),
	}
	if rules.Guess != nil && sp.HasMorphology() {
		m.guesser = newGuesser(m, rules.Guess)
	}
	return m
}

func (*morphology) joins(rune) bool { return false }

func (m *morphology) divide(w *letters, left, right int) {
	if len(w.small) < left+right || m.isAbbreviation(w) {
		return
	}
	name := m.structure(w)
	start := 0
	for end := 1; end <= len(w.small); end++ {
		if end < len(w.small) && !m.parts(w, start, end) {
			w.gaps[end] = gap{}
			continue
		}
		m.syllables.Divide(w.small[start:end], name, func(at int) { w.gaps[start+at].rank = Syllable })
		start = end
	}
	w.keepEnds(left, right)
}

// parts reports whether the gap at end is a boundary with a syllable on each side.
func (m *morphology) parts(w *letters, start, end int) bool {
	return w.gaps[end].rank != 0 && m.syllables.HasVowel(w.small[start:end]) && m.syllables.HasVowel(w.small[end:])
}

// isAbbreviation reports whether w mixes its cases, as NATOsse and iPhone do, or
// is known only in capitals.
func (m *morphology) isAbbreviation(w *letters) bool {
	if w.plain && slices.Equal(w.typed[1:], w.small[1:]) || !slices.ContainsFunc(w.typed[1:], unicode.IsUpper) {
		return false
	}
	return slices.ContainsFunc(w.typed, unicode.IsLower) ||
		m.speller.Check(string(w.typed)).OK() && !m.speller.Check(capitalised(w.small)).OK()
}

func capitalised(small []rune) string { return word.Capitalised.Apply(string(small)) }

// structure marks the joints and affixes of w, and reports whether it is a name.
func (m *morphology) structure(w *letters) (name bool) {
	name = unicode.IsUpper(w.typed[0])
	best := m.analyse(w, w.typed)
	if best == nil && !name {
		var buffer [pack.MaxWord]rune
		raised := append(append(buffer[:0], unicode.ToTitle(w.small[0])), w.small[1:]...)
		best = m.analyse(w, raised)
	}
	if best == nil || m.guesser != nil && m.guesser.isAccident(best, len(w.small)) {
		if m.guesser != nil {
			m.guesser.guess(w.small, w.gaps, name)
		}
		return name
	}
	name = len(best.Lemma) > 0 && unicode.IsUpper(best.Lemma[0])
	if m.mark(w, best.Morphs) && m.guesser != nil {
		m.openStems(w, best, name)
	}
	return name
}

// analyse returns the likeliest reading of one spelling of w, or nil.
func (m *morphology) analyse(w *letters, spelling []rune) *reading.Reading {
	analyser := inside.Pack(m.speller).Analyser
	if analyser == nil {
		return nil
	}
	if !w.plain {
		normal, ok := word.Letters(string(spelling), make([]rune, pack.MaxWord))
		if !ok || slices.ContainsFunc(w.typed, word.IsLigature) { // the morphs would have more letters than w
			return nil
		}
		spelling = normal
	}
	if w.finder == nil {
		w.finder = reading.NewFinder(analyser)
	}
	best := w.finder.Best(spelling)
	// The speller takes some free compounds for slips of the hand.
	if best != nil && best.Free && m.speller.Check(string(spelling)) == speller.Unknown {
		return nil
	}
	return best
}

// mark notes the boundaries between morphs, if these spell w letter by letter.
func (m *morphology) mark(w *letters, morphs []reading.Morph) bool {
	at := 0
	for i, morph := range morphs {
		switch {
		case at >= len(w.small):
			return false
		case morph.Joint:
			w.gaps[at].rank = Joint
		case i > 0 && morphs[i-1].Kind == pack.Prefix && m.prefixes,
			i > 0 && morph.Kind == pack.Suffix && m.suffixes && !m.syllables.IsVowel(w.small[at]):
			w.gaps[at].rank = Affix
		}
		at += morph.Letters
	}
	return at == len(w.small)
}

// openStems guesses at the parts of w whose lemmas are rare. Those mostly come
// from a word list, which marks no joints. But if any reading of the whole word
// has a common lemma, nothing is guessed. That is dear to learn, and so is asked
// last, once a guess has found something.
func (m *morphology) openStems(w *letters, best *reading.Reading, name bool) {
	g := m.guesser
	if len(w.small) < g.shortestWord() || !best.Free && g.trusts(best.Lemma) {
		return
	}
	var buffer [pack.MaxWord]gap
	gaps := append(buffer[:0], w.gaps...)
	start := 0
	for end := 1; end <= len(w.small); end++ {
		if end < len(w.small) && w.gaps[end].rank != Joint {
			continue
		}
		if end-start >= g.shortestWord() && !m.trustsPart(w, start, end, best.Lemma) {
			g.guess(w.small[start:end], gaps[start:end], name && start == 0)
		}
		start = end
	}
	if slices.Equal(gaps, w.gaps) {
		return
	}
	for other := range w.finder.Lemmas() {
		if g.trusts(other) {
			return
		}
	}
	copy(w.gaps, gaps)
}

// trustsPart looks a part of w up as it is spelt or, if it is the last, by what
// is left of the lemma after the earlier parts.
func (m *morphology) trustsPart(w *letters, start, end int, lemma []rune) bool {
	if end == len(w.small) {
		small := make([]rune, 0, 32)
		for _, r := range lemma {
			small = append(small, unicode.ToLower(r))
		}
		if len(small) >= start && slices.Equal(small[:start], w.small[:start]) {
			return m.guesser.trusts(small[start:])
		}
	}
	return m.guesser.trusts(w.small[start:end])
}

// weigh returns the weight of a word that is no free compound.
func (m *morphology) weigh(word []rune) (float32, bool) {
	acceptor := inside.Pack(m.speller).Acceptor
	choices := make([]pack.Choice, 0, 32)
	for _, r := range word {
		choices = append(choices, pack.Choice{acceptor.Symbol(r)})
	}
	match, ok := acceptor.Accept(choices)
	return match.Weight, ok && match.Joints == 0
}
