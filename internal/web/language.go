package web

import (
	"cmp"
	"errors"
	"fmt"
	"net/http"
	"strings"

	"veatu/hyphen"
	"veatu/internal/lint"
	"veatu/languages"
	"veatu/speller"
)

// A language is one that a request may name.
type language struct {
	Tag         string `json:"tag"`
	Name        string `json:"name"`
	Morphology  bool   `json:"morphology"`
	Hyphenation bool   `json:"hyphenation"`

	speller    *speller.Speller
	checker    *lint.Checker
	hyphenator *hyphen.Hyphenator // nil if there is none
}

func newLanguage(checker *lint.Checker, l *lint.Language) (*language, error) {
	s := l.Speller
	h, err := hyphenatorOf(s)
	if err != nil {
		return nil, err
	}
	return &language{
		Tag:         s.Language(),
		Name:        cmp.Or(s.Pack().Info.Name, s.Language()),
		Morphology:  s.HasMorphology(),
		Hyphenation: h != nil,
		speller:     s,
		checker:     checker.Only(l),
		hyphenator:  h,
	}, nil
}

// hyphenatorOf takes a pack's own rules, else the system's patterns, else nothing.
func hyphenatorOf(s *speller.Speller) (*hyphen.Hyphenator, error) {
	h, err := hyphen.New(s, hyphen.Options{})
	if !errors.Is(err, hyphen.ErrNoRules) {
		return h, err
	}
	if path, err := languages.FindPatterns(s.Language()); err == nil {
		return hyphen.Open(path, hyphen.Options{})
	}
	return nil, nil
}

func (s *Server) language(tag string) (*language, error) {
	for _, l := range s.languages {
		if l.Tag == tag {
			return l, nil
		}
	}
	tags := each(s.languages, func(l *language) string { return l.Tag })
	return nil, fmt.Errorf(`"language" must be one of %s, not %.40q`, strings.Join(tags, ", "), tag)
}

func (s *Server) listLanguages(w http.ResponseWriter, _ *http.Request) {
	reply(w, http.StatusOK, map[string]any{"languages": s.languages})
}
