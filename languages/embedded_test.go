package languages

import (
	"bytes"
	"reflect"
	"strings"
	"testing"

	"veatu/internal/grammar"
	"veatu/internal/grammar/paradigmtest"
	"veatu/internal/pack"
	"veatu/internal/pack/inside"
	"veatu/internal/pack/sample"
	"veatu/speller"
)

func TestEmbeddedPacksAreCurrent(t *testing.T) {
	for _, tag := range Embedded() {
		t.Run(tag, func(t *testing.T) {
			t.Parallel()
			language, err := grammar.Load(tag)
			if err != nil {
				t.Fatal(err)
			}
			contents, warnings, err := language.Compile(grammar.Options{NoSentences: true})
			if err != nil || len(warnings) > 0 {
				t.Fatalf("error: %v; warnings: %v", err, warnings)
			}
			data, err := pack.Encode(contents)
			if err != nil {
				t.Fatal(err)
			}
			checkVersionsAgree(t, contents)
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

// checkVersionsAgree asks both format versions about words of the language, and
// about slips of them.
func checkVersionsAgree(t *testing.T, contents pack.Contents) {
	var spellers [pack.Version]*speller.Speller
	for i := range spellers {
		data, err := pack.EncodeVersion(contents, uint32(i+1))
		if err != nil {
			t.Fatal(err)
		}
		p, err := pack.Trust(data)
		if err != nil {
			t.Fatal(err)
		}
		if spellers[i], err = inside.New[speller.Speller](p); err != nil {
			t.Fatal(err)
		}
	}
	old, current := spellers[0], spellers[pack.Version-1]
	sampler := sample.New(inside.Pack(old).Acceptor)
	for _, spread := range []sample.Spread{sample.Wide, sample.Compounds} {
		words := sampler.Distinct(2000, spread, func(sample.Word) bool { return true })
		if len(words) < 1000 {
			t.Errorf("only %d words were drawn", len(words))
		}
		for _, word := range words {
			for _, typed := range []string{word, strings.ToUpper(word), sampler.Misspell(word)} {
				if got, want := current.Check(typed), old.Check(typed); got != want {
					t.Fatalf("%s is %v, but %v in version 1", typed, got, want)
				}
			}
			if got, want := current.Analyse(word), old.Analyse(word); !reflect.DeepEqual(got, want) {
				t.Fatalf("%s reads as %v, but as %v in version 1", word, got, want)
			}
		}
	}
}
