package grammar

import (
	"strings"
	"testing"
	"testing/fstest"

	"veatu/internal/pack"
	"veatu/internal/pack/inside"
	"veatu/speller"
)

// Each word is named after the flag before it.
const flaggedWords = `Multichar_Symbols @R.V.A@ @D.V.A@ @U.V.B@ @R.V@ @D.V@ @P.Other.X@ @R.Other.X@
LEXICON Root
all # ;
@R.V.A@ra # ;
@D.V.A@da # ;
@U.V.B@ub # ;
@R.V@r # ;
@D.V@d # ;
@P.Other.X@met@R.Other.X@ # ;
@R.Other.X@unmet # ;
`

func packWithVarieties(table string) ([]byte, error) {
	manifest := "tag = 'qq'\n[morphology]\nlexicons = ['w.lexc']\n[varieties]\n" + table
	folder := fstest.MapFS{"qq/language.toml": {Data: []byte(manifest)}, "qq/w.lexc": {Data: []byte(flaggedWords)}}
	language, err := LoadFS(folder, "qq")
	if err != nil {
		return nil, err
	}
	data, _, err := language.Pack(Options{})
	return data, err
}

func TestVarietySetsItsFlag(t *testing.T) {
	data, err := packWithVarieties("qq_AA = '@P.V.A@'\nqq_BB = '@P.V.B@'")
	if err != nil {
		t.Fatal(err)
	}
	whole, err := pack.Trust(data)
	if err != nil {
		t.Fatal(err)
	}
	a, _ := whole.Variety("qq_AA")
	b, _ := whole.Variety("qq_BB")
	for p, want := range map[*pack.Pack]string{whole: "all da ub d met", a: "all ra r met", b: "all da ub r met"} {
		s, err := inside.New[speller.Speller](p)
		if err != nil {
			t.Fatal(err)
		}
		var accepted, analysed []string
		for word := range strings.FieldsSeq("all ra da ub r d met unmet") {
			if s.Check(word).OK() {
				accepted = append(accepted, word)
			}
			if len(s.Analyse(word)) > 0 {
				analysed = append(analysed, word)
			}
		}
		if strings.Join(accepted, " ") != want || strings.Join(analysed, " ") != want {
			t.Errorf("%s accepts %q and analyses %q, want %q", s.Language(), accepted, analysed, want)
		}
	}
}

func TestFaultyVarieties(t *testing.T) {
	for table, want := range map[string]string{
		"zz_AA = '@P.V.A@'": "must be named as a locale",
		"qq-aa = '@P.V.A@'": "must be named as a locale",
		"qq = '@P.V.A@'":    "must be named as a locale",
		"qq_AA = '@R.V.A@'": "must be a flag diacritic that sets a value",
		"qq_AA = '@P.W.A@'": "no flag diacritic of the morphology tests",
	} {
		if _, err := packWithVarieties(table); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %q", table, err, want)
		}
	}
}
