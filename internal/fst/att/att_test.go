package att_test

import (
	"bytes"
	"compress/gzip"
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

func TestGreekEpsilon(t *testing.T) {
	for text, want := range map[string]*fst.FST{
		"0\t1\ta\tε\n1\n":                   fst.Pair("a", fst.EpsilonName),
		"0\t1\tβ\tε\t0.000000\t\n1\n":       fst.Pair("β", fst.EpsilonName),
		"0\t1\tβ\tε\t0.000000\n1\n":         fst.Pair("β", "ε"),
		"0\t1\t@0@\tε\t0.000000\t\n1":       fst.Pair(fst.EpsilonName, "ε"),
		fsttest.Text(t, fst.Pair("e", "ε")): fst.Pair("e", "ε"),
	} {
		if err := fsttest.Compare(fsttest.Parse(t, text), want); err != nil {
			t.Errorf("%q: %v", text, err)
		}
	}
}

func TestDecodeGzippedSections(t *testing.T) {
	var packed bytes.Buffer
	w := gzip.NewWriter(&packed)
	_, _ = io.WriteString(w, "0\t1\ta\tε\t0.000000\t\n1\t0.000000\n--\n0\t1\tb\tb\t0.000000\t\n1\t2\tc\tc\t0.000000\t\n2\t0.000000\n")
	_ = w.Close()
	f, err := att.Decode("x.att.gz", packed.Bytes())
	if err != nil {
		t.Fatal(err)
	}
	fsttest.Equal(t, f, fst.Union(fst.Pair("a", fst.EpsilonName), fst.String("b", "c")))

	_, err = att.Decode("x.att.gz", packed.Bytes()[:packed.Len()-9])
	if err == nil || err.Error() != "x.att.gz: error: unexpected EOF" {
		t.Errorf("a file that is cut short gave %v", err)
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
		"0\n0 1 a":                      "x.att:2:1: error: found 3 fields",
		"0 -1 a a":                      `"-1" is not a state number`,
		"0 1 a a heavy":                 `the weight "heavy"`,
		"0 NaN":                         `the weight "NaN"`,
		"0\t1\t\ta":                     "a symbol is missing",
		"0\n--\n1 2 a a":                "x.att:3:1: error: no line begins with 0",
		strings.Repeat("0\n--\n", 1002): "more than 1000 sections",
		"0\t1\tε\tαβγδζηθικλμ\t0\t\n": "x.att:1:5: error: ε may be the empty string or the Greek letter",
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
