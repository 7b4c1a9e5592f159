package port

import (
	"cmp"
	"fmt"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"veatu/cmd/veatu/internal/lazy"
)

// lineWidth is where lists and comments are wrapped.
const lineWidth = 110

// manifest returns the text of language.toml, which begins with the notes.
func (p *Port) manifest() string {
	w := &writer{comments: p.comments}
	w.comment(`Written by "veatu import". You may edit this file.`)
	for _, note := range p.Notes {
		w.WriteString("#\n")
		w.comment(note)
	}
	w.WriteString("\n")
	w.table("", reflect.ValueOf(p.Language))
	return w.String()
}

// A writer makes TOML for people to read: it leaves out what is empty, wraps
// long lists, and has a place for comments. It takes the keys from the types
// that the build decodes into, so the two cannot drift apart.
type writer struct {
	strings.Builder
	comments map[string]string
}

// An entry is a key of a table, as it is written, with its value.
type entry struct {
	key   string
	value reflect.Value
}

// table writes a struct or a map: first its own keys, and then its tables.
func (w *writer) table(name string, v reflect.Value) {
	var keys, tables []entry
	for _, e := range entriesOf(v) {
		if kind := e.value.Kind(); kind == reflect.Struct || kind == reflect.Map {
			tables = append(tables, e)
		} else {
			keys = append(keys, e)
		}
	}
	if name != "" && keys != nil {
		w.WriteString("\n")
		w.comment(w.comments[name])
		fmt.Fprintf(w, "[%s]\n", name)
	}
	prefix := strings.TrimPrefix(name+".", ".")
	for _, e := range keys {
		w.comment(w.comments[prefix+e.key])
		fmt.Fprintf(w, "%s = %s\n", e.key, literal(e.value))
	}
	for _, e := range tables {
		w.table(prefix+e.key, e.value)
	}
}

func (w *writer) comment(text string) {
	text = strings.Map(func(r rune) rune {
		if unicode.IsControl(r) {
			return ' '
		}
		return r
	}, text)
	w.WriteString(wrap("#", strings.Fields(text)))
}

var bareKey = lazy.Regexp(`^[A-Za-z0-9_-]+$`)

// entriesOf lists a map by its keys, or the fields of a struct that are set.
func entriesOf(v reflect.Value) []entry {
	var entries []entry
	if v.Kind() == reflect.Map {
		for key, value := range v.Seq2() {
			name := key.String()
			if !bareKey().MatchString(name) {
				name = Quote(name)
			}
			entries = append(entries, entry{name, value})
		}
		slices.SortFunc(entries, func(a, b entry) int { return cmp.Compare(a.key, b.key) })
		return entries
	}
	for field, value := range v.Fields() {
		isEmpty := value.IsZero() || value.Kind() == reflect.Slice && value.Len() == 0
		if field.IsExported() && !isEmpty {
			entries = append(entries, entry{cmp.Or(field.Tag.Get("toml"), strings.ToLower(field.Name)), value})
		}
	}
	return entries
}

func literal(v reflect.Value) string {
	switch value := v.Interface().(type) {
	case string:
		return Quote(value)
	case []string:
		return List(value)
	case float32:
		return strconv.FormatFloat(float64(value), 'f', -1, 32)
	default:
		return fmt.Sprint(value)
	}
}

// Quote writes a TOML string.
func Quote(s string) string {
	var b strings.Builder
	for _, r := range s {
		switch {
		case r == '"' || r == '\\':
			b.WriteString(`\` + string(r))
		case unicode.IsControl(r):
			fmt.Fprintf(&b, `\u%04X`, r)
		default:
			b.WriteRune(r)
		}
	}
	return `"` + b.String() + `"`
}

// List writes a TOML array of strings, on several lines if it is long.
func List(items []string) string {
	var words []string
	for _, item := range items {
		words = append(words, Quote(item)+",")
	}
	if line := strings.Join(words, " "); len(line) < lineWidth-20 {
		return "[" + strings.TrimSuffix(line, ",") + "]"
	}
	return "[\n" + wrap(" ", words) + "]"
}

// wrap fills lines with words. Each line begins with the margin and a space.
func wrap(margin string, words []string) string {
	var lines []string
	for _, word := range words {
		if len(lines) == 0 || len(lines[len(lines)-1])+len(word) >= lineWidth {
			lines = append(lines, margin)
		}
		lines[len(lines)-1] += " " + word
	}
	return strings.Join(append(lines, ""), "\n")
}
