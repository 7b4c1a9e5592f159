package web

import (
	"cmp"
	"fmt"
	"net/http"
	"slices"
	"strings"

	"veatu/internal/lint"
	"veatu/internal/pack/inside"
	"veatu/speller"
)

// A language is one that a request may name.
type language struct {
	Tag         string `json:"tag"`
	Name        string `json:"name"`
	Morphology  bool   `json:"morphology"`
	Hyphenation bool   `json:"hyphenation"`

	speller *speller.Speller
	checker *lint.Checker
}

// languagesOf returns a language for each tag. Where several share one, a word
// passes if any has it, and the first gives the name and the paradigms.
func languagesOf(checker *lint.Checker) (list []*language) {
	for rest := checker.Languages(); len(rest) > 0; {
		first, s := rest[0], rest[0].Speller
		same := func(l *lint.Language) bool { return l.Speller.Language() == s.Language() }
		group := slices.DeleteFunc(slices.Clone(rest), func(l *lint.Language) bool { return !same(l) })
		rest = slices.DeleteFunc(rest, same)
		list = append(list, &language{
			Tag:         s.Language(),
			Name:        cmp.Or(inside.Pack(s).Info.Name, s.Language()),
			Morphology:  s.HasMorphology(),
			Hyphenation: first.Hyphenator() != nil,
			speller:     s,
			checker:     checker.Only(group...),
		})
	}
	return list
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
