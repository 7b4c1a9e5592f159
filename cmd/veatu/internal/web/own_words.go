package web

import (
	"fmt"
	"slices"
	"strings"

	"veatu/internal/diag"
	"veatu/internal/lint"
	"veatu/internal/lint/wordlist"
	"veatu/internal/word"
	"veatu/speller"
)

// maxInflected bounds the work of a request, which inflects its words anew: 500
// nouns have some 50,000 forms.
const maxInflected = 500

// ownWords are those that a writer has added. The browser keeps them and sends
// them with each request, so the server stores nothing, and one writer's words
// never change another's findings.
type ownWords struct{ set *wordlist.Set }

func (s *Server) ownWords(lines []string) (ownWords, error) {
	entries, err := wordlist.Parse(diag.Source{Name: "words", Text: strings.Join(lines, "\n")})
	if err != nil {
		return ownWords{}, err
	}
	inflected := 0
	for _, e := range entries {
		if e.Forbidden {
			return ownWords{}, fmt.Errorf(`"words" cannot forbid %.40q; only the word lists of the server can`, e.Word)
		}
		if e.Model != "" {
			inflected++
		}
	}
	if inflected > maxInflected {
		return ownWords{}, fmt.Errorf("at most %d added words may have their forms; move some to a word list of the server", maxInflected)
	}
	spellers := each(s.languages, func(l *language) *speller.Speller { return l.speller })
	set, _ := wordlist.NewSet(entries, spellers) // a word whose model is missing passes as it is
	return ownWords{set}, nil
}

// sift removes the findings that the words vouch for, as a word list would.
func (o ownWords) sift(findings []lint.Finding) []lint.Finding {
	return slices.DeleteFunc(findings, func(f lint.Finding) bool {
		if f.Kind == lint.Forbidden || f.Kind == lint.Comma {
			return false
		}
		typed := word.Normalise(f.Word)
		return o.set.Lookup(typed) != nil || !f.Kind.InSentence() && o.set.Derives(typed)
	})
}

// suggest is [lint.Document.Suggest], led by the words that a finding is a slip for.
func (o ownWords) suggest(d *lint.Document, f lint.Finding, limit int) []string {
	var list []string
	if f.Kind == lint.Unknown {
		list = o.set.Near(word.Normalise(f.Word))
		list = list[:min(len(list), (limit+1)/2)]
	}
	for _, suggestion := range d.Suggest(f, limit) {
		if len(list) < limit && !slices.Contains(list, suggestion) {
			list = append(list, suggestion)
		}
	}
	return list
}

type inflectRequest struct {
	Word     string `json:"word"`
	Language string `json:"language"`
	Model    string `json:"model"` // a lemma that the word inflects like; guessed if empty
}

type inflectAnswer struct {
	Entry string   `json:"entry"` // the line to send among a request's words
	Model string   `json:"model"`
	Forms []string `json:"forms"` // the likeliest first
}

func (s *Server) inflect(r inflectRequest) (*inflectAnswer, error) {
	l, err := s.language(r.Language)
	if err != nil {
		return nil, err
	}
	entry := wordlist.Entry{Word: word.Normalise(r.Word), Model: word.Normalise(r.Model)}
	if err := entry.Validate(); err != nil {
		return nil, err
	}
	forms, err := entry.Inflect(l.speller, entry.Model)
	if err != nil {
		return nil, err
	}
	return &inflectAnswer{entry.String(), entry.Model, append([]string{}, forms...)}, nil
}
