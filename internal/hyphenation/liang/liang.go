// Package liang reads, applies, learns and writes hyphenation patterns, as
// described in Liang, Word Hy-phen-a-tion by Com-put-er (1983), and extended to
// two levels in libhyphen.
//
// A pattern is letters with a digit in each gap; "." stands for an end of the
// word. Where patterns overlap the highest digit wins, and an odd one is a break.
package liang

import (
	"slices"
	"strings"
	"unicode/utf8"

	"veatu/internal/word"
)

// A Pattern has one digit more than it has letters: digit i stands before letter i.
type Pattern struct {
	Letters []rune
	Digits  []uint8
}

// String writes p in the usual way, without its zeros.
func (p Pattern) String() string {
	var s strings.Builder
	for i, digit := range p.Digits {
		if digit > 0 {
			s.WriteByte('0' + digit)
		}
		if i < len(p.Letters) {
			s.WriteRune(p.Letters[i])
		}
	}
	return s.String()
}

// parsePattern reads a pattern. Of two digits in a row the second counts.
func parsePattern(text string) Pattern {
	p := Pattern{make([]rune, 0, len(text)), make([]uint8, 1, len(text)+1)}
	for _, r := range text {
		if '0' <= r && r <= '9' {
			p.Digits[len(p.Letters)] = uint8(r - '0')
		} else {
			p.Letters, p.Digits = append(p.Letters, r), append(p.Digits, 0)
		}
	}
	return p
}

// A trie holds the patterns of one level. Node 0 is its root.
type trie struct {
	edges map[edge]int32
	nodes []node

	// merged says that of the nodes that end at one letter of a word, only the
	// deepest is consulted, as in libhyphen's automaton. That is the same as
	// consulting all if the patterns have been through [Merge].
	merged bool
}

type edge struct {
	from   int32
	letter rune
}

type node struct {
	digits   []uint8
	respells bool // its breaks change the letters round them
}

func newTrie(merged bool) *trie {
	return &trie{edges: make(map[edge]int32), nodes: make([]node, 1), merged: merged}
}

// find returns the node of a string, making it if need be.
func (t *trie) find(letters []rune) *node {
	var at int32
	for _, r := range letters {
		next, ok := t.edges[edge{at, r}]
		if !ok {
			next = int32(len(t.nodes))
			t.edges[edge{at, r}], t.nodes = next, append(t.nodes, node{})
		}
		at = next
	}
	return &t.nodes[at]
}

// A Kind says what a gap between two letters is.
type Kind uint8

// The kinds of gap.
const (
	None    Kind = iota
	Inner        // a break from the only level, or the second
	Joint        // a break from the first of two levels
	Respelt      // a break that needs other letters, as Zucker once became Zuk-ker
)

// apply sets the gaps inside word: to kind where the highest digit is odd.
func (t *trie) apply(word []rune, gaps []Kind, kind Kind) {
	type place struct {
		digit    uint8
		respells bool
		reached  bool // a deeper node has ended here
	}
	dotted := append(append(append(make([]rune, 0, 48), '.'), word...), '.')
	places := append(make([]place, 0, 48), make([]place, len(dotted)+1)...)
	for start := range dotted {
		var at int32
		for end := start + 1; end <= len(dotted); end++ {
			at = t.edges[edge{at, dotted[end-1]}]
			if at == 0 {
				break
			}
			if t.merged && places[end].reached {
				continue
			}
			places[end].reached = true
			for i, digit := range t.nodes[at].digits {
				if p := &places[start+i]; digit > p.digit {
					p.digit, p.respells = digit, t.nodes[at].respells
				}
			}
		}
	}
	for i := 1; i < len(word); i++ {
		switch p := places[i+1]; {
		case p.digit%2 == 0:
			gaps[i] = None
		case p.respells:
			gaps[i] = Respelt
		default:
			gaps[i] = kind
		}
	}
}

// A Set is the contents of a pattern file. It is immutable.
type Set struct {
	Left, Right int      // the fewest letters before and after a break
	Exceptions  []string // words with "-" at their breaks

	outer, inner        *trie    // outer is nil for TeX, which has one level
	partLeft, partRight int      // the minimums next to a joint
	noHyphen            [][]rune // no break touches these
	unicode             bool     // the file is in UTF-8
}

// Joins reports whether r, which is no letter, is matched as a part of the word.
func (s *Set) Joins(r rune) bool {
	if s.outer == nil {
		return word.IsApostrophe(r) // French and Italian patterns hold them
	}
	return r == '-' || r == '·' || word.IsApostrophe(r)
}

// Hyphenate returns the gap before each letter of a word in small letters.
func (s *Set) Hyphenate(word []rune, left, right int) []Kind {
	gaps := make([]Kind, len(word))
	if s.outer == nil {
		s.inner.apply(word, gaps, Inner)
	} else {
		s.divide(word, gaps, true, true)
	}
	keepEnds(gaps, left, right)
	for _, letters := range s.noHyphen {
		for i := 0; i+len(letters) <= len(word); i++ {
			if end := i + len(letters); slices.Equal(word[i:end], letters) {
				gaps[i] = None
				clear(gaps[end:min(end+1, len(gaps))])
			}
		}
	}
	return gaps
}

// divide cuts a part at its joints, and each piece again until it has none; the
// inner level then has its turn. First and last say which ends of the part are
// those of the word.
func (s *Set) divide(part []rune, gaps []Kind, first, last bool) {
	s.outer.apply(part, gaps, Joint)
	start := 0
	for end := 1; end <= len(part); end++ {
		if end < len(part) && gaps[end] != None || end == len(part) && start > 0 {
			s.divide(part[start:end], gaps[start:end], first && start == 0, last && end == len(part))
			// libhyphen 2.8.8 keeps no break before the last byte of a piece.
			if end-start > 1 && (!s.unicode || part[end-1] < utf8.RuneSelf) {
				gaps[end-1] = None
			}
			start = end
		}
	}
	if start > 0 {
		return
	}
	s.inner.apply(part, gaps, Inner)
	if !first {
		keepEnds(gaps, s.partLeft, 1)
	}
	if !last {
		keepEnds(gaps, 1, s.partRight)
	}
}

// keepEnds clears the gaps inside a word that leave too few letters on a side.
func keepEnds(gaps []Kind, left, right int) {
	for i := 1; i < len(gaps); i++ {
		if i < left || len(gaps)-i < right {
			gaps[i] = None
		}
	}
}
