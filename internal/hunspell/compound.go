package hunspell

import (
	"bytes"
	"unicode/utf8"
)

// compound tries word as a compound by flags, then by COMPOUNDRULE.
func (s *search) compound(word []byte) verdict {
	if s.declared&(anyPart|firstPart) != 0 {
		var dead deadEnds
		if c := s.parts(word, progress{}, &dead); c.found() {
			return c.verdict()
		}
	}
	if len(s.steps) > 0 {
		var buf [32]int
		return s.ruledParts(word, s.ruleStarts(buf[:0])).verdict()
	}
	return verdict{}
}

// A chain is a run of compound parts. Its first part speaks for it.
type chain struct {
	form
	later traits // of the other parts
}

func (c chain) verdict() verdict {
	if !c.found() {
		return verdict{}
	}
	return verdict{true, c.stem.traits | c.later&unsuggested}
}

// before returns the chain that has first in front of c.
func (c chain) before(first form) chain { return chain{first, c.stem.traits | c.later} }

// progress counts what lies to the left of a joint.
type progress struct{ parts, syllables uint32 }

// deadEnds marks, by length, the tails of a word that are no chain. It keeps
// the search quadratic.
type deadEnds [maxWord]bool

// An outcome ends the trial of one joint.
type outcome uint8

const (
	tryNext outcome = iota
	accepted
	vetoed // no other joint may be tried either
)

// A split is a place for a joint: between word[:left] and word[right:]. The
// two differ where a letter is shared. If fused is set, word has been respelled
// by that rule.
type split struct {
	left, right int
	fused       *joint
}

// jointRange returns the least and the greatest offset that leave COMPOUNDMIN
// letters on each side.
func (t *tables) jointRange(word []byte) (lo, hi int) {
	hi = len(word)
	for n := t.minPart; n > 0 && lo <= hi; n-- {
		_, first := utf8.DecodeRune(word[lo:])
		_, last := utf8.DecodeLastRune(word[:hi])
		lo, hi = lo+max(first, 1), hi-last
	}
	return lo, hi
}

// parts reads word as two or more parts, trying joints from the left.
func (s *search) parts(word []byte, done progress, dead *deadEnds) chain {
	lo, hi := s.jointRange(word)
	for i := lo; i <= hi; i++ {
		if !utf8.RuneStart(word[i]) {
			continue
		}
		c, result := s.partsAt(word, split{left: i, right: i}, done, dead)
		for j := 0; j < len(s.joints) && result == tryNext; j++ {
			c, result = s.fusedParts(word, i, &s.joints[j], done)
		}
		if result != tryNext {
			return c
		}
	}
	return chain{}
}

// fusedParts tries a joint that rule j has fused at offset i.
func (s *search) fusedParts(word []byte, i int, j *joint, done progress) (chain, outcome) {
	fused := in(s.text, j.fused)
	if len(fused) == 0 || !bytes.HasPrefix(word[i:], fused) {
		return chain{}, tryNext
	}
	left := in(s.text, j.left)
	word = join(nil, word[:i], left, in(s.text, j.right), word[i+len(fused):])
	if i += len(left); i == len(word) || len(word) >= maxWord {
		return chain{}, tryNext
	}
	return s.partsAt(word, split{i, i, j}, done, new(deadEnds))
}

// partsAt tries one joint.
func (s *search) partsAt(word []byte, at split, done progress, dead *deadEnds) (chain, outcome) {
	if s.trials--; s.trials < 0 {
		return chain{}, vetoed
	}
	first := s.leadingPart(word[:at.left], done.parts == 0, at.fused)
	switch {
	case !first.found():
		return chain{}, tryNext
	case first.is(forbidden | capitalsOnly):
		return chain{}, vetoed
	case at.fused == nil && s.lettersClash(word, at.left):
		return chain{}, tryNext
	}
	done = s.advance(done, first, word[:at.left])
	c, result := s.following(word, at, first, done, dead)
	// With SIMPLIFIEDTRIPLE, "glassko" may be "glass" and "sko".
	if i := at.left; result == tryNext && s.on(simplifiedTriple) && i > 2 && word[i-1] == word[i-2] {
		at.right--
		return s.following(word, at, first, done, dead)
	}
	return c, result
}

func (t *tables) advance(done progress, part form, text []byte) progress {
	if done.parts++; part.is(isCompound) {
		done.parts++
	}
	if t.maxSyllables > 0 {
		var buf buffer
		done.syllables += uint32(utf8.RuneCount(text) - utf8.RuneCount(appendWithout(buf[:0], text, in(t.text, t.vowels))))
	}
	return done
}

// leadingPart reads text as a part that is not the last.
func (t *tables) leadingPart(text []byte, isFirst bool, fused *joint) form {
	position := middlePart
	if isFirst {
		position = firstPart
	}
	var marker flag
	if fused != nil {
		marker = fused.leftFlag
	}
	spelling, entries := t.lookup(text)
	if len(entries) > 0 && t.classOf(&entries[0]).traits&barsCompound != 0 {
		return form{}
	}
	f := t.barePart(spelling, entries, anyPart|position, marker)
	if f.is(forbidden | capitalsOnly) {
		return form{}
	}
	if f.found() {
		return f
	}
	if t.declared&anyPart != 0 {
		q := query{place: beforeJoint, need: anyPart}
		if f = t.prefixed(text, q); !f.found() {
			if f = t.suffixedAtJoint(text, q); f.affixTraits()&(barsCompound|lastPart) != 0 {
				f = form{}
			}
		}
	}
	if !f.found() && t.declared&position != 0 {
		q := query{place: beforeJoint, need: position}
		if f = t.suffixedAtJoint(text, q); !f.found() {
			f = t.prefixed(text, q)
		}
	}
	if !f.found() || f.affixTraits()&barsCompound != 0 || !t.marked(f, marker) {
		return form{}
	}
	return f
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

// finalPart reads text as a last part with affixes. As in libhunspell, their
// COMPOUNDFORBIDFLAG does not count here if there is just a suffix.
func (t *tables) finalPart(text []byte, marker flag) form {
	for _, position := range [...]traits{anyPart, lastPart} {
		if t.declared&position == 0 {
			continue
		}
		q := query{place: afterJoint, need: position}
		if f := t.affixed(text, q); f.found() {
			barred := f.affixTraits()&barsCompound != 0 && (f.prefix != nil || !t.suffixed(text, q).found())
			if barred || !t.marked(f, marker) {
				break
			}
			return f
		}
	}
	return form{}
}

// following reads what follows the part first: a last part, bare or affixed,
// or else a chain.
func (s *search) following(word []byte, at split, first form, done progress, dead *deadEnds) (chain, outcome) {
	rest := word[at.right:]
	var marker flag
	if at.fused != nil {
		marker = at.fused.rightFlag
	}
	spelling, entries := s.lookup(rest)
	last := s.barePart(spelling, entries, anyPart|lastPart, marker)
	result := s.ending(word, at, first, last, done)
	if result == tryNext {
		last = s.finalPart(rest, marker)
		result = s.ending(word, at, first, last, done)
	}
	switch {
	case result == accepted:
		return chain{form: last}.before(first), accepted
	case result == vetoed:
		return chain{}, vetoed
	case dead[len(rest)]:
		return chain{}, tryNext
	}

	tail := s.parts(rest, done, dead)
	if !tail.found() {
		dead[len(rest)] = s.maxParts == 0 // else it depends on the parts before
		return chain{}, tryNext
	}
	if len(s.joints) > 0 && s.jointBarred(word, at.right, first, tail.form) == (at.fused == nil) {
		return chain{}, tryNext
	}
	if result = s.longChain(word, at.right, tail); result != accepted {
		return chain{}, result
	}
	return tail.before(first), accepted
}

// ending judges last as the part that ends word.
func (s *search) ending(word []byte, at split, first, last form, done progress) outcome {
	if !last.found() || last.is(forcesCapital) && !s.capitalised {
		return tryNext
	}
	if last.is(forbidden | capitalsOnly) {
		return vetoed
	}
	done = s.advance(done, last, word[at.right:])
	switch {
	case s.maxParts > 0 && done.parts > s.maxParts && (s.maxSyllables == 0 || done.syllables > s.maxSyllables),
		s.on(barDoubledPart) && last.entry == first.entry,
		at.fused == nil && s.jointBarred(word, at.right, first, last):
		return tryNext
	case s.misspelled(word):
		return vetoed
	}
	return accepted
}

// longChain judges a word of three or more parts, whose tail starts at offset
// at. Its first two parts must also be acceptable as a compound.
func (t *tables) longChain(word []byte, at int, tail chain) outcome {
	if t.misspelled(word) {
		return vetoed
	}
	second := in(t.text, tail.spelling.text)
	if !bytes.HasPrefix(word[at:], second) {
		return accepted
	}
	pair := word[:at+len(second)]
	if t.misspelled(pair) {
		return tryNext
	}
	if t.declared&forbidden != 0 {
		if f := t.simple(word); f.is(forbidden) && bytes.HasPrefix(in(t.text, f.spelling.text), pair) {
			return vetoed
		}
	}
	return accepted
}
