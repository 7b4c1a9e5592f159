package hyphen

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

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
	if !slices.ContainsFunc(w.typed[1:], unicode.IsUpper) {
		return false
	}
	return slices.ContainsFunc(w.typed, unicode.IsLower) ||
		m.speller.Check(string(w.typed)).OK() && !m.speller.Check(capitalised(w.small)).OK()
}

func capitalised(small []rune) string { return word.Capitalised.Apply(string(small)) }

// structure marks the joints and affixes of w, and reports whether it is a name.
func (m *morphology) structure(w *letters) (name bool) {
	name = unicode.IsUpper(w.typed[0])
	analyses := m.speller.Analyse(string(w.typed))
	if len(analyses) == 0 && !name {
		analyses = m.speller.Analyse(capitalised(w.small))
	}
	if slices.ContainsFunc(w.typed, word.IsLigature) {
		analyses = nil // their morphs have more letters than w
	}
	if len(analyses) == 0 || m.guesser != nil && m.guesser.isAccident(analyses[0], len(w.small)) {
		if m.guesser != nil {
			m.guesser.guess(w.small, w.gaps, name)
		}
		return name
	}
	best := analyses[0]
	name = word.StartsCapital(best.Lemma)
	trusted := func(a speller.Analysis) bool { return m.guesser.trusts(a.Lemma) }
	if m.mark(w, best.Morphs) && m.guesser != nil && !slices.ContainsFunc(analyses, trusted) {
		m.openStems(w, best.Lemma, name)
	}
	return name
}

// mark notes the boundaries between morphs, if these spell w letter by letter.
func (m *morphology) mark(w *letters, morphs []speller.Morph) bool {
	at := 0
	for i, morph := range morphs {
		switch {
		case at >= len(w.small):
			return false
		case morph.Joint:
			w.gaps[at].rank = Joint
		case i > 0 && morphs[i-1].Kind == speller.Prefix && m.prefixes,
			i > 0 && morph.Kind == speller.Suffix && m.suffixes && !m.syllables.IsVowel(w.small[at]):
			w.gaps[at].rank = Affix
		}
		at += utf8.RuneCountInString(morph.Text)
	}
	return at == len(w.small)
}

// openStems guesses at the parts of w whose lemmas are rare. Those mostly come
// from a word list, which marks no joints.
func (m *morphology) openStems(w *letters, lemma string, name bool) {
	start := 0
	for end := 1; end <= len(w.small); end++ {
		if end < len(w.small) && w.gaps[end].rank != Joint {
			continue
		}
		headword := string(w.small[start:end])
		if rest, ok := strings.CutPrefix(strings.ToLower(lemma), string(w.small[:start])); ok && end == len(w.small) {
			headword = rest
		}
		if !m.guesser.trusts(headword) {
			m.guesser.guess(w.small[start:end], w.gaps[start:end], name && start == 0)
		}
		start = end
	}
}

// weigh returns the weight of a word that is no free compound.
func (m *morphology) weigh(word string) (float32, bool) {
	acceptor := inside.Pack(m.speller).Acceptor
	choices := make([]pack.Choice, 0, 32)
	for _, r := range word {
		choices = append(choices, pack.Choice{acceptor.Symbol(r)})
	}
	match, ok := acceptor.Accept(choices)
	return match.Weight, ok && match.Joints == 0
}
