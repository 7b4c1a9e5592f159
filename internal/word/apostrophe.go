package word

import "strings"

// The apostrophes. A lexicon may list a word with either of the first two.
const (
	Straight = '\''
	Curly    = '’'
	Modifier = 'ʼ' // Unicode counts this one as a letter

	Apostrophes = string(Straight) + string(Curly)
)

// IsApostrophe reports whether r is the straight or the curly apostrophe.
func IsApostrophe(r rune) bool { return r == Straight || r == Curly }

// ServesAsApostrophe reports whether people type r for an apostrophe, as they
// do the two accents.
func ServesAsApostrophe(r rune) bool {
	return IsApostrophe(r) || r == Modifier || r == '´' || r == '`'
}

// OtherApostrophe returns what else a lexicon may have where r was typed. It
// returns r itself if r is no apostrophe.
func OtherApostrophe(r rune) rune {
	switch r {
	case Straight:
		return Curly
	case Curly, Modifier:
		return Straight
	}
	return r
}

// Straighten replaces all that serves as an apostrophe with the straight one.
func Straighten(s string) string {
	if isPlainLatin(s) && strings.IndexByte(s, '`') < 0 {
		return s
	}
	return strings.Map(func(r rune) rune {
		if ServesAsApostrophe(r) {
			return Straight
		}
		return r
	}, s)
}

// Uncurl replaces only the curly apostrophes with straight ones.
func Uncurl(s string) string { return strings.ReplaceAll(s, string(Curly), string(Straight)) }

// CurlLike makes the apostrophes of a replacement curly if the typed word has a
// curly one.
func CurlLike(replacement, typed string) string {
	if !strings.ContainsRune(typed, Curly) {
		return replacement
	}
	return strings.ReplaceAll(replacement, string(Straight), string(Curly))
}
