package learn

import (
	"cmp"
	"maps"
	"math"
	"slices"

	"veatu/internal/model/errmodel"
)

const (
	// rarestBand is that of a listed word which the text has once in half a
	// million words, or never. Whoever listed it thought it commoner than that.
	rarestBand = 13

	// An ending has at most maxEnding letters, and is seen on at least minStems
	// listed words. Of those, the endingCount most widespread are kept.
	maxEnding   = 4
	minStems    = 20
	endingCount = 40
)

// Bands gives each common word its cost in the text, in whole nats. It also
// finds the endings that make the text's other words from those, and by how
// much, on average, each makes a word rarer.
func Bands(common []string, text []Word) (map[string]float64, map[errmodel.Ending]float64) {
	weights, total := map[string]float64{}, 0.0
	for _, w := range text {
		weights[w.Text] += w.Weight
		total += w.Weight
	}
	bands := map[string]float64{}
	cuts := map[string][]string{} // for the start of a listed word: what is left of it
	for _, word := range common {
		if _, done := bands[word]; done || word == "" {
			continue
		}
		bands[word] = min(rarestBand, math.Round(math.Log(total/weights[word])))
		if letters := []rune(word); len(letters) >= errmodel.MinStem {
			start, last := string(letters[:len(letters)-1]), string(letters[len(letters)-1:])
			cuts[word], cuts[start] = append(cuts[word], ""), append(cuts[start], last)
		}
	}

	drops := map[errmodel.Ending][]float64{}
	for _, word := range slices.Sorted(maps.Keys(weights)) {
		if _, listed := bands[word]; listed {
			continue
		}
		letters := []rune(word)
		for n := max(len(letters)-maxEnding, 1); n < len(letters); n++ {
			start := string(letters[:n])
			for _, cut := range cuts[start] {
				if e := (errmodel.Ending{Cut: cut, Add: string(letters[n:])}); cut != string(letters[n]) {
					drops[e] = append(drops[e], math.Log(total/weights[word])-bands[start+cut])
				}
			}
		}
	}
	widespread := slices.SortedFunc(maps.Keys(drops), func(a, b errmodel.Ending) int {
		return cmp.Or(len(drops[b])-len(drops[a]), cmp.Compare(a.Add, b.Add), cmp.Compare(a.Cut, b.Cut))
	})
	endings := map[errmodel.Ending]float64{}
	for _, e := range widespread[:min(endingCount, len(widespread))] {
		if len(drops[e]) >= minStems {
			for _, drop := range drops[e] {
				endings[e] += drop / float64(len(drops[e]))
			}
			// A rarer ending is also more often a likeness by chance.
			endings[e] += math.Log(float64(len(drops[widespread[0]])) / float64(len(drops[e])))
		}
	}
	return bands, endings
}
