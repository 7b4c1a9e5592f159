package hunspell

import (
	"fmt"
	"math/rand"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"veatu/internal/testenv"
)

// randomDictionary mixes the directives that real dictionaries seldom combine,
// over so few letters that most strings come near to being words.
func randomDictionary(random *rand.Rand) (aff, dic []string) {
	pick := func(choices ...string) string { return choices[random.Intn(len(choices))] }
	letters := func(most int) string {
		word := ""
		for range 1 + random.Intn(most) {
			word += pick("a", "b", "c")
		}
		return word
	}
	declared := "ABCP"
	for _, directive := range []string{
		"NEEDAFFIX n", "FORBIDDENWORD f", "KEEPCASE k", "CIRCUMFIX x", "COMPOUNDFLAG c", "COMPOUNDBEGIN b",
		"COMPOUNDMIDDLE m", "COMPOUNDEND e", "ONLYINCOMPOUND o", "COMPOUNDPERMITFLAG p", "COMPOUNDFORBIDFLAG q",
	} {
		if random.Intn(2) == 0 {
			aff, declared = append(aff, directive), declared+directive[len(directive)-1:]
		}
	}
	flags := func(oneIn int) string {
		chosen := "/"
		for _, f := range declared {
			if random.Intn(oneIn) == 0 {
				chosen += string(f)
			}
		}
		return strings.TrimSuffix(chosen, "/")
	}
	aff = append(aff, "COMPOUNDMIN "+pick("1", "2"), pick("", "CHECKCOMPOUNDDUP", "CHECKCOMPOUNDTRIPLE", "FULLSTRIP", "COMPOUNDWORDMAX 3"))
	for _, class := range []string{"SFX A", "SFX B", "SFX C", "PFX P"} {
		aff = append(aff, class+pick(" Y", " Y", " N")+" 2")
		for range 2 {
			strip, condition, _ := strings.Cut(pick("0 .", "0 [ab]", "0 [^a]", "a a", "b b"), " ")
			aff = append(aff, fmt.Sprint(class, " ", strip, " ", pick("0", letters(2), letters(2)), flags(7), " ", condition))
		}
	}
	dic = []string{"8"}
	for range 8 {
		dic = append(dic, letters(3)+flags(3))
	}
	return aff, dic
}

// shortStrings lists the first strings over the letters of a random dictionary.
func shortStrings() []string {
	words := []string{"a", "b", "c"}
	for i := 0; len(words) < 1500; i++ {
		words = append(words, words[i]+"a", words[i]+"b", words[i]+"c")
	}
	return words
}

func TestRandomDictionariesAgreeWithHunspell(t *testing.T) {
	program := testenv.Program(t, "hunspell")
	words := append(shortStrings(), "Aa", "Ab", "AB", "BC", "Cab")
	base := filepath.Join(t.TempDir(), "random")
	for seed := range int64(60) {
		aff, dic := randomDictionary(rand.New(rand.NewSource(seed)))
		for extension, lines := range map[string][]string{".aff": aff, ".dic": dic} {
			if err := os.WriteFile(base+extension, []byte(strings.Join(lines, "\n")+"\n"), 0o666); err != nil {
				t.Fatal(err)
			}
		}
		peer := exec.Command(program, "-i", "utf-8", "-l", "-d", base)
		peer.Stdin = strings.NewReader(strings.Join(words, "\n"))
		out, err := peer.Output()
		if err != nil {
			t.Fatal(err)
		}
		wrong := make(map[string]bool)
		for word := range strings.FieldsSeq(string(out)) {
			wrong[word] = true
		}
		c := open(t, mustParse(t, strings.Join(aff, ";"), strings.Join(dic, ";")))
		for _, word := range words {
			if ok, _ := c.Check(word); ok == wrong[word] {
				t.Errorf("seed %d: Check(%q) = %v\n%q\n%q", seed, word, ok, aff, dic)
				break
			}
		}
	}
}
