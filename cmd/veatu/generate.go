package main

import (
	"fmt"

	"github.com/spf13/cobra"

	"veatu/speller"
)

func newGenerateCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "generate [READING...]",
		Short: "Give the forms of readings",
		Long: `Give the forms of the readings named, or of one reading a line on standard input.
Each is a line of reading, form and weight. The preferred form comes first, and
rare parallel forms follow it.`,
		Example: "  veatu generate -l et taim+N+Pl+Par",
	}
	answerByMorphology(cmd, func(s *speller.Speller, out *reply, reading string) error {
		forms, complete := s.GenerateBounded(reading)
		out.noteIfCut(reading, complete)
		return printLookup(out.Writer, reading, forms, func(f speller.Form) string {
			return fmt.Sprintf("%s\t%f", f.Text, f.Weight)
		})
	})
	return cmd
}
