package office

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"veatu/internal/pack"
	"veatu/internal/pack/inside"
	"veatu/internal/word"
	"veatu/languages"
	"veatu/speller"
)

// A Language is one that an extension serves.
type Language struct {
	// Name is what the program opens: a built-in tag, or the path of a pack within
	// the extension.
	Name    string   `json:"name"`
	Locales []string `json:"locales"` // as the office writes them: et-EE

	Spelling    bool `json:"spelling"`
	Sentences   bool `json:"sentences"`
	Hyphenation bool `json:"hyphenation"`

	title string
	pack  []byte // nil if the program has it
}

// AddLanguage adds the language s, which was opened from spec and must stay open
// until the extension is written. A built-in tag stays a tag, so that it means the
// installed pack wherever there is one. Any other language is carried as a pack.
func (e *Extension) AddLanguage(spec string, s *speller.Speller) error {
	p := inside.Pack(s)
	l := &Language{
		Name: spec, Spelling: true, Sentences: p.Section(pack.Rules) != nil, Hyphenation: p.Section(pack.Hyphenation) != nil,
		title: cmp.Or(p.Info.Name, p.Info.Tag),
	}
	locale := cmp.Or(p.Info.Locale, p.Info.Tag)
	if err := e.assign(l, locale); err != nil {
		return fmt.Errorf("%s: %w", spec, err)
	}
	if base, _ := word.SplitLocale(spec); !slices.Contains(languages.Embedded(), base) {
		l.Name, l.pack = "packs/"+l.Locales[0]+".veatu", p.Bytes()
	}
	e.Languages = append(e.Languages, l)
	return nil
}

// AddLocale lets the first language of the same tag serve another locale too.
func (e *Extension) AddLocale(locale string) error {
	for _, l := range e.Languages {
		if word.Language(l.Locales[0]) == word.Language(locale) {
			return e.assign(l, locale)
		}
	}
	return fmt.Errorf("%q is not a locale of any of the languages", locale)
}

func (e *Extension) assign(l *Language, locale string) error {
	tag, ok := officeTag(locale)
	if !ok {
		return fmt.Errorf("%.40q is not a locale such as et-EE", locale)
	}
	for _, other := range e.Languages {
		if slices.Contains(other.Locales, tag) {
			return fmt.Errorf("the locale %s is served by %s already", tag, other.title)
		}
	}
	l.Locales = append(l.Locales, tag)
	return nil
}

// officeTag returns a locale in the usual case of BCP 47, as in sr-Latn-RS.
func officeTag(locale string) (string, bool) {
	if ok, _ := regexp.MatchString(`^[A-Za-z]{2,3}([-_][A-Za-z0-9]{2,8}){0,3}$`, locale); !ok {
		return "", false
	}
	const regionLength, scriptLength = 2, 4
	parts := strings.Split(word.FoldLocale(locale), "_")
	for i := 1; i < len(parts); i++ {
		switch part := parts[i]; len(part) {
		case regionLength:
			parts[i] = strings.ToUpper(part)
		case scriptLength:
			parts[i] = strings.ToUpper(part[:1]) + part[1:]
		}
	}
	return strings.Join(parts, "-"), true
}

// String says what the extension does for l, as in "Estonian (et-EE): spelling".
func (l *Language) String() string {
	text := fmt.Sprintf("%s (%s): spelling", l.title, strings.Join(l.Locales, ", "))
	if l.Sentences {
		text += ", sentences"
	}
	if l.Hyphenation {
		text += ", hyphenation"
	}
	return text
}
