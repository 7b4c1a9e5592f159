package audit

import (
	"slices"

	"veatu/internal/grammar/analogy"
)

// A family is the words of the corpus that begin with one root, by their endings.
type family map[string]*word

// An index finds the classes that may explain a word.
type index struct {
	classes  []*class
	byEnding map[string][]int  // the numbers of the classes that have it
	hits     []int             // for each class; scratch space, zero between uses
	families map[string]family // of the roots that have a word which is not listed
}

func newIndex(classes []*class, words []*word) *index {
	x := &index{classes: classes, byEnding: map[string][]int{}, hits: make([]int, len(classes)), families: map[string]family{}}
	for i, c := range classes {
		for _, ending := range c.endings {
			x.byEnding[ending] = append(x.byEnding[ending], i)
		}
	}
	for _, w := range words {
		if w.standing != listed {
			x.cuts(w.text, func(root, _ string) { x.families[root] = nil })
		}
	}
	for _, w := range words {
		x.cuts(w.text, func(root, ending string) {
			f, wanted := x.families[root]
			if wanted && f == nil {
				f = family{}
				x.families[root] = f
			}
			if wanted {
				f[ending] = w
			}
		})
	}
	return x
}

// cuts visits the ways to part text into a root and an ending of some class.
func (x *index) cuts(text string, visit func(root, ending string)) {
	letters := 0
	for i := range text + " " {
		if letters >= analogy.MinRoot && x.byEnding[text[i:]] != nil {
			visit(text[:i], text[i:])
		}
		letters++
	}
}

// having returns, in order, the classes that have at least the given number of
// the wanted words of a family, and at least half as many as the best class has.
func (x *index) having(words family, wanted func(*word) bool, least int) (classes []*class) {
	var endings []string
	for ending, w := range words {
		if wanted(w) {
			endings = append(endings, ending)
		}
	}
	if len(endings) < least {
		return nil
	}
	for _, ending := range endings {
		for _, i := range x.byEnding[ending] {
			x.hits[i]++
		}
	}
	least = max(least, slices.Max(x.hits)/2)
	for i, n := range x.hits {
		if n >= least {
			classes = append(classes, x.classes[i])
		}
	}
	clear(x.hits)
	return classes
}
