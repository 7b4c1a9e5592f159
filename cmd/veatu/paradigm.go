package main

import (
	"bufio"
	"fmt"
	"strings"
	"text/tabwriter"

	"github.com/spf13/cobra"

	"veatu/cmd/veatu/internal/paradigm"
	"veatu/speller"
)

func newParadigmCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "paradigm [LEMMA...]",
		Short: "Show the forms of a lemma as a table",
		Long: `Show the inflected forms of the lemmas named, or of one lemma a line on standard
input. Tags after a lemma select a part of its paradigm. Rare forms stand in
parentheses, and nonstandard ones after an asterisk.`,
		Example: "  veatu paradigm -l et taim\n  veatu paradigm -l et sööma+V+Impers",
	}
	answerByMorphology(cmd, func(s *speller.Speller, out *reply, lemma string) error {
		forms, complete := s.ParadigmBounded(lemma)
		out.noteIfCut(lemma, complete)
		tables := paradigm.Arrange(s, forms)
		if len(tables) == 0 {
			fmt.Fprintf(out, "%s: no such lemma\n\n", lemma)
		}
		for _, table := range tables {
			printTable(out.Writer, table)
		}
		return nil
	})
	return cmd
}

func printTable(out *bufio.Writer, table paradigm.Table) {
	var text strings.Builder
	aligned := tabwriter.NewWriter(&text, 0, 0, 2, ' ', 0)
	fmt.Fprintf(aligned, "%s\t%s\n", table.Title, strings.Join(table.Columns, "\t"))
	for _, row := range table.Rows {
		fmt.Fprint(aligned, row.Label)
		for _, cell := range row.Cells {
			forms := make([]string, len(cell))
			for i, form := range cell {
				forms[i] = marked(form)
			}
			fmt.Fprint(aligned, "\t", strings.Join(forms, ", "))
		}
		fmt.Fprintln(aligned)
	}
	_ = aligned.Flush() // a strings.Builder cannot fail
	for line := range strings.Lines(text.String() + "\n") {
		fmt.Fprintln(out, strings.TrimRight(line, " \n"))
	}
}

func marked(form speller.Form) string {
	switch form.Usage {
	case speller.Rare:
		return "(" + form.Text + ")"
	case speller.Nonstandard:
		return "*" + form.Text
	}
	return form.Text
}
