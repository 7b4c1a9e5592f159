package suggest

import (
	"math"

	"veatu/internal/model/errmodel"
	"veatu/speller"
)

// What Fix demands. Both were set by cross-validation: the first so that 99%
// of fixes are right, and the second as low as still fixes over two fifths of
// native writers' misspellings.
const (
	fixConfidence = 0.9
	fixDoubt      = 0.045
)

// Fix returns the correction of an unknown word if it is safe to make unasked.
// That takes two things: one suggestion must far outweigh the others, and the
// word must look like a slip, not like a correct word that the lexicon lacks.
// Left alone are a nonstandard word, since its writer may have chosen it, and
// one that may be a compound or an inflection that the grammar has missed.
func (s *Suggester) Fix(word string) (string, bool) {
	if s.speller.Check(word) != speller.Unknown {
		return "", false
	}
	a := s.answer(word, 1)
	s.inspect(&a)
	if a.certain(&s.model.Doubt) {
		return a.candidates[0].word, true
	}
	return "", false
}

// inspect prepares a ranked answer for doubt and certain.
func (s *Suggester) inspect(a *answer) {
	a.unknown = s.speller.Check(a.word) == speller.Unknown
	if a.unknown && len(a.candidates) > 0 {
		a.seam = s.atSeam(a.word, &a.candidates[0])
	}
}

// doubt returns the probability that the typed word was meant as it stands.
func (a *answer) doubt(weights *errmodel.Signals) float64 {
	if !a.unknown || len(a.candidates) == 0 {
		return 1
	}
	return 1 / (1 + math.Exp(-weights.Sum(&a.candidates[0].signals, 0, errmodel.NumSignals)))
}

// decided reports whether there is one thing to do if the word is a slip.
func (a *answer) decided() bool {
	return a.unknown && len(a.candidates) > 0 && a.candidates[0].confidence >= fixConfidence && !a.seam
}

func (a *answer) certain(weights *errmodel.Signals) bool {
	return a.decided() && a.doubt(weights) <= fixDoubt
}
