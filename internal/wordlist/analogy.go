package wordlist

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"veatu/internal/pack"
	"veatu/speller"
)

// Inflect returns the normative forms that word has if it inflects like the
// lemma model, each with the reading of the model's form.
//
// Each form is made by the change that turns the model into its own: as kott
// loses a letter and gains "i" in koti, so plokk gives ploki.
func Inflect(s *speller.Speller, word, model string) ([]speller.Form, error) {
	forms, err := modelForms(s, model)
	var result []speller.Form
	for _, f := range forms {
		if f.Text = transfer(word, lemmaOf(model), f.Text); f.Text != "" {
			result = append(result, f)
		}
	}
	return result, err
}

// modelForms returns the normative forms of a model.
func modelForms(s *speller.Speller, model string) ([]speller.Form, error) {
	if !s.HasMorphology() {
		return nil, fmt.Errorf("%s is a word list with no morphology, so it cannot inflect a word", s.Language())
	}
	forms := slices.DeleteFunc(s.Paradigm(model), func(f speller.Form) bool { return !f.Usage.OK() })
	if len(forms) > 0 {
		return forms, nil
	}
	if readings := s.Analyse(model); len(readings) > 0 && readings[0].Lemma != model {
		return nil, fmt.Errorf("the model %q is not a dictionary form in %s; try %q", model, s.Language(), readings[0].Lemma)
	}
	return nil, fmt.Errorf("the model %q is not in the lexicon of %s; choose a commoner word that inflects the same way", model, s.Language())
}

func lemmaOf(model string) string {
	lemma, _, _ := strings.Cut(model, "+")
	return lemma
}

// transfer changes the end of word as form changes the end of lemma. It
// returns "" if that would leave nothing of either.
func transfer(word, lemma, form string) string {
	w, l, f := []rune(word), []rune(lemma), []rune(form)
	shared := 0
	for shared < min(len(l), len(f)) && l[shared] == f[shared] {
		shared++
	}
	kept := len(w) - (len(l) - shared)
	if shared == 0 || kept <= 0 {
		return ""
	}
	return string(w[:kept]) + string(f[shared:])
}

// voters is how many of the most similar lemmas have a say in [Guess]: enough
// to outvote an irregular one, and few enough to inflect in a moment.
const voters = 12

// Guess returns a model for word: of the lemmas that end most like it, one
// whose way of inflecting has the most support.
func Guess(s *speller.Speller, word string) (model string, err error) {
	if !s.HasMorphology() {
		_, err := modelForms(s, word)
		return "", err
	}
	type class struct {
		model string
		votes float64
	}
	var (
		classes []*class
		byForms = map[string]*class{}
		asked   int
	)
	for _, c := range candidates(s.Pack().Analyser, word) {
		forms, _ := Inflect(s, word, c.lemma+c.tag)
		signature := commonForms(forms)
		// With clitics, even an adverb has a couple of forms.
		if len(signature) <= 4 {
			continue
		}
		key := strings.Join(signature, " ")
		if byForms[key] == nil {
			byForms[key] = &class{model: c.lemma + c.tag}
			classes = append(classes, byForms[key])
		}
		byForms[key].votes += c.likeness
		if asked++; asked == voters {
			break
		}
	}
	if len(classes) == 0 {
		return "", fmt.Errorf("no word of %s ends like %q; name a model", s.Language(), word)
	}
	model = slices.MaxFunc(classes, func(a, b *class) int { return cmp.Compare(a.votes, b.votes) }).model
	if len(s.Paradigm(model)) == len(s.Paradigm(lemmaOf(model))) {
		model = lemmaOf(model) // there is no homonym to rule out
	}
	return model, nil
}

func commonForms(forms []speller.Form) []string {
	texts := map[string]bool{}
	for _, f := range forms {
		if f.Usage == speller.Common {
			texts[f.Text] = true
		}
	}
	return slices.Sorted(maps.Keys(texts))
}

type candidate struct {
	lemma, tag string
	likeness   float64
}

// candidates returns the lemmas that end like word, the most alike first. A
// capitalised word is taken for a name, of the language's largest word class.
func candidates(m *pack.Machine, word string) []candidate {
	var (
		list   []candidate
		counts = map[string]int{}
		w      = []rune(fold(word))
	)
	eachLemma(m, func(l []rune, tag string) {
		counts[tag]++
		shared := 0
		for shared < min(len(l), len(w)) && l[len(l)-1-shared] == w[len(w)-1-shared] {
			shared++
		}
		if shared > 0 {
			// The number of syllables often decides the class; length stands in for it.
			gap := float64(len(l) - len(w))
			list = append(list, candidate{string(l), strings.Clone(tag), float64(shared*shared*shared) / (1 + gap*gap/2)})
		}
	})
	if first, _ := utf8.DecodeRuneInString(word); unicode.IsUpper(first) && len(counts) > 0 {
		most := slices.Max(slices.Collect(maps.Values(counts)))
		list = slices.DeleteFunc(list, func(c candidate) bool { return counts[c.tag] < most })
	}
	slices.SortFunc(list, func(a, b candidate) int {
		return cmp.Or(cmp.Compare(b.likeness, a.likeness), cmp.Compare(a.lemma, b.lemma), cmp.Compare(a.tag, b.tag))
	})
	return slices.Compact(list)
}

// Limits on the walk over an analyser, whose lemmas may be endless: the most
// arcs in one path, and the most steps, which is ample for a million lemmas.
const (
	maxLemmaArcs  = 48
	maxLemmaSteps = 20_000_000
)

// eachLemma visits the simple lemmas of an analyser with their first tags.
func eachLemma(m *pack.Machine, visit func(lemma []rune, tag string)) {
	var (
		path  []pack.State
		steps int
		walk  func(s pack.State, trail pack.Trail, lemma []rune)
	)
	walk = func(s pack.State, trail pack.Trail, lemma []rune) {
		if steps++; len(path) == maxLemmaArcs || steps > maxLemmaSteps || slices.Contains(path, s) {
			return
		}
		path = append(path, s)
		for _, arc := range m.Arcs(s) {
			next, ok := m.Cross(trail, arc.Symbol)
			switch kind := m.Kind(arc.Lexical); {
			case !ok:
			case kind == pack.Tag:
				visit(lemma, m.Name(arc.Lexical))
			case kind == pack.Letter && unicode.IsLower(m.Rune(arc.Lexical)):
				walk(arc.To, next, append(lemma, m.Rune(arc.Lexical)))
			case kind == pack.Hidden, kind == pack.Flag:
				walk(arc.To, next, lemma)
			}
		}
		path = path[:len(path)-1]
	}
	walk(m.Start(), pack.Trail{}, nil)
}
