package lint

import (
	"testing"

	"veatu/internal/document"
)

func TestSuggestionsAreRankedInContext(t *testing.T) {
	d := newChecker(t, et, "").Open(document.Plain, "Ma elan suures majaz koos vanematega. See on väga ilus majaz.")
	if got := mistakes(d); got != "unknown majaz>majas; unknown majaz>maja" {
		t.Errorf("got %s", got)
	}
}

func TestContextDecidesAFix(t *testing.T) {
	c := newChecker(t, et, "")
	for src, want := range map[string]string{
		"aastta":                        "aasta",
		"Järgmise aastta alguses.":      "aasta",
		"Ta elas seal mitu aastta.":     "", // it may as well be aastat
		"valitsuss":                     "",
		"Uus valitsuss astus ametisse.": "valitsus",
	} {
		d := c.Open(document.Plain, src)
		f := d.Findings()[0]
		if got := d.certainFix(&f); got != want {
			t.Errorf("%s: got %q, want %q", src, got, want)
		}
	}
}

func TestFitBearsOnTheProbabilityOnlyWithSentences(t *testing.T) {
	probability := func(settings, src string) float64 {
		reported, hidden := newChecker(t, settings, "").Open(document.Plain, src).Review()
		return append(reported, hidden...)[0].Probability
	}
	const fitting, unfitting = "Ma elan suures linnnas ammu.", "Ma elan suurele linnnas ammu."
	if a, b := probability(et, fitting), probability(et, unfitting); a != b {
		t.Errorf("without sentences, the probabilities are %v and %v", a, b)
	}
	if a, b := probability(withSentences, fitting), probability(withSentences, unfitting); a <= b {
		t.Errorf("with sentences, the probabilities are %v and %v", a, b)
	}
}

func TestFitBringsAboutNoFix(t *testing.T) {
	d := newChecker(t, withSentences, "").Open(document.Plain, "Ta kirjtas luuletuse. Ma ostsin uue autto.")
	findings, _ := d.Review()
	for _, f := range findings {
		f.Probability = 1 // as the best fit might make it
		sure := d.probabilityAlone(&f) >= fixFrom
		if _, fixed := d.Fix(f); fixed != sure || sure != (f.Word == "kirjtas") || d.certainFix(&f) == "" {
			t.Errorf("%s, whose probability alone is %v: fixed %v", f.Word, d.probabilityAlone(&f), fixed)
		}
	}
}
