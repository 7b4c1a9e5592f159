package att

import (
	"strings"

	"veatu/internal/diag"
	"veatu/internal/fst"
)

const greekEpsilon = "ε"

// fewGreekLetters is how many of them a language may have that is not written
// in Greek, for words such as β-blocker.
const fewGreekLetters = 10

// emptyNameOf tells how a text writes the empty string. lt-print writes ε, as it
// does for the Greek letter; it also ends the line of an arc with a tab. So ε is
// a letter if the text has one of HFST's names, or if it has other Greek letters
// and is not from lt-print.
func emptyNameOf(src diag.Source) (string, error) {
	first := strings.Index(src.Text, greekEpsilon)
	if first < 0 || strings.Contains(src.Text, fst.EpsilonName) || strings.Contains(src.Text, "@_") {
		return fst.EpsilonName, nil
	}
	others := make(map[rune]bool)
	for _, r := range src.Text {
		if 'α' <= r && r <= 'ω' && r != 'ε' {
			others[r] = true
		}
	}
	line, _, _ := strings.Cut(src.Text[first:], "\n")
	fromLttoolbox := strings.HasSuffix(strings.TrimSuffix(line, "\r"), "\t")
	switch {
	case fromLttoolbox && len(others) > fewGreekLetters:
		return "", src.Errorf(first, len(greekEpsilon), "ε may be the empty string or the Greek letter; write this file with lt-print -H")
	case fromLttoolbox || len(others) == 0:
		return greekEpsilon, nil
	}
	return fst.EpsilonName, nil
}
