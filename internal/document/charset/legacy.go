package charset

import (
	"bytes"
	"cmp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// choosePage narrows the code pages to those that read data best.
func (d *decoder) choosePage(data []byte) error {
	valid, bad := Encoding{}.decode(data)
	advice := cmp.Or(d.opts.Advice, "save the file as UTF-8")
	if d.pages == nil {
		if d.opts.Encoding != "" {
			d.encoding, _ = Lookup(d.opts.Encoding) // checked by start
			d.settled = true
			return nil
		}
		if mostlyUTF8(data) {
			d.settled = true
			return nil
		}
		if err := d.listPages(data); err != nil {
			return err
		}
	}
	pages := slices.DeleteFunc(slices.Clone(d.pages), func(e Encoding) bool {
		_, n := e.decode(data)
		return n < len(data)
	})
	if len(pages) == 0 {
		return d.errorf(valid, "the encoding is neither UTF-8 nor %s; %s", list(d.pages), advice)
	}

	fields := foreignFields(data[bytes.LastIndexAny(data[:bad], " \t\r\n")+1:])
	scores := make(map[Encoding]int)
	for _, e := range pages {
		for _, field := range fields {
			scores[e] += d.score(e.read(field))
		}
	}
	best := slices.MaxFunc(pages, func(a, b Encoding) int { return scores[a] - scores[b] })
	d.encoding, d.pages = best, nil
	for _, e := range pages {
		if scores[e] < scores[best] {
			continue
		}
		// Rivals may differ in punctuation, but not in a letter.
		for _, field := range fields {
			if a, b := best.read(field), e.read(field); !slices.Equal(words(a), words(b)) {
				return d.errorf(string(data[:bytes.Index(data, field)]),
					"the encoding is not UTF-8 and is ambiguous: %q in %s is %q in %s; %s", a, best, b, e, advice)
			}
		}
		d.pages = append(d.pages, e)
	}
	return nil
}

// listPages sets the code pages to choose from.
func (d *decoder) listPages(data []byte) error {
	if e, ok := declared(data); ok {
		if _, n := e.decode(data); n == len(data) {
			d.pages = []Encoding{e}
			return nil
		}
	}
	names := d.opts.Legacy
	if len(names) == 0 {
		names = []string{"windows-1257", "iso-8859-13", "iso-8859-15", "windows-1252"}
	}
	for _, name := range names {
		e, err := Lookup(name)
		if err != nil {
			return err
		}
		if !slices.Contains(d.pages, e) {
			d.pages = append(d.pages, e)
		}
	}
	return nil
}

// declarationLength is how far into a file its encoding may be declared; the
// figure is HTML's.
const declarationLength = 1024

// declared finds a code page named as HTML, XML, gettext, Python or Emacs do.
func declared(data []byte) (Encoding, bool) {
	head := strings.ToLower(string(data[:min(len(data), declarationLength)]))
	for _, key := range []string{"charset=", "coding=", "coding:"} {
		if _, value, ok := strings.Cut(head, key); ok {
			value = strings.TrimLeft(value, ` "'`)
			if end := strings.IndexAny(value, " \"'\\;>/\r\n"); end >= 0 {
				value = value[:end]
			}
			if e, err := Lookup(value); err == nil && e.page != nil {
				return e, true
			}
		}
	}
	return Encoding{}, false
}

// mostlyUTF8 reports whether data is better taken for damaged UTF-8 than for a
// code page, whose letters seldom happen to form a valid sequence.
func mostlyUTF8(data []byte) bool {
	good, bad := 0, 0
	for len(data) > 0 {
		_, size := utf8.DecodeRune(data)
		if size > 1 {
			good++
		} else if data[0] >= utf8.RuneSelf {
			bad++
		}
		data = data[size:]
	}
	return 4*good > bad
}

// maxFields is how many distinct words are weighed. That is ample evidence,
// and bounds the calls to Options.Rate.
const maxFields = 2000

// foreignFields returns the distinct space-separated parts of data that are
// not ASCII.
func foreignFields(data []byte) (fields [][]byte) {
	seen := make(map[string]bool)
	for field := range bytes.FieldsFuncSeq(data, func(r rune) bool { return r <= ' ' }) {
		if slices.Max(field) >= utf8.RuneSelf && !seen[string(field)] {
			seen[string(field)] = true
			fields = append(fields, field)
			if len(fields) == maxFields {
				break
			}
		}
	}
	return fields
}

// score says how much one reading of a field looks like writing.
func (d *decoder) score(field string) (score int) {
	previous := ' '
	for _, r := range field {
		switch {
		case r >= utf8.RuneSelf && unicode.In(r, unicode.Sk, unicode.No), r == '¤', r == '¦':
			score -= 2 // a loose accent or the like
		case unicode.IsUpper(r) && unicode.IsLower(previous) && max(r, previous) >= utf8.RuneSelf:
			score -= 2
		}
		previous = r
	}
	if d.opts.Rate != nil {
		// The worst word counts, so that nothing is gained by breaking one up.
		var rates []int
		for _, word := range words(field) {
			rates = append(rates, d.opts.Rate(word))
		}
		if len(rates) > 0 {
			score += slices.Min(rates)
		}
	}
	return score
}

func words(text string) []string {
	return strings.FieldsFunc(text, func(r rune) bool { return !unicode.IsLetter(r) })
}

// read decodes data that is known to be valid.
func (e Encoding) read(data []byte) string {
	text, _ := e.decode(data)
	return text
}

func list(pages []Encoding) string {
	names := make([]string, len(pages))
	for i, e := range pages {
		names[i] = e.String()
	}
	return strings.Join(names, " nor ")
}
