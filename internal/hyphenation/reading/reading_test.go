package reading

import (
	"path/filepath"
	"testing"

	"veatu/internal/fst"
	"veatu/internal/pack"
	"veatu/internal/testenv"
)

func TestAWarmFinderDoesNotAllocate(t *testing.T) {
	p, err := pack.Open(filepath.Join(testenv.Root(t), "languages", "et", "et.veatu"))
	if err != nil {
		t.Fatal(err)
	}
	defer p.Close()
	f, letters := NewFinder(p.Analyser), []rune("kalamajadele")
	if n := testing.AllocsPerRun(10, func() { f.Best(letters) }); n != 0 {
		t.Errorf("%v allocations", n)
	}
	f.used = len(f.slots) // as if it were full
	if best := f.Best(letters); string(best.Lemma) != "kalamaja" || f.used > len(f.slots)/2 {
		t.Errorf("got %q, with %d slots used", string(best.Lemma), f.used)
	}
}

func TestASilentCycleIsLeftToTheFullSearch(t *testing.T) {
	analyser := fst.Concat(fst.String("a"), fst.Star(fst.Pair("+Tag", fst.EpsilonName)), fst.String("b"))
	data, err := pack.Encode(pack.Contents{Acceptor: fst.String("a"), Analyser: analyser})
	if err != nil {
		t.Fatal(err)
	}
	p, err := pack.Trust(data)
	if err != nil {
		t.Fatal(err)
	}
	f := NewFinder(p.Analyser)
	for range 2 {
		if best := f.Best([]rune("ab")); best == nil || len(best.Morphs) != 1 || best.Morphs[0].Letters != 2 {
			t.Errorf("got %+v", best)
		}
	}
}

func TestAPathThatEndsWithANegativeWeightIsNotGivenUp(t *testing.T) {
	reading := func(lemma string, first, last float32) *fst.FST {
		tag := fst.AddWeight(fst.Pair("+Tag", fst.EpsilonName), first)
		return fst.Concat(fst.Pair(lemma, "a"), tag, fst.String("b"), fst.AddWeight(fst.String("c"), last))
	}
	analyser := fst.Union(reading("x", 1, 0), reading("y", 5, -9), reading("z", 1, 0))
	data, err := pack.Encode(pack.Contents{Acceptor: fst.String("a"), Analyser: analyser})
	if err != nil {
		t.Fatal(err)
	}
	p, err := pack.Trust(data)
	if err != nil {
		t.Fatal(err)
	}
	f := NewFinder(p.Analyser)
	for range wordsBeforeScan + 1 {
		if lemma := string(f.Best([]rune("abc")).Lemma); lemma != "y" {
			t.Fatalf("got %s", lemma)
		}
	}
}
