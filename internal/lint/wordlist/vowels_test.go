package wordlist

import (
	"testing"

	"veatu/internal/diag"
	"veatu/internal/fst"
	"veatu/internal/hyphenation/syllable"
	"veatu/internal/pack"
)

func TestVowelsComeFromTheSyllableRules(t *testing.T) {
	rules, err := syllable.Compile(diag.Source{Name: "rules", Text: "[syllables]\nvowels = 'аоw'"})
	if err != nil {
		t.Fatal(err)
	}
	for want, sections := range map[string]map[pack.Section][]byte{"оwŵ": {pack.Hyphenation: rules}, "eõø": nil} {
		data, err := pack.Encode(pack.Contents{Acceptor: fst.String("a"), Sections: sections})
		if err != nil {
			t.Fatal(err)
		}
		p, err := pack.Trust(data)
		if err != nil {
			t.Fatal(err)
		}
		vowels, got := vowelsOf(p), ""
		for _, r := range "кkоwŵeõø" {
			if vowels.has(r) {
				got += string(r)
			}
		}
		if got != want {
			t.Errorf("the vowels are %q, want %q", got, want)
		}
	}
}
