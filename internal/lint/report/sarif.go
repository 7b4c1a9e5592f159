package report

import (
	"bufio"
	"encoding/json"
	"fmt"
	"net/url"
	"path/filepath"
	"strings"

	"veatu/internal/lint"
	"veatu/internal/lint/baseline"
)

// maxResults is the most results in a run that GitHub takes. It refuses all of a
// log that has more.
const maxResults = 25_000

const sentenceHelp = "Read the sentence, and write the suggestion if you agree. The setting disable turns this rule off."

// sarifRules describes the kinds of finding.
var sarifRules = []struct{ id, short, full, help string }{
	{"unknown", "The word is in no language and no word list.",
		"The word is in none of the languages that are checked, and in no word list. It may be misspelt.",
		"Correct the word. If it is right, add it to the project's word list with: veatu add WORD"},
	{"nonstandard", "The form is in use, but the norm rejects it.",
		"People write this form of the word, but the standard language has another.",
		"Write the first suggestion, which is the standard form."},
	{"rare", "The form is correct, but a parallel form is commoner.",
		"The word has several correct forms with this meaning, and another is used more often.",
		"Write the suggestion if you prefer the usual form. The setting rare turns this rule on and off."},
	{"forbidden", "A word list forbids the word.",
		"The project or its user has chosen not to use this word.",
		"Write another word, or remove the line that starts with ! from the word list."},
	{"spacing", "Words are wrongly split or joined.",
		"A compound is written as two words, or two words are written as one.", sentenceHelp},
	{"comma", "A comma is missing or out of place.",
		"A comma is missing after the word, or the one that stands there is not needed.", sentenceHelp},
	{"confusion", "A similar word fits the sentence far better.",
		"The word exists, but it is one likely slip from a word that fits its place far better.", sentenceHelp},
	{"capital", "A capital letter is missing or out of place.",
		"A sentence begins with a small letter, or a word has a capital that the language does not give it.", sentenceHelp},
	{"repeat", "A word is written twice.",
		"The same word stands twice in a row, and is not one that is doubled on purpose.", sentenceHelp},
}

// sarif writes a log of one run in the Static Analysis Results Interchange
// Format 2.1.0. The results follow as they come, one to a line.
type sarif struct {
	out     *bufio.Writer
	encoder *json.Encoder
	results int

	// The latest line, and how often each word has stood in such a line of its file.
	name, excerpt, fingerprint string
	seen                       map[string]int
}

type object = map[string]any

func text(s string) object { return object{"text": s} }

func newSARIF(out *bufio.Writer) *sarif {
	r := &sarif{out: out, encoder: newEncoder(out)}
	var rules []object
	for _, rule := range sarifRules {
		rules = append(rules, object{"id": rule.id, "shortDescription": text(rule.short), "fullDescription": text(rule.full), "help": text(rule.help)})
	}
	_, _ = out.WriteString(`{"$schema":"https://json.schemastore.org/sarif-2.1.0.json","version":"2.1.0","runs":[{` + "\n" + `"tool":`)
	_ = r.encoder.Encode(object{"driver": object{"name": "veatu", "rules": rules}})
	_, _ = out.WriteString(`,"columnKind":"unicodeCodePoints","results":[` + "\n")
	return r
}

// identify returns what tells a problem from all others in its file, and stays
// the same when its line moves.
func (r *sarif) identify(name string, p *lint.Problem) string {
	if name != r.name || r.seen == nil {
		r.name, r.seen = name, map[string]int{}
	}
	if p.Excerpt != r.excerpt {
		r.excerpt, r.fingerprint = p.Excerpt, baseline.Fingerprint(p.Excerpt)
	}
	key := r.fingerprint + baseline.Fingerprint(p.Word)
	r.seen[key]++
	return fmt.Sprintf("%s:%d", key, r.seen[key])
}

func (r *sarif) Problem(name string, p *lint.Problem) {
	r.results++
	if r.results > maxResults {
		return
	}
	artifact := object{"uri": uri(name)}
	region := object{"startLine": p.Line, "startColumn": p.Column, "endLine": p.Line, "endColumn": endColumn(p)}
	if p.Last.Line > p.Line {
		region["endLine"], region["endColumn"] = p.Last.Line, p.Last.Column
	}
	result := object{
		"ruleId":              p.Kind.String(),
		"partialFingerprints": object{"primaryLocationLineHash": r.identify(name, p)},
		"level":               map[bool]string{false: "warning", true: "note"}[p.Kind == lint.Rare],
		// In a message, brackets would make a link and braces a placeholder.
		"message":   object{"text": strings.NewReplacer("[", `\[`, "]", `\]`, "{", "{{", "}", "}}").Replace(Message(p))},
		"locations": []object{{"physicalLocation": object{"artifactLocation": artifact, "region": region}}},
	}
	if p.Replaceable() && len(p.Suggestions) > 0 {
		fixes := make([]object, len(p.Suggestions))
		for i, s := range p.Suggestions {
			replacement := object{"deletedRegion": region, "insertedContent": object{"text": s}}
			fixes[i] = object{"artifactChanges": []object{{"artifactLocation": artifact, "replacements": []object{replacement}}}}
		}
		result["fixes"] = fixes
	}
	if r.results > 1 {
		_ = r.out.WriteByte(',')
	}
	_ = r.encoder.Encode(result)
}

func (r *sarif) Close() {
	_ = r.out.WriteByte(']')
	if note := r.Note(); note != "" {
		_, _ = r.out.WriteString(`,"invocations":`)
		notification := object{"level": "warning", "message": text(note)}
		_ = r.encoder.Encode([]object{{"executionSuccessful": true, "toolExecutionNotifications": []object{notification}}})
	}
	_, _ = r.out.WriteString("}]}\n")
}

// Note implements [Noter].
func (r *sarif) Note() string {
	if r.results <= maxResults {
		return ""
	}
	return fmt.Sprintf("the log has only the first %d of %d findings, since GitHub refuses more", maxResults, r.results)
}

// uri returns the reference to a file: relative, if its name is.
func uri(name string) string {
	u := url.URL{Path: filepath.ToSlash(filepath.Clean(name))}
	if filepath.IsAbs(name) {
		u.Scheme, u.Path = "file", "/"+strings.TrimPrefix(u.Path, "/")
	}
	return u.String()
}
