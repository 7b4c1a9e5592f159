// Package sentence finds the mistakes that only a sentence shows, and ranks the
// corrections of a word by the words around it.
//
// A [Reader] gathers the prose of a document into passages. A [Checker] parts a
// passage into sentences, and tries the rules of its [Language] at each word. The
// rules propose, and the context model has a veto. Time is linear in the text.
//
// Whatever is not plainly a word, a number or punctuation is code, which no rule
// can change and which ends the clause that a rule looks at.
package sentence

import (
	"fmt"
	"math"
	"strings"
	"sync"

	"veatu/internal/diag"
	"veatu/internal/model/ngram"
	"veatu/internal/model/rule"
	"veatu/internal/pack"
	"veatu/internal/pack/inside"
	"veatu/speller"
)

// A Language is what one pack knows about sentences. It is safe for concurrent
// use, and valid until its speller is closed.
type Language struct {
	speller *speller.Speller
	model   *ngram.Model // or nil
	book    func() (*rule.Book, error)
}

// Open returns the language of a speller, whose pack may lack rules, a context
// model or both. It reads only the header of the model.
func Open(s *speller.Speller) (*Language, error) {
	l := &Language{speller: s}
	l.book = sync.OnceValues(func() (*rule.Book, error) { return readBook(s) })
	if data := inside.Pack(s).Section(pack.Context); data != nil {
		model, err := ngram.Open(data)
		if err != nil {
			return nil, fmt.Errorf("%s: %w", s.Language(), err)
		}
		l.model = model
	}
	return l, nil
}

func readBook(s *speller.Speller) (*rule.Book, error) {
	return rule.Parse(diag.Source{Name: s.Language() + " sentence rules", Text: string(inside.Pack(s).Section(pack.Rules))})
}

// A Finding is a mistake in a sentence.
type Finding struct {
	Start, End  int    // byte offsets in the document
	Text        string // what stands there, with one space between words
	Replacement string
	Divided     bool // markup or the end of a line lies within it
	Rule        *rule.Rule
	Odds        float64 // by the context model, if the rule asks it
}

// Doubt is 0 for a finding that is reported in any text, and up to 1 for one that is
// reported only if the text is as careless as that.
func (f *Finding) Doubt() float64 { return f.Rule.Doubt(f.Odds) }

// Carelessness says, from 0 to 1, how far a text is from an edited one, by its words and
// its findings that are beyond doubt. Where those are common, so are the mistakes that
// the model sees less clearly, and the same odds are right more often.
func Carelessness(mistakes, words int) float64 {
	const (
		edited, careless = 0.001, 0.005 // mistakes in a word
		trust            = 2000         // words of edited text with which every text is credited
	)
	rate := (float64(mistakes) + trust*edited) / float64(words+trust)
	return min(max(math.Log(rate/edited)/math.Log(careless/edited), 0), 1)
}

// FailedExamples tries the examples of every rule, with all the rules at work, and
// returns how many there are and a line for each that fails.
func (l *Language) FailedExamples() (examples int, failures []string, err error) {
	c, err := l.NewChecker()
	if err != nil {
		return 0, nil, err
	}
	for _, r := range c.book.Rules {
		for _, e := range r.Examples {
			examples++
			got, by := e.Text, []string{}
			findings := c.CheckText(e.Text)
			for i := range findings {
				f := findings[len(findings)-1-i]
				got, by = got[:f.Start]+f.Replacement+got[f.End:], append(by, f.Rule.Name)
			}
			if got != e.Corrected || len(by) > 0 && by[0] != r.Name {
				failures = append(failures, fmt.Sprintf("%d: %s: expected %q, got %q by the rules [%s]", e.Line, r.Name, e.Corrected, got, strings.Join(by, " ")))
			}
		}
	}
	return examples, failures, nil
}
