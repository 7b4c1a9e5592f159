package suggest

import (
	"slices"
	"unicode/utf8"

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

// dictionaryOffers reports whether a form may be suggested once it is written out.
func (s *Suggester) dictionaryOffers(form string) bool {
	form = s.hunspell.Output(form)
	ok, suggestible := s.hunspell.Check(word.Uncurl(form))
	if !ok && word.Uncurl(form) != form {
		ok, suggestible = s.hunspell.Check(form)
	}
	return ok && suggestible
}
