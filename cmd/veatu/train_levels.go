package main

import (
	"errors"
	"fmt"
	"io"
	"path/filepath"
	"slices"

	"github.com/spf13/cobra"

	"veatu/cmd/veatu/internal/plant"
	corpus "veatu/errors-corpus"
	"veatu/internal/document/charset"
	"veatu/internal/files"
	"veatu/internal/lint"
	"veatu/internal/lint/config"
	"veatu/internal/model/typo"
)

type trainLevelsFlags struct {
	output, lender         string
	lists, keyboard, notes []string
	words                  int
	portable               bool
}

func newTrainLevelsCommand() *cobra.Command {
	var f trainLevelsFlags
	cmd := &cobra.Command{
		Use:   "train-levels -l LANGUAGE -o MODEL TEXT...",
		Short: "Learn to tell misspellings from names, terms and foreign words",
		Long: `Plant misspellings in correct plain text, and learn to tell them from the other
unknown words there. The text should have a paragraph or a sentence on each line,
in their own order. It is best if the lexicon was written without it.`,
		Example: "  veatu train-levels -l et -o levels.tsv --typos typos.tsv news.txt manual.txt",
		Args:    needs("a text"),
		RunE:    func(cmd *cobra.Command, paths []string) error { return f.run(cmd, paths) },
	}
	flags := cmd.Flags()
	flags.StringP("language", "l", "", "a language tag, a pack or a .dic file")
	flags.StringVarP(&f.output, "output", "o", "", "the file to write the model to")
	flags.StringArrayVar(&f.lists, "typos", nil, "a `list` of misspellings to plant, besides slips of the hand; may be repeated")
	flags.StringSliceVar(&f.keyboard, "keyboard", []string{"qwertyuiop", "asdfghjkl", "zxcvbnm"}, "the `rows` of letters on the keyboard, with commas")
	flags.StringVar(&f.lender, "lender", "", "the built-in `language` from which writers borrow words")
	flags.IntVar(&f.words, "words", 500_000, "the most words to take from each text")
	flags.BoolVar(&f.portable, "portable", false, "leave out all that holds only for this language and pack")
	flags.StringArrayVar(&f.notes, "note", nil, "a line for the model's opening comment, such as a credit; may be repeated")
	return cmd
}

func (f *trainLevelsFlags) run(cmd *cobra.Command, paths []string) error {
	spec := cmd.Flag("language").Value.String()
	inputs := slices.Concat(paths, f.lists)
	switch {
	case spec == "" || f.output == "":
		return errors.New("name a language with -l, and the file to write with -o")
	case slices.ContainsFunc(inputs, func(input string) bool { return sameFile(input, f.output) }):
		return fmt.Errorf("%s is an input, and -o would overwrite it", f.output)
	}
	texts, pairs, err := f.read(paths)
	if err != nil {
		return err
	}
	seed, err := f.seed(cmd, spec, texts)
	if err != nil {
		return err
	}
	linter, err := lint.New(lint.Options{Overrides: config.Overrides{Languages: []string{spec}, Level: new(config.All)}, Typos: seed, Sentences: true, Warn: warner(cmd)})
	if err != nil {
		return err
	}
	defer linter.Close()
	checker, err := linter.Checker("")
	if err != nil {
		return err
	}
	planter := plant.New(checker, pairs, f.keyboard)
	for _, text := range texts {
		planter.Add(text, f.words)
	}
	trial, err := typo.Try(seed, planter.Examples, f.portable)
	if err != nil {
		return err
	}
	notes := []string{`Made by "veatu train-levels" from:`}
	for _, input := range inputs {
		notes = append(notes, filepath.Base(input))
	}
	model := typo.Train(seed, planter.Examples, f.portable)
	printCalibration(cmd.OutOrStdout(), trial)
	return files.Write(f.output, []byte(model.Format(append(notes, f.notes...)...)))
}

func (f *trainLevelsFlags) read(paths []string) (texts []string, pairs []corpus.Pair, err error) {
	for _, path := range paths {
		text, err := charset.ReadFile(path)
		if err != nil {
			return nil, nil, err
		}
		texts = append(texts, text)
	}
	for _, path := range f.lists {
		list, err := corpus.ReadFile(path)
		if err != nil {
			return nil, nil, err
		}
		pairs = append(pairs, list...)
	}
	return texts, pairs, nil
}

func (f *trainLevelsFlags) seed(cmd *cobra.Command, spec string, texts []string) (*typo.Model, error) {
	if f.portable {
		return typo.Seed(f.lender, nil), nil
	}
	s, err := languageOptions(cmd).Open(spec)
	if err != nil {
		return nil, err
	}
	defer s.Close()
	return typo.Seed(f.lender, plant.Endings(s, texts)), nil
}

func printCalibration(out io.Writer, bins []typo.Bin) {
	fmt.Fprintln(out, "probability\twords\texpected to be planted\tplanted")
	for _, b := range bins {
		fmt.Fprintf(out, "%.2f-%.2f\t%.0f\t%.0f\t%.0f\n", b.From, b.To, b.Words, b.Expected, b.Planted)
	}
}
