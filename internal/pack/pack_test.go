package pack

import (
	"bytes"
	"flag"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"veatu/internal/fst"
)

var update = flag.Bool("update", false, "write the fixture of the current format version")

func sample(t testing.TB) []byte {
	word := fst.Concat(fst.String("õ", "u", "@P.F.X@"), fst.Pair("+N", ""), fst.Optional(fst.String("#")))
	f, err := fst.Limit(0).Minimise(fst.AddWeight(fst.Plus(word), 1.5))
	if err != nil {
		t.Fatal(err)
	}
	data, err := Encode(Contents{
		Info:     Info{Tag: "xx", Roles: testRoles},
		Acceptor: fst.Lower(f),
		Analyser: f,
		Sections: map[Section][]byte{"other": []byte("odd")},
	})
	if err != nil {
		t.Fatal(err)
	}
	return data
}

func openBytes(t *testing.T, data []byte) (*Pack, error) {
	t.Helper()
	path := filepath.Join(t.TempDir(), "x.veatu")
	if err := os.WriteFile(path, data, 0o666); err != nil {
		t.Fatal(err)
	}
	return Open(path)
}

func TestVersion1(t *testing.T) {
	const fixture = "testdata/v1.veatu"
	if *update {
		if err := os.WriteFile(fixture, sample(t), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	p, err := Open(fixture)
	if err != nil {
		t.Fatal(err)
	}
	defer p.Close()
	if !bytes.Equal(p.data, sample(t)) {
		t.Error("the encoder no longer writes the bytes of version 1")
	}
	if match, ok := p.Acceptor.Accept(choices(p.Acceptor, "õuõu")); !ok || match.Weight != 1.5 {
		t.Errorf("õuõu: got %v, %v", match, ok)
	}
	if p.Info.Tag != "xx" || string(p.Section("other")) != "odd" || p.Analyser == nil {
		t.Errorf("the pack did not open whole: %+v", p.Info)
	}
}

func TestEveryDamageIsNoticed(t *testing.T) {
	data := sample(t)
	for i := range data {
		changed := slices.Clone(data)
		changed[i] ^= 0x10
		if verify(bytes.NewReader(changed)) == nil {
			t.Errorf("a flipped bit in byte %d passes", i)
		}
		if verify(bytes.NewReader(data[:i])) == nil {
			t.Errorf("the first %d bytes pass", i)
		}
	}
}

func TestErrorsNameFileAndCause(t *testing.T) {
	data := sample(t)
	with := func(i int, b byte) []byte { return slices.Replace(slices.Clone(data), i, i+1, b) }
	for cause, damaged := range map[string][]byte{
		"truncated to 0 bytes": nil,
		"truncated to 100 of":  data[:100],
		"not a Veatu pack":     []byte("LEXICON Root\n"),
		"format version 2":     with(8, 2),
		"checksum":             with(len(data)-1, 0),
		"bytes, not":           append(slices.Clone(data), 0),
	} {
		_, err := openBytes(t, damaged)
		if err == nil || !strings.Contains(err.Error(), cause) || !strings.Contains(err.Error(), "x.veatu") {
			t.Errorf("got %v, want the file and %q", err, cause)
		}
	}
}

// FuzzTrust skips the checksum, which would otherwise hide the tables from the fuzzer.
func FuzzTrust(f *testing.F) {
	f.Add(sample(f), "õuõu")
	f.Fuzz(func(_ *testing.T, data []byte, word string) {
		p, err := Trust(slices.Clone(data))
		if err != nil || len(word) > MaxWord {
			return
		}
		for _, m := range []*Machine{p.Acceptor, p.Analyser} {
			if m == nil {
				continue
			}
			m.Accept(choices(m, word))
			m.HasNeighbour(choices(m, word), 1, 10)
			for range m.Readings(choices(m, word)).All {
			}
			for range m.Forms(word, func(Symbol, bool) bool { return true }).All {
			}
		}
	})
}
