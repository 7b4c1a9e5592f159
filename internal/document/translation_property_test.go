package document

import (
	"bytes"
	"encoding/json"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"math/rand/v2"
	"regexp"
	"strconv"
	"strings"
	"testing"

	javaproperties "github.com/magiconair/properties"
	"go.yaml.in/yaml/v3"
)

// A writable is a format, a way to write messages in it, and its real parser.
// In all that is written, "vigaa" is prose and any other word is not.
type writable struct {
	name  string
	write func(r *rand.Rand, messages []string) string
	parse func(src string) (structure string, err error)
	// markup says that the format can hold the whole syntax of messages.
	markup bool
}

var writables = []writable{
	{"json-messages", writeJSON, parseJSON, true},
	{"arb", func(_ *rand.Rand, messages []string) string {
		return "{\"@@locale\": \"et\"" + each(messages, `, "qzx%[1]d": %[2]s, "@qzx%[1]d": {"description": "qzx wv"}`, toJSON) + "}"
	}, parseJSON, true},
	{"webextension", func(_ *rand.Rand, messages []string) string {
		return "{" + each(messages, `"qzx%d": {"message": %s, "description": "qzx wv"},`+"\n", toJSON) + `"qzx": {}}`
	}, parseJSON, true},
	{"notebook", func(_ *rand.Rand, messages []string) string {
		const cells = `{"cell_type": "markdown", "source": ["# vigaa\n", %[2]s]},` + "\n" +
			`{"cell_type": "code", "execution_count": %[1]d, "outputs": [{"text": "# qzx"}], "source": ["qzx = 'qzx' # vigaa\n"]},` + "\n"
		return `{"cells": [` + each(messages, cells, toJSON) + `{}]}`
	}, parseJSON, false},
	{"yaml-messages", writeYAML, parseYAML, true},
	{"properties", func(r *rand.Rand, messages []string) string {
		entry := pick(r, "qzx%d=%s\n", "# qzx\nqzx\\ wv%d : %s\r\n", "qzx%d %s \\\n   vigaa\n")
		return each(messages, entry, strings.NewReplacer("\n", `\n`, "„", `\u201e`).Replace)
	}, parseProperties, true},
	{"po", func(_ *rand.Rand, messages []string) string {
		return each(messages, "#: qzx\nmsgid \"qzx wv %d\"\nmsgstr \"\"\n%s\n\n", strconv.Quote)
	}, parsePO, true},
	{"fluent", func(r *rand.Rand, messages []string) string {
		entry := pick(r, "# qzx\nqzx%d = %s { $qzx }\n    .qzx = vigaa\n", "qzx%d =\n  { $qzx ->\n    [qzx] %s\n   *[other] vigaa { -qzx }\n  }\n")
		return each(messages, entry, strings.NewReplacer("\n", "\n      ").Replace)
	}, func(src string) (string, error) { return src, nil }, false}, // it has no escapes, so the text is its structure
	{"qt", inXML(`<TS language="et">`, `<message id="%d"><source>qzx wv</source><translation>%s</translation></message>`, "</TS>"), parseXML, true},
	{"xliff", inXML(`<xliff trgLang="et">`, `<unit id="%d"><source>qzx wv</source><target>%s <ph>qzx</ph></target><note>qzx</note></unit>`, "</xliff>"), parseXML, true},
	{"resx", inXML("<root>", `<data name="qzx%d"><value>%s</value><comment>qzx</comment></data>`, "</root>"), parseXML, true},
	{"android", inXML("<resources>", `<string name="qzx%d">%s <xliff:g>qzx</xliff:g></string>`, "</resources>"), parseAndroid, true},
	{"fodt", inXML("<office:text>", `<text:p text:style-name="qzx%d">%s <text:span>vigaa</text:span></text:p>`, "</office:text>"), parseXML, false},
}

var misspelling = regexp.MustCompile("vigaa")

func pick(r *rand.Rand, choices ...string) string { return choices[r.IntN(len(choices))] }

// each formats every message, with its number.
func each(messages []string, format string, quote func(string) string) string {
	var b strings.Builder
	for i, message := range messages {
		fmt.Fprintf(&b, format, i, quote(message))
	}
	return b.String()
}

func randomMessage(r *rand.Rand, markup bool) string {
	parts := []string{"vigaa"}
	for range r.IntN(4) {
		part := pick(r, "vigaa", "vigaa,", "vigaa:", `"vigaa"`, "„vigaa", "& vigaa", "# vigaa", "\nvigaa", "(vigaa)")
		if markup && r.IntN(2) == 0 {
			part = pick(r, "{qzx}", "{{qzx}}", "%{qzx}", "%1$s", "{0:qzx}", `<a href="qzx">vigaa</a>`, "{qzx, plural, one {# vigaa} other {{qzx} vigaa}}")
		}
		parts = append(parts, part)
	}
	return strings.Join(parts, " ")
}

func toJSON(message string) string {
	quoted, _ := json.Marshal(message)
	return string(quoted)
}

func writeJSON(r *rand.Rand, messages []string) string {
	entry := pick(r, `"qzx%d": %s,`, "\n"+`"qzx wv%d": {"qzx": [%s, 1, null]},`)
	return "{" + each(messages, entry, toJSON) + `"qzx": true}`
}

// writeYAML leaves it to the library to write each style of scalar and collection.
func writeYAML(r *rand.Rand, messages []string) string {
	styles := []yaml.Style{0, 0, yaml.SingleQuotedStyle, yaml.DoubleQuotedStyle, yaml.LiteralStyle, yaml.FoldedStyle}
	scalar := func(text string) *yaml.Node {
		return &yaml.Node{Kind: yaml.ScalarNode, Value: text, Style: styles[r.IntN(len(styles))]}
	}
	root := &yaml.Node{Kind: yaml.MappingNode}
	for i, message := range messages {
		value := scalar(message)
		for range r.IntN(3) {
			outer := &yaml.Node{Kind: yaml.SequenceNode, Content: []*yaml.Node{value, scalar("vigaa")}}
			if r.IntN(2) == 0 {
				outer = &yaml.Node{Kind: yaml.MappingNode, Content: []*yaml.Node{scalar("qzx wv"), value}}
			}
			if value = outer; r.IntN(4) == 0 {
				outer.Style = yaml.FlowStyle
			}
		}
		root.Content = append(root.Content, scalar(fmt.Sprint("qzx ", i)), value)
	}
	src, _ := yaml.Marshal(root)
	return string(src)
}

func inXML(head, entry, tail string) func(*rand.Rand, []string) string {
	return func(r *rand.Rand, messages []string) string {
		return head + each(messages, entry+"\n", func(message string) string {
			if r.IntN(4) == 0 {
				return "<![CDATA[" + message + "]]>"
			}
			var b bytes.Buffer
			_ = xml.EscapeText(&b, []byte(message))
			return b.String()
		}) + tail
	}
}

func parseJSON(src string) (string, error) {
	var value any
	err := json.Unmarshal([]byte(src), &value)
	return fmt.Sprintf("%#v", value), err
}

// parseYAML tells a plain "no" from a string, as YAML 1.1 does.
func parseYAML(src string) (string, error) {
	var root yaml.Node
	err := yaml.Unmarshal([]byte(src), &root)
	var b strings.Builder
	var dump func(*yaml.Node)
	dump = func(n *yaml.Node) {
		fmt.Fprintf(&b, "(%s %d %t %q", n.Tag, n.Style, n.Style == 0 && n.Value == "no", n.Value)
		for _, child := range n.Content {
			dump(child)
		}
		b.WriteByte(')')
	}
	dump(&root)
	return b.String(), err
}

func parseProperties(src string) (string, error) {
	loader := javaproperties.Loader{Encoding: javaproperties.ISO_8859_1, DisableExpansion: true}
	p, err := loader.LoadBytes([]byte(src))
	if err != nil {
		return "", err
	}
	return fmt.Sprintf("%q", p.Map()), nil
}

// parsePO relies on the strings of PO being those of C.
func parsePO(src string) (string, error) {
	var lines []string
	for line := range strings.SplitSeq(src, "\n") {
		if i := strings.IndexByte(line, '"'); i >= 0 {
			text, err := strconv.Unquote(line[i:])
			if err != nil {
				return "", err
			}
			line = line[:i] + text
		}
		lines = append(lines, line)
	}
	return fmt.Sprintf("%q", lines), nil
}

func parseXML(src string) (string, error) {
	var b strings.Builder
	for decoder := xml.NewDecoder(strings.NewReader(src)); ; {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			return b.String(), nil
		} else if err != nil {
			return "", err
		}
		fmt.Fprintf(&b, "%T%s", token, token)
	}
}

func parseAndroid(src string) (string, error) {
	if strings.Count(src, "'") != strings.Count(src, `\'`) {
		return "", errors.New("an apostrophe is not escaped")
	}
	return parseXML(strings.ReplaceAll(src, `\'`, "'"))
}

// TestReplacingKeepsStructure replaces every word that may be replaced, and
// asks the real parser whether anything else has changed.
func TestReplacingKeepsStructure(t *testing.T) {
	for _, w := range writables {
		t.Run(w.name, func(t *testing.T) {
			r, total := rand.New(rand.NewPCG(5, 6)), 0
			for range 300 {
				messages := make([]string, 1+r.IntN(4))
				for i := range messages {
					messages[i] = randomMessage(r, w.markup)
				}
				total += w.checkReplacing(t, w.write(r, messages), pick(r, "šõna", "don't", "no", "null", "kaks sõna", "e-post", `a"b`, "a: b", "a<b"))
			}
			if total < 300 {
				t.Errorf("only %d words were replaced", total)
			}
		})
	}
}

func (w writable) checkReplacing(t *testing.T, src, replacement string) (replaced int) {
	t.Helper()
	f := Named(w.name)
	var fixed strings.Builder
	var outcomes []string // of each word, in order
	done := 0
	Words(f, src, Options{}, func(word Word) {
		if word.Text != "vigaa" {
			t.Fatalf("%q is taken for prose in\n%s", word.Text, src)
		}
		spelt, ok := f.spell(src, word.Start, word.End, replacement)
		// A label is replaced too, as it is when the user asks.
		if !ok || word.Flags&(Escaped|Fragment) != 0 {
			outcomes = append(outcomes, "vigaa")
			return
		}
		fixed.WriteString(src[done:word.Start] + spelt)
		outcomes, done = append(outcomes, replacement), word.End
		replaced++
	})
	fixed.WriteString(src[done:])
	before, err := w.parse(src)
	if err != nil {
		t.Fatalf("the test wrote a malformed file: %v\n%s", err, src)
	}
	if want := strings.Count(before, "vigaa"); len(outcomes) != want {
		t.Fatalf("found %d words of %d in\n%s", len(outcomes), want, src)
	}
	want := misspelling.ReplaceAllStringFunc(before, func(string) (outcome string) {
		outcome, outcomes = outcomes[0], outcomes[1:]
		return outcome
	})
	if after, err := w.parse(fixed.String()); err != nil || after != want {
		t.Fatalf("%s\nbecame\n%s\n got: %s, %v\nwant: %s", src, &fixed, after, err, want)
	}
	for _, span := range spans(f, src, 0, Options{}) {
		if span.Kind == Fault {
			t.Fatalf("%s in\n%s", span.Text, src)
		}
	}
	return replaced
}
