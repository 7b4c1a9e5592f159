// Package languagetool answers the calls of LanguageTool's HTTP API, version 2, with
// the findings of package lint. It reads a request and makes its answer; routes,
// origins and limits on size are the web server's.
//
// Offsets are in UTF-16 units of the client's document, markup included. A Service
// is safe for concurrent use, and a Request is not.
package languagetool

import (
	"context"
	"fmt"
	"slices"

	"veatu/internal/lint"
)

// A Service answers for the languages of one checker.
type Service struct {
	software   software
	maxMatches int
	automatic  checkers
	languages  []*served
}

// New returns a Service that calls itself Veatu of some version, and whose answers
// have at most maxMatches matches.
func New(checker *lint.Checker, version string, maxMatches int) *Service {
	return &Service{
		software:   software{Name: "Veatu", Version: version, APIVersion: 1},
		maxMatches: maxMatches,
		automatic:  newCheckers(checker),
		languages:  serve(checker),
	}
}

// Languages is the answer to /v2/languages.
func (s *Service) Languages() []Language {
	list := make([]Language, len(s.languages))
	for i, l := range s.languages {
		list[i] = l.Language
	}
	return list
}

// An Answer is the answer to /v2/check.
type Answer struct {
	Software software     `json:"software"`
	Warnings warnings     `json:"warnings"`
	Language usedLanguage `json:"language"`
	Matches  []match      `json:"matches"`
}

type software struct {
	Name       string `json:"name"`
	Version    string `json:"version"`
	BuildDate  string `json:"buildDate"` // required, but a build of Veatu has no date
	APIVersion int    `json:"apiVersion"`
	Premium    bool   `json:"premium"`
	Status     string `json:"status"`
}

type warnings struct {
	Incomplete bool   `json:"incompleteResults"`
	Reason     string `json:"incompleteResultsReason,omitempty"`
}

type usedLanguage struct {
	namedLanguage
	Detected namedLanguage `json:"detectedLanguage"`
}

type namedLanguage struct {
	Name string `json:"name"`
	Code string `json:"code"`
}

func (a *Answer) warn(reason string) { a.Warnings = warnings{true, reason} }

// Check checks a text. Once ctx has ended it seeks no more replacements, and says so
// in the answer. An error is the request's fault.
func (s *Service) Check(ctx context.Context, r *Request) (*Answer, error) {
	d, language, err := s.open(r)
	if err != nil {
		return nil, err
	}
	named := namedLanguage{"Unknown", "und"}
	if language != nil {
		named = namedLanguage{language.Name, language.LongCode}
	}
	answer := &Answer{Software: s.software, Language: usedLanguage{named, named}, Matches: []match{}}
	switch skip, notices := d.Skip(), d.Notices(); {
	case language == nil && (d.Err() != nil || skip != nil):
		answer.warn("the language of the text was not recognised; choose one")
	case skip != nil:
		answer.warn("the text is not checked: " + skip.Reason)
	case d.Err() != nil:
		answer.warn("the text is not checked: " + d.Err().Error())
	case len(notices) > 0:
		answer.warn(notices[0].Message)
	}

	unwanted := func(f lint.Finding) bool { return !r.rules.wants(ruleOf(f), true) }
	d.Waive(unwanted)
	for _, f := range slices.DeleteFunc(d.Findings(), unwanted) {
		at, ok := r.text.locate(f.Start, f.End)
		if !ok {
			continue
		}
		if len(answer.Matches) == s.maxMatches {
			answer.warn(fmt.Sprintf("only the first %d findings are listed", s.maxMatches))
			break
		}
		m := newMatch(d.Text(), f, at, named.Code)
		if ctx.Err() != nil {
			answer.warn("time ran out, so the last matches have no replacements")
		} else if !at.divided {
			m.Replacements = replacements(d, f, s.automatic[depth{}].Settings.Suggestions)
		}
		answer.Matches = append(answer.Matches, m)
	}
	return answer, nil
}

// open returns the document of a request, and its language if that is known.
func (s *Service) open(r *Request) (*lint.Document, *served, error) {
	if r.language != auto {
		language := s.find(r.language)
		if language == nil {
			return nil, nil, s.unknownLanguage(r.language)
		}
		return language.open(r), language, nil
	}
	d := s.automatic.open(r)
	language := s.likeliest(d)
	if language == nil {
		return d, nil, nil
	}
	if variant := s.preferredVariant(language, r.preferred); variant != nil {
		return variant.open(r), variant, nil
	}
	return d, language, nil
}
