package sentence

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"veatu/internal/model/rule"
	"veatu/internal/pack"
	"veatu/internal/word"
)

const (
	stops   = ".!?…"
	quotes  = `"„“”«»‘’‚'`
	closers = quotes + ")"
	openers = quotes + "("
	trailer = stops + closers + ",;:"
	dashes  = "-–—"
)

// A token is a word, a number, a mark or code, at some offsets in a passage.
type token struct {
	start, end int
	shape      rule.Shape
}

// A tokeniser finds the tokens of a text, one run of characters between spaces at a time.
type tokeniser struct {
	text string
	at   int
}

// next appends the tokens of the next run, and reports whether there was one.
func (t *tokeniser) next(list []token) ([]token, bool) {
	from := t.at
	for t.at < len(t.text) && t.text[t.at] <= ' ' {
		t.at++
	}
	if t.at == len(t.text) {
		return list, false
	}
	if gap := t.text[from:t.at]; gap != " " && from > 0 && partsColumns(gap) {
		list = append(list, token{from, t.at, rule.Code})
	}
	start := t.at
	for t.at < len(t.text) && t.text[t.at] > ' ' {
		t.at++
	}
	return appendRun(list, t.text, start, t.at), true
}

// partsColumns reports whether white space is more than what parts two words.
func partsColumns(gap string) bool {
	const widest = 2
	if lines := strings.Count(gap, "\n"); lines > 0 {
		return lines > 1
	}
	return len(gap) > widest || strings.Contains(gap, "\t")
}

// appendRun appends the marks that open text[start:end], its core, and those that close it.
func appendRun(list []token, text string, start, end int) []token {
	coreStart, coreEnd := start, end
	if !isLetter(text[start]) {
		coreStart = end - len(strings.TrimLeft(text[start:end], openers))
	}
	if !isLetter(text[end-1]) {
		coreEnd = coreStart + len(strings.TrimRight(text[coreStart:end], trailer))
	}
	list = appendMarks(list, text, start, coreStart)
	if coreStart < coreEnd {
		list = append(list, token{coreStart, coreEnd, shapeOf(text[coreStart:coreEnd])})
	}
	return appendMarks(list, text, coreEnd, end)
}

// appendMarks appends a token for each mark, or one of code for a long row of them.
func appendMarks(list []token, text string, start, end int) []token {
	const longestRow = 16
	if end-start > longestRow {
		return append(list, token{start, end, rule.Code})
	}
	for start < end {
		_, size := utf8.DecodeRuneInString(text[start:end])
		if strings.HasPrefix(text[start:end], "..") {
			size = end - start - len(strings.TrimLeft(text[start:end], "."))
		}
		list = append(list, token{start, start + size, rule.Mark})
		start += size
	}
	return list
}

func shapeOf(core string) rule.Shape {
	switch {
	case len(core) > pack.MaxWord:
		return rule.Code
	case isDigit(core[0]):
		return rule.Number
	case isWord(core):
		return rule.Word
	case strings.Trim(core, dashes) == "":
		return rule.Mark
	}
	return rule.Code
}

// isWord reports whether s is letters, with any joiners between them.
func isWord(s string) bool {
	afterLetter := false
	for _, r := range s {
		switch {
		case r < utf8.RuneSelf && isLetter(byte(r)), unicode.IsLetter(r):
			afterLetter = true
		case !afterLetter:
			return false
		case word.IsHyphen(r), word.ServesAsApostrophe(r):
			afterLetter = false
		case !unicode.Is(unicode.Mn, r) && !word.IsInvisible(r):
			return false
		}
	}
	return afterLetter
}

// markName returns the one spelling that a mark has for the rules and the model.
func markName(mark string) string {
	first, _ := utf8.DecodeRuneInString(mark)
	switch {
	case strings.ContainsRune(quotes, first):
		return `"`
	case strings.ContainsRune(dashes, first):
		return "–"
	case strings.HasPrefix(mark, ".."):
		return "…"
	}
	return mark
}

func isLetter(c byte) bool { return c|0x20-'a' < 26 }
func isDigit(c byte) bool  { return c-'0' < 10 }
