package pack

import (
	"bytes"
	"flag"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"veatu/internal/fst"
)

var update = flag.Bool("update", false, "write the fixture of the current format version")

func sampleContents(t testing.TB) Contents {
	word := fst.Concat(fst.String("õ", "u", "@P.F.X@"), fst.Pair("+N", ""), fst.Optional(fst.String("#")))
	f, err := fst.Limit(0).Minimise(fst.AddWeight(fst.Plus(word), 1.5))
	if err != nil {
		t.Fatal(err)
	}
	return Contents{
		Info:     Info{Tag: "xx", Roles: testRoles},
		Acceptor: fst.Lower(f),
		Analyser: f,
		Sections: map[Section][]byte{"other": []byte("odd")},
	}
}

func sample(t testing.TB) []byte { return mustOpen(t, sampleContents(t), Version).data }

func openBytes(t *testing.T, data []byte) (*Pack, error) {
	t.Helper()
	path := filepath.Join(t.TempDir(), "x.veatu")
	if err := os.WriteFile(path, data, 0o666); err != nil {
		t.Fatal(err)
	}
	return Open(path)
}

func TestFixtures(t *testing.T) {
	if *update {
		if err := os.WriteFile(fixture(Version), sample(t), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	for version := uint32(1); version <= Version; version++ {
		t.Run(fixture(version), func(t *testing.T) { testFixture(t, version) })
	}
}

func fixture(version uint32) string { return fmt.Sprintf("testdata/v%d.veatu", version) }

func testFixture(t *testing.T, version uint32) {
	p, err := Open(fixture(version))
	if err != nil {
		t.Fatal(err)
	}
	defer p.Close()
	if !bytes.Equal(p.data, mustOpen(t, sampleContents(t), version).data) {
		t.Error("the encoder no longer writes these bytes")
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
		"format version 3":     with(8, 3),
		"format version 0":     with(8, 0),
		"checksum":             with(len(data)-1, 0),
		"bytes, not":           append(slices.Clone(data), 0),
	} {
		_, err := openBytes(t, damaged)
		if err == nil || !strings.Contains(err.Error(), cause) || !strings.Contains(err.Error(), "x.veatu") {
			t.Errorf("got %v, want the file and %q", err, cause)
		}
	}
}

// askEverything makes every query of a machine. Any answer will do.
func askEverything(m *Machine, word string) {
	letters := choices(m, word)
	m.Spells('a', word)
	m.Accept(letters)
	m.HasNeighbour(letters, 1, 10)
	for s := range State(min(m.NumCells(), 64) + 1) {
		for _, c := range letters {
			m.Forced(s, c[0])
		}
	}
	for range m.Readings(letters).All {
	}
	for range m.Forms(word, func(Symbol, bool) bool { return true }).All {
	}
}

// The forgeries are all in the narrow tables, which are a small part of a toy pack.
func TestForgedNarrowCellsAnswer(t *testing.T) {
	rng := rand.New(rand.NewPCG(4, 4))
	for range 400 {
		m := machineOf(t, randomAcceptor(rng))
		for range 1 + rng.IntN(6) {
			table := [][]byte{Bytes(m.cells), Bytes(m.shapes), Bytes(m.labels)}[rng.IntN(3)]
			table[rng.IntN(len(table))] = []byte{0, 1, 0xff, byte(rng.Int())}[rng.IntN(4)]
		}
		askEverything(m, shortWords()[rng.IntN(40)])
	}
}

// FuzzTrust skips the checksum, which would otherwise hide the tables from the fuzzer.
func FuzzTrust(f *testing.F) {
	for version := uint32(1); version <= Version; version++ {
		f.Add(mustOpen(f, sampleContents(f), version).data, "õuõu")
	}
	f.Fuzz(func(_ *testing.T, data []byte, word string) {
		p, err := Trust(slices.Clone(data))
		if err != nil || len(word) > MaxWord {
			return
		}
		askEverything(p.Acceptor, word)
		if p.Analyser != nil {
			askEverything(p.Analyser, word)
		}
	})
}

// FuzzNarrowCells changes only the narrow tables, and keeps a sound alphabet.
func FuzzNarrowCells(f *testing.F) {
	sound := machineIn(f, randomAcceptor(rand.New(rand.NewPCG(5, 5))), 1)
	data, size := compact(sound)
	f.Add(data, size, "abab")
	f.Fuzz(func(_ *testing.T, data []byte, size uint32, word string) {
		m := &Machine{size: uint(size), symbols: sound.symbols, direct: sound.direct, names: sound.names}
		rest := &tables{rest: slices.Clone(data)}
		if m.open(rest, size) == nil && !rest.short && len(word) <= MaxWord {
			askEverything(m, word)
		}
	})
}
