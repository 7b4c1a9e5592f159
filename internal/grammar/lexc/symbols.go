package lexc

import (
	"slices"
	"strings"
	"unicode/utf8"

	"veatu/internal/fst"
)

// A splitter cuts strings into symbols, always taking the longest declared one.
type splitter struct {
	declared map[string]bool
	lengths  [256][]int // of the declared symbols with each first byte, descending
}

func newSplitter(symbols []span) *splitter {
	s := &splitter{declared: map[string]bool{}}
	for _, name := range []string{fst.EpsilonName, longEpsilon} {
		s.declare(name)
	}
	for _, symbol := range symbols {
		name, _ := unescape(symbol.text())
		s.declare(name)
	}
	return s
}

// longEpsilon is HFST's other name for the empty string.
const longEpsilon = "@_EPSILON_SYMBOL_@"

func (s *splitter) declare(name string) {
	s.declared[name] = true
	if lengths := &s.lengths[name[0]]; !slices.Contains(*lengths, len(name)) {
		*lengths = append(*lengths, len(name))
		slices.SortFunc(*lengths, func(a, b int) int { return b - a })
	}
}

// declaresLike reports whether a declared symbol of several bytes begins with this one.
func (s *splitter) declaresLike(first byte) bool {
	return len(s.lengths[first]) > 0 && s.lengths[first][0] > 1
}

// unescape removes the escaping % signs, and gives the offsets in the result of
// the zeros that had one.
func unescape(written string) (text string, digits []int) {
	if !strings.Contains(written, "%") {
		return written, nil
	}
	plain := make([]byte, 0, len(written))
	for i := 0; i < len(written); i++ {
		if written[i] == '%' && i+1 < len(written) {
			i++
			if written[i] == '0' {
				digits = append(digits, len(plain))
			}
		}
		plain = append(plain, written[i])
	}
	return string(plain), digits
}

// split appends the symbols of one side of an entry to names. Epsilon, which
// holds its place when the sides are paired, is the empty name.
func (s *splitter) split(names []string, written string) []string {
	text, digits := unescape(written)
	for at := 0; at < len(text); {
		name := s.longest(text[at:])
		_, escaped := slices.BinarySearch(digits, at)
		at += len(name)
		if name == "0" && !escaped || name == fst.EpsilonName || name == longEpsilon {
			name = ""
		}
		names = append(names, name)
	}
	return names
}

// longest returns the symbol with which text begins.
func (s *splitter) longest(text string) string {
	for _, n := range s.lengths[text[0]] {
		if n <= len(text) && s.declared[text[:n]] {
			return text[:n]
		}
	}
	_, size := utf8.DecodeRuneInString(text)
	return text[:size]
}
