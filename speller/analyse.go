package speller

import (
	"cmp"
	"slices"
	"strings"

	"veatu/internal/pack"
)

// An Analysis is one reading of a word.
type Analysis struct {
	Reading string  // lemmas and tags: "lagi+N+Sg+Gen#kaunistus+N+Sg+Nom"
	Lemma   string  // the last lemma, after the earlier parts as they are spelt: "laekaunistus"
	Weight  float64 // the lower, the likelier
	Usage   Usage
	Morphs  []Morph // together they spell the word, composed, and without soft hyphens or ligatures
}

// A Morph is one meaningful piece of a word.
type Morph struct {
	Text  string
	Kind  MorphKind
	Joint bool // it begins a later part of a compound
}

// A MorphKind is the part that a [Morph] plays.
type MorphKind uint8

// The kinds of morph.
const (
	Stem MorphKind = iota
	Prefix
	Suffix // derivational
	Ending // inflectional
)

// String returns "stem", "prefix", "suffix" or "ending".
func (k MorphKind) String() string {
	switch k {
	case Prefix:
		return "prefix"
	case Suffix:
		return "suffix"
	case Ending:
		return "ending"
	}
	return "stem"
}

// Analyse returns the readings of a word, the likeliest first. A word that
// [Speller.Check] calls unknown has none.
func (s *Speller) Analyse(word string) []Analysis {
	analyses, _ := s.AnalyseBounded(word)
	return analyses
}

// AnalyseBounded is like [Speller.Analyse], and also reports whether the search
// ended within its budget of steps. If it did not, readings may be missing.
func (s *Speller) AnalyseBounded(word string) (analyses []Analysis, complete bool) {
	m := s.pack().Analyser
	runes, ok := normalise(word, new(runeBuffer))
	if m == nil || !ok || s.isUnknown(word, runes) {
		return nil, true
	}
	type candidate struct {
		Analysis
		joints uint8
	}
	var found []candidate
	paths := m.Readings(spell(m, runes, new(choiceBuffer)))
	for path := range paths.All {
		found = append(found, candidate{Analysis{
			Reading: readingOf(m, path),
			Lemma:   lemmaOf(m, path),
			Weight:  weightOf(path),
			Usage:   usageOf(path.Trail.Marks),
			Morphs:  morphsOf(m, path, runes),
		}, path.Trail.Joints})
	}
	slices.SortStableFunc(found, func(a, b candidate) int {
		return cmp.Or(cmp.Compare(a.Weight, b.Weight), cmp.Compare(a.joints, b.joints),
			cmp.Compare(b.Usage, a.Usage), cmp.Compare(a.Reading, b.Reading))
	})
	for _, c := range distinct(found, func(c candidate) string { return c.Reading }) {
		analyses = append(analyses, c.Analysis)
	}
	return analyses, paths.Complete()
}

// isUnknown is like [Speller.Check], but takes a hyphenated word only as a whole.
func (s *Speller) isUnknown(word string, runes []rune) bool {
	if slices.Contains(runes, '-') {
		return s.judge(runes) == Unknown
	}
	return s.Check(word) == Unknown
}

// lemmaOf finds the letters that come before the first tag of the last part.
func lemmaOf(m *pack.Machine, path pack.Path) string {
	var surface, earlier, lemma []rune
	closed := false
	for _, a := range path.Arcs {
		if m.Kind(a.Symbol) == pack.Compound {
			earlier = surface
		} else if r := m.Rune(a.Symbol); r != 0 {
			surface = append(surface, r)
		}
		switch kind := m.Kind(a.Lexical); {
		case kind == pack.Compound:
			lemma, closed = nil, false
		case kind == pack.Letter && !closed:
			lemma = append(lemma, m.Rune(a.Lexical))
		case isTag(kind) && len(lemma) > 0:
			closed = true
		}
	}
	return string(earlier) + string(lemma)
}

// morphsOf cuts word at the boundaries on the surface side of its path.
func morphsOf(m *pack.Machine, path pack.Path, word []rune) []Morph {
	var (
		morphs []Morph
		next   Morph
		length int
	)
	cut := func() {
		if length > 0 {
			next.Text, word, length = string(word[:length]), word[length:], 0
			morphs, next = append(morphs, next), Morph{}
		}
	}
	for _, a := range path.Arcs {
		switch m.Kind(a.Symbol) {
		case pack.Letter:
			length = min(length+1, len(word)) // a forged pack may have more letters
		case pack.Compound, pack.Joint:
			cut()
			next = Morph{Joint: len(morphs) > 0}
		case pack.Prefix:
			next.Kind = Prefix
			cut()
			next.Kind = Stem
		case pack.Suffix:
			cut()
			next.Kind = Suffix
		case pack.Ending:
			cut()
			next.Kind = Ending
		}
	}
	cut()
	return morphs
}

func isTag(k pack.Kind) bool { return k == pack.Tag || k == pack.Derivation || k.IsUsage() }

func readingOf(m *pack.Machine, path pack.Path) string {
	var reading strings.Builder
	for _, a := range path.Arcs {
		reading.WriteString(m.Name(a.Lexical))
	}
	return reading.String()
}
