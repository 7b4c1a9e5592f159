package wordlist

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"veatu/internal/word"
	"veatu/speller"
)

// Inflect makes e inflect like a model in the language of s, and returns the
// forms that follow, the usual and likely ones first. An empty model is guessed.
func (e *Entry) Inflect(s *speller.Speller, model string) (texts []string, err error) {
	if model == "" {
		if model, err = guess(s, e.Word); err != nil {
			return nil, err
		}
	}
	forms, err := inflect(s, e.Word, model)
	if err != nil {
		return nil, err
	}
	e.Language, e.Model = s.Language(), model
	slices.SortStableFunc(forms, func(a, b speller.Form) int {
		return cmp.Or(cmp.Compare(b.Usage, a.Usage), cmp.Compare(a.Weight, b.Weight))
	})
	for _, f := range forms {
		if !slices.Contains(texts, f.Text) {
			texts = append(texts, f.Text)
		}
	}
	return texts, nil
}

// inflect returns the normative forms that word has if it inflects like the
// lemma model, each with the reading of the model's form.
//
// Each form is made by the change that turns the model into its own: as kott
// loses a letter and gains "i" in koti, so plokk gives ploki.
func inflect(s *speller.Speller, word, model string) ([]speller.Form, error) {
	forms, err := modelForms(s, model)
	return transferAll(word, lemmaOf(model), forms), err
}

func transferAll(added, lemma string, forms []speller.Form) (result []speller.Form) {
	for _, f := range forms {
		f.Text = transfer(added, lemma, f.Text)
		if f.Text != "" && !strings.HasSuffix(f.Text, "-") {
			result = append(result, f)
		}
	}
	return result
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
	lemma, _ := word.CutLemma(model)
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
