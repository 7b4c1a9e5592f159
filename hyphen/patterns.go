package hyphen

import (
	"path/filepath"
	"strings"

	"veatu/internal/files"
	"veatu/internal/hyphenation/liang"
)

// Open returns a Hyphenator for a file of Liang patterns: libhyphen's
// hyph_*.dic, with one level or two, or TeX's \patterns and \hyphenation.
// Breaks that a first level gives have the rank [Joint]. Breaks that change the
// spelling, as in Hungarian, are left out.
//
// Of libhyphen's settings it reads the encoding, the four HYPHENMIN lines, NOHYPHEN
// and NEXTLEVEL, and answers as libhyphen does with minimums of 2, also where a file
// was not merged. Of TeX's it reads \lefthyphenmin, \righthyphenmin and the
// hyphenmins comment of hyph-utf8. A TeX file may also hold bare patterns.
func Open(path string, o Options) (*Hyphenator, error) {
	data, err := files.Read(path)
	if err != nil {
		return nil, err
	}
	set, err := liang.Parse(path, data)
	if err != nil {
		return nil, err
	}
	language, _, _ := strings.Cut(filepath.Base(path), ".")
	language = strings.TrimLeft(strings.TrimPrefix(language, "hyph"), "-_")
	return newHyphenator(language, patterns{set}, set.Left, set.Right, set.Exceptions, o)
}

type patterns struct{ set *liang.Set }

func (p patterns) joins(r rune) bool { return p.set.Joins(r) }

func (p patterns) divide(w *letters, left, right int) {
	for i, kind := range p.set.Hyphenate(w.small, left, right) {
		switch kind {
		case liang.Joint:
			w.gaps[i].rank = Joint
		case liang.Inner:
			w.gaps[i].rank = Syllable
		}
	}
}
