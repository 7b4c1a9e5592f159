package suggest

import (
	"bytes"
	"maps"
	"slices"
	"strings"
	"testing"

	corpus "veatu/errors-corpus"
)

// habit returns the misspellings of a writer who types x for t, in every word
// of the toy language that does not begin with kast.
func habit(s *Suggester) []corpus.Pair {
	var pairs []corpus.Pair
	for _, word := range slices.Sorted(maps.Keys(lexicon(s.machine))) {
		if strings.Contains(word, "t") && !strings.Contains(word, "kas") && s.mayOffer(word) {
			pairs = append(pairs, corpus.Pair{Wrong: strings.Replace(word, "t", "x", 1), Right: word, Count: 1})
		}
	}
	return pairs
}

func TestTrainingLearnsAHabit(t *testing.T) {
	general := toy()
	data := Training{
		Pairs: habit(general), Frequencies: map[string]int{"raamat": 9, "maja": 5, "tundmatu": 1},
		Common: []string{"maja"}, Notes: []string{"from\nsomewhere"},
	}
	trained := must(Train(general.speller, data))
	checkFirst(t, general, map[string]string{"kasx": "kass"}) // x is beside s
	checkFirst(t, must(NewWithCosts(general.speller, "trained", string(trained.Costs))), map[string]string{"kasx": "kast", "raamt": "raamat"})

	right := 0
	for i, trial := range trained.Pairs {
		if len(trial.Suggestions) > 0 && trial.Suggestions[0].Word == data.Pairs[i].Right {
			right++
		}
	}
	if right < len(data.Pairs)*9/10 || len(trained.Correct) != 1 {
		t.Errorf("cross-validation got %d of %d right, and tried %v as correct words", right, len(data.Pairs), trained.Correct)
	}
	if again := must(Train(general.speller, data)); !bytes.Equal(again.Costs, trained.Costs) {
		t.Error("the same data gave another model")
	}
}

func TestTrainingCopesWithOddData(t *testing.T) {
	sp := toy().speller
	odd := []corpus.Pair{{Wrong: "a?b", Right: "^a$"}, {Wrong: "maja", Right: "maja"}, {Wrong: "eiole", Right: "ei ole"}, {Wrong: strings.Repeat("ab", 999), Right: "a"}}
	if _, err := Train(sp, Training{Pairs: odd}); err == nil {
		t.Error("training succeeded with no pair to learn from")
	}
	trained := must(Train(sp, Training{
		Pairs: append(odd, corpus.Pair{Wrong: "raamt", Right: "raamat"}), Frequencies: map[string]int{"": 1, "$": 0, "a": -1},
		Seed: "veatu-costs\t1\ntrait\tinsert\t-1000\nedit\ta\t\t\t\t1000\n",
	}))
	if _, err := NewWithCosts(sp, "trained", string(trained.Costs)); err != nil {
		t.Error(err)
	}
}
