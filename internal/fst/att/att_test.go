package att_test

import (
	"io"
	"strings"
	"testing"

	"veatu/internal/diag"
	"veatu/internal/fst"
	"veatu/internal/fst/att"
	"veatu/internal/fst/fsttest"
)

const sample = "0\t1\t@0@\tõ\t1.500000\n" +
	"0\t1\t@_SPACE_@\ta@_TAB_@b\t0.000000\n" +
	"1\t1\t0\t:\t-0.250000\n" +
	"1\t2.000000\n"

func TestRoundTrip(t *testing.T) {
	f := fsttest.Parse(t, sample)
	if got := fsttest.Text(t, f); got != sample {
		t.Errorf("wrote\n%swant\n%s", got, sample)
	}
	if _, ok := f.Symbol("a\tb"); !ok {
		t.Errorf("escapes were not undone: %q", f.Alphabet())
	}
	fsttest.Equal(t, fsttest.FromHFST(t, fsttest.ToHFST(t, f))[0], f)
}

func TestReadDialects(t *testing.T) {
	for name, text := range map[string]string{
		"foma":           "0\t1\t \t:\n1\n",
		"long names":     "0 1 @_SPACE_@ @_COLON_@\n1 2 @_EPSILON_SYMBOL_@ @0@\n2",
		"sparse, CRLF":   "9000000000\r\n\r\n0\t9000000000\t@_SPACE_@\t:\r\n",
		"repeated final": "0 1 @_SPACE_@ :\n1 0\n1 3",
	} {
		if err := fsttest.Compare(fsttest.Parse(t, text), fst.Pair(" ", ":")); err != nil {
			t.Errorf("%s: %v", name, err)
		}
	}
}

func TestWriteKeepsExcludedSymbols(t *testing.T) {
	notA := fst.Reserve(fst.String(fst.IdentityName), "a")
	fsttest.Equal(t, fsttest.Parse(t, fsttest.Text(t, notA)), notA)
}

func TestWriteRefusesLineBreaks(t *testing.T) {
	if err := att.Write(io.Discard, fst.String("\n")); err == nil {
		t.Error("no error")
	}
}

func TestReadFaults(t *testing.T) {
	for text, want := range map[string]string{
		"0\n0 1 a":       "x.att:2:1: error: found 3 fields",
		"0 -1 a a":       `"-1" is not a state number`,
		"0 1 a a heavy":  `the weight "heavy"`,
		"0 NaN":          `the weight "NaN"`,
		"0\t1\t\ta":      "a symbol is missing",
		"0\n--\n0":       "x.att:2:1: error: a second transducer",
		"1 2 a a\n2":     "the start state",
		"0 1 \xf5 a\n1 ": "not valid UTF-8",
	} {
		if _, err := att.Read(diag.Source{Name: "x.att", Text: text}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: error %v, want %q", text, err, want)
		}
	}
}

func FuzzRead(f *testing.F) {
	f.Add(sample)
	f.Fuzz(func(t *testing.T, text string) {
		m, err := att.Read(diag.Source{Text: text})
		var written strings.Builder
		if err == nil && att.Write(&written, m) == nil && fsttest.Parse(t, written.String()).IsEmpty() != m.IsEmpty() {
			t.Errorf("changed by writing: %q", &written)
		}
	})
}
