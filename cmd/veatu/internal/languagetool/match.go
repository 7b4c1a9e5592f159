package languagetool

import (
	"cmp"
	"fmt"
	"strings"
	"unicode/utf8"

	"veatu/cmd/veatu/internal/lazy"
	"veatu/internal/document"
	"veatu/internal/lint"
	"veatu/internal/word"
)

// A match is a finding as the protocol has it.
type match struct {
	Message      string        `json:"message"`
	ShortMessage string        `json:"shortMessage"`
	Offset       int           `json:"offset"`
	Length       int           `json:"length"`
	Replacements []replacement `json:"replacements"`
	Context      excerpt       `json:"context"`
	Sentence     string        `json:"sentence"`
	Rule         rule          `json:"rule"`

	// These are not published, but LanguageTool sends them and typed clients need them.
	Type struct {
		Name string `json:"typeName"`
	} `json:"type"`
	IgnoreForIncompleteSentence bool `json:"ignoreForIncompleteSentence"`
	ContextForSureMatch         int  `json:"contextForSureMatch"`
}

type replacement struct {
	Value string `json:"value"`
}

// An excerpt is a line of prose, with the place of a match in it.
type excerpt struct {
	Text   string `json:"text"`
	Offset int    `json:"offset"`
	Length int    `json:"length"`
}

// How many bytes on each side of a match its context and its sentence may have. The
// second bounds the answer to a text that has no full stop.
const (
	contextReach  = 40
	sentenceReach = 300
)

// newMatch returns a match without replacements. Its message is in the language of
// the text if the rule has one in that.
func newMatch(prose string, f lint.Finding, at place, language string) match {
	m := match{Offset: at.offset, Length: at.length, Replacements: []replacement{}, Rule: ruleOf(f)}
	_, messages := f.Rule()
	m.ShortMessage = m.Rule.Description
	m.Message = cmp.Or(messages[word.Language(language)], messages["en"], fmt.Sprintf("%s: %s", m.ShortMessage, f.Word))
	m.Type.Name = "Other"
	if f.Kind == lint.Unknown {
		m.Type.Name = "UnknownWord"
	}

	source := prose[f.Start:f.End]
	before, after := around(prose, f, contextReach)
	m.Context = excerpt{strings.Map(spaceForControl, before+source+after), document.Units(before), document.Units(source)}
	before, after = around(prose, f, sentenceReach)
	m.Sentence = strings.TrimSpace(afterLastStop(before) + source + throughFirstStop(after))
	return m
}

func replacements(d *lint.Document, f lint.Finding, limit int) []replacement {
	list := []replacement{}
	for _, spelt := range d.Replacements(f, limit) {
		list = append(list, replacement{spelt})
	}
	return list
}

// around returns the whole characters within reach of a finding.
func around(prose string, f lint.Finding, reach int) (before, after string) {
	start, end := max(f.Start-reach, 0), min(f.End+reach, len(prose))
	for start < f.Start && !utf8.RuneStart(prose[start]) {
		start++
	}
	for end < len(prose) && !utf8.RuneStart(prose[end]) {
		end--
	}
	return prose[start:f.Start], prose[f.End:end]
}

func spaceForControl(r rune) rune { return max(r, ' ') }

// sentenceEnd is a rough guess, which is enough for a text that is only shown.
var sentenceEnd = lazy.Regexp(`([.!?…]\s+)\p{Lu}|(\n\s*\n)`)

func afterLastStop(text string) string {
	ends := sentenceEnd().FindAllStringSubmatchIndex(text+"A", -1) // the match may start a sentence
	if len(ends) == 0 {
		return text
	}
	last := ends[len(ends)-1]
	return text[max(last[3], last[5]):]
}

func throughFirstStop(text string) string {
	if end := sentenceEnd().FindStringSubmatchIndex(text); end != nil {
		return text[:max(end[3], end[5])]
	}
	return text
}
