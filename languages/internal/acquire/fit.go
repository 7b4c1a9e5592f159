package acquire

import (
	"cmp"
	"math"
	"slices"
	"strings"
	"unicode"

	"veatu/internal/fst/dawg"
	"veatu/internal/grammar/analogy"
)

// A fit is a template whose cells the dictionary confirms for some root. The
// fits of one lemma are ranked by how much of the paradigm is confirmed, then by
// how usual the template is, and then by how like the lemma its models end.
type fit struct {
	*analogy.Template
	*paradigm
	lemma string
	score float64
}

func (f fit) root() string { return f.lemma[:len(f.lemma)-len(f.Ending)] }

// A finder looks for fits. Whether a template fits a root depends only on the
// state that the root leads to in the dictionary's automaton, so each of some
// ten thousand states is tested once, for millions of possible roots.
type finder struct {
	*acquisition
	*analogy.Analogy
	states map[dawg.Set]*stateFits
	found  []fit
}

type stateFits struct {
	here  []fit // without their lemmas
	below bool  // this state or a later one has fits
}

// fits returns the fits of a group, the shortest lemmas first, since those
// explain longer ones as their forms, and then the best first.
func (a *acquisition) fits(an *analogy.Analogy) []fit {
	f := finder{acquisition: a, Analogy: an, states: map[dawg.Set]*stateFits{}}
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
		candidate.lemma = string(root) + candidate.Ending
		if len(root) < analogy.MinRoot || !candidate.Admits(candidate.root()) || !f.isNew(f.Group, candidate) {
			continue
		}
		if shared, ok := f.Predicts(candidate.Template, candidate.lemma); ok {
			candidate.score += float64(shared) / analogy.MaxContext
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
	for _, t := range f.Templates {
		if !f.store.Contains(state, t.Ending) || !f.confirms(state, t) {
			continue
		}
		p := f.paradigmOf(t)
		all, hits := float64(f.store.Size(p.inflected)), float64(f.store.Size(f.store.Intersect(p.inflected, state)))
		if hits >= f.Share*all {
			fits.here = append(fits.here, fit{Template: t, paradigm: p, score: hits - missCost*(all-hits) + math.Log2(float64(len(t.Roots)))})
		}
	}
	fits.below = fits.here != nil || slices.ContainsFunc(f.store.Arcs(state), func(arc dawg.Arc) bool { return f.test(arc.To).below })
	f.states[state] = fits
	return fits
}

// confirms reports whether every cell of t has a form among endings.
func (a *acquisition) confirms(endings dawg.Set, t *analogy.Template) bool {
	for _, cell := range t.Cells {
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
func (a *acquisition) isNew(g *analogy.Group, f fit) bool {
	if a.Find(f.lemma, g) != nil {
		return false
	}
	known := a.known
	if slices.ContainsFunc(g.Derived, func(ending string) bool { return strings.HasSuffix(f.lemma, ending) }) {
		known = a.inflected
	}
	return 2*known.count(f.root(), f.Cells) <= len(f.Cells)
}

// adopt makes stems of the fits that are still new when their turn comes.
func (a *acquisition) adopt(g *analogy.Group, fits []fit) (stems []stem) {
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
		stems = append(stems, a.newStem(g, f))
	}
	a.known.settle()
	a.inflected.settle()
	return stems
}

func (a *acquisition) newStem(g *analogy.Group, f fit) stem {
	tags, weight := a.NewStem(f.lemma, g)
	return stem{lexicon: g.Lexicon, entries: f.Entries(f.lemma, tags, weight), root: f.root(), cells: f.Cells}
}

// A paradigm holds the endings of a template.
type paradigm struct {
	inflected dawg.Set            // of the unmarked forms, without derivatives
	forms     map[string]dawg.Set // of all forms, by what precedes the root
}

// paradigmOf generates the forms of a template when they are first needed.
func (a *acquisition) paradigmOf(t *analogy.Template) *paradigm {
	if p := a.paradigms[t]; p != nil {
		return p
	}
	var inflected []string
	endings := map[string][]string{}
	for f := range a.Forms(t, true) {
		endings[f.Prefix] = append(endings[f.Prefix], f.Ending)
		if f.Prefix == "" && !f.Derived && f.Marks == 0 && (f.Ending == "" || analogy.IsWord(f.Ending)) {
			inflected = append(inflected, f.Ending)
		}
	}
	p := &paradigm{inflected: a.store.Of(inflected...), forms: map[string]dawg.Set{}}
	for prefix, list := range endings {
		p.forms[prefix] = a.store.Of(list...)
	}
	a.paradigms[t] = p
	return p
}
