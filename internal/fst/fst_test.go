package fst_test

import (
	"encoding/binary"
	"errors"
	"fmt"
	"hash/crc32"
	"os"
	"slices"
	"strings"
	"testing"

	"veatu/internal/fst"
	"veatu/internal/fst/fsttest"
)

func Example() {
	nouns := fst.Union(fst.String("m", "a", "a"), fst.AddWeight(fst.String("p", "u", "u"), 2))
	words, _ := fst.DefaultLimit.Minimise(fst.Concat(nouns, fst.Pair("+Pl", "d")))
	for p := range words.Paths(4) {
		fmt.Println(strings.Join(p.In, ""), strings.Join(p.Out, ""), p.Weight)
	}
	// Output:
	// maa+Pl maad 0
	// puu+Pl puud 2
}

func TestAlphabetOperations(t *testing.T) {
	anything := fst.String(fst.IdentityName)
	accepts := func(f *fst.FST, name string) bool { return !must(unlimited.Intersect(f, fst.String(name))).IsEmpty() }
	if !accepts(fst.Extend(anything, "a"), "a") {
		t.Error("Extend lost the symbol")
	}
	reserved := fst.Reserve(anything, "a")
	if accepts(reserved, "a") || !accepts(reserved, "b") {
		t.Error("Reserve must exclude just its symbol")
	}
	if !accepts(fst.Forget(reserved, "a"), "a") || !fst.Forget(fst.String("a"), "a").IsEmpty() {
		t.Error("Forget must drop the symbol with its arcs")
	}
	names := map[string]string{"a": "z", "b": "", "c": "z"}
	fsttest.Equal(t, fst.Rename(fst.String("a", "b", "c"), func(name string) string { return names[name] }), fst.String("z", "z"))
}

func TestLimitStopsWhatBlowsUp(t *testing.T) {
	const low = fst.Limit(100)
	ab := fst.Union(fst.String("a"), fst.String("b"))
	// The deterministic machine must remember the last 21 symbols.
	exponential := fst.Concat(append([]*fst.FST{fst.Star(ab), fst.String("a")}, slices.Repeat([]*fst.FST{ab}, 20)...)...)
	cycle := func(n int) *fst.FST { return fst.Star(fst.String(slices.Repeat([]string{"a"}, n)...)) }
	// Which loop is cheaper shows only at the last symbol.
	undecided := fsttest.Parse(t, "0 1 a a\n0 2 a a\n1 1 a a 1\n2 2 a a 2\n1 3 b b\n2 3 c c\n3")
	for name, operation := range map[string]func() (*fst.FST, error){
		"Minimise":         func() (*fst.FST, error) { return low.Minimise(exponential) },
		"Subtract":         func() (*fst.FST, error) { return low.Subtract(ab, exponential) },
		"MinimiseWeighted": func() (*fst.FST, error) { return low.MinimiseWeighted(undecided) },
		"Compose":          func() (*fst.FST, error) { return low.Compose(cycle(17), cycle(19)) },
		"Intersect":        func() (*fst.FST, error) { return low.Intersect(cycle(17), cycle(19)) },
		"Cross":            func() (*fst.FST, error) { return low.Cross(cycle(17), cycle(19)) },
		"ComposeIntersect": func() (*fst.FST, error) { return low.ComposeIntersect(cycle(1), []*fst.FST{cycle(17), cycle(19)}) },
	} {
		_, err := operation()
		if limit, ok := errors.AsType[*fst.LimitError](err); !ok || limit.Limit != low {
			t.Errorf("%s: error %v, want the limit", name, err)
		}
	}
}

func TestNegativeCyclesEnd(t *testing.T) {
	f := fsttest.Parse(t, "0 1 @0@ @0@ -1\n1 0 @0@ @0@ -1\n1 1 a a -1\n1")
	fsttest.Equal(t, fst.Unweighted(must(unlimited.MinimiseWeighted(f))), fst.Star(fst.String("a")))
}

const storedText = "0 1 õ +N 1.5\n1 1 @_IDENTITY_SYMBOL_@ @_IDENTITY_SYMBOL_@\n1 0 @0@ @_UNKNOWN_SYMBOL_@\n1 -2"

func TestStoredFormat(t *testing.T) {
	f := fsttest.Parse(t, storedText)
	stored, err := os.ReadFile("testdata/version1.fst")
	if err != nil {
		t.Fatal(err)
	}
	fsttest.Equal(t, must(fst.Unmarshal(stored)), f)
	if data, _ := f.MarshalBinary(); !slices.Equal(data, stored) {
		t.Error("the encoding has changed, so its version must too")
	}
	for i := range stored {
		damaged := slices.Clone(stored)
		damaged[i] ^= 1
		for _, data := range [][]byte{damaged, stored[:i]} {
			if _, err := fst.Unmarshal(data); err == nil {
				t.Fatalf("damage at byte %d went unnoticed", i)
			}
		}
	}
}

func FuzzUnmarshal(f *testing.F) {
	data, _ := fsttest.Parse(f, storedText).MarshalBinary()
	f.Add(data[:len(data)-4])
	f.Fuzz(func(t *testing.T, body []byte) {
		m, err := fst.Unmarshal(binary.LittleEndian.AppendUint32(slices.Clip(body), crc32.ChecksumIEEE(body)))
		if err != nil {
			return
		}
		if minimal, err := fst.Limit(1000).Minimise(fst.Unweighted(m)); err == nil && minimal.IsEmpty() != m.IsEmpty() {
			t.Error("minimising changed whether it accepts anything")
		}
	})
}
