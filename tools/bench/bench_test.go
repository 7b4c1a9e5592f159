package main

import (
	"encoding/xml"
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"testing"

	"veatu/internal/testenv"
)

func TestEverySectionHasItsMarkers(t *testing.T) {
	page, err := os.ReadFile(filepath.Join(testenv.Root(t), "docs", "benchmarks.md"))
	if err != nil {
		t.Fatal(err)
	}
	for _, s := range sections {
		if _, err := replaceSection(string(page), s.name, ""); err != nil {
			t.Error(err)
		}
	}
}

func TestReplaceSectionTouchesNothingElse(t *testing.T) {
	const page = "a\n<!-- bench x -->\nold\n<!-- end -->\nb\n<!-- bench y -->\nkept\n<!-- end -->\n"
	if got, err := replaceSection(page, "x", "new\n\n"); err != nil || got != strings.Replace(page, "old", "new", 1) {
		t.Errorf("got %q, %v", got, err)
	}
	if got, err := replaceSection(strings.Replace(page, "<!-- end -->", "", 1), "x", "new"); err == nil {
		t.Errorf("a section with no end swallowed the next: %q", got)
	}
}

func TestPeersAreUnderstood(t *testing.T) {
	want := []answer{{Suggestions: []string{"tere", "te re"}}, {OK: true}, {}}
	for output, parse := range map[string]func(string) ([]answer, error){
		"@(#) International Ispell Version 3.2.06\n& terre 2 0: tere, te re\n\n+ maa\n\n# qx 0\n\n": parsePipe,
		"terre\t0\ttere\tte re\nmaa\t1\nqx\t0\t\n":                                                  parseFields,
		"& Wrong: terre. How about: tere, te re\n\n* OK\n\n# Wrong: qx. No suggestions.\n\n":        parsePipe,
		"\"terre\" is NOT in the lexicon:\nCorrections for \"terre\":\ntere    1.000000\nte re    2.500000\n\n" +
			"\"maa\" is in the lexicon...\n\"qx\" is NOT in the lexicon:\nUnable to correct \"qx\"!\n\n": parseOspell,
	} {
		if got, err := parse(output); err != nil || !reflect.DeepEqual(got, want) {
			t.Errorf("%q: got %v, %v", output, got, err)
		}
	}
}

func TestChartIsToScale(t *testing.T) {
	var svg struct {
		Bars []struct {
			Width float64 `xml:"width,attr"`
		} `xml:"rect"`
	}
	if err := xml.Unmarshal([]byte(chart([]string{"Veatu", "<peer>"}, panel{"Time", " ms", []float64{1, 10}})), &svg); err != nil {
		t.Fatal(err)
	}
	if len(svg.Bars) != 3 || 10*svg.Bars[1].Width != svg.Bars[2].Width {
		t.Errorf("the background and two bars in the ratio 1 to 10 are %v", svg.Bars)
	}
}
