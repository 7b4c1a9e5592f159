package lexc

import (
	"fmt"
	"slices"
	"strings"

	"veatu/internal/diag"
	"veatu/internal/fst"
)

// An Entry is a pair of strings in a lexicon, as written: escapes are kept. An
// entry without a colon has the same text on both sides.
type Entry struct {
	File, Lexicon string
	Line          int // of its first character, from 1
	Upper, Lower  string
	Next          string // a lexicon, or "#"
	Gloss         string // without its quotes
	Weight        fst.Weight

	Place Range // from its first character to its semicolon

	// The weight is written in weightPlace by the format weightFormat, which adds
	// a gloss, or the word "weight:", if the entry has none.
	weightPlace  Range
	weightFormat string
}

// A Range is a stretch of a source's text, in bytes.
type Range struct{ Start, End int }

// Reading parts the upper side before its first tag, and removes the escapes:
// Alfa% Romeo+N+Prop has the lemma "Alfa Romeo" and the tags "+N+Prop". A tag
// begins with a plus that has no escape. The entries that spell endings have no
// lemma; nor do those that begin with a flag or an epsilon.
func (e Entry) Reading() (lemma, tags string) {
	end := 0
	for end < len(e.Upper) && !strings.ContainsRune("+@0", rune(e.Upper[end])) {
		if e.Upper[end] == '%' {
			end++
		}
		end++
	}
	end = min(end, len(e.Upper))
	lemma, _ = unescape(e.Upper[:end])
	tags, _ = unescape(e.Upper[end:])
	return lemma, tags
}

// Lexeme names the word that the entry belongs to by its lemma and its first
// tag, the word class: "kott+N". It is empty if the entry lacks either.
func (e Entry) Lexeme() string {
	lemma, tags := e.Reading()
	if lemma == "" || !strings.HasPrefix(tags, "+") {
		return ""
	}
	if end := strings.IndexAny(tags[1:], "+@#"); end >= 0 {
		tags = tags[:1+end]
	}
	return lemma + tags
}

// Entries lists the entries of the sources, lexicon by lexicon, except those
// that are regular expressions. It returns nil if there are syntax errors.
func Entries(sources []diag.Source) ([]Entry, diag.List) {
	g := parse(sources)
	if len(g.faults) > 0 {
		return nil, g.faults
	}
	breaks := map[*diag.Source][]int{}
	for i := range sources {
		breaks[&sources[i]] = lineBreaks(sources[i].Text)
	}
	var entries []Entry
	for _, l := range g.lexicons {
		for _, e := range l.entries {
			if !e.isRegex {
				entries = append(entries, e.export(l.name, breaks[e.whole.src]))
			}
		}
	}
	return entries, nil
}

func (e entry) export(lexicon string, breaks []int) Entry {
	before, _ := slices.BinarySearch(breaks, e.whole.start)
	exported := Entry{
		File: e.whole.src.Name, Lexicon: lexicon, Line: before + 1,
		Upper: e.upper.text(), Lower: e.lower.text(), Next: e.next.text(), Weight: e.weight,
		Place: Range{e.whole.start, e.whole.end},
	}
	exported.weightPlace, exported.weightFormat = Range{e.next.end, e.next.end}, ` "weight: %g"`
	if e.gloss.src == nil {
		return exported
	}
	inside := e.gloss.inside()
	exported.Gloss = inside.text()
	exported.weightPlace, exported.weightFormat = Range{inside.start, inside.start}, "weight: %g, "
	if number, found := weightIn(e.gloss); found {
		exported.weightPlace, exported.weightFormat = Range{number.start, number.end}, "%g"
	}
	return exported
}

// WriteWeights returns the text of a source with the weights that the given
// entries of it now have. Every other byte stays as it is.
func WriteWeights(text string, entries []Entry) string {
	var b strings.Builder
	done := 0
	for _, e := range slices.SortedFunc(slices.Values(entries), func(a, b Entry) int { return a.Place.Start - b.Place.Start }) {
		b.WriteString(text[done:e.weightPlace.Start])
		fmt.Fprintf(&b, e.weightFormat, e.Weight)
		done = e.weightPlace.End
	}
	return b.String() + text[done:]
}

func lineBreaks(text string) (offsets []int) {
	for i := range len(text) {
		if text[i] == '\n' {
			offsets = append(offsets, i)
		}
	}
	return offsets
}
