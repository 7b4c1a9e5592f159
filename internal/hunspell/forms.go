package hunspell

import (
	"veatu/internal/fst"
	"veatu/internal/fst/dawg"
)

// Forms returns the words that the dictionary's entries and affixes make,
// without compounds: those that may be suggested, and those that may not. Of
// the two prefixes that COMPLEXPREFIXES allows, only the inner is applied.
//
// The sets are minimal automata, which for some languages fit in no memory.
func (d *Dictionary) Forms(store *dawg.Store) (suggestible, others dawg.Set) {
	sets := newExpander(d, store, 0).expand(banned, standing)
	// An entry, permitted or forbidden, outranks any affixed reading.
	if sets[banned] != dawg.None {
		listed := d.entries(store, func(t traits) bool { return t&(forbidden|needsAffix|onlyInCompound) == 0 })
		sets[banned] = store.Union(store.Subtract(sets[banned], listed), d.entries(store, isForbidden))
	}
	suggestible = store.Subtract(sets[standing], sets[banned])
	return suggestible, store.Subtract(sets[standingUnsuggested], store.Union(sets[banned], suggestible))
}

func isForbidden(t traits) bool { return t&forbidden != 0 }

// entries returns those whose traits are wanted.
func (d *Dictionary) entries(store *dawg.Store, wanted func(traits) bool) dawg.Set {
	var texts []string
	for _, w := range d.words {
		if wanted(d.traitsOf(w.flags)) {
			texts = append(texts, w.text)
		}
	}
	return store.Of(texts...)
}

// Joint is the symbol between the parts of a compound in [Dictionary.Candidates].
const Joint = "<joint>"

// jointWeight makes a compound about as unlikely as one further mistake.
const jointWeight = 7

// mostMerged is the most forms of a set that is merged with others. The paradigms
// of most languages are smaller, so their words are read without a choice of path.
const mostMerged = 200

// Candidates returns an acceptor that proposes words to the suggestion search.
// It has the suggestible forms, and any chain of parts that the compound flags
// allow. Forbidden forms and the further conditions on compounds are left to
// [Checker.Check], and compounds made by COMPOUNDRULE are not proposed.
//
// The forms are not expanded. A large set of them, such as all that may follow a
// prefix or a first suffix, is held once and reached by empty arcs. So the size
// follows that of the files, and not the number of words.
func (d *Dictionary) Candidates() *fst.FST { return d.candidates(mostMerged) }

func (d *Dictionary) candidates(most int) *fst.FST {
	store := dawg.NewStore()
	sets := newExpander(d, store, most).expand(standing, closing)
	words := store.Subtract(sets[standing], d.entries(store, isForbidden))
	if sets[closing] == dawg.None {
		return store.Acceptor(words)
	}
	const mark = '\n' // in no word
	joint := store.Of(string(mark))
	return store.Cyclic(store.Union(words, store.Concat(sets[opening], joint)), dawg.Loop{
		Letter: mark, Symbol: Joint, Weight: jointWeight,
		Then: store.Union(sets[closing], store.Concat(sets[inner], joint)),
	})
}
