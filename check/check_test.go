package check_test

import (
	"errors"
	"fmt"
	"log"
	"strings"
	"testing"

	"veatu/check"
)

func Example() {
	checker, err := check.New(check.Options{Languages: []string{"et"}})
	if err != nil {
		log.Fatal(err)
	}
	defer checker.Close()

	findings, err := checker.Text("uudis.md", "# Uudis\n\nMeie *raamtukogu* on avatud, vaata `qzx`.")
	if err != nil {
		log.Fatal(err)
	}
	for _, f := range findings {
		suggestions, _ := f.Suggest(1)
		fmt.Println(f.Line, f.Column, f.Kind, f.Word, suggestions)
	}
	// Output: 3 7 unknown raamtukogu [raamatukogu]
}

func TestNothingIsPassedInSilence(t *testing.T) {
	t.Setenv("VEATU_HOME", t.TempDir())
	var warnings []string
	checker, err := check.New(check.Options{Languages: []string{"et"}, Level: "all", Warn: func(m string) { warnings = append(warnings, m) }})
	if err != nil {
		t.Fatal(err)
	}
	defer checker.Close()
	for _, name := range []string{"README.es.md", "a.lock"} {
		if _, err := checker.Text(name, "Hola"); !errors.Is(err, check.ErrSkipped) {
			t.Errorf("%s: got %v", name, err)
		}
	}
	if _, err := checker.Text("a.html", "tere <i lang=qq>qzx</i>"); err != nil || len(warnings) != 1 {
		t.Errorf("got %v and the warnings %q", err, warnings)
	}
	findings, err := checker.Text("", strings.Repeat("maa", 30)+"qxqx")
	if err != nil || len(findings) != 1 {
		t.Fatalf("got %v, %v", findings, err)
	}
	if _, complete := findings[0].Suggest(5); complete {
		t.Error("a hopeless search is said to be complete")
	}
	if _, err := check.New(check.Options{Syntax: "qzx"}); err == nil {
		t.Error("an unknown syntax is taken")
	}
}

func Example_sentences() {
	checker, err := check.New(check.Options{Languages: []string{"et"}, Sentences: true, Disable: []string{"repeat"}})
	if err != nil {
		log.Fatal(err)
	}
	defer checker.Close()

	findings, err := checker.Text("", "Ma tean et see on on hea.")
	if err != nil {
		log.Fatal(err)
	}
	for _, f := range findings {
		suggestions, _ := f.Suggest(1)
		fmt.Println(f.Kind, f.Word, suggestions, f.Message("et"))
	}
	// Output: comma tean [tean,] Sidesõna ette käib koma.
}
