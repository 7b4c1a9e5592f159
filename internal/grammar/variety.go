package grammar

import (
	"maps"
	"slices"

	"veatu/internal/fst"
	"veatu/internal/word"
)

// validateVarieties checks the form of the table [varieties].
func (l *Language) validateVarieties() error {
	for _, tag := range slices.Sorted(maps.Keys(l.Varieties)) {
		language, locale := word.SplitLocale(tag)
		if language != word.Language(l.Tag) || locale != tag || locale == language {
			return l.fault(tag, `the variety %q must be named as a locale, such as "%s_XX"`, tag, word.Language(l.Tag))
		}
		flag, _ := fst.ParseFlag(l.Varieties[tag])
		if flag.Op != 'P' {
			return l.fault(tag, `the variety %q must be a flag diacritic that sets a value, such as "@P.Variety.X@"`, tag)
		}
	}
	return nil
}

// checkVarieties refuses a variety whose feature no word tests, since it would
// be the whole language under another name.
func (l *Language) checkVarieties(morphology *fst.FST) error {
	features := make(map[string]bool)
	for s := range fst.Symbol(len(morphology.Alphabet())) {
		if flag, ok := fst.ParseFlag(morphology.Name(s)); ok {
			features[flag.Feature] = true
		}
	}
	for _, tag := range slices.Sorted(maps.Keys(l.Varieties)) {
		flag, _ := fst.ParseFlag(l.Varieties[tag])
		if !features[flag.Feature] {
			return l.fault(l.Varieties[tag], "the variety %q sets %s, which no flag diacritic of the morphology tests", tag, flag.Feature)
		}
	}
	return nil
}
