package affix_test

import (
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"veatu/export/internal/affix"
	"veatu/internal/diag"
	"veatu/internal/fst"
	"veatu/internal/fst/dawg"
	"veatu/internal/grammar/xfst"
	"veatu/internal/hunspell"
	"veatu/internal/model/errmodel"
	"veatu/internal/pack"
)

func derive(t *testing.T, acceptor *fst.FST) (*affix.Dictionary, *hunspell.Dictionary, *hunspell.Checker) {
	t.Helper()
	must := func(err error) {
		t.Helper()
		if err != nil {
			t.Fatal(err)
		}
	}
	roles := pack.Roles{Rare: []string{"+Rare"}, Nonstandard: []string{"+Wrong"}, Compound: []string{"<joint>"}}
	acceptor, err := fst.Limit(0).Minimise(acceptor)
	must(err)
	data, err := pack.Encode(pack.Contents{Info: pack.Info{Roles: roles}, Acceptor: acceptor, Analyser: acceptor})
	must(err)
	p, err := pack.Trust(data)
	must(err)
	d, err := affix.Derive(p, errmodel.Default().Model())
	must(err)
	parsed, faults := hunspell.Parse(hunspell.File{Name: "aff", Data: d.Aff("xx", nil)}, hunspell.File{Name: "dic", Data: d.Dic()})
	must(faults.Err())
	checker, err := hunspell.Open(parsed.Compile())
	must(err)
	return d, parsed, checker
}

// listed returns an acceptor with a path for each word and each of its tags.
func listed(words map[string][]string) *fst.FST {
	b := fst.NewBuilder()
	for _, word := range slices.Sorted(maps.Keys(words)) {
		for _, tag := range words[word] {
			at := fst.State(0)
			for _, name := range append(strings.Split(word, ""), strings.Fields(tag)...) {
				symbol, next := b.Symbol(name), b.AddState()
				b.AddArc(at, fst.Arc{In: symbol, Out: symbol, To: next})
				at = next
			}
			b.SetFinal(at, 0)
		}
	}
	return b.Build()
}

// randomLanguage has so few letters that its lemmas run into each other.
func randomLanguage(r *rand.Rand) map[string][]string {
	text := func(n int) (s string) {
		for range n {
			s += string([]rune("aõkstli")[r.IntN(7)])
		}
		return s
	}
	words := map[string][]string{}
	for range 4 {
		class := map[string]string{}
		for range 12 {
			class[text(r.IntN(4))] = []string{"", "", "", "", "+Rare", "+Wrong"}[r.IntN(6)]
		}
		prefixes := []string{"", "ne"}[:1+r.IntN(2)]
		for range 120 {
			stem := text(2 + r.IntN(5))
			for ending, tag := range class {
				for _, prefix := range prefixes {
					words[prefix+stem+ending] = append(words[prefix+stem+ending], tag)
				}
			}
		}
	}
	return words
}

// The oracle is the list of all forms.
func TestSimpleFormsAreCarriedOverExactly(t *testing.T) {
	for seed := range uint64(8) {
		words := randomLanguage(rand.New(rand.NewPCG(seed, 0)))
		var common, rare, wrong []string
		for _, word := range slices.Sorted(maps.Keys(words)) {
			switch tags := words[word]; {
			case slices.Contains(tags, ""):
				common = append(common, word)
			case slices.Contains(tags, "+Rare"):
				rare = append(rare, word)
			default:
				wrong = append(wrong, word)
			}
		}
		d, parsed, _ := derive(t, listed(words))
		store := dawg.NewStore()
		suggestible, others := parsed.Forms(store)
		for what, sets := range map[string][2]dawg.Set{
			"common":      {suggestible, store.Of(common...)},
			"rare":        {store.Subtract(others, suggestible), store.Of(rare...)},
			"nonstandard": {store.Of(slices.Collect(d.Nonstandard().All())...), store.Of(wrong...)},
		} {
			if got, want := sets[0], sets[1]; got != want {
				t.Errorf("seed %d: %d %s forms too many, %d too few", seed, store.Size(store.Subtract(got, want)), what, store.Size(store.Subtract(want, got)))
			}
		}
		if entries, rules := d.Size(); entries+rules > len(words)/3 {
			t.Errorf("seed %d: %d entries and %d rules for %d forms", seed, entries, rules, len(words))
		}
	}
}

func TestJointsFlagsAndCycles(t *testing.T) {
	for _, c := range []struct{ name, regex, right, wrong, endless string }{
		{
			"flags", `[ "@P.X.a@" {un} | 0 ] {tie} [ "@R.X.a@" {d} | "@D.X@" {s} ]`,
			"untied ties", "tied unties tie", "",
		},
		{
			"any number of parts", `[ [{sun}|{day}] ({s}) "<joint>" | {bio} "<joint>" ]* [{sun}|{day}] ({ny})`,
			"sunday sunsdayny biosunbiodaysun", "bio sunbio sunnyday suns", "",
		},
		{
			"a limit on parts", `[ [{sun}|{day}] "<joint>" ]^<3 [{sun}|{day}]`,
			"sun sunday sundaysun", "sundaysunday", "",
		},
		{
			"kinds of joint", `( {re} "<joint>" ) {read} ({s}) | ( {ex} "<joint>" ) {king} ({s})`,
			"read rereads exking", "exread reking re rereread", "",
		},
		{
			"a part that only ends a word", `[ [{sun}|{day}] "<joint>" ]+ {like} ({ly}) | {sun} | {day}`,
			"sunlike daysunlikely", "like likely likesun", "",
		},
		{"numbers", `[1|2|3]+ {th} | {on}`, "1th 321th", "th 1ht", ""},
		{"a cycle of letters", `{hm} m*`, "hm", "h", "m"},
	} {
		t.Run(c.name, func(t *testing.T) {
			acceptor, faults := xfst.Run(diag.Source{Name: c.name, Text: fmt.Sprintf("regex %s ;", c.regex)}, xfst.Options{})
			if acceptor == nil {
				t.Fatal(faults)
			}
			d, _, checker := derive(t, acceptor)
			for want, words := range map[bool]string{true: c.right, false: c.wrong} {
				for word := range strings.FieldsSeq(words) {
					if ok, _ := checker.Check(word); ok != want {
						t.Errorf("%s: accepted is %v", word, ok)
					}
				}
			}
			if string(d.Endless) != c.endless {
				t.Errorf("endless letters: %q", d.Endless)
			}
		})
	}
}

// Thirty prefixes that no joint marks would multiply a lexicon by as much. Its lemmas
// share states with those that have no prefix, which must all be kept.
func TestPrefixesDoNotMultiplyAnEndlessLanguage(t *testing.T) {
	const letters = "[b|d|f|g|h|j|k|l|m|n|p|r|s]"
	stems := fmt.Sprintf("[%[1]s a %[1]s o | t %[1]s u]", letters)
	regex := fmt.Sprintf(`regex ( %s [e|i|y] {x} ) %s "+N" ( {la} ) [ {ki} | {ni} ( {la} ) ]* ;`, letters, stems)
	analyser, faults := xfst.Run(diag.Source{Name: "words", Text: regex}, xfst.Options{})
	if analyser == nil {
		t.Fatal(faults)
	}
	d, _, checker := derive(t, analyser)
	for want, words := range map[bool]string{true: "babo tsu tsula tbulakinilaki bextsuki syxsasoni", false: "tbo t bex tsulala bexbextsu"} {
		for word := range strings.FieldsSeq(words) {
			if ok, _ := checker.Check(word); ok != want {
				t.Errorf("%s: accepted is %v", word, ok)
			}
		}
	}
	if entries, _ := d.Size(); !d.Partial || entries > 400 {
		t.Errorf("%d entries for 182 lemmas, and partial is %v", entries, d.Partial)
	}
}

// Whatever a lexicon holds, the files have each word as it is or say that they lack it.
func FuzzWordsStayText(f *testing.F) {
	for _, word := range []string{"km/h", "a/1", "/", "#a", "a\nb", "a\tb", `a\`, `a\/b`, "a b", "a ", " a", "a  b", "a po:b", "0", "a\u2028b", "*a"} {
		f.Add(word)
	}
	f.Fuzz(func(t *testing.T, word string) {
		if word == "" || len(word) > 50 || strings.ToValidUTF8(word, "") != word || strings.ToLower(word) != word {
			t.Skip()
		}
		d, parsed, _ := derive(t, listed(map[string][]string{word: {""}, "plain": {""}}))
		store := dawg.NewStore()
		want := store.Of("plain")
		if len(d.Omitted) == 0 {
			want = store.Of("plain", word)
		}
		if got := store.Union(parsed.Forms(store)); got != want {
			t.Errorf("%q gives %q, omitting %q", word, slices.Collect(store.Words(got)), d.Omitted)
		}
	})
}
