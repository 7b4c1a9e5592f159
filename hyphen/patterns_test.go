package hyphen_test

import (
	"bytes"
	"fmt"
	"math/rand/v2"
	"os"
	"slices"
	"strings"
	"testing"
	"unicode"

	"veatu/hyphen"
	"veatu/internal/pack/inside"
	"veatu/internal/pack/sample"
	"veatu/internal/testenv"
	"veatu/internal/testenv/peer"
	"veatu/languages"
)

// sampleWords returns words of a language, from its built-in pack or our list.
func sampleWords(t *testing.T, tag string) []string {
	t.Helper()
	if tag == "en" {
		text, err := os.ReadFile("../errors-corpus/en/common.txt")
		if err != nil {
			t.Fatal(err)
		}
		return strings.Fields(string(text))
	}
	t.Setenv("VEATU_HOME", t.TempDir())
	s, err := languages.Open(tag)
	if err != nil {
		t.Fatal(err)
	}
	defer s.Close()
	return sample.New(inside.Pack(s).Acceptor).Distinct(5000, sample.Wide, func(sample.Word) bool { return true })
}

func openPatterns(t *testing.T, path string) *hyphen.Hyphenator {
	t.Helper()
	h, err := hyphen.Open(path, hyphen.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return h
}

// agree compares h with libhyphen on the patterns at path.
func agree(t *testing.T, libhyphen peer.Program, path string, h *hyphen.Hyphenator, words []string) {
	t.Helper()
	faults := 0
	for i, want := range libhyphen.Ask(t, words, path) {
		if got := dashed(h, words[i]); got != want {
			t.Errorf("got %s, and libhyphen %s", got, want)
			faults++
			if faults == 5 {
				t.FailNow()
			}
		}
	}
}

func TestSystemPatternsAgreeWithLibhyphen(t *testing.T) {
	libhyphen := peer.Hyphen.For(t)
	for locale, list := range map[string]string{"et_EE": "et", "lv_LV": "lv", "en_US": "en", "de_DE": "en"} {
		t.Run(locale, func(t *testing.T) {
			words := strings.Fields(`don't children's mother-in-law well-established children’s Silbentrennung Straßenbahnhaltestelle
				Urinstinkt Arbeiterunfallversicherungsgesetz Eisenbahn-Gesellschaft Frühstücksbrötchen Donaudampfschifffahrt`)
			if list != "en" {
				words = words[:4]
			}
			path := testenv.File(t, "/usr/share/hyphen/hyph_"+locale+".dic")
			agree(t, libhyphen, path, openPatterns(t, path), append(words, smallWords(sampleWords(t, list))...))
		})
	}
}

// Random files are not merged, so they also show what libhyphen overlooks.
func TestRandomPatternsAgreeWithLibhyphen(t *testing.T) {
	libhyphen := peer.Hyphen.For(t)
	random := rand.New(rand.NewPCG(1, 2))
	letter := func() string { return string([]rune("abõš")[random.IntN(4)]) }
	level := func(patterns, shortest int) (text string) {
		for range patterns {
			text += []string{".", "", "", ""}[random.IntN(4)]
			for range shortest + random.IntN(3) {
				text += []string{"", "", "", "1", "1", "2", "3", "4"}[random.IntN(8)] + letter()
			}
			text += []string{".", "", "", "1", "2"}[random.IntN(5)] + "\n"
		}
		return text
	}
	for i := range 16 {
		file := "UTF-8\n"
		for _, end := range []string{"LEFT", "RIGHT", "COMPOUNDLEFT", "COMPOUNDRIGHT"} {
			if random.IntN(2) == 0 {
				file += fmt.Sprintf("%sHYPHENMIN %d\n", end, 1+random.IntN(3))
			}
		}
		if i%2 == 0 {
			file += "NOHYPHEN -,abõ\n1-1\n" + level(12, 2) + "NEXTLEVEL\n"
		}
		file += level(30, 1)
		words := make([]string, 400)
		for i := range words {
			for words[i] = letter(); random.IntN(9) > 0; words[i] += letter() {
				if random.IntN(20) == 0 {
					words[i] += []string{"-", "'"}[random.IntN(2)]
				}
			}
		}
		path := write(t, "hyph_xx.dic", file)
		t.Run(fmt.Sprint(i), func(t *testing.T) { agree(t, libhyphen, path, openPatterns(t, path), words) })
	}
}

func TestPatternRanks(t *testing.T) {
	h := openPatterns(t, write(t, "hyph_xx.dic", "UTF-8\nla1ma\nNEXTLEVEL\n1la\n1ja\nc1k/k=k,1,2\n"))
	expect(t, h, ranked, "Ka-la=ma-ja zucker")
}

func TestTeXExceptions(t *testing.T) {
	h := openPatterns(t, write(t, "hyph-xx.tex", `\patterns{1la} \hyphenation{kal-ala lalala}`))
	expect(t, h, dashed, "ka-la kal-ala lalala")
}

func TestLearnedPatterns(t *testing.T) {
	for tag, leastJoints := range map[string]float64{"et": 0.90, "lv": 0.83} {
		t.Run(tag, func(t *testing.T) {
			h := open(t, tag, hyphen.Options{Exceptions: []string{"xyl-oph-on"}})
			set, err := h.Learn()
			if err != nil {
				t.Fatal(err)
			}
			if set.Words < 1000 || set.Found < 0.97 || set.Wrong > 0.01 {
				t.Errorf("on %d words left out, %.4f found and %.4f wrong", set.Words, set.Found, set.Wrong)
			}
			const comment = "a1a}\n\\input x\r1b"
			dic := write(t, "hyph.dic", string(set.Dic(comment)))
			ours, tex := openPatterns(t, dic), openPatterns(t, write(t, "hyph.tex", string(set.TeX(comment))))
			expect(t, ours, dashed, "xyl-oph-on")

			expectVowels(t, ours)

			libhyphen := peer.Hyphen.For(t)
			agree(t, libhyphen, dic, tex, smallWords(sampleWords(t, tag)))

			t.Run("accuracy", func(t *testing.T) {
				words := smallWords(sharedWords(t, tag+"/words-dev.txt"))
				var wanted, given, right int
				for i, answer := range libhyphen.Ask(t, words, dic) {
					want, got := cuts(dashed(h, words[i]), "-"), cuts(answer, "-")
					wanted, given, right = wanted+len(want), given+len(got), right+common(want, got)
				}
				if found, wrong := share(right, wanted), share(given-right, given); found < 0.97 || wrong > 0.01 {
					t.Errorf("in libhyphen, %.4f found and %.4f wrong", found, wrong)
				}
				if found, _ := scoreJoints(t, ours, tag); found < leastJoints {
					t.Errorf("the patterns find %.4f of the joints", found)
				}
			})
		})
	}
}

// expectVowels wants a vowel in every piece, even in words that no one has seen.
func expectVowels(t *testing.T, h *hyphen.Hyphenator) {
	t.Helper()
	random := rand.New(rand.NewPCG(1, 2))
	words := []string{"ansamblis", "strādāt", "schwarzi"}
	for range 20_000 {
		letters := make([]byte, 12)
		for i := range letters {
			const common = "aaeeiiuobdgklmnprsstv"
			letters[i] = common[random.IntN(len(common))]
		}
		letters[3] = 'a' // four consonants do not begin a word
		words = append(words, string(letters))
	}
	for _, word := range words {
		for piece := range strings.SplitSeq(dashed(h, word), "-") {
			if !strings.ContainsAny(piece, "aāeiou") {
				t.Fatalf("got %s", dashed(h, word))
			}
		}
	}
}

// smallWords keeps the words that have only small letters.
func smallWords(words []string) []string {
	return slices.DeleteFunc(words, func(word string) bool {
		return strings.ContainsFunc(word, func(r rune) bool { return !unicode.IsLower(r) })
	})
}

func TestLearningIsRepeatable(t *testing.T) {
	var files [2][]byte
	for i := range files {
		set, err := toy(t).Learn()
		if err != nil {
			t.Fatal(err)
		}
		files[i] = set.Dic("")
	}
	if !bytes.Equal(files[0], files[1]) {
		t.Errorf("two runs gave\n%s\nand\n%s", files[0], files[1])
	}
	expect(t, openPatterns(t, write(t, "hyph.dic", string(files[0]))), dashed, "las-te-aed mets-ala")
}
