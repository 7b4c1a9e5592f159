package suggest

import (
	"veatu/internal/model/errmodel"
	"veatu/internal/model/typo"
)

// searcher is the name under which a Suggester embeds a [typo.Searcher].
type searcher = typo.Searcher

// quickLimits bound the search that is made for every unknown word of a text,
// to tell whether it is a slip at all. It reaches one edit, and two likely ones.
var quickLimits = limits{words: 4, beam: 5, maxSlips: 18, width: 3, margin: 4, guided: true, budget: 8000}

func (s *Suggester) nearest(typed string) typo.Nearest {
	lim := quickLimits
	if s.hunspell != nil {
		lim.words = 8 // see unweightedLimits
	}
	a := s.gather(typed, lim)
	if len(a.candidates) == 0 {
		return typo.Nearest{}
	}
	a.rank(&s.model.Rank)
	best := &a.candidates[0]
	return typo.Nearest{
		Word:       best.word,
		Confidence: best.confidence,
		Doubt:      s.model.Doubt.Sum(&best.signals, 0, errmodel.NumSignals),
		Seam:       s.atSeam(a.word, best),
		Signals:    best.signals,
	}
}

func (s *Suggester) letters(typed string) float64 { return s.model.Letters(fold(nil, typed)) }
