package hunspell

import (
	"slices"
	"strings"
	"unicode/utf8"

	"veatu/internal/dawg"
	"veatu/internal/fst"
)

// Forms returns the words that the dictionary's entries and affixes make,
// without compounds: those that may be suggested, and those that may not. Of
// the two prefixes that COMPLEXPREFIXES allows, only the inner is applied.
func (d *Dictionary) Forms(store *dawg.Store) (suggestible, others dawg.Set) {
	sets := d.expand(store, standing)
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
func (d *Dictionary) Candidates() *fst.FST {
	const mark = '\n' // in no word
	store := dawg.NewStore()
	sets := d.expand(store, closing)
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

// A suffixGroup holds the rules of one flag that differ only in what they add.
type suffixGroup struct {
	*affixRule
	traits traits
	adds   []string
	set    dawg.Set // of adds
}

// A bundle holds the forms of an entry that have one prefix, or none, and one
// use. Only their tails are kept, so that entries that end alike can share it.
type bundle struct {
	prefix *affixRule
	use    use
	tails  dawg.Set
}

type expander struct {
	*Dictionary
	store    *dawg.Store
	lastUse  use
	groups   map[flag][]*suffixGroup
	prefixes map[flag][]*affixRule
	reach    map[flag]int // how many last letters of a stem its suffixes depend on
}

// expand returns the forms for each use up to last.
func (d *Dictionary) expand(store *dawg.Store, last use) (sets [useCount]dawg.Set) {
	e := newExpander(d, store, last)
	type ending struct{ flags, tail string }
	cache := map[ending][]bundle{}
	var branches [useCount][]dawg.Branch
	var listed []string // an entry that is forbidden, or permitted, outranks any affixed reading
	var struck []string
	for _, w := range d.words {
		head, tail := cutLast(w.text, e.reachOf(w.flags))
		key := ending{w.flags.key(), tail}
		bundles, ok := cache[key]
		if !ok {
			bundles = e.bundles(word{tail, w.flags})
			cache[key] = bundles
		}
		tooShort := utf8.RuneCountInString(w.text) < int(d.settings.minPart)
		for _, b := range bundles {
			if b.use < opening || !tooShort {
				branches[b.use] = append(branches[b.use], e.branch(w.text, head, b))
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
	return sets
}

func newExpander(d *Dictionary, store *dawg.Store, last use) *expander {
	e := &expander{d, store, last, map[flag][]*suffixGroup{}, map[flag][]*affixRule{}, map[flag]int{}}
	for i, rule := range d.prefixes {
		e.prefixes[rule.flag] = append(e.prefixes[rule.flag], &d.prefixes[i])
	}
	type likeness struct {
		flag                   flag
		cross                  bool
		strip, condition, next string
	}
	groups, own := map[likeness]*suffixGroup{}, map[flag]int{}
	for i, rule := range d.suffixes {
		key := likeness{rule.flag, rule.cross, rule.strip, string(rule.condition), rule.next.key()}
		if groups[key] == nil {
			groups[key] = &suffixGroup{affixRule: &d.suffixes[i], traits: d.traitsOf(rule.next)}
			e.groups[rule.flag] = append(e.groups[rule.flag], groups[key])
		}
		groups[key].adds = append(groups[key].adds, rule.add)
		// One letter more than is stripped shows whether any would be left.
		own[rule.flag] = max(own[rule.flag], rule.condition.reach(), utf8.RuneCountInString(rule.strip)+1)
	}
	for _, g := range groups {
		g.set = store.Of(g.adds...)
	}
	for _, rule := range d.suffixes {
		e.reach[rule.flag] = max(e.reach[rule.flag], own[rule.flag])
		for _, f := range rule.next {
			e.reach[rule.flag] = max(e.reach[rule.flag], own[f]-utf8.RuneCountInString(rule.add)+utf8.RuneCountInString(rule.strip))
		}
	}
	for _, rule := range d.prefixes {
		for _, f := range rule.next {
			e.reach[rule.flag] = max(e.reach[rule.flag], e.reach[f])
		}
	}
	return e
}

func (e *expander) reachOf(flags flagSet) (n int) {
	for _, f := range flags {
		n = max(n, e.reach[f])
	}
	return n
}

// cutLast parts text before its last n letters.
func cutLast(text string, n int) (head, tail string) {
	head = text
	for ; n > 0 && head != ""; n-- {
		_, size := utf8.DecodeLastRuneInString(head)
		head = head[:len(head)-size]
	}
	return head, text[len(head):]
}

// branch puts the head of an entry, and any prefix, before the tails of b.
func (e *expander) branch(text, head string, b bundle) dawg.Branch {
	p := b.prefix
	switch {
	case p == nil:
		return dawg.Branch{Stem: head, Endings: b.tails}
	case !strings.HasPrefix(text, p.strip) || !p.condition.holds([]byte(text), front):
		return dawg.Branch{}
	}
	n := min(len(p.strip), len(head))
	if b.tails = e.store.After(b.tails, p.strip[n:]); n == len(head) && !e.settings.on(fullStrip) {
		b.tails = e.store.Subtract(b.tails, dawg.EmptyWord)
	}
	return dawg.Branch{Stem: p.add + head[n:], Endings: b.tails}
}

// A suffixing is a set of forms with the same suffix groups, or with none.
type suffixing struct {
	forms        dawg.Set
	inner, outer *suffixGroup
}

// suffixings applies the suffixes that flags name, and those that they hand on.
func (e *expander) suffixings(text string, flags flagSet) (list []suffixing) {
	e.eachGroup(text, flags, func(inner *suffixGroup, base string) {
		list = append(list, suffixing{e.store.Prepend(base, inner.set), inner, nil})
		if e.reachOf(inner.next) == 0 {
			return
		}
		for _, add := range inner.adds {
			e.eachGroup(base+add, inner.next, func(outer *suffixGroup, base string) {
				list = append(list, suffixing{e.store.Prepend(base, outer.set), inner, outer})
			})
		}
	})
	return list
}

func (e *expander) eachGroup(text string, flags flagSet, apply func(g *suffixGroup, base string)) {
	letters := []byte(text)
	for _, f := range flags {
		for _, g := range e.groups[f] {
			if base, ok := strings.CutSuffix(text, g.strip); ok && (base != "" || e.settings.on(fullStrip)) && g.condition.holds(letters, back) {
				apply(g, base)
			}
		}
	}
}

// bundles makes all forms of w, whose text may be just the tail of an entry.
func (e *expander) bundles(w word) (list []bundle) {
	stem := e.traitsOf(w.flags)
	add := func(prefix *affixRule, s suffixing) {
		for u, ok := range e.uses(stem, prefix, s) {
			if !ok || use(u) > e.lastUse {
				continue
			}
			i := slices.IndexFunc(list, func(b bundle) bool { return b.prefix == prefix && b.use == use(u) })
			if i < 0 {
				i, list = len(list), append(list, bundle{prefix: prefix, use: use(u)})
			}
			list[i].tails = e.store.Union(list[i].tails, s.forms)
		}
	}
	for _, s := range append(e.suffixings(w.text, w.flags), suffixing{forms: e.store.Of(w.text)}) {
		add(nil, s)
		licences := w.flags
		for _, g := range []*suffixGroup{s.inner, s.outer} {
			if g != nil {
				licences = slices.Concat(licences, g.next)
			}
		}
		for _, f := range licences {
			for _, p := range e.prefixes[f] {
				add(p, s)
			}
		}
	}
	for _, f := range w.flags {
		for _, p := range e.prefixes[f] {
			for _, s := range e.suffixings(w.text, p.next) {
				add(p, s)
			}
		}
	}
	return list
}

// uses mirrors, for generation, the conditions that affix.go and compound.go
// put on a stem and its affixes.
func (e *expander) uses(stem traits, prefix *affixRule, s suffixing) (ok [useCount]bool) {
	var p, suffix traits
	if prefix != nil {
		p = e.traitsOf(prefix.next)
	}
	complete := stem&needsAffix == 0
	switch {
	case s.inner == nil && prefix != nil:
		complete = p&needsAffix == 0
	case s.inner != nil:
		suffix = s.inner.traits
		complete = s.outer != nil || suffix&needsAffix == 0 || prefix != nil && p&needsAffix == 0
		switch {
		case prefix != nil && (!prefix.cross || s.outer != nil && !s.outer.cross):
			return ok
		case prefix != nil && s.outer != nil && s.outer.next.has(prefix.flag):
			complete = suffix&circumfix == 0
		case prefix != nil && !s.inner.cross, (p^suffix)&circumfix != 0:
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
	if s.inner == nil {
		position |= p
	}
	if s.inner == nil || suffix&permitsJoint != 0 && (s.outer == nil || e.settings.on(twoSuffixesAtJoint)) {
		ok[opening] = position&(anyPart|firstPart) != 0
		ok[inner] = position&(anyPart|middlePart) != 0
	}
	ok[closing] = position&(anyPart|lastPart) != 0 && (prefix == nil || p&permitsJoint != 0) &&
		(prefix != nil || suffix&onlyInCompound == 0 || slices.Contains(s.inner.adds, ""))
	return ok
}
