package main

import (
	"errors"
	"fmt"
	"math"

	"github.com/spf13/cobra"

	"veatu/internal/files"
	"veatu/internal/grammar/attest"
	"veatu/internal/lint/sentence"
)

func newTrainContextCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "train-context -l LANGUAGE -o MODEL TEXT[=PART]...",
		Short: "Learn a context model from plain text",
		Long: `Learn which words follow which, to rank suggestions and to check sentences.
A TEXT has a sentence or a paragraph on each line, and may be compressed with gzip.
With =0.25 after its name, a quarter of its lines are used, so that one large genre
does not drown the others. With =3, all its lines are used, and count three times
in the weights. Name the model in language.toml, under [sentences].`,
		Example: "  veatu train-context -l et -o context.ngrams news.txt laws.txt.gz=0.25",
		Args:    needs("a file of text"),
	}
	open := languageFlag(cmd)
	output := cmd.Flags().StringP("output", "o", "", "the file to write the model to")
	size := cmd.Flags().Int("size", 3_990_000, "the most `bytes` that the model may take")
	holdOut := cmd.Flags().Bool("hold-out", false, "of every ten stretches of 500 lines of text, leave out the tenth")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		texts, err := textsToTrainOn(args, *output, *holdOut)
		if err != nil {
			return err
		}
		sp, err := open()
		if err != nil {
			return err
		}
		defer sp.Close()
		trainer, err := sentence.NewTrainer(sp)
		if err != nil {
			return err
		}
		for _, text := range texts {
			words, err := feed(trainer, text)
			if err != nil {
				return err
			}
			fmt.Fprintf(cmd.OutOrStdout(), "%s: %s\n", text.Path, counted(words, "word"))
		}
		model, err := trainer.Model(*size)
		if err != nil {
			return err
		}
		return files.Write(*output, model)
	}
	return cmd
}

// mostTimes is how often a text may count. More would only learn it by heart.
const mostTimes = 10

func textsToTrainOn(args []string, output string, holdOut bool) (texts []attest.Source, err error) {
	if output == "" {
		return nil, errors.New("name the file to write with -o")
	}
	for _, arg := range args {
		path, part, err := cutShare(arg)
		switch {
		case err != nil || part > mostTimes || part > 1 && part != math.Trunc(part):
			return nil, fmt.Errorf("%s: the part of a text must be above 0 and at most 1, or a whole number up to %d", arg, mostTimes)
		case sameFile(path, output):
			return nil, fmt.Errorf("%s is an input, and -o would overwrite it", path)
		}
		texts = append(texts, attest.Source{Path: path, Share: part, HoldOut: holdOut})
	}
	return texts, nil
}

// feed gives a trainer its share of a text's lines, evenly spread.
func feed(trainer *sentence.Trainer, text attest.Source) (words int, err error) {
	due := 0.0
	err = text.Lines(func(line string) {
		due += text.Share
		if times := math.Floor(due); times > 0 {
			due -= times
			words += trainer.Add(line, int(times))
		}
	})
	return words, err
}
