package errmodel

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"veatu/internal/diag"
)

const (
	formatName    = "veatu-costs"
	formatVersion = "1"

	// maxNumber bounds every cost and weight. At e^-1000 a slip is as good as
	// impossible, and sums stay far from overflow.
	maxNumber = 1000

	// maxKeys bounds the rows of a keyboard and the keys in each, whose places
	// are kept in a byte.
	maxKeys = 100

	// maxEndings bounds a list that is tried in full for every suggestion.
	maxEndings = 1000

	// maxFaults bounds the faults reported for one file. One with more is
	// probably not a model at all.
	maxFaults = 20
)

// Parse reads the text of a model. Whatever the text leaves out keeps the
// value that it has in [Default]. The error is a [diag.List].
func Parse(src diag.Source) (*Costs, error) {
	p := parser{costs: Default(), seen: map[string]bool{}}
	var faults diag.List
	offset := 0
	for line := range strings.SplitSeq(src.Text, "\n") {
		if err := p.line(line); err != nil {
			faults = append(faults, src.Errorf(offset, len(line), "%v", err))
			if !p.begun || len(faults) == maxFaults {
				break
			}
		}
		offset += len(line) + 1
	}
	if !p.begun && faults == nil {
		faults = append(faults, diag.Diagnostic{File: src.Name, Message: errNoHeader.Error()})
	}
	if faults != nil {
		return nil, faults
	}
	return p.costs, nil
}

var errNoHeader = errors.New(`an error model begins with "` + formatName + `", a tab and its version`)

type parser struct {
	costs *Costs
	begun bool
	seen  map[string]bool
}

func (p *parser) line(line string) error {
	if note, ok := strings.CutPrefix(line, "#"); ok || strings.TrimSpace(line) == "" {
		if ok && !p.begun {
			p.costs.Notes = append(p.costs.Notes, strings.TrimSpace(note))
		}
		return nil
	}
	fields := strings.Split(line, "\t")
	switch {
	case !utf8.ValidString(line) || strings.ContainsRune(line, 0):
		return errors.New("the line is not UTF-8 text")
	case p.begun:
		return p.row(fields)
	case len(fields) != 2 || fields[0] != formatName:
		return errNoHeader
	case fields[1] != formatVersion:
		return fmt.Errorf("the model has version %q and this program reads version %s", fields[1], formatVersion)
	}
	p.begun = true
	return nil
}

func (p *parser) row(fields []string) error {
	c := p.costs
	switch fields[0] {
	case "keyboard":
		c.Keyboard = fields[1:]
		if len(c.Keyboard) > maxKeys || slices.ContainsFunc(c.Keyboard, func(row string) bool { return utf8.RuneCountInString(row) > maxKeys }) {
			return fmt.Errorf("a keyboard has at most %d rows of %d keys", maxKeys, maxKeys)
		}
		return p.once(fields[:1])
	case "vowels":
		c.Vowels = strings.Join(fields[1:], "")
		return p.once(fields[:1])
	case "trait":
		return p.numbers(fields, "NAME COST", 1, func(names []string, n []float64) error {
			t, err := named(names[0], NumTraits)
			c.Traits[t] = n[0]
			return err
		})
	case "signal":
		return p.numbers(fields, "NAME RANK DOUBT", 2, func(names []string, n []float64) error {
			s, err := named(names[0], NumSignals)
			c.Rank[s], c.Doubt[s] = n[0], n[1]
			return err
		})
	case "edit":
		return p.numbers(fields, "INTENDED TYPED BEFORE AFTER COST", 1, func(names []string, n []float64) error {
			e, err := parseEdit(names)
			c.Edits[e] = n[0]
			return err
		})
	case "gram":
		return p.numbers(fields, "LETTERS COST BACKOFF", 2, func(names []string, n []float64) error {
			c.Grams[names[0]] = Gram{n[0], n[1]}
			return checkLetters(names[0], 1, Order)
		})
	case "band":
		return p.numbers(fields, "WORD BAND", 1, func(names []string, n []float64) error {
			c.Bands[names[0]] = n[0]
			return checkLetters(names[0], 1, math.MaxInt)
		})
	case "ending":
		return p.numbers(fields, "CUT ADD COST", 1, func(names []string, n []float64) error {
			c.Endings[Ending{names[0], names[1]}] = n[0]
			if len(c.Endings) > maxEndings {
				return fmt.Errorf("a model has at most %d endings", maxEndings)
			}
			return cmp.Or(checkLetters(names[0], 0, 1), checkLetters(names[1], 1, MaxSpan))
		})
	}
	return fmt.Errorf("a row begins with keyboard, vowels, trait, signal, edit, gram, band or ending and a tab, not %q", fields[0])
}

// numbers reads a row of the given shape whose last count fields are numbers.
func (p *parser) numbers(fields []string, shape string, count int, store func(names []string, numbers []float64) error) error {
	if len(fields) != strings.Count(shape, " ")+2 {
		return fmt.Errorf("expected %s %s, with tabs between", fields[0], shape)
	}
	names := fields[:len(fields)-count]
	numbers := make([]float64, count)
	for i, field := range fields[len(names):] {
		n, err := strconv.ParseFloat(field, 64)
		if err != nil || !(math.Abs(n) <= maxNumber) {
			return fmt.Errorf("%q is not a number between -%d and %d", field, maxNumber, maxNumber)
		}
		numbers[i] = n
	}
	return cmp.Or(store(names[1:], numbers), p.once(names))
}

func (p *parser) once(names []string) error {
	id := strings.Join(names, "\t")
	if p.seen[id] {
		return fmt.Errorf("this %s row repeats an earlier one", names[0])
	}
	p.seen[id] = true
	return nil
}

func named[T interface {
	~uint8
	fmt.Stringer
}](name string, count T) (T, error) {
	var names []string
	for v := T(0); v < count; v++ {
		if v.String() == name {
			return v, nil
		}
		names = append(names, v.String())
	}
	return 0, fmt.Errorf("%q is not one of %s", name, strings.Join(names, ", "))
}

func checkLetters(s string, least, most int) error {
	switch n := utf8.RuneCountInString(s); {
	case n < least:
		return errors.New("the letters are missing")
	case n > most:
		return fmt.Errorf("%q has %d letters, and the limit here is %d", s, n, most)
	case strings.Map(unicode.ToLower, s) != s:
		return fmt.Errorf("%q has a capital, and a model is all in lower case", s)
	}
	return nil
}

func parseEdit(f []string) (Edit, error) {
	e := Edit{Intended: f[0], Typed: f[1]}
	if err := cmp.Or(checkLetters(f[0], 0, MaxSpan), checkLetters(f[1], 0, MaxSpan), checkLetters(f[2], 0, 1), checkLetters(f[3], 0, 1)); err != nil {
		return e, err
	}
	for _, r := range f[2] {
		e.Before = r
	}
	for _, r := range f[3] {
		e.After = r
	}
	if !e.CanMatch() {
		return e, errors.New(`no edit matches this row: its sides must differ, and "?" stands either against a letter with no neighbour, or against "?" or nothing with one`)
	}
	return e, nil
}

// CanMatch reports whether e has the shape of one of some edit's [Site.Patterns].
func (e Edit) CanMatch() bool {
	const wild = string(AnyLetter)
	switch {
	case !strings.Contains(e.Intended+e.Typed, wild):
		return e.Intended != e.Typed
	case (e.Intended == wild || e.Intended == "") && (e.Typed == wild || e.Typed == ""):
		return (e.Before == 0) != (e.After == 0)
	}
	return utf8.RuneCountInString(e.Intended) == 1 && utf8.RuneCountInString(e.Typed) == 1 && e.Before == 0 && e.After == 0
}

// SortedEdits returns the keys of Edits in a fixed order.
func (c *Costs) SortedEdits() []Edit {
	return slices.SortedFunc(maps.Keys(c.Edits), func(a, b Edit) int {
		return cmp.Or(cmp.Compare(a.Intended, b.Intended), cmp.Compare(a.Typed, b.Typed), cmp.Compare(a.Before, b.Before), cmp.Compare(a.After, b.After))
	})
}

func (c *Costs) sortedEndings() []Ending {
	return slices.SortedFunc(maps.Keys(c.Endings), func(a, b Ending) int {
		return cmp.Or(cmp.Compare(a.Add, b.Add), cmp.Compare(a.Cut, b.Cut))
	})
}

// Format returns the text that [Parse] reads, with numbers rounded to what
// training can tell apart.
func (c *Costs) Format() []byte {
	var b bytes.Buffer
	row := func(fields ...string) { b.WriteString(strings.Join(fields, "\t") + "\n") }
	number := func(n, scale float64) string {
		return strconv.FormatFloat(math.Round(n*scale)/scale+0, 'f', -1, 64)
	}
	neighbour := func(r rune) string { return strings.Trim(string(r), "\x00") }
	for _, note := range c.Notes {
		for line := range strings.SplitSeq(note, "\n") {
			row(strings.TrimSpace("# " + line))
		}
	}
	row(formatName, formatVersion)
	row(append([]string{"keyboard"}, c.Keyboard...)...)
	row("vowels", c.Vowels)
	for s := range NumSignals {
		row("signal", s.String(), number(c.Rank[s], 1000), number(c.Doubt[s], 1000))
	}
	for t := range NumTraits {
		row("trait", t.String(), number(c.Traits[t], 100))
	}
	for _, e := range c.SortedEdits() {
		row("edit", e.Intended, e.Typed, neighbour(e.Before), neighbour(e.After), number(c.Edits[e], 100))
	}
	for _, e := range c.sortedEndings() {
		row("ending", e.Cut, e.Add, number(c.Endings[e], 10))
	}
	for _, word := range slices.Sorted(maps.Keys(c.Bands)) {
		row("band", word, number(c.Bands[word], 10))
	}
	for _, text := range slices.Sorted(maps.Keys(c.Grams)) {
		row("gram", text, number(c.Grams[text].Cost, 10), number(c.Grams[text].Backoff, 10))
	}
	return b.Bytes()
}
