package hunspell

import (
	"bytes"
	"unicode/utf8"
)

const (
	// maxWord is Hunspell's own bound on a word's length in bytes.
	maxWord = 300
	// maxBreaks is Hunspell's own bound on the BREAK points in a word.
	maxBreaks = 9
	// maxTrials bounds the pieces and compound joints tried for one word. Real
	// words need a few hundred; past the bound a word is wrong. Hunspell uses a
	// clock instead, and so may answer differently on each run.
	maxTrials = 20_000
)

// A buffer on the stack holds a word of ordinary length. Longer ones spill to the heap.
type buffer [64]byte

// A Checker judges words by a compiled dictionary.
type Checker struct{ tables }

// Check reports whether Hunspell would accept word, with its rules for
// capitals, final full stops, numbers and BREAK points, and whether the word
// may also be offered as a suggestion.
func (c *Checker) Check(word string) (ok, suggestible bool) {
	if len(word) >= maxWord || !utf8.ValidString(word) {
		return false, false
	}
	var buf buffer
	s := search{tables: &c.tables, trials: maxTrials}
	v := s.judge(append(buf[:0], word...))
	return v.ok, v.ok && v.traits&unsuggested == 0
}

// A search holds the state of one call of Check.
type search struct {
	*tables
	trials      int  // how many are left
	capitalised bool // the word as typed has a capital
	banned      bool // some spelling of it is a FORBIDDENWORD
}

// A verdict on an accepted word carries the traits of its stem.
type verdict struct {
	ok     bool
	traits traits
}

func (v verdict) is(t traits) bool { return v.traits&t != 0 }

// judge checks a word as typed, or a piece of one.
func (s *search) judge(word []byte) verdict {
	s.trials--
	if s.trials < 0 {
		return verdict{}
	}
	var converted, stripped, recased buffer
	if s.mayConvert(word) {
		word = s.appendConverted(converted[:0], word, s.inputs)
	}
	if s.ignored.count > 0 {
		word = appendWithout(stripped[:0], word, in(s.text, s.ignored))
	}
	word = bytes.TrimLeft(word, " ")
	bare := bytes.TrimRight(word, ".")
	if len(bare) == 0 || isNumber(bare) {
		return verdict{ok: true}
	}
	if len(bare) >= maxWord {
		return verdict{}
	}
	dotted := len(bare) < len(word)
	shape := shapeOf(bare)
	s.capitalised, s.banned = shape != lowerCase, false

	var v verdict
	if shape != titleCase {
		v = s.spelled(bare, dotted, 0)
	}
	if !v.ok && shape == allCapitals {
		v = s.capitals(bare, dotted)
		bare = s.appendTitle(recased[:0], bare)
	}
	if !v.ok && (shape == titleCase || shape == allCapitals) {
		v = s.title(bare, dotted, shape)
	}
	switch {
	case v.is(warned) && s.on(forbidWarned):
		return verdict{}
	case v.ok || s.banned:
		return v
	}
	return s.broken(bare)
}

// capitals tries the spellings that capitals hide, other than plain title
// case: "L'AFRIQUE" for "l'Afrique", and "STRASSE" for "Straße".
func (s *search) capitals(word []byte, dotted bool) verdict {
	var lowerBuf, buf buffer
	if i := bytes.IndexByte(word, '\'') + 1; 0 < i && i < len(word) {
		if v := s.spelled(s.appendTitle(s.appendLower(buf[:0], word[:i]), word[i:]), false, 0); v.ok {
			return v
		}
		if v := s.spelled(s.appendTitle(s.appendTitle(buf[:0], word[:i]), word[i:]), false, 0); v.ok {
			return v
		}
	}
	if !s.on(sharpS) || !bytes.Contains(word, []byte("SS")) {
		return verdict{}
	}
	if v := s.sharpened(s.appendLower(lowerBuf[:0], word), 0, 0, dotted); v.ok {
		return v
	}
	return s.sharpened(s.appendTitle(buf[:0], word), 0, 0, dotted)
}

// maxSharps is how many "ss" of a word may stand for "ß", as in Hunspell.
const maxSharps = 5

// sharpened tries word with each choice of "ß" for the "ss" from offset on,
// having passed seen of them. Both take two bytes, so it edits word in place.
func (s *search) sharpened(word []byte, offset, seen int, dotted bool) verdict {
	i := bytes.Index(word[offset:], []byte("ss"))
	if i < 0 || seen == maxSharps {
		if !bytes.Contains(word, []byte("ß")) {
			return verdict{}
		}
		return s.spelled(word, dotted, 0)
	}
	for _, pair := range [...]string{"ß", "ss"} {
		copy(word[offset+i:], pair)
		if v := s.sharpened(word, offset+i+2, seen+1, dotted); v.ok {
			return v
		}
	}
	return verdict{}
}

// title tries a word in title case, then in lower case. It was typed in the given shape.
func (s *search) title(word []byte, dotted bool, typed shape) verdict {
	hidden, kept := capitalsOnly, traits(0)
	if typed == allCapitals {
		hidden, kept = 0, keepsCase
	}
	v := s.spelled(word, false, hidden)
	if s.banned {
		return verdict{}
	}
	if v.ok && !v.is(kept) {
		return v
	}
	if bytes.HasPrefix(word, []byte("İ")) && !s.on(dotlessI) {
		return verdict{}
	}
	var buf buffer
	lower := s.appendLower(buf[:0], word)
	v = s.spelled(lower, dotted, 0)
	if v.ok {
		// With CHECKSHARPS, KEEPCASE on a word with "ß" only bars "ß" among capitals.
		if v.is(keepsCase) && (typed == allCapitals || !s.on(sharpS) || !bytes.Contains(lower, []byte("ß"))) {
			return verdict{}
		}
		return v
	}
	if dotted {
		v = s.spelled(join(buf[:], word, []byte(".")), false, hidden)
		if !v.is(kept) {
			return v
		}
	}
	return verdict{}
}

// spelled checks one exact spelling and, if dotted, the same with a full stop.
// Stems with a hidden trait do not count.
func (s *search) spelled(word []byte, dotted bool, hidden traits) verdict {
	v := s.exact(word, hidden)
	if !v.ok && dotted {
		var buf buffer
		return s.exact(join(buf[:], word, []byte(".")), hidden)
	}
	return v
}

// exact tries word as an entry, as an affixed entry and as a compound.
func (s *search) exact(word []byte, hidden traits) verdict {
	var reversed buffer
	if s.on(twoPrefixes) {
		word = appendReversed(reversed[:0], word)
	}
	hidden |= onlyInCompound
	_, entries := s.lookup(word)
	for i := range entries {
		t := s.classOf(&entries[i]).traits
		if i == 0 && t&forbidden != 0 {
			s.banned = true
			return verdict{}
		}
		if t&(hidden|needsAffix) == 0 {
			return verdict{true, t}
		}
	}
	if f := s.affixed(word, query{}); f.found() && !f.is(hidden) {
		if f.is(forbidden) {
			s.banned = true
			return verdict{}
		}
		return verdict{true, f.stem.traits | f.affixTraits()&unsuggested}
	}
	v := s.compound(word)
	if !v.ok && s.on(hungarian) {
		return s.moved(word)
	}
	return v
}

// broken accepts a word whose pieces, cut at a BREAK pattern, are all words.
func (s *search) broken(word []byte) verdict {
	points := 0
	for _, p := range s.breaks {
		if p.anchors == 0 {
			points += bytes.Count(word, in(s.text, p.from))
		}
	}
	if points > maxBreaks {
		return verdict{}
	}
	for _, p := range s.breaks {
		var v verdict
		switch mark := in(s.text, p.from); {
		case len(mark) == 0 || len(mark) >= len(word):
		case p.anchors == atStart && bytes.HasPrefix(word, mark):
			v = s.judge(word[len(mark):])
		case p.anchors == atEnd && bytes.HasSuffix(word, mark):
			v = s.judge(word[:len(word)-len(mark)])
		case p.anchors == 0 && points > 0:
			v = s.brokenAt(word, mark)
		}
		if v.ok {
			return v
		}
	}
	return verdict{}
}

// brokenAt cuts word at the second mark, since its first piece may be a word
// with a mark of its own, as in "e-mail-list"; then at the first.
func (s *search) brokenAt(word, mark []byte) verdict {
	first := bytes.Index(word, mark)
	if first <= 0 {
		return verdict{}
	}
	second := first + 1 + bytes.Index(word[first+1:], mark)
	for _, at := range [...]int{second, first} {
		if at+len(mark) < len(word) {
			if right := s.judge(word[at+len(mark):]); right.ok {
				left := s.judge(word[:at])
				if !left.ok && s.on(hungarian) && string(mark) == "-" {
					left = s.judge(word[:at+1])
				}
				if left.ok {
					return verdict{true, (left.traits | right.traits) & unsuggested}
				}
			}
		}
		if second == first {
			break
		}
	}
	return verdict{}
}
