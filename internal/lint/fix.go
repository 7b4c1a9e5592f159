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

// fixConfidence is the least confidence, in its place, of a suggestion that is written unasked.
const fixConfidence = 0.9

// correction returns what an unknown word is surely a slip for, or "".
func (d *Document) correction(f *Finding) string {
	switch {
	case f.Probability < fixFrom, d.kinds != 0 && d.probabilityAlone(f) < fixFrom:
	case isName(f.Word, f.Flags), d.isAbbreviation(f):
	case strings.ContainsAny(f.Word, "./+="): // a dictionary may join two right words at such a sign
	case f.variant != "": // the file's own name or term is a rival
	case d.counted().inCode(word.Fold(f.Word)):
	default:
		return d.certainFix(f)
	}
	return ""
}

// isAbbreviation reports whether the sentence goes on after a word's full stop.
func (d *Document) isAbbreviation(f *Finding) bool {
	rest, dotted := strings.CutPrefix(d.text[f.End:], ".")
	next, _ := utf8.DecodeRuneInString(strings.TrimLeft(rest, " "))
	return dotted && (unicode.IsLower(next) || next == ',')
}

// certainFix returns the one word that a misspelling can be meant for, or "". It must
// come first both with and without the words around it.
func (d *Document) certainFix(f *Finding) string {
	s := d.subject(f)
	alone := s.advice.get(query{s.language, f.Word, fixLimit}, s.fixes).suggestions
	if len(alone) == 0 {
		return ""
	}
	first := d.inContext(s.language, f, alone)[0]
	if first.Word != alone[0].Word || first.Confidence < fixConfidence {
		return ""
	}
	return word.CurlLike(first.Word, s.word)
}

// fixLimit is the limit of a query for fixes.
const fixLimit = -1

// fixes returns the suggestions for a word, unless something rules out the first as a fix.
func (s subject) fixes() (a advice) {
	suggester, err := s.language.suggester()
	if err != nil {
		return a
	}
	suggestions := suggester.Suggest(word.Straighten(s.word), ranked)
	switch {
	case len(suggestions) == 0:
	case s.profile(s.profileKey).nearest.Seam: // both may be right
	case s.profile(s.profileKey).mayBeAnotherStem():
	case len(s.words.Near(s.word)) > 0: // the confidence takes no account of the lists
	case word.StartsCapital(s.word) && !s.language.Speller.Check(strings.ToLower(suggestions[0].Word)).OK():
		// It may well be another name: Karlsson is no slip for Karlson.
	default:
		a.suggestions = suggestions
	}
	return a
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
