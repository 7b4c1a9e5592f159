// Package report writes findings for people and for programs. Whatever a file
// or its name holds stays text: it can neither drive a terminal nor issue a
// command to a CI runner.
package report

import (
	"bufio"
	"cmp"
	"encoding/json"
	"fmt"
	"maps"
	"math"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"veatu/internal/lint"
	"veatu/internal/model/typo"
)

// A Reporter writes the problems of one run. Write errors are left for the
// caller's Flush to return.
type Reporter interface {
	Problem(name string, p *lint.Problem)
	Close()
}

// A Noter is a reporter that may leave problems out.
type Noter interface {
	// Note says what was left out, or is empty.
	Note() string
}

// New returns the reporter for a format: "pretty", "json", "sarif", "github",
// or else plain lines. Only the first has colour.
func New(format string, out *bufio.Writer, colour bool) Reporter {
	switch format {
	case "pretty":
		return &Pretty{Out: out, Colour: colour}
	case "json":
		return jsonLines{newEncoder(out)}
	case "sarif":
		return newSARIF(out)
	case "github":
		return github{out}
	}
	return plain{out}
}

// Message describes a problem, with its fix or its suggestions.
func Message(p *lint.Problem) string {
	switch {
	case p.Fix != "":
		return fmt.Sprintf("%s; --fix would write %q", p.Message(), p.Fix)
	case len(p.Suggestions) > 0:
		return Printable(p.Message() + "; try " + strings.Join(p.Suggestions, ", "))
	}
	return Printable(p.Message())
}

// Printable replaces control characters, those that reorder a line, and bytes
// that are not UTF-8.
func Printable(s string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case r == '\t':
			return ' '
		case r < ' ', r > '~' && (unicode.IsControl(r) || unicode.Is(unicode.Bidi_Control, r)):
			return utf8.RuneError
		}
		return r
	}, s)
}

// fileName returns a name that is safe to start a line with, where "::" would
// be a command to GitHub Actions.
func fileName(name string) string {
	name = Printable(name)
	if strings.HasPrefix(strings.TrimSpace(name), "::") {
		return "./" + name
	}
	return name
}

type plain struct{ out *bufio.Writer }

func (r plain) Problem(name string, p *lint.Problem) {
	line := append(r.out.AvailableBuffer(), fileName(name)...)
	line = strconv.AppendInt(append(line, ':'), int64(p.Line), 10)
	line = strconv.AppendInt(append(line, ':'), int64(p.Column), 10)
	line = append(append(line, ": "...), Message(p)...)
	_, _ = r.out.Write(append(line, '\n'))
	explain(r.out, p)
}

// explain writes the evidence about a problem, if it has any. Weak reasons are left out.
func explain(out *bufio.Writer, p *lint.Problem) {
	const weakest = 0.25
	if p.Reasons != nil {
		fmt.Fprintf(out, "    a misspelling with probability %.2f; + speaks for that, and - against:\n", p.Probability)
	}
	for _, reason := range p.Reasons {
		if math.Abs(reason.Weight) >= weakest {
			fmt.Fprintf(out, "    %+5.1f  %s\n", reason.Weight, reason.Meaning)
		}
	}
}

func (plain) Close() {}

func newEncoder(out *bufio.Writer) *json.Encoder {
	e := json.NewEncoder(out)
	e.SetEscapeHTML(false)
	return e
}

type jsonLines struct{ encoder *json.Encoder }

func (r jsonLines) Problem(name string, p *lint.Problem) {
	var probability *float64
	if p.Kind == lint.Unknown {
		probability = new(math.Round(1000*p.Probability) / 1000)
	}
	rule, messages := p.Rule()
	_ = r.encoder.Encode(struct {
		Path        string            `json:"path"`
		Line        int               `json:"line"`
		Column      int               `json:"column"`
		Word        string            `json:"word"`
		Kind        string            `json:"kind"`
		Suggestions []string          `json:"suggestions"`
		Fix         string            `json:"fix,omitempty"`
		Incomplete  bool              `json:"incomplete,omitempty"`
		Probability *float64          `json:"probability,omitempty"`
		Evidence    []typo.Reason     `json:"evidence,omitempty"`
		Rule        string            `json:"rule,omitempty"`
		Messages    map[string]string `json:"messages,omitempty"`
	}{name, p.Line, p.Column, p.Word, p.Kind.String(), append([]string{}, p.Suggestions...), p.Fix, p.Incomplete, probability, p.Reasons, rule, messages})
}

func (jsonLines) Close() {}

// source returns the text of a problem as it stands in its line.
func source(p *lint.Problem) string {
	return p.Excerpt[p.Offset:min(p.Offset+p.End-p.Start, len(p.Excerpt))]
}

// endColumn returns the column after a problem, or after its first line.
func endColumn(p *lint.Problem) int { return p.Column + utf8.RuneCountInString(source(p)) }

// github writes the workflow commands that GitHub Actions turns into annotations.
type github struct{ out *bufio.Writer }

func (r github) Problem(name string, p *lint.Problem) {
	level := "error"
	if p.Kind == lint.Rare {
		level = "notice"
	}
	fmt.Fprintf(r.out, "::%s file=%s,line=%d,col=%d,endColumn=%d,title=veatu::%s\n",
		level, escape(filepath.ToSlash(filepath.Clean(name)), ":,"), p.Line, p.Column, endColumn(p)-1, escape(Message(p), ""))
}

func (github) Close() {}

// escape encodes what would end a workflow command, and the given characters.
func escape(s, also string) string {
	var b strings.Builder
	for _, c := range []byte(s) {
		if c == '%' || c < ' ' || strings.IndexByte(also, c) >= 0 {
			fmt.Fprintf(&b, "%%%02X", c)
		} else {
			b.WriteByte(c)
		}
	}
	return b.String()
}

// NewSummary returns a reporter that lists each word once, the most frequent
// first, as lines of "count⇥word" or of JSON.
func NewSummary(out *bufio.Writer, asJSON bool) Reporter {
	return &summary{out, asJSON, map[string]*tally{}}
}

type summary struct {
	out    *bufio.Writer
	asJSON bool
	words  map[string]*tally
}

type tally struct {
	Word  string `json:"word"`
	Kind  string `json:"kind"`
	Count int    `json:"count"`
	Files int    `json:"files"`
	last  string // the latest file
}

func (r *summary) Problem(name string, p *lint.Problem) {
	t := r.words[p.Word]
	if t == nil {
		t = &tally{Word: p.Word, Kind: p.Kind.String()}
		r.words[p.Word] = t
	}
	t.Count++
	if t.last != name {
		t.Files, t.last = t.Files+1, name
	}
}

func (r *summary) Close() {
	encoder := newEncoder(r.out)
	for _, t := range slices.SortedFunc(maps.Values(r.words), func(a, b *tally) int {
		return cmp.Or(b.Count-a.Count, cmp.Compare(a.Word, b.Word))
	}) {
		if r.asJSON {
			_ = encoder.Encode(t)
		} else {
			fmt.Fprintf(r.out, "%d\t%s\n", t.Count, t.Word)
		}
	}
}
