package export

import (
	"fmt"

	"veatu/export/internal/affix"
	"veatu/internal/hunspell"
	"veatu/internal/model/errmodel"
	"veatu/internal/pack"
	"veatu/internal/pack/inside"
)

// maxSuspects is how many nonstandard forms can be tried on a dictionary in a few seconds.
const maxSuspects = 300_000

func (j *job) hunspell() ([]File, error) {
	p := inside.Pack(j.speller)
	model, err := errmodel.Open(p.Section(pack.Errors))
	if err != nil {
		return nil, err
	}
	words := begin(j, j.drawSamples)
	j.step(deriving)
	d, err := affix.Derive(p, model)
	if err != nil {
		return nil, err
	}
	j.step(correcting)
	d.Correct(j.normRules(d.Nonstandard()))
	files, checker, err := j.write(d)
	if err != nil {
		return nil, err
	}
	accepts := func(word string) bool {
		ok, _ := checker.Check(word)
		return ok
	}

	// Nonstandard forms have no entries, but some look like compounds.
	if passed := filter(j.nonstandard(d.Suspects(), maxSuspects), accepts); len(passed) > 0 {
		d.Forbid(passed)
		if files, checker, err = j.write(d); err != nil {
			return nil, err
		}
	}

	entries, rules := d.Size()
	j.note("the dictionary has %d entries and %d affix rules", entries, rules)
	if d.Partial {
		j.note("the language has too many forms for Hunspell, so only the likeliest endings went in")
	}
	if len(d.Endless) > 0 {
		j.note("it lacks words that repeat these letters without end: %q", string(d.Endless))
	}
	if len(d.Omitted) > 0 {
		j.note("it lacks words in which Hunspell would misread one of these characters: %q", string(d.Omitted))
	}
	j.compare(accepts, words(), d.Nonstandard())
	return files, nil
}

// write returns the files of a dictionary, and a checker that has read them back.
func (j *job) write(d *affix.Dictionary) ([]File, *hunspell.Checker, error) {
	aff, dic := File{j.locale + ".aff", d.Aff(j.locale, j.notice)}, File{j.locale + ".dic", d.Dic()}
	parsed, faults := hunspell.Parse(hunspell.File(aff), hunspell.File(dic))
	if parsed == nil || len(parsed.Damage) > 0 {
		return nil, nil, fmt.Errorf("the dictionary cannot be read back: %w", faults)
	}
	checker, err := hunspell.Open(parsed.Compile())
	return []File{aff, dic, j.readme()}, checker, err
}
