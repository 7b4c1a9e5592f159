// Package analogy tells how a morphology would inflect a word that it lacks.
//
// It knows no language. Each of the morphology's own stems is a model: take
// away the root that its forms share, and a template of endings remains, with a
// recipe for the lexc entry. After another root, the recipe makes a new stem,
// which inflects, derives and compounds as its models do. The language's
// acquire.toml names the models to imitate.
package analogy

import (
	"fmt"
	"slices"
	"strings"
	"unicode"

	"veatu/internal/grammar"
	"veatu/internal/grammar/lexc"
	"veatu/internal/pack"
)

// A Lexicon is the models of one language.
type Lexicon struct {
	*Settings
	Models []Model // in the order of their first entries

	index    map[string]int // of each lexeme in Models
	analyser *pack.Machine
}

// A Model is one of the language's lexemes, with all its entries.
type Model struct {
	Lemma string
	First lexc.Entry

	tags  string // empty if the entries disagree
	stems []stem
}

// A stem is the rest of an entry, without the boundaries in its lower side.
type stem struct{ lower, class string }

// Read gathers the models of a language, of which p is the pack.
func Read(language *grammar.Language, p *pack.Pack) (*Lexicon, error) {
	sources, err := language.Sources(language.Morphology.Lexicons)
	if err != nil {
		return nil, err
	}
	if len(sources) == 0 || p.Analyser == nil {
		return nil, fmt.Errorf("%s has no lexc lexicons to add stems to", language.Tag)
	}
	entries, faults := lexc.Entries(sources)
	if err := faults.Err(); err != nil {
		return nil, err
	}
	l := &Lexicon{index: map[string]int{}, analyser: p.Analyser}
	if l.Settings, err = loadSettings(language, entries); err != nil {
		return nil, err
	}
	unmark := boundaryRemover(p.Info.Roles)
	for _, e := range entries {
		l.add(e, stem{unmark.Replace(e.Lower), e.Next})
	}
	return l, nil
}

func boundaryRemover(roles pack.Roles) *strings.Replacer {
	var pairs []string
	for _, symbol := range slices.Concat(roles.Joint, roles.Prefix, roles.Suffix) {
		pairs = append(pairs, "%"+symbol, "", symbol, "")
	}
	return strings.NewReplacer(pairs...)
}

func (l *Lexicon) add(e lexc.Entry, s stem) {
	lemma, tags := e.Reading()
	lexeme := e.Lexeme()
	if lexeme == "" || !IsWord(lemma) {
		return
	}
	if _, seen := l.index[lexeme]; !seen {
		l.index[lexeme] = len(l.Models)
		l.Models = append(l.Models, Model{Lemma: lemma, First: e, tags: tags})
	}
	m := &l.Models[l.index[lexeme]]
	m.stems = append(m.stems, s)
	if tags != m.tags {
		m.tags = "" // irregular, and so no model for any group
	}
}

// Find returns the model that has a lemma in the word class of g, or nil.
func (l *Lexicon) Find(lemma string, g *Group) *Model {
	if i, ok := l.index[lemma+g.wordClass]; ok {
		return &l.Models[i]
	}
	return nil
}

// IsWord reports whether text is letters alone, and so needs no escaping in lexc.
func IsWord(text string) bool {
	return text != "" && !strings.ContainsFunc(text, func(r rune) bool { return !unicode.IsLetter(r) })
}

// A Recipe makes entries of a lemma: take cut off its end and append a line of
// adds. For sugu:su{G}u ELU it is {"gu", "{G}u ELU\n"}.
type Recipe struct{ cut, adds string }

// Entries writes the lexc entries of a lemma, one a line.
func (r Recipe) Entries(lemma, tags string, weight float32) (entries []string) {
	for add := range strings.Lines(r.adds) {
		lower := strings.TrimSuffix(lemma, r.cut) + strings.TrimSuffix(add, "\n")
		entries = append(entries, fmt.Sprintf(`%s%s:%s "weight: %g" ;`, lemma, tags, lower, weight))
	}
	return entries
}

// Class names the lexicons in which the entries continue.
func (r Recipe) Class() string {
	var classes []string
	for add := range strings.Lines(r.adds) {
		classes = append(classes, strings.TrimSpace(add[strings.LastIndexByte(add, ' '):]))
	}
	return strings.Join(classes, ",")
}

// Recipe returns what makes the entries of m from its lemma.
func (m *Model) Recipe() Recipe {
	n := len(m.shared())
	r := Recipe{cut: m.Lemma[n:]}
	for _, s := range m.stems {
		r.adds += s.lower[n:] + " " + s.class + "\n"
	}
	return r
}

// shared returns the beginning that the lemma and its stems have in common.
func (m *Model) shared() string {
	shared := m.Lemma
	for _, s := range m.stems {
		shared = commonPrefix(shared, s.lower)
	}
	return shared
}

func commonPrefix(a, b string) string {
	for i, r := range a {
		if !strings.HasPrefix(b[i:], string(r)) {
			return a[:i]
		}
	}
	return a
}
