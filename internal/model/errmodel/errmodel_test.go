package errmodel

import (
	"bytes"
	"math"
	"math/bits"
	"os"
	"slices"
	"strings"
	"testing"

	"veatu/internal/diag"
)

func fixture(t testing.TB) (text []byte, costs *Costs) {
	text, err := os.ReadFile("testdata/v1.tsv")
	if err == nil {
		costs, err = Parse(diag.Source{Name: "v1.tsv", Text: string(text)})
	}
	if err != nil {
		t.Fatal(err)
	}
	return text, costs
}

// site reads "before[intended>typed]after".
func site(s string) *Site {
	before, rest, _ := strings.Cut(s, "[")
	intended, rest, _ := strings.Cut(rest, ">")
	typed, after, _ := strings.Cut(rest, "]")
	return &Site{Before: []rune(before), Intended: []rune(intended), Typed: []rune(typed), After: []rune(after)}
}

func near(a, b float64) bool { return math.Abs(a-b) < 1e-4 }

// TestVersion1 pins what both stored forms mean. Neither file may be changed.
func TestVersion1(t *testing.T) {
	section, err := os.ReadFile("testdata/v1.section")
	if err != nil {
		t.Fatal(err)
	}
	stored, err := Open(section)
	if err != nil {
		t.Fatal(err)
	}
	_, costs := fixture(t)
	for _, m := range []*Model{stored, costs.Model()} {
		var study, studies, other Signals
		m.Describe([]rune("study"), &study)
		m.Describe([]rune("studies"), &studies)
		m.Describe([]rune("studio"), &other)
		for name, pair := range map[string][2]float64{
			"š as sh":         {float64(m.Cost(site("du[š>sh]i"))), 5 - 2},
			"at the start":    {float64(m.Cost(site("[š>sh]ok"))), 5 - 2 - 1},
			"a key's slip":    {float64(m.Cost(site("b[c>d]f"))), 9 - 1.5 + 0.25},
			"n-grams":         {m.Letters([]rune("ab")), 0.5 + (0.3 + 2) + 3},
			"an unseen one":   {m.Letters([]rune("z")), (0.1 + unseenLetter) + 3},
			"a band":          {study[Band] + study[Suffixed], 7},
			"an ending":       {studies[Band] + studies[Suffixed], 7 + 1.5},
			"no band":         {other[Unlisted], 1},
			"a habit":         {m.Habit([]rune("alot"), []rune("a lot")), -4},
			"a signal's pair": {m.Rank[Lexicon] + m.Doubt[Lexicon], 0.75},
		} {
			if !near(pair[0], pair[1]) {
				t.Errorf("%s: got %v, want %v", name, pair[0], pair[1])
			}
		}
	}
}

func TestTraits(t *testing.T) {
	m := Default().Model()
	for s, want := range map[string]string{
		"kas[>s]t":    "insert insert-double",
		"kas[>d]":     "insert insert-key insert-last",
		"põlev[>i]ki": "insert insert-key insert-echo insert-vowel insert-cluster",
		"ra[a>]m":     "omit omit-double omit-vowel",
		"[k>]lass":    "omit omit-cluster omit-first",
		"pils[ē>e]ta": "replace replace-diacritic replace-bare",
		"k[õ>ö]ik":    "replace replace-diacritic",
		"t[e>d]ma":    "replace replace-key replace-mixed",
		"t[e>f]ma":    "replace replace-mixed",
		"t[he>eh]":    "swap swap-mixed swap-last",
		"ta[>ta]kse":  "repeat",
		"se[se>]ad":   "collapse",
		"a[bcd>dcb]":  "exchange",
		"[ph>f]oto":   "several",
	} {
		var names []string
		for set := m.Traits(site(s)); set != 0; set &= set - 1 {
			names = append(names, Trait(bits.TrailingZeros64(uint64(set))).String())
		}
		if got := strings.Join(names, " "); got != want {
			t.Errorf("%s has %q, want %q", s, got, want)
		}
	}
}

// TestCostReadsEveryPattern ties the search's costs to those that training fits.
func TestCostReadsEveryPattern(t *testing.T) {
	for _, s := range []string{"a[b>c]d", "[b>]d", "a[>c]", "a[ph>f]d"} {
		c := Default()
		want := float64(c.Model().Cost(site(s)))
		for i, e := range site(s).Patterns(nil) {
			if c.Edits[e] = float64(int(1) << i); !e.CanMatch() {
				t.Errorf("%s: the format refuses %v", s, e)
			}
			want += c.Edits[e]
		}
		if got := float64(c.Model().Cost(site(s))); !near(got, want) {
			t.Errorf("%s costs %v, want %v", s, got, want)
		}
	}
}

func TestAlign(t *testing.T) {
	_, costs := fixture(t)
	slips, total := costs.Model().Align([]rune("shokoldai"), []rune("šokolaadi"))
	var got []string
	for _, s := range slips {
		got, total = append(got, string(s.Intended)+">"+string(s.Typed)), total-s.Cost
	}
	if !slices.Equal(got, []string{"š>sh", "a>", "ad>da"}) || !near(float64(total), 0) {
		t.Errorf("got %q, with %v unaccounted for", got, total)
	}
}

func TestSeed(t *testing.T) {
	c := Default()
	c.Seed(Hints{
		Try: "eaZq", Key: "azerty|qsdf", Map: [][]string{{"ß", "ss"}},
		Rep: [][2]string{{"F", "ph"}, {"shun$", "tion"}, {"^alot$", "a_lot"}, {"a_b", "ab"}, {"?", "x"}, {"", ""}, {"muchtoolong", "x"}},
	})
	c, err := Parse(diag.Source{Text: string(c.Format())})
	if err != nil {
		t.Fatal(err)
	}
	m := c.Model()
	for _, s := range []string{"x[ph>f]x", "na[tion>shun]", "u[ß>ss]e", "u[ss>ß]e"} {
		if got := m.Cost(site(s)); !near(float64(got), hintedCost) {
			t.Errorf("%s costs %v", s, got)
		}
	}
	for cheap, dear := range map[string]string{"a[tion>shun]": "a[tion>shun]s", "m[e>]m": "m[a>]m", "m[r>t]m": "m[r>y]m", "m[a>z]m": "m[a>x]m"} {
		if m.Cost(site(cheap)) >= m.Cost(site(dear)) {
			t.Errorf("%s is no cheaper than %s", cheap, dear)
		}
	}
	if !slices.Contains(m.Confusions([]rune("ae"))[:6], Confusion{"ph", "f", hintedCost}) || m.Habit([]rune("alot"), []rune("a lot")) >= 0 {
		t.Errorf("a hint is lost: %v", m.Confusions([]rune("ae")))
	}
}

func TestFaults(t *testing.T) {
	const head = "veatu-costs\t1\n"
	for text, want := range map[string]string{
		"":                                `f: error: an error model begins with "veatu-costs"`,
		"teh\tthe\n":                      `f:1:1: error: an error model begins with "veatu-costs"`,
		"veatu-costs\t2\n":                `has version "2"`,
		head + "trait omit 3":             `f:2:1: error: a row begins with`,
		head + "trait\tomit":              "expected trait NAME COST",
		head + "trait\tomitt\t3":          `"omitt" is not one of insert, omit`,
		head + "trait\tomit\t3,5":         `"3,5" is not a number`,
		head + "trait\tomit\tNaN":         `"NaN" is not a number`,
		head + "edit\tA\tb\t\t\t1":        "has a capital",
		head + "edit\ta\ta\t\t\t1":        "no edit matches",
		head + "edit\t?\t\t\t\t1":         "no edit matches",
		head + "edit\ta\tb\tcd\t\t1":      "the limit here is 1",
		head + "band\ta\t1\n\nband\ta\t2": "f:4:1: error: this band row repeats",
		head + "band\t\xff\t1":            "not UTF-8",
	} {
		if _, err := Compile(diag.Source{Name: "f", Text: text}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %q", text, err, want)
		}
	}
}

func TestDamagedSections(t *testing.T) {
	section := Default().Encode()
	for want, data := range map[string][]byte{"no header": section[:5], "cannot hold": section[:100], "version 9": append([]byte{9}, section[1:]...)} {
		if _, err := Open(data); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func FuzzParse(f *testing.F) {
	text, _ := fixture(f)
	f.Add(string(text))
	f.Fuzz(func(t *testing.T, text string) {
		costs, err := Parse(diag.Source{Text: text})
		if err != nil {
			return
		}
		again, err := Parse(diag.Source{Text: string(costs.Format())})
		if err != nil || !bytes.Equal(again.Format(), costs.Format()) {
			t.Fatalf("the text does not read back: %v", err)
		}
		exercise(t, costs.Model())
	})
}

func FuzzOpen(f *testing.F) {
	_, costs := fixture(f)
	f.Add(costs.Encode())
	f.Fuzz(func(t *testing.T, section []byte) {
		if m, err := Open(bytes.Clone(section)); err == nil {
			exercise(t, m)
		}
	})
}

func exercise(t *testing.T, m *Model) {
	m.Describe([]rune("studies"), new(Signals))
	m.Confusions([]rune("ab"))
	if slips, cost := m.Align([]rune("shab"), []rune("šba")); len(slips) == 0 || cost < MinCost {
		t.Errorf("different words align by %v at %v", slips, cost)
	}
}

func TestCompare(t *testing.T) {
	m := Default().Model()
	for pair, want := range map[[2]string]Signals{
		{"leter", "letter"}: {Longer: 1, SharedStart: 0.6, SharedEnd: 3, Untyped: 1, Distance: 1, Consonants: 1},
		{"form", "from"}:    {SharedStart: 0.25, SharedEnd: 1, Distance: 2, Consonants: 1},
		{"cats", "bat"}:     {Shorter: 1, Untyped: 1, Distance: 2},
	} {
		var got Signals
		if m.Compare([]rune(pair[0]), []rune(pair[1]), &got); got != want {
			t.Errorf("%v: got %v, want %v", pair, got, want)
		}
	}
}

func TestRarity(t *testing.T) {
	c := Default()
	c.Bands = map[string]float64{"study": 7, "ogle": 15, "odd": -3}
	c.Endings[Ending{Add: "s"}], c.Endings[Ending{Cut: "y", Add: "ies"}] = 2, 5
	m := c.Model()
	for word, want := range map[string]float32{"study": 0, "studies": 2, "ogles": maxRarity, "odd": 0, "other": unlistedRarity} {
		if got := m.Rarity([]rune(word)); got != want {
			t.Errorf("%s: got %v, want %v", word, got, want)
		}
	}
}
