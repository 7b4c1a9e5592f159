package analogy

import (
	"fmt"
	"iter"
	"slices"
	"strings"
	"unicode/utf8"

	"veatu/internal/pack"
)

// A Template is what remains of a model when the root is taken away, which is
// the beginning that the lemma and the forms of all cells share. That of kott
// has the root "kot", the ending "t", and cells such as "i" and "te".
type Template struct {
	Recipe
	Ending string
	Cells  [][]string // the endings of the forms of each cell
	Roots  []string   // of the models that have it

	finals  map[string]int // how many of the roots end in each letter
	example *Model         // the one with the longest root
}

const (
	// MaxContext is how many last letters of a lemma may decide what the rules do
	// to it. Five cover a long vowel, a cluster and an ending.
	MaxContext = 5

	// MinRoot keeps a single letter from passing for the root of unrelated words.
	MinRoot = 2
)

// An Analogy holds the templates of one group.
type Analogy struct {
	*Group
	Templates []*Template
	// neighbours lists the templates of the models that have a given recipe and last letters.
	neighbours map[neighbourhood][]*Template
}

type neighbourhood struct {
	Recipe
	letters string
}

// Learn sorts the models of a group into templates.
func (l *Lexicon) Learn(g *Group) *Analogy {
	an := &Analogy{Group: g, neighbours: map[neighbourhood][]*Template{}}
	index := map[string]*Template{}
	for i := range l.Models {
		m := &l.Models[i]
		if !g.imitates(m) {
			continue
		}
		// Generating forms is the slow part, and models that end alike have the same.
		t := an.twinOf(m)
		if t == nil {
			t = l.abstract(m, g.Cells)
			if t == nil {
				continue
			}
			key := fmt.Sprintf("%q %q %q", t.Recipe, t.Ending, t.Cells)
			if index[key] == nil {
				index[key], an.Templates = t, append(an.Templates, t)
			}
			t = index[key]
		}
		an.note(t, m)
	}
	return an
}

// twinOf returns the one template of the models that end as m does, or nil.
func (an *Analogy) twinOf(m *Model) *Template {
	twins := an.neighbours[neighbourhood{m.Recipe(), LastLetters(m.Lemma, MaxContext)}]
	if len(twins) != 1 || !strings.HasSuffix(m.Lemma, twins[0].Ending) {
		return nil
	}
	return twins[0]
}

// note records that m has the template t.
func (an *Analogy) note(t *Template, m *Model) {
	if len(m.Lemma) > len(t.example.Lemma) {
		t.example = m
	}
	root := strings.TrimSuffix(m.Lemma, t.Ending)
	t.Roots = append(t.Roots, root)
	t.finals[LastLetters(root, 1)]++
	for n := range MaxContext + 1 {
		near := neighbourhood{t.Recipe, LastLetters(m.Lemma, n)}
		if !slices.Contains(an.neighbours[near], t) {
			an.neighbours[near] = append(an.neighbours[near], t)
		}
	}
}

// abstract returns the template of m, or nil if m lacks a cell or has no root.
func (l *Lexicon) abstract(m *Model, cells []string) *Template {
	root, forms := m.shared(), make([][]string, len(cells))
	for i, cell := range cells {
		for path := range l.analyser.Forms(m.Lemma+m.tags+cell, l.isInherent).All {
			if path.Trail.Marks == 0 {
				form := l.surface(path)
				root, forms[i] = commonPrefix(root, form), append(forms[i], form)
			}
		}
		if forms[i] == nil || root == "" {
			return nil
		}
	}
	t := &Template{Recipe: m.Recipe(), Ending: m.Lemma[len(root):], finals: map[string]int{}, example: m}
	for _, cell := range forms {
		for i, form := range cell {
			cell[i] = form[len(root):]
		}
		slices.Sort(cell)
		t.Cells = append(t.Cells, slices.Compact(cell))
	}
	return t
}

func (l *Lexicon) isInherent(s pack.Symbol, _ bool) bool {
	return slices.Contains(l.Inherent, l.analyser.Name(s))
}

func (l *Lexicon) surface(path pack.Path) string {
	var form []byte
	for _, arc := range path.Arcs {
		if r := l.analyser.Rune(arc.Symbol); r != 0 {
			form = utf8.AppendRune(form, r)
		}
	}
	return string(form)
}

// A Form is what a template puts before and after a root.
type Form struct {
	Prefix, Ending string
	Derived        bool
	Marks          pack.Marks
	Weight         float32 // of the whole form, after the root of one of the models
}

// Forms yields the forms of a template short of compounds, and short of
// derivatives unless those are asked for. Some come more than once.
func (l *Lexicon) Forms(t *Template, derivatives bool) iter.Seq[Form] {
	m, root := l.analyser, strings.TrimSuffix(t.example.Lemma, t.Ending)
	isTag := func(s pack.Symbol, atEnd bool) bool {
		k := m.Kind(s)
		return atEnd && (k == pack.Tag || k.IsUsage() || k == pack.Derivation && derivatives)
	}
	isDerivation := func(arc pack.Arc) bool { return m.Kind(arc.Lexical) == pack.Derivation }
	return func(yield func(Form) bool) {
		for path := range m.Forms(t.example.Lemma+t.example.tags, isTag).All {
			prefix, ending, ok := strings.Cut(l.surface(path), root)
			if !ok || path.Trail.Joints > 0 {
				continue
			}
			if !yield(Form{prefix, ending, slices.ContainsFunc(path.Arcs, isDerivation), path.Trail.Marks, path.Weight}) {
				return
			}
		}
	}
}

// Admits reports whether root ends as the roots of t do. A new last letter is
// credible only if some letter has been seen just once, as in Good-Turing
// estimation: if a hundred models all end in -ke, so must the next.
func (t *Template) Admits(root string) bool {
	if t.finals[LastLetters(root, 1)] > 0 {
		return true
	}
	for _, n := range t.finals {
		if n == 1 {
			return true
		}
	}
	return false
}

// Predicts reports whether the morphology is likely to inflect lemma as t says.
// One recipe has several templates when the rules treat stems differently
// (kott, koti; but pass, passi), and then the models that end most like the
// lemma decide. It returns how many letters they share with it.
func (an *Analogy) Predicts(t *Template, lemma string) (shared int, ok bool) {
	for n := MaxContext; n >= 0; n-- {
		if near := an.neighbours[neighbourhood{t.Recipe, LastLetters(lemma, n)}]; near != nil {
			return n, slices.Contains(near, t)
		}
	}
	return 0, false
}

// LastLetters returns the last n letters of text, or all if it has fewer.
func LastLetters(text string, n int) string {
	start := len(text)
	for ; n > 0 && start > 0; n-- {
		_, size := utf8.DecodeLastRuneInString(text[:start])
		start -= size
	}
	return text[start:]
}
