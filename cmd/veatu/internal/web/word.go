package web

import (
	"fmt"
	"slices"

	"veatu/cmd/veatu/internal/paradigm"
	"veatu/hyphen"
	"veatu/internal/lint"
	"veatu/speller"
)

type wordRequest struct {
	textRequest
	Offset int    `json:"offset"` // within the word, or at its end
	Locale string `json:"locale"` // of the reader, for whom tags are put into words
}

// A wordAnswer has a nil Word where there is none.
type wordAnswer struct {
	Word *wordReport `json:"word"`
}

type wordReport struct {
	Text        string     `json:"text"`
	Start       int        `json:"start"`
	End         int        `json:"end"`
	Language    string     `json:"language"`
	Verdict     string     `json:"verdict"`
	Suggestions []string   `json:"suggestions"`
	Analyses    []analysis `json:"analyses"`
	Hyphenation []piece    `json:"hyphenation"`

	Messages map[string]string `json:"messages,omitempty"`
}

type analysis struct {
	Reading  string  `json:"reading"`
	Lemma    string  `json:"lemma"`
	Usage    string  `json:"usage"`
	Morphs   []morph `json:"morphs"`
	Paradigm string  `json:"paradigm"`        // the lemma to ask for, also of a compound or a derived word
	Gloss    string  `json:"gloss,omitempty"` // the reading in words
}

type morph struct {
	Text string `json:"text"`
	Kind string `json:"kind"`
}

// A piece is the text up to a break, whose rank the last piece lacks.
type piece struct {
	Text  string `json:"text"`
	Break string `json:"break,omitempty"`
}

func (s *Server) word(r wordRequest) (wordAnswer, error) {
	d, err := s.open(r.textRequest)
	if err != nil {
		return wordAnswer{}, err
	}
	own, err := s.ownWords(r.Words)
	if err != nil {
		return wordAnswer{}, err
	}
	offset, ok := byteOffset(d.Text(), r.Offset)
	if !ok {
		return wordAnswer{}, fmt.Errorf(`"offset" %d is outside the text`, r.Offset)
	}
	token, ok := d.TokenAt(offset)
	if !ok || len(token.Languages) == 0 {
		return wordAnswer{}, nil
	}
	// A finding may be narrower than its token, as one part of a name in code.
	findings := own.sift(d.Findings())
	found := slices.IndexFunc(findings, func(f lint.Finding) bool {
		return f.Start <= offset && offset <= f.End && f.Start < token.End && token.Start < f.End
	})
	if found >= 0 {
		token.Word, token.Start, token.End = findings[found].Word, findings[found].Start, findings[found].End
	}

	report := describe(token, r.Locale)
	units := unitCounter{text: d.Text()}
	report.Start, report.End = units.before(token.Start), units.before(token.End)
	if found >= 0 {
		f := findings[found]
		report.Verdict = f.Kind.String()
		_, report.Messages = f.Rule()
		for _, suggestion := range own.suggest(d, f, s.checker.Settings.Suggestions) {
			if d.Harmless(f, suggestion) {
				report.Suggestions = append(report.Suggestions, suggestion)
			}
		}
	}
	return wordAnswer{report}, nil
}

// describe reports on a token as if it were no finding, in the likeliest
// language that knows it.
func describe(token lint.Token, locale string) *wordReport {
	known := slices.IndexFunc(token.Languages, func(l *lint.Language) bool { return l.Speller.Check(token.Word) != speller.Unknown })
	language := token.Languages[max(known, 0)]
	sp := language.Speller
	namer := paradigm.NewNamer(sp, locale)
	report := &wordReport{
		Text:        token.Word,
		Language:    sp.Language(),
		Verdict:     "accepted",
		Suggestions: []string{},
		Hyphenation: []piece{},
		Analyses: each(lint.LikelyAnalyses(sp, token.Word), func(a speller.Analysis) analysis {
			morphs := each(a.Morphs, func(m speller.Morph) morph { return morph{m.Text, m.Kind.String()} })
			described := analysis{Reading: a.Reading, Lemma: a.Lemma, Usage: a.Usage.String(), Morphs: morphs, Paradigm: paradigm.Head(sp, a.Reading)}
			if namer != nil {
				described.Gloss = namer.Reading(a.Reading)
			}
			return described
		}),
	}
	if usage := sp.Check(token.Word); usage.OK() {
		report.Verdict = usage.String()
	}
	if h := language.Hyphenator(); h != nil {
		report.Hyphenation = pieces(token.Word, h.Breaks(token.Word))
	}
	return report
}

func pieces(word string, breaks []hyphen.Break) (list []piece) {
	start := 0
	for _, b := range breaks {
		list, start = append(list, piece{word[start:b.Offset], b.Rank.String()}), b.Offset
	}
	return append(list, piece{Text: word[start:]})
}
