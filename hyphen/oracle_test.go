package hyphen

import (
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"veatu/internal/hyphenation/reading"
	"veatu/internal/pack/inside"
	"veatu/internal/pack/sample"
	"veatu/internal/testenv"
	"veatu/internal/word"
	"veatu/speller"
)

// slowStructure is [morphology.structure] by way of the speller's full analysis.
func slowStructure(m *morphology, w *letters) (name bool) {
	name = unicode.IsUpper(w.typed[0])
	analyses := m.speller.Analyse(string(w.typed))
	if len(analyses) == 0 && !name {
		analyses = m.speller.Analyse(capitalised(w.small))
	}
	if len(analyses) == 0 || slices.ContainsFunc(w.typed, word.IsLigature) || isSlowAccident(m, analyses[0], len(w.small)) {
		m.guesser.guess(w.small, w.gaps, name)
		return name
	}
	best := analyses[0]
	name = word.StartsCapital(best.Lemma)
	trusted := func(a speller.Analysis) bool { return m.guesser.trusts([]rune(a.Lemma)) }
	if !slowMark(m, w, best.Morphs) || slices.ContainsFunc(analyses, trusted) {
		return name
	}
	start := 0
	for end := 1; end <= len(w.small); end++ {
		if end < len(w.small) && w.gaps[end].rank != Joint {
			continue
		}
		headword := string(w.small[start:end])
		if rest, ok := strings.CutPrefix(strings.ToLower(best.Lemma), string(w.small[:start])); ok && end == len(w.small) {
			headword = rest
		}
		if !m.guesser.trusts([]rune(headword)) {
			m.guesser.guess(w.small[start:end], w.gaps[start:end], name && start == 0)
		}
		start = end
	}
	return name
}

func isSlowAccident(m *morphology, a speller.Analysis, letters int) bool {
	r := reading.Reading{Lemma: []rune(a.Lemma), Weight: float32(a.Weight)}
	for _, morph := range a.Morphs {
		r.Morphs = append(r.Morphs, reading.Morph{Joint: morph.Joint})
	}
	return m.guesser.isAccident(&r, letters)
}

func slowMark(m *morphology, w *letters, morphs []speller.Morph) bool {
	at := 0
	for i, morph := range morphs {
		switch {
		case at >= len(w.small):
			return false
		case morph.Joint:
			w.gaps[at].rank = Joint
		case i > 0 && morphs[i-1].Kind == speller.Prefix && m.prefixes,
			i > 0 && morph.Kind == speller.Suffix && m.suffixes && !m.syllables.IsVowel(w.small[at]):
			w.gaps[at].rank = Affix
		}
		at += utf8.RuneCountInString(morph.Text)
	}
	return at == len(w.small)
}

func TestTheLeanWalkAgreesWithTheFullAnalysis(t *testing.T) {
	for _, tag := range []string{"et", "lv"} {
		sp, err := speller.Open(filepath.Join(testenv.Root(t), "languages", tag, tag+".veatu"))
		if err != nil {
			t.Fatal(err)
		}
		defer sp.Close()
		h, err := New(sp, Options{})
		if err != nil {
			t.Fatal(err)
		}
		m, s := h.method.(*morphology), sample.New(inside.Pack(sp).Acceptor)
		all := func(sample.Word) bool { return true }
		var quick, slow letters
		for _, listed := range slices.Concat(s.Distinct(1000, sample.Wide, all), s.Distinct(1000, sample.Compounds, all)) {
			for _, typed := range []string{listed, strings.ToUpper(listed), strings.ToLower(listed), norm.NFD.String(listed), s.Misspell(listed)} {
				quick.read(typed, 0, m)
				slow.read(typed, 0, m)
				if len(quick.typed) > 0 && (m.structure(&quick) != slowStructure(m, &slow) || !slices.Equal(quick.gaps, slow.gaps)) {
					t.Fatalf("%s: got %v, want %v", typed, quick.gaps, slow.gaps)
				}
			}
		}
	}
}

func TestASlotAnswersOnlyForItsWord(t *testing.T) {
	var s slot
	want := []Break{{2, Joint, true}, {4, Syllable, false}}
	s.keep("kalama", want)
	s.keep(strings.Repeat("a", memoBytes+1), nil)
	s.keep("many", make([]Break, memoBreaks+1))
	if got, ok := s.recall(nil, "kalama"); !ok || !slices.Equal(got, want) {
		t.Errorf("got %v, %v", got, ok)
	}
	if _, ok := s.recall(nil, "kalam"); ok {
		t.Error("another word was recalled")
	}
}
