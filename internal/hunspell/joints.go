package hunspell

import (
	"bytes"
	"unicode"
	"unicode/utf8"
)

// lettersClash applies CHECKCOMPOUNDTRIPLE and CHECKCOMPOUNDCASE to the joint
// at offset i. Like Hunspell, it sees triples of one-byte letters only.
func (t *tables) lettersClash(word []byte, i int) bool {
	if t.on(barTripleLetter) && tripleAt(word, i) {
		return true
	}
	if !t.on(barCapitalAtJoint) {
		return false
	}
	left, _ := utf8.DecodeLastRune(word[:i])
	right, _ := utf8.DecodeRune(word[i:])
	return (unicode.IsUpper(left) || unicode.IsUpper(right)) && left != '-' && right != '-'
}

// tripleAt reports whether one byte stands three times across offset i.
func tripleAt(word []byte, i int) bool {
	b := word[i]
	before := i > 1 && word[i-2] == b
	after := i+1 < len(word) && word[i+1] == b
	return word[i-1] == b && (before || after)
}

// marked reports whether the stem or an affix of f bears marker, if there is one.
func (t *tables) marked(f form, marker flag) bool {
	return marker == 0 || t.bears(f.stem, marker) ||
		f.prefix != nil && t.bears(&f.prefix.class, marker) ||
		f.suffix != nil && t.bears(&f.suffix.class, marker)
}

// jointBarred applies CHECKCOMPOUNDPATTERN to the joint at offset i.
func (t *tables) jointBarred(word []byte, i int, left, right form) bool {
	for _, j := range t.joints {
		end := in(t.text, j.left)
		if string(end) == "0" { // stands for a stem without a suffix
			end = in(t.text, left.spelling.text)
		}
		if bytes.HasSuffix(word[:i], end) && startsLike(word[i:], in(t.text, j.right)) &&
			t.marked(left, j.leftFlag) && t.marked(right, j.rightFlag) {
			return true
		}
	}
	return false
}

// startsLike is [bytes.HasPrefix] where "." matches any byte.
func startsLike(word, pattern []byte) bool {
	for i, b := range pattern {
		if i == len(word) || b != '.' && b != word[i] {
			return false
		}
	}
	return true
}

// misspelled reports whether a would-be compound is more likely a listed
// phrase that has lost its space or, with CHECKCOMPOUNDREP, a simple word with
// a typical mistake.
func (t *tables) misspelled(word []byte) bool {
	var buf buffer
	for _, p := range t.nearMisses {
		from := in(t.text, p.from)
		for i := 0; i < len(word); i++ {
			next := bytes.Index(word[i:], from)
			if next < 0 {
				break
			}
			i += next
			mended := join(buf[:], word[:i], in(t.text, p.to), word[i+len(from):])
			if t.simple(mended).found() {
				return true
			}
		}
	}
	if t.on(hasPhrases) && len(word) > 2 {
		for i := 1; i < len(word); i++ {
			if utf8.RuneStart(word[i]) && t.simple(join(buf[:], word[:i], []byte(" "), word[i:])).found() {
				return true
			}
		}
	}
	return false
}

// simple finds word as an entry, whatever its flags, or as an affixed entry.
func (t *tables) simple(word []byte) form {
	if spelling, entries := t.lookup(word); len(entries) > 0 {
		return form{spelling: spelling, entry: &entries[0], stem: t.classOf(&entries[0])}
	}
	return t.affixed(word, query{})
}
