package lint

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"veatu/internal/document"
	"veatu/internal/word"
)

// Fix returns the correction of a finding, if it is safe to make unasked: the
// word must be running text, and the correction near certain and harmless.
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
		fix = d.correction(&f)
	}
	if fix == "" || !f.vocabulary.allows(fix) {
		return "", false
	}
	if _, harmless := d.Spell(f, fix); !harmless || !d.MayChange(f.Start) {
		return "", false
	}
	return fix, true
}

// correction returns what an unknown word is surely a slip for, or "".
func (d *Document) correction(f *Finding) string {
	if isName(f.Word, f.Flags) || d.isAbbreviation(f) || d.counted().inCode(f.Word) {
		return ""
	}
	v, l := f.vocabulary, d.languagesOf(f)[0]
	answer := v.ask(query{l, f.Word, fixLimit}, func() advice { return advice{words: []string{v.certainFix(l, f.Word)}} })
	return answer.words[0]
}

// isAbbreviation reports whether the sentence goes on after a word's full stop.
func (d *Document) isAbbreviation(f *Finding) bool {
	rest, dotted := strings.CutPrefix(d.text[f.End:], ".")
	next, _ := utf8.DecodeRuneInString(strings.TrimLeft(rest, " "))
	return dotted && (unicode.IsLower(next) || next == ',')
}

func (v *vocabulary) certainFix(l *Language, typed string) string {
	suggester, err := l.suggester()
	if err != nil {
		return ""
	}
	fix, certain := suggester.Fix(word.Straighten(typed))
	switch {
	case !certain:
		return ""
	case len(v.words.Near(typed)) > 0: // the language's confidence takes no account of the lists
		return ""
	case word.StartsCapital(typed) && !l.Speller.Check(strings.ToLower(fix)).OK():
		return "" // it may well be another name: Karlsson is no slip for Karlson
	}
	return word.CurlLike(fix, typed)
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
