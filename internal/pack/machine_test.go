package pack

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/agnivade/levenshtein"

	"veatu/internal/fst"
)

var testRoles = Roles{Rare: []string{"+Rare"}, Nonstandard: []string{"+Wrong"}, Compound: []string{"#"}}

func mustOpen(t testing.TB, c Contents, version uint32) *Pack {
	t.Helper()
	data, err := EncodeVersion(c, version)
	if err != nil {
		t.Fatal(err)
	}
	p, err := Trust(data)
	if err != nil {
		t.Fatal(err)
	}
	return p
}

func machineOf(t testing.TB, f *fst.FST) *Machine { return machineIn(t, f, Version) }

func machineIn(t testing.TB, f *fst.FST, version uint32) *Machine {
	t.Helper()
	return mustOpen(t, Contents{Info: Info{Roles: testRoles}, Acceptor: f, Analyser: f}, version).Analyser
}

func choices(m *Machine, word string) []Choice {
	var c []Choice
	for _, r := range word {
		c = append(c, Choice{m.Symbol(r)})
	}
	return c
}

// randomAcceptor returns an acyclic machine with every kind of silent arc.
func randomAcceptor(rng *rand.Rand) *fst.FST {
	names := strings.Fields("a a a b b b 語 # +Rare +Wrong @0@ @P.F.X@ @P.F.Y@ @N.F.X@ @U.F.X@ @U.F.Y@ @R.F.X@ @R.F@ @D.F.Y@ @D.F@ @C.F@ @P.G.X@ @D.G@")
	const states = 7
	b := fst.NewBuilder()
	for s := fst.State(0); s < states; s++ {
		b.AddState()
		for range 1 + rng.IntN(4) {
			symbol := b.Symbol(names[rng.IntN(len(names))])
			b.AddArc(s, fst.Arc{In: symbol, Out: symbol, To: min(states, s+1+fst.State(rng.IntN(2))), Weight: float32(rng.IntN(4))})
		}
		if rng.IntN(2) == 0 {
			b.SetFinal(s+1, float32(rng.IntN(3)))
		}
	}
	return b.Build()
}

// enumerate is the oracle: it lists every path and obeys its flags one by one.
func enumerate(f *fst.FST) map[string][]Match {
	words := make(map[string][]Match)
paths:
	for path := range f.Paths(20) {
		word, match, settings := "", Match{Weight: path.Weight}, make(map[string]int32)
		for _, name := range path.Out {
			switch flag, isFlag := fst.ParseFlag(name); {
			case isFlag:
				setting, ok := flag.Apply(settings[flag.Feature], int32(slices.Index([]string{"", "X", "Y"}, flag.Value)))
				if !ok {
					continue paths
				}
				settings[flag.Feature] = setting
			case name == "#":
				match.Joints++
			case name == "+Rare":
				match.Marks |= MarkRare
			case name == "+Wrong":
				match.Marks |= MarkNonstandard
			default:
				word += name
			}
		}
		words[word] = append(words[word], match)
	}
	return words
}

func shortWords() []string {
	words := []string{""}
	for i := 0; len([]rune(words[i])) < 4; i++ {
		words = append(words, words[i]+"a", words[i]+"b", words[i]+"語")
	}
	return words
}

func TestLookupAgreesWithEnumeration(t *testing.T) {
	rng, accepted, spelt := rand.New(rand.NewPCG(1, 1)), 0, 0
	for trial := range 300 {
		f := randomAcceptor(rng)
		m, oracle := machineIn(t, f, 1+uint32(trial)%Version), enumerate(f)
		for _, word := range shortWords() {
			want := oracle[word]
			got, ok := m.Accept(choices(m, word))
			if ok != (len(want) > 0) {
				t.Fatalf("trial %d: Accept(%q) = %v, but its paths are %v", trial, word, ok, want)
			}
			if ok && !covers(want, got) || slices.ContainsFunc(want, func(w Match) bool {
				return w.rank() < got.rank() || w.rank() == got.rank() && got.rank() > 0 && w.Weight < got.Weight
			}) {
				t.Fatalf("trial %d: Accept(%q) = %v, not the best of %v", trial, word, got, want)
			}
			if first, size := utf8.DecodeRuneInString(word); m.Spells(first, word[size:]) {
				spelt++
				if !ok || got.rank() > 0 {
					t.Fatalf("trial %d: Spells(%q), but Accept gives %v, %v", trial, word, got, ok)
				}
			}
			var read []Match
			for path := range m.Readings(choices(m, word)).All {
				read = append(read, Match{path.Trail.Marks, path.Trail.Joints, path.Weight})
			}
			if !sameMatches(read, want) {
				t.Fatalf("trial %d: Readings(%q) = %v, want %v", trial, word, read, want)
			}
			accepted += min(len(want), 1)
		}
	}
	if accepted < 1000 || spelt < 50 {
		t.Errorf("only %d words were accepted and %d spelt, so the machines prove little", accepted, spelt)
	}
}

// covers reports whether a path like m, and no heavier, is among matches.
func covers(matches []Match, m Match) bool {
	return slices.ContainsFunc(matches, func(x Match) bool { return x.rank() == m.rank() && x.Weight <= m.Weight })
}

func sameMatches(a, b []Match) bool {
	return !slices.ContainsFunc(slices.Concat(a, b), func(m Match) bool { return !covers(a, m) || !covers(b, m) })
}

func TestNeighbourAgreesWithEnumeration(t *testing.T) {
	swapped := func(a, b []rune) bool {
		for i := 1; i < len(a); i++ {
			c := slices.Clone(a)
			if c[i-1], c[i] = c[i], c[i-1]; c[i] != c[i-1] && slices.Equal(c, b) {
				return true
			}
		}
		return false
	}
	rng := rand.New(rand.NewPCG(2, 2))
	for trial := range 100 {
		f := randomAcceptor(rng)
		m, oracle := machineIn(t, f, 1+uint32(trial)%Version), enumerate(f)
		for _, word := range shortWords() {
			want := false
			for other, matches := range oracle {
				near := levenshtein.ComputeDistance(word, other) == 1 || swapped([]rune(word), []rune(other))
				near = near && word != "" && strings.HasPrefix(other, string([]rune(word)[0]))
				want = want || near && slices.ContainsFunc(matches, func(m Match) bool { return m.Joints == 0 && m.Marks&MarkNonstandard == 0 })
			}
			if got := m.HasNeighbour(choices(m, word), 0, 1000); got != want {
				t.Fatalf("trial %d: HasNeighbour(%q) = %v", trial, word, got)
			}
		}
	}
}

// A state with more letters than there is room for probes is taken in parts.
func TestNeighbourOfWideState(t *testing.T) {
	var words []*fst.FST
	for i := range rune(3 * maxProbes) {
		words = append(words, fst.String("a", string('語'+i), "b", "b", string('語'+i)))
	}
	f, err := fst.Limit(0).Minimise(fst.Union(words...))
	if err != nil {
		t.Fatal(err)
	}
	m := machineOf(t, f)
	for i := range rune(3 * maxProbes) {
		for start, want := range map[string]bool{"abb": true, "aabb": true, "aab": false} {
			if word := start + string('語'+i); m.HasNeighbour(choices(m, word), 0, 1000) != want {
				t.Errorf("HasNeighbour(%q) is not %v", word, want)
			}
		}
	}
}

func TestWorkIsBounded(t *testing.T) {
	parts := fst.Union(fst.String("a", "#"), fst.String("a", "a", "#"), fst.String("@P.F.X@"), fst.String("@C.F@"))
	m := machineOf(t, fst.Concat(fst.Star(parts), fst.String("b")))
	if _, ok := m.Accept(choices(m, strings.Repeat("a", 100)+"bb")); ok {
		t.Error("accepted a word that is not in the language")
	}
	for range m.Readings(choices(m, strings.Repeat("a", 100)+"bb")).All {
		t.Error("read a word that is not in the language")
	}
}

func TestFlagStateFillsTwoWords(t *testing.T) {
	flags := func(op string, features int) (names []string) {
		for i := range features {
			names = append(names, fmt.Sprintf("@%s.F%d.X@", op, i))
		}
		return names
	}
	var spelt []string
	for _, flag := range slices.Concat(flags("P", 64), flags("R", 64)) {
		if spelt = append(spelt, flag); len(spelt)%33 == 32 {
			spelt = append(spelt, "a")
		}
	}
	m := machineOf(t, fst.String(spelt...))
	if _, ok := m.Accept(choices(m, "aaaa")); !ok {
		t.Error("64 features of one value do not keep their settings")
	}
	_, err := Encode(Contents{Acceptor: fst.String(flags("P", 65)...)})
	if err == nil || !strings.Contains(err.Error(), "128 bits") {
		t.Errorf("65 features: got %v, want an error that states the limit", err)
	}
}
