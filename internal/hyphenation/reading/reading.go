// Package reading finds what hyphenation needs of a word's analysis: the
// boundaries and the lemma of its likeliest reading.
//
// The answer is the first of speller.Analyse, which the tests keep as an oracle.
// But no text is made of a reading, the silent arcs between letters are followed
// once and not for every word, and a Finder that is warm allocates nothing.
package reading

import (
	"bytes"
	"cmp"
	"iter"
	"math"
	"slices"
	"unicode"

	"veatu/internal/pack"
	"veatu/internal/word"
)

// Heavy paths can be given up only if no weight is negative. To learn that costs
// as much as a thousand words, so a Finder waits until it has read as many.
const wordsBeforeScan = 1000

// A Finder reads one word at a time. What it returns is valid until the next.
type Finder struct {
	walker
	words        int
	mayNarrow    bool
	choices      [pack.MaxWord]pack.Choice
	best         Reading
	lemma, other []rune
	texts        [2][]byte
}

// A Reading is one analysis of a word.
type Reading struct {
	Lemma  []rune // the last lemma, after the earlier parts as they are spelt
	Morphs []Morph
	Weight float32
	Free   bool // it has a free joint
}

// A Morph is a piece of a word that has at least one letter.
type Morph struct {
	Letters int
	Kind    pack.Kind // Prefix, Suffix, Ending, or Hidden for a stem
	Joint   bool      // it begins a later part of a compound
}

// NewFinder returns a Finder for an analyser.
func NewFinder(analyser *pack.Machine) *Finder {
	f := new(Finder)
	f.m = analyser
	return f
}

// Best returns the likeliest reading of at most [pack.MaxWord] normalised
// letters, or nil if they have none.
func (f *Finder) Best(letters []rune) *Reading {
	f.spell(letters)
	f.words++
	if f.words == wordsBeforeScan {
		f.mayNarrow = !hasNegativeWeight(f.m)
	}
	f.search(f.mayNarrow)
	if len(f.found) == 0 {
		return nil
	}
	best := slices.MinFunc(f.found, f.compare)
	f.best.Weight = float32(rounded(best.weight))
	f.best.Lemma = f.appendLemma(f.best.Lemma[:0], best)
	f.cut(best)
	return &f.best
}

// Lemmas yields the lemmas of all the last word's readings, some more than once.
func (f *Finder) Lemmas() iter.Seq[[]rune] {
	return func(yield func([]rune) bool) {
		if f.narrows {
			f.search(false)
		}
		f.other = f.other[:0]
		for i, p := range f.found {
			f.lemma = f.appendLemma(f.lemma[:0], p)
			if slices.Equal(f.lemma, f.other) || f.isRepeat(i) {
				continue
			}
			f.lemma, f.other = f.other, f.lemma
			if !yield(f.other) {
				return
			}
		}
	}
}

// isRepeat reports whether a path has the same reading as a better one.
func (f *Finder) isRepeat(i int) bool {
	p := f.found[i]
	for j, q := range f.found {
		if j != i && f.compareText(q, p) == 0 && cmp.Or(f.compare(q, p), j-i) < 0 {
			return true
		}
	}
	return false
}

// spell lets a capital stand for a small letter wherever the speller does.
func (f *Finder) spell(letters []rune) {
	typedCase := word.CaseOf(letters)
	f.word = f.choices[:len(letters)]
	for i, r := range letters {
		letter := f.m.Symbol(r)
		f.word[i], f.next[i] = pack.Choice{letter}, letter.Bit()
		if typedCase.Raises(i) && unicode.ToLower(r) != r {
			small := f.m.Symbol(unicode.ToLower(r))
			f.word[i] = pack.Choice{small, letter}
			f.next[i] |= small.Bit()
		}
	}
	f.next[len(letters)] = pack.EndOfWord
}

// rounded drops the error of a sum in single precision.
func rounded(weight float32) float64 { return math.Round(float64(weight)*1e4) / 1e4 }

// compare orders paths by weight, free joints, usage and the text of the reading.
func (f *Finder) compare(p, q path) int {
	if order := cmp.Compare(rounded(p.weight), rounded(q.weight)); order != 0 {
		return order
	}
	return cmp.Or(f.demerits(p)-f.demerits(q), f.compareText(p, q))
}

// demerits counts a free joint above a nonstandard form, and that above a rare one.
func (f *Finder) demerits(p path) int {
	joints, usage := 0, 0
	for _, a := range p.arcs {
		switch surface, lexical := f.m.Kind(a.Symbol), f.m.Kind(a.Lexical); {
		case surface == pack.Nonstandard, lexical == pack.Nonstandard:
			usage = 2
		case surface == pack.Rare, lexical == pack.Rare:
			usage = max(usage, 1)
		}
		if f.m.Kind(a.Symbol) == pack.Compound {
			joints++
		}
	}
	return 3*joints + usage
}

func (f *Finder) compareText(p, q path) int {
	shared := 0
	for shared < min(len(p.arcs), len(q.arcs)) && p.arcs[shared].Lexical == q.arcs[shared].Lexical {
		shared++
	}
	for i, arcs := range [...][]pack.Arc{p.arcs[shared:], q.arcs[shared:]} {
		f.texts[i] = f.texts[i][:0]
		for _, a := range arcs {
			f.texts[i] = append(f.texts[i], f.m.Name(a.Lexical)...)
		}
	}
	return bytes.Compare(f.texts[0], f.texts[1])
}

// appendLemma appends the surface letters before the last free joint, and then
// the lexical ones before the first tag of the last part.
func (f *Finder) appendLemma(lemma []rune, p path) []rune {
	m := f.m
	surfaceEnd, lexicalStart := 0, 0
	for i, a := range p.arcs {
		if m.Kind(a.Symbol) == pack.Compound {
			surfaceEnd = i
		}
		if m.Kind(a.Lexical) == pack.Compound {
			lexicalStart = i
		}
	}
	for _, a := range p.arcs[:surfaceEnd] {
		if r := m.Rune(a.Symbol); r != 0 {
			lemma = append(lemma, r)
		}
	}
	earlier := len(lemma)
	for _, a := range p.arcs[lexicalStart:] {
		switch kind := m.Kind(a.Lexical); {
		case kind == pack.Letter:
			lemma = append(lemma, m.Rune(a.Lexical))
		case len(lemma) > earlier && (kind == pack.Tag || kind == pack.Derivation || kind.IsUsage()):
			return lemma
		}
	}
	return lemma
}

// cut finds the morphs of the best reading on the surface side of its path.
func (f *Finder) cut(p path) {
	morphs, free := f.best.Morphs[:0], false
	var next Morph
	for _, a := range p.arcs {
		kind := f.m.Kind(a.Symbol)
		if kind == pack.Letter {
			next.Letters++
		}
		if kind < pack.Compound || kind > pack.Ending {
			continue
		}
		if kind == pack.Prefix {
			next.Kind = pack.Prefix
		}
		if next.Letters > 0 {
			morphs, next = append(morphs, next), Morph{}
		}
		switch kind {
		case pack.Compound, pack.Joint:
			next = Morph{Joint: len(morphs) > 0}
			free = free || kind == pack.Compound
		case pack.Prefix:
			next.Kind = pack.Hidden
		default:
			next.Kind = kind
		}
	}
	if next.Letters > 0 {
		morphs = append(morphs, next)
	}
	f.best.Morphs, f.best.Free = morphs, free
}
