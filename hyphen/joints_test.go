package hyphen_test

import (
	"slices"
	"strings"
	"testing"

	"veatu/hyphen"
	"veatu/internal/grammar"
	"veatu/speller"
)

// The floors are within a point of the figures in docs/benchmarks.md.
func TestAccuracyOnJoints(t *testing.T) {
	for tag, want := range map[string]struct{ found, near float64 }{"et": {0.986, 0.005}, "lv": {0.948, 0.049}} {
		found, near := scoreJoints(t, open(t, tag, hyphen.Options{}), tag)
		t.Logf("%s: %.4f of the joints found, with %.4f near misses", tag, found, near)
		if found < want.found || near > want.near {
			t.Errorf("%s: want at least %v, with at most %v", tag, want.found, want.near)
		}
	}
}

// scoreJoints returns the shares of joints that have a break, and that have one
// a letter away.
func scoreJoints(t *testing.T, h *hyphen.Hyphenator, tag string) (found, near float64) {
	var joints, hits, misses int
	for _, compound := range sharedWords(t, tag+"/compounds-dev.txt") {
		breaks := cuts(dashed(h, strings.ReplaceAll(compound, "|", "")), "-")
		for _, at := range cuts(compound, "|") {
			joints++
			hits += common(breaks, []int{at})
			misses += min(1, common(breaks, []int{at - 1, at + 1}))
		}
	}
	return share(hits, joints), share(misses, joints)
}

// cuts counts the letters before each mark.
func cuts(word, mark string) (places []int) {
	at := 0
	for _, r := range word {
		if string(r) == mark {
			places = append(places, at)
		} else {
			at++
		}
	}
	return places
}

func common(a, b []int) (n int) {
	for _, at := range a {
		if slices.Contains(b, at) {
			n++
		}
	}
	return n
}

func share(part, whole int) float64 { return float64(part) / float64(whole) }

func toy(t *testing.T) *hyphen.Hyphenator {
	t.Helper()
	language, err := grammar.Load("testdata/toy")
	if err != nil {
		t.Fatal(err)
	}
	data, _, err := language.Pack(grammar.Options{})
	if err != nil {
		t.Fatal(err)
	}
	sp, err := speller.Open(write(t, "toy.veatu", string(data)))
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { sp.Close() })
	h, err := hyphen.New(sp, hyphen.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return h
}

// A common stem that is listed without a joint has none; a rare one may have.
func TestOnlyRareStemsAreOpened(t *testing.T) {
	expect(t, toy(t), ranked, "met-saed kool=?aed kool=?aed=ala las-te=aed mets=ala")
}

// The speller reads a ligature as its letters, so its morphs are longer than the
// word as it was typed.
func TestALigatureDoesNotShiftAJoint(t *testing.T) {
	expect(t, open(t, "et", hyphen.Options{}), dashed, "ﬁlmi-kool")
}
