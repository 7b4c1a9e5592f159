package suggest

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"veatu/internal/model/errmodel"
	"veatu/internal/pack"
	"veatu/internal/word"
)

// A Hunspell dictionary is searched in its own spelling, which may have one letter
// for ij, or three for a syllable of Hangul. Only the results are written as
// people write them.

// input returns a clean word as the lexicon spells it, or "" if that is too long.
func (s *Suggester) input(written string) string {
	if s.hunspell == nil {
		return written
	}
	spelt := s.hunspell.Input(written)
	if utf8.RuneCountInString(spelt) > pack.MaxWord {
		return ""
	}
	return spelt
}

// output writes candidates as people do. It drops those that then repeat another,
// or the written word.
func (s *Suggester) output(candidates []candidate, written string) []candidate {
	if s.hunspell == nil {
		return candidates
	}
	kept := candidates[:0]
	for _, c := range candidates {
		// The writer's own apostrophe stays, whichever the dictionary prefers.
		c.word = word.CurlLike(word.Uncurl(s.hunspell.Output(c.word)), written)
		if c.word != written && !slices.ContainsFunc(kept, func(other candidate) bool { return other.word == c.word }) {
			kept = append(kept, c)
		}
	}
	return kept
}

// meantCase is [word.MeantCase]. With a dictionary, as in Hunspell, a lone capital in
// second place belongs to the first letter: hTe for The.
func (s *Suggester) meantCase(typed string) word.Case {
	_, size := utf8.DecodeRuneInString(typed)
	if s.hunspell != nil && word.StartsCapital(typed[size:]) && countCapitals(typed) == 1 {
		return word.Capitalised
	}
	return word.MeantCase(typed)
}

// dictionaryOffers reports whether a form may be suggested once it is written out.
func (s *Suggester) dictionaryOffers(form string) bool {
	form = s.hunspell.Output(form)
	ok, suggestible := s.hunspell.Check(word.Uncurl(form))
	if !ok && word.Uncurl(form) != form {
		ok, suggestible = s.hunspell.Check(form)
	}
	return ok && suggestible
}

// A dictionary has no weights, and these stand in for them.
const (
	letterRarity  = 1.1 // for each letter more than was typed: long words are rarer
	capitalRarity = 1   // for each capital more than was typed
	wordRarity    = 9   // for a second word, unless the two are often run together
)

// guessRarity sets the weight that a candidate would have in a lexicon, beyond that
// of a typical word. A model with bands knows better.
func (s *Suggester) guessRarity(c *candidate, typed string) {
	if s.hunspell == nil || s.model.HasBands() {
		return
	}
	rarity := float64(letterRarity * float64(utf8.RuneCountInString(c.word)-utf8.RuneCountInString(typed)))
	if word.StartsCapital(typed) {
		rarity += capitalRarity * float64(max(countCapitals(c.word)-countCapitals(typed), 0))
	}
	if c.signals[errmodel.Split] > 0 && c.signals[errmodel.Slips] >= 0 {
		rarity += wordRarity
	}
	for part := range strings.SplitSeq(c.word, " ") {
		rarity += s.hunspell.Rarity(part)
	}
	c.signals[errmodel.Lexicon] += rarity
}

func countCapitals(text string) (n int) {
	for _, r := range text {
		if unicode.IsUpper(r) {
			n++
		}
	}
	return n
}

// The costs of a character too many, and of two that have changed places, if each
// stands for several letters.
const wholeInsertion, wholeSwap = 10, 6

// addWholeSlips adds the words that such a slip makes the written one from, if that
// has grown by half in the dictionary's spelling. The search sees a slip for each
// letter, which is often too many.
func (s *Suggester) addWholeSlips(a *answer, written string) {
	characters := []rune(written)
	if s.hunspell == nil || 2*utf8.RuneCountInString(a.word) < 3*len(characters) {
		return
	}
	try := func(mended []rune, cost float64) {
		c := candidate{word: s.input(string(mended))}
		c.signals[errmodel.Slips], c.signals[errmodel.Edits] = cost, 1
		i := slices.IndexFunc(a.candidates, func(other candidate) bool { return other.word == c.word })
		switch {
		case i >= 0 && a.candidates[i].signals[errmodel.Slips] > cost:
			a.candidates[i] = c
		case i < 0 && c.word != "" && s.mayOffer(c.word):
			a.candidates = append(a.candidates, c)
		}
	}
	for i := range characters {
		try(slices.Concat(characters[:i], characters[i+1:]), wholeInsertion)
		if i > 0 {
			try(slices.Concat(characters[:i-1], characters[i:i+1], characters[i-1:i], characters[i+1:]), wholeSwap)
		}
	}
}
