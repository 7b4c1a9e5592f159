package main

import (
	"bufio"
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"veatu/speller"
)

func newAnalyseCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:     "analyse [WORD...]",
		Aliases: []string{"analyze"},
		Short:   "Give the readings of words",
		Long: `Give the readings of the words named, or of one word a line on standard input.
Each is a line of word, reading and weight, the likeliest first, as hfst-lookup
prints them. An unknown word gives WORD+? and inf.`,
		Example: "  veatu analyse -l et koti\n  veatu analyse -l et --structure laekaunistustega",
	}
	structure := cmd.Flags().Bool("structure", false, "add a column that shows stems, affixes and joints")
	answerByMorphology(cmd, func(s *speller.Speller, out *reply, word string) error {
		analyses, complete := s.AnalyseBounded(word)
		out.noteIfCut(word, complete)
		return printLookup(out.Writer, word, analyses, func(a speller.Analysis) string {
			if *structure {
				return fmt.Sprintf("%s\t%f\t%s", a.Reading, a.Weight, structureOf(a.Morphs))
			}
			return fmt.Sprintf("%s\t%f", a.Reading, a.Weight)
		})
	})
	return cmd
}

// printLookup prints the answers to one input in the manner of hfst-lookup.
func printLookup[T any](out *bufio.Writer, input string, answers []T, columns func(T) string) error {
	for _, answer := range answers {
		fmt.Fprintf(out, "%s\t%s\n", input, columns(answer))
	}
	if len(answers) == 0 {
		fmt.Fprintf(out, "%s\t%s+?\tinf\n", input, input)
	}
	return out.WriteByte('\n')
}

// structureOf renders morphs as "lae/stem + kaunistus/stem tega/ending".
func structureOf(morphs []speller.Morph) string {
	var fields []string
	for _, m := range morphs {
		if m.Joint {
			fields = append(fields, "+")
		}
		fields = append(fields, m.Text+"/"+m.Kind.String())
	}
	return strings.Join(fields, " ")
}
