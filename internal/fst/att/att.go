// Package att reads and writes transducers in AT&T text, in the dialect of
// hfst-fst2txt and hfst-txt2fst. A line is an arc or a final state:
//
//	source ⇥ target ⇥ upper ⇥ lower [⇥ weight]
//	state [⇥ weight]
//
// State 0 is the start. The format has no alphabet of its own, so it knows only
// the symbols that stand on arcs.
//
// It also reads what lttoolbox's lt-print writes, which has ε for the empty
// string, and sections that are parted by a line "--".
package att

import (
	"bufio"
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"math"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"veatu/internal/diag"
	"veatu/internal/files"
	"veatu/internal/fst"
)

// Decode is like [Read] for the contents of a file, which may be gzipped. Its
// symbols are already cut, so the text is not normalised: that could only merge some.
func Decode(name string, data []byte) (*fst.FST, error) {
	if bytes.HasPrefix(data, []byte("\x1f\x8b")) {
		var err error
		data, err = gunzip(data)
		if err != nil {
			return nil, diag.Diagnostic{File: name, Message: err.Error()}
		}
	}
	return Read(diag.Source{Name: name, Text: strings.TrimPrefix(string(data), "\uFEFF")})
}

func gunzip(data []byte) ([]byte, error) {
	r, err := gzip.NewReader(bytes.NewReader(data))
	if err != nil {
		return nil, err
	}
	return files.ReadStream("the unpacked text", r)
}

// IsName reports whether the name is that of a file of AT&T text.
func IsName(path string) bool {
	return strings.HasSuffix(strings.TrimSuffix(strings.ToLower(path), ".gz"), ".att")
}

// Read parses a transducer, which is the union of its sections. Its error is a
// [diag.Diagnostic].
func Read(src diag.Source) (*fst.FST, error) {
	emptyName, err := emptyNameOf(src)
	if err != nil {
		return nil, err
	}
	var sections []*fst.FST
	for start := 0; len(sections) == 0 || start < len(src.Text); {
		r := reader{builder: fst.NewBuilder(), emptyName: emptyName, states: map[uint64]fst.State{0: 0}, finals: map[fst.State]fst.Weight{}}
		start, err = r.section(src, start)
		if err != nil {
			return nil, err
		}
		if len(sections) == 0 && start == len(src.Text) {
			return r.builder.Build(), nil
		}
		if len(sections) == maxSections {
			return nil, src.Errorf(start, 0, "there are more than %d sections", maxSections)
		}
		sections = append(sections, r.builder.Build())
	}
	return fst.Union(sections...), nil
}

// maxSections bounds the work of bringing sections to one alphabet. A
// dictionary of lttoolbox has a few, or some dozens if it was compiled in parts.
const maxSections = 1000

// A reader reads one section.
type reader struct {
	builder   *fst.Builder
	emptyName string
	states    map[uint64]fst.State // numbers may be sparse
	finals    map[fst.State]fst.Weight
	started   bool // state 0 has had a line
	err       error
}

// section reads from an offset, and returns that of the next section.
func (r *reader) section(src diag.Source, start int) (next int, err error) {
	next = start
	for line := range strings.Lines(src.Text[start:]) {
		offset := next
		next += len(line)
		line = strings.TrimRight(line, "\r\n")
		if line == "--" {
			break
		}
		if err := r.line(line); err != nil {
			return 0, src.Errorf(offset, len(line), "%v", err)
		}
	}
	if !r.started && len(r.states) > 1 {
		return 0, src.Errorf(start, 0, "no line begins with 0, the start state")
	}
	for s, w := range r.finals {
		r.builder.SetFinal(s, w)
	}
	return next, nil
}

func (r *reader) line(line string) error {
	fields := strings.Split(strings.TrimRight(line, "\t"), "\t")
	if len(fields) == 1 {
		// Files written by hand use spaces; foma writes a space between tabs as a symbol.
		fields = strings.FieldsFunc(line, func(r rune) bool { return r == ' ' || r == '\t' })
	}
	switch {
	case len(fields) == 0:
		return nil
	case !utf8.ValidString(line):
		return errors.New("this line is not valid UTF-8")
	case len(fields) == 3 || len(fields) > 5:
		return fmt.Errorf("found %d fields; an arc has 4 or 5, and a final state 1 or 2", len(fields))
	}
	from := r.state(fields[0])
	r.started = r.started || from == 0
	if len(fields) > 2 {
		r.builder.AddArc(from, fst.Arc{To: r.state(fields[1]), In: r.symbol(fields[2]), Out: r.symbol(fields[3]), Weight: r.weight(fields[4:])})
		return r.err
	}
	w := r.weight(fields[1:])
	if earlier, ok := r.finals[from]; !ok || w < earlier {
		r.finals[from] = w
	}
	return r.err
}

func (r *reader) fail(format string, args ...any) {
	if r.err == nil {
		r.err = fmt.Errorf(format, args...)
	}
}

func (r *reader) state(field string) fst.State {
	n, err := strconv.ParseUint(field, 10, 64)
	if err != nil {
		r.fail("%q is not a state number", field)
	}
	s, ok := r.states[n]
	if !ok {
		s = r.builder.AddState()
		r.states[n] = s
	}
	return s
}

func (r *reader) symbol(field string) fst.Symbol {
	if field == "" {
		r.fail("a symbol is missing; the empty string is written %s", fst.EpsilonName)
	}
	if field == r.emptyName {
		return fst.Epsilon
	}
	if strings.Contains(field, "@_") {
		field = strings.ReplaceAll(field, "@_EPSILON_SYMBOL_@", fst.EpsilonName)
		for _, e := range escapes {
			field = strings.ReplaceAll(field, e.written, e.plain)
		}
	}
	return r.builder.Symbol(field)
}

// weight parses the optional last field.
func (r *reader) weight(fields []string) fst.Weight {
	if len(fields) == 0 {
		return 0
	}
	w, err := strconv.ParseFloat(strings.TrimSpace(fields[0]), 32)
	if err != nil || math.IsNaN(w) || math.IsInf(w, 0) {
		r.fail("the weight %q is not a finite number", fields[0])
	}
	return fst.Weight(w)
}

// escapes are the characters that HFST spells out within a symbol. It reads
// the last, but has no need to write it.
var escapes = [...]struct{ plain, written string }{{" ", "@_SPACE_@"}, {"\t", "@_TAB_@"}, {":", "@_COLON_@"}}

// Write prints f. If f has arcs for unknown symbols, each symbol of its
// alphabet that stands on no arc gets an arc to a dead end, since a reader would
// otherwise take it to be unknown too. So does the empty string if f has the
// letter ε, which a reader could otherwise take for it.
func Write(w io.Writer, f *fst.FST) error {
	names := slices.Clone(f.Alphabet())
	for s, name := range names {
		if strings.ContainsAny(name, "\r\n") {
			return fmt.Errorf("AT&T text cannot hold the symbol %q, which has a line break", name)
		}
		for _, e := range escapes[:2] {
			names[s] = strings.ReplaceAll(names[s], e.plain, e.written)
		}
	}
	f = fst.Trim(f)
	out := bufio.NewWriter(w)
	used := make([]bool, len(names))
	arc := func(from fst.State, a fst.Arc) {
		used[a.In], used[a.Out] = true, true
		line := append(strconv.AppendInt(out.AvailableBuffer(), int64(from), 10), '\t')
		line = append(strconv.AppendInt(line, int64(a.To), 10), '\t')
		line = append(append(line, names[a.In]...), '\t')
		_, _ = out.Write(appendWeight(append(line, names[a.Out]...), a.Weight)) // Flush reports any error
	}
	states := fst.State(f.NumStates())
	for s := range states {
		for _, a := range f.Arcs(s) {
			arc(s, a)
		}
		if weight, ok := f.Final(s); ok {
			_, _ = out.Write(appendWeight(strconv.AppendInt(out.AvailableBuffer(), int64(s), 10), weight))
		}
	}
	if f.IsOpen() {
		for s := fst.FirstOrdinary; int(s) < len(names); s++ {
			if !used[s] {
				arc(0, fst.Arc{In: s, Out: s, To: states})
			}
		}
	}
	if s, ok := f.Symbol(greekEpsilon); ok && used[s] && !used[fst.Epsilon] {
		arc(0, fst.Arc{To: states})
	}
	return out.Flush()
}

// appendWeight ends a line with a weight to six places, as HFST does.
func appendWeight(line []byte, w fst.Weight) []byte {
	if w == 0 {
		return append(line, "\t0.000000\n"...)
	}
	return append(strconv.AppendFloat(append(line, '\t'), float64(w), 'f', 6, 32), '\n')
}
