package main

import (
	"math/rand/v2"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"veatu/internal/hunspell"
)

// A sampler draws the words for one dictionary. Each sample has a stream of
// random numbers of its own, so a larger one begins as a smaller one does.
type sampler struct {
	*rand.Rand
	source  *rand.PCG
	seed    uint64
	form    func() string // an entry, often with affixes
	text    []string      // running words; none if the language has no messages
	script  *unicode.RangeTable
	letters []rune // small ones, each as often as forms have it
}

func newSampler(d *hunspell.Dictionary, translations []string, seed uint64) *sampler {
	s := &sampler{source: rand.NewPCG(seed, 0), seed: seed}
	s.Rand = rand.New(s.source)
	s.form = d.Sampler(s.Rand)
	forms := s.distinct(1, 300, s.form)
	s.script = mainScript(forms)
	s.text = slices.DeleteFunc(translations, func(w string) bool { return !isProse(w, s.script) })
	s.letters = slices.DeleteFunc([]rune(strings.ToLower(strings.Join(forms, ""))), func(r rune) bool { return !isLetter(r) })
	return s
}

// distinct draws up to n different words from a stream. draw may give "" to pass.
func (s *sampler) distinct(stream uint64, n int, draw func() string) (words []string) {
	const mostDraws = 20 // for each word
	s.source.Seed(s.seed, stream)
	seen := map[string]bool{"": true}
	for tries := 0; len(words) < n && tries < mostDraws*n; tries++ {
		if w := draw(); !seen[w] && !strings.ContainsFunc(w, unicode.IsSpace) {
			seen[w], words = true, append(words, w)
		}
	}
	return words
}

// word draws a running word without its punctuation, or a form, with equal chance.
func (s *sampler) word() string {
	if len(s.text) > 0 && s.IntN(2) == 0 {
		return bare(s.text[s.IntN(len(s.text))])
	}
	return s.form()
}

// slip leaves out, adds, replaces or swaps one letter.
func (s *sampler) slip(right string) string {
	letters := []rune(right)
	if len(letters) < 2 || len(s.letters) == 0 {
		return right
	}
	i, other := s.IntN(len(letters)), s.letters[s.IntN(len(s.letters))]
	switch s.IntN(4) {
	case 0:
		letters = slices.Delete(letters, i, i+1)
	case 1:
		letters = slices.Insert(letters, i+1, other)
	case 2:
		letters[i] = other
	default:
		i = max(i, 1)
		letters[i-1], letters[i] = letters[i], letters[i-1]
	}
	return string(letters)
}

// words draws words and near misses: compounds, slips, and other capitals.
func (s *sampler) words(n int) []string {
	return s.distinct(2, n, func() string {
		w := s.word()
		switch s.IntN(12) {
		case 0, 1:
			w += strings.ToLower(s.word())
		case 2:
			w += strings.ToLower(s.word() + s.word())
		case 3:
			w += []string{"-", ".", "-" + s.word()}[s.IntN(3)]
		}
		if s.IntN(4) == 0 {
			w = s.slip(w)
		}
		switch _, size := utf8.DecodeRuneInString(w); s.IntN(12) {
		case 0:
			return strings.ToUpper(w)
		case 1:
			return strings.ToUpper(w[:size]) + w[size:]
		case 2:
			return strings.ToLower(w)
		}
		return w
	})
}

// running draws words as they stand in a text. One in four is a form, which
// brings in the rarer signs of a language, and one in eight has a slip.
func (s *sampler) running(n int) []string {
	return s.distinct(3, n, func() string {
		w := s.form() + []string{"", "", ",", "."}[s.IntN(4)]
		if len(s.text) > 0 && s.IntN(4) > 0 {
			w = s.text[s.IntN(len(s.text))]
		}
		if s.IntN(8) == 0 {
			w = strings.Replace(w, bare(w), s.slip(bare(w)), 1)
		}
		if !isProse(w, s.script) {
			return ""
		}
		return w
	})
}

// typos draws words of three letters or more, each with one slip, and what they
// were made from.
func (s *sampler) typos(n int) (typos []string, meant map[string]string) {
	meant = map[string]string{}
	typos = s.distinct(4, n, func() string {
		right := s.word()
		typo := s.slip(right)
		if utf8.RuneCountInString(right) < 3 || right != bare(right) || !isProse(right, s.script) || meant[typo] != "" {
			return ""
		}
		meant[typo] = right
		return typo
	})
	return typos, meant
}
