package hyphen_test

import (
	"errors"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"testing"

	"golang.org/x/text/unicode/norm"

	"veatu/hyphen"
	"veatu/internal/fst"
	"veatu/internal/pack"
	"veatu/internal/testenv"
	"veatu/speller"
)

// open returns the hyphenator of an embedded language, whatever is installed.
func open(t testing.TB, tag string, o hyphen.Options) *hyphen.Hyphenator {
	t.Helper()
	sp, err := speller.Open(filepath.Join(testenv.Root(t), "languages", tag, tag+".veatu"))
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { sp.Close() })
	h, err := hyphen.New(sp, o)
	if err != nil {
		t.Fatal(err)
	}
	return h
}

func dashed(h *hyphen.Hyphenator, word string) string {
	return hyphen.Insert(word, h.Breaks(word), "-")
}

// ranked shows a joint as =, an affix as + and a guess with a ? after it.
func ranked(h *hyphen.Hyphenator, word string) string {
	for _, b := range slices.Backward(h.Breaks(word)) {
		mark := map[hyphen.Rank]string{hyphen.Joint: "=", hyphen.Affix: "+", hyphen.Syllable: "-"}[b.Rank]
		if b.Guessed {
			mark += "?"
		}
		word = word[:b.Offset] + mark + word[b.Offset:]
	}
	return word
}

var unmarked = strings.NewReplacer("-", "", "=", "", "+", "", "?", "").Replace

func expect(t *testing.T, h *hyphen.Hyphenator, show func(*hyphen.Hyphenator, string) string, words string) {
	t.Helper()
	for want := range strings.FieldsSeq(words) {
		if got := show(h, unmarked(want)); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestEstonianRules(t *testing.T) {
	expect(t, open(t, "et", hyphen.Options{}), dashed, `
		kur-gus struu-del ko-ju du-ši haih-tub Krist-jan vintsk-les
		ää-res õit-seb pa-le-us kli-en-did uu-en-dus jõu-ab po-ee-sia vir-tu-aal-ne
		ema onu õue saia öö-bik õu-es laua-le tä-he-tea-dus
		dü-na-mo port-fell fo-to-graaf des-in-fekt-si-oon sub-troo-pi-ka Mün-chen Fi-scher Ar-thur
		abi-elu muu-se-um neut-raal-ne prog-ramm (isa). „ka-la“`)
}

func TestLatvianRules(t *testing.T) {
	expect(t, open(t, "lv", hyphen.Options{}), dashed, `
		govs katls putns ābols ozols ie-la ru-dzi da-dži trūd-ze-me la-pa ze-me-nes
		kāp-nes žvirk-stēt rak-stīt turp-māk vilk-ties mē-neš-al-ga Vid-ze-me pār-eja at-tēls
		maiz-nieks la-sī-ša-na zil-gans fi-lo-zofs lek-ci-ja sau-le te-āt-ris`)
}

func TestRanks(t *testing.T) {
	expect(t, open(t, "et", hyphen.Options{}), ranked, "raud=tee=jaam eba+ter-ve VEO=AU-TO Plekk=ka-tus")
	expect(t, open(t, "lv", hyphen.Options{}), ranked, "aiz+brauk+ša-na augst=sko-la ne+es-mu")
	expect(t, open(t, "et", hyphen.Options{Worst: hyphen.Joint}), ranked, "raud=tee=jaamadele ebaterve")
}

func TestGuesses(t *testing.T) {
	// No lexicon has these words, nor the parts mirvul and krumpa.
	expect(t, open(t, "et", hyphen.Options{}), ranked, `
		mir-vul=?or-ga-ni-sat-si-oo-ni-le ma-jan-dus=?krum-pa
		mir-vul-da-ja mir-vu-lit-se-ma`)
	expect(t, open(t, "lv", hyphen.Options{}), ranked, "ku-ģu=?ap+?strā-de bur-kān=?aģen-tū-ra aiz+?om-pot mir-vul-nieks")
}

func TestWordsAsTyped(t *testing.T) {
	h := open(t, "et", hyphen.Options{})
	for word, want := range map[string]string{
		"":                         "",
		"võib-olla":                "võib-ol|la",
		"e-raamat":                 "e-raa|mat",
		"Tallinna’sse":             "Tal|lin|na’sse",
		"RAAMAT":                   "RAA|MAT",
		"NATO":                     "NATO",
		"iPhone":                   "iPhone",
		"raa\u00admatukogu":        "raa\u00admatukogu",
		"kala\xffkala":             "ka|la\xffka|la",
		norm.NFD.String("õunaaed"): norm.NFD.String("õu|na|aed"),
		norm.NFD.String("ära"):     norm.NFD.String("ära"),
		strings.Repeat("ka", 65):   strings.Repeat("ka", 65),
	} {
		if got := hyphen.Insert(word, h.Breaks(word), "|"); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestOptions(t *testing.T) {
	expect(t, open(t, "et", hyphen.Options{Left: 3, Right: 4}), dashed, "kala-maja raamat")
	expect(t, open(t, "et", hyphen.Options{Left: 1, Right: 1}), dashed, "ema saia")
	exceptions := []string{"Kal=am-aja", "raamat", "e-m-a", norm.NFD.String("õun-ad")}
	expect(t, open(t, "et", hyphen.Options{Exceptions: exceptions}), ranked, "kal=am-aja KAL=AM-AJA raamat ema õun-ad raa-ma-tud")
}

func TestRefusals(t *testing.T) {
	data, err := pack.Encode(pack.Contents{Info: pack.Info{Tag: "xx"}, Acceptor: fst.String("a")})
	if err != nil {
		t.Fatal(err)
	}
	sp, err := speller.Open(write(t, "xx.veatu", string(data)))
	if err != nil {
		t.Fatal(err)
	}
	defer sp.Close()
	if _, err := hyphen.New(sp, hyphen.Options{}); !errors.Is(err, hyphen.ErrNoRules) {
		t.Errorf("a pack without rules: %v", err)
	}
	patterns := write(t, "hyph_xx.dic", "UTF-8\n1ba\n")
	for _, o := range []hyphen.Options{{Left: -1}, {Exceptions: []string{"a--b"}}, {Exceptions: []string{"-a"}}} {
		if _, err := hyphen.Open(patterns, o); err == nil {
			t.Errorf("%+v was accepted", o)
		}
	}
}

func write(t testing.TB, name, text string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), name)
	if err := os.WriteFile(path, []byte(text), 0o666); err != nil {
		t.Fatal(err)
	}
	return path
}

func TestConcurrentUse(t *testing.T) {
	h := open(t, "et", hyphen.Options{})
	var group sync.WaitGroup
	for range 4 {
		group.Go(func() {
			expect(t, h, dashed, strings.Repeat("tä-he-tea-dus mir-vul-or-ga-ni-sat-si-oon ", 50))
		})
	}
	group.Wait()
}

func sharedWords(t testing.TB, name string) []string {
	t.Helper()
	data, err := os.ReadFile(testenv.Shared(t, "data/"+name))
	if err != nil {
		t.Fatal(err)
	}
	return slices.Compact(slices.Sorted(strings.FieldsSeq(string(data))))
}

func BenchmarkBreaks(b *testing.B) {
	for _, tag := range []string{"et", "lv"} {
		b.Run(tag, func(b *testing.B) {
			h, words := open(b, tag, hyphen.Options{}), sharedWords(b, tag+"/words-dev.txt")
			for i := 0; b.Loop(); i++ {
				h.Breaks(words[i%len(words)])
			}
		})
	}
}
