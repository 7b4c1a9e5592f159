package export

import (
	"iter"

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
func (j *job) compare(accepts func(string) bool, words samples, nonstandard []string) {
	rejects := func(word string) bool { return !accepts(word) }
	j.measure("simple forms accepted", words.simple, accepts)
	j.measure("free compounds accepted", words.compounds, accepts)
	j.measure("nonstandard forms rejected", nonstandard, rejects)
	j.measure("misspellings rejected", words.misspelt, rejects)
}

// maxNonstandard bounds the time spent on a language whose nonstandard forms
// are as many as the others. Installed Estonian has over a million.
const maxNonstandard = 2_000_000

// nonstandard returns those of the forms that the pack calls nonstandard.
func (j *job) nonstandard(forms iter.Seq[string]) []string {
	var words []string
	n := 0
	for form := range forms {
		n++
		if n > maxNonstandard {
			j.note("only the first %d nonstandard forms were kept from passing as compounds", maxNonstandard)
			break
		}
		if j.speller.Check(form) == speller.Nonstandard {
			words = append(words, form)
		}
	}
	return words
}
