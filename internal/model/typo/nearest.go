package typo

import "veatu/internal/model/errmodel"

// Nearest is the outcome of a quick search for what a word may be a slip for.
type Nearest struct {
	Word       string // empty if none is near
	Confidence float64
	Doubt      float64 // as in a fix; the log-odds that the typed word was meant
	Seam       bool
	Signals    errmodel.Signals
}

// A Searcher makes that search. A suggest.Suggester embeds one under a name that
// is not exported, so that it adds nothing to the exported API. It must have no
// exported field or method.
type Searcher struct {
	nearest func(typed string) Nearest
	letters func(word string) float64
}

// NewSearcher returns a Searcher of two functions. The second gives the cost of a
// word's letters in the language, or 0 if that is not known.
func NewSearcher(nearest func(string) Nearest, letters func(string) float64) Searcher {
	return Searcher{nearest, letters}
}

func (s *Searcher) searcher() *Searcher { return s }

// A Suggester is a *suggest.Suggester, which this package lies too low to name.
type Suggester interface{ searcher() *Searcher }

// Search returns the nearest word to one that is unknown.
func Search(s Suggester, typed string) Nearest { return s.searcher().nearest(typed) }
