package acquire

import (
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"veatu/internal/fst/dawg"
	"veatu/internal/grammar/lexc"
	"veatu/internal/pack"
)

// A model is one of our own lemmas, with all its entries.
type model struct {
	lemma, tags string
	stems       []modelStem
}

// A modelStem is the rest of an entry, without the boundaries in its lower side.
type modelStem struct{ lower, class string }

// A recipe makes entries of a lemma: take cut off its end and append a line of
// adds. For sugu:su{G}u ELU it is {"gu", "{G}u ELU\n"}.
type recipe struct{ cut, adds string }

// shared returns the beginning that the lemma and its stems have in common.
func (m model) shared() string {
	shared := m.lemma
	for _, s := range m.stems {
		shared = commonPrefix(shared, s.lower)
	}
	return shared
}

func (m model) recipe() recipe {
	n := len(m.shared())
	r := recipe{cut: m.lemma[n:]}
	for _, s := range m.stems {
		r.adds += s.lower[n:] + " " + s.class + "\n"
	}
	return r
}

// A template is what remains of a model when the root is taken away, which is
// the beginning that the lemma and the forms of all cells share. That of kott
// has the root "kot", the ending "t", and cells such as "i" and "te".
type template struct {
	recipe
	ending  string
	cells   [][]string     // the endings of the forms of each cell
	support int            // how many models have it
	finals  map[string]int // how many of their roots end in each letter
	example model          // the one with the longest root

	// These are filled in on first use.
	inflected dawg.Set            // the endings of the unmarked forms, without derivatives
	forms     map[string]dawg.Set // the endings of all forms, by what precedes the root
}

// maxContext is how many last letters of a lemma may decide what the rules do
// to it. Five cover a long vowel, a cluster and an ending.
const maxContext = 5

// An analogy holds the templates of one group.
type analogy struct {
	*group
	templates []*template
	// neighbours lists the templates of the models that have a given recipe and last letters.
	neighbours map[neighbourhood][]*template
}

type neighbourhood struct {
	recipe
	letters string
}

// isWord reports whether text is letters alone, and so needs no escaping in lexc.
func isWord(text string) bool {
	return text != "" && !strings.ContainsFunc(text, func(r rune) bool { return !unicode.IsLetter(r) })
}

// splitTags parts "kott+N+Cmp/No" before its first tag.
func splitTags(upper string) (lemma, tags string) {
	if i := strings.IndexByte(upper, '+'); i >= 0 {
		return upper[:i], upper[i:]
	}
	return upper, ""
}

// lexeme identifies a lemma with its word class, the first tag.
func lexeme(lemma, tags string) string {
	first, _, _ := strings.Cut(strings.TrimPrefix(tags, "+"), "+")
	return lemma + "+" + first
}

// readModels gathers the entries of each lexeme.
func (a *acquisition) readModels(entries []lexc.Entry, roles pack.Roles) {
	var boundaries []string
	for _, symbol := range slices.Concat(roles.Joint, roles.Prefix, roles.Suffix) {
		boundaries = append(boundaries, "%"+symbol, "", symbol, "")
	}
	unmark := strings.NewReplacer(boundaries...)
	index := map[string]int{}
	for _, e := range entries {
		lemma, tags := splitTags(e.Upper)
		if tags == "" || !isWord(lemma) {
			continue
		}
		key := lexeme(lemma, tags)
		if !a.ours[key] {
			a.ours[key], index[key] = true, len(a.models)
			a.models = append(a.models, model{lemma: lemma, tags: tags})
		}
		m := &a.models[index[key]]
		if m.stems = append(m.stems, modelStem{unmark.Replace(e.Lower), e.Next}); tags != m.tags {
			m.tags = "" // irregular, and so no model for any group
		}
	}
}

// learn sorts the models of a group into templates.
func (a *acquisition) learn(g *group) *analogy {
	an := &analogy{group: g, neighbours: map[neighbourhood][]*template{}}
	index := map[string]*template{}
	for _, m := range a.models {
		if !g.imitates(m) {
			continue
		}
		// Generating forms is the slow part, and models that end alike have the same.
		var t *template
		if twins := an.neighbours[neighbourhood{m.recipe(), lastLetters(m.lemma, maxContext)}]; len(twins) == 1 && strings.HasSuffix(m.lemma, twins[0].ending) {
			t = twins[0]
		} else if t = a.abstract(m, g.Cells); t != nil {
			key := fmt.Sprintf("%q %q %q", t.recipe, t.ending, t.cells)
			if index[key] == nil {
				index[key], an.templates = t, append(an.templates, t)
			}
			t = index[key]
		} else {
			continue
		}
		if t.support++; len(m.lemma) > len(t.example.lemma) {
			t.example = m
		}
		t.finals[lastLetters(strings.TrimSuffix(m.lemma, t.ending), 1)]++
		for n := range maxContext + 1 {
			near := neighbourhood{t.recipe, lastLetters(m.lemma, n)}
			if !slices.Contains(an.neighbours[near], t) {
				an.neighbours[near] = append(an.neighbours[near], t)
			}
		}
	}
	return an
}

// abstract returns the template of m, or nil if m lacks a cell or has no root.
func (a *acquisition) abstract(m model, cells []string) *template {
	root, forms := m.shared(), make([][]string, len(cells))
	for i, cell := range cells {
		for path := range a.analyser.Forms(m.lemma+m.tags+cell, a.isInherent).All {
			if path.Trail.Marks == 0 {
				form := a.surface(path)
				root, forms[i] = commonPrefix(root, form), append(forms[i], form)
			}
		}
		if forms[i] == nil || root == "" {
			return nil
		}
	}
	t := &template{recipe: m.recipe(), ending: m.lemma[len(root):], finals: map[string]int{}}
	for _, cell := range forms {
		for i, form := range cell {
			cell[i] = form[len(root):]
		}
		slices.Sort(cell)
		t.cells = append(t.cells, slices.Compact(cell))
	}
	return t
}

func (a *acquisition) isInherent(s pack.Symbol, _ bool) bool {
	return slices.Contains(a.Inherent, a.analyser.Name(s))
}

func (a *acquisition) surface(path pack.Path) string {
	var form []byte
	for _, arc := range path.Arcs {
		if r := a.analyser.Rune(arc.Symbol); r != 0 {
			form = utf8.AppendRune(form, r)
		}
	}
	return string(form)
}

// complete generates all forms of the template's example, short of compounds.
func (a *acquisition) complete(t *template) {
	if t.forms != nil {
		return
	}
	m, root := a.analyser, strings.TrimSuffix(t.example.lemma, t.ending)
	var inflected []string
	endings := map[string][]string{}
	isTag := func(s pack.Symbol, atEnd bool) bool {
		k := m.Kind(s)
		return atEnd && (k == pack.Tag || k == pack.Derivation || k.IsUsage())
	}
	for path := range m.Forms(t.example.lemma+t.example.tags, isTag).All {
		prefix, ending, ok := strings.Cut(a.surface(path), root)
		if !ok || path.Trail.Joints > 0 {
			continue
		}
		endings[prefix] = append(endings[prefix], ending)
		derived := slices.ContainsFunc(path.Arcs, func(arc pack.Arc) bool { return m.Kind(arc.Lexical) == pack.Derivation })
		if prefix == "" && !derived && path.Trail.Marks == 0 && (ending == "" || isWord(ending)) {
			inflected = append(inflected, ending)
		}
	}
	t.inflected, t.forms = a.store.Of(inflected...), map[string]dawg.Set{}
	for prefix, list := range endings {
		t.forms[prefix] = a.store.Of(list...)
	}
}

// admits reports whether root ends as the roots of t do. A new last letter is
// credible only if some letter has been seen just once, as in Good-Turing
// estimation: if a hundred models all end in -ke, so must the next.
func (t *template) admits(root string) bool {
	if t.finals[lastLetters(root, 1)] > 0 {
		return true
	}
	for _, n := range t.finals {
		if n == 1 {
			return true
		}
	}
	return false
}

// predicts reports whether the morphology is likely to inflect lemma as t says.
// One recipe has several templates when the rules treat stems differently
// (kott, koti; but pass, passi), and then the models that end most like the
// lemma decide. It returns how many letters they share with it.
func (an *analogy) predicts(t *template, lemma string) (shared int, ok bool) {
	for n := maxContext; n >= 0; n-- {
		if near := an.neighbours[neighbourhood{t.recipe, lastLetters(lemma, n)}]; near != nil {
			return n, slices.Contains(near, t)
		}
	}
	return 0, false
}

func lastLetters(text string, n int) string {
	start := len(text)
	for ; n > 0 && start > 0; n-- {
		_, size := utf8.DecodeLastRuneInString(text[:start])
		start -= size
	}
	return text[start:]
}

func commonPrefix(a, b string) string {
	for i, r := range a {
		if !strings.HasPrefix(b[i:], string(r)) {
			return a[:i]
		}
	}
	return a
}
