package hunspell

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

// uses mirrors, for generation, the conditions that affix.go and compound.go
// put on a stem and its affixes.
func (e *expander) uses(stem traits, prefix *prefixGroup, k *suffixKind) (ok [useCount]bool) {
	levels := k.levels()
	var p traits
	if prefix != nil {
		p = prefix.traits
	}
	suffix, complete := k.inner.traits, stem&needsAffix == 0
	switch {
	case levels == 0 && prefix != nil:
		complete = p&needsAffix == 0
	case levels > 0:
		complete = levels == 2 || suffix&needsAffix == 0 || prefix != nil && p&needsAffix == 0
		switch {
		case prefix != nil && (!prefix.cross || levels == 2 && k.outer.traits&crosses == 0):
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
	if levels == 0 {
		position |= p
	}
	if levels == 0 || suffix&permitsJoint != 0 && (levels == 1 || e.settings.on(twoSuffixesAtJoint)) {
		ok[opening] = position&(anyPart|firstPart) != 0
		ok[inner] = position&(anyPart|middlePart) != 0
	}
	ok[closing] = position&(anyPart|lastPart) != 0 && (prefix == nil || p&permitsJoint != 0) &&
		(prefix != nil || suffix&onlyInCompound == 0 || k.inner.empty)
	return ok
}
