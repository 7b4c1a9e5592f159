package suggest

import (
	"slices"
	"strings"
	"testing"

	corpus "veatu/errors-corpus"
	"veatu/internal/pack"
)

// TestLemmasAgainstAnalyses holds the quick search for lemmas to the full one.
func TestLemmasAgainstAnalyses(t *testing.T) {
	s := embedded(t, "et")
	lemmas := func(word string, joints uint8, start string) (found []string) {
		q := pack.LemmaQuery{Word: spell(nil, s.analyser, word), Joints: joints, Start: []rune(start)}
		s.analyser.Lemmas(q, func(lemma string) bool {
			found = append(found, lemma)
			return true
		})
		return found
	}
	for _, p := range must(corpus.ReadFile("../errors-corpus/et/typos.tsv")) {
		analyses := s.speller.Analyse(p.Right)
		if len(analyses) == 0 || p.Right != strings.ToLower(p.Right) {
			continue
		}
		var want []string
		for _, a := range analyses {
			want = append(want, a.Lemma)
			joints := uint8(strings.Count(a.Reading, "#"))
			if !slices.Contains(lemmas(p.Right, joints, a.Lemma), a.Lemma) {
				t.Errorf("%s: asking for the lemma %s does not find it", p.Right, a.Lemma)
			}
			if got := lemmas(p.Right, joints, a.Lemma+"q"); len(got) > 0 {
				t.Errorf("%s: %q do not begin with %sq", p.Right, got, a.Lemma)
			}
		}
		for _, lemma := range lemmas(p.Right, 255, "") {
			if !slices.Contains(want, lemma) {
				t.Errorf("%s: the lemma %s is not among %q", p.Right, lemma, want)
			}
		}
	}
}
