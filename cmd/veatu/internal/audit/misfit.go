package audit

import (
	"cmp"
	"slices"
	"strings"

	"veatu/internal/grammar/analogy"
)

// A Misfit is an entry whose attested forms fit another class better.
type Misfit struct {
	File    string   `json:"file"`
	Line    int      `json:"line"`
	Lemma   string   `json:"lemma"`
	Class   string   `json:"class"`
	Better  string   `json:"better"`
	Entries []string `json:"entries"` // in the better class
	For     []Form   `json:"for"`     // the forms that only the better class has
	Against []Form   `json:"against"` // those that only the present entry explains

	lead float64 // of the evidence for over that against
}

// typoRate is the share of a word's uses below which a strange form is taken
// for a misspelling of it, and not for a sign of another class.
const typoRate = 0.02

// misfits tries on each lemma the other classes of its word class.
func (a *audit) misfits() []Misfit {
	misfits := []Misfit{}
	for i := range a.lexicon.Models {
		m := &a.lexicon.Models[i]
		if f := a.bestRival(m); f != nil {
			claim(f.gains)
			misfits = append(misfits, a.describeMisfit(m, f))
		}
	}
	slices.SortStableFunc(misfits, func(x, y Misfit) int { return cmp.Compare(y.lead, x.lead) })
	return misfits
}

func (a *audit) bestRival(m *analogy.Model) (best *fit) {
	// The right forms of a misfiled compound may pass as a free one with the same head.
	isGain := func(w *word) bool {
		return w.standing == unknown || w.standing == compound && w.head != "" && strings.HasSuffix(m.Lemma, w.head)
	}
	for cut := range m.Lemma + " " {
		root := m.Lemma[:cut]
		words := a.families[root]
		for _, c := range a.having(words, isGain, 1) {
			if c.Ending != m.Lemma[cut:] || a.lexicon.Find(m.Lemma, c.group.Group) != m || c.Recipe == m.Recipe() || !c.suits(root) {
				continue
			}
			f := try(c, root, words, isGain)
			if a.beats(f, m) && (best == nil || f.score > best.score) {
				best = f
			}
		}
	}
	return best
}

// beats reports whether the corpus speaks for f and against the present class of m.
func (a *audit) beats(f *fit, m *analogy.Model) bool {
	gained := total(f.gains)
	if gained < a.MinCount || float64(gained) < typoRate*float64(total(f.known)) || !f.isEven() {
		return false
	}
	// One form alone is mostly some other word, unless it fills a gap among many.
	if len(f.gains) < minForms && len(f.known) <= minForms {
		return false
	}
	return evidence(f.gains) > evidence(a.lost(f, m))
}

// lost returns the words that would have no reading if m were inflected as f is.
func (a *audit) lost(f *fit, m *analogy.Model) (words []*word) {
	for _, w := range a.owned[m.First.Lexeme()] {
		// A form with a prefix, which no class lists, is no evidence.
		hasPrefix := strings.Index(w.text, f.root) > 0
		if !hasPrefix && !slices.Contains(f.known, w) {
			words = append(words, w)
		}
	}
	return words
}

func (a *audit) describeMisfit(m *analogy.Model, f *fit) Misfit {
	_, tags := m.First.Reading()
	lost := a.lost(f, m)
	return Misfit{
		File: m.First.File, Line: m.First.Line, Lemma: m.Lemma, Class: m.Recipe().Class(), Better: f.Class(),
		Entries: f.Entries(m.Lemma, tags, m.First.Weight),
		For:     formsOf(f.gains), Against: formsOf(lost),
		lead: evidence(f.gains) - evidence(lost),
	}
}
