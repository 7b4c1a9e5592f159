package lint

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"veatu/internal/document"
	"veatu/internal/model/typo"
	"veatu/internal/word"
)

// Fix returns the correction of a finding, if it is safe to make unasked: the
// word must be running text, and the correction near certain and harmless. The
// finding is one that has been weighed.
func (d *Document) Fix(f Finding) (string, bool) {
	if f.Flags&document.Escaped != 0 {
		return "", false
	}
	var fix string
	switch f.Kind {
	case Forbidden:
		if instead := f.vocabulary.instead(f.Word); len(instead) == 1 {
			fix = instead[0]
		}
	case Unknown:
		fix = d.fit(f, d.correction(&f))
	}
	if fix == "" || !f.vocabulary.allows(fix) {
		return "", false
	}
	if _, harmless := d.Spell(f, fix); !harmless || !d.MayChange(f.Start) {
		return "", false
	}
	return fix, true
}

// fixConfidence is the least confidence of a suggestion that is written unasked.
const fixConfidence = 0.9

// correction returns what an unknown word is surely a slip for, or "".
func (d *Document) correction(f *Finding) string {
	switch {
	case f.Probability < fixFrom:
	case isName(f.Word, f.Flags), d.isAbbreviation(f):
	case strings.ContainsAny(f.Word, "./+="): // a dictionary may join two right words at such a sign
	case f.variant != "": // the file's own name or term is a rival
	case d.counted().inCode(word.Fold(f.Word)):
	default:
		s := d.subject(f)
		return s.advice.get(query{s.language, f.Word, fixLimit}, func() advice { return advice{words: []string{s.certainFix()}} }).words[0]
	}
	return ""
}

// isAbbreviation reports whether the sentence goes on after a word's full stop.
func (d *Document) isAbbreviation(f *Finding) bool {
	rest, dotted := strings.CutPrefix(d.text[f.End:], ".")
	next, _ := utf8.DecodeRuneInString(strings.TrimLeft(rest, " "))
	return dotted && (unicode.IsLower(next) || next == ',')
}

// certainFix returns the one word that a misspelling can be meant for, or "".
func (s subject) certainFix() string {
	suggester, err := s.language.suggester()
	if err != nil {
		return ""
	}
	first := suggester.Suggest(word.Straighten(s.word), 1)
	switch {
	case len(first) == 0, first[0].Confidence < fixConfidence:
	case s.profile(s.profileKey).nearest.Seam: // both may be right
	case s.profile(s.profileKey).mayBeAnotherStem():
	case len(s.words.Near(s.word)) > 0: // the confidence takes no account of the lists
	case word.StartsCapital(s.word) && !s.language.Speller.Check(strings.ToLower(first[0].Word)).OK():
		// It may well be another name: Karlsson is no slip for Karlson.
	default:
		return word.CurlLike(first[0].Word, s.word)
	}
	return ""
}

// mayBeAnotherStem reports whether a word has one consonant in place of another.
// Sound terms are often that close to a common word: evalueerima and evakueerima.
func (p *profile) mayBeAnotherStem() bool {
	return p.Signals[typo.Replaced] > 0 && p.Signals[typo.Diacritics]+p.Signals[typo.Vowels] == 0
}

// Harmless reports whether replacement can stand for a finding just as it is.
func (d *Document) Harmless(f Finding, replacement string) bool {
	spelt, ok := d.Spell(f, replacement)
	return ok && word.Normalise(spelt) == word.Normalise(replacement)
}

// Spell returns what to write in place of a finding so that it reads as
// replacement. It fails if that could harm the markup.
func (d *Document) Spell(f Finding, replacement string) (string, bool) {
	if !f.Replaceable() {
		return "", false
	}
	return d.format.Spell(d.text, f.Start, f.End, replacement)
}
