package main

import (
	"errors"
	"fmt"
	"io"

	"github.com/spf13/cobra"

	"veatu/cmd/veatu/internal/eval"
	corpus "veatu/errors-corpus"
)

func newEvalCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "eval -l LANGUAGE LIST...",
		Short: "Score a language on lists of misspellings",
		Long: `Report how many misspellings a language detects and corrects, how fast, and
which it gets worst. A list has lines of misspelling, tab, correction.`,
		Example: "  veatu eval -l et typos.tsv\n  veatu eval -l et --words correct.txt --format html typos.tsv > report.html",
		Args:    needs("a list of misspellings"),
	}
	open := suggesterFlags(cmd)
	format := cmd.Flags().String("format", "text", "text, json, or html for a page with charts")
	words := cmd.Flags().String("words", "", "correct words, one a line, on which to count false alarms and harmful fixes")
	misses := cmd.Flags().Int("misses", 20, "how many of the worst misses to show")
	cmd.RunE = func(cmd *cobra.Command, lists []string) error {
		write, ok := map[string]func(*eval.Report, io.Writer) error{
			"text": (*eval.Report).WriteText, "json": (*eval.Report).WriteJSON, "html": (*eval.Report).WriteHTML,
		}[*format]
		if !ok {
			return fmt.Errorf("--format is text, json or html, not %q", *format)
		}
		if *misses < 0 {
			return errors.New("--misses cannot be negative")
		}
		var pairs []corpus.Pair
		for _, path := range lists {
			more, err := corpus.ReadFile(path)
			if err != nil {
				return err
			}
			if len(more) == 0 {
				return fmt.Errorf("%s holds no misspellings", path)
			}
			pairs = append(pairs, more...)
		}
		sp, suggester, err := open(true)
		if err != nil {
			return err
		}
		defer sp.Close()
		var correct map[string]int
		if *words != "" {
			if correct, err = corpus.ReadWords(*words); err != nil {
				return err
			}
		}
		report := eval.Run(sp, suggester, pairs)
		report.Misses = report.Misses[:min(*misses, len(report.Misses))]
		if *words != "" {
			report.Words = eval.Correct(sp, suggester, correct)
		}
		return write(report, cmd.OutOrStdout())
	}
	return cmd
}
