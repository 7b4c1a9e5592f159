package export

import (
	"fmt"

	"veatu/hyphen"
)

// texRecipe opens the file for TeX, whose users would otherwise try \input.
const texRecipe = `XeTeX reads patterns only while it makes a format, so a document cannot input
this file. Run these commands in its folder, with babel's name for the language
in place of LANGUAGE:

  printf 'english hyphen.tex\nLANGUAGE %s\n' > language.dat
  xetex -ini -etex -jobname=veatu xelatex.ini
  xelatex -fmt=veatu document.tex

`

// learned is the outcome of learning patterns.
type learned struct {
	set *hyphen.PatternSet
	err error
}

func (j *job) learn() learned {
	h, err := hyphen.New(j.speller, hyphen.Options{})
	if err != nil {
		return learned{err: err}
	}
	set, err := h.Learn()
	return learned{set, err}
}

func (j *job) hyphen() ([]File, error) {
	j.step(learning)
	return j.dic(j.learn())
}

func (j *job) dic(l learned) ([]File, error) {
	if l.err != nil {
		return nil, l.err
	}
	j.report(l.set)
	return []File{{"hyph_" + j.locale + ".dic", l.set.Dic(j.noticeText())}}, nil
}

func (j *job) tex() ([]File, error) {
	j.step(learning)
	l := j.learn()
	if l.err != nil {
		return nil, l.err
	}
	j.report(l.set)
	name := "hyph-" + j.tag + ".tex"
	j.note("a document cannot input %s; the comment at its top says how XeLaTeX loads it", name)
	return []File{{name, l.set.TeX(fmt.Sprintf(texRecipe, name) + j.noticeText())}}, nil
}

func (j *job) report(set *hyphen.PatternSet) {
	j.note("hyphenation has %d patterns", set.Len())
	if set.Words > 0 {
		j.Measures = append(j.Measures, Measure{"breaks found", set.Found, set.Words}, Measure{"breaks right", 1 - set.Wrong, set.Words})
	}
}
