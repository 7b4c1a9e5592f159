package survey

import (
	"math"
	"strings"
	"unicode"

	"veatu/internal/pack"
)

// CountForms returns how many paths lead from the start of m to the end of a word
// or to a free joint. It leaves out those with a number or a dash, since a speller
// may part a word there. Any other cycle makes the count infinite.
func CountForms(m *pack.Machine) float64 {
	return float64(countPaths(m, func(pack.Arc) bool { return false })[m.Start()])
}

// countPaths is like [CountForms] for every state, with further arcs that end a path.
func countPaths(m *pack.Machine, ends func(pack.Arc) bool) []float32 {
	counts := make([]float32, max(m.NumCells(), 1))
	seen := make([]bool, len(counts))
	var visit func(s pack.State) float32
	visit = func(s pack.State) float32 {
		if int(s) >= len(seen) {
			return 0
		}
		if seen[s] {
			return counts[s]
		}
		seen[s], counts[s] = true, float32(math.Inf(1))
		n := float32(0)
		if _, final := m.Final(s); final {
			n++
		}
		for _, a := range m.Arcs(s) {
			switch r := m.Rune(a.Symbol); {
			case isJoint(m, a) || ends(a):
				n++
			case !IsNumeric(r) && !unicode.Is(unicode.Dash, r):
				n += visit(a.To)
			}
		}
		counts[s] = n
		return n
	}
	for _, s := range m.States() {
		visit(s)
	}
	return counts
}

func isJoint(m *pack.Machine, a pack.Arc) bool { return m.Kind(a.Symbol) == pack.Compound }

// isTag reports whether an arc bears a tag, or the sign that begins or ends one in a
// grammar that spells its tags out, as in <N> or +N.
func isTag(m *pack.Machine, a pack.Arc) bool {
	kind := m.Kind(a.Lexical)
	return kind == pack.Tag || kind == pack.Derivation || strings.ContainsRune("<>+", m.Rune(a.Lexical))
}

// IsNumeric reports whether r is a digit, or a sign that stands between digits.
func IsNumeric(r rune) bool { return unicode.IsDigit(r) || r == ',' || r == '.' || r == ':' }
