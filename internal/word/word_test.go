package word

import (
	"slices"
	"strings"
	"testing"
)

func TestCases(t *testing.T) {
	for typed, want := range map[string][2]Case{ // as it is, and as it was meant
		"":        {AsListed, AsListed},
		"raamaT":  {AsListed, AsListed},
		"iPhone":  {AsListed, AsListed},
		"Õ":       {Capitalised, Capitalised},
		"USAs":    {Capitalised, Capitalised},
		"NATO-s":  {Capitalised, Capitalised},
		"NATO’s":  {Capitalised, Capitalised},
		"RAAMAt":  {Capitalised, Capitals},
		"'Tis":    {AsListed, Capitalised},
		"ÕU":      {Capitals, Capitals},
		"3D-FILM": {Capitals, Capitals},
	} {
		if got := [2]Case{CaseOf([]rune(typed)), MeantCase(typed)}; got != want {
			t.Errorf("%q: got %v, want %v", typed, got, want)
		}
	}
}

func TestRewriting(t *testing.T) {
	for _, c := range [][2]string{
		{Capitalised.Apply("iPhone"), "IPhone"},
		{Capitalised.Apply(""), ""},
		{Capitalised.Offer("iPhone"), "iPhone"},
		{Capitalised.Offer("anti-NATO"), "Anti-NATO"},
		{Capitals.Offer("iPhone"), "IPHONE"},
		{Recase("Tartu", "tatru"), "Tartu"},
		{Recase("õun", "Oun"), "Õun"},
		{Recase("paber", "A4"), "PABER"},
		{Fold("O´Brien’S"), "o'brien's"},
		{Uncurl("a’b´c"), "a'b´c"},
		{CurlLike("it's", "i’ts"), "it’s"},
		{CurlLike("it's", "i'ts"), "it's"},
		{Language("EN_us"), "en"},
		{FoldLocale("sr-Latn-RS"), "sr_latn_rs"},
	} {
		if c[0] != c[1] {
			t.Errorf("got %q, want %q", c[0], c[1])
		}
	}
	if !Fits("ZORK’S", "Zork's") || Fits("zork", "Zork") {
		t.Error("a word fits with more capitals than are listed, and never with fewer")
	}
}

func TestNormalForms(t *testing.T) {
	for typed, want := range map[string][2]string{ // from Normalise, and from Letters
		"ﬁlm":             {"film", "film"},
		"oﬃce ﬆ":          {"office st", "office st"},
		"ﬁ\u0304":         {"fī", "fī"},
		"æĳ":              {"æĳ", "æĳ"},
		"raa\u200bmat":    {"raamat", "raamat"},
		"o\u00ad\u0303un": {"õun", "õun"},
		"e\u2011kiri":     {"e-kiri", "e-kiri"},
		"a\u200cb\u00a0c": {"ab\u00a0c", "a\u200cb c"},
	} {
		letters, _ := Letters(typed, make([]rune, 16))
		if got := [2]string{Normalise(typed), string(letters)}; got != want {
			t.Errorf("%q: got %q, want %q", typed, got, want)
		}
	}
	for _, typed := range []string{"", "\u00ad", "a\xff", "abcde", "abﬃ"} {
		if letters, ok := Letters(typed, make([]rune, 4)); ok {
			t.Errorf("%q gave the letters %q", typed, letters)
		}
	}
}

func TestReadings(t *testing.T) {
	tags := NewTags([]string{"+N", "+Nom", "+Use/Rare", "+Use/Rarely", ""})
	stem, found := tags.Cut("õu+N#maja+N+Nom")
	if stem != "õu+N#maja" || !slices.Equal(found, []string{"+N", "+Nom"}) {
		t.Errorf("cut into %q and %q", stem, found)
	}
	for pattern, want := range map[string]string{"+Use/Rare": "õu#maja+Use/Rarely", "+Use/*": "õu#maja", "*": "õu+Use/Rare#maja+Use/Rarely"} {
		got := tags.Without("õu+Use/Rare#maja+Use/Rarely", func(tag string) bool { return MatchesTag(pattern, tag) })
		if got != want {
			t.Errorf("without %s: got %q, want %q", pattern, got, want)
		}
	}
}

func TestSplitLocale(t *testing.T) {
	for tag, want := range map[string]string{"ET": "et et", "en-gb-oxendict": "en en_GB", "../et": " ", "et-a-/b": " ", "õ": " "} {
		language, locale := SplitLocale(tag)
		if got := strings.Join([]string{language, locale}, " "); got != want {
			t.Errorf("%q: got %q, want %q", tag, got, want)
		}
	}
}
