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
type progress struct{ parts, syllables int32 }

// position returns the trait that lets a leading part come next.
func (p progress) position() traits {
	switch {
	case p.parts < 0:
		return 0
	case p.parts == 0:
		return firstPart
	}
	return middlePart
}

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

// markers returns the flags that the parts on each side must bear, or zeros.
func (at split) markers() (left, right flag) {
	if at.fused == nil {
		return 0, 0
	}
	return at.fused.leftFlag, at.fused.rightFlag
}

// jointRange returns the least and the greatest offset that leave COMPOUNDMIN
// letters on each side.
func (t *tables) jointRange(word []byte) (lo, hi int) {
	hi = len(word)
	for n := t.minPart; n > 0 && lo <= hi; n-- {
		_, first := utf8.DecodeRune(word[lo:])
		_, last := utf8.DecodeLastRune(word[:hi])
		lo += max(first, 1)
		hi -= last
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
	i += len(left)
	if i == len(word) || len(word) >= maxWord {
		return chain{}, tryNext
	}
	return s.partsAt(word, split{i, i, j}, done, new(deadEnds))
}

// partsAt tries one joint.
func (s *search) partsAt(word []byte, at split, done progress, dead *deadEnds) (chain, outcome) {
	s.trials--
	if s.trials < 0 {
		return chain{}, vetoed
	}
	marker, _ := at.markers()
	var first form
	if done.parts == -movingParts {
		first = s.movingPart(word[:at.left])
	} else {
		first = s.leadingPart(word[:at.left], done.position(), marker)
	}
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
	if result == tryNext && s.mayShareLetter(word[:at.left]) {
		at.right--
		return s.following(word, at, first, done, dead)
	}
	return c, result
}

// mayShareLetter reports whether the last letter of a part may also begin the
// next. With SIMPLIFIEDTRIPLE, "glassko" may be "glass" and "sko".
func (t *tables) mayShareLetter(part []byte) bool {
	n := len(part)
	return t.on(simplifiedTriple) && n > 2 && part[n-1] == part[n-2]
}

// advance counts a part, which is spelt text.
func (t *tables) advance(done progress, part form, text []byte) progress {
	done.parts++
	if part.is(isCompound) {
		done.parts++
	}
	if part.prefix.meaning()&longPrefix != 0 {
		done.parts++
	}
	if t.maxSyllables > 0 {
		done.syllables += t.syllables(text)
	}
	return done
}

// tooLong applies COMPOUNDWORDMAX, from which COMPOUNDSYLLABLE excuses a word of
// few syllables.
func (t *tables) tooLong(done progress) bool {
	if t.maxParts == 0 || done.parts <= int32(t.maxParts) {
		return false
	}
	return t.maxSyllables == 0 || done.syllables > int32(t.maxSyllables)
}

// following reads what follows the part first: a last part, bare or affixed,
// or else a chain.
func (s *search) following(word []byte, at split, first form, done progress, dead *deadEnds) (chain, outcome) {
	rest := word[at.right:]
	_, marker := at.markers()
	spelling, entries := s.lookup(rest)
	last := s.barePart(spelling, entries, anyPart|lastPart, marker)
	result := s.ending(word, at, first, last, done)
	if result == tryNext {
		last = s.finalPart(rest, marker)
		result = s.ending(word, at, first, last, done)
	}
	switch result {
	case accepted:
		return chain{form: last}.before(first), accepted
	case vetoed:
		return chain{}, vetoed
	}
	return s.followingChain(word, at, first, done, dead)
}

// followingChain reads what follows the part first as two or more parts.
func (s *search) followingChain(word []byte, at split, first form, done progress, dead *deadEnds) (chain, outcome) {
	rest := word[at.right:]
	if dead[len(rest)] {
		return chain{}, tryNext
	}
	tail := s.parts(rest, done, dead)
	if !tail.found() {
		dead[len(rest)] = s.maxParts == 0 // else it depends on the parts before
		return chain{}, tryNext
	}
	// A plain joint must match no CHECKCOMPOUNDPATTERN, and a fused one must match one.
	mustMatch := at.fused != nil
	if s.jointBarred(word, at.right, first, tail.form) != mustMatch {
		return chain{}, tryNext
	}
	if result := s.longChain(word, at.right, tail); result != accepted {
		return chain{}, result
	}
	return tail.before(first), accepted
}

// ending judges last as the part that ends word.
func (s *search) ending(word []byte, at split, first, last form, done progress) outcome {
	lacksCapital := last.is(forcesCapital) && !s.capitalised
	if !last.found() || lacksCapital {
		return tryNext
	}
	if last.is(forbidden | capitalsOnly) {
		return vetoed
	}
	done = s.advance(done, last, word[at.right:])
	if s.on(hungarian) {
		done.syllables -= s.uncounted(last)
	}
	switch {
	case s.tooLong(done):
		return tryNext
	case s.on(barDoubledPart) && last.entry == first.entry:
		return tryNext
	case at.fused == nil && s.jointBarred(word, at.right, first, last):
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
