package hunspell

import (
	"bytes"
	"fmt"
	"slices"
	"strings"
	"testing"
)

// features gives each part of the format a dictionary, with right and wrong words.
var features = []struct{ name, aff, dic, good, wrong string }{
	{"affixes", "PFX U Y 1;PFX U 0 un .;SFX S Y 2;SFX S y ies [^aeiou]y;SFX S 0 s [aeiou]y;SFX L N 1;SFX L 0 ly .",
		"3;tidy/US;play/S;kind/UL", "tidies untidies plays unkind kindly", "tidys plaies unplay unkindly"},
	{"carriage returns alone", "SFX S Y 1\rSFX S 0 s .\r", "2\rcat/S\rdog\r", "cats dog", "dogs"},
	{"capitals", "KEEPCASE K;SFX S Y 1;SFX S 0 s .", "4;cat;Paris;iPod/S;kg/K",
		"Cat CAT PARIS IPOD IPODS kg cat. 1,000.5", "paris cAt Ipod Kg KG 1..2"},
	{"long flags and aliases", "FLAG long;AF 2;AF AaBb;AF Bb;SFX Aa Y 1;SFX Aa 0 er/2 .;SFX Bb Y 1;SFX Bb 0 s .",
		"1;work/1", "works worker workers", "workser"},
	{"number flags", "FLAG num;SFX 0 Y 1;SFX 0 0 s .;SFX 65000 Y 1;SFX 65000 0 ed .", "2;walk/0,65000;talk/65", "walks walked", "talks talked"},
	{"character flags", "SET UTF-8;FLAG UTF-8;SFX ä Y 1;SFX ä 0 s .", "2;cat/ä;dog/ö", "cats", "dogs"},
	{"circumfix", "CIRCUMFIX X;PFX A Y 1;PFX A 0 ge/X .;SFX B Y 1;SFX B en t/AX en", "1;sagen/B", "gesagt", "sagt gesagen"},
	{"two prefixes", "COMPLEXPREFIXES;PFX A Y 1;PFX A 0 re/B .;PFX B Y 1;PFX B 0 un .", "1;do/A", "redo unredo", "undo"},
	{"bound and forbidden", "NEEDAFFIX N;FORBIDDENWORD F;SFX S Y 1;SFX S 0 s .", "3;scissor/NS;sheep/S;sheeps/F", "scissors sheep", "scissor sheeps Sheeps"},
	{"full strip", "FULLSTRIP;SFX P Y 1;SFX P go went go", "1;go/P", "went", "gowent"},
	{"warn", "WARN W;FORBIDWARN", "2;cat;kat/W", "cat", "kat"},
	{"input conversion", "SET UTF-8;IGNORE ·;ICONV 1;ICONV ’ '", "1;it's", "it’s i·t's", "its"},
	{"break", "BREAK 2;BREAK -;BREAK ^+", "3;e-mail;list;cat", "cat-list e-mail-list +cat", "cat- e-list"},
	{"sharp s", "SET UTF-8;CHECKSHARPS", "1;Maßnahme", "MASSNAHME", "Massnahme"},
	{"compound positions", "COMPOUNDBEGIN B;COMPOUNDMIDDLE M;COMPOUNDEND E;COMPOUNDPERMITFLAG P;ONLYINCOMPOUND O;SFX S Y 1;SFX S 0 s/BPO .",
		"3;arbeit/S;zeit/ME;plan/E", "arbeitszeit arbeitszeitplan", "arbeits arbeitzeit zeitplan arbeitsplanzeit"},
	{"compound limits", "COMPOUNDFLAG C;COMPOUNDWORDMAX 3;CHECKCOMPOUNDDUP;CHECKCOMPOUNDTRIPLE;SIMPLIFIEDTRIPLE;CHECKCOMPOUNDCASE;COMPOUNDROOT R",
		"6;glass/C;skopa/C;sko/C;bit/C;ab/C;Bo/C;fotboll/CR", "glasskopa bitskobit fotbollsko", "glassskopa skosko absko bitskobitsko bitfotbollsko"},
	{"compounding barred by a suffix", "COMPOUNDFLAG C;COMPOUNDPERMITFLAG P;COMPOUNDFORBIDFLAG Q;SFX A Y 1;SFX A 0 er/BPQ .;SFX B Y 1;SFX B 0 s .",
		"2;work/AC;net/C", "worker workers networker", "workernet networkers"},
	{"compound near misses", "COMPOUNDFLAG C;CHECKCOMPOUNDREP;REP 1;REP ar er", "4;car/C;pet/C;petcer;pet pet", "carpet", "petcar petpet"},
	{"compound patterns", "COMPOUNDFLAG C;CHECKCOMPOUNDPATTERN 1;CHECKCOMPOUNDPATTERN a u o", "2;surya/C;udaya/C", "suryodaya udayasurya", "suryaudaya"},
	{"compound rules", "COMPOUNDMIN 1;ONLYINCOMPOUND c;COMPOUNDRULE 1;COMPOUNDRULE n*mp?t", "4;1/nm;2/n;x/p;st/tc", "1st 221st 1xst", "st 2st 1xxst"},
	{"compound syllables", "COMPOUNDFLAG C;COMPOUNDWORDMAX 2;COMPOUNDSYLLABLE 3 aeiou", "3;sun/C;set/C;watermelon/C", "sunwatermelon sunsetsun", "sunsetwatermelon"},
	{"Hungarian syllables", "LANG hu;COMPOUNDFLAG Y;COMPOUNDMIN 2;COMPOUNDWORDMAX 2;COMPOUNDSYLLABLE 4 aeiou;SYLLABLENUM c;" +
		"PFX P Y 1;PFX P 0 ele .;SFX S Y 1;SFX S 0 okban .;SFX c Y 1;SFX c 0 sagot .;SFX D Y 1;SFX D 0 i/S .",
		"4;ha/YP;kert/YSDc;kapu/YS;bokor/YI", "hahakapuokban hakapukerti hakapubokor hahakertiokban elehakert",
		"hakapukapu hakapukapuokban hahakertsagot elehakapu"},
	{"Hungarian hyphens", "LANG hu;COMPOUNDFLAG Y;BREAK 1;BREAK -", "3;meleg/F;bor/Y;csap/Y", "melegbor- melegbor-csap", "melegbor bormeleg-csap"},
	{"forced capital", "COMPOUNDFLAG C;FORCEUCASE U", "2;mill/C;street/CU", "Millstreet streetmill street", "millstreet"},
	{"compound patterns with flags", "COMPOUNDFLAG C;CHECKCOMPOUNDPATTERN 1;CHECKCOMPOUNDPATTERN n/A s/B",
		"4;sun/CA;tin/C;set/CB;sea/C", "tinset sunsea", "sunset"},
	{"forbidden compound", "COMPOUNDFLAG C;FORBIDDENWORD F", "3;sun/C;set/C;setsun/F", "sunset", "setsun"},
	{"dotless i", "SET UTF-8;LANG tr", "2;ılık;iyi", "Ilık ILIK İyi İYİ", "Iyi İlık"},
	{"dotless i by the encoding", "SET ISO8859-9", "2;\xfdl\xfdk;iyi", "Ilık ILIK İyi İYİ", "Iyi İlık"},
	{"capitals after an apostrophe", "PFX L Y 1;PFX L 0 l' .", "1;Italie/L", "l'Italie L'ITALIE", "l'italie"},
	{"legacy encoding", "SET ISO8859-13;SFX S Y 1;SFX S a \xe2 a", "1;m\xe2ja/S", "māja mājā MĀJĀ", "maja"},
	{"slashes and fields", "SFX S Y 1;SFX S 0 s .", "2;and\\/or;cat/S po:noun", "and/or cats", "and noun"},
}

func TestFeatures(t *testing.T) {
	for _, f := range features {
		c, good := open(t, mustParse(t, f.aff, f.dic)), strings.Fields(f.good)
		for i, word := range slices.Concat(good, strings.Fields(f.wrong)) {
			if ok, _ := c.Check(word); ok != (i < len(good)) {
				t.Errorf("%s: Check(%q) = %v", f.name, word, ok)
			}
		}
	}
}

const (
	sampleAff = "SET UTF-8;NOSUGGEST !;FORBIDDENWORD F;COMPOUNDFLAG C;PFX U Y 1;PFX U 0 un .;SFX S Y 1;SFX S 0 s ."
	sampleDic = "5;cat/CS;dög/CUS;damn/!CS;sheep/S;sheeps/F"
)

func TestUnsuggestedWordsAreAcceptedButNotOffered(t *testing.T) {
	c := open(t, mustParse(t, sampleAff, sampleDic))
	for word, want := range map[string]bool{"cats": true, "catdög": true, "damns": false, "Damn": false, "catdamncat": false, "cat-damn": false} {
		if ok, suggestible := c.Check(word); !ok || suggestible != want {
			t.Errorf("Check(%q) = %v, %v", word, ok, suggestible)
		}
	}
}

func TestConversions(t *testing.T) {
	c := open(t, mustParse(t, "SET UTF-8;IGNORE ~;ICONV 6;ICONV ab 2;ICONV a 1;ICONV abcd 4;ICONV _c S;ICONV c_ E;ICONV _ca_ W;OCONV 1;OCONV 2 ab", "0"))
	for typed, want := range map[string]string{"a~b": "1b", "abcx": "2cx", "xabcdab": "x42", "ccc": "ScE", "ca": "W", "caa": "S11"} {
		if got := c.Input(typed); got != want {
			t.Errorf("Input(%q) = %q, want %q", typed, got, want)
		}
	}
	if got := c.Output("a21"); got != "aab1" {
		t.Errorf("Output gives %q", got)
	}
}

func TestCheckDoesNotAllocate(t *testing.T) {
	for _, f := range features {
		if f.name == "compound patterns" { // respells the word
			continue
		}
		c := open(t, mustParse(t, f.aff, f.dic))
		for word := range strings.FieldsSeq(f.good + " " + f.wrong) {
			if n := testing.AllocsPerRun(3, func() { c.Check(word) }); n > 0 {
				t.Errorf("%s: Check(%q) allocates %v times", f.name, word, n)
			}
		}
	}
}

// Each of these words has exponentially many ways to start.
func TestWorkIsBounded(t *testing.T) {
	const dic = "3;a/C;aa/C;aaa/C"
	for _, aff := range []string{"COMPOUNDFLAG C", "COMPOUNDFLAG C;COMPOUNDWORDMAX 200", "COMPOUNDRULE 1;COMPOUNDRULE C*"} {
		c := open(t, mustParse(t, "COMPOUNDMIN 1;"+aff, dic))
		long := strings.Repeat("a", 120)
		for word, want := range map[string]bool{long: true, long + "x": false, long + long + long: false} {
			if ok, _ := c.Check(word); ok != want {
				t.Errorf("%s: %d letters: got %v", aff, len(word), ok)
			}
		}
	}
}

// The fixtures pin each format: caches and packs hold such bytes.
func TestStoredTablesOpen(t *testing.T) {
	var stored []byte
	for version := 1; version <= formatVersion; version++ {
		stored = readFile(t, fmt.Sprintf("testdata/format-%d.tables", version)).Data
		c, err := Open(stored)
		if err != nil {
			t.Fatal(err)
		}
		if ok, _ := c.Check("undögcats"); !ok || c.WordChars() != "" {
			t.Errorf("format %d: got %v and the word characters %q", version, ok, c.WordChars())
		}
	}
	if !bytes.Equal(stored, mustParse(t, sampleAff, sampleDic).Compile()) {
		t.Error("the same dictionary compiles to other bytes: if the layout has changed, raise formatVersion")
	}
	if _, err := Open(stored[:len(stored)-1]); err == nil {
		t.Error("truncated tables open")
	}
	stored[0]++
	if _, err := Open(stored); err == nil || !strings.Contains(err.Error(), "format 3") {
		t.Errorf("another version: got %v", err)
	}
}

// Format 1 has the longest conversion first, whatever its kind and its text.
func TestStoredConversionsApply(t *testing.T) {
	c, err := Open(readFile(t, "testdata/format-1-conversions.tables").Data)
	if err != nil {
		t.Fatal(err)
	}
	if in, out := c.Input("ijs’a"), c.Output("ĳs"); in != "ĳs'b" || out != "ijs" {
		t.Errorf("got %q and %q", in, out)
	}
}

func FuzzDamagedTables(f *testing.F) {
	for _, c := range features {
		f.Add(mustParse(f, c.aff, c.dic).Compile(), strings.Fields(c.good)[0])
	}
	f.Fuzz(func(_ *testing.T, section []byte, word string) {
		if c, err := Open(slices.Clone(section)); err == nil {
			c.Check(word)
		}
	})
}
