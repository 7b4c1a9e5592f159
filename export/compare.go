package export

import (
	"maps"
	"slices"

	"veatu/export/internal/affix"
	"veatu/internal/pack"
	"veatu/internal/pack/inside"
	"veatu/internal/pack/sample"
	"veatu/speller"
)

// sampleSize puts a measure near 95% within about half a point.
const sampleSize = 5000

// samples are the words on which an exported speller is measured.
type samples struct{ simple, compounds, misspelt []string }

func (j *job) drawSamples() (words samples) {
	s := sample.New(inside.Pack(j.speller).Acceptor)
	right := func(w sample.Word) bool { return j.speller.Check(w.Text).OK() }
	words.simple = s.Distinct(sampleSize, sample.Wide, func(w sample.Word) bool {
		return w.Joints == 0 && w.Marks&pack.MarkNonstandard == 0 && right(w)
	})
	words.compounds = s.Distinct(sampleSize, sample.Compounds, func(w sample.Word) bool {
		return w.Joints > 0 && w.Marks == 0 && right(w)
	})
	for _, text := range s.Distinct(sampleSize, sample.Likely, func(w sample.Word) bool { return w.Marks == 0 }) {
		text = s.Misspell(text)
		if j.speller.Check(text) == speller.Unknown {
			words.misspelt = append(words.misspelt, text)
		}
	}
	return words
}

// compare measures an exported speller.
func (j *job) compare(accepts func(string) bool, words samples, nonstandard affix.Forms) {
	j.step(measuring)
	rejects := func(word string) bool { return !accepts(word) }
	j.measure("simple forms accepted", words.simple, accepts)
	j.measure("free compounds accepted", words.compounds, accepts)
	j.measure("nonstandard forms rejected", filter(nonstandard.Spaced(sampleSize), j.isNonstandard), rejects)
	j.measure("misspellings rejected", words.misspelt, rejects)
	j.measureText(accepts)
}

// measureText notes the share that the export accepts of the running words that
// the pack accepts.
func (j *job) measureText(accepts func(string) bool) {
	count := func(words []string) (n int) {
		for _, word := range words {
			n += j.Text[word]
		}
		return n
	}
	right := filter(slices.Collect(maps.Keys(j.Text)), func(word string) bool { return j.speller.Check(word).OK() })
	if all := count(right); all > 0 {
		j.Measures = append(j.Measures, Measure{"running words accepted", float64(count(filter(right, accepts))) / float64(all), all})
	} else if j.Text != nil {
		j.note("the pack accepts no word of the text")
	}
}
