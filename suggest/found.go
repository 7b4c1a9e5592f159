package suggest

import (
	"cmp"
	"slices"

	"veatu/internal/model/errmodel"
	"veatu/internal/pack"
	"veatu/internal/word"
)

// A hit is a word that the search has reached.
type hit struct {
	path         // with the cost and the weight of ending there
	entry string // as the lexicon has it
	word  string // as it is offered; empty until it has been judged
}

func compareHits(a, b hit) int {
	return cmp.Or(cmp.Compare(a.cost, b.cost), cmp.Compare(a.entry, b.entry))
}

// record keeps the word that ends at p if it is among the best, and tightens
// the bound. To judge a word is dear and most are soon outdone, so that waits
// until the bound depends on it.
func (s *search) record(p *path, final float32) {
	h := hit{path: *p}
	h.cost += float32(lexiconScale * final)
	h.weight += final
	if !(h.cost <= s.bound) || slices.Contains(s.refused, p.spelling.hash) {
		return
	}
	old := slices.IndexFunc(s.found, func(other hit) bool { return other.spelling.hash == p.spelling.hash })
	if old >= 0 {
		h.entry, h.word = s.found[old].entry, s.found[old].word
	} else {
		h.entry = s.letters.text(p.spelling, s.machine)
	}
	if s.model.HasBands() {
		s.folded = fold(s.folded[:0], h.entry)
		h.cost += float32(bandScale * s.model.Rarity(s.folded))
	}
	if h.cost > s.bound || old >= 0 && s.found[old].cost <= h.cost {
		return
	}
	if old >= 0 {
		s.found = slices.Delete(s.found, old, old+1)
	}
	at, _ := slices.BinarySearchFunc(s.found, h, compareHits)
	s.found = slices.Insert(s.found, at, h)

	s.judge(1)
	if len(s.found) > 0 && s.found[0].spelling == p.spelling {
		s.guide(&s.found[0].path)
		s.tighten(s.found[0].cost + s.limits.beam)
	}
	if len(s.found) >= 2*s.limits.words {
		s.settle()
	}
}

// settle leaves only the best words that may be offered.
func (s *search) settle() {
	s.judge(s.limits.words)
	if len(s.found) >= s.limits.words {
		s.found = s.found[:s.limits.words]
		s.tighten(s.found[len(s.found)-1].cost)
	}
}

func (s *search) tighten(bound float32) {
	s.bound = min(s.bound, bound)
	s.aim()
	for len(s.found) > 0 && s.found[len(s.found)-1].cost > s.bound {
		s.found = s.found[:len(s.found)-1]
	}
}

// judge drops hits until the first n are different words that may be offered.
func (s *search) judge(n int) {
	for i := 0; i < min(n, len(s.found)); {
		h := &s.found[i]
		if h.word == "" {
			h.word = s.dress(h.entry)
		}
		if h.word == "" {
			s.refused = append(s.refused, h.spelling.hash)
		}
		repeat := slices.ContainsFunc(s.found[:i], func(better hit) bool { return better.word == h.word })
		if h.word == "" || repeat {
			s.found = slices.Delete(s.found, i, i+1)
		} else {
			i++
		}
	}
}

// candidates returns the words of a finished search.
func (s *search) candidates() []candidate {
	candidates := make([]candidate, len(s.found), len(s.found)+1) // there is often a split
	for i := range s.found {
		candidates[i].word = s.found[i].word
		s.measure(&candidates[i].signals, &s.found[i].path)
	}
	return candidates
}

// measure sets the signals that only the path knows.
func (s *search) measure(signals *errmodel.Signals, p *path) {
	signals[errmodel.Slips] = float64(p.slips)
	signals[errmodel.Edits] = float64(p.edits)
	signals[errmodel.Further] = errmodel.OneIf(p.edits > 1)
	signals[errmodel.Rewritten] = float64(p.rewritten)
	signals[errmodel.Respelt] = float64(p.respelt)
	signals[errmodel.Late] = errmodel.OneIf(p.edits > 0 && int(p.edited) >= len(s.typed)-1)
	signals[errmodel.Lexicon] = float64(p.weight)
	signals[errmodel.Joints] = float64(p.trail.Joints)
	signals[errmodel.Compound] = errmodel.OneIf(p.trail.Joints > 0)
	signals[errmodel.Rare] = errmodel.OneIf(p.trail.Marks&pack.MarkRare != 0)
	signals[errmodel.Capital] = errmodel.OneIf(p.capital && s.meant == word.AsListed)
	signals[errmodel.Name] = errmodel.OneIf(p.capital && s.meant != word.AsListed)
}
