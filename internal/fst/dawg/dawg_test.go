package dawg

import (
	"slices"
	"testing"

	"pgregory.net/rapid"
)

func sorted(words []string) []string { return slices.Compact(slices.Sorted(slices.Values(words))) }

// The oracle is a sorted list of words.
func TestOperationsAgreeWithLists(t *testing.T) {
	s, other := NewStore(), NewStore()
	list := rapid.SliceOfN(rapid.StringOfN(rapid.RuneFrom([]rune("aõäš")), 0, 4, -1), 0, 12)
	rapid.Check(t, func(t *rapid.T) {
		left, right := list.Draw(t, "left"), list.Draw(t, "right")
		a, b := s.Of(left...), s.Of(right...)
		var common, rest, joined []string
		var branches []Branch
		for _, word := range left {
			if s.Contains(b, word) != slices.Contains(right, word) {
				t.Fatalf("Contains(%q) is wrong", word)
			}
			if slices.Contains(right, word) {
				common = append(common, word)
			} else {
				rest = append(rest, word)
			}
			branches = append(branches, Branch{word, b})
			for _, ending := range right {
				joined = append(joined, word+ending)
			}
		}
		if s.Overlap(a, b) != (len(common) > 0) {
			t.Fatalf("Overlap is wrong: the common words are %q", common)
		}
		for _, c := range []struct {
			name string
			got  Set
			want []string
		}{
			{"Union", s.Union(a, b), slices.Concat(left, right)},
			{"Intersect", s.Intersect(a, b), common},
			{"Subtract", s.Subtract(a, b), rest},
			{"Concat", s.Concat(a, b), joined},
			{"Gather", s.Gather(branches), joined},
			{"Import", s.Import(other, other.Of(left...)), left},
			{"After", s.After(s.Prepend("šä", a), "šä"), left},
		} {
			want := sorted(c.want)
			if got := slices.Collect(s.Words(c.got)); !slices.Equal(got, want) || s.Size(c.got) != len(want) {
				t.Fatalf("%s = %q of size %d, want %q", c.name, got, s.Size(c.got), want)
			}
			if c.got != s.Of(want...) {
				t.Fatalf("%s is not the one minimal automaton of %q", c.name, want)
			}
		}
	})
}

func TestAcceptorIsMinimal(t *testing.T) {
	s := NewStore()
	if f := s.Acceptor(s.Of("tap", "taps", "top", "tops")); f.NumStates() != 5 || f.NumArcs() != 5 {
		t.Errorf("got %d states and %d arcs, want 5 and 5", f.NumStates(), f.NumArcs())
	}
}
