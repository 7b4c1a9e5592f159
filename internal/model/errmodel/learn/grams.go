package learn

import (
	"cmp"
	"maps"
	"math"
	"slices"
	"unicode/utf8"

	"veatu/internal/model/errmodel"
)

// A Word is a word in lower case, with the weight of its evidence. A weight of
// 1 stands for one sighting.
type Word struct {
	Text   string
	Weight float64
}

// A gram is an n-gram while it is being estimated.
type gram struct {
	text        string
	count       float64 // of its last letter after the others
	probability float64
	gain        float64 // in log likelihood, from keeping it

	// As a context: the count of all that follow it, and how many kinds do.
	total, kinds float64
}

// smoothing is how many sightings each kind of follower leaves to the shorter
// context. Witten and Bell have 1, but weighted words repeat themselves.
const smoothing = 4

// Grams estimates a model of the letters of words that has about size n-grams.
//
// Probabilities are interpolated as by Witten and Bell (1991). Of the longer
// n-grams, those stay that add most to the likelihood of the words (Seymore
// and Rosenfeld 1996), and the back-off costs are then set so that each
// context's probabilities again add up to 1.
func Grams(words []Word, size int) map[string]errmodel.Gram {
	grams := countGrams(words)
	texts := slices.SortedFunc(maps.Keys(grams), func(a, b string) int { // each after its suffixes
		if len(a) != len(b) {
			return len(a) - len(b)
		}
		return cmp.Compare(a, b)
	})[1:]
	var ranked []*gram
	for _, text := range texts {
		g, context := grams[text], grams[withoutLast(text)]
		g.text, ranked = text, append(ranked, g)
		if withoutLast(text) == "" {
			g.probability, g.gain = max(g.count, 1)/context.total, math.Inf(1)
			continue
		}
		shorter, spare := grams[withoutFirst(text)].probability, smoothing*context.kinds
		g.probability = (g.count + spare*shorter) / (context.total + spare)
		g.gain = g.count * math.Abs(math.Log(g.probability/shorter))
	}

	kept := map[string]errmodel.Gram{}
	var keep func(text string)
	keep = func(text string) {
		if _, done := kept[text]; !done && text != "" {
			kept[text] = errmodel.Gram{Cost: -math.Log(grams[text].probability)}
			keep(withoutFirst(text))
			keep(withoutLast(text))
		}
	}
	slices.SortStableFunc(ranked, func(a, b *gram) int { return cmp.Compare(b.gain, a.gain) })
	for _, g := range ranked {
		if len(kept) < size || math.IsInf(g.gain, 1) {
			keep(g.text)
		}
	}
	setBackoffs(kept, grams, texts)
	return kept
}

// countGrams counts the longest n-gram that ends at each letter, and then
// passes the counts down to their suffixes, of which there are far fewer.
func countGrams(words []Word) map[string]*gram {
	longest := map[string]float64{}
	var starts []int
	for _, w := range words {
		text := string(errmodel.WordStart) + w.Text + string(errmodel.WordEnd)
		starts = starts[:0]
		for i := range text {
			starts = append(starts, i)
		}
		starts = append(starts, len(text))
		for end := 2; end < len(starts); end++ {
			longest[text[starts[max(0, end-errmodel.Order)]:starts[end]]] += w.Weight
		}
	}
	grams := map[string]*gram{}
	get := func(text string) *gram {
		g := grams[text]
		if g == nil {
			g = new(gram)
			grams[text] = g
		}
		return g
	}
	for _, text := range slices.Sorted(maps.Keys(longest)) {
		for count := longest[text]; text != ""; text = withoutFirst(text) {
			g, context := get(text), get(withoutLast(text))
			if g.count == 0 {
				context.kinds++
			}
			g.count += count
			context.total += count
		}
	}
	return grams
}

// setBackoffs gives each context the cost
//
//	-ln (1 - Σ p(x | context)) / (1 - Σ p(x | shorter context))
//
// with x ranging over the letters that were kept after it.
func setBackoffs(kept map[string]errmodel.Gram, grams map[string]*gram, texts []string) {
	taken := map[string][2]float64{}
	for _, text := range texts {
		if _, ok := kept[text]; ok && withoutLast(text) != "" {
			sums := taken[withoutLast(text)]
			taken[withoutLast(text)] = [2]float64{sums[0] + grams[text].probability, sums[1] + grams[withoutFirst(text)].probability}
		}
	}
	const least = 1e-6 // for a context after which every letter was kept
	for context, sums := range taken {
		kept[context] = errmodel.Gram{Cost: kept[context].Cost, Backoff: -math.Log(max(1-sums[0], least) / max(1-sums[1], least))}
	}
}

func withoutFirst(text string) string {
	_, size := utf8.DecodeRuneInString(text)
	return text[size:]
}

func withoutLast(text string) string {
	_, size := utf8.DecodeLastRuneInString(text)
	return text[:len(text)-size]
}
