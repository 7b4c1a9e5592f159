package gold

import (
	"fmt"
	"strings"

	corpus "veatu/errors-corpus"
	"veatu/internal/document/charset"
	"veatu/internal/model/rule"
)

// A SentenceScore is what score-sentences.py of the public data prints.
type SentenceScore struct {
	F      float64            `json:"f0.5"`
	Recall map[string]float64 `json:"recall_by_type"`
	ByKind map[string][2]int  `json:"right_by_kind"` // the findings that are right, and all
}

// Right is the share of the findings in sentences that are right.
func (s *SentenceScore) Right() (right Share) {
	for _, kind := range rule.KindNames {
		right.Hits += s.ByKind[kind][0]
		right.All += s.ByKind[kind][1]
	}
	return right
}

// SentenceRate returns how many findings in sentences a JSON report has for 1,000 words of its text.
func SentenceRate(report, text string) float64 {
	return 1000 * float64(strings.Count(report, `"rule":`)) / float64(len(strings.Fields(text)))
}

// SpellingEdits returns the corrections of one word's spelling in an M2 file.
func SpellingEdits(path string) (pairs []corpus.Pair, err error) {
	text, err := charset.ReadFile(path)
	if err != nil {
		return nil, err
	}
	var words []string
	for line := range strings.Lines(text) {
		if sentence, ok := strings.CutPrefix(line, "S "); ok {
			words = strings.Fields(sentence)
		}
		fields := strings.Split(line, "|||")
		if len(fields) < 3 || fields[1] != "R:SPELL" {
			continue
		}
		var start, end int
		if _, err := fmt.Sscanf(fields[0], "A %d %d", &start, &end); err != nil || start < 0 || end > len(words) {
			return nil, fmt.Errorf("%s: %q names no words of its sentence", path, fields[0])
		}
		if end == start+1 && !strings.ContainsAny(words[start]+fields[2], " .,0123456789") {
			pairs = append(pairs, corpus.Pair{Wrong: words[start], Right: fields[2]})
		}
	}
	return pairs, nil
}
