package lexc

import (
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
	Weight        fst.Weight

	Place       Range // from its first character to its semicolon
	WeightPlace Range // of the number after "weight:"; zero if there is none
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
	if e.gloss.src != nil {
		if number, found := weightIn(e.gloss); found {
			exported.WeightPlace = Range{number.start, number.end}
		}
	}
	return exported
}

func lineBreaks(text string) (offsets []int) {
	for i := range len(text) {
		if text[i] == '\n' {
			offsets = append(offsets, i)
		}
	}
	return offsets
}
