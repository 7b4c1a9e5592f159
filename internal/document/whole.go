package document

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Seams are the offsets, in order, at which markup stands between two letters.
// A tokeniser may see two words there where a reader sees one, as in
// raa<span>mat</span>.
type Seams []int

// FindSeams returns the seams of a document.
func FindSeams(f *Format, src string, opts Options) (seams Seams) {
	last := -1 // the end of the latest text, if that is a letter
	f.Scan(src, 0, opts, func(s Span) bool {
		switch {
		case s.Kind == Break:
			last = -1
		case s.Kind > Escape || s.Text == "":
		default:
			markup := last >= 0 && last < s.Start && !isSpace(src[last]) && !isSpace(src[s.Start-1])
			if markup && startsLetter(s.Text) {
				seams = append(seams, last, s.Start)
			}
			last = -1
			if endsLetter(s.Text) {
				last = s.End
			}
		}
		return true
	})
	return seams
}

// IsWhole reports whether a word of src is all of a word to a reader too, and
// spelt with nothing but its letters.
func (seams Seams) IsWhole(src string, w Word) bool {
	if w.Flags&(Divided|Fragment|AfterNumber|Chained|BeforeHyphen) != 0 {
		return false
	}
	_, atStart := slices.BinarySearch(seams, w.Start)
	_, atEnd := slices.BinarySearch(seams, w.End)
	return !atStart && !atEnd && !continuesWord(src[:w.Start]) && !isContinued(src[w.End:])
}

// glue is what may stand within a word though it parts tokens: a zero-width
// space, and the brackets round an optional part, as in (re)write.
const glue = "\u200B()[]"

// continuesWord reports whether a word that follows before is the rest of
// another, also of one that was broken at the end of a line.
func continuesWord(before string) bool {
	if rest := strings.TrimRight(before, glue); len(rest) < len(before) {
		return endsLetter(rest)
	}
	rest := strings.TrimRight(before, " \t")
	line := strings.TrimRight(rest, "\r\n")
	half := strings.TrimRight(line, "-\u00AD")
	return len(line) < len(rest) && len(half) < len(line) && endsLetter(half)
}

func isContinued(after string) bool {
	rest := strings.TrimLeft(after, glue)
	return len(rest) < len(after) && startsLetter(rest) || strings.HasPrefix(after, "\u00AD")
}

func endsLetter(s string) bool {
	r, _ := utf8.DecodeLastRuneInString(s)
	return isWordLetter(r) || unicode.Is(unicode.Mn, r)
}
