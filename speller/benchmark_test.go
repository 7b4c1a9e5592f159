package speller_test

import (
	"os"
	"slices"
	"strings"
	"testing"

	"veatu/internal/testenv"
	"veatu/languages"
	"veatu/speller"
)

// estonianWords returns the embedded Estonian and the distinct words of edited text.
func estonianWords(b *testing.B) (*speller.Speller, []string) {
	b.Setenv("VEATU_HOME", b.TempDir())
	s, err := languages.Open("et")
	if err != nil {
		b.Fatal(err)
	}
	data, err := os.ReadFile(testenv.Shared(b, "data/et/words-dev.txt"))
	if err != nil {
		b.Fatal(err)
	}
	seen := make(map[string]bool)
	return s, slices.DeleteFunc(strings.Fields(string(data)), func(word string) bool {
		again := seen[word]
		seen[word] = true
		return again
	})
}

func BenchmarkCheck(b *testing.B) {
	s, words := estonianWords(b)
	b.ReportAllocs()
	for i := 0; b.Loop(); i++ {
		s.Check(words[i%len(words)])
	}
}

func BenchmarkSearch(b *testing.B) {
	s, words := estonianWords(b)
	b.ReportAllocs()
	for i := 0; b.Loop(); i++ {
		s.Search(words[i%len(words)])
	}
}

func BenchmarkAnalyse(b *testing.B) {
	s, words := estonianWords(b)
	for i := 0; b.Loop(); i++ {
		s.Analyse(words[i%len(words)])
	}
}

func BenchmarkOpen(b *testing.B) {
	b.Setenv("VEATU_HOME", b.TempDir())
	for b.Loop() {
		if _, err := languages.Open("et"); err != nil {
			b.Fatal(err)
		}
	}
}
