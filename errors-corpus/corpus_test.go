package corpus

import (
	"bytes"
	"maps"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"veatu/internal/model/errmodel"
)

func TestVersion1(t *testing.T) {
	got, err := ReadFile("testdata/v1.tsv")
	want := []Pair{
		{"raamt", "raamat", 1}, {"teh", "the", 12}, {"eiole", "ei ole", 1}, {"c#p", "c#", 1},
		{"girjii", "girjji", 1}, {"boahte", "boahtte", 1},
		{"abandonned", "abandoned", 1}, {"wich", "which", 1}, {"wich", "witch", 1}, {"clas", "class", 1},
	}
	if err != nil || !slices.Equal(got, want) {
		t.Errorf("got %v, %v", got, err)
	}
}

func TestQuotedCells(t *testing.T) {
	got, err := Parse("f", "\"raamt\"\t\"raamat\"\t\"3\"\r\n\"eiole\"\t\"ei ole\"\t\"\"\r\n")
	if want := []Pair{{"raamt", "raamat", 3}, {"eiole", "ei ole", 1}}; err != nil || !slices.Equal(got, want) {
		t.Errorf("got %v, %v", got, err)
	}
}

func TestFaults(t *testing.T) {
	for text, want := range map[string]string{
		"a\tb\nteh the\n":    "f:2:1: error: expected a misspelling and its correction",
		"teh\t\n":            "expected a misspelling and its correction",
		"\tthe":              "is missing",
		"\x1b[31mteh\tthe":   "has a control character",
		"teh->":              "is missing",
		"teh\tthe\t0":        `"0" is not a count`,
		"teh\tthe\t1.5":      `"1.5" is not a count`,
		"# veatu-typos 2\n":  `has version "2"`,
		"t\xffh\tthe":        "not UTF-8",
		"a\tb\n\nc\nd\te\nf": "f:5:1",
	} {
		if _, err := Parse("f", text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %q", text, err, want)
		}
	}
}

func TestWriteRefusesWhatWouldBeMisread(t *testing.T) {
	for _, p := range []Pair{{"a\tb", "c", 1}, {"#a", "b", 1}, {"a", "b\nc\td", 1}, {"a", "b", 0}} {
		var out bytes.Buffer
		if err := Write(&out, []Pair{{"x", "y", 1}, p}); err == nil || out.Len() > 0 {
			t.Errorf("%v was written as %q", p, &out)
		}
	}
}

func TestWords(t *testing.T) {
	got, err := parseWords("f", "# counts\nthe 7\nof\t2\n\nthe\n")
	if err != nil || !maps.Equal(got, map[string]int{"the": 8, "of": 2}) {
		t.Errorf("got %v, %v", got, err)
	}
	if _, err := parseWords("f", "one\nrunning text here"); err == nil || !strings.Contains(err.Error(), "f:2:1") {
		t.Errorf("running text gives %v", err)
	}
}

func TestOurLists(t *testing.T) {
	for _, tag := range []string{"et", "lv", "en"} {
		pairs, err := ReadFile(filepath.Join(tag, "typos.tsv"))
		if err != nil || len(pairs) < 100 {
			t.Errorf("%s has %d pairs: %v", tag, len(pairs), err)
		}
		for i, p := range pairs {
			if p.Wrong == p.Right || slices.Index(pairs, p) != i {
				t.Errorf("%s: %v is no misspelling, or a repeat", tag, p)
			}
		}
	}
}

func TestSection(t *testing.T) {
	hints := errmodel.Hints{Key: "azerty"}
	for locale, isTrained := range map[string]bool{"en_US": true, "en-GB": true, "et_EE": true, "lv": true, "fr_FR": false, "../en": false, "": false} {
		section, err := Section(locale, hints)
		if err != nil {
			t.Fatal(err)
		}
		m, err := errmodel.Open(section)
		if err != nil {
			t.Fatal(err)
		}
		if (m.Letters([]rune("a")) > 0) != isTrained || (m.Keyboard()[0] == "azerty") == isTrained {
			t.Errorf("%q has the wrong model", locale)
		}
	}
}

func FuzzParse(f *testing.F) {
	f.Add("# veatu-typos 1\nteh\tthe\t3 # x\nwich->which, witch,\n")
	f.Fuzz(func(t *testing.T, text string) {
		_, _ = parseWords("f", text) // only a panic is a fault
		pairs, err := Parse("f", text)
		var out strings.Builder
		if err != nil || Write(&out, pairs) != nil {
			return
		}
		if again, err := Parse("f", out.String()); err != nil || !slices.Equal(again, pairs) {
			t.Errorf("%v reads back as %v, %v", pairs, again, err)
		}
	})
}
