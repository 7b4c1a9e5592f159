package acquire

import (
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"veatu/internal/grammar"
	"veatu/internal/grammar/analogy"
	"veatu/internal/hunspell"
	"veatu/internal/pack"
	"veatu/internal/pack/inside"
	"veatu/internal/testenv"
	"veatu/speller"
)

// A toy language, in which a double stop weakens in the genitive.
const (
	manifest = `tag = "xx"
[morphology]
lexicons = ["root.lexc"]
rules = "rules.twolc"
[usage]
rare = ["+Rare"]
nonstandard = ["+Bad"]
[boundaries]
compound = ["#"]
[tags]
derivation = ["+Der"]
[weights]
"#" = 30
[speller]
compound-margin = 2
`
	lexicon = `Multichar_Symbols +N +Nom +Gen +Par +Der +Rare +Bad +Short {W}
LEXICON Root
Nouns ;
LEXICON Nouns
kott+N:kott I ;
mark+N:mark I ;
film+N:film I ;
pall+N:pall I ;
tuba+N:tu U ;
kotimarkk+N+Nom:kotimarkk # ;
pall+N+Gen+Bad:balli # ;
pall+N+Par+Rare:pallit # ;
LEXICON I
+Nom:0 # ;
+Gen:{W}i Joint ;
+Par:e # ;
+Der:ike # ;
LEXICON U
+Nom:ba # ;
+Gen:a Joint ;
+Par:be # ;
LEXICON Joint
# ;
%#:%# Nouns ;
`
	rules = `Alphabet a b c d e f g h i j k l m n o p r s t u v %{W%}:0 %# ;
Rules
"Weaken" Stop:0 <=> Stop _ %{W%}: ; where Stop in (t p) ;
`
	wanted = `weight = 13
[short]
letters = 4
weight = 2
[plain]
tag = "+Plain"
weight = 20
[[group]]
model = "+N"
lexicon = "Nouns"
short-tags = "+Short"
cells = ["+Nom", "+Gen", "+Par"]
`
	aff = "NOSUGGEST !\nSFX A Y 2\nSFX A 0 i .\nSFX A 0 e .\nSFX W Y 2\nSFX W t i tt\nSFX W 0 e .\n"
)

func job(t *testing.T, settings string, words ...string) Job {
	t.Helper()
	l, err := grammar.LoadFS(fstest.MapFS{
		"xx/language.toml": {Data: []byte(manifest)}, "xx/root.lexc": {Data: []byte(lexicon)},
		"xx/rules.twolc": {Data: []byte(rules)}, "xx/acquire.toml": {Data: []byte(settings)},
	}, "xx")
	if err != nil {
		t.Fatal(err)
	}
	base, _, err := l.Compile(grammar.Options{})
	if err != nil {
		t.Fatal(err)
	}
	d, faults := hunspell.Parse(hunspell.File{Data: []byte(aff)}, hunspell.File{Data: []byte("1\n" + strings.Join(words, "\n"))})
	if d == nil {
		t.Fatal(faults)
	}
	return Job{Language: l, Base: encode(t, base), Dictionary: d}
}

func encode(t *testing.T, c pack.Contents) *pack.Pack {
	t.Helper()
	data, err := pack.Encode(c)
	if err != nil {
		t.Fatal(err)
	}
	p, err := pack.Trust(data)
	if err != nil {
		t.Fatal(err)
	}
	return p
}

func TestAcquisition(t *testing.T) {
	r, err := job(t, wanted,
		"flott/W", "stamm/A", "kelm/A", "kruba", "krua", "krube", // fit a class
		"kott/W",     // is ours
		"ball/A",     // would excuse a nonstandard form
		"pallit/A",   // would make a rare form common
		"krapp/A",    // fits like film, but the rules would weaken it
		"ja", "half", // fit no class
		"drat/A!", `a;b!c`,
	).Run()
	if err != nil {
		t.Fatal(err)
	}
	const stems = `LEXICON Nouns
kelm+N+Short:kelm I "weight: 15" ;
flott+N:flott I "weight: 13" ;
kruba+N:kru U "weight: 13" ;
stamm+N:stamm I "weight: 13" ;
`
	if r.Lexc != stems || r.Stems != 4 || r.Warnings != nil {
		t.Errorf("got %d stems, warnings %q:\n%s\nwant:\n%s", r.Stems, r.Warnings, r.Lexc, stems)
	}
	s := open(t, encode(t, r.Contents))
	for usage, words := range map[speller.Usage]string{
		speller.Common:      "floti flottike flotikott kotikruba ball krappi ja drati a;b!c kott",
		speller.Rare:        "pallit",
		speller.Nonstandard: "balli",
		speller.Unknown:     "flotti krapi krappike kotija halfi",
	} {
		for word := range strings.FieldsSeq(words) {
			if got := s.Check(word); got != usage {
				t.Errorf("%s is %v, want %v", word, got, usage)
			}
		}
	}
	for word, want := range map[string]string{"floti": "flott+N+Gen", "ja": "ja+Plain", "drat": "drat+Plain+Use/NoSugg"} {
		if got := s.Analyse(word); len(got) != 1 || got[0].Reading != want {
			t.Errorf("%s is analysed as %v, want %s", word, got, want)
		}
	}
}

func TestInstallingOnlyHelps(t *testing.T) {
	for _, c := range []struct {
		kind, dictionary, word string
		before, after          speller.Usage
	}{
		{"a new stem is one slip from a compound", "kotifilmm/A", "kotifilm", speller.Common, speller.Common},
		{"a plain word is one slip from a compound", "kotipalll", "kotipall", speller.Common, speller.Common},
		{"a listed compound looks like a slip", "kotimark", "kotimark", speller.Unknown, speller.Common},
		{"a listed word fits no class", "taristu", "taristu", speller.Unknown, speller.Common},
		{"a nonstandard form is listed", "balli", "balli", speller.Nonstandard, speller.Nonstandard},
		{"a nonstandard compound is listed", "kotiballi", "kotiballi", speller.Nonstandard, speller.Nonstandard},
		{"a new stem makes a nonstandard compound", "kotiball/A", "kotiballi", speller.Nonstandard, speller.Nonstandard},
		{"a rare compound is listed", "kotipallit", "kotipallit", speller.Rare, speller.Rare},
	} {
		t.Run(c.kind, func(t *testing.T) {
			j := job(t, wanted, strings.Fields(c.dictionary)...)
			r, err := j.Run()
			if err != nil {
				t.Fatal(err)
			}
			before, after := open(t, j.Base), open(t, encode(t, r.Contents))
			if got := before.Check(c.word); got != c.before {
				t.Fatalf("before installing, %s is %v, want %v", c.word, got, c.before)
			}
			if got := after.Check(c.word); got != c.after {
				t.Errorf("%s is %v, want %v", c.word, got, c.after)
			}
			if got, want := after.Normative(c.word), before.Normative(c.word); !slices.Equal(got, want) {
				t.Errorf("%s leads to %v, want %v", c.word, got, want)
			}
		})
	}
}

func open(t *testing.T, p *pack.Pack) *speller.Speller {
	t.Helper()
	s, err := inside.New[speller.Speller](p)
	if err != nil {
		t.Fatal(err)
	}
	return s
}

// A change to a grammar's tags or classes must be followed in its acquire.toml.
func TestEmbeddedLanguagesHaveModelsForEveryGroup(t *testing.T) {
	paths, _ := filepath.Glob(filepath.Join(testenv.Root(t), "languages", "*", analogy.SettingsName))
	if len(paths) == 0 {
		t.Fatal("no languages")
	}
	for _, path := range paths {
		j := job(t, wanted)
		var err error
		if j.Language, err = grammar.Load(filepath.Dir(path)); err != nil {
			t.Fatal(err)
		}
		if j.Base, err = pack.Open(filepath.Join(filepath.Dir(path), j.Language.Tag+".veatu")); err != nil {
			t.Fatal(err)
		}
		defer j.Base.Close()
		a, err := j.prepare()
		if err != nil {
			t.Fatal(err)
		}
		for i, g := range a.Groups {
			if a.Learn(g).Templates == nil {
				t.Errorf("%s: group %d has no models", path, i+1)
			}
		}
	}
}

func TestFaultySettings(t *testing.T) {
	for _, c := range []struct{ old, new, want string }{
		{`"Nouns"`, `"Nuons"`, "acquire.toml:10:11: error: the morphology has no LEXICON Nuons"},
		{"weight = 13", "wieght = 13", "acquire.toml:1:1: error: unknown key"},
		{`model = "+N"`, "", `group 1 needs "model"`},
		{`tag = "+Plain"`, "", `[plain] needs a "tag"`},
	} {
		if _, err := job(t, strings.Replace(wanted, c.old, c.new, 1)).Run(); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("got %v, want %s", err, c.want)
		}
	}
}

func TestCellThatNoEntryHasIsReported(t *testing.T) {
	r, err := job(t, strings.Replace(wanted, "+Par", "+Ill", 1), "stamm/A").Run()
	if err != nil {
		t.Fatal(err)
	}
	if len(r.Warnings) != 1 || r.Stems != 0 || r.PlainWords != 3 {
		t.Errorf("got warnings %q, %d stems and %d plain words", r.Warnings, r.Stems, r.PlainWords)
	}
}
