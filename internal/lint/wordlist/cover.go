package wordlist

import (
	"cmp"
	"slices"
	"strings"
	"unicode/utf8"

	"veatu/internal/word"
	"veatu/speller"
)

// Cover returns entries that accept some words of one language: one with a model
// for several forms of a lemma, and a plain one for each other word. No entry
// accepts a word that is shunned.
func Cover(s *speller.Speller, words, shunned []string) (entries []Entry) {
	c := coverer{speller: s, shunned: shunned}
	// A stem comes before its forms, and a word in small letters before its twin.
	c.left = slices.SortedFunc(slices.Values(words), func(a, b string) int {
		return cmp.Or(cmp.Compare(word.Fold(a), word.Fold(b)), cmp.Compare(b, a))
	})
	for len(c.left) > 0 {
		e, forms := c.best(c.family())
		entries = append(entries, e)
		c.left = slices.DeleteFunc(c.left, func(typed string) bool { return isAmong(typed, forms) })
	}
	// A compound of a word with a model needs no line of its own.
	set, _ := NewSet(entries, []*speller.Speller{s}) // the models are the speller's own
	return slices.DeleteFunc(slices.Clone(entries), func(e Entry) bool { return e.Model == "" && set.Derives(e.Word) })
}

type coverer struct {
	speller *speller.Speller
	guesser *guesser // made when it is first needed
	shunned []string
	left    []string // the words that no entry accepts yet
}

// family returns the first word that is left, and those that may be its forms.
func (c *coverer) family() []string {
	const shortestStem, longestEnding, changing = 4, 7, 3
	first := word.Fold(c.left[0])
	family := c.left[:1:1]
	for _, other := range c.left[1:] {
		stem := commonPrefix(first, word.Fold(other))
		letters := utf8.RuneCountInString(stem)
		if letters < shortestStem {
			break
		}
		ending := other[min(len(stem), len(other)):]
		if utf8.RuneCountInString(first)-letters <= changing && len(ending) <= longestEnding {
			family = append(family, other)
		}
	}
	return family
}

// best returns the entry that accepts the first word of a family and the most of
// the others, with the words that it accepts.
func (c *coverer) best(family []string) (best Entry, forms []string) {
	best, forms = Entry{Word: family[0]}, family[:1]
	most, support := count(family, forms), 0.0
	if most == len(family) || !c.speller.HasMorphology() {
		return best, forms
	}
	if c.guesser == nil {
		c.guesser = newGuesser(c.speller)
	}
	for _, lemma := range lemmasOf(family) {
		for _, class := range c.guesser.classes(lemma) {
			texts := []string{lemma}
			for _, f := range class.forms {
				texts = append(texts, f.Text)
			}
			n := count(family, texts)
			better := n > most || n == most && best.Model != "" && class.votes > support
			if better && isAmong(family[0], texts) && count(c.shunned, texts) == 0 {
				best = Entry{Word: lemma, Model: c.guesser.plainest(class.model), Language: c.speller.Language()}
				forms, most, support = texts, n, class.votes
			}
		}
	}
	return best, forms
}

// lemmasOf returns what the lemma of a family may be: its shortest word, the
// beginning that its words share, or that without a last letter, which may belong
// to the endings. A name that starts all the others is the only choice.
func lemmasOf(family []string) []string {
	family = slices.Clone(family)
	for i, typed := range family {
		if mark := strings.LastIndexFunc(typed, isMark); mark > 0 {
			family[i] = typed[:mark]
		}
	}
	shortest := slices.MinFunc(family, func(a, b string) int { return len(a) - len(b) })
	shared := word.Fold(shortest)
	for _, other := range family {
		shared = commonPrefix(shared, word.Fold(other))
	}
	shared = string([]rune(shortest)[:utf8.RuneCountInString(shared)])
	_, last := utf8.DecodeLastRuneInString(shared)
	if shared == shortest && word.StartsCapital(shortest) {
		return []string{shortest}
	}
	lemmas := []string{shortest, family[0], shared, shared[:len(shared)-last]}
	slices.Sort(lemmas)
	return slices.Compact(lemmas)
}

// isAmong reports whether an entry with some forms accepts a word.
func isAmong(typed string, forms []string) bool {
	spellings := []string{typed}
	if len(forms) > 1 {
		spellings = append(spellings, unmarked(typed))
	}
	return slices.ContainsFunc(forms, func(form string) bool {
		return slices.ContainsFunc(spellings, func(s string) bool { return strings.EqualFold(form, s) && word.Fits(s, form) })
	})
}

func count(words, listed []string) (n int) {
	for _, typed := range words {
		if isAmong(typed, listed) {
			n++
		}
	}
	return n
}
