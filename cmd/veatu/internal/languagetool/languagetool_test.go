package languagetool

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"net/url"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"unicode/utf16"

	"veatu/check"
	"veatu/internal/document"
	"veatu/internal/lint"
	"veatu/internal/testenv"
	"veatu/languages"
)

// newService serves the embedded languages, with settings from pairs of an
// environment variable and its value.
func newService(t testing.TB, environment ...string) *Service {
	t.Helper()
	t.Setenv("VEATU_HOME", t.TempDir())
	for pair := range slices.Chunk(environment, 2) {
		t.Setenv(pair[0], pair[1])
	}
	linter, err := lint.New(lint.Options{Detectable: languages.Embedded})
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { linter.Close() })
	checker, err := linter.Checker("")
	if err != nil {
		t.Fatal(err)
	}
	return New(checker, "1.0", 2000)
}

func ask(t *testing.T, s *Service, body string) *Answer {
	t.Helper()
	r, err := Parse("", body)
	if err != nil {
		t.Fatalf("%s: %v", body, err)
	}
	answer, err := s.Check(t.Context(), r)
	if err != nil {
		t.Fatalf("%s: %v", body, err)
	}
	return answer
}

// outline gives the language, and each match's place, rule and first replacement.
func outline(a *Answer) string {
	parts := []string{a.Language.Code}
	for _, m := range a.Matches {
		part := fmt.Sprintf("%d+%d %s", m.Offset, m.Length, m.Rule.ID)
		if len(m.Replacements) > 0 {
			part += " " + m.Replacements[0].Value
		}
		parts = append(parts, part)
	}
	if a.Warnings.Incomplete {
		parts = append(parts, "incomplete")
	}
	return strings.Join(parts, "; ")
}

func text(s string) string { return "&text=" + url.QueryEscape(s) }

func data(annotations string) string {
	return "&data=" + url.QueryEscape(`{"annotation":[`+annotations+`]}`)
}

func TestCheck(t *testing.T) {
	s := newService(t)
	both := text("Ma tean et see raamatt on hea.")
	const comma, typo = "3+4 COMMA_CONJUNCTION tean,", "15+7 VEATU_SPELLER_RULE raamat"
	for _, c := range [][2]string{
		{"language=et" + both, "et-EE; " + comma + "; " + typo},
		{"language=ET_ee" + text("😀 söödakse"), "et-EE; 3+8 NONSTANDARD_FORM süüakse"},
		{"language=et&text=", "et-EE"},
		{"language=en-GB" + text("I recieve it; you too."), "en; 2+7 VEATU_SPELLER_RULE receive"},
		{"language=et&username=a&apiKey=b&textSessionId=1&text=tere;tere", "et-EE"},

		{"language=auto" + both, "et-EE; " + comma + "; " + typo},
		{"language=auto&preferredVariants=en-US,de-DE" + text("Šī grāmmata ir ļoti laba."), "lv-LV; 3+8 VEATU_SPELLER_RULE grāmata"},
		{"language=auto" + text(strings.Repeat("qwfp zxcvb ", 20)), "und; incomplete"},
		{"language=auto&text=", "und"},
		{"language=lv" + text(strings.Repeat("qwfp zxcvb ", 20)), "lv-LV; incomplete"},

		{"language=et&disabledRules=X,COMMA_CONJUNCTION" + both, "et-EE; " + typo},
		{"language=et&disabledCategories=TYPOS" + both, "et-EE; " + comma},
		{"language=et&disabledCategories=TYPOS,PUNCTUATION&enabledRules=COMMA_CONJUNCTION" + both, "et-EE; " + comma},
		{"language=et&enabledOnly=true&enabledCategories=TYPOS" + both, "et-EE; " + typo},
		{"language=et&mode=textLevelOnly" + both, "et-EE"},
		{"language=et" + text("Seal on taimesid."), "et-EE"},
		{"language=et&enabledRules=RARE_FORM" + text("Seal on taimesid."), "et-EE; 8+8 RARE_FORM taimi"},
		{"language=et&level=picky" + text("Seal on taimesid."), "et-EE; 8+8 RARE_FORM taimi"},
		{"language=et&level=picky&disabledCategories=STYLE" + text("Seal on taimesid."), "et-EE"},

		{"language=et" + data(`{"markup":"<p x='😀 raamatt'>"},{"text":"😀 "},{"markup":"<b>"},{"text":"raamatt"},{"markup":"</b>"}`), "et-EE; 24+7 VEATU_SPELLER_RULE raamat"},
		{"language=et" + data(`{"text":"raa"},{"markup":"<b>"},{"text":"matt"}`), "et-EE; 0+10 VEATU_SPELLER_RULE"},
		{"language=et" + data(`{"text":"s"},{"markup":"&ouml;","interpretAs":"ö"},{"text":"ödakse"}`), "et-EE; 0+13 NONSTANDARD_FORM süüakse"},
		{"language=et" + data(`{"text":"tere"},{"markup":"<p>","interpretAs":"\n\n"},{"text":"tere"}`), "et-EE"},
		{"language=et" + data(`{"markup":"$x$","interpretAs":"raamatt"},{"text":" raamatt"}`), "et-EE; 4+7 VEATU_SPELLER_RULE raamat"},
		{"language=et&data=" + url.QueryEscape(`{"text":"raamatt"}`), "et-EE; 0+7 VEATU_SPELLER_RULE raamat"},

		// As LibreOffice 7.4 sends it, and as a person types it.
		{"text=Kass & koer on 1+1=2, 50% või %41 raamatt&language=et-EE", "et-EE; 34+7 VEATU_SPELLER_RULE raamat"},
		{"text=Kass & raamatt&language=et-EE&username=a&apiKey=b", "et-EE; 7+7 VEATU_SPELLER_RULE raamat"},
		{"text=hea raamatt&disabledCategories=TYPOS&language=et", "et-EE"},
	} {
		if got := outline(ask(t, s, c[0])); got != c[1] {
			t.Errorf("%s:\ngot  %s\nwant %s", c[0], got, c[1])
		}
	}
}

func TestMatchInFull(t *testing.T) {
	answer := ask(t, newService(t), "language=et"+text("Tere.\nMa tean et sa tuled. Hea küll."))
	got, _ := json.Marshal(answer.Matches)
	for _, want := range []string{
		`koma`, `"shortMessage":"Comma","offset":9,"length":4,"replacements":[{"value":"tean,"}]`,
		`"context":{"text":"Tere. Ma tean et sa tuled. Hea küll.","offset":9,"length":4},"sentence":"Ma tean et sa tuled."`,
		`"issueType":"typographical","category":{"id":"PUNCTUATION","name":"Punctuation"}`,
	} {
		if !strings.Contains(string(got), want) {
			t.Errorf("%s\nlacks %s", got, want)
		}
	}
}

func TestPickyReportsNames(t *testing.T) {
	s, body := newService(t), "language=et"+text("Eile tuli meile külla Xhevdet.")
	if usual, picky := ask(t, s, body), ask(t, s, body+"&level=picky"); len(usual.Matches) != 0 || len(picky.Matches) != 1 {
		t.Errorf("usually %s, and if picky %s", outline(usual), outline(picky))
	}
}

func TestDisabledRuleUncoversMisspelling(t *testing.T) {
	s, body := newService(t, "VEATU_LEVEL", "all"), "language=et"+text("Ta räägib igalpool.")
	for parameters, want := range map[string]string{"": "COMPOUNDING", "&disabledCategories=COMPOUNDING": "TYPOS"} {
		if a := ask(t, s, body+parameters); len(a.Matches) != 1 || a.Matches[0].Rule.Category.ID != want {
			t.Errorf("%q gives %s, want one of %s", parameters, outline(a), want)
		}
	}
}

func TestSettings(t *testing.T) {
	specs, dir := "et", t.TempDir()
	for _, d := range [][2]string{{"en_US", "color"}, {"en_GB", "colour"}} {
		path := filepath.Join(dir, d[0])
		err := errors.Join(os.WriteFile(path+".aff", nil, 0o666), os.WriteFile(path+".dic", []byte("4\nthis\nis\nthe\n"+d[1]), 0o666))
		if err != nil {
			t.Fatal(err)
		}
		specs += "," + path + ".dic"
	}
	s := newService(t, "VEATU_LANGUAGES", specs, "VEATU_SENTENCES", "false", "VEATU_LEVEL", "all")
	for body, want := range map[string]string{
		"language=auto" + text("Ma tean et sa tuled."):                         "et-EE",
		"language=auto" + text("This is the color."):                           "en-US",
		"language=auto&preferredVariants=en-GB" + text("This is the color."):   "en-GB; 12+5 VEATU_SPELLER_RULE colour",
		"language=en-GB&preferredVariants=en-US" + text("This is the colour."): "en-GB",
	} {
		if got := outline(ask(t, s, body)); got != want {
			t.Errorf("%s:\ngot  %s\nwant %s", body, got, want)
		}
	}
}

func TestNoReplacementsWhenTimeIsUp(t *testing.T) {
	r, _ := Parse("language=et&text=raamatt", "")
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if a, err := newService(t).Check(ctx, r); err != nil || outline(a) != "et-EE; 0+7 VEATU_SPELLER_RULE; incomplete" {
		t.Errorf("got %+v, %v", a, err)
	}
}

func TestMalformed(t *testing.T) {
	for body, want := range map[string]string{
		"":                                                   `neither "text" nor "data"`,
		"text=a":                                             `no "language"`,
		"language=et&text=a&data=b":                          "give only one",
		"language=et&text=a&text=b":                          "more than one text",
		"language=et&text=50%":                               "write % in a text as %25",
		"language=et&text=kass & koer":                       "write & in a text as %26",
		"language=et&text=s%F6%F6k":                          "not UTF-8",
		"text=s\xf6\xf6k on hea&language=et":                 "not UTF-8",
		`{"language":"et","text":"a"}`:                       "must be a form",
		"language=et&text=a&level=high":                      "default or picky",
		"language=et&text=a&enabledOnly=perhaps":             "true or false",
		"language=et&text=a&enabledOnly=true":                `needs "enabledRules"`,
		"language=et&data=[":                                 "not JSON",
		"language=et&data={}":                                "must be like",
		"language=et" + data(`{"text":1}`):                   "must be like",
		"language=et" + data(`{"text":"a"},{}`):              "annotation 2 must have",
		"language=et" + data(`{"text":"","markup":""}`):      "annotation 1 must have",
		"language=et" + data(`{"text":"","interpretAs":""}`): `only for "markup"`,

		"language=et&text=a&disabledRules=" + strings.Repeat("A,", maxSelected+1): "more than 1000 rules",
	} {
		if _, err := Parse("", body); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.80s: got %v, want %s", body, err, want)
		}
	}
}

func TestAgreesWithCheck(t *testing.T) {
	sentences, err := os.ReadFile(testenv.Shared(t, "data/et/essays-dev.m2"))
	if err != nil {
		t.Fatal(err)
	}
	var essay strings.Builder
	for line := range strings.Lines(string(sentences)) {
		if sentence, ok := strings.CutPrefix(line, "S "); ok && essay.Len() < 20_000 {
			essay.WriteString(strings.NewReplacer(" .", ".", " ,", ",").Replace(sentence))
		}
	}
	s := newService(t, "VEATU_LANGUAGES", "et", "VEATU_SENTENCES", "true")
	var got, want []string
	for _, m := range ask(t, s, "language=et"+text(essay.String())).Matches {
		got = append(got, fmt.Sprint(m.Offset, m.Length, m.Replacements))
	}
	checker, err := check.New(check.Options{})
	if err != nil {
		t.Fatal(err)
	}
	defer checker.Close()
	findings, err := checker.Text("", essay.String())
	if err != nil {
		t.Fatal(err)
	}
	for _, f := range findings {
		var list []replacement
		suggestions, _ := f.Suggest(5)
		for _, suggestion := range suggestions {
			list = append(list, replacement{suggestion})
		}
		want = append(want, fmt.Sprint(document.Units(essay.String()[:f.Start]), document.Units(f.Word), list))
	}
	if !slices.Equal(got, want) || len(want) < 20 {
		t.Errorf("got  %v\nwant %v", got, want)
	}
}

// FuzzRequest checks that any body is refused or answered, and that the matches of
// an answer are in order and within the document.
func FuzzRequest(f *testing.F) {
	f.Add("language=auto&level=picky" + text("😀 Ma tean et so\u0308o\u0308dakse. raa\u00admatt on on"))
	f.Add("text=Kass & koer 50% raamatt&language=et-EE")
	f.Add(`language=et&data={"annotation":[{"text":"raa"},{"markup":"<b>"},{"text":"mat"},{"markup":"\ud83d","interpretAs":"t"},{"text":" koguaeg"}]}`)
	s := newService(f)
	f.Fuzz(func(t *testing.T, body string) {
		r, err := Parse("", body)
		if err != nil {
			return
		}
		ctx, cancel := context.WithCancel(t.Context())
		cancel() // searches would take all the time
		answer, err := s.Check(ctx, r)
		if err != nil {
			return
		}
		end := 0
		for _, m := range answer.Matches {
			context := utf16.Encode([]rune(m.Context.Text))
			if m.Offset < end || m.Length < 0 || m.Context.Offset+m.Context.Length > len(context) {
				t.Fatalf("misplaced: %+v", answer.Matches)
			}
			end = m.Offset + m.Length
		}
		if end > document.Units(body) {
			t.Fatalf("a match ends at %d, after the request", end)
		}
	})
}
