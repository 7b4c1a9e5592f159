package hunspell

import (
	"bytes"
	"strings"
	"unicode/utf8"
)

// LANG hu switches on rules that libhunspell has built in, for the flags of one
// dictionary. The format has no other way to state them. A compound of more than
// two parts may have only so many syllables, not counting its inflection, and one
// that ends in a hyphen is freer.

// The flags that those rules name.
const (
	huShortStem     flag = 'I' + 1 // has a syllable less, unless it also has huLongStem
	huLongStem      flag = 'J' + 1
	huTwoSyllables  flag = 'c' + 1 // of a suffix whose syllables do count
	huMovingStems        = "FGH"   // may begin a compound that ends in a hyphen
	huMovingAffixes      = "x%"
)

// The traits of an affix under those rules.
const (
	longPrefix  traits = 1 << (24 + iota) // counts as a part
	derivesByI                            // a suffix in -i that takes others, and does not count
	oneSyllable                           // of an inflection; the bits from here on hold their number
)

func (t *tables) syllables(text []byte) int32 {
	var buf buffer
	consonants := appendWithout(buf[:0], text, in(t.text, t.vowels))
	return int32(utf8.RuneCount(text) - utf8.RuneCount(consonants))
}

func (c *compiler) hungarianTraits(rule *affixRule, s side) traits {
	const mostSyllables = 31
	syllables := c.syllables([]byte(rule.add))
	rest, endsInI := strings.CutSuffix(rule.add, "i")
	switch {
	case s == front && syllables > 1:
		return longPrefix
	case s == back && len(rule.next) == 0:
		return oneSyllable * traits(min(syllables, mostSyllables))
	case s == back && endsInI && !strings.HasSuffix(rest, "y") && !strings.HasSuffix(rest, "t"):
		return derivesByI
	}
	return 0
}

// uncounted returns how many syllables of a last part do not count.
func (t *tables) uncounted(last form) (n int32) {
	isLong := t.bears(last.stem, huLongStem)
	if last.prefix == nil && last.suffix == nil && t.bears(last.stem, huShortStem) && !isLong {
		return 1
	}
	outermost := last.outer
	if outermost == nil {
		outermost = last.suffix
	}
	if outermost == nil {
		return 0
	}
	n = int32(outermost.traits / oneSyllable)
	if last.suffix.traits&derivesByI != 0 {
		n++
	}
	switch {
	case outermost.flag == huTwoSyllables:
		n -= 2
	case outermost.flag == huLongStem, outermost.flag == huShortStem && isLong:
		n--
	}
	return n
}

// movingParts is how many parts a compound that ends in a hyphen may have beyond the limit.
const movingParts = 5

// moved tries a compound that ends in a hyphen.
func (s *search) moved(word []byte) verdict {
	word, hangs := bytes.CutSuffix(word, []byte("-"))
	if !hangs {
		return verdict{}
	}
	var dead deadEnds
	return s.parts(word, progress{parts: -movingParts}, &dead).verdict()
}

// movingPart reads text as the first part of such a compound.
func (t *tables) movingPart(text []byte) form {
	if spelling, entries := t.lookup(text); len(entries) > 0 {
		f := form{spelling: spelling, entry: &entries[0], stem: t.classOf(&entries[0])}
		if f.is(forbidden|needsAffix|capitalsOnly) || !f.is(anyPart) && !t.bearsAny(f.stem, huMovingStems) {
			return form{}
		}
		return f
	}
	q := query{place: moving, need: anyPart}
	if f := t.prefixed(text, q); f.found() {
		return f
	}
	if f := t.suffixedAtJoint(text, q); f.found() {
		return f
	}
	// libhunspell forgets a suffix that stands alone.
	f := t.affixed(text, query{})
	if f.suffix == nil || f.prefix == nil && f.outer == nil || !t.bearsAny(&f.suffix.class, huMovingAffixes) {
		return form{}
	}
	return f
}

func (t *tables) bearsAny(c *class, flags string) bool {
	for _, f := range flags {
		if t.bears(c, flag(f)+1) {
			return true
		}
	}
	return false
}
