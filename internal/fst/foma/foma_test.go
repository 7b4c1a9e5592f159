package foma_test

import (
	"strings"
	"testing"

	"veatu/internal/fst"
	"veatu/internal/fst/foma"
	"veatu/internal/fst/fsttest"
)

// sample is [a:0 | \a]. The tests of package xfst read files that foma has written.
const sample = "##foma-net 1.0##\n##props##\n2 2 2 4 1 2 1 1 1 1 1 2 Word\n##sigma##\n2 @_IDENTITY_SYMBOL_@\n3 a\n" +
	"##states##\n0 3 0 1 0\n2 1\n1 -1 -1 1\n-1 -1 -1 -1 -1\n##end##\n"

func TestRead(t *testing.T) {
	networks, err := foma.ReadAll("x", []byte(sample+sample))
	if err != nil || len(networks) != 2 || networks[1].Name != "Word" || !foma.Is([]byte(sample)) {
		t.Fatalf("%v, %v", networks, err)
	}
	fsttest.Equal(t, networks[1].FST, fst.Union(fst.Pair("a", fst.EpsilonName), fst.Reserve(fst.String(fst.IdentityName), "a")))
}

func TestFaults(t *testing.T) {
	for text, want := range map[string]string{
		"0\t1\ta\tb\n":                               "x:1: error: this is not a network of foma",
		strings.TrimSuffix(sample, "##end##\n"):      "x: error: the file is cut short",
		strings.Replace(sample, "\n2 1", "\n9 1", 1): "x:9: error: this arc has a symbol that is not in the alphabet",
		strings.Replace(sample, "3 a", "a", 1):       "x:6: error: expected a number and a symbol",
	} {
		if _, err := foma.Read("x", []byte(text)); err == nil || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}

func FuzzRead(f *testing.F) {
	f.Add([]byte(sample))
	f.Fuzz(func(t *testing.T, data []byte) {
		if machine, err := foma.Read("x", data); (machine == nil) == (err == nil) {
			t.Errorf("a machine: %v; error: %v", machine != nil, err)
		}
	})
}
