package plant

import (
	"slices"
	"strings"
	"testing"

	corpus "veatu/errors-corpus"
	"veatu/internal/lint"
	"veatu/internal/lint/config"
)

func TestOnlyPlantedWordsAreLabelledSo(t *testing.T) {
	t.Setenv("VEATU_HOME", t.TempDir())
	linter, err := lint.New(lint.Options{Overrides: config.Overrides{Languages: []string{"et"}, Level: new(config.All)}})
	if err != nil {
		t.Fatal(err)
	}
	defer linter.Close()
	checker, err := linter.Checker("")
	if err != nil {
		t.Fatal(err)
	}
	text := strings.Repeat("Meie uues raamatukogus töötab Zworkhaug koos sõpradega hommikust õhtuni.\n", 800)
	gather := func() *Planter {
		p := New(checker, []corpus.Pair{{Wrong: "homikust", Right: "hommikust"}}, []string{"qwertyuiop", "asdfghjkl"})
		p.Add(text, len(text))
		return p
	}
	p, planted := gather(), map[string]bool{}
	for _, e := range p.Examples {
		if e.Planted == (e.Word == "zworkhaug") {
			t.Fatalf("%s is labelled as planted: %v", e.Word, e.Planted)
		}
		planted[e.Word] = e.Planted
	}
	if !planted["homikust"] || len(planted) < 10 || !slices.Equal(p.Examples, gather().Examples) {
		t.Errorf("the words are %v, or differ between runs", planted)
	}
	if endings := Endings(checker.Languages()[0].Speller, []string{text}); !slices.Contains(endings, "es") {
		t.Errorf("the endings are %q", endings)
	}
}
