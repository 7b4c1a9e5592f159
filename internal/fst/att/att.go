// Package att reads and writes transducers in AT&T text, in the dialect of
// hfst-fst2txt and hfst-txt2fst. A line is an arc or a final state:
//
//	source ⇥ target ⇥ upper ⇥ lower [⇥ weight]
//	state [⇥ weight]
//
// State 0 is the start. The format has no alphabet of its own, so it knows only
// the symbols that stand on arcs.
package att

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"math"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"veatu/internal/diag"
	"veatu/internal/fst"
)

// Read parses one transducer. Its error is a [diag.Diagnostic].
func Read(src diag.Source) (*fst.FST, error) {
	r := reader{builder: fst.NewBuilder(), states: map[uint64]fst.State{0: 0}, finals: map[fst.State]fst.Weight{}}
	offset := 0
	for line := range strings.Lines(src.Text) {
		if err := r.line(strings.TrimRight(line, "\r\n")); err != nil {
			return nil, src.Errorf(offset, len(line), "%v", err)
		}
		offset += len(line)
	}
	if !r.started && len(r.states) > 1 {
		return nil, src.Errorf(0, 0, "no line begins with 0, the start state")
	}
	for s, w := range r.finals {
		r.builder.SetFinal(s, w)
	}
	return r.builder.Build(), nil
}

type reader struct {
	builder *fst.Builder
	states  map[uint64]fst.State // numbers may be sparse
	finals  map[fst.State]fst.Weight
	started bool // state 0 has had a line
	err     error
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
	case line == "--":
		return errors.New("a second transducer begins here; a file may hold only one")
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
// otherwise take it to be unknown too.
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
	return out.Flush()
}

// appendWeight ends a line with a weight to six places, as HFST does.
func appendWeight(line []byte, w fst.Weight) []byte {
	if w == 0 {
		return append(line, "\t0.000000\n"...)
	}
	return append(strconv.AppendFloat(append(line, '\t'), float64(w), 'f', 6, 32), '\n')
}
