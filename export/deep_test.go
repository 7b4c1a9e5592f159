package export_test

import (
	"fmt"
	"math/rand/v2"
	"os"
	"slices"
	"strings"
	"testing"

	"veatu/export"
	"veatu/hyphen"
	"veatu/internal/hunspell"
	"veatu/languages"
	"veatu/speller"
)

// The morphemes of testdata/deep, with a few that it lacks.
var (
	deepStems    = strings.Fields("abra bolat ılgan ipra kapraz zomba ağna dola ıska zıpla kora")
	deepSuffixes = strings.Fields(`lık sız lar ım ın sı ımız ınız yı ya dan yla birla nankis da nın ki ydı ysa
		tır nıl yabil ma yor dı yacak yış m n k nız mı ler de`)
)

// deepText strings morphemes together, the fewer the oftener, and returns the
// words that s accepts and those that it rejects.
func deepText(s *speller.Speller) (right, wrong []string) {
	random := rand.New(rand.NewPCG(1, 2))
	for len(right) < 3000 {
		word := deepStems[random.IntN(len(deepStems))]
		for suffixes := 0; suffixes < 12 && random.IntN(4) > 0; {
			switch longer := word + deepSuffixes[random.IntN(len(deepSuffixes))]; {
			case s.Check(longer).OK():
				word, suffixes = longer, suffixes+1
			case random.IntN(30) == 0:
				wrong, suffixes = append(wrong, longer), suffixes+1
			}
		}
		if s.Check(word).OK() {
			right = append(right, word)
		}
	}
	return right, wrong
}

func checkerOf(t *testing.T, result *export.Result) func(word string) (ok, suggestible bool) {
	t.Helper()
	d, faults := hunspell.Parse(hunspell.File(result.Files[0]), hunspell.File(result.Files[1]))
	check(t, faults.Err())
	checker, err := hunspell.Open(d.Compile())
	check(t, err)
	return checker.Check
}

func TestEndlessSuffixesKeepTheirLikeliestPart(t *testing.T) {
	s := compiled(t, "testdata/deep")
	right, wrong := deepText(s)
	const endless = "abralarımızdakilarınızdakilarımızdakilarınızdan"
	text := map[string]int{"abra": 6, "abralar": 3, endless: 1, "nothing": 50}
	var steps []string
	result, err := export.Options{Text: text, Progress: func(step, of int, _ string) {
		steps = append(steps, fmt.Sprintf("%d/%d", step, of))
	}}.Export(s, export.Hunspell)
	check(t, err)
	if !slices.Equal(steps, []string{"1/3", "2/3", "3/3"}) {
		t.Errorf("the steps were %q", steps)
	}
	if want := (export.Measure{What: "running words accepted", Share: 0.9, Sample: 10}); !slices.Contains(result.Measures, want) {
		t.Errorf("%v lacks %v", result.Measures, want)
	}
	if notes := strings.Join(result.Notes, "\n"); !strings.Contains(notes, "only the likeliest endings") || !strings.Contains(notes, "ABCDEFGH") {
		t.Errorf("the notes do not say what was left out:\n%s", notes)
	}

	verdict := checkerOf(t, result)
	if ok, suggestible := verdict("abrabirla"); !ok || suggestible {
		t.Errorf("a rare form: accepted %v, suggestible %v", ok, suggestible)
	}
	for _, word := range wrong {
		if ok, _ := verdict(word); ok {
			t.Fatalf("the dictionary has %s, which the pack lacks", word)
		}
	}

	needPeers(t)
	aff := write(t, t.TempDir(), result)
	p := hunspellChecking(aff)
	p.expect(t, "running words accepted", 95, right, accepted)
	p.expect(t, "others rejected", 100, append(wrong, "dolamayış", "Ipra"), rejected)
	special := []string{"abralarımızdakilarınızdan", "zombakaprazlarımızda", "bolatabrazomba", "Ilgan", "İpra"}
	p.expect(t, "two suffixes, compounds and capitals accepted", 100, special, accepted)
	piped("nuspell", "--encoding=UTF-8", "-d", aff).expect(t, "accepted", 100, special, accepted)
	expectNorms(t, s, hunspellSuggesting(aff), 100, []string{"abranankis", "zombalarımıznankis"})
	expectNorms(t, s, ospell("-S", "-n", "5", save(t, t.TempDir(), s, export.ZHFST)), 100, []string{"abranankis", "zombalarımıznankis"})
}

func TestPatternsOfALanguageWithoutWeights(t *testing.T) {
	s := compiled(t, "testdata/deep")
	rules, err := hyphen.New(s, hyphen.Options{})
	check(t, err)
	path := t.TempDir() + "/hyph_tr_TR.dic"
	check(t, os.WriteFile(path, []byte(unpacked(t, exported(t, s, export.OXT))["veatu-tr_TR.oxt:hyph_tr_TR.dic"]), 0o644))
	patterns, err := hyphen.Open(path, hyphen.Options{})
	check(t, err)
	words, _ := deepText(s)
	same := 0
	for _, word := range words {
		if hyphen.Insert(word, rules.Breaks(word), "-") == hyphen.Insert(word, patterns.Breaks(word), "-") {
			same++
		}
	}
	if 100*same < 98*len(words) {
		t.Errorf("the patterns break %d of %d words as the pack does", same, len(words))
	}
}

// expectReadable opens an archive as a language, and wants the verdicts of s on the words.
func expectReadable(t *testing.T, s *speller.Speller, zhfst string, words []string) {
	t.Helper()
	read, err := languages.Open(zhfst)
	check(t, err)
	defer read.Close()
	for _, word := range words {
		if read.Check(word).OK() != s.Check(word).OK() {
			t.Fatalf("the archive calls %s %v", word, read.Check(word))
		}
	}
}

func TestOurArchivesCanBeRead(t *testing.T) {
	t.Setenv("VEATU_HOME", t.TempDir())
	s := compiled(t, "testdata/deep")
	right, wrong := deepText(s)
	expectReadable(t, s, save(t, t.TempDir(), s, export.ZHFST), slices.Concat(right, wrong))
}
