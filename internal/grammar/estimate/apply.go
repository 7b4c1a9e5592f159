package estimate

import (
	"veatu/internal/fst"
	"veatu/internal/pack"
)

// A place is what the model must remember of a path.
type place struct {
	last    token  // outside a lemma, the latest token
	inLemma bool   // a letter has been read since then
	lemma   string // those letters, as long as they begin a lemma of the corpus
}

// Apply gives the analyser the weights of the model in place of its own. The
// kinds are those of its symbols. The result is not minimal, and grows by about
// the letters of the lemmas that the corpus has.
func (m *Model) Apply(analyser *fst.FST, kinds []pack.Kind) *fst.FST {
	beginnings := map[string]bool{}
	unseen := m.lexemeWeight(lexeme{})
	for x := range m.lexemes.of {
		if m.lexemeWeight(x) < unseen {
			for end := range len(x.Lemma) {
				beginnings[x.Lemma[:end+1]] = true
			}
		}
	}
	cost := func(at place, next token) fst.Weight {
		if at.inLemma {
			return m.lexemeWeight(lexeme{at.lemma, next})
		}
		return m.transitionWeight(transition{at.last, next})
	}
	step := func(_ *fst.Builder, at place, a fst.Arc) (place, fst.Arc) {
		switch name := analyser.Name(a.In); {
		case kinds[a.In] == pack.Letter:
			if !at.inLemma {
				a.Weight = cost(at, lexemeStart)
			}
			next := place{inLemma: true}
			onTrack := !at.inLemma || at.lemma != ""
			if onTrack && beginnings[at.lemma+name] {
				next.lemma = at.lemma + name
			}
			return next, a
		case isToken(kinds[a.In]):
			a.Weight = cost(at, name)
			return place{last: name}, a
		}
		return at, a
	}
	return fst.Unfold(fst.Unweighted(analyser), place{}, step, func(at place) fst.Weight { return cost(at, edge) })
}
