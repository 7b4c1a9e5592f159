// Package coverage measures how much of a corpus a speller knows, and which
// unknown words would gain most if they were added. That is the development
// loop of Kaalep, An Estonian Morphological Analyser and the Impact of a Corpus
// on Its Development (1997).
package coverage

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"veatu/internal/document"
	"veatu/speller"
)

// A Corpus counts words. The zero value is not usable; call make.
type Corpus map[string]int

// Add counts the words of a document.
func (c Corpus) Add(format *document.Format, text string) {
	document.Words(format, text, document.Options{}, func(w document.Word) { c[strings.Clone(w.Text)]++ })
}

// A Report says how much of a corpus is known.
type Report struct {
	Tokens        int    `json:"tokens"` // running words
	KnownTokens   int    `json:"knownTokens"`
	Types         int    `json:"types"` // distinct words
	KnownTypes    int    `json:"knownTypes"`
	UnknownByRank []Word `json:"unknown"` // the commonest first
}

// A Word is a word with its count.
type Word struct {
	Text  string `json:"word"`
	Count int    `json:"count"`
}

// Measure judges each word once. A nonstandard form counts as known, since the
// grammar has it.
func (c Corpus) Measure(s *speller.Speller) Report {
	r := Report{Types: len(c), UnknownByRank: []Word{}}
	for _, word := range slices.Sorted(maps.Keys(c)) {
		r.Tokens += c[word]
		if s.Check(word) == speller.Unknown {
			r.UnknownByRank = append(r.UnknownByRank, Word{word, c[word]})
		} else {
			r.KnownTokens += c[word]
			r.KnownTypes++
		}
	}
	slices.SortStableFunc(r.UnknownByRank, func(a, b Word) int { return cmp.Compare(b.Count, a.Count) })
	return r
}
