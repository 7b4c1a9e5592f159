package office

import (
	"slices"
	"strings"

	"veatu/cmd/veatu/internal/lazy"
	"veatu/internal/document"
	"veatu/internal/lint"
)

// A review is what the program has to say of a paragraph.
//
// The office gives its speller a word without any hyphen at its edge. So the first half
// of a compound, as in "tootmis- ja", and the ending of a number, as in "1990-ndatel",
// seem misspelt. Those are the fragments. The speller lets one pass once a paragraph has
// shown it in its place, and where it stands bare it is among the mistakes instead.
type review struct {
	Mistakes  []mistake `json:"mistakes"`
	Fragments []string  `json:"fragments"`
}

// A mistake has its place in UTF-16 units.
type mistake struct {
	Start       int               `json:"start"`
	Length      int               `json:"length"`
	Text        string            `json:"text"`
	Kind        string            `json:"kind"`
	Rule        string            `json:"rule"`
	Messages    map[string]string `json:"messages"`
	Suggestions []string          `json:"suggestions"`
}

// anchors stand in a paragraph for footnotes, fields, pictures and the like, which a
// replacement would wipe out.
const anchors = "\x01\u200B\uFFF9\uFFFC"

func (l language) proofread(paragraph string) review {
	d := l.checker.Open(document.Plain, paragraph)
	r := review{Mistakes: []mistake{}, Fragments: l.fragments(paragraph)}
	counted, units := 0, 0
	for _, f := range d.Findings() {
		rule, messages := f.Rule()
		if !f.Kind.InSentence() {
			if !l.isFragment(f.Word) {
				continue // the speller reports it
			}
			rule, messages = "fragment", map[string]string{"en": "This is not a whole word."}
		}
		units += document.Units(paragraph[counted:f.Start])
		counted = f.Start
		source := paragraph[f.Start:f.End]
		m := mistake{
			Start: units, Length: document.Units(source), Text: f.Word,
			Kind: f.Kind.String(), Rule: f.Kind.String() + " " + rule, Messages: messages, Suggestions: []string{},
		}
		if !strings.ContainsAny(source, anchors) {
			m.Suggestions = d.Replacements(f, maxSuggestions)
		}
		r.Mistakes = append(r.Mistakes, m)
	}
	return r
}

// hyphenated matches words with hyphens between them and at their edges.
var hyphenated = lazy.Regexp(`[\pL\pM-]*-[\pL\pM-]*`)

func (l language) fragments(paragraph string) []string {
	list := []string{}
	for _, found := range hyphenated().FindAllString(paragraph, -1) {
		bare := strings.Trim(found, "-")
		if bare != found && l.isFragment(bare) {
			list = append(list, bare)
		}
	}
	return slices.Compact(list)
}

// isFragment reports whether a word is unknown by itself, but right before a hyphen or
// after a number.
func (l language) isFragment(word string) bool {
	findings := l.openWord(word).Findings()
	if len(findings) == 0 || findings[0].Kind != lint.Unknown {
		return false
	}
	return !l.misspelt(word+"-") || l.Speller.Check("1-"+word).OK()
}
