package languages

import (
	"veatu/internal/pack"
	"veatu/internal/word"
)

// ForLocale returns the tag to open for a locale that a document or another
// program names. An embedded language serves all its locales, so et-EE gives
// et, unless it is spelt differently in some of them, as English is. Any other
// locale comes back as it is.
func ForLocale(locale string) string {
	language, _ := word.SplitLocale(locale)
	p, err := pack.Trust(embeddedPack(language))
	if err != nil || len(p.Info.Varieties) > 0 {
		return locale
	}
	return language
}

// embeddedVariety returns the variety of an embedded language that a tag names.
func embeddedVariety(tag string) (*pack.Pack, bool) {
	language, locale := word.SplitLocale(tag)
	p, err := pack.Trust(embeddedPack(language))
	if err != nil {
		return nil, false
	}
	supplyTagNames(p, language)
	return p.Variety(locale)
}
