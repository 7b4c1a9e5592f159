// Package gold scores a morphology on public gold data: running words,
// misspellings, paradigms in the tags of GiellaLT, and the readings of a
// Universal Dependencies treebank. Tests and benchmarks share it.
package gold

import (
	"fmt"
	"slices"
	"strings"

	"veatu/internal/document/charset"
	"veatu/speller"
)

// Rows are the lines of a tab-separated file.
type Rows [][]string

// Read reads a file whose lines each have at least the given number of fields.
func Read(path string, fields int) (Rows, error) {
	text, err := charset.ReadFile(path)
	if err != nil {
		return nil, err
	}
	var rows Rows
	for line := range strings.Lines(text) {
		row := strings.Split(strings.TrimSuffix(line, "\n"), "\t")
		if len(row) < fields {
			return nil, fmt.Errorf("%s:%d: expected %d fields with tabs between them", path, len(rows)+1, fields)
		}
		rows = append(rows, row)
	}
	return rows, nil
}

// A Share counts the cases in which something holds.
type Share struct{ Hits, All int }

// Add counts one case.
func (s *Share) Add(hit bool) {
	s.All++
	if hit {
		s.Hits++
	}
}

// Percent is 0 when there are no cases.
func (s Share) Percent() float64 { return 100 * float64(s.Hits) / float64(max(s.All, 1)) }

func (s Share) String() string { return fmt.Sprintf("%.2f%%", s.Percent()) }

// Flagged is the share of rows whose first field is not a correct word.
func Flagged(s *speller.Speller, rows Rows) (flagged Share) {
	for _, row := range rows {
		flagged.Add(!s.Check(row[0]).OK())
	}
	return flagged
}

// Paradigms scores rows of reading and form, less the hypothetical and the
// nonstandard ones: the share that is generated and, of those, the share on
// which both agree whether the form is rare.
func Paradigms(s *speller.Speller, rows Rows) (generated, agreed Share) {
	for _, row := range rows {
		if strings.Contains(row[0], "+Use/Hyp") || strings.Contains(row[0], "NotNorm") {
			continue
		}
		reading, rare := strings.CutSuffix(row[0], "+Use/Rare")
		forms := s.Generate(reading)
		i := slices.IndexFunc(forms, func(f speller.Form) bool { return f.Text == row[1] })
		generated.Add(i >= 0)
		if i >= 0 {
			agreed.Add(rare == (forms[i].Usage == speller.Rare))
		}
	}
	return generated, agreed
}

// Lemmas scores rows of form, lemma and class: the share of nouns, adjectives
// and verbs with the right lemma among their analyses.
func Lemmas(s *speller.Speller, rows Rows) (right Share) {
	unmark := strings.NewReplacer("_", "", "=", "") // a treebank's joints and suffixes
	for _, row := range rows {
		if lemma := unmark.Replace(row[1]); slices.Contains([]string{"NOUN", "ADJ", "VERB"}, row[2]) {
			right.Add(slices.ContainsFunc(s.Analyse(row[0]), func(a speller.Analysis) bool { return a.Lemma == lemma }))
		}
	}
	return right
}

// Nouns scores rows of form, lemma, class and features: the share of nouns
// with the right lemma, number and case in one analysis.
func Nouns(s *speller.Speller, rows Rows) (right Share) {
	for _, row := range rows {
		if tags, ok := nounTags(row[3]); ok && row[2] == "NOUN" {
			right.Add(slices.ContainsFunc(s.Analyse(row[0]), func(a speller.Analysis) bool {
				return a.Lemma == row[1] && strings.HasSuffix(a.Reading, tags)
			}))
		}
	}
	return right
}

// nounTags turns features such as Case=Gen|Number=Plur into +Pl+Gen.
func nounTags(features string) (tags string, ok bool) {
	var number, nounCase string
	for feature := range strings.SplitSeq(features, "|") {
		switch name, value, _ := strings.Cut(feature, "="); {
		case name == "Case":
			nounCase = "+" + value
		case name == "Number" && (value == "Plur" || value == "Ptan"):
			number = "+Pl"
		case name == "Number":
			number = "+Sg"
		}
	}
	return number + nounCase, number != "" && nounCase != ""
}
