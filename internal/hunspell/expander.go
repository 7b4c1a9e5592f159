package hunspell

import (
	"encoding/binary"
	"slices"
	"unicode/utf8"

	"veatu/internal/fst/dawg"
)

// An expander makes the sets of a dictionary's forms, one for each use.
type expander struct {
	*suffixer
	firstUse, lastUse use

	habits    map[string]*habit // by the key of a set of flags
	stemKinds map[stemKey]*stemKind
	sorted    map[sortProblem]paradigm[role]
	paradigms map[string]paradigm[role] // by the numbers of a stem's kind and choices
	key       []byte
}

// A bundle holds the forms of an entry that have one role.
type bundle = heap[role]

// A role is a use, and a group of prefixes or none.
type role struct {
	prefix *prefixGroup
	use    use
}

// A stemKind is what a stem's flags say, apart from its suffixes.
type stemKind struct {
	number   int
	traits   traits
	prefixes flagSet
}

type stemKey struct {
	traits   traits
	prefixes string
}

// A habit is what the entries with one set of flags have in common.
type habit struct {
	*stemKind
	sources []source
}

// A source of suffixes is a flag of the stem, or of a prefix that they then need.
type source struct {
	*chooser
	prefix *prefixGroup
}

// A sortProblem is all that the roles of some forms depend on.
type sortProblem struct {
	stem   *stemKind
	prefix *prefixGroup
	choice *choice // nil for the form without a suffix
}

func newExpander(d *Dictionary, store *dawg.Store, most int) *expander {
	return &expander{
		suffixer: newSuffixer(d, store, most),
		habits:   map[string]*habit{}, stemKinds: map[stemKey]*stemKind{},
		sorted: map[sortProblem]paradigm[role]{}, paradigms: map[string]paradigm[role]{},
	}
}

// expand returns the forms for the uses from first to last.
func (e *expander) expand(first, last use) (sets [useCount]dawg.Set) {
	e.firstUse, e.lastUse = first, last
	var branches [useCount][]dawg.Branch
	for _, w := range e.words {
		p := e.paradigmOf(w)
		head := w.text[:len(w.text)-len(p.tail)]
		tooShort := utf8.RuneCountInString(w.text) < int(e.settings.minPart)
		for _, b := range p.heaps {
			switch {
			case b.key.use >= opening && tooShort:
			case b.key.prefix != nil:
				e.filePrefixed(w.text, head, b)
			default:
				branches[b.key.use] = append(branches[b.key.use], dawg.Branch{Stem: head, Endings: b.forms})
			}
		}
	}
	for u := first; u <= last; u++ {
		all := e.store.Union(e.store.Gather(branches[u]), e.store.Gather(e.prefixed(u)))
		sets[u], branches[u] = e.store.Subtract(all, dawg.EmptyWord), nil
	}
	return sets
}

// paradigmOf returns all forms of an entry.
func (e *expander) paradigmOf(w word) paradigm[role] {
	h := e.habitOf(w.flags)
	e.key = binary.AppendUvarint(e.key[:0], uint64(h.number))
	for _, from := range h.sources {
		// A choice belongs to one flag, which may be both the stem's and a prefix's.
		e.key = binary.AppendUvarint(e.key, uint64(e.follow(from.chooser, w.text).fitting.number))
		e.key = binary.AppendUvarint(e.key, uint64(from.prefix.ordinal()))
	}
	if p, ok := e.paradigms[string(e.key)]; ok {
		return p
	}
	parts := []paradigm[role]{e.sort(sortProblem{stem: h.stemKind})}
	for _, from := range h.sources {
		parts = append(parts, e.sort(sortProblem{h.stemKind, from.prefix, e.follow(from.chooser, w.text).fitting}))
	}
	p := unite(e.store, parts).linked(e.suffixer)
	e.paradigms[string(e.key)] = p
	return p
}

func (e *expander) habitOf(flags flagSet) *habit {
	key := flags.key()
	if h := e.habits[key]; h != nil {
		return h
	}
	h := &habit{stemKind: e.stemKindOf(flags)}
	add := func(flags flagSet, prefix *prefixGroup) {
		for _, f := range flags {
			if c := e.chooser(f, true); c != nil {
				h.sources = append(h.sources, source{c, prefix})
			}
		}
	}
	add(flags, nil)
	for _, f := range h.prefixes {
		for _, prefix := range e.prefixes[f] {
			add(prefix.next, prefix)
		}
	}
	e.habits[key] = h
	return h
}

func (e *expander) stemKindOf(flags flagSet) *stemKind {
	kind := stemKind{len(e.stemKinds), e.traitsOf(flags), e.prefixFlags(flags)}
	key := stemKey{kind.traits, kind.prefixes.key()}
	if e.stemKinds[key] == nil {
		e.stemKinds[key] = &kind
	}
	return e.stemKinds[key]
}

// sort files forms by their roles.
func (e *expander) sort(p sortProblem) paradigm[role] {
	if sorted, ok := e.sorted[p]; ok {
		return sorted
	}
	forms := paradigm[*suffixKind]{heaps: []heap[*suffixKind]{{e.kind(noSuffix, noSuffix), dawg.EmptyWord}}}
	if p.choice != nil {
		forms = p.choice.paradigm(e.store)
	}
	var all pile[role]
	for _, h := range forms.heaps {
		for _, prefix := range e.prefixesFor(p, h.key) {
			for u, ok := range e.uses(p.stem.traits, prefix, h.key) {
				if ok && e.firstUse <= use(u) && use(u) <= e.lastUse {
					all.add(role{prefix, use(u)}, "", h.forms)
				}
			}
		}
	}
	e.sorted[p] = paradigm[role]{forms.tail, all.gather(e.store)}.linked(e.suffixer)
	return e.sorted[p]
}

// prefixesFor lists the prefixes that forms of a kind may have, with nil for none.
func (e *expander) prefixesFor(p sortProblem, kind *suffixKind) []*prefixGroup {
	groups := []*prefixGroup{p.prefix}
	if p.prefix == nil {
		for _, f := range slices.Concat(p.stem.prefixes, kind.inner.licences, kind.outer.licences) {
			groups = append(groups, e.prefixes[f]...)
		}
	}
	return groups
}
