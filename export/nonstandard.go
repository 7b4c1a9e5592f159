package export

import (
	"slices"

	"veatu/export/internal/affix"
	"veatu/export/internal/norm"
	"veatu/speller"
)

// nonstandard returns those of the forms that the pack calls nonstandard. Of more
// than most, it takes the likeliest.
func (j *job) nonstandard(forms affix.Forms, most int) []string {
	if forms.Len() <= most {
		return filter(slices.Collect(forms.All()), j.isNonstandard)
	}
	words := filter(forms.Likeliest(most), j.isNonstandard)
	j.note("only the likeliest %d nonstandard forms were kept from passing as compounds", len(words))
	return words
}

func (j *job) isNonstandard(word string) bool { return j.speller.Check(word) == speller.Nonstandard }

const (
	// The rules that lead to the norm are learned from so many of the likeliest
	// nonstandard forms, and from so many others.
	likelyForms = 2000
	otherForms  = 6000

	// maxNormRules bounds a table that Hunspell reads through for every suggestion.
	maxNormRules = 1500
)

// normRules returns the replacements that lead from the forms to the norm.
func (j *job) normRules(forms affix.Forms) []norm.Rule {
	var pairs []norm.Pair
	add := func(word string, weight float64) {
		if better := j.speller.Normative(word); len(better) > 0 {
			pairs = append(pairs, norm.Pair{Wrong: word, Right: better[0], Weight: weight})
		}
	}
	for rank, word := range forms.Likeliest(likelyForms) {
		add(word, likelyForms/float64(rank+1)) // by Zipf's law
	}
	for _, word := range forms.Spaced(otherForms) {
		add(word, 1)
	}
	return norm.Rules(pairs, maxNormRules)
}
