package hunspell

import (
	"reflect"
	"strings"
	"testing"

	"veatu/internal/diag"
)

// parse reads a dictionary whose lines are parted by ";".
func parse(aff, dic string) (*Dictionary, diag.List) {
	file := func(name, text string) File { return File{name, []byte(strings.ReplaceAll(text, ";", "\n"))} }
	return Parse(file("x.aff", aff), file("x.dic", dic))
}

func mustParse(t testing.TB, aff, dic string) *Dictionary {
	t.Helper()
	d, faults := parse(aff, dic)
	if d == nil {
		t.Fatal(faults)
	}
	return d
}

func TestErrorsNameTheirLine(t *testing.T) {
	for _, c := range []struct{ aff, dic, want string }{
		{"\xff\xfeS\x00", "0", "x.aff:1: error: the file is in UTF-16"},
		{"", "", "x.dic:1: error: the first line must give the number of words"},
		{"", "cat;dog", "x.dic:1: error: the first line must give"},
	} {
		if d, faults := parse(c.aff, c.dic); d != nil || !strings.Contains(faults.Error(), c.want) {
			t.Errorf("%q with %q:\n got %v\nwant %s", c.aff, c.dic, faults, c.want)
		}
	}
}

// Each dictionary goes on with the suffix Z, which the fault must not take with it.
func TestFaultyLinesDrawOneWarning(t *testing.T) {
	for _, c := range []struct{ aff, entry, want, good string }{
		{"# x;SET EBCDIC", "", `x.aff:2: warning: the encoding "EBCDIC" is not known`, ""},
		{"FLAG short", "", `x.aff:1: warning: the flag type "short" is none of`, ""},
		{"KEEPCASE", "", "x.aff:1: warning: KEEPCASE needs a value; the line is left out", ""},
		{"COMPOUNDMIN x", "", "x.aff:1: warning: COMPOUNDMIN needs a number", ""},
		{"SFX A Y", "", "x.aff:1: warning: this row of SFX has no header", ""},
		{"SFX A Y 2;SFX A 0 s .", "", "x.aff:3: warning: line 1 announces 2 rows of SFX, but only 1 follow", "cats"},
		{"SFX A Y 1;SFX A 0 s .;SFX A 0 ty .;SFX A 0 0 .", "", "x.aff:3: warning: line 1 announces 1 rows of SFX, but more follow", "cats catty"},
		{"SFX A Y 2;SFX A 0;SFX A 0 s .", "", "x.aff:2: warning: a row of SFX needs 3 fields", "cats"},
		{"SFX A Y 2;PFX A 0 ty .;SFX A 0 s .", "", "x.aff:2: warning: a row in a group of SFX says PFX", "cats catty"},
		{"SFX A Y 1;SFX B 0 ty .;SFX A 0 s .", "", "x.aff:2: warning: this row of SFX has no header", "cats"},
		{"PFX A Y 2;PFX A 0 un [ab;PFX A 0 bob .", "", `x.aff:2: warning: the condition "[ab" has no closing bracket`, "bobcat"},
		{"REP 2;REP a b;TRY ab", "", "x.aff:4: warning: line 1 announces 2 rows of REP", ""},
		{"ICONV 1;ICONV q c;ICONV d t", "", "x.aff:3: warning: line 1 announces 1 rows of ICONV, but more", "qad"},
		{"MAP 1;MAP a(bc", "", "x.aff:2: warning: a parenthesis of MAP is not closed", ""},
		{"COMPOUNDRULE 1;COMPOUNDRULE *A", "", "x.aff:2: warning: '*' in COMPOUNDRULE follows no flag", ""},
		{"COMPOUNDRULE 1;COMPOUNDRULE (aa", "", "x.aff:2: warning: a parenthesis of COMPOUNDRULE", ""},
		{"FLAG long;NOSUGGEST x", "", `x.aff:2: warning: "x" is not a flag`, ""},
		{"SET UTF-8;PFX A Y 1;PFX A 0 bob [^a\xe3\xa0]", "", "x.aff:3: warning: the condition", "bobcat"},
		{"SET UTF-8", "d\xf6g", `x.dic:2: warning: "d\xf6g" is not valid UTF-8`, ""},
	} {
		d, faults := parse(c.aff+";SFX ZZ Y 1;SFX ZZ 0 kin .", "2;"+c.entry+";cat/ZZAA")
		if d == nil || len(d.Damage) != 1 || !strings.HasPrefix(d.Damage[0].Error(), c.want) || !strings.Contains(faults.Error(), c.want) {
			t.Errorf("%q:\n got %v\nwant %s", c.aff, faults, c.want)
			continue
		}
		for word := range strings.FieldsSeq(c.good + " catkin") {
			if ok, _ := open(t, d).Check(word); !ok {
				t.Errorf("%q: %s is lost", c.aff, word)
			}
		}
	}
}

func TestEntryOutlivesABadAlias(t *testing.T) {
	d := mustParse(t, "AF 1;AF A", "1;cat/2")
	if ok, _ := open(t, d).Check("cat"); !ok || !strings.Contains(d.Damage.Error(), `x.dic:2: warning: "2" is not one of the 1 flag aliases`) {
		t.Errorf("got %v, %v", ok, d.Damage)
	}
}

func TestWarningsNameEachDirectiveOnce(t *testing.T) {
	d, faults := parse("PHONE 2;PHONE A B;PHONE C D;FROBNICATE", "1;cat")
	want := []string{"x.aff:1: warning: PHONE is not", "x.aff:4: warning: FROBNICATE is not"}
	if d == nil || len(faults) != len(want) {
		t.Fatalf("got %v, want %d warnings", faults, len(want))
	}
	for i, prefix := range want {
		if !strings.HasPrefix(faults[i].Error(), prefix) {
			t.Errorf("got %v, want %s", faults[i], prefix)
		}
	}
}

func TestEncodings(t *testing.T) {
	for _, c := range []struct{ name, raw, want string }{
		{"ISO8859-1", "\xe5r", "år"},
		{"ISO8859-2", "\xb3\xb1ka", "łąka"},
		{"ISO-8859-13", "m\xe2ja", "māja"},
		{"ISO8859-15", "\xa8ef", "šef"},
		{"ISO8859-8-I", "\xeb\xef", "כן"},
		{"KOI8-R", "\xc4\xc1", "да"},
		{"microsoft-cp1251", "\xe4\xe0", "да"},
		{"TIS620-2533", "\xa1\xd2", "กา"},
		{"ISCII-DEVANAGARI", "\xd8\xdb\xa2\xc4\xdc\xea\xfa", "हिंदी।९"},
		{"utf-8", "māja", "māja"},
	} {
		// SET governs the lines before it too.
		if d := mustParse(t, "TRY "+c.raw+"\r;SET "+c.name+"\r", "\uFEFF1\r;"+c.raw+"\r"); d.Try != c.want || d.words[0].text != c.want {
			t.Errorf("%s: got %q and %q, want %q", c.name, d.Try, d.words[0].text, c.want)
		}
	}
}

func TestHints(t *testing.T) {
	d := mustParse(t, "SET UTF-8;KEY qw|as;MAP 1;MAP uü(ue);REP 2;REP ^alot$ a_lot;REP f ph", "2;Wednesday ph:wendsay;pretty\tph:prity*")
	want := []Replacement{{"alot", "a lot", true, true}, {From: "f", To: "ph"}, {From: "wendsay", To: "Wednesday"}, {From: "prit", To: "prett"}}
	if d.Keyboard != "qw|as" || !reflect.DeepEqual(d.Similar, [][]string{{"u", "ü", "ue"}}) || !reflect.DeepEqual(d.Replacements, want) {
		t.Errorf("got %q, %q, %v", d.Keyboard, d.Similar, d.Replacements)
	}
}

func FuzzParse(f *testing.F) {
	for _, c := range features {
		f.Add(c.aff, c.dic, strings.Fields(c.good)[0])
	}
	f.Fuzz(func(t *testing.T, aff, dic, word string) {
		d, faults := parse(aff, dic)
		if d == nil {
			if faults.Err() == nil || faults[len(faults)-1].Line == 0 {
				t.Fatalf("no dictionary, and no error with a line: %v", faults)
			}
			return
		}
		open(t, d).Check(word)
		d.Candidates()
	})
}
