package hyphen

import (
	"iter"
	"sync"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"veatu/internal/hyphenation/syllable"
	"veatu/internal/pack"
)

// letters holds one word, composed. Its slices all have one item a letter.
type letters struct {
	typed   []rune
	small   []rune
	offsets []int // of each letter in the text that it came from
	gaps    []gap // before each letter
}

// A gap is the place between two letters. The zero gap is no break.
type gap struct {
	rank    Rank
	guessed bool
}

var wordPool = sync.Pool{New: func() any { return new(letters) }}

// words yields the runs of letters in s, each valid until the next. A character
// that joins accepts stays in a run if it has letters on both sides.
func words(s string, joins func(rune) bool) iter.Seq[*letters] {
	return func(yield func(*letters) bool) {
		w := wordPool.Get().(*letters)
		defer wordPool.Put(w)
		for i := 0; i < len(s); {
			i = w.read(s, i, joins)
			if 0 < len(w.typed) && len(w.typed) <= pack.MaxWord && !yield(w) {
				return
			}
		}
	}
}

// read takes the run that starts at offset i, and returns the offset beyond the
// character that ends it. It keeps at most one letter more than a word can have.
func (w *letters) read(s string, i int, joins func(rune) bool) int {
	w.typed, w.small, w.offsets, w.gaps = w.typed[:0], w.small[:0], w.offsets[:0], w.gaps[:0]
	for i < len(s) {
		r, size := utf8.DecodeRuneInString(s[i:])
		if !syllable.IsLetter(r) {
			next, _ := utf8.DecodeRuneInString(s[i+size:])
			if len(w.typed) == 0 || !joins(r) || !syllable.IsLetter(next) {
				return i + size
			}
		}
		if len(w.typed) <= pack.MaxWord && !w.compose(r) {
			w.typed, w.small = append(w.typed, r), append(w.small, unicode.ToLower(r))
			w.offsets, w.gaps = append(w.offsets, i), append(w.gaps, gap{})
		}
		i += size
	}
	return i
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
