package main

import (
	"errors"
	"fmt"
	"io"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"text/tabwriter"

	"github.com/spf13/cobra"

	"veatu/cmd/veatu/internal/eval"
	corpus "veatu/errors-corpus"
	"veatu/internal/document/charset"
	"veatu/internal/files"
	"veatu/suggest"
)

type trainFlags struct {
	output, seed, common string
	frequencies, notes   []string
	keepSignals          bool
}

func newTrainCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "train -l LANGUAGE -o COSTS LIST...",
		Short: "Learn an error model from lists of misspellings",
		Long: `Learn an error model from lists of misspellings, and print how it did on each
list in cross-validation. A list has lines of misspelling, tab, correction.`,
		Example: "  veatu train -l et -o costs.tsv typos.tsv\n  veatu suggest -l et --costs costs.tsv raamt",
		Args:    needs("a list of misspellings"),
	}
	open := languageFlag(cmd)
	var f trainFlags
	cmd.Flags().StringVarP(&f.output, "output", "o", "", "the file to write the model to")
	cmd.Flags().StringVar(&f.seed, "seed", "", "a model to start from, which also gives the keyboard and the vowels")
	cmd.Flags().StringArrayVar(&f.frequencies, "frequencies", nil, "correct words, one a line, each perhaps with its count; may be repeated")
	cmd.Flags().StringVar(&f.common, "common", "", "words to give frequency bands, for a lexicon without weights; needs --frequencies")
	cmd.Flags().BoolVar(&f.keepSignals, "keep-signals", false, "keep the seed's weights of signals, as is best for invented misspellings")
	cmd.Flags().StringArrayVar(&f.notes, "note", nil, "a line for the model's opening comment, such as a credit; may be repeated")
	cmd.RunE = func(cmd *cobra.Command, lists []string) error {
		data, sizes, err := f.read(lists)
		if err != nil {
			return err
		}
		sp, err := open()
		if err != nil {
			return err
		}
		defer sp.Close()
		trained, err := suggest.Train(sp, data)
		if err != nil {
			return err
		}
		if err := files.Write(f.output, trained.Costs); err != nil {
			return err
		}
		return printTrials(cmd.OutOrStdout(), lists, sizes, data.Pairs, trained)
	}
	return cmd
}

// read loads all that the flags name, and says how many pairs each list has.
func (f *trainFlags) read(lists []string) (data suggest.Training, sizes []int, err error) {
	switch {
	case f.output == "":
		return data, nil, errors.New("name the file to write with -o")
	case f.common != "" && len(f.frequencies) == 0:
		return data, nil, errors.New("--common needs --frequencies, from which the bands come")
	}
	for _, input := range slices.Concat(lists, f.frequencies, []string{f.common}) {
		if sameFile(input, f.output) {
			return data, nil, fmt.Errorf("%s is an input, and -o would overwrite it", input)
		}
	}
	data = suggest.Training{SeedName: f.seed, KeepSignals: f.keepSignals, Frequencies: map[string]int{}, Notes: []string{"Made by \"veatu train\" from:"}}
	note := func(path string, n int, what string) {
		data.Notes = append(data.Notes, fmt.Sprintf("  %s, %d %s", filepath.Base(path), n, what))
	}
	for _, path := range lists {
		pairs, err := corpus.ReadFile(path)
		if err != nil {
			return data, nil, err
		}
		data.Pairs, sizes = append(data.Pairs, pairs...), append(sizes, len(pairs))
		note(path, len(pairs), "pairs")
	}
	for _, path := range f.frequencies {
		counts, err := corpus.ReadWords(path)
		if err != nil {
			return data, nil, err
		}
		for word, count := range counts {
			data.Frequencies[word] += count
		}
		note(path, len(counts), "words")
	}
	if f.common != "" {
		counts, err := corpus.ReadWords(f.common)
		if err != nil {
			return data, nil, err
		}
		data.Common = slices.Sorted(maps.Keys(counts))
		note(f.common, len(counts), "words that get a band")
	}
	if f.seed != "" {
		data.Seed, err = charset.ReadFile(f.seed)
		data.Notes = append(data.Notes, "  "+filepath.Base(f.seed)+", the seed")
	}
	data.Notes = append(data.Notes, f.notes...)
	return data, sizes, err
}

func sameFile(a, b string) bool {
	infoA, errA := os.Stat(a)
	infoB, errB := os.Stat(b)
	return errA == nil && errB == nil && os.SameFile(infoA, infoB)
}

func printTrials(out io.Writer, lists []string, sizes []int, pairs []corpus.Pair, trained *suggest.Trained) error {
	table := tabwriter.NewWriter(out, 0, 0, 2, ' ', 0)
	fmt.Fprintln(table, "cross-validation\twords\tfirst\tfirst five\tfixed\tfixes right")
	trials := trained.Pairs
	for i, list := range lists {
		var first, five, fixed, right eval.Ratio
		for j, trial := range trials[:sizes[i]] {
			rank := slices.IndexFunc(trial.Suggestions, func(s suggest.Suggestion) bool { return s.Word == pairs[j].Right })
			first.Add(rank == 0)
			five.Add(0 <= rank && rank < 5)
			fixed.Add(trial.Fixed)
			if trial.Fixed {
				right.Add(rank == 0)
			}
		}
		fmt.Fprintf(table, "%s\t%d\t%s\t%s\t%s\t%s\n", filepath.Base(list), sizes[i], first, five, fixed, right)
		trials, pairs = trials[sizes[i]:], pairs[sizes[i]:]
	}
	var changed eval.Ratio
	for _, trial := range trained.Correct {
		changed.Add(trial.Fixed)
	}
	fmt.Fprintf(table, "correct but unknown\t%d\t\t\t%s\n", changed.Of, changed)
	return table.Flush()
}
