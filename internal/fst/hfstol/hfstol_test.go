package hfstol

import (
	"bytes"
	"fmt"
	"io"
	"math/rand/v2"
	"os"
	"strings"
	"testing"

	"veatu/internal/fst"
	"veatu/internal/fst/fsttest"
)

// The files in testdata are what hfst-fst2fst 3.16 makes of this.
const sample = `0 1 a a 0.5
0 2 @P.F.A@ @P.F.A@
0 2 @0@ +Pre
0 3 õ o
1 3 b +N 1
1 3 b +V 2
2 1 a ä
2 3 @R.F.A@ @R.F.A@
3 4 @_IDENTITY_SYMBOL_@ @_IDENTITY_SYMBOL_@
3 0.25
4`

func encoded(t testing.TB, write func(io.Writer, *fst.FST) error, f *fst.FST) []byte {
	t.Helper()
	var data bytes.Buffer
	if err := write(&data, f); err != nil {
		t.Fatal(err)
	}
	return data.Bytes()
}

func decoded(t testing.TB, data []byte) *fst.FST {
	t.Helper()
	f, err := Read("x.hfstol", data)
	if err != nil {
		t.Fatal(err)
	}
	return f
}

func fixture(t testing.TB, name string) []byte {
	t.Helper()
	data, err := os.ReadFile("testdata/" + name)
	if err != nil {
		t.Fatal(err)
	}
	return data
}

func TestReadFilesOfHFST(t *testing.T) {
	want := fsttest.Parse(t, sample)
	fsttest.Equal(t, decoded(t, fixture(t, "weighted.hfstol")), want)
	fsttest.Equal(t, decoded(t, fixture(t, "unweighted.hfstol")), fst.Unweighted(want))
	bare, _ := skipPreamble(fixture(t, "weighted.hfstol"))
	fsttest.Equal(t, decoded(t, bare), want)
}

// randomWords makes a machine with states of every width, and flags among its arcs.
func randomWords(seed uint64) *fst.FST {
	r := rand.New(rand.NewPCG(seed, 0))
	names := append(strings.Split("abcdefghijõä", ""), "", "+N", "@P.F.A@", "@D.F.B@")
	var words []*fst.FST
	for range 300 {
		var pairs []*fst.FST
		for range r.IntN(6) {
			in := names[r.IntN(len(names))]
			if strings.HasPrefix(in, "@") {
				pairs = append(pairs, fst.String(in))
			} else {
				pairs = append(pairs, fst.Pair(in, names[r.IntN(2)]))
			}
		}
		words = append(words, fst.AddWeight(fst.Concat(pairs...), fst.Weight(r.IntN(4))))
	}
	f, _ := fst.DefaultLimit.Minimise(fst.Union(words...))
	return f
}

func TestRoundTrip(t *testing.T) {
	for _, f := range []*fst.FST{fst.Empty(), fst.String(), fsttest.Parse(t, sample), randomWords(1), randomWords(2)} {
		fsttest.Equal(t, decoded(t, encoded(t, Write, f)), f)
		fsttest.Equal(t, decoded(t, encoded(t, WriteUnweighted, f)), fst.Unweighted(f))
	}
}

func TestAgainstHFST(t *testing.T) {
	f := randomWords(3)
	theirs := fsttest.Run(t, fsttest.ToHFST(t, f), "hfst-fst2fst", "-w")
	fsttest.Equal(t, decoded(t, theirs), f)
	fsttest.Equal(t, fsttest.FromHFST(t, encoded(t, Write, f))[0], f)
	fsttest.Equal(t, fsttest.FromHFST(t, encoded(t, WriteUnweighted, f))[0], fst.Unweighted(f))

	var words strings.Builder
	silent := strings.NewReplacer("@P.F.A@", "", "@D.F.B@", "")
	for p := range fst.Rename(f, silent.Replace).Paths(6) {
		fmt.Fprintf(&words, "%s\n%[1]sb\n", strings.Join(p.In, ""))
	}
	lookUp := func(data []byte) map[string]int {
		lines := map[string]int{}
		for line := range strings.Lines(string(fsttest.Run(t, []byte(words.String()), "hfst-lookup", "-q", fsttest.File(t, "x.hfstol", data)))) {
			lines[line]++
		}
		return lines
	}
	if got, want := lookUp(encoded(t, Write, f)), lookUp(theirs); fmt.Sprint(got) != fmt.Sprint(want) || len(want) < 100 {
		t.Errorf("hfst-lookup gives %d distinct lines from our file, and %d from its own", len(got), len(want))
	}
}

func TestReadFaults(t *testing.T) {
	good := fixture(t, "weighted.hfstol")
	for n := range good {
		if _, err := Read("x.hfstol", good[:n]); err == nil {
			t.Fatalf("read a file cut to %d bytes", n)
		}
	}
	for want, data := range map[string][]byte{
		"x.hfstol: more data follows": bytes.Repeat(good, 2),
		`has type "TROPICAL"`:         bytes.Replace(good, []byte("HFST_OLW"), []byte("TROPICAL"), 1),
		"not valid UTF-8":             bytes.Replace(good, []byte("+Pre"), []byte("+Pr\xff"), 1),
		"not in optimized-lookup":     bytes.Repeat([]byte("LEXICON Root\n"), 10),
	} {
		if _, err := Read("x.hfstol", data); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("error %v, want %q", err, want)
		}
	}
}

func FuzzRead(f *testing.F) {
	f.Add(fixture(f, "weighted.hfstol"))
	f.Add(fixture(f, "unweighted.hfstol"))
	f.Fuzz(func(t *testing.T, data []byte) {
		if m, err := Read("x.hfstol", data); err == nil {
			if got, want := decoded(t, encoded(t, Write, m)).NumArcs(), fst.Trim(m).NumArcs(); got != want {
				t.Errorf("%d arcs after writing, want %d", got, want)
			}
		}
	})
}
