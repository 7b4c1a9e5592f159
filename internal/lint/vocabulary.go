package lint

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"veatu/internal/lint/wordlist"
	"veatu/internal/pack"
	"veatu/internal/word"
	"veatu/speller"
)

// A vocabulary is some languages and word lists, taken together.
type vocabulary struct {
	languages []*Language
	words     *wordlist.Set
	signs     string // that join letters in some of the languages

	advice   cache[query, advice]
	profiles cache[profileKey, *profile]
	verdicts word.Memo // last, so that the collector need not scan it
}

// verdict is judge, remembered. Half of any text is a few hundred words, so most
// never reach a speller.
func (v *vocabulary) verdict(typed string) Kind {
	key, kind, ok := v.verdicts.Recall(typed)
	if !ok {
		kind = uint8(v.judge(typed))
		v.verdicts.Keep(key, kind)
	}
	return Kind(kind)
}

// judge gives the verdict on a word as it stands in a text.
func (v *vocabulary) judge(written string) Kind {
	if len(written) > pack.MaxWord && utf8.RuneCountInString(written) > pack.MaxWord {
		return tooLong
	}
	typed := word.Normalise(written)
	if e := v.words.Lookup(typed); e != nil {
		if e.Forbidden {
			return Forbidden
		}
		return correct
	}
	usage, straight := speller.Unknown, word.Straighten(typed)
	for _, l := range v.languages {
		usage = max(usage, l.Speller.Check(straight))
		if usage == speller.Common {
			return correct
		}
	}
	switch {
	case usage == speller.Rare:
		return Rare
	case v.words.Derives(typed):
		return correct
	case usage == speller.Nonstandard:
		return Nonstandard
	case !strings.ContainsFunc(typed, v.writes):
		return foreign
	case v.joins(typed), v.multiplies(typed), v.acceptsOtherwise(written, typed):
		return correct
	}
	return Unknown
}

// writes reports whether r is a letter or a vowel sign of some language's script.
func (v *vocabulary) writes(r rune) bool {
	return (unicode.IsLetter(r) || unicode.IsMark(r)) && slices.ContainsFunc(v.languages, func(l *Language) bool {
		return l.writes(r) || unicode.Is(unicode.Latin, r) && strings.ContainsFunc("abcdefghijklmnopqrstuvwxyz", l.writes)
	})
}

// joins reports whether a hyphen joins correct words that no one language has
// both of, as in Zork-mäng.
func (v *vocabulary) joins(word string) bool {
	first, rest, ok := strings.Cut(word, "-")
	if !ok || first == "" || rest == "" {
		return false
	}
	if len(v.languages) == 1 && !slices.ContainsFunc(strings.Split(word, "-"), func(part string) bool { return v.words.Lookup(part) != nil }) {
		return false // the speller has had its say
	}
	return v.accepts(first) && v.accepts(rest)
}

func (v *vocabulary) accepts(word string) bool {
	verdict := v.judge(word)
	return verdict == correct || verdict == Rare
}

// multiplies reports whether a raised dot stands between correct words or single
// letters, as in kg·m. In some languages it belongs to the word instead.
func (v *vocabulary) multiplies(typed string) bool {
	const dot = '·'
	if !strings.ContainsRune(typed, dot) || slices.ContainsFunc(v.languages, func(l *Language) bool { return l.writes(dot) }) {
		return false
	}
	return !slices.ContainsFunc(strings.Split(typed, string(dot)), func(part string) bool {
		return utf8.RuneCountInString(part) > 1 && !v.accepts(part)
	})
}

// shortestSlip is the fewest letters of a slip that says anything about the
// language of a text. Shorter words of other languages are often slips by chance.
const shortestSlip = 6

// isSlip reports whether an unknown word is a slip for a word of these languages.
func (v *vocabulary) isSlip(typed string) bool {
	return utf8.RuneCountInString(typed) >= shortestSlip && slices.ContainsFunc(v.languages, func(l *Language) bool { return l.isSlip(typed) })
}
