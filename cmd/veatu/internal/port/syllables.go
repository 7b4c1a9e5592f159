package port

import (
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"veatu/cmd/veatu/internal/lazy"
)

var (
	// letterSet finds a definition in twolc ("Vow = a e ;") or in xfst ("define Vowel [a|e] ;").
	letterSet   = lazy.Regexp(`(?m)^[ \t]*(?:def(?:ine)?\s+(\w+)\s|(\w+)\s*=)([^;]*);`)
	ruleComment = lazy.Regexp(`(?m)(^|[^%])!.*$`)

	vowelName = lazy.Regexp(`(?i)^V$|vow|vws`)
	otherName = lazy.Regexp(`(?i)no[nt]?_?vow|semi|cons|cns`)
)

// AddSyllables makes the rules of hyphenation from the vowels that the given
// twolc and xfst files define. Vowels that meet are kept together, since a
// break that is missed does less harm than one inside a diphthong.
func (p *Port) AddSyllables(ruleFiles ...string) error {
	var vowels []string
	for _, name := range ruleFiles {
		src, err := p.Read(name)
		if err != nil {
			return err
		}
		vowels = append(vowels, vowelsIn(src.Text)...)
	}
	if vowels == nil {
		p.Notef(`No rule file defines a set of vowels, so the pack cannot hyphenate. Name a file of rules as "hyphenation.rules".`)
		return nil
	}
	slices.Sort(vowels)
	vowels = slices.Compact(vowels)
	var pairs []string
	for _, a := range vowels {
		for _, b := range vowels {
			pairs = append(pairs, a+b)
		}
	}
	text := fmt.Sprintf("[syllables]\nvowels = %s\nunits = %s\n", Quote(strings.Join(vowels, "")), List(pairs))
	p.Language.Hyphenation.Rules = p.Make("hyphenation.toml", text)
	p.Notef("Words are hyphenated at their joints, and before the last consonant between two vowels. Add the language's own rules to %s.",
		p.Language.Hyphenation.Rules)
	return nil
}

// vowelsIn returns the small letters in the sets of vowels of a rule file.
func vowelsIn(rules string) []string {
	var vowels []string
	for _, set := range letterSet().FindAllStringSubmatch(ruleComment().ReplaceAllString(rules, "$1"), -1) {
		name, members := set[1]+set[2], set[3]
		isPlainSet := !strings.Contains(members, "->") && !strings.ContainsAny(members, "(*+")
		if !vowelName().MatchString(name) || otherName().MatchString(name) || !isPlainSet {
			continue
		}
		for _, member := range strings.FieldsFunc(members, isSetSyntax) {
			if r, size := utf8.DecodeRuneInString(member); size == len(member) && unicode.IsLower(r) {
				vowels = append(vowels, member)
			}
		}
	}
	return vowels
}

func isSetSyntax(r rune) bool { return unicode.IsSpace(r) || strings.ContainsRune(`[]|"`, r) }
