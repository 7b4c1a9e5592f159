package pack

import (
	"slices"
	"strings"

	"veatu/internal/word"
)

// Tags returns the plain tags and the usage tags of m.
func (m *Machine) Tags() word.Tags {
	var names []string
	for s := range m.NumSymbols() {
		if kind := m.Kind(Symbol(s)); kind == Tag || kind.IsUsage() {
			names = append(names, strings.Clone(m.Name(Symbol(s))))
		}
	}
	return word.NewTags(names)
}

// WithoutTags returns a reading of p's analyser without the usage tags of the
// given kinds.
func (p *Pack) WithoutTags(reading string, kinds ...Kind) string {
	return p.Analyser.Tags().Without(reading, func(tag string) bool {
		return slices.Contains(kinds, p.Info.Roles.Kind(tag))
	})
}
