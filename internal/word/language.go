package word

import (
	"strings"
	"unicode"
)

// FoldLocale returns the form in which language tags are compared: "en_us" for
// "en-US".
func FoldLocale(tag string) string { return strings.ToLower(strings.ReplaceAll(tag, "-", "_")) }

// Language returns the language of a tag: "en" for "en-US" and "EN_us".
func Language(tag string) string {
	language, _, _ := strings.Cut(FoldLocale(tag), "_")
	return language
}

// SplitLocale returns the language of a tag such as en-gb, and the tag as
// locales spell it: "en" and "en_GB". Both are empty if it is no tag, so that a
// document cannot name a file.
func SplitLocale(tag string) (language, locale string) {
	if strings.ContainsFunc(tag, isForeignToTags) {
		return "", ""
	}
	language, rest, _ := strings.Cut(FoldLocale(tag), "_")
	region, _, _ := strings.Cut(rest, "_")
	if region == "" {
		return language, language
	}
	return language, language + "_" + strings.ToUpper(region)
}

func isForeignToTags(r rune) bool {
	allowed := unicode.IsLetter(r) || unicode.IsDigit(r) || r == '-' || r == '_'
	return r > unicode.MaxASCII || !allowed
}
