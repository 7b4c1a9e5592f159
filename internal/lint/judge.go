package lint

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"veatu/internal/document"
	"veatu/internal/word"
)

// judge gives the verdict on a word in its place. Of a chain of words it may
// narrow w to the one that is wrong.
func (p *pass) judge(w *document.Word) Kind {
	switch {
	case w.Flags&document.Chained != 0:
		return p.judgeChain(w)
	case w.Flags&document.AfterNumber != 0:
		return p.judgeAfterNumber(*w)
	}
	kind := p.current.verdict(w.Text)
	if kind != correct && kind != Forbidden && p.isGlued(*w) || kind == Unknown && p.excused(*w) {
		return correct
	}
	if kind == Unknown {
		p.narrow(w)
	}
	return kind
}

// excused reports whether an unknown word is right with the signs beside it, or as
// part of an identifier, where capitals mean nothing.
func (p *pass) excused(w document.Word) bool {
	switch {
	case p.isRightWithEdges(w):
		return true
	case w.Flags&document.BeforeDot != 0:
		return p.current.verdict(w.Text+".") == correct
	case w.Flags&document.BeforeHyphen != 0:
		return p.current.verdict(w.Text+"-") == correct
	case w.Flags&document.Fragment != 0:
		return p.current.verdict(strings.ToUpper(w.Text)) == correct
	}
	return false
}

// isGlued reports whether w is a piece of a correct word that has spaces of no
// width inside. Such a space may as well part two words.
func (p *pass) isGlued(w document.Word) bool {
	const space, reach = "\u200B", 100
	text := p.document.text
	before, after := text[max(w.Start-reach, 0):w.Start], text[w.End:min(w.End+reach, len(text))]
	if !strings.HasSuffix(before, space) && !strings.HasPrefix(after, space) {
		return false
	}
	inWord := func(r rune) bool { return unicode.IsLetter(r) || word.IsInvisible(r) }
	before = before[len(strings.TrimRightFunc(before, inWord)):]
	after = after[:len(after)-len(strings.TrimLeftFunc(after, inWord))]
	return p.current.verdict(before+w.Text+after) == correct
}

// What follows a number and a hyphen is judged as a word from shortestWord
// letters on. If it is shorter it may be an ending, which only a grammar can
// judge, and below shortestEnding it is as often a unit or a code.
const (
	shortestWord   = 7
	shortestEnding = 3
)

// judgeAfterNumber judges the letters of 1990-ndatest or 5-aastane.
func (p *pass) judgeAfterNumber(w document.Word) Kind {
	const longestNumber = 20
	before := p.document.text[max(w.Start-longestNumber, 0):w.Start]
	number := before[len(strings.TrimRight(before, "0123456789-")):]
	if len(number) < len("1-") { // markup lies between
		number = "1-"
	}
	kind, letters := p.current.verdict(w.Text), utf8.RuneCountInString(w.Text)
	switch {
	case kind == correct, p.current.verdict(number+w.Text) == correct && kind != Forbidden:
		return correct
	case letters >= shortestWord:
		return kind
	case kind == Unknown && letters >= shortestEnding && w.Text == strings.ToLower(w.Text) &&
		slices.ContainsFunc(p.current.languages, (*Language).inflectsNumbers):
		return Unknown
	}
	return notation
}

// judgeChain tells one/two/three and one.two from a path and a dotted name. They
// are words if one language has all of them but one, and that is a slip for a
// word of the same language.
func (p *pass) judgeChain(w *document.Word) Kind {
	if w.Flags&document.Escaped != 0 {
		return notation
	}
	wrong, others := p.sortPieces(*w, "./")
	if len(wrong) != 1 {
		return notation
	}
	for _, l := range p.current.languages {
		lacks := func(part string) bool { return !p.worker.knows(l, part) }
		if !slices.ContainsFunc(others, lacks) && l.isSlip(wrong[0].Text) {
			*w = wrong[0]
			return Unknown
		}
	}
	return notation
}
