package hyphen

import (
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"veatu/internal/hyphenation/reading"
	"veatu/internal/hyphenation/syllable"
	"veatu/internal/pack"
)

// letters holds one word, composed, and the room to work on it. Its first four
// slices have one item a letter.
type letters struct {
	typed   []rune
	small   []rune
	offsets []int // of each letter in the text that it came from
	gaps    []gap // before each letter
	plain   bool  // it has only common Latin letters, which normalisation leaves alone

	key    []byte          // among the exceptions
	finder *reading.Finder // made when first needed
}

// A gap is the place between two letters. The zero gap is no break.
type gap struct {
	rank    Rank
	guessed bool
}

// smallLatin holds the small form of each common letter, and 0 for other characters.
var smallLatin = func() (small [0x180]rune) {
	for r := range rune(len(small)) {
		if syllable.IsLetter(r) {
			small[r] = unicode.ToLower(r)
		}
	}
	return small
}()

// read takes the run of letters that starts at offset i, and returns the offset
// beyond the character that ends it. A character that the method joins stays in
// the run if it has letters on both sides. It keeps at most one letter more than
// a word can have.
func (w *letters) read(s string, i int, m method) int {
	w.typed, w.small, w.offsets, w.gaps = w.typed[:0], w.small[:0], w.offsets[:0], w.gaps[:0]
	w.plain = true
	for i < len(s) {
		r, size := utf8.DecodeRuneInString(s[i:])
		switch {
		case int(r) < len(smallLatin) && smallLatin[r] != 0:
			w.add(r, smallLatin[r], i)
		case !syllable.IsLetter(r) && (len(w.typed) == 0 || !m.joins(r) || !startsWithLetter(s[i+size:])):
			return i + size
		default:
			w.plain = false
			if !w.compose(r) {
				w.add(r, unicode.ToLower(r), i)
			}
		}
		i += size
	}
	return i
}

func startsWithLetter(s string) bool {
	r, _ := utf8.DecodeRuneInString(s)
	return syllable.IsLetter(r)
}

func (w *letters) add(typed, small rune, offset int) {
	if len(w.typed) <= pack.MaxWord {
		w.typed = append(w.typed, typed)
		w.small = append(w.small, small)
		w.offsets = append(w.offsets, offset)
		w.gaps = append(w.gaps, gap{})
	}
}

// compose merges a combining mark into the last letter, if the two make one.
func (w *letters) compose(mark rune) bool {
	last := len(w.typed) - 1
	if last < 0 || !isMark(mark) {
		return false
	}
	both := []rune(norm.NFC.String(string([]rune{w.typed[last], mark})))
	if len(both) == 1 {
		w.typed[last], w.small[last] = both[0], unicode.ToLower(both[0])
	}
	return len(both) == 1
}

func isMark(r rune) bool { return r >= 0x300 && unicode.IsMark(r) }

// canBreak reports whether the gap before letter i parts no letter from its mark.
func (w *letters) canBreak(i int) bool { return !isMark(w.typed[i]) }

// keepEnds removes the breaks that leave too few letters on either side.
func (w *letters) keepEnds(left, right int) {
	n := len(w.gaps)
	clear(w.gaps[:min(left, n)])
	clear(w.gaps[max(n-right+1, 0):])
}
