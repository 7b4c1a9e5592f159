package lsp

import (
	"cmp"
	"context"
	"encoding/json"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"veatu/internal/lint"
)

const (
	source             = "veatu"
	publishDiagnostics = "textDocument/publishDiagnostics"
)

// findings returns what there is to report in a document, in order.
func (s *session) findings(d *openFile) []lint.Finding {
	if d.checked == nil {
		return nil
	}
	if err := d.checked.Err(); err != nil {
		s.trouble(messageWarning, inEditorTerms(err.Error()))
	}
	findings, err := d.checked.NewFindings(d.owner)
	if err != nil {
		s.trouble(messageError, err.Error())
	}
	if len(s.ignored) > 0 {
		findings = slices.DeleteFunc(findings, func(f lint.Finding) bool { return s.ignored[f.Word] })
	}
	return findings
}

func inEditorTerms(message string) string {
	return strings.Replace(message, "with -l", "in .veatu.toml", 1)
}

// complain describes a finding. It makes no search for suggestions, but names
// the forms that are known to be wanted instead.
func (d *openFile) complain(f lint.Finding) complaint {
	severities := []string{severityError: "error", severityWarning: "warning", severityInformation: "information", severityHint: "hint"}
	c := complaint{slices.Index(severities, d.checker.Settings.Severity[f.Kind.String()]), f.Kind.String(), source, f.Message()}
	if f.Hidden {
		c.Severity = severityHint
	}
	if f.Kind == lint.Unknown {
		return c
	}
	if better := d.checked.Suggest(f, 1); len(better) > 0 {
		lead := map[lint.Kind]string{lint.Nonstandard: "the norm has", lint.Rare: "the usual one is"}[f.Kind]
		c.Message += fmt.Sprintf("; %s %q", cmp.Or(lead, "write"), better[0])
	}
	return c
}

type complaintKey struct {
	word   string
	kind   lint.Kind
	hidden bool
	advice string // for a mistake in a sentence, which depends on more than its word
}

// appendDiagnostics appends the diagnostics of a document as a JSON array. The
// protocol wants all of them after each keystroke, and for a long document
// encoding/json would take many times longer over that than the check does.
func (s *session) appendDiagnostics(b []byte, d *openFile) []byte {
	findings := s.findings(d)
	// Typing leaves a trail of half-written words behind.
	if d.complaints == nil || len(d.complaints) > 2*len(findings)+100 {
		d.complaints = map[complaintKey][]byte{}
	}
	b = append(b, '[')
	cursor := d.cursor()
	for _, f := range findings {
		key := complaintKey{word: f.Word, kind: f.Kind, hidden: f.Hidden}
		if rule, _ := f.Rule(); rule != "" {
			key.advice = rule + " " + d.checked.Suggest(f, 1)[0]
		}
		rest := d.complaints[key]
		if rest == nil {
			rest = marshal(d.complain(f))[len("{"):]
			d.complaints[key] = rest
		}
		r := cursor.span(f.Start, f.End)
		b = appendPosition(append(b, `{"range":{"start":`...), r.Start)
		b = appendPosition(append(b, `,"end":`...), r.End)
		b = append(append(append(b, "},"...), rest...), ',')
	}
	others := slices.Clip(d.faults)
	if d.checked != nil {
		if skip := d.checked.Skip(); skip != nil {
			message := "not checked: " + inEditorTerms(skip.Reason)
			others = append(others, diagnostic{cursor.span(0, 0), complaint{severityInformation, "notice", source, message}})
		}
		for _, n := range d.checked.Notices() {
			others = append(others, diagnostic{cursor.span(n.Start, n.End), complaint{severityInformation, "notice", source, n.Message}})
		}
	}
	for _, other := range others {
		b = append(append(b, marshal(other)...), ',')
	}
	if b[len(b)-1] == ',' {
		b = b[:len(b)-1]
	}
	return append(b, ']')
}

func appendPosition(b []byte, p position) []byte {
	b = strconv.AppendInt(append(b, `{"line":`...), int64(p.Line), 10)
	b = strconv.AppendInt(append(b, `,"character":`...), int64(p.Character), 10)
	return append(b, '}')
}

// marshal encodes a value that is made of strings and numbers, and so cannot fail.
func marshal(v any) []byte {
	data, _ := json.Marshal(v)
	return data
}

// settle ends a turn by telling the client of the diagnostics that have changed.
// While edits or settings are to come it does not, since they would be out of
// date at once.
func (s *session) settle() {
	if s.phase != running || s.waitingEdits.Load() > 0 || s.configuration.awaited {
		return
	}
	if s.client.pulls() && s.client.Workspace.Diagnostics.RefreshSupport && s.refresh {
		// The answer says nothing, and must not be waited for in a turn.
		go func() { _, _ = s.rpc.Callback(context.Background(), "workspace/diagnostic/refresh", nil) }()
	}
	s.refresh = false
	for _, d := range s.documents {
		if d.unpublished && !d.uncompiled && !s.client.pulls() {
			d.unpublished = false
			_ = s.guard(func() error { return s.publish(d) }) // logged, or else kept by the transport
		}
	}
}

func (s *session) publish(d *openFile) error {
	b := fmt.Appendf(s.scratch[:0], `{"jsonrpc":"2.0","method":%q,"params":{"uri":%s,"version":%d,"diagnostics":`, publishDiagnostics, marshal(d.uri), d.version)
	s.scratch = append(s.appendDiagnostics(b, d), "}}"...)
	return s.transport.Send(s.scratch)
}

func (s *session) pullDiagnostics(_ context.Context, p documentParams) (json.RawMessage, error) {
	report := []byte(`{"kind":"full","items":`)
	d := s.documents[p.TextDocument.URI]
	if d == nil { // clients also ask after tabs that they have not loaded
		return append(report, "[]}"...), nil
	}
	return append(s.appendDiagnostics(report, d), '}'), nil
}
