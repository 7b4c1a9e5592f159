package languages

import (
	"math/rand"
	"os"
	"slices"
	"strings"
	"testing"

	"veatu/hyphen"
	"veatu/internal/pack"
	"veatu/internal/pack/inside"
	"veatu/speller"
	"veatu/suggest"
)

// Packs as the releases wrote them, from the sources beside the first two. Users
// have such files, so they are never written again.
const (
	storedMorphology = "testdata/version1/sample.veatu"
	storedDictionary = "testdata/version1/dictionary.veatu"
	storedVersion2   = "testdata/version2/sample.veatu"
)

// openStored opens a pack, and checks its verdicts and its first suggestions.
func openStored(t *testing.T, path string, verdicts map[speller.Usage]string, fixes map[string]string) *speller.Speller {
	t.Helper()
	s, err := Open(path)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = s.Close() })
	for want, words := range verdicts {
		for word := range strings.FieldsSeq(words) {
			if got := s.Check(word); got != want {
				t.Errorf("%s is %v, want %v", word, got, want)
			}
		}
	}
	suggester, err := suggest.New(s)
	if err != nil {
		t.Fatal(err)
	}
	for typo, want := range fixes {
		if got := suggester.Suggest(typo, 1); len(got) == 0 || got[0].Word != want {
			t.Errorf("%s: got %v, want %s", typo, got, want)
		}
	}
	return s
}

func TestStoredMorphology(t *testing.T) {
	for _, path := range []string{storedMorphology, storedVersion2} {
		t.Run(path, func(t *testing.T) { testStoredMorphology(t, path) })
	}
}

func testStoredMorphology(t *testing.T, path string) {
	s := openStored(t, path, map[speller.Usage]string{
		speller.Common:      "kala Kalad ebakalalik kalamets kaal",
		speller.Rare:        "kalasid",
		speller.Nonstandard: "söödakse",
		speller.Unknown:     "kal kalakalakala",
	}, map[string]string{"shokolaad": "šokolaad", "söödakse": "süüakse", "kaala": "kala"})

	if got := s.Analyse("kalaaed"); len(got) != 1 || got[0].Reading != "kala+N+Sg#aed+N+Sg" || got[0].Weight != 10 {
		t.Errorf("kalaaed: got %v", got)
	}
	if got := s.Generate("kala+N+Pl"); len(got) != 2 || got[0].Text != "kalad" || got[1].Text != "kalasid" {
		t.Errorf("kala+N+Pl: got %v", got)
	}
	h, err := hyphen.New(s, hyphen.Options{})
	if err != nil {
		t.Fatal(err)
	}
	for _, want := range []string{"las-te-aed", "mets-aed", "šo-ko-laad"} {
		word := strings.ReplaceAll(want, "-", "")
		if got := hyphen.Insert(word, h.Breaks(word), "-"); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestStoredDictionary(t *testing.T) {
	openStored(t, storedDictionary, map[speller.Usage]string{
		speller.Common:  "kala ebakaladki kalamets kala-mets KALAD kaal",
		speller.Unknown: "kal metsid ebamets kalašokolaad",
	}, map[string]string{"shokolaad": "šokolaad", "kaladi": "kaladki"})
}

// askEverything makes every query of a pack whose checksum nobody has looked at.
// Any answer will do; it reports whether the pack opened.
func askEverything(data []byte, words ...string) bool {
	p, err := pack.Trust(data)
	if err != nil {
		return false
	}
	s, err := inside.New[speller.Speller](p)
	if err != nil {
		return false
	}
	suggester, _ := suggest.New(s)
	hyphenator, _ := hyphen.New(s, hyphen.Options{})
	for _, word := range words {
		s.Check(word)
		s.Analyse(word)
		s.Generate(word + "+N+Pl")
		s.Paradigm(word)
		s.Normative(word)
		s.Complete(word, 3)
		if suggester != nil {
			suggester.Suggest(word, 3)
			suggester.Fix(word)
		}
		if hyphenator != nil {
			hyphen.Insert(word, hyphenator.Breaks(word), "-")
		}
	}
	return true
}

func storedPacks(t testing.TB) (packs [][]byte) {
	for _, path := range []string{storedMorphology, storedDictionary, storedVersion2} {
		data, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		packs = append(packs, data)
	}
	return packs
}

func TestForgedPacksAnswer(t *testing.T) {
	const forgeries = 500
	random := rand.New(rand.NewSource(1))
	for _, sound := range storedPacks(t) {
		opened := 0
		for range forgeries {
			data := slices.Clone(sound)
			for range 1 + random.Intn(20) {
				data[random.Intn(len(data))] = []byte{0, 1, 0xff, byte(random.Intn(64)), byte(random.Int())}[random.Intn(5)]
			}
			if askEverything(data, "kala", "Kalametsd", "söödakse", "ebalasteaed-šokolad") {
				opened++
			}
		}
		if opened < forgeries/10 {
			t.Errorf("only %d forgeries opened, so the queries were hardly tried", opened)
		}
	}
}

func FuzzForgedPack(f *testing.F) {
	for _, data := range storedPacks(f) {
		f.Add(data, "kalametsd")
	}
	f.Fuzz(func(_ *testing.T, data []byte, word string) { askEverything(slices.Clone(data), word) })
}
