package wordlist

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/agnivade/levenshtein"

	"veatu/internal/pack/inside"
	"veatu/internal/word"
	"veatu/speller"
)

// A Set answers questions about the words of some lists. It is safe for
// concurrent use. Words that are asked about must have been normalised.
type Set struct {
	forms    map[string][]form // by their fold
	casing   word.Casing       // of a language that has its own
	inflects bool              // some form has a model
}

// A form is a listed word or one of its inflections.
type form struct {
	text  string
	entry *Entry
	// The same form of the model, and the speller that knows it.
	model   string
	speller *speller.Speller
	bound   bool // it occurs only before a hyphen or in a compound
}

// maxForms is the most inflected forms in a set: those of some 10,000 nouns,
// which take a second and 300 MB to make. More belong in a lexicon.
const maxForms = 1_000_000

// NewSet inflects the entries in the given languages. It returns a warning for
// each entry whose model is missing from the language that it names, and for
// the one at which it runs out of room.
func NewSet(entries []Entry, spellers []*speller.Speller) (set *Set, warnings []error) {
	set = &Set{forms: make(map[string][]form, len(entries))}
	for i := range entries {
		set.add(form{text: entries[i].Word, entry: &entries[i]})
	}
	room := maxForms
	for _, s := range spellers {
		set.casing = append(set.casing, inside.Pack(s).Acceptor.Casing...)
		paradigms := map[string][]speller.Form{}
		for i := range entries {
			e := &entries[i]
			if e.Model == "" || e.Language != "" && e.Language != s.Language() {
				continue
			}
			if paradigms[e.Model] == nil {
				var err error
				paradigms[e.Model], err = modelForms(s, e.Model)
				if err != nil && e.Language != "" {
					warnings = append(warnings, fmt.Errorf("%s: %w", e.Origin, err))
				}
			}
			room -= len(paradigms[e.Model])
			if room < 0 {
				return set, append(warnings, fmt.Errorf("%s: words are not inflected from here on: the lists may have at most a million forms", e.Origin))
			}
			for _, f := range paradigms[e.Model] {
				model, bound := strings.CutSuffix(f.Text, "-")
				if text := transfer(e.Word, lemmaOf(e.Model), model); text != "" {
					set.add(form{text, e, model, s, bound})
					set.inflects = true
				}
			}
		}
	}
	return set, warnings
}

func (s *Set) add(f form) {
	// A paradigm repeats some forms, and an entry's are added together.
	key := word.Fold(f.text)
	if same := s.forms[key]; len(same) == 0 || same[len(same)-1] != f {
		s.forms[key] = append(same, f)
	}
}

// Lookup returns the entry of which word is a form, or nil. An entry that
// forbids the word wins over one that allows it.
func (s *Set) Lookup(typed string) (entry *Entry) {
	if len(s.forms) == 0 {
		return nil
	}
	entry = s.lookUp(typed)
	if entry == nil && s.casing != nil {
		return s.lookUp(s.casing.Unraise(typed))
	}
	return entry
}

func (s *Set) lookUp(typed string) (entry *Entry) {
	for _, f := range s.forms[word.Fold(typed)] {
		if !f.bound && word.Fits(typed, f.text) && (entry == nil || f.entry.Forbidden) {
			entry = f.entry
		}
	}
	return entry
}

// shortestPart is the fewest letters of a listed word that are recognised
// within a longer one. Fewer would turn up by chance.
const shortestPart = 3

// Derives reports whether word is a compound or a derivative of a listed word:
// whether the speller accepts it once the model stands in for that word. So is
// an inflected form with a mark before its ending, as in Thonny'ga.
func (s *Set) Derives(written string) bool {
	if !s.inflects {
		return false
	}
	if e := s.Lookup(unmarked(written)); e != nil && e.Model != "" && !e.Forbidden {
		return true
	}
	typed := []rune(word.Straighten(written))
	lower := []rune(word.Fold(written))
	capitals := written == strings.ToUpper(written)
	for start := range lower {
		for end := start + shortestPart; end <= len(lower); end++ {
			for _, f := range s.forms[string(lower[start:end])] {
				if f.speller == nil || f.entry.Forbidden || end-start == len(lower) {
					continue
				}
				// Within a word, a name gives up its capital.
				part := string(typed[start:end])
				inner := start > 0 && typed[start-1] != '-'
				if inner && !capitals && part != string(lower[start:end]) || !inner && !word.Fits(part, f.text) {
					continue
				}
				before, after := string(typed[:start]), string(typed[end:])
				if capitals {
					before, after = string(lower[:start]), string(lower[end:])
				}
				if f.standsIn(before, after) {
					return true
				}
			}
		}
	}
	return false
}

// unmarked returns a word without the hyphen or apostrophe that sets off its ending.
func unmarked(typed string) string {
	mark := strings.LastIndexFunc(typed, isMark)
	if mark <= 0 {
		return typed
	}
	_, size := utf8.DecodeRuneInString(typed[mark:])
	if mark+size == len(typed) {
		return typed
	}
	return typed[:mark] + typed[mark+size:]
}

func isMark(r rune) bool { return r == '-' || word.IsApostrophe(r) }

// standsIn reports whether the model's form makes a word between before and
// after, as a part of its own: kott is no part of maskott.
func (f form) standsIn(before, after string) bool {
	model, lemma := f.model, lemmaOf(f.entry.Model)
	for _, a := range f.speller.Analyse(before + model + after) {
		if !a.Usage.OK() {
			continue
		}
		offset, starts, ends := 0, before == "", false
		for _, m := range a.Morphs {
			offset += len(m.Text)
			starts = starts || offset == len(before)
			ends = ends || offset == len(before)+len(model)
		}
		ownMorphs := ends && len(a.Morphs) > 1
		ownLemma := after != "" && strings.Contains(a.Reading, lemma+"+")
		sameStem := strings.Contains(a.Reading, commonPrefix(lemma, model))
		if starts && (ownMorphs || ownLemma) && sameStem {
			return true
		}
	}
	return false
}

func commonPrefix(a, b string) string {
	for !strings.HasPrefix(b, a) {
		_, size := utf8.DecodeLastRuneInString(a)
		a = a[:len(a)-size]
	}
	return a
}

// Near returns the allowed words that word may be a slip for, nearest first:
// those that differ in capitals, by one edit, or by two swapped letters.
func (s *Set) Near(typed string) []string {
	key := word.Fold(typed)
	var near []string
	for other, forms := range s.forms {
		if gap := len(other) - len(key); gap < -utf8.UTFMax || gap > utf8.UTFMax || !isSlip(key, other) {
			continue
		}
		for _, f := range forms {
			if text := word.Recase(f.text, typed); !f.bound && !s.forbids(text) {
				near = append(near, text)
			}
		}
	}
	slices.SortFunc(near, func(a, b string) int {
		return cmp.Or(levenshtein.ComputeDistance(key, word.Fold(a))-levenshtein.ComputeDistance(key, word.Fold(b)), cmp.Compare(a, b))
	})
	return slices.Compact(near)
}

func (s *Set) forbids(word string) bool {
	e := s.Lookup(word)
	return e != nil && e.Forbidden
}

// isSlip reports whether a and b differ by at most one edit or swap.
func isSlip(a, b string) bool {
	shared := len(commonPrefix(a, b))
	a, b = a[shared:], b[shared:]
	_, m := utf8.DecodeRuneInString(a)
	_, n := utf8.DecodeRuneInString(b)
	return a[m:] == b || a == b[n:] || a[m:] == b[n:] ||
		strings.HasPrefix(a[m:], b[:n]) && strings.HasPrefix(b[n:], a[:m]) && a[m+n:] == b[m+n:]
}
