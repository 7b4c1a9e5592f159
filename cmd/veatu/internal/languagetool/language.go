package languagetool

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"veatu/internal/document"
	"veatu/internal/lint"
	"veatu/internal/lint/config"
	"veatu/internal/pack/inside"
	"veatu/internal/word"
)

// A Language is an entry of /v2/languages.
type Language struct {
	Name     string `json:"name"`
	Code     string `json:"code"`     // et
	LongCode string `json:"longCode"` // et-EE
}

func describe(l *lint.Language) Language {
	info := inside.Pack(l.Speller).Info
	locale := strings.ReplaceAll(cmp.Or(info.Locale, info.Tag), "_", "-")
	return Language{Name: cmp.Or(info.Name, locale), Code: word.Language(locale), LongCode: locale}
}

// A served language has the checkers of all the packs that share its locale.
type served struct {
	Language
	checkers
}

func serve(checker *lint.Checker) (list []*served) {
	all := checker.Languages()
	for _, l := range all {
		about := describe(l)
		if slices.ContainsFunc(list, func(s *served) bool { return s.LongCode == about.LongCode }) {
			continue
		}
		group := slices.DeleteFunc(slices.Clone(all), func(other *lint.Language) bool { return describe(other).LongCode != about.LongCode })
		list = append(list, &served{about, newCheckers(checker.Only(group...))})
	}
	return list
}

// find returns the language with a locale or else the first of its language, or nil.
func (s *Service) find(code string) (found *served) {
	for _, l := range s.languages {
		if word.FoldLocale(l.LongCode) == word.FoldLocale(code) {
			return l
		}
		if found == nil && l.Code == word.Language(code) {
			found = l
		}
	}
	return found
}

func (s *Service) unknownLanguage(code string) error {
	codes := []string{auto}
	for _, l := range s.languages {
		codes = append(codes, l.LongCode)
	}
	return fmt.Errorf(`"language" must be one of %s, not %.40q`, strings.Join(codes, ", "), code)
}

// sampleBytes hold enough words to tell which of a few languages a text is in.
const sampleBytes = 2000

// likeliest returns the language of a document that knows the most of its first
// words, or nil if it has none.
func (s *Service) likeliest(d *lint.Document) (best *served) {
	list, _ := d.Languages()
	if len(list) == 1 {
		return s.find(describe(list[0]).LongCode)
	}
	sample, most := d.Text()[:min(len(d.Text()), sampleBytes)], -1
	for _, l := range list {
		candidate := s.find(describe(l).LongCode)
		if candidate == nil {
			continue
		}
		counts := candidate.checkers[depth{}].OpenAsked(document.Plain, sample, false).Counts()
		if known := counts.Checked - counts.Unknown; known > most {
			best, most = candidate, known
		}
	}
	return best
}

// preferredVariant returns another variant of l if one is both preferred and served,
// and otherwise nil.
func (s *Service) preferredVariant(l *served, preferred []string) *served {
	i := slices.IndexFunc(preferred, func(code string) bool { return word.Language(code) == l.Code })
	if i < 0 {
		return nil
	}
	variant := s.find(preferred[i])
	hasSibling := slices.ContainsFunc(s.languages, func(other *served) bool { return other != l && other.Code == l.Code })
	if !hasSibling || word.FoldLocale(variant.LongCode) != word.FoldLocale(preferred[i]) {
		return nil
	}
	return variant
}

// A depth is what a request wants reported beyond what the settings say.
type depth struct{ rare, allUnknown bool }

// checkers has a checker for each depth.
type checkers map[depth]*lint.Checker

func newCheckers(base *lint.Checker) checkers {
	all := checkers{{}: base}
	for _, d := range []depth{{true, false}, {false, true}, {true, true}} {
		all[d] = base.With(func(s *config.Settings) {
			s.Rare = s.Rare || d.rare
			if d.allUnknown {
				s.Level = config.All
			}
		})
	}
	return all
}

func (c checkers) open(r *Request) *lint.Document {
	checker := c[depth{rare: r.rules.wants(rules[lint.Rare], r.picky), allUnknown: r.picky}]
	sentences := checker.Settings.Sentences
	return checker.OpenAsked(document.Plain, r.text.prose, sentences == nil || *sentences)
}
