package fsttest

import (
	"strings"
	"testing"
)

func TestCompare(t *testing.T) {
	for name, c := range map[string]struct {
		got, want  string
		samePaths  bool
		difference string
	}{
		"weight moved":      {"0 1 a b 1\n1", "0 1 a b\n1 1", true, ""},
		"other alignment":   {"0 1 a @0@\n1 2 @0@ b\n2", "0 1 a b\n1", false, ""},
		"extra path":        {"0 1 a a\n0 1 b b\n1", "0 1 a a\n1", false, "unwanted"},
		"missing end":       {"0 1 a a\n1 2 a a\n2", "0 1 a a\n1 2 a a\n1\n2", false, "missing"},
		"weight in a loop":  {"0 0 a a 1\n0", "0 0 a a 2\n0", false, "weighs"},
		"unknown, identity": {"0 1 @_UNKNOWN_SYMBOL_@ @_UNKNOWN_SYMBOL_@\n1", "0 1 @_IDENTITY_SYMBOL_@ @_IDENTITY_SYMBOL_@\n1", false, "missing"},
	} {
		got, want := Parse(t, c.got), Parse(t, c.want)
		if err := SamePaths(got, want); (err == nil) != c.samePaths {
			t.Errorf("%s: SamePaths: %v", name, err)
		}
		if err := Compare(got, want); (err == nil) != (c.difference == "") || err != nil && !strings.Contains(err.Error(), c.difference) {
			t.Errorf("%s: Compare: %v", name, err)
		}
	}
}
