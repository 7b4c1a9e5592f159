package hunspell

// This file reads one part of a compound; compound.go puts the parts together.

// leadingPart reads text as a part that is not the last. It must bear marker, if
// there is one.
func (t *tables) leadingPart(text []byte, position traits, marker flag) form {
	spelling, entries := t.lookup(text)
	if len(entries) > 0 && t.classOf(&entries[0]).traits&barsCompound != 0 {
		return form{}
	}
	bare := t.barePart(spelling, entries, anyPart|position, marker)
	if bare.is(forbidden | capitalsOnly) {
		return form{}
	}
	if bare.found() {
		return bare
	}

	f := t.affixedForAnyPosition(text)
	if !f.found() {
		f = t.affixedForPosition(text, position)
	}
	if !f.found() || f.affixTraits()&barsCompound != 0 || !t.marked(f, marker) {
		return form{}
	}
	return f
}

// affixedForAnyPosition reads a leading part that has an affix and COMPOUNDFLAG.
// Like libhunspell, it tries prefixes first.
func (t *tables) affixedForAnyPosition(text []byte) form {
	if t.declared&anyPart == 0 {
		return form{}
	}
	q := query{place: beforeJoint, need: anyPart}
	if f := t.prefixed(text, q); f.found() {
		return f
	}
	f := t.suffixedAtJoint(text, q)
	if f.affixTraits()&(barsCompound|lastPart) != 0 {
		return form{}
	}
	return f
}

// affixedForPosition reads a leading part that has an affix and COMPOUNDBEGIN or
// COMPOUNDMIDDLE. Like libhunspell, it tries suffixes first.
func (t *tables) affixedForPosition(text []byte, position traits) form {
	if t.declared&position == 0 {
		return form{}
	}
	q := query{place: beforeJoint, need: position}
	if f := t.suffixedAtJoint(text, q); f.found() {
		return f
	}
	return t.prefixed(text, q)
}

func (t *tables) suffixedAtJoint(text []byte, q query) form {
	f := t.suffixed(text, q)
	if !f.found() && t.on(twoSuffixesAtJoint) {
		return t.twiceSuffixed(text, q)
	}
	return f
}

// barePart picks the first homonym that has one of the traits and the marker.
func (t *tables) barePart(s *spelling, entries []entry, position traits, marker flag) form {
	for i := range entries {
		f := form{spelling: s, entry: &entries[i], stem: t.classOf(&entries[i])}
		if f.is(position) && !f.is(needsAffix) && t.marked(f, marker) {
			return f
		}
	}
	return form{}
}

// finalPart reads text as a last part with affixes.
func (t *tables) finalPart(text []byte, marker flag) form {
	for _, position := range [...]traits{anyPart, lastPart} {
		if t.declared&position == 0 {
			continue
		}
		q := query{place: afterJoint, need: position}
		f := t.affixed(text, q)
		if !f.found() {
			continue
		}
		if t.barredAtEnd(f, text, q) || !t.marked(f, marker) {
			return form{}
		}
		return f
	}
	return form{}
}

// barredAtEnd applies COMPOUNDFORBIDFLAG to the affixes of a last part. As in
// libhunspell, it does not count if there is just one suffix.
func (t *tables) barredAtEnd(f form, text []byte, q query) bool {
	if f.affixTraits()&barsCompound == 0 {
		return false
	}
	return f.prefix != nil || !t.suffixed(text, q).found()
}
