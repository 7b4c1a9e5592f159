package wordlist

import (
	"cmp"
	"fmt"
	"maps"
	"math"
	"math/bits"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"veatu/internal/pack"
	"veatu/internal/pack/inside"
	"veatu/internal/word"
	"veatu/speller"
)

// voters is how many of the most similar lemmas have a say in a guess: enough
// to outvote an irregular one, and few enough to inflect in a moment.
const voters = 24

// changedStem scales the vote of a model whose stem changes. Words that a
// lexicon lacks are mostly loans, and those tend to stay whole.
const changedStem = 0.15

// guess returns a model for word: of the lemmas that end most like it, one
// whose way of inflecting has the most support.
func guess(s *speller.Speller, added string) (model string, err error) {
	if !s.HasMorphology() {
		_, err := modelForms(s, added)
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
		// A class may be tied to its last letter, as aeglus is, and then says nothing
		// of Linux. So each letter but the word's own gets a single voter, and the
		// class that takes any letter wins.
		heard   = map[rune]bool{}
		ownLast = lastLetter(word.Fold(added))
	)
	vowels := vowelsOf(inside.Pack(s))
	for _, c := range candidates(inside.Pack(s).Analyser, vowels, added) {
		last := lastLetter(c.lemma)
		if heard[last] {
			continue
		}
		if own, _ := modelForms(s, c.lemma+c.tag); !suits(word.Fold(added), c.lemma, own, vowels) {
			continue
		}
		forms, _ := inflect(s, added, c.lemma+c.tag) // a model without forms is passed over below
		signature := commonForms(forms)
		// With clitics, even an adverb has a couple of forms.
		if len(signature) <= 4 {
			continue
		}
		if slices.ContainsFunc(signature, func(form string) bool { return !strings.HasPrefix(form, added) }) {
			if added != strings.ToLower(added) {
				continue // a name stays whole
			}
			c.likeness *= changedStem
		}
		key := strings.Join(signature, " ")
		if byForms[key] == nil {
			byForms[key] = &class{model: c.lemma + c.tag}
			classes = append(classes, byForms[key])
		}
		heard[last] = last != ownLast
		byForms[key].votes += c.likeness
		asked++
		if asked == voters {
			break
		}
	}
	if len(classes) == 0 {
		return "", fmt.Errorf("no word of %s ends like %q; name a model", s.Language(), added)
	}
	model = slices.MaxFunc(classes, func(a, b *class) int { return cmp.Compare(a.votes, b.votes) }).model
	if len(s.Paradigm(model)) == len(s.Paradigm(lemmaOf(model))) {
		model = lemmaOf(model) // there is no homonym to rule out
	}
	return model, nil
}

func lastLetter(word string) rune {
	r, _ := utf8.DecodeLastRuneInString(word)
	return r
}

// suits reports whether word has the letters that lemma loses in its forms, and
// the one before: blokk gives bloki, but that says nothing about Slack.
func suits(word, lemma string, forms []speller.Form, vowels vowelSet) bool {
	stem := lemma
	for _, f := range forms {
		stem = commonPrefix(stem, f.Text)
	}
	_, size := utf8.DecodeLastRuneInString(stem)
	if stem == lemma || strings.HasSuffix(word, lemma[len(stem)-size:]) {
		return true
	}
	// If only a final vowel is lost, the letter before it does not matter.
	lost := lemma[len(stem):]
	return len(lost) == 1 && vowels.has(lastLetter(lemma)) && strings.HasSuffix(word, lost)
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

// A shape is what mostly decides how a word inflects.
type shape struct {
	letters   []rune
	vowels    uint64 // a bit for each letter, the last one lowest
	syllables int
}

func shapeOf(letters []rune, vowels vowelSet) shape {
	s := shape{letters: letters}
	for _, r := range letters {
		s.vowels <<= 1
		if vowels.has(r) {
			s.vowels |= 1
		}
	}
	s.syllables = bits.OnesCount64(s.vowels &^ (s.vowels >> 1))
	return s
}

// likeness grows with the letters that two words share at their ends, and less
// with a shared pattern of vowels there. Words that differ in their number of
// syllables seldom inflect alike.
func (s shape) likeness(t shape) float64 {
	shortest := min(len(s.letters), len(t.letters))
	letters := 0
	for letters < shortest && s.letters[len(s.letters)-1-letters] == t.letters[len(t.letters)-1-letters] {
		letters++
	}
	const longestPattern = 5
	pattern := min(bits.TrailingZeros64(s.vowels^t.vowels), shortest, longestPattern)
	if pattern == 0 {
		return 0
	}
	score := float64(letters) + float64(pattern)/2
	if s.syllables != t.syllables {
		score -= 2
	}
	return math.Exp(score)
}

// candidates returns the lemmas that end like word, the most alike first. A
// capitalised word is taken for a name, of the language's largest word class.
func candidates(m *pack.Machine, vowels vowelSet, added string) []candidate {
	var (
		list   []candidate
		counts = map[string]int{}
		w      = shapeOf([]rune(word.Fold(added)), vowels)
	)
	eachLemma(m, func(l []rune, tag string) {
		counts[tag]++
		if likeness := w.likeness(shapeOf(l, vowels)); likeness > 0 {
			list = append(list, candidate{string(l), strings.Clone(tag), likeness})
		}
	})
	if word.StartsCapital(added) && len(counts) > 0 {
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
		steps++
		if len(path) == maxLemmaArcs || steps > maxLemmaSteps || slices.Contains(path, s) {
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
