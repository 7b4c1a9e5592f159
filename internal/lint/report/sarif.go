package report

import (
	"bufio"
	"encoding/json"
	"net/url"
	"path/filepath"
	"strings"

	"veatu/internal/lint"
)

// sarifHead opens a log of one run in the Static Analysis Results Interchange
// Format 2.1.0. The results follow as they come, one to a line.
const sarifHead = `{"$schema":"https://json.schemastore.org/sarif-2.1.0.json","version":"2.1.0","runs":[{
"tool":{"driver":{"name":"veatu","rules":[
{"id":"unknown","shortDescription":{"text":"The word is in no language and no word list."}},
{"id":"nonstandard","shortDescription":{"text":"The form is in use, but the norm rejects it."}},
{"id":"rare","shortDescription":{"text":"The form is correct, but a parallel form is commoner."}},
{"id":"forbidden","shortDescription":{"text":"A word list forbids the word."}}]}},
"columnKind":"unicodeCodePoints","results":[
`

type sarif struct {
	out     *bufio.Writer
	encoder *json.Encoder
	started bool
}

func newSARIF(out *bufio.Writer) *sarif {
	_, _ = out.WriteString(sarifHead)
	return &sarif{out: out, encoder: newEncoder(out)}
}

type object = map[string]any

func (r *sarif) Problem(name string, p *lint.Problem) {
	artifact := object{"uri": uri(name)}
	region := object{"startLine": p.Line, "startColumn": p.Column, "endColumn": endColumn(p)}
	result := object{
		"ruleId": p.Kind.String(),
		"level":  map[bool]string{false: "warning", true: "note"}[p.Kind == lint.Rare],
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
	if r.started {
		_ = r.out.WriteByte(',')
	}
	r.started = true
	_ = r.encoder.Encode(result)
}

func (r *sarif) Close() { _, _ = r.out.WriteString("]}]}\n") }

// uri returns the reference to a file: relative, if its name is.
func uri(name string) string {
	u := url.URL{Path: filepath.ToSlash(filepath.Clean(name))}
	if filepath.IsAbs(name) {
		u.Scheme, u.Path = "file", "/"+strings.TrimPrefix(u.Path, "/")
	}
	return u.String()
}
