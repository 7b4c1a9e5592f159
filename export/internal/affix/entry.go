package affix

import (
	"cmp"
	"fmt"
	"slices"

	"veatu/internal/fst/dawg"
)

// maxEntries is several times the largest dictionary in use.
const maxEntries = 3_000_000

var errTooLarge = fmt.Errorf("even the likeliest part of the language would need more than %d entries", maxEntries)

// An entry is a line of the .dic file.
type entry struct {
	stem  string
	layer layer
	alias int // 0 for no flags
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
		return errTooLarge
	}
	type use struct {
		stem     string
		layer    layer
		paradigm int
	}
	var uses []use
	var paradigms []*paradigm
	for l := range numLayers {
		numbers := map[pair]int{}
		c.cover(forms[l], spare[l], func(stem string, class dawg.Set) {
			stem, chain := d.lexicon.cutChain(stem)
			n, known := numbers[pair{class, chain}]
			if !known {
				n = len(paradigms)
				numbers[pair{class, chain}], paradigms = n, append(paradigms, newParadigm(d.store, class, chain, l))
			}
			uses = append(uses, use{stem, l, n})
		})
	}
	d.suffixes = shareSuffixes(slices.Concat(paradigms, d.secondParadigms(paradigms)))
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

// secondParadigms makes a paradigm of each set of suffixes that follow others.
func (d *Dictionary) secondParadigms(first []*paradigm) (second []*paradigm) {
	d.seconds = map[dawg.Set]*paradigm{}
	for _, p := range first {
		for _, e := range p.suffixes {
			if e.then != dawg.None && d.seconds[e.then] == nil {
				d.seconds[e.then] = &paradigm{suffixes: chainSuffixes(d.store, e.then, alone)}
				second = append(second, d.seconds[e.then])
			}
		}
	}
	return second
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
