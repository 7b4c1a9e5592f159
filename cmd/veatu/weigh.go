package main

import (
	"bufio"
	"errors"
	"fmt"
	"io"

	"github.com/spf13/cobra"

	"veatu/cmd/veatu/internal/weigh"
	"veatu/internal/grammar"
	"veatu/internal/pack"
)

func newWeighCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "weigh DIR [TEXT[=SHARE]...]",
		Short: "Derive the weights of a lexicon's entries from a corpus",
		Long: `Count the forms of each lemma of the language in DIR, in running text and in
lists of counts, and write the weights to its lexc files. Files may be gzipped.
Each has a say by its share, which is 1 unless given, whatever its size.

A weight is −ln p minus the base, rounded, from 0 to the maximum. A listed word
that the grammar also derives may get a high weight, because the derivation then
explains its uses. The tables of --show have these columns:

  weights     place, lemma, class, count, old weight, new weight
  unattested  the same, for the entries that no source has
  classes     for cells with parallel forms: class, cell, ending, usage, count,
              and the count of the words that have no other reading
  lemmas      the same for each lemma and form`,
		Example: `  veatu weigh languages/et news.txt.gz=3 laws.txt --counts subtitles.txt=2
  veatu weigh languages/et news.txt.gz --dry-run --show unattested`,
		Args: needs("a language folder"),
	}
	read := corpusFlags(cmd)
	var scale weigh.Scale
	cmd.Flags().Float64Var(&scale.Base, "base", 3.5, "what to take off every weight")
	cmd.Flags().Float64Var(&scale.Max, "max", 12, "the weight of the rarest lemmas, and of those that no source has")
	dryRun := cmd.Flags().Bool("dry-run", false, "change no file")
	show := cmd.Flags().String("show", "", "print a table: weights, unattested, or the parallel forms of classes or of lemmas")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		table, ok := weighTables[*show]
		if !ok {
			return fmt.Errorf("--show is weights, unattested, classes or lemmas, not %q", *show)
		}
		if !(0 < scale.Max && scale.Max <= 100 && 0 <= scale.Base && scale.Base <= 100) {
			return errors.New("--max must be above 0, --base at least 0, and neither above 100")
		}
		language, err := grammar.Load(args[0])
		if err != nil {
			return err
		}
		if corpus := language.Corpus; len(corpus.Texts)+len(corpus.Counts) > 0 {
			return fmt.Errorf("%s has a [corpus], from which each build takes weights in place of those in the lexc files", args[0])
		}
		lexicon, err := weigh.Load(language)
		if err != nil {
			return err
		}
		weightless, err := buildInMemory(language, grammar.Options{Edited: lexicon.Weightless()})
		if err != nil {
			return err
		}
		words, err := read(args[1:])
		if err != nil {
			return err
		}
		result := lexicon.Weigh(weightless, words, scale)
		if result.Known == 0 {
			return fmt.Errorf("%s knows no word of these sources", args[0])
		}
		if !*dryRun {
			if err := lexicon.Save(); err != nil {
				return err
			}
		}
		cmd.PrintErrln(weighSummary(lexicon, result))
		out := bufio.NewWriter(cmd.OutOrStdout())
		table(out, lexicon, result)
		return out.Flush()
	}
	return cmd
}

func buildInMemory(language *grammar.Language, options grammar.Options) (*pack.Pack, error) {
	data, _, err := language.Pack(options) // the warnings are for "veatu build" to give
	if err != nil {
		return nil, err
	}
	return pack.Trust(data)
}

func weighSummary(l *weigh.Lexicon, r *weigh.Result) string {
	entries, changed, unattested := 0, 0, 0
	for _, x := range l.Lexemes {
		for _, e := range x.Entries {
			entries++
			if e.Weight != x.Weight {
				changed++
			}
			if !x.Attested {
				unattested++
			}
		}
	}
	return fmt.Sprintf("%d entries: %d get another weight, %d are not attested; %.1f%% of the corpus is known",
		entries, changed, unattested, 100*r.Known)
}

var weighTables = map[string]func(io.Writer, *weigh.Lexicon, *weigh.Result){
	"":           func(io.Writer, *weigh.Lexicon, *weigh.Result) {},
	"weights":    func(w io.Writer, l *weigh.Lexicon, _ *weigh.Result) { printWeights(w, l, true) },
	"unattested": func(w io.Writer, l *weigh.Lexicon, _ *weigh.Result) { printWeights(w, l, false) },
	"classes":    func(w io.Writer, _ *weigh.Lexicon, r *weigh.Result) { printVariants(w, r.ByClass()) },
	"lemmas":     func(w io.Writer, _ *weigh.Lexicon, r *weigh.Result) { printVariants(w, r.ByLexeme()) },
}

func printWeights(w io.Writer, l *weigh.Lexicon, attestedToo bool) {
	for _, x := range l.Lexemes {
		for _, e := range x.Entries {
			if attestedToo || !x.Attested {
				fmt.Fprintf(w, "%s:%d\t%s\t%s\t%.0f\t%g\t%g\n", e.File, e.Line, x.Name, e.Next, x.Count, e.Weight, x.Weight)
			}
		}
	}
}

func printVariants(w io.Writer, variants []weigh.Variant) {
	for _, v := range variants {
		usage := "common"
		switch {
		case v.Marks&pack.MarkNonstandard != 0:
			usage = "nonstandard"
		case v.Marks&pack.MarkRare != 0:
			usage = "rare"
		}
		fmt.Fprintf(w, "%s\t%s\t%s\t%s\t%.0f\t%d\n", v.Owner, v.Cell, v.Form, usage, v.Count, v.Sure)
	}
}
