package web

import (
	"cmp"
	"errors"
	"fmt"
	"net/http"

	"veatu/internal/document"
	"veatu/internal/lint"
)

// maxFindings is more than anyone corrects in a sitting, and few enough for a
// browser to draw at each keystroke.
const maxFindings = 2000

type textRequest struct {
	Text      *string  `json:"text"`
	Language  string   `json:"language"`
	Syntax    string   `json:"syntax"` // the name of a format; plain text by default
	Sentences bool     `json:"sentences"`
	Words     []string `json:"words"` // lines of a word list; see [ownWords]
}

type checkAnswer struct {
	Languages []string  `json:"languages"`
	Findings  []finding `json:"findings"`
	Total     int       `json:"total"`
	Notices   []string  `json:"notices"`
	Skipped   bool      `json:"skipped,omitempty"` // no word was checked, and the last notice says why
}

// A span is a word and its place, in UTF-16 units.
type span struct {
	Word  string `json:"word"`
	Start int    `json:"start"`
	End   int    `json:"end"`
}

type finding struct {
	span
	Kind     string            `json:"kind"`
	Messages map[string]string `json:"messages,omitempty"`
}

func (s *Server) check(r textRequest) (*checkAnswer, error) {
	d, err := s.open(r)
	if err != nil {
		return nil, err
	}
	own, err := s.ownWords(r.Words)
	if err != nil {
		return nil, err
	}
	languages, _ := d.Languages()
	findings, units := own.sift(d.Findings()), unitCounter{text: d.Text()}
	notices := each(d.Notices(), func(n lint.Notice) string { return n.Message })
	if skip := d.Skip(); skip != nil {
		notices = append(notices, "the text is not checked: "+skip.Reason)
	}
	return &checkAnswer{
		Languages: each(languages, func(l *lint.Language) string { return l.Speller.Language() }),
		Findings: each(findings[:min(len(findings), maxFindings)], func(f lint.Finding) finding {
			_, messages := f.Rule()
			return finding{span{f.Word, units.before(f.Start), units.before(f.End)}, f.Kind.String(), messages}
		}),
		Total:   len(findings),
		Notices: notices,
		Skipped: d.Skip() != nil,
	}, nil
}

func (s *Server) open(r textRequest) (*lint.Document, error) {
	if r.Text == nil {
		return nil, errors.New(`the request has no "text"`)
	}
	format := document.Named(cmp.Or(r.Syntax, document.Plain.Name))
	if format == nil {
		return nil, fmt.Errorf(`"syntax" must be a name such as text, markdown, html or latex, not %.40q`, r.Syntax)
	}
	checker := s.checker
	if r.Language != "" {
		l, err := s.language(r.Language)
		if err != nil {
			return nil, err
		}
		checker = l.checker
	}
	d := checker.OpenAsked(format, *r.Text, r.Sentences)
	if skip := d.Skip(); skip != nil && (r.Language != "" || len(checker.Settings.Languages) > 0) {
		return d, nil // its language was chosen, so the answer has a notice instead
	}
	if d.Err() != nil || d.Skip() != nil {
		return nil, refusal{http.StatusUnprocessableEntity, "the language of the text was not recognised; choose one"}
	}
	return d, nil
}
