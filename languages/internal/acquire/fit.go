package acquire

import (
	"cmp"
	"math"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"veatu/internal/fst/dawg"
)

// A fit is a template whose cells the dictionary confirms for some root. The
// fits of one lemma are ranked by how much of the paradigm is confirmed, then by
// how usual the template is, and then by how like the lemma its models end.
type fit struct {
	*template
	lemma string
	score float64
}

func (f fit) root() string { return f.lemma[:len(f.lemma)-len(f.ending)] }

// A finder looks for fits. Whether a template fits a root depends only on the
// state that the root leads to in the dictionary's automaton, so each of some
// ten thousand states is tested once, for millions of possible roots.
type finder struct {
	*acquisition
	*analogy
	states map[dawg.Set]*stateFits
	found  []fit
}

type stateFits struct {
	here  []fit // without their lemmas
	below bool  // this state or a later one has fits
}

// minRoot keeps a single letter from passing for the root of unrelated words.
const minRoot = 2

// fits returns the fits of a group, the shortest lemmas first, since those
// explain longer ones as their forms, and then the best first.
func (a *acquisition) fits(an *analogy) []fit {
	f := finder{acquisition: a, analogy: an, states: map[dawg.Set]*stateFits{}}
	for _, arc := range a.store.Arcs(a.words) {
		if unicode.IsLetter(arc.Letter) && unicode.IsUpper(arc.Letter) == an.Capitalised {
			f.walk(arc.To, []rune{arc.Letter})
		}
	}
	slices.SortStableFunc(f.found, func(x, y fit) int {
		return cmp.Or(cmp.Compare(len(x.lemma), len(y.lemma)), strings.Compare(x.lemma, y.lemma), cmp.Compare(y.score, x.score))
	})
	return f.found
}

func (f *finder) walk(state dawg.Set, root []rune) {
	fits := f.test(state)
	if !fits.below {
		return
	}
	for _, candidate := range fits.here {
		candidate.lemma = string(root) + candidate.ending
		if len(root) < minRoot || !candidate.admits(candidate.root()) || !f.isNew(f.group, candidate) {
			continue
		}
		if shared, ok := f.predicts(candidate.template, candidate.lemma); ok {
			candidate.score += float64(shared) / maxContext
			f.found = append(f.found, candidate)
		}
	}
	for _, arc := range f.store.Arcs(state) {
		if unicode.IsLetter(arc.Letter) && !unicode.IsUpper(arc.Letter) {
			f.walk(arc.To, append(root, arc.Letter))
		}
	}
}

func (f *finder) test(state dawg.Set) *stateFits {
	if fits := f.states[state]; fits != nil {
		return fits
	}
	fits := new(stateFits)
	for _, t := range f.templates {
		if !f.store.Contains(state, t.ending) || !f.confirms(state, t) {
			continue
		}
		f.complete(t)
		all, hits := float64(f.store.Size(t.inflected)), float64(f.store.Size(f.store.Intersect(t.inflected, state)))
		if hits >= f.Share*all {
			fits.here = append(fits.here, fit{template: t, score: hits - missCost*(all-hits) + math.Log2(float64(t.support))})
		}
	}
	fits.below = fits.here != nil || slices.ContainsFunc(f.store.Arcs(state), func(arc dawg.Arc) bool { return f.test(arc.To).below })
	f.states[state] = fits
	return fits
}

// confirms reports whether every cell of t has a form among endings.
func (a *acquisition) confirms(endings dawg.Set, t *template) bool {
	for _, cell := range t.cells {
		if !slices.ContainsFunc(cell, func(ending string) bool { return a.store.Contains(endings, ending) }) {
			return false
		}
	}
	return true
}

// missCost is how many confirmed forms make up for one that the dictionary
// lacks, and which is therefore probably wrong.
const missCost = 2

// isNew reports whether a fit would add a word, and not explain again the forms
// of another: most of its cells must be unknown so far.
func (a *acquisition) isNew(g *group, f fit) bool {
	if a.ours[lexeme(f.lemma, g.Tags)] {
		return false
	}
	known := a.known
	if slices.ContainsFunc(g.Derived, func(ending string) bool { return strings.HasSuffix(f.lemma, ending) }) {
		known = a.inflected
	}
	return 2*known.count(f.root(), f.cells) <= len(f.cells)
}

// adopt makes stems of the fits that are still new when their turn comes.
func (a *acquisition) adopt(g *group, fits []fit) (stems []stem) {
	for _, f := range fits {
		if !a.isNew(g, f) {
			continue
		}
		// An unmarked reading would hide a usage mark of ours on the same
		// letters, or the dictionary's own NOSUGGEST.
		inflected := a.store.Prepend(f.root(), f.inflected)
		if a.base.sift(inflected).marked(a.store) != dawg.None || a.store.Overlap(inflected, a.unsuggested) {
			continue
		}
		a.inflected.add(f.root(), f.inflected)
		for prefix, endings := range f.forms {
			a.known.add(prefix+f.root(), endings)
		}
		s := stem{
			lemma:   f.lemma,
			tags:    g.Tags,
			recipe:  f.recipe,
			lexicon: g.Lexicon,
			weight:  a.Weight,
			root:    f.root(),
			cells:   f.cells,
		}
		if utf8.RuneCountInString(f.lemma) <= a.Short.Letters {
			s.tags, s.weight = s.tags+g.ShortTags, s.weight+a.Short.Weight
		}
		stems = append(stems, s)
	}
	a.known.settle()
	a.inflected.settle()
	return stems
}
