// Package affix turns a pack into a Hunspell dictionary.
//
// Words without a free joint are carried over exactly, except those that go
// round a cycle or have a character that the format cannot hold. Compounds and
// long numbers are approximated. The work is done on minimal automata, so its cost
// follows the size of the pack and not the number of its words:
//
//  1. unfold.go resolves flag diacritics and cuts words at their joints.
//  2. compound.go and prefix.go decide what becomes of each kind of joint.
//  3. layer.go marks every form with its roles.
//  4. class.go finds inflection classes, and the stems that take them.
//  5. entry.go, flag.go and write.go put that in Hunspell's terms.
//
// A form then has at most one prefix and one suffix. No rule has a condition or
// strips anything: every reader of the format gets that much right.
//
// A language may have too many forms for that, or no end of them. Its analyser is
// then unfolded only as far as the hubs, where stems end, and chain.go lists the
// likeliest endings of each hub as two levels of suffixes. The other steps take all
// those endings for one letter.
package affix

import (
	"cmp"
	"iter"
	"maps"
	"slices"
	"strings"
	"unicode"

	"veatu/export/internal/norm"
	"veatu/export/internal/survey"
	"veatu/internal/fst/dawg"
	"veatu/internal/model/errmodel"
	"veatu/internal/pack"
)

// A Dictionary is a pair of Hunspell files that have yet to be written.
type Dictionary struct {
	Partial bool   // it has only the likeliest endings
	Omitted []rune // characters for which words were left out
	Endless []rune // letters of cycles; words that go round those were left out too

	acceptor    *pack.Machine
	store       *dawg.Store
	lexicon     *lexicon
	hints       errmodel.Hints
	letters     []rune // the commonest first
	skipped     []rune // digits and signs of cycles, which any word may begin with
	corrections []norm.Rule
	entries     []entry
	suffixes    [][]ending             // by flag
	seconds     map[dawg.Set]*paradigm // the suffixes that follow others
	aliases     aliases
}

// Derive returns the dictionary of a pack, with hints from the model.
func Derive(p *pack.Pack, model *errmodel.Model) (d *Dictionary, err error) {
	for u := range unfolders(p) {
		if d, err = derive(u); err == nil {
			d.hints = hintsOf(p.Acceptor, model, d.letters)
			break
		}
	}
	return d, err
}

// unfolders yields ways to unfold a pack, each of which keeps less than the last.
func unfolders(p *pack.Pack) iter.Seq[*unfolder] {
	return func(yield func(*unfolder) bool) {
		if survey.CountForms(p.Acceptor) <= maxForms {
			u := newUnfolder(p.Acceptor, p.Acceptor)
			if u.count() <= maxForms && len(u.joints) <= maxJoints && !yield(u) {
				return
			}
		}
		s := survey.New(p.Analyser)
		most := min(max(maxRules/max(s.NumHubs(), 1), minSuffixes), maxSuffixes)
		for _, first := range []int{most, most / 3, most / 9} {
			u := newUnfolder(p.Analyser, p.Acceptor)
			u.chainer = newChainer(u, s, reach{first: first, second: first / 2, other: first / 6})
			if !yield(u) {
				return
			}
		}
	}
}

const (
	// Of a language with more forms or more joints than these, only the likeliest
	// part is listed. Either is several times what installed Estonian has.
	maxForms  = 1e9
	maxJoints = 500

	// maxRules is how many first suffixes all hubs may have together, before those
	// that they share are merged. Hunspell loads the result in a second or so.
	maxRules = 600_000

	// These bound the share of each hub. Past the most, running text gains nothing.
	minSuffixes = 250
	maxSuffixes = 1000
)

// count returns the number of parts that begin a word.
func (u *unfolder) count() float64 {
	return paths(u.Store, u.from(place{state: u.m.Start()}), dawg.EmptyWord)[dawg.EmptyWord]
}

func derive(u *unfolder) (*Dictionary, error) {
	const countable = 1e15 // far below where sizes overflow
	if u.count() > countable {
		return nil, errTooLarge
	}
	l := u.lexicon()
	d := &Dictionary{Partial: u.chainer != nil, Omitted: slices.Sorted(maps.Keys(u.omitted)), acceptor: u.acceptor, store: u.Store, lexicon: l}
	for _, r := range slices.Sorted(maps.Keys(u.cyclic)) {
		if survey.IsNumeric(r) {
			d.skipped = append(d.skipped, r)
		} else if !unicode.Is(unicode.Dash, r) { // BREAK stands in for those too
			d.Endless = append(d.Endless, r)
		}
	}
	if err := d.compress(); err != nil {
		return nil, err
	}
	counts := letterCounts(d.store, append(slices.Clone(l.chains), d.store.Union(l.forms[commonLayer], l.forms[quietLayer]))...)
	maps.DeleteFunc(counts, func(r rune, _ float64) bool { return r >= secondLetter })
	d.letters = slices.SortedFunc(maps.Keys(counts), func(a, b rune) int {
		return cmp.Or(cmp.Compare(counts[b], counts[a]), cmp.Compare(a, b))
	})
	return d, nil
}

// Forbid lists words as wrong, whatever compound or prefix would make them.
func (d *Dictionary) Forbid(words []string) {
	for _, word := range words {
		if isEntry(word) {
			d.entries = append(d.entries, entry{word, forbiddenLayer, d.aliases.of([]flag{forbiddenFlag})})
		}
	}
	d.sort()
}

// Correct has what the rules make of a word suggested first.
func (d *Dictionary) Correct(rules []norm.Rule) {
	for _, r := range rules {
		if both := r.Typed + r.Meant; isEntry(both) && !strings.ContainsAny(both, "^$_") { // REP gives these a meaning
			d.corrections = append(d.corrections, r)
		}
	}
}

// Size returns the numbers of entries and of affix rules.
func (d *Dictionary) Size() (entries, rules int) {
	for _, p := range d.lexicon.prefixes {
		rules += d.store.Size(p.texts)
	}
	for _, suffixes := range d.suffixes {
		rules += len(suffixes)
	}
	return len(d.entries), rules
}
