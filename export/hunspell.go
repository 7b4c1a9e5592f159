package export

import (
	"cmp"
	"fmt"
	"slices"

	"veatu/export/internal/affix"
	"veatu/internal/hunspell"
	"veatu/internal/model/errmodel"
	"veatu/internal/pack"
	"veatu/internal/pack/inside"
)

func (j *job) hunspell() ([]File, error) {
	p := inside.Pack(j.speller)
	model, err := errmodel.Open(p.Section(pack.Errors))
	if err != nil {
		return nil, err
	}
	words := begin(j, j.drawSamples)
	d, err := affix.Derive(p.Acceptor, model)
	if err != nil {
		return nil, err
	}
	nonstandard := j.nonstandard(d.Nonstandard())
	d.Correct(j.corrections(nonstandard))
	files, checker, err := j.write(d)
	if err != nil {
		return nil, err
	}
	accepts := func(word string) bool {
		ok, _ := checker.Check(word)
		return ok
	}

	// Nonstandard forms have no entries, but some look like compounds.
	if passed := filter(nonstandard, accepts); len(passed) > 0 {
		d.Forbid(passed)
		if files, checker, err = j.write(d); err != nil {
			return nil, err
		}
	}

	entries, rules := d.Size()
	j.note("the dictionary has %d entries and %d affix rules", entries, rules)
	if len(d.Endless) > 0 {
		j.note("it lacks words that repeat these letters without end: %q", string(d.Endless))
	}
	if len(d.Omitted) > 0 {
		j.note("it lacks words in which Hunspell would misread one of these characters: %q", string(d.Omitted))
	}
	j.compare(accepts, words(), nonstandard)
	return files, nil
}

// maxCorrections bounds the whole words in REP, which Hunspell reads through for
// every suggestion.
const maxCorrections = 500

// corrections pairs the likeliest nonstandard forms with what the norm has in
// their place, which is often too far off for Hunspell to find.
func (j *job) corrections(nonstandard []string) (pairs [][2]string) {
	acceptor := inside.Pack(j.speller).Acceptor
	weights := make(map[string]float32, len(nonstandard))
	for _, word := range nonstandard {
		match, _ := lookUp(acceptor, word)
		weights[word] = match.Weight
	}
	lighter := func(a, b string) int { return cmp.Compare(weights[a], weights[b]) }
	for _, word := range slices.SortedStableFunc(slices.Values(nonstandard), lighter) {
		if len(pairs) == maxCorrections {
			break
		}
		if better := j.speller.Normative(word); len(better) > 0 {
			pairs = append(pairs, [2]string{word, better[0]})
		}
	}
	return pairs
}

// write returns the files of a dictionary, and a checker that has read them back.
func (j *job) write(d *affix.Dictionary) ([]File, *hunspell.Checker, error) {
	aff, dic := File{j.locale + ".aff", d.Aff(j.notice)}, File{j.locale + ".dic", d.Dic()}
	parsed, faults := hunspell.Parse(hunspell.File(aff), hunspell.File(dic))
	if parsed == nil {
		return nil, nil, fmt.Errorf("the dictionary cannot be read back: %w", faults.Err())
	}
	checker, err := hunspell.Open(parsed.Compile())
	return []File{aff, dic, j.readme()}, checker, err
}
