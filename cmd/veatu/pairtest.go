package main

import (
	"bufio"
	"fmt"
	"strings"
	"unicode/utf8"

	"github.com/spf13/cobra"

	"veatu/internal/diag"
	"veatu/internal/document/charset"
	"veatu/internal/fst"
	"veatu/internal/grammar/twolc"
)

func newPairTestCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "pair-test RULES.twolc [PAIRS...]",
		Short: "Name the two-level rules that block a string of pairs",
		Long: `Test strings of lexical:surface pairs against two-level rules, and say which
rule blocks each and where. The strings are the arguments, or the lines of
standard input. Blanks between pairs are optional, and 0 is the empty symbol.`,
		Example: `  veatu pair-test phonology.twolc 'k o t t:0 i {W}:0'`,
		Args:    needs("a twolc file"),
	}
	resolve := cmd.Flags().Bool("resolve", false, "settle conflicts between <= rules in favour of the more specific")
	joins := cmd.Flags().Bool("joins", false, "also warn of => rules whose contexts are joined")
	limit := cmd.Flags().Uint32("max-states", 0, "stop when a rule needs more `states` than this (default 250000)")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		path := args[0]
		text, err := charset.ReadFile(path)
		if err != nil {
			return err
		}
		grammar, faults := twolc.Compile(diag.Source{Name: path, Text: text},
			twolc.Options{Limit: fst.Limit(*limit), Resolve: *resolve, ReportJoins: *joins})
		if err := faults.Err(); err != nil {
			return err
		}
		for _, warning := range faults {
			cmd.PrintErrln(warning)
		}
		return eachWord(cmd, args[1:], func(out *bufio.Writer, pairs string) error {
			if pairs == "" {
				return nil
			}
			verdict, err := grammar.Test(pairs)
			if err == nil {
				printPairVerdict(out, path, verdict)
			}
			return err
		})
	}
	return cmd
}

// printPairVerdict prints the pairs, and under them a caret for each fault.
func printPairVerdict(out *bufio.Writer, path string, v twolc.Verdict) {
	outcome := "allowed"
	if len(v.Faults) > 0 {
		outcome = "blocked"
	}
	fmt.Fprintf(out, "%s  %s\n", outcome, strings.Join(v.Pairs, " "))
	width := func(pairs []string) int { return utf8.RuneCountInString(strings.Join(pairs, " ")) }
	for _, f := range v.Faults {
		indent := len(outcome) + 1 + width(v.Pairs[:f.Start]) + min(f.Start, 1)
		if f.End > f.Start {
			indent++ // from the gap before the pair to the pair itself
		}
		fmt.Fprintf(out, "%*s%s ", indent, "", strings.Repeat("^", max(width(v.Pairs[f.Start:f.End]), 1)))
		if f.Line > 0 {
			fmt.Fprintf(out, "%s:%d: %q: ", path, f.Line, f.Rule)
		}
		fmt.Fprintln(out, f.Reason)
	}
}
