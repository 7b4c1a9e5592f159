package export

import "veatu/hyphen"

func (j *job) hyphen() ([]File, error) {
	set, err := j.learn()
	if err != nil {
		return nil, err
	}
	return []File{{"hyph_" + j.locale + ".dic", set.Dic(j.noticeText())}}, nil
}

func (j *job) tex() ([]File, error) {
	set, err := j.learn()
	if err != nil {
		return nil, err
	}
	return []File{{"hyph-" + j.tag + ".tex", set.TeX(j.noticeText())}}, nil
}

func (j *job) learn() (*hyphen.PatternSet, error) {
	h, err := hyphen.New(j.speller, hyphen.Options{})
	if err != nil {
		return nil, err
	}
	set, err := h.Learn()
	if err != nil {
		return nil, err
	}
	j.note("hyphenation has %d patterns", set.Len())
	if set.Words > 0 {
		j.Measures = append(j.Measures, Measure{"breaks found", set.Found, set.Words}, Measure{"breaks right", 1 - set.Wrong, set.Words})
	}
	return set, nil
}
