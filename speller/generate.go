package speller

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"veatu/internal/pack"
	"veatu/internal/word"
)

// A Form is a word together with the reading that it realises.
type Form struct {
	Text    string
	Reading string  // in full, with any usage tags
	Weight  float64 // the lower, the likelier
	Usage   Usage
}

// Generate returns the forms of a reading such as "taim+N+Pl+Par", the
// preferred one first and any rare parallel forms after it. A nonstandard form
// is given only for a reading that holds its usage tag.
func (s *Speller) Generate(reading string) []Form {
	forms, _ := s.GenerateBounded(reading)
	return forms
}

// GenerateBounded is like [Speller.Generate], and also reports whether the search
// ended within its budget of steps. If it did not, forms may be missing.
func (s *Speller) GenerateBounded(reading string) (forms []Form, complete bool) {
	m := s.pack().Analyser
	if m == nil {
		return nil, true
	}
	paths := m.Forms(norm.NFC.String(reading), func(symbol pack.Symbol, _ bool) bool {
		return m.Kind(symbol) == pack.Rare || m.Kind(symbol) == pack.Unsuggested
	})
	forms = collect(m, paths)
	slices.SortStableFunc(forms, func(a, b Form) int { // of two readings of a form, that without usage tags
		return cmp.Or(preference(a, b), cmp.Compare(len(a.Reading), len(b.Reading)))
	})
	return distinct(forms, func(f Form) string { return f.Text }), paths.Complete()
}

// Paradigm returns every inflected form of a lemma, nonstandard ones included,
// but no derived words or compounds. The lemma may be followed by tags, as in
// "kott+N+Pl", to select a part. The forms are sorted by reading.
func (s *Speller) Paradigm(lemma string) []Form {
	forms, _ := s.ParadigmBounded(lemma)
	return forms
}

// ParadigmBounded is like [Speller.Paradigm], and also reports whether the search
// ended within its budget of steps. If it did not, forms may be missing.
func (s *Speller) ParadigmBounded(lemma string) (forms []Form, complete bool) {
	m := s.pack().Analyser
	if m == nil || lemma == "" {
		return nil, true
	}
	paths := m.Forms(norm.NFC.String(lemma), func(symbol pack.Symbol, atEnd bool) bool {
		return atEnd && (m.Kind(symbol) == pack.Tag || m.Kind(symbol).IsUsage())
	})
	forms = collect(m, paths)
	slices.SortStableFunc(forms, func(a, b Form) int {
		return cmp.Or(cmp.Compare(a.Reading, b.Reading), preference(a, b))
	})
	return distinct(forms, func(f Form) string { return f.Reading + "\t" + f.Text }), paths.Complete()
}

// Normative returns what the norm has in place of a nonstandard word: the
// forms of the same paradigm cell, best first, with the word's capitals. For
// any other word it returns nothing.
func (s *Speller) Normative(typed string) []string {
	runes, ok := normalise(typed, new(runeBuffer))
	if !ok || s.pack().Analyser == nil || s.Check(typed) != Nonstandard {
		return nil
	}
	if s.judge(runes) == Unknown {
		return s.normativeParts(string(runes))
	}
	m := s.pack().Analyser
	var forms []Form
	for path := range m.Readings(spell(m, runes, new(choiceBuffer))).All {
		if path.Trail.Marks&pack.MarkNonstandard == 0 {
			continue
		}
		var cell strings.Builder
		for _, a := range path.Arcs {
			if !m.Kind(a.Lexical).IsUsage() {
				cell.WriteString(m.Name(a.Lexical))
			}
		}
		forms = append(forms, s.Generate(cell.String())...)
	}
	slices.SortStableFunc(forms, preference)
	var words []string
	for _, f := range forms {
		if w := m.Casing.Apply(word.CaseOf(runes), f.Text); !slices.Contains(words, w) && s.Check(w).OK() {
			words = append(words, w)
		}
	}
	return words
}

// normativeParts mends a hyphenated word part by part.
func (s *Speller) normativeParts(word string) []string {
	parts := strings.Split(word, "-")
	for i, part := range parts {
		if better := s.Normative(part); len(better) > 0 {
			parts[i] = better[0]
		}
	}
	if mended := strings.Join(parts, "-"); s.Check(mended).OK() {
		return []string{mended}
	}
	return nil
}

func collect(m *pack.Machine, paths *pack.Paths) []Form {
	var forms []Form
	for path := range paths.All {
		var text strings.Builder
		for _, a := range path.Arcs {
			if r := m.Rune(a.Symbol); r != 0 {
				text.WriteRune(r)
			}
		}
		forms = append(forms, Form{text.String(), readingOf(m, path), weightOf(path), usageOf(path.Trail.Marks)})
	}
	return forms
}

func preference(a, b Form) int {
	return cmp.Or(cmp.Compare(b.Usage, a.Usage), cmp.Compare(a.Weight, b.Weight), cmp.Compare(a.Text, b.Text))
}

// distinct keeps the first of the items that share a key.
func distinct[T any](items []T, key func(T) string) []T {
	seen := make(map[string]bool)
	return slices.DeleteFunc(items, func(item T) bool {
		k := key(item)
		again := seen[k]
		seen[k] = true
		return again
	})
}

// weightOf rounds away the error of a sum in single precision, so that equal
// weights compare equal.
func weightOf(path pack.Path) float64 { return math.Round(float64(path.Weight)*1e4) / 1e4 }
