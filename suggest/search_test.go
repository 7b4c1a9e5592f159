package suggest

import (
	"fmt"
	"maps"
	"math"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	corpus "veatu/errors-corpus"
	"veatu/internal/grammar"
	"veatu/internal/model/errmodel"
	"veatu/internal/pack"
	"veatu/internal/pack/inside"
	"veatu/internal/testenv"
	"veatu/speller"
)

// lexicon lists every word of a finite acceptor that has a path without the
// marks that forbid offering it, with the least rough cost of such a path.
func lexicon(m *pack.Machine) map[string]float64 {
	costs := map[string]float64{}
	var walk func(state pack.State, trail pack.Trail, word string, weight float32)
	walk = func(state pack.State, trail pack.Trail, word string, weight float32) {
		if final, ok := m.Final(state); ok && trail.Marks&^pack.MarkRare == 0 {
			cost := lexiconScale*float64(weight+final) + jointToll*float64(trail.Joints)
			if old, seen := costs[word]; !seen || cost < old {
				costs[word] = cost
			}
		}
		for _, arc := range m.Letters(state) {
			walk(arc.To, trail, word+string(m.Rune(arc.Symbol)), weight+arc.Weight)
		}
		for _, arc := range m.Silent(state) {
			if next, ok := m.Cross(trail, arc.Symbol); ok {
				walk(arc.To, next, word, weight+arc.Weight)
			}
		}
	}
	walk(m.Start(), pack.Trail{}, "", 0)
	return costs
}

// alignments returns the least rough cost of edits that turn intended into
// typed, by plain dynamic programming over all of them.
func alignments(s *Suggester, typed, intended []rune) float64 {
	best := make([][]float64, len(typed)+1)
	for i := range best {
		best[i] = slices.Repeat([]float64{math.Inf(1)}, len(intended)+1)
	}
	best[0][0] = 0
	for i := range best {
		rewrites := s.model.Rewrites(nil, typed, i)
		for j := range best[i] {
			try := func(n int, meant []rune) {
				if i+n > len(typed) || j+len(meant) > len(intended) || !slices.Equal(meant, intended[j:j+len(meant)]) {
					return
				}
				cost := best[i][j]
				if site := errmodel.At(typed, i, n, meant); !slices.Equal(site.Typed, meant) {
					cost += editToll + float64(s.model.Cost(&site))
				}
				best[i+n][j+len(meant)] = min(best[i+n][j+len(meant)], cost)
			}
			next := intended[j:min(j+1, len(intended))]
			try(1, nil)
			try(0, next)
			try(1, next)
			for _, r := range rewrites {
				try(r.Typed, r.Intended())
			}
		}
	}
	return best[len(typed)][len(intended)]
}

// TestSearchAgainstEveryWord prices each word of the toy language in turn, and
// expects the search, with its bounds but no budget, to find the cheapest.
func TestSearchAgainstEveryWord(t *testing.T) {
	s := must(NewWithCosts(toy().speller, "costs", "veatu-costs\t1\nedit\tss\tz\t\t\t-1\nedit\tid\t\t\t\t1\nedit\ta\t\ta\t\t-1\n"))
	entries := lexicon(s.machine)
	all := slices.Sorted(maps.Keys(entries))
	random := rand.New(rand.NewPCG(1, 2))
	exact := limits{words: 6, beam: 14, maxSlips: math.MaxFloat32, width: 400, budget: math.MaxInt32}
	for range 150 {
		typed := fold(nil, all[random.IntN(len(all))])
		for range 1 + random.IntN(3) {
			at := random.IntN(len(typed))
			typed = slices.Replace(typed, at, min(at+random.IntN(2), len(typed)-1), []rune("aakstzē")[random.IntN(5):][:random.IntN(3)]...)
		}
		want := map[string]float64{}
		for entry, cost := range entries {
			if entry != string(typed) && s.mayOffer(entry) {
				want[entry] = cost + alignments(s, typed, fold(nil, entry)) + capitalToll*errmodel.OneIf(entry != strings.ToLower(entry))
			}
		}
		costs := slices.Sorted(maps.Values(want))

		search := s.borrow()
		search.limits = exact
		search.begin(string(typed))
		search.run()
		for i, cost := range costs[:exact.words] {
			const slack = 1e-3
			if cost > costs[0]+float64(exact.beam)-slack {
				break
			}
			if i >= len(search.found) {
				t.Fatalf("%q: found %d words, and missed one of cost %.2f", string(typed), i, cost)
			}
			if c := search.found[i]; math.Abs(float64(c.cost)-cost) > slack || math.Abs(want[c.word]-cost) > slack {
				t.Fatalf("%q: word %d is %q at %.3f, truly at %.3f; want one at %.3f", string(typed), i, c.word, c.cost, want[c.word], cost)
			}
		}
	}
}

// TestShortcutsKeepTheAnswer holds the width, the margin and the guide, which may
// lose words, to losing hardly any that matter in a real language.
func TestShortcutsKeepTheAnswer(t *testing.T) {
	expectShortcutsToKeep(t, "../errors-corpus/et/typos.tsv")
}

func TestAccuracyOfShortcuts(t *testing.T) {
	expectShortcutsToKeep(t, testenv.Shared(t, "data/et/typos-train.tsv"))
}

// expectShortcutsToKeep tries a tenth of a list of Estonian misspellings.
func expectShortcutsToKeep(t *testing.T, list string) {
	t.Helper()
	s := embedded(t, "et")
	pairs := must(corpus.ReadFile(list))
	thorough := defaultLimits
	thorough.width, thorough.margin, thorough.budget = 20*thorough.width, 0, 100*thorough.budget
	thorough.guided = false
	first := func(word string, lim limits) string {
		a := s.gather(word, lim)
		if a.rank(&s.model.Rank); len(a.candidates) == 0 {
			return ""
		}
		return a.candidates[0].word
	}
	var lost []string
	for i := 0; i < len(pairs); i += 10 {
		if p := pairs[i]; first(p.Wrong, defaultLimits) != p.Right && first(p.Wrong, thorough) == p.Right {
			lost = append(lost, p.Wrong)
		}
	}
	if len(lost) > 2 {
		t.Errorf("of %d words, the shortcuts lose %q", len(pairs)/10, lost)
	}
}

// ofLexicon returns a Suggester for the entries of one LEXICON Root, and any
// further lexicons after them.
func ofLexicon(t *testing.T, entries string) *Suggester {
	t.Helper()
	dir := t.TempDir()
	for name, text := range map[string]string{
		"language.toml": "tag = \"xx\"\n[morphology]\nlexicons = [\"words.lexc\"]\n",
		"words.lexc":    "Multichar_Symbols +ACR\nLEXICON Root\n" + entries,
	} {
		if err := os.WriteFile(filepath.Join(dir, name), []byte(text), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	data, _, err := must(grammar.Load(dir)).Pack(grammar.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return must(New(must(inside.New[speller.Speller](must(pack.Trust(data))))))
}

func anyOf(letters string) string {
	return "[" + strings.Join(strings.Split(letters, ""), "|") + "]"
}

func TestOpenPatternsDoNotCrowdOutWords(t *testing.T) {
	const capitals = "ABCDEFGHIJKLMNOPQRSTUVWXYZ"
	for _, pattern := range []string{
		anyOf(capitals) + `^>1 "+ACR":0`,
		anyOf(capitals) + `^{2,12} "+ACR":0`,
		anyOf(capitals+strings.ToLower(capitals)) + `^>1 %0 %0 %0 %0`,
	} {
		s := ofLexicon(t, "raamatukogu # ;\nraamatukoguhoidjatele # ;\nmaja # ;\n<"+pattern+"> # ;\n")
		checkFirst(t, s, map[string]string{
			"raamtukogu": "raamatukogu", "Raamtukogu": "Raamatukogu", "maaja": "maja",
			"raamtukoguhoidjatele": "raamatukoguhoidjatele",
		})
		got, complete := s.SuggestBounded("maaja", 5)
		if got := words(got); !complete || slices.Contains(got, "MAAJ") || slices.Contains(got, "MAAJAA") {
			t.Errorf("%s: got %q, complete %v; want no edit of an acronym", pattern, got, complete)
		}
	}
}

// TestListedAcronymsDoNotHideAnOpenPattern gives each capital of the pattern a target of its own.
func TestListedAcronymsDoNotHideAnOpenPattern(t *testing.T) {
	const capitals = "ABCDEFGHIJKLMNOPQRSTUVWXYZ"
	entries := "maja # \"weight: 6\" ;\n<" + anyOf(capitals) + `^{2,5} "+ACR":0> # ;` + "\n"
	for _, start := range []string{"M", "MA", "MAA", "MAJ", "MAAJ"} {
		for i, letter := range capitals {
			entries += fmt.Sprintf("%s%c-%s # ;\n", start, letter, strings.Repeat("x", i+1))
		}
	}
	checkFirst(t, ofLexicon(t, entries), map[string]string{"maaja": "maja"})
}

// TestWeightsDoNotHideAWord has parts that join freely and spell almost anything,
// and makes all weights small or large.
func TestWeightsDoNotHideAWord(t *testing.T) {
	for _, scale := range []float64{0, 1, 40} {
		var entries strings.Builder
		fmt.Fprintf(&entries, "raamatukogu # \"weight: %v\" ;\n", 10*scale)
		for _, consonant := range "gkmrt" {
			for _, vowel := range []string{"a", "aa", "o", "u"} {
				fmt.Fprintf(&entries, "%c%s Root \"weight: %v\" ;\n", consonant, vowel, 3*scale)
			}
		}
		s := ofLexicon(t, entries.String())
		for _, typed := range []string{"raamtukogu", "raamtukgu", "aamatukogv"} {
			got, complete := s.SuggestBounded(typed, 5)
			if !complete || len(got) == 0 || got[0].Word != "raamatukogu" {
				t.Errorf("weights times %v: %q gets %q, complete %v", scale, typed, words(got), complete)
			}
		}
	}
}

func TestAnotherScriptIsNotSearched(t *testing.T) {
	search := embedded(t, "et").borrow()
	search.limits = defaultLimits
	search.begin("библиотека")
	if complete := search.run(); !complete || search.steps > 0 {
		t.Errorf("it took %d steps, and complete is %v", search.steps, complete)
	}
}
