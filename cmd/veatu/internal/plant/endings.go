package plant

import (
	"cmp"
	"maps"
	"slices"
	"strings"
	"unicode/utf8"

	"veatu/internal/document"
	"veatu/speller"
)

// Endings returns the endings that the most lemmas take in some texts: what a form
// has beyond the letters that it shares with its lemma.
func Endings(s *speller.Speller, texts []string) []string {
	const (
		sampleBytes = 400_000 // of each text
		most        = 180
		longest     = 7
	)
	seen, counts := map[string]bool{}, map[string]int{}
	for _, text := range texts {
		document.Words(document.Plain, text[:min(len(text), sampleBytes)], document.Options{}, func(w document.Word) {
			if seen[w.Text] || w.Text != strings.ToLower(w.Text) {
				return
			}
			seen[strings.Clone(w.Text)] = true
			for _, a := range firstAnalysis(s, w.Text) {
				form, lemma := beyondShared(w.Text, a.Lemma)
				if utf8.RuneCountInString(form) <= longest && utf8.RuneCountInString(lemma) <= 2 {
					counts[strings.Clone(form)]++
					counts[lemma]++
				}
			}
		})
	}
	delete(counts, "")
	endings := slices.SortedFunc(maps.Keys(counts), func(a, b string) int { return cmp.Or(counts[b]-counts[a], cmp.Compare(a, b)) })
	return endings[:min(len(endings), most)]
}

func firstAnalysis(s *speller.Speller, form string) []speller.Analysis {
	all := s.Analyse(form)
	return all[:min(len(all), 1)]
}

// beyondShared returns two words without the beginning that they share.
func beyondShared(a, b string) (string, string) {
	for _, r := range a {
		rest, shared := strings.CutPrefix(b, string(r))
		if !shared {
			break
		}
		a, b = a[utf8.RuneLen(r):], rest
	}
	return a, b
}
