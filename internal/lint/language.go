package lint

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"
	"sync"
	"unicode/utf8"

	"veatu/hyphen"
	"veatu/internal/document/charset"
	"veatu/internal/hyphenation/hyphenator"
	"veatu/internal/lint/sentence"
	"veatu/internal/model/typo"
	"veatu/internal/pack"
	"veatu/internal/pack/inside"
	"veatu/internal/word"
	"veatu/languages"
	"veatu/speller"
	"veatu/suggest"
)

// A Language is an open language.
type Language struct {
	Speller *speller.Speller

	spec       string
	signs      signs
	suggester  func() (*suggest.Suggester, error)
	hyphenator func() *hyphen.Hyphenator
	typos      func() *typo.Model
	sentences  func() *sentence.Language // or nil
	lender     func() *Language          // that it borrows words from, or nil
	nearest    cache[string, typo.Nearest]
	gains      cache[spot, gain]
}

// Language opens a language, once, by anything that the setting "languages" takes.
func (l *Linter) Language(spec string) (*Language, error) {
	return l.languages.get(spec, func() (*Language, error) {
		s, err := l.opts.Open(spec)
		if err != nil {
			return nil, err
		}
		l.mu.Lock()
		defer l.mu.Unlock()
		l.opened = append(l.opened, s)
		language := &Language{Speller: s, spec: spec, signs: signsOf(s)}
		language.hyphenator = sync.OnceValue(func() *hyphen.Hyphenator { return l.openHyphenator(s, spec) })
		language.typos = sync.OnceValue(func() *typo.Model { return l.openTypos(s) })
		language.sentences = sync.OnceValue(func() *sentence.Language { return l.openSentences(language) })
		language.lender = sync.OnceValue(func() *Language { return l.openLender(language) })
		language.suggester = sync.OnceValues(func() (*suggest.Suggester, error) {
			suggester, err := suggest.New(s)
			if err != nil {
				l.warn(fmt.Sprintf("%s gives no suggestions: %v", spec, err))
			}
			return suggester, err
		})
		return language, nil
	})
}

// openTypos returns the model that tells a language's misspellings from its gaps.
func (l *Linter) openTypos(s *speller.Speller) *typo.Model {
	if l.opts.Typos != nil {
		return l.opts.Typos
	}
	m, err := typo.Open(inside.Pack(s).Section(pack.Levels))
	if err != nil {
		l.warn(fmt.Sprintf("%s: %v", s.Language(), err))
		return typo.Default()
	}
	return m
}

// openLender opens a language's lender if it is built in, so that the findings in
// a file do not depend on the dictionaries of a machine.
func (l *Linter) openLender(borrower *Language) *Language {
	tag := borrower.typos().Lender
	if tag == word.Language(borrower.Speller.Language()) || !slices.Contains(languages.Embedded(), tag) {
		return nil
	}
	lender, err := l.Language(tag)
	if err != nil {
		l.warn(err.Error())
	}
	return lender
}

// Hyphenator returns that of the language's own rules or else of its
// patterns, or nil if there is neither.
func (l *Language) Hyphenator() *hyphen.Hyphenator { return l.hyphenator() }

func (l *Linter) openHyphenator(s *speller.Speller, spec string) *hyphen.Hyphenator {
	h, err := hyphenator.Opener{}.OpenFor(s, spec)
	if _, missing := errors.AsType[hyphenator.MissingError](err); err != nil && !missing {
		l.warn(fmt.Sprintf("%s gives no hyphenation: %v", s.Language(), err))
	}
	return h
}

// writes reports whether r is in the language's alphabet.
func (l *Language) writes(r rune) bool { return writes(l.Speller, r) }

func writes(s *speller.Speller, r rune) bool {
	acceptor := inside.Pack(s).Acceptor
	r = acceptor.Casing.Lower(r)
	if acceptor.Symbol(r) != pack.Epsilon {
		return true
	}
	spelt, _ := utf8.DecodeRuneInString(inside.Spelt(s, string(r)))
	return spelt != r && acceptor.Symbol(spelt) != pack.Epsilon
}

func (l *Language) knows(typed string) bool {
	return l.Speller.Check(word.Straighten(typed)) != speller.Unknown
}

// isBuiltIn reports whether every machine has the language.
func (l *Language) isBuiltIn() bool { return slices.Contains(languages.Embedded(), l.spec) }

func (l *Language) hasSentenceRules() bool { return inside.Pack(l.Speller).Section(pack.Rules) != nil }

// inflectsNumbers reports whether the grammar can judge a number with an ending.
func (l *Language) inflectsNumbers() bool {
	return l.Speller.HasMorphology() && l.writes('1')
}

// isSlip reports whether one slip of the hand makes typed from a word of the
// language. Short strings do not count, since nearly all of those are.
func (l *Language) isSlip(typed string) bool {
	const shortest = 4
	acceptor := inside.Pack(l.Speller).Acceptor
	var letters []pack.Choice
	for _, r := range inside.Spelt(l.Speller, typed) {
		letters = append(letters, pack.Choice{acceptor.Symbol(acceptor.Casing.Lower(r)), acceptor.Symbol(r)})
	}
	return shortest <= len(letters) && len(letters) <= pack.MaxWord && acceptor.HasNeighbour(letters, 1, math.MaxFloat32)
}

// Charset returns the options for decoding a file in the given languages. The
// encoding is the one that the user has named, or "".
func Charset(encoding string, spellers ...*speller.Speller) charset.Options {
	opts := charset.Options{Encoding: encoding, Advice: "name it with --encoding, or save the file as UTF-8"}
	for _, s := range spellers {
		opts.Legacy = append(opts.Legacy, inside.Pack(s).Info.Encodings...)
	}
	opts.Rate = func(word string) (best int) {
		for _, s := range spellers {
			best = max(best, rate(s, word))
		}
		return best
	}
	return opts
}

// rate scores a word by whether it is in a language, or could be.
func rate(s *speller.Speller, word string) int {
	switch {
	case strings.ContainsFunc(word, func(r rune) bool { return !writes(s, r) }):
		return 0
	case len([]rune(word)) > 2 && s.Check(word) != speller.Unknown:
		return 3
	}
	return 1
}

// configuredFor returns the language of the settings that a tag names, or nil.
func (c *Checker) configuredFor(tag string) (match *Language) {
	if c.configured == nil {
		return nil
	}
	base, locale := word.SplitLocale(tag)
	for _, language := range c.configured.languages {
		if b, l := word.SplitLocale(language.Speller.Language()); b == base && base != "" && (match == nil || l == locale) {
			match = language
		}
	}
	return match
}

// tagged returns the vocabulary for the languages that a document names, with
// commas or spaces between them.
func (c *Checker) tagged(tags string) (*vocabulary, error) {
	var list []*Language
	for _, tag := range strings.FieldsFunc(tags, func(r rune) bool { return r == ',' || r == ' ' }) {
		language := c.configuredFor(tag)
		base, locale := word.SplitLocale(tag)
		specs := []string{languages.ForLocale(locale), base}
		for i := 0; language == nil && base != "" && i < len(specs); i++ {
			language, _ = c.linter.Language(specs[i]) // reported below, once for all
		}
		if language == nil {
			return nil, fmt.Errorf("the language %q is not available, so text in it is not checked", tag)
		}
		list = append(list, language)
	}
	if list == nil {
		return nil, errors.New("no language is named")
	}
	return c.vocabulary(list...), nil
}
