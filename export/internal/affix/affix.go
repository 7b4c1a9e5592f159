// Package affix turns the acceptor of a pack into a Hunspell dictionary.
//
// Words without a free joint are carried over exactly, except those that go
// round a cycle or have a character that the format cannot hold. Compounds and
// long numbers are approximated. The work is done on minimal automata, so its cost
// follows the size of the acceptor and not the number of its words:
//
//  1. unfold.go resolves flag diacritics and cuts words at their joints.
//  2. compound.go and prefix.go decide what becomes of each kind of joint.
//  3. layer.go marks every form with its roles.
//  4. class.go finds inflection classes, and the stems that take them.
//  5. flag.go and write.go put that in Hunspell's terms.
//
// A form has at most one prefix and one suffix, and no rule has a condition or
// strips anything: every reader of the format gets that much right.
package affix

import (
	"cmp"
	"fmt"
	"iter"
	"maps"
	"slices"
	"strings"
	"unicode"

	"veatu/internal/fst/dawg"
	"veatu/internal/model/errmodel"
	"veatu/internal/pack"
)

// maxEntries is several times the largest dictionary in use. An acceptor that
// needs more has compounds whose joints are not marked.
const maxEntries = 3_000_000

// A Dictionary is a pair of Hunspell files that have yet to be written.
type Dictionary struct {
	Omitted []rune // characters for which words were left out
	Endless []rune // letters of cycles; words that go round those were left out too

	store       *dawg.Store
	lexicon     *lexicon
	hints       errmodel.Hints
	letters     []rune      // the commonest first
	skipped     []rune      // digits and signs of cycles, which any word may begin with
	corrections [][2]string // of whole words
	entries     []entry
	suffixes    [][]ending // by flag
	aliases     aliases
}

// An entry is a line of the .dic file.
type entry struct {
	stem  string
	layer layer
	alias int // 0 for no flags
}

// Derive returns the dictionary of an acceptor, with hints from the model.
func Derive(acceptor *pack.Machine, model *errmodel.Model) (*Dictionary, error) {
	u := newUnfolder(acceptor)
	const countable = 1e15 // far below where sizes overflow
	if n := paths(u.Store, u.from(place{state: acceptor.Start()}), dawg.EmptyWord)[dawg.EmptyWord]; n > countable {
		return nil, errTooLarge()
	}
	l := u.lexicon()
	d := &Dictionary{Omitted: slices.Sorted(maps.Keys(u.omitted)), store: u.Store, lexicon: l}
	for _, r := range slices.Sorted(maps.Keys(u.cyclic)) {
		if unicode.IsDigit(r) || strings.ContainsRune(",.:", r) {
			d.skipped = append(d.skipped, r)
		} else {
			d.Endless = append(d.Endless, r)
		}
	}
	if err := d.compress(); err != nil {
		return nil, err
	}
	counts := letterCounts(d.store, d.store.Union(l.forms[commonLayer], l.forms[quietLayer]))
	maps.DeleteFunc(counts, func(r rune, _ float64) bool { return r >= firstExit })
	d.letters = slices.SortedFunc(maps.Keys(counts), func(a, b rune) int {
		return cmp.Or(cmp.Compare(counts[b], counts[a]), cmp.Compare(a, b))
	})
	d.hints = hintsOf(acceptor, model, d.letters)
	return d, nil
}

func errTooLarge() error {
	return fmt.Errorf("the dictionary would need more than %d entries; if the language forms compounds freely, name their joint under [boundaries] compound", maxEntries)
}

// compress finds the entries and the suffixes.
func (d *Dictionary) compress() error {
	forms, spare := d.lexicon.forms, d.lexicon.spare
	c := newCoverer(d.store, chooseClasses(d.store, forms[:]...))
	stems := 0.0
	for l := range numLayers {
		stems += c.count(forms[l], spare[l])
	}
	if stems > maxEntries {
		return errTooLarge()
	}
	type use struct {
		stem     string
		layer    layer
		paradigm int
	}
	var uses []use
	var paradigms []*paradigm
	for l := range numLayers {
		numbers := map[dawg.Set]int{}
		c.cover(forms[l], spare[l], func(stem string, class dawg.Set) {
			n, known := numbers[class]
			if !known {
				n = len(paradigms)
				numbers[class], paradigms = n, append(paradigms, newParadigm(d.store, class, l))
			}
			uses = append(uses, use{stem, l, n})
		})
	}
	d.suffixes = shareSuffixes(paradigms)
	if firstSuffixFlag+flag(len(d.suffixes)) > maxFlag {
		return fmt.Errorf("the dictionary would need %d classes of suffixes, and Hunspell allows %d flags", len(d.suffixes), maxFlag)
	}
	homonyms := make([][]int, len(paradigms))
	for i, p := range paradigms {
		if p.stem != nil {
			homonyms[i] = append(homonyms[i], d.aliases.of(p.stem))
		}
		if p.hasBare {
			homonyms[i] = append(homonyms[i], d.aliases.of(p.bare))
		}
	}
	for _, u := range uses {
		for _, alias := range homonyms[u.paradigm] {
			d.entries = append(d.entries, entry{u.stem, u.layer, alias})
		}
	}
	d.sort()

	// Hunspell suggests no word that is first listed with NOSUGGEST, even as a mere stem.
	for i, e := range d.entries {
		if e.layer == quietLayer && (i == 0 || d.entries[i-1].stem != e.stem) && d.store.Contains(d.lexicon.common, e.stem) {
			d.entries = append(d.entries, entry{stem: e.stem, layer: commonLayer})
		}
	}
	d.sort()
	return nil
}

func (d *Dictionary) sort() {
	slices.SortFunc(d.entries, func(a, b entry) int {
		if a.stem != b.stem {
			return cmp.Compare(a.stem, b.stem)
		}
		return cmp.Or(cmp.Compare(a.layer, b.layer), cmp.Compare(a.alias, b.alias))
	})
	d.entries = slices.Compact(d.entries)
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

// Correct has the second word of each pair suggested first for the first.
func (d *Dictionary) Correct(pairs [][2]string) {
	for _, pair := range pairs {
		if both := pair[0] + pair[1]; isEntry(both) && !strings.ContainsAny(both, "^$_") { // REP gives these a meaning
			d.corrections = append(d.corrections, pair)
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

// Nonstandard yields the forms that have only nonstandard readings without a joint.
func (d *Dictionary) Nonstandard() iter.Seq[string] { return d.store.Words(d.lexicon.nonstandard) }

// Nonstandard is like [Dictionary.Nonstandard], without making a dictionary.
func Nonstandard(acceptor *pack.Machine) iter.Seq[string] {
	u := newUnfolder(acceptor)
	return u.Words(u.nonstandard())
}
