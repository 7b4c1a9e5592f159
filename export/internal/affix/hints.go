package affix

import (
	"cmp"
	"maps"
	"math"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"veatu/internal/model/errmodel"
	"veatu/internal/pack"
	"veatu/internal/pack/sample"
)

// Hunspell does not rank suggestions. It lists what REP finds, in the order of
// the table, and then what MAP, swaps, KEY, deletions and TRY find. So REP gets
// the slips that are expected most often, and it and TRY are put cheapest first.

// maxReplacements is the length of REP. The table also guards compounds
// (CHECKCOMPOUNDREP), so a longer one is slower and rejects more good ones.
const maxReplacements = 200

// hintWords is how many words are drawn to count sequences of letters.
const hintWords = 10_000

// hintsOf returns the hints for a language with the letters.
func hintsOf(acceptor *pack.Machine, model *errmodel.Model, letters []rune) errmodel.Hints {
	small := slices.DeleteFunc(slices.Clone(letters), func(r rune) bool { return !unicode.IsLetter(r) || unicode.IsUpper(r) })
	confusions := model.Confusions(small)
	h := errmodel.Hints{Rep: replacements(model, confusions, sequences(acceptor, small), small)}

	for _, c := range confusions {
		r, size := utf8.DecodeRuneInString(c.Intended)
		dropsLetter := c.Typed == "" && size == len(c.Intended)
		if dropsLetter && slices.Contains(small, r) && !strings.ContainsRune(h.Try, r) {
			h.Try += c.Intended
		}
	}
	rows := model.Keyboard()
	for i, row := range rows {
		rows[i] = string(slices.DeleteFunc([]rune(row), func(r rune) bool { return !unicode.IsLetter(r) }))
	}
	h.Key = strings.Join(slices.DeleteFunc(rows, func(row string) bool { return row == "" }), "|")

	for _, base := range small {
		group := []string{string(base)}
		for _, r := range small {
			if r != base && errmodel.Bare(r) == base {
				group = append(group, string(r))
			}
		}
		if len(group) > 1 {
			h.Map = append(h.Map, group)
		}
	}
	return h
}

// sequences counts the runs of up to three of the letters in a sample of words.
func sequences(acceptor *pack.Machine, letters []rune) map[string]float64 {
	counts := map[string]float64{}
	for _, text := range sample.New(acceptor).Distinct(hintWords, sample.Likely, func(w sample.Word) bool { return w.Marks == 0 }) {
		word := []rune(text)
		for i := range word {
			for j := i; j < min(i+3, len(word)) && slices.Contains(letters, word[j]); j++ {
				counts[string(word[i:j+1])]++
			}
		}
	}
	return counts
}

// replacements returns pairs of what is typed and what is meant. REP cannot
// insert or delete as such, so those slips come with the letters around them.
func replacements(model *errmodel.Model, confusions []errmodel.Confusion, counts map[string]float64, letters []rune) [][2]string {
	costs := map[[2]string]float64{}
	offer := func(typed, meant string, cost float64) {
		if old, ok := costs[[2]string{typed, meant}]; !ok || cost < old {
			costs[[2]string{typed, meant}] = cost
		}
	}
	for _, c := range confusions {
		foreign := strings.ContainsFunc(c.Typed, func(r rune) bool { return !slices.Contains(letters, r) })
		if c.Typed != "" && counts[c.Intended] > 0 && !foreign {
			offer(c.Typed, c.Intended, c.Cost)
		}
	}
	const other = utf8.RuneError // stands for the rest of a word
	for meant := range counts {
		switch m := []rune(meant); {
		case len(m) == 1:
			site := errmodel.At([]rune{other, m[0], m[0], other}, 2, 1, nil)
			offer(meant+meant, meant, float64(model.Cost(&site)))
		case len(m) == 2 && m[0] == m[1]:
			site := errmodel.At([]rune{other, m[0], other}, 2, 0, m[:1])
			offer(string(m[0]), meant, float64(model.Cost(&site)))
		case len(m) == 3 && m[0] != m[1] && m[1] != m[2]:
			site := errmodel.At([]rune{other, m[0], m[2], other}, 2, 0, m[1:2])
			offer(string(m[0])+string(m[2]), meant, float64(model.Cost(&site)))
		}
	}
	by := func(pairs [][2]string, key func([2]string) float64) {
		slices.SortFunc(pairs, func(a, b [2]string) int {
			return cmp.Or(cmp.Compare(key(a), key(b)), cmp.Compare(a[0], b[0]), cmp.Compare(a[1], b[1]))
		})
	}
	pairs := slices.Collect(maps.Keys(costs))
	by(pairs, func(p [2]string) float64 { return costs[p] - math.Log(counts[p[1]]) })
	pairs = pairs[:min(len(pairs), maxReplacements)]
	by(pairs, func(p [2]string) float64 { return costs[p] })
	return pairs
}
