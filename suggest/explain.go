package suggest

import (
	"veatu/internal/diag"
	"veatu/internal/model/errmodel"
)

// An Explanation shows how the suggestions for a word came about.
type Explanation struct {
	Reasons []Reason `json:"reasons"` // one for each suggestion, best first

	// Doubt is the probability that the word is no slip, but a correct word
	// that the lexicon lacks, if the two are equally common beforehand.
	Doubt float64 `json:"doubt"`

	// Certain reports whether [Suggester.Fix] would make the first suggestion.
	Certain bool `json:"certain"`

	// Complete is false if the search used up its budget of steps, and so may
	// have missed a distant word.
	Complete bool `json:"complete"`
}

// A Reason accounts for one suggestion.
type Reason struct {
	Word       string  `json:"word"`
	Weight     float64 `json:"weight"`
	Confidence float64 `json:"confidence"`

	// Normative reports that Word is the norm for the nonstandard typed word.
	// It then needs no edits and has no terms.
	Normative bool   `json:"normative,omitempty"`
	Edits     []Edit `json:"edits,omitempty"`
	Terms     []Term `json:"terms,omitempty"` // their costs add up to Weight
}

// An Edit is one slip, in lower case.
type Edit struct {
	Position int     `json:"position"` // in the typed word, in characters from 1
	Typed    string  `json:"typed"`
	Intended string  `json:"intended"`
	Cost     float64 `json:"cost"`
}

// A Term is one measurement of a suggestion, and what it adds to the weight.
// The names are those of the error model's signals.
type Term struct {
	Name  string  `json:"name"`
	Value float64 `json:"value"`
	Cost  float64 `json:"cost"`
}

// Explain gives the suggestions that [Suggester.Suggest] does, with reasons.
func (s *Suggester) Explain(word string, limit int) Explanation {
	a := s.answer(word, max(limit, 1))
	s.inspect(&a)
	e := Explanation{Doubt: a.doubt(&s.model.Doubt), Certain: a.certain(&s.model.Doubt), Complete: a.complete}
	typed := s.fold(nil, a.word)
	for _, c := range a.candidates[:min(max(limit, 0), len(a.candidates))] {
		r := Reason{Word: c.word, Weight: c.weight, Confidence: c.confidence, Normative: c.normative}
		if !c.normative && c.signals[errmodel.Split] == 0 {
			slips, _ := s.model.Align(typed, s.fold(nil, s.input(c.word)))
			for _, slip := range slips {
				r.Edits = append(r.Edits, Edit{len(slip.Before) + 1, string(slip.Typed), string(slip.Intended), float64(slip.Cost)})
			}
		}
		for signal := range errmodel.Constant {
			if cost := c.signals[signal] * s.model.Rank[signal]; cost != 0 {
				r.Terms = append(r.Terms, Term{signal.String(), c.signals[signal], cost})
			}
		}
		e.Reasons = append(e.Reasons, r)
	}
	return e
}

func parseCosts(name, text string) (*errmodel.Costs, error) {
	return errmodel.Parse(diag.Source{Name: name, Text: text})
}
