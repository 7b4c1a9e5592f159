package hunspell

import "bytes"

// A form is a word explained as an entry with at most a prefix and two
// suffixes. The zero form means "none".
type form struct {
	spelling       *spelling
	entry          *entry
	stem           *class
	prefix, suffix *affix
	outer          *affix // a second suffix
}

func (f form) found() bool { return f.entry != nil }

// is reports whether the stem has any of the traits.
func (f form) is(t traits) bool { return f.stem != nil && f.stem.traits&t != 0 }

func (f form) affixTraits() traits { return f.prefix.meaning() | f.suffix.meaning() }

// meaning returns the traits of an affix that may be nil.
func (a *affix) meaning() traits {
	if a == nil {
		return 0
	}
	return a.traits
}

// A place is where in a word a form stands.
type place uint8

const (
	alone place = iota
	beforeJoint
	afterJoint // and at the end of the word
	moving     // before a joint, but free to have any affix; see [search.moved]
)

// A query says what a form must be like, and what has been stripped off it.
type query struct {
	place  place
	need   traits // the stem or its nearest affix must have this, if set
	prefix *affix
	outer  *affix // a suffix
}

// A stripper lists the ways to take one affix off a word, shortest first.
type stripper struct {
	side  side
	want  traits // skip cuts that lack any of these
	node  *node
	depth int
	cuts  []cut
}

func (t *tables) stripper(s side, want traits) stripper {
	root, have := &t.nodes[prefixRoot], t.prefixTraits
	if s == back {
		root, have = &t.nodes[suffixRoot], t.suffixTraits
	}
	if have&want != want {
		return stripper{}
	}
	return stripper{side: s, want: want, node: root, cuts: in(t.cuts, root.cuts)}
}

// next returns a stem, written over buf if need be, and the affixes that would
// make word of it if their conditions hold. There are no affixes at the end.
func (s *stripper) next(t *tables, word, buf []byte) (stem []byte, affixes []affix) {
	for s.node != nil {
		if len(s.cuts) == 0 {
			s.descend(t, word)
			continue
		}
		k := &s.cuts[0]
		s.cuts = s.cuts[1:]
		if k.traits&s.want != s.want {
			continue
		}
		strip := in(t.text, k.strip)
		if s.side == back {
			stem = word[:len(word)-s.depth]
			if len(strip) > 0 {
				stem = append(append(buf[:0], stem...), strip...)
			}
		} else {
			stem = word[s.depth:]
			if len(strip) > 0 {
				stem = append(append(buf[:0], strip...), stem...)
			}
		}
		return stem, in(t.affixes, k.affixes)
	}
	return nil, nil
}

// descend takes one more byte of word into the affix.
func (s *stripper) descend(t *tables, word []byte) {
	children := s.node.children
	s.node = nil
	s.depth++
	if s.depth > len(word) || s.depth == len(word) && !t.on(fullStrip) {
		return
	}
	b := word[s.depth-1]
	if s.side == back {
		b = word[len(word)-s.depth]
	}
	if i := bytes.IndexByte(in(t.labels, children), b); i >= 0 {
		s.node = &t.nodes[int(children.start)+i]
		s.cuts = in(t.cuts, s.node.cuts)
	}
}

func (t *tables) applies(a *affix, stem []byte, s side) bool {
	return condition(in(t.conditions, a.condition)).holds(stem, s)
}

// affixed finds the first reading of word that has an affix.
func (t *tables) affixed(word []byte, q query) form {
	if f := t.prefixed(word, q); f.found() {
		return f
	}
	if f := t.suffixed(word, q); f.found() || t.suffixTraits&continues == 0 {
		return f
	}
	if f := t.twiceSuffixed(word, query{need: q.need}); f.found() {
		return f
	}
	var buf buffer
	for s := t.stripper(front, crosses); ; {
		stem, prefixes := s.next(t, word, buf[:])
		if prefixes == nil {
			return form{}
		}
		for i := range prefixes {
			if p := &prefixes[i]; p.traits&crosses != 0 && t.applies(p, stem, front) {
				if f := t.twiceSuffixed(stem, query{need: q.need, prefix: p}); f.found() {
					return f
				}
			}
		}
	}
}

// prefixed finds a reading with a prefix, and perhaps one suffix.
func (t *tables) prefixed(word []byte, q query) form {
	var want traits
	if q.place == afterJoint {
		want = permitsJoint
	}
	var buf buffer
	for s := t.stripper(front, want); ; {
		stem, prefixes := s.next(t, word, buf[:])
		if prefixes == nil {
			return form{}
		}
		for i := range prefixes {
			p := &prefixes[i]
			if p.traits&want != want || q.place == alone && p.traits&onlyInCompound != 0 || !t.applies(p, stem, front) {
				continue
			}
			if p.traits&needsAffix == 0 {
				spelling, entries := t.lookup(stem)
				for j := range entries {
					if c := t.classOf(&entries[j]); t.bears(c, p.flag) && (c.traits|p.traits)&q.need == q.need {
						return form{spelling, &entries[j], c, p, nil, nil}
					}
				}
			}
			if p.traits&crosses != 0 {
				if f := t.suffixed(stem, query{place: q.place, need: q.need, prefix: p}); f.found() {
					return f
				}
			}
		}
	}
}

// suffixed finds a reading with one suffix, besides the affixes in q.
func (t *tables) suffixed(word []byte, q query) form {
	want := q.prefix.meaning() & (crosses | circumfix)
	if q.place == beforeJoint {
		want |= permitsJoint
	}
	var buf buffer
	for s := t.stripper(back, want); ; {
		stem, suffixes := s.next(t, word, buf[:])
		if suffixes == nil {
			return form{}
		}
		spelling, entries := t.lookup(stem)
		if entries == nil {
			continue
		}
		barred := q.barredSuffixes(s.depth)
		for i := range suffixes {
			a := &suffixes[i]
			if a.traits&want != want || a.traits&barred != 0 || q.outer != nil && !t.bears(&a.class, q.outer.flag) {
				continue
			}
			for j := range entries {
				if c := t.classOf(&entries[j]); t.takes(c, a, q) && t.applies(a, stem, back) {
					return form{spelling, &entries[j], c, q.prefix, a, q.outer}
				}
			}
		}
	}
}

// barredSuffixes returns the traits that rule out a suffix of the given length.
func (q query) barredSuffixes(length int) traits {
	barred := circumfix &^ q.prefix.meaning()
	if q.place == alone || q.place == afterJoint && q.prefix == nil && length > 0 {
		barred |= onlyInCompound
	}
	if q.outer == nil && (q.prefix == nil || q.prefix.traits&needsAffix != 0) {
		barred |= needsAffix
	}
	return barred
}

// takes reports whether a stem may have the suffix and the prefix of q. Each
// affix is licensed by a flag of the stem or of the other affix.
func (t *tables) takes(stem *class, suffix *affix, q query) bool {
	p := q.prefix
	suffixLicensed := t.bears(stem, suffix.flag) || p != nil && t.bears(&p.class, suffix.flag)
	if !suffixLicensed {
		return false
	}
	prefixLicensed := p == nil || t.bears(stem, p.flag) || t.bears(&suffix.class, p.flag)
	inPlace := q.place != alone || stem.traits&onlyInCompound == 0
	meetsNeed := (stem.traits|suffix.traits)&q.need == q.need
	return prefixLicensed && inPlace && meetsNeed
}

// twiceSuffixed finds a reading with two suffixes, besides the prefix in q.
func (t *tables) twiceSuffixed(word []byte, q query) form {
	want := continues | q.prefix.meaning()&crosses
	var buf buffer
	for s := t.stripper(back, want); ; {
		stem, suffixes := s.next(t, word, buf[:])
		if suffixes == nil {
			return form{}
		}
		for i := range suffixes {
			a := &suffixes[i]
			if a.traits&want != want || !t.applies(a, stem, back) {
				continue
			}
			inner := query{need: q.need, prefix: q.prefix, outer: a}
			if q.prefix != nil && t.bears(&a.class, q.prefix.flag) {
				inner.prefix = nil // the outer suffix has licensed it
			}
			if f := t.suffixed(stem, inner); f.found() {
				f.prefix = q.prefix
				return f
			}
		}
	}
}
