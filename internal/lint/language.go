package lint

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"sync"
	"unicode"

	"veatu/internal/pack"
	"veatu/internal/text"
	"veatu/languages"
	"veatu/speller"
	"veatu/suggest"
)

// A Language is an open language.
type Language struct {
	Speller *speller.Speller

	spec      string
	suggester func() (*suggest.Suggester, error)
}

func (l *Linter) language(spec string) (*Language, error) {
	return l.languages.get(spec, func() (*Language, error) {
		s, err := l.opts.Open(spec)
		if err != nil {
			return nil, err
		}
		l.mu.Lock()
		defer l.mu.Unlock()
		l.opened = append(l.opened, s)
		return &Language{Speller: s, spec: spec, suggester: sync.OnceValues(func() (*suggest.Suggester, error) {
			suggester, err := suggest.New(s)
			if err != nil {
				l.warn(fmt.Sprintf("%s gives no suggestions: %v", spec, err))
			}
			return suggester, err
		})}, nil
	})
}

// writes reports whether r is in the language's alphabet.
func (l *Language) writes(r rune) bool {
	return l.Speller.Pack().Acceptor.Symbol(unicode.ToLower(r)) != pack.Epsilon
}

// rate scores a word by whether it is in the language, or could be.
func (l *Language) rate(word string) int {
	switch {
	case strings.ContainsFunc(word, func(r rune) bool { return !l.writes(r) }):
		return 0
	case len([]rune(word)) > 2 && l.Speller.Check(word) != speller.Unknown:
		return 3
	}
	return 1
}

// splitTag returns the language of a tag such as en-GB, and the tag as locales
// spell it. Both are empty if it is no tag, so a document cannot name a file.
func splitTag(tag string) (base, locale string) {
	base, region, _ := strings.Cut(strings.ReplaceAll(tag, "-", "_"), "_")
	region, _, _ = strings.Cut(region, "_")
	if strings.ContainsFunc(base+region, func(r rune) bool { return r > unicode.MaxASCII || !unicode.IsLetter(r) && !unicode.IsDigit(r) }) {
		return "", ""
	}
	base = strings.ToLower(base)
	return base, strings.TrimSuffix(base+"_"+strings.ToUpper(region), "_")
}

// configuredFor returns the language of the settings that a tag names, or nil.
func (c *Checker) configuredFor(tag string) (match *Language) {
	if c.configured == nil {
		return nil
	}
	base, locale := splitTag(tag)
	for _, language := range c.configured.languages {
		if b, l := splitTag(language.Speller.Language()); b == base && base != "" && (match == nil || l == locale) {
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
		base, locale := splitTag(tag)
		specs := []string{locale, base}
		if slices.Contains(languages.Embedded(), base) {
			specs = specs[1:]
		}
		for i := 0; language == nil && base != "" && i < len(specs); i++ {
			language, _ = c.linter.language(specs[i]) // reported below, once for all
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

// detectable lists the languages of the machine, the quickest to open first.
func detectable() []string {
	tags := languages.Embedded()
	for _, l := range languages.List() {
		// One variety of a language is enough to know it by.
		tag, _ := splitTag(l.Tag)
		if l.Origin == languages.Installed {
			tag = l.Tag
		}
		if tag != "" && l.Problem == "" && !slices.Contains(tags, tag) {
			tags = append(tags, tag)
		}
	}
	return tags
}

// What detection takes for evidence, as numbers and shares of words. Unrelated
// languages share up to a quarter of their running words by chance, and a
// lexicon knows over two thirds of even a careless text.
const (
	sampleWords  = 200
	fewestToFail = 20
	poorFit      = 0.35
	goodFit      = 0.7
)

// detect returns the language that knows the most of a document's first words,
// or nil if the markup names the language of them all.
func (c *Checker) detect(w *worker, format *text.Format, src string) (*vocabulary, error) {
	var s sample
	w.tokeniser.Scan(format, src, 0, text.Options{Strings: c.Settings.Strings}, &s)
	if len(s.words) == 0 {
		return nil, nil
	}
	var (
		best  *vocabulary
		fit   = -1.0
		tried []string
	)
	for _, tag := range c.linter.detectable() {
		language, err := c.linter.language(tag)
		if err != nil {
			c.linter.warn(err.Error())
			continue
		}
		tried = append(tried, tag)
		v, known := c.vocabulary(language), 0
		verdicts := w.verdicts(v)
		for _, word := range s.words {
			if verdict := verdicts.of(word); verdict != Unknown && verdict != foreign {
				known++
			}
		}
		// A later language must do clearly better, or a short text would go to
		// whichever happens to know its misspelling.
		if share := float64(known) / float64(len(s.words)); best == nil || share > fit+1.5/float64(len(s.words)) || share == 1 && len(s.words) > 1 {
			best, fit = v, share
		}
		if fit >= goodFit {
			break
		}
	}
	if best == nil || fit < poorFit && len(s.words) >= fewestToFail {
		return nil, fmt.Errorf("the text is in none of the available languages (%s); name its language with -l, or exclude the file", strings.Join(tried, ", "))
	}
	return best, nil
}

// A sample collects the first words whose language a document does not name.
type sample struct {
	state
	markup string
	words  []string
}

func (s *sample) Word(w text.Word) {
	if len(s.words) < sampleWords && !s.off && s.markup == "" && s.directed == "" && s.declared == "" && len(w.Text) <= pack.MaxWord {
		s.words = append(s.words, strings.Clone(w.Text))
	}
}

func (s *sample) Mark(span text.Span) bool {
	if span.Kind == text.Language {
		s.markup = span.Text
	}
	s.follow(span)
	return len(s.words) < sampleWords && s.declared == ""
}
