package lint

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"veatu/internal/document"
	"veatu/internal/pack"
)

// What detection takes for evidence, as numbers and shares of words. Unrelated
// languages share up to a quarter of their running words by chance, and a
// lexicon knows over two thirds of even a careless text.
const (
	sampleWords  = 200
	fewestToFail = 20
	fewestToTell = 4
	poorFit      = 0.35
	halfFit      = 0.5
	goodFit      = 0.7
)

// A dictionary of the system takes seconds to compile, so it is tried only if
// its bare stems hold enough of the words that no pack knows: at least
// fewestStems of them, and stemShare. Even in a language of many endings, a
// quarter of the words stand as the dictionary lists them. Words shorter than
// shortestClue are in every dictionary. The best maxTried are tried, since
// closely related languages have many stems in common.
const (
	fewestStems  = 2
	stemShare    = 0.25
	shortestClue = 3
	maxTried     = 2
)

// sample returns the first words of a document whose language it does not name.
func (d *Document) sample(w *worker) []string {
	var s sample
	w.tokeniser.Scan(d.format, d.text, 0, document.Options{Strings: d.options.Strings}, &s)
	return s.words
}

// reads reports whether a vocabulary knows a share of a document's words.
func (d *Document) reads(w *worker, v *vocabulary, share float64) bool {
	words := d.sample(w)
	return float64(len(unknownAmong(words, v))) <= (1-share)*float64(len(words))
}

func unknownAmong(words []string, v *vocabulary) []string {
	return slices.DeleteFunc(slices.Clone(words), func(typed string) bool {
		verdict := v.verdict(typed)
		return verdict != Unknown && verdict != foreign
	})
}

// detect chooses the language that knows the most of a document's first words.
// It chooses none if the markup names the language of them all.
func (d *Document) detect(w *worker) choice {
	search := detection{checker: d.checker, words: d.sample(w)}
	if len(search.words) == 0 {
		return choice{}
	}
	all := d.checker.linter.candidates()
	for _, l := range all {
		if l.stems == nil {
			search.try(l.tag)
		}
	}
	for _, tag := range search.promising(all) {
		search.try(tag)
	}
	if search.best != nil && (search.fit() >= poorFit || len(search.words) < fewestToFail) {
		search.addSecond(all)
		return choice{vocabulary: search.best, detected: true, evident: search.fit() >= goodFit && len(search.words) >= fewestToTell}
	}
	if d.origin.locale != "" {
		return choice{skip: missingLocale(d.origin.locale)}
	}
	var tags []string
	for _, l := range all {
		tags = append(tags, l.tag)
	}
	slices.Sort(tags)
	return choice{err: fmt.Errorf("the text is in none of the available languages (%s); name its language with -l, or exclude the file", strings.Join(tags, ", "))}
}

// A detection is the search for the language of some words.
type detection struct {
	checker *Checker
	words   []string

	best    *vocabulary
	score   float64
	unknown []string // to best
}

func (d *detection) fit() float64 {
	if d.best == nil {
		return 0
	}
	return 1 - float64(len(d.unknown))/float64(len(d.words))
}

// try lets a language compete, unless one fits a long text well already.
func (d *detection) try(tag string) {
	if d.fit() >= goodFit && len(d.words) >= fewestToFail {
		return
	}
	language, err := d.checker.linter.Language(tag)
	if err != nil {
		d.checker.linter.warn(err.Error())
		return
	}
	v := d.checker.vocabulary(language)
	unknown := unknownAmong(d.words, v)
	score := evidenceOf(d.words) - evidenceOf(unknown)
	// Otherwise a short text would go to whichever language happens to know its
	// misspelling.
	if len(d.words) < fewestToFail {
		const slipShare = 0.6
		score += slipShare * evidenceOf(slices.DeleteFunc(slices.Clone(unknown), func(typed string) bool { return !language.isSlip(typed) }))
	}
	if d.best == nil || score > d.score {
		d.best, d.score, d.unknown = v, score, unknown
	}
}

// addSecond adds a pack that knows most of the words that are still unknown, if
// those are too many and too long for that to be chance.
func (d *detection) addSecond(all []candidate) {
	const fewest, shortest, share = 4, 4, 0.6
	clues := slices.DeleteFunc(slices.Compact(slices.Sorted(slices.Values(d.unknown))), func(typed string) bool {
		return utf8.RuneCountInString(typed) < shortest
	})
	for _, l := range all {
		if l.stems != nil || len(clues) < fewest {
			continue
		}
		second, err := d.checker.linter.Language(l.tag)
		if err != nil {
			continue // it has been warned of
		}
		known := len(clues) - len(unknownAmong(clues, d.checker.vocabulary(second)))
		if known >= fewest && float64(known) >= share*float64(len(clues)) {
			d.best = d.checker.vocabulary(d.best.languages[0], second)
			d.unknown = unknownAmong(d.unknown, d.best)
			return
		}
	}
}

// evidenceOf weighs words by their length, since languages share short ones by chance.
func evidenceOf(words []string) (sum float64) {
	for _, typed := range words {
		sum += float64(utf8.RuneCountInString(typed) - 1)
	}
	return sum
}

// promising returns the dictionaries that are worth compiling, the best first.
func (d *detection) promising(all []candidate) (tags []string) {
	if d.fit() >= goodFit {
		return nil
	}
	clues := slices.DeleteFunc(slices.Compact(slices.Sorted(slices.Values(d.unknown))), func(word string) bool {
		return utf8.RuneCountInString(word) < shortestClue
	})
	shares := map[string]float64{}
	for _, l := range all {
		if l.stems == nil || len(clues) < fewestStems {
			continue
		}
		n := l.stems().count(clues)
		shares[l.tag] = float64(n) / float64(len(clues))
		if n >= fewestStems && shares[l.tag] >= stemShare {
			tags = append(tags, l.tag)
		}
		if shares[l.tag] >= goodFit {
			break
		}
	}
	slices.SortStableFunc(tags, func(a, b string) int { return cmp.Compare(shares[b], shares[a]) })
	return tags[:min(len(tags), maxTried)]
}

// A sample collects the first words whose language a document does not name.
type sample struct {
	state
	markup string
	words  []string
}

func (s *sample) Word(w document.Word) {
	named := cmp.Or(s.markup, s.directed, s.declared) != ""
	if len(s.words) < sampleWords && !s.off && !named && len(w.Text) <= pack.MaxWord {
		s.words = append(s.words, strings.Clone(w.Text))
	}
}

func (s *sample) Mark(span document.Span) bool {
	if span.Kind == document.Language {
		s.markup = span.Text
	}
	s.follow(span)
	return len(s.words) < sampleWords && s.declared == ""
}
