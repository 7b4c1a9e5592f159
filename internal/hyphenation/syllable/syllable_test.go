package syllable

import (
	"os"
	"slices"
	"strings"
	"testing"

	"veatu/internal/diag"
)

const source = `
left = 2
exceptions = ["ab=cd-ef"]

[syllables]
vowels = "aeiou"
units = ["aa", "ee", "ai", "oe", "dz", "ie"]
names = ["sch"]
onsets = ["st", "tr", "str"]
initials = ["kr"]
cuts = ["-niek", ".des-in", "e-ai."]

[guess]
shortest = 3
letter = 2.5
prefixes = { aiz = 3 }
`

func load(t testing.TB, text string) *Rules {
	t.Helper()
	section, err := Compile(diag.Source{Name: "rules.toml", Text: text})
	if err != nil {
		t.Fatal(err)
	}
	rules, err := Open(section)
	if err != nil {
		t.Fatal(err)
	}
	return rules
}

func divide(d *Divider, word string, name bool) string {
	var breaks []int
	letters := []rune(word)
	d.Divide(letters, name, func(at int) { breaks = append(breaks, at) })
	for _, at := range slices.Backward(breaks) {
		letters = slices.Insert(letters, at, '-')
	}
	return string(letters)
}

func TestDivide(t *testing.T) {
	d := NewDivider(&load(t, source).Syllables)
	for want := range strings.FieldsSeq(`strst ama ka-la kas-ta kak-sta kaks-ka kans-tra kanksk-ra ru-dzi
		kai-at kaia kaia-le po-ee-sia aa-aa rakst-nieks snieks des-in-to ade-sin fisc-her`) {
		if got := divide(d, strings.ReplaceAll(want, "-", ""), false); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
	if got := divide(d, "fischer", true); got != "fi-scher" {
		t.Errorf("as a name: %s", got)
	}
	for word, want := range map[string]bool{"ala": true, "dza": true, "stra": true, "kra": true, "rka": false, "kr": false} {
		if d.CanBegin([]rune(word)) != want {
			t.Errorf("CanBegin(%s) is not %v", word, want)
		}
	}
}

func TestFaultsHavePositions(t *testing.T) {
	for _, c := range []struct{ old, new, want string }{
		{"left = 2", "left = 0", "rules.toml:2:1: error: left is at least 1"},
		{"left = 2", "lift = 2", `rules.toml:2:1: error: unknown key "lift"`},
		{"left = 2", `boundaries = ["stem"]`, `rules.toml:2:15: error: "stem" in boundaries`},
		{"cd-ef", "cd--ef", `rules.toml:3:15: error: "ab=cd--ef" in exceptions`},
		{"aeiou", "AEIOU", "rules.toml:6:1: error: syllables.vowels must"},
		{`"dz"`, `"da"`, `rules.toml:7:34: error: "da" in units`},
		{`"-niek"`, `"niek"`, `rules.toml:11:9: error: "niek" in cuts`},
		{"2.5", "inf", "rules.toml:15:1: error: guess.letter is a weight"},
		{"aiz = 3", "aiz = -3", `rules.toml:16:14: error: "aiz" in prefixes`},
	} {
		_, err := Compile(diag.Source{Name: "rules.toml", Text: strings.Replace(source, c.old, c.new, 1)})
		if err == nil || !strings.HasPrefix(err.Error(), c.want) {
			t.Errorf("with %s: %v", c.new, err)
		}
	}
}

func TestVersion1(t *testing.T) {
	section, err := os.ReadFile("testdata/version1.json")
	if err != nil {
		t.Fatal(err)
	}
	rules, err := Open(section)
	if err != nil {
		t.Fatal(err)
	}
	if got := divide(NewDivider(&rules.Syllables), "rakstnieki", false); got != "rakst-nie-ki" || rules.Guess.UnknownFirst != 12 {
		t.Errorf("got %s from %+v", got, rules)
	}
	for _, damage := range [][2]string{{`"version": 1`, `"version": 2`}, {`"dz"`, `""`}, {"{", ""}} {
		if _, err := Open([]byte(strings.Replace(string(section), damage[0], damage[1], 1))); err == nil {
			t.Errorf("%s for %s was accepted", damage[1], damage[0])
		}
	}
}

// FuzzRules checks that any rules that compile put breaks in order, with a
// vowel between every two.
func FuzzRules(f *testing.F) {
	f.Add(source, "desinrakstniekeai")
	f.Fuzz(func(t *testing.T, text, word string) {
		if _, err := Compile(diag.Source{Text: text}); err != nil {
			return
		}
		d, letters, last := NewDivider(&load(t, text).Syllables), []rune(word), 0
		d.Divide(letters, true, func(at int) {
			if at <= last || !d.HasVowel(letters[last:at]) || !d.HasVowel(letters[at:]) {
				t.Fatalf("a break at %d after one at %d", at, last)
			}
			last = at
		})
	})
}
