package languages

import (
	"bytes"
	"testing"

	"veatu/internal/grammar"
	"veatu/internal/grammar/paradigmtest"
)

func TestEmbeddedPacksAreCurrent(t *testing.T) {
	for _, tag := range Embedded() {
		t.Run(tag, func(t *testing.T) {
			t.Parallel()
			language, err := grammar.Load(tag)
			if err != nil {
				t.Fatal(err)
			}
			data, warnings, err := language.Pack(grammar.Options{})
			if err != nil || len(warnings) > 0 {
				t.Fatalf("error: %v; warnings: %v", err, warnings)
			}
			if !bytes.Equal(data, embeddedPack(tag)) {
				t.Error(`the embedded pack is stale: run "go generate ./languages"`)
			}
		})
	}
}

func TestEmbeddedParadigms(t *testing.T) {
	for _, tag := range Embedded() {
		language, err := grammar.Load(tag)
		if err != nil {
			t.Fatal(err)
		}
		sources, err := language.TestSources()
		if err != nil {
			t.Fatal(err)
		}
		cases, err := paradigmtest.Parse(sources...)
		if err != nil {
			t.Fatal(err)
		}
		s, err := openEmbedded(tag)
		if err != nil {
			t.Fatal(err)
		}
		for _, c := range cases {
			for _, fault := range c.Run(s) {
				t.Errorf("%s:%d: %s", c.File, c.Line, fault)
			}
		}
	}
}
