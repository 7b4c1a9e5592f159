package lint

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"veatu/internal/document"
	"veatu/internal/pack"
	"veatu/internal/pack/inside"
	"veatu/internal/word"
	"veatu/speller"
)

// A sign is a character in a word that is no letter: the colon of NATO:ssa, the
// quotation mark of a Hebrew acronym, an apostrophe. The tokeniser joins letters
// at hyphens and apostrophes, and at the signs of the current languages. Where a
// language does not insist on one, the word may also be right in pieces.

// signs are what a language has in its words besides letters.
type signs struct {
	joining string // for the tokeniser
	binding string // what never parts two words
}

// signsOf takes the signs of a dictionary from WORDCHARS, and those of a grammar
// from its alphabet. That may hold all punctuation, so only the colon is taken
// from there, and it does not bind.
func signsOf(s *speller.Speller) signs {
	has := func(r rune) bool { return inside.Pack(s).Acceptor.Symbol(r) != pack.Epsilon }
	var modifiers string
	for r := firstModifier; r <= lastModifier; r++ {
		if has(r) {
			modifiers += string(r)
		}
	}
	if dictionary := inside.Hunspell(s); dictionary != nil {
		own := modifiers + dictionary.WordChars()
		return signs{own, word.Straighten(own)}
	}
	own := signs{modifiers, modifiers + "-'·"}
	if has(':') {
		own.joining += ":"
	}
	return own
}

// Unicode's block of modifier letters, which the tokeniser takes for no letters.
const firstModifier, lastModifier = '\u02b0', '\u02ff'

func isSign(r rune) bool {
	return !unicode.IsLetter(r) && !unicode.IsMark(r) && !unicode.IsDigit(r) || firstModifier <= r && r <= lastModifier
}

// acceptsOtherwise tries the other ways to read a word that no language has in its
// normal form: as it was typed, since a dictionary need not be normalised, and
// in pieces.
func (v *vocabulary) acceptsOtherwise(typed, normal string) bool {
	straight := word.Straighten(normal)
	for _, l := range v.languages {
		if typed != straight && l.Speller.Check(typed).OK() || v.acceptsPieces(l, straight) {
			return true
		}
	}
	return false
}

// acceptsPieces cuts a word at the signs that do not bind in a language, and
// reports whether the language or a list has every piece. The signs of a
// dictionary do not bind a word of the lists, of which it knows nothing.
func (v *vocabulary) acceptsPieces(l *Language, typed string) bool {
	if !strings.ContainsFunc(typed, isSign) {
		return false
	}
	isListed := func(piece string) bool {
		e := v.words.Lookup(piece)
		return e != nil && !e.Forbidden
	}
	pieces := strings.FieldsFunc(typed, func(r rune) bool { return !isJoiner(r) && strings.ContainsRune(l.signs.joining, r) })
	if !slices.ContainsFunc(pieces, isListed) {
		pieces = strings.FieldsFunc(typed, func(r rune) bool { return isSign(r) && !strings.ContainsRune(l.signs.binding, r) })
	}
	isWrong := func(piece string) bool { return !v.allows(piece) || !isListed(piece) && !l.Speller.Check(piece).OK() }
	return len(pieces) > 1 && !slices.ContainsFunc(pieces, isWrong)
}

// edges returns the signs just before and after a stretch of the text, where they
// may belong to a word: 's-Hertogenbosch, po'.
func (d *Document) edges(v *vocabulary, start, end int) (before, after string) {
	sign := func(r rune, _ int) string {
		if word.ServesAsApostrophe(r) || r == '.' || isSign(r) && strings.ContainsRune(v.signs, r) {
			return string(r)
		}
		return ""
	}
	return sign(utf8.DecodeLastRuneInString(d.text[:start])), sign(utf8.DecodeRuneInString(d.text[end:]))
}

// isRightWithEdges reports whether a word is right with the signs beside it.
func (p *pass) isRightWithEdges(w document.Word) bool {
	before, after := p.document.edges(p.current, w.Start, w.End)
	for _, longer := range [...][2]string{{before, ""}, {"", after}, {before, after}} {
		if longer != [2]string{} && p.current.verdict(longer[0]+w.Text+longer[1]) == correct {
			return true
		}
	}
	return false
}

// fit takes off a replacement the signs that stand beside the finding already, so
// that "bzww." does not become "bzw..".
func (d *Document) fit(f Finding, replacement string) string {
	before, after := d.edges(f.vocabulary, f.Start, f.End)
	if first, size := utf8.DecodeRuneInString(replacement); before != "" && word.Straighten(string(first)) == word.Straighten(before) {
		replacement = replacement[size:]
	}
	if last, size := utf8.DecodeLastRuneInString(replacement); after != "" && word.Straighten(string(last)) == word.Straighten(after) {
		replacement = replacement[:len(replacement)-size]
	}
	return replacement
}

// fitAll is fit for a list, which it leaves as it is.
func (d *Document) fitAll(f Finding, replacements []string) (fitted []string) {
	for _, r := range replacements {
		if r = d.fit(f, r); r != "" && r != f.Word && !slices.Contains(fitted, r) {
			fitted = append(fitted, r)
		}
	}
	return fitted
}

// narrow shrinks an unknown word to its one wrong piece, if it has just one. Pieces
// lie between dots and slashes, and between apostrophes that bind in no language.
func (p *pass) narrow(w *document.Word) {
	separators := "./"
	if !slices.ContainsFunc(p.current.languages, func(l *Language) bool { return strings.ContainsRune(l.signs.binding, word.Straight) }) {
		separators += word.Apostrophes
	}
	if !strings.ContainsAny(w.Text, separators) || w.Flags&document.Escaped != 0 {
		return
	}
	if wrong, _ := p.sortPieces(*w, separators); len(wrong) == 1 && utf8.RuneCountInString(wrong[0].Text) > 1 {
		w.Text, w.Start, w.End = wrong[0].Text, wrong[0].Start, wrong[0].End
	}
}

// sortPieces cuts a word that has no escapes at the separators.
func (p *pass) sortPieces(w document.Word, separators string) (unknown []document.Word, others []string) {
	offset := 0
	for piece := range strings.FieldsFuncSeq(w.Text, func(r rune) bool { return strings.ContainsRune(separators, r) }) {
		offset += strings.Index(w.Text[offset:], piece)
		if start := w.Start + offset; p.current.verdict(piece) == Unknown {
			unknown = append(unknown, document.Word{Text: piece, Start: start, End: start + len(piece), Flags: document.Chained})
		} else {
			others = append(others, piece)
		}
		offset += len(piece)
	}
	return unknown, others
}
