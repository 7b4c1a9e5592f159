package main

import (
	"bufio"
	"encoding/json"
	"fmt"
	"io"
	"strings"

	"github.com/spf13/cobra"

	"veatu/cmd/veatu/internal/audit"
	"veatu/internal/grammar"
)

func newAuditCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "audit DIR [TEXT[=SHARE]...]",
		Short: "Find entries in the wrong class, and missing lemmas, from a corpus",
		Long: `Check the lexicon in DIR against running text and lists of counts. Report the
entries whose attested forms fit another class better, and group unknown forms
into likely lemmas. DIR/acquire.toml names the kinds of word to try.

An entry is shown with its place, the entry in the better class, the forms that
only this class has, and those that only the present entry explains. Forms that
show no paradigm, such as adverbs and foreign words, come last. In JSON the three
lists are misfits, missing and strays. A list of counts that has no capitals makes
names look like common words.`,
		Example: "  veatu audit languages/et news.txt.gz=3 laws.txt --top 500",
		Args:    needs("a language folder"),
	}
	read := corpusFlags(cmd)
	minCount := cmd.Flags().Uint16("min-count", 3, "how many running words a finding must rest on")
	top := cmd.Flags().Uint("top", 100, "how many findings of each kind to list; 0 for all")
	format := cmd.Flags().String("format", "text", "text or json")
	cmd.RunE = func(cmd *cobra.Command, args []string) (err error) {
		if *format != "text" && *format != "json" {
			return fmt.Errorf("unknown format %q: use text or json", *format)
		}
		job := audit.Job{MinCount: max(1, int(*minCount))}
		if job.Language, err = grammar.Load(args[0]); err != nil {
			return err
		}
		if job.Pack, err = buildInMemory(job.Language, grammar.Options{}); err != nil {
			return err
		}
		words, err := read(args[1:])
		if err != nil {
			return err
		}
		r, err := job.Run(words)
		if err != nil {
			return err
		}
		cmd.PrintErrf("%d entries fit another class better, %d lemmas are missing, and %d other forms are unknown\n",
			len(r.Misfits), len(r.Missing), len(r.Strays))
		r.Misfits, r.Missing, r.Strays = firstFindings(r.Misfits, *top), firstFindings(r.Missing, *top), firstFindings(r.Strays, *top)
		if *format == "json" {
			return json.NewEncoder(cmd.OutOrStdout()).Encode(r)
		}
		out := bufio.NewWriter(cmd.OutOrStdout())
		printAudit(out, r)
		return out.Flush()
	}
	return cmd
}

func firstFindings[T any](findings []T, top uint) []T {
	if top == 0 {
		return findings
	}
	return findings[:min(top, uint(len(findings)))]
}

func printAudit(w io.Writer, r *audit.Report) {
	fmt.Fprintln(w, "! Entries that fit another class better")
	for _, m := range r.Misfits {
		fmt.Fprintf(w, "%s:%d: %s is %s, but fits %s ! for: %s; against: %s\n",
			m.File, m.Line, m.Lemma, m.Class, strings.Join(m.Entries, " "), evidence(m.For), evidence(m.Against))
	}
	fmt.Fprintln(w, "\n! Missing lemmas")
	for _, l := range r.Missing {
		fmt.Fprintf(w, "%s ! %s: %s\n", strings.Join(l.Entries, " "), l.Lexicon, evidence(l.Forms))
	}
	fmt.Fprintln(w, "\n! Other unknown forms")
	for _, f := range r.Strays {
		fmt.Fprintf(w, "%s %d\n", f.Text, f.Count)
	}
}

// formsShown keeps a finding to a line or two. JSON has all the forms.
const formsShown = 6

func evidence(forms []audit.Form) string {
	if len(forms) == 0 {
		return "none"
	}
	var items []string
	for _, f := range forms[:min(formsShown, len(forms))] {
		items = append(items, fmt.Sprintf("%s %d", f.Text, f.Count))
	}
	if more := len(forms) - len(items); more > 0 {
		items = append(items, fmt.Sprintf("%d more", more))
	}
	return strings.Join(items, ", ")
}
