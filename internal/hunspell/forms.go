package hunspell

import (
	"math"
	"slices"
	"strings"
	"unicode/utf8"

	"veatu/internal/fst"
	"veatu/internal/fst/dawg"
)

// Forms returns the words that the dictionary's entries and affixes make,
// without compounds: those that may be suggested, and those that may not. Of
// the two prefixes that COMPLEXPREFIXES allows, only the inner is applied.
func (d *Dictionary) Forms(store *dawg.Store) (suggestible, others dawg.Set) {
	sets, _ := newExpander(d, store, MaxSuffixes, standing).expand(math.MaxInt)
	return sets[standing], sets[standingUnsuggested]
}

// Joint is the symbol between the parts of a compound in [Dictionary.Candidates].
const Joint = "<joint>"

// jointWeight makes a compound about as unlikely as one further mistake.
const jointWeight = 7

// Candidates returns a deterministic acceptor that proposes words to the
// suggestion search. It has the suggestible forms, and any chain of parts that
// the compound flags allow. The further conditions on compounds are left to
// [Checker.Check], and those made by COMPOUNDRULE are not proposed.
//
// It also returns how many suffixes a proposed form can have, which is less
// than MaxSuffixes if the acceptor would otherwise take minutes to make.
func (d *Dictionary) Candidates() (acceptor *fst.FST, suffixes int) { return d.candidates(maxStates) }

// MaxSuffixes is how many suffixes Hunspell strips from a word.
const MaxSuffixes = 2

// maxStates bounds an attempt to expand a dictionary to some ten seconds and
// half a gigabyte. Turkish stays within it; Hungarian would need many times more.
const maxStates = 3 << 20

func (d *Dictionary) candidates(limit int) (*fst.FST, int) {
	for suffixes := MaxSuffixes; ; suffixes-- {
		if suffixes == 0 {
			limit = math.MaxInt
		}
		store := dawg.NewStore()
		if sets, ok := newExpander(d, store, suffixes, closing).expand(limit); ok {
			return acceptorOf(store, sets), suffixes
		}
	}
}

func acceptorOf(store *dawg.Store, sets [useCount]dawg.Set) *fst.FST {
	const mark = '\n' // in no word
	if sets[closing] == dawg.None {
		return store.Acceptor(sets[standing])
	}
	joint := store.Of(string(mark))
	return store.Cyclic(store.Union(sets[standing], store.Concat(sets[opening], joint)), dawg.Loop{
		Letter: mark, Symbol: Joint, Weight: jointWeight,
		Then: store.Union(sets[closing], store.Concat(sets[inner], joint)),
	})
}

// A use is what a form is good for.
type use uint8

const (
	banned use = iota
	standingUnsuggested
	standing
	opening
	inner
	closing
	useCount
)

// A bundle holds the forms of an entry that have one group of prefixes, or none, and one
// use. Only their tails are kept, so that entries that end alike can share it.
type bundle = heap[role]

type role struct {
	prefix *prefixGroup
	use    use
}

type expander struct {
	*suffixer
	lastUse use
	byFlag  map[flagProblem][]bundle
}

// A flagProblem is all that the forms made by one flag depend on.
type flagProblem struct {
	stem     traits
	prefixes string // the key of the stem's prefix flags
	flag     flag
	tail     string
}

func newExpander(d *Dictionary, store *dawg.Store, suffixes int, last use) *expander {
	return &expander{newSuffixer(d, store, suffixes), last, map[flagProblem][]bundle{}}
}

// expand returns the forms for each use up to the last, or false as soon as the
// store has more states than limit.
func (e *expander) expand(limit int) (sets [useCount]dawg.Set, ok bool) {
	d, store := e.Dictionary, e.store
	type ending struct{ flags, tail string }
	cache := map[ending][]bundle{}
	var branches [useCount][]dawg.Branch
	var listed, struck []string // an entry, permitted or forbidden, outranks any affixed reading
	for _, w := range d.words {
		head, tail := cutLast(w.text, e.reachOf(w.flags))
		key := ending{w.flags.key(), tail}
		bundles, ok := cache[key]
		if !ok {
			bundles = e.bundles(word{tail, w.flags})
			cache[key] = bundles
		}
		if store.Len() > limit {
			return sets, false
		}
		tooShort := utf8.RuneCountInString(w.text) < int(d.settings.minPart)
		for _, b := range bundles {
			if b.key.use < opening || !tooShort {
				branches[b.key.use] = e.appendBranches(branches[b.key.use], w.text, head, b)
			}
		}
		if t := d.traitsOf(w.flags); t&forbidden != 0 {
			struck = append(struck, w.text)
		} else if t&(needsAffix|onlyInCompound) == 0 {
			listed = append(listed, w.text)
		}
	}
	for u := range sets {
		sets[u] = store.Gather(branches[u])
	}
	if sets[banned] != dawg.None {
		sets[banned] = store.Union(store.Subtract(sets[banned], store.Of(listed...)), store.Of(struck...))
	}
	sets[standing] = store.Subtract(sets[standing], store.Union(sets[banned], dawg.EmptyWord))
	sets[standingUnsuggested] = store.Subtract(sets[standingUnsuggested], store.Union(sets[banned], sets[standing]))
	for u := opening; u < useCount; u++ {
		sets[u] = store.Subtract(sets[u], dawg.EmptyWord)
	}
	return sets, true
}

// appendBranches puts the head of an entry, and any prefix, before the tails of b.
func (e *expander) appendBranches(branches []dawg.Branch, text, head string, b bundle) []dawg.Branch {
	if b.key.prefix == nil {
		return append(branches, dawg.Branch{Stem: head, Endings: b.forms})
	}
	for _, p := range b.key.prefix.rules {
		if !strings.HasPrefix(text, p.strip) || !p.condition.holds([]byte(text), front) {
			continue
		}
		n := min(len(p.strip), len(head))
		tails := e.store.After(b.forms, p.strip[n:])
		if n == len(head) && !e.settings.on(fullStrip) {
			tails = e.store.Subtract(tails, dawg.EmptyWord)
		}
		branches = append(branches, dawg.Branch{Stem: p.add + head[n:], Endings: tails})
	}
	return branches
}

// bundles makes all forms of w, whose text may be just the tail of an entry.
func (e *expander) bundles(w word) []bundle {
	stem, own := e.traitsOf(w.flags), e.prefixFlags(w.flags)
	var all pile[role]
	e.sort(&all, stem, own, suffixing{&suffixKind{}, e.store.Of(w.text)})
	for _, f := range w.flags {
		head, tail := cutLast(w.text, e.reach[f])
		key := flagProblem{stem, own.key(), f, tail}
		if _, ok := e.byFlag[key]; !ok {
			e.byFlag[key] = e.flagBundles(key, own)
		}
		for _, b := range e.byFlag[key] {
			all.add(b.key, head, b.forms)
		}
	}
	return all.gather(e.store)
}

// flagBundles makes the suffixed forms that one flag of a stem leads to.
func (e *expander) flagBundles(p flagProblem, own flagSet) []bundle {
	var all pile[role]
	for _, s := range e.suffixings(p.tail, flagSet{p.flag}) {
		e.sort(&all, p.stem, own, s)
	}
	for _, prefix := range e.prefixes[p.flag] {
		for _, s := range e.suffixings(p.tail, prefix.next) {
			e.offer(&all, p.stem, prefix, s)
		}
	}
	return all.gather(e.store)
}

// sort files forms under each prefix that they may have, and under none.
func (e *expander) sort(all *pile[role], stem traits, own flagSet, s suffixing) {
	e.offer(all, stem, nil, s)
	for _, f := range slices.Concat(own, s.key.inner.licences, s.key.outer.licences) {
		for _, prefix := range e.prefixes[f] {
			e.offer(all, stem, prefix, s)
		}
	}
}

func (e *expander) offer(all *pile[role], stem traits, prefix *prefixGroup, s suffixing) {
	for u, ok := range e.uses(stem, prefix, s.key) {
		if ok && use(u) <= e.lastUse {
			all.add(role{prefix, use(u)}, "", s.forms)
		}
	}
}

// uses mirrors, for generation, the conditions that affix.go and compound.go
// put on a stem and its affixes.
func (e *expander) uses(stem traits, prefix *prefixGroup, k *suffixKind) (ok [useCount]bool) {
	var p traits
	if prefix != nil {
		p = prefix.traits
	}
	suffix, complete := k.inner.traits, stem&needsAffix == 0
	switch {
	case k.levels == 0 && prefix != nil:
		complete = p&needsAffix == 0
	case k.levels > 0:
		complete = k.levels == 2 || suffix&needsAffix == 0 || prefix != nil && p&needsAffix == 0
		switch {
		case prefix != nil && (!prefix.cross || k.levels == 2 && k.outer.traits&crosses == 0):
			return ok
		case prefix != nil && k.outer.licences.has(prefix.flag):
			complete = suffix&circumfix == 0
		case prefix != nil && suffix&crosses == 0, (p^suffix)&circumfix != 0:
			return ok
		}
	}
	all := stem | p | suffix
	ok[banned] = complete && stem&forbidden != 0
	if !complete || ok[banned] {
		return ok
	}
	if all&onlyInCompound == 0 {
		ok[standing], ok[standingUnsuggested] = all&unsuggested == 0, all&unsuggested != 0
	}
	if all&(unsuggested|barsCompound) != 0 {
		return ok
	}
	position := stem | suffix
	if k.levels == 0 {
		position |= p
	}
	if k.levels == 0 || suffix&permitsJoint != 0 && (k.levels == 1 || e.settings.on(twoSuffixesAtJoint)) {
		ok[opening] = position&(anyPart|firstPart) != 0
		ok[inner] = position&(anyPart|middlePart) != 0
	}
	ok[closing] = position&(anyPart|lastPart) != 0 && (prefix == nil || p&permitsJoint != 0) &&
		(prefix != nil || suffix&onlyInCompound == 0 || k.inner.empty)
	return ok
}
