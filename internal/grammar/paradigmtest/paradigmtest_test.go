package paradigmtest

import (
	"reflect"
	"testing"

	"veatu/internal/diag"
)

const twoDocuments = `Config: {hfst: {Gen: generator.hfst}}
Tests:
  Nouns:
    kott+N+Sg+Ill: [kotti, kotisse, ~kottisse]
---
Tests:
  Numerals:
    null+Num: null
---
`

func TestEveryDocumentIsRead(t *testing.T) {
	got, err := Parse(diag.Source{Name: "t.yaml", Text: twoDocuments})
	want := []Case{
		{"t.yaml", 4, "kott+N+Sg+Ill", []string{"kotti", "kotisse"}, []string{"kottisse"}},
		{"t.yaml", 8, "null+Num", []string{"null"}, nil},
	}
	if err != nil || !reflect.DeepEqual(got, want) {
		t.Errorf("got %v, %v; want %v", got, err, want)
	}
}

func FuzzParse(f *testing.F) {
	f.Add(twoDocuments)
	f.Add("Tests: &all\n  a: *all\n  b: {[c]: d}")
	f.Fuzz(func(t *testing.T, text string) {
		if cases, err := Parse(diag.Source{Name: "t.yaml", Text: text}); err != nil && cases != nil {
			t.Errorf("got cases with the error %v", err)
		}
	})
}
