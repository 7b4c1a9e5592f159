package main

import (
	"bufio"
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"veatu/cmd/veatu/internal/adopt"
	"veatu/internal/lint"
	"veatu/internal/lint/config"
	"veatu/internal/lint/wordlist"
	"veatu/internal/word"
)

type addFlags struct {
	like                              string
	from, instead                     []string
	inflect, forbid, personal, dryRun bool
}

func newAddCommand() *cobra.Command {
	var f addFlags
	cmd := &cobra.Command{
		Use:   "add [WORD...]",
		Short: "Add words to the project's or your own word list",
		Long: `Add words, given as arguments or one a line on standard input, to the project's
` + config.ProjectWordsFile + ` or to your personal list. With --like or --inflect a word
passes in all its forms and in compounds, and the forms are shown.`,
		Example: `  veatu add Zork
  veatu add Docker --like redel
  veatu add podcast --inflect --dry-run
  veatu add --forbid meil --instead e-kiri
  veatu add --from cspell.json`,
		RunE: func(cmd *cobra.Command, args []string) error { return runAdd(cmd, args, f) },
	}
	flags := cmd.Flags()
	flags.StringSliceP("language", "l", nil, "the language of the model (default: the project's)")
	flags.String("encoding", "", "the encoding of a list that is not UTF-8 (default: detect)")
	flags.StringVar(&f.like, "like", "", "inflect the words like this `model`, a word in its dictionary form")
	flags.BoolVar(&f.inflect, "inflect", false, "guess a model for each word")
	flags.BoolVar(&f.forbid, "forbid", false, "forbid the words instead of allowing them")
	flags.StringSliceVar(&f.instead, "instead", nil, "the `words` to write in place of a forbidden one")
	flags.StringArrayVar(&f.from, "from", nil, "take over the words in the settings or list of cspell, typos or codespell in `file`")
	flags.BoolVar(&f.personal, "personal", false, "use your own list, which holds in every project")
	flags.BoolVar(&f.dryRun, "dry-run", false, "show what would be added, and write nothing")
	cmd.MarkFlagsMutuallyExclusive("like", "inflect", "from")
	cmd.MarkFlagsMutuallyExclusive("forbid", "from")
	return cmd
}

func runAdd(cmd *cobra.Command, args []string, f addFlags) error {
	if f.instead != nil && !f.forbid {
		return errors.New("--instead goes with --forbid")
	}
	linter, err := newLinter(cmd)
	if err != nil {
		return err
	}
	defer linter.Close()
	checker, err := checkerHere(linter)
	if err != nil {
		return err
	}
	path := cmp.Or(checker.Settings.ProjectWords, config.ProjectWordsFile)
	if f.personal {
		path = checker.Settings.UserWords
		if path == "" {
			return errors.New("there is no home folder for a personal list; set VEATU_HOME")
		}
	}

	entries, err := adoptedEntries(cmd, f.from)
	if err == nil && (len(args) > 0 || f.from == nil) {
		var given []wordlist.Entry
		given, err = givenEntries(cmd, args, f, checker)
		entries = append(entries, given...)
	}
	if err != nil {
		return err
	}
	return addEntries(cmd, checker, path, entries, f.dryRun)
}

// addEntries adds to the list at path, or only says that it would.
func addEntries(cmd *cobra.Command, checker *lint.Checker, path string, entries []wordlist.Entry, dryRun bool) (err error) {
	verb := "would add"
	if !dryRun {
		verb = "added"
		if entries, err = wordlist.Add(path, checker.Charset(), entries...); err != nil {
			return err
		}
	}
	for _, e := range entries {
		fmt.Fprintf(cmd.OutOrStdout(), "%s %q to %s\n", verb, e, shortPath(path))
	}
	if len(entries) == 0 {
		fmt.Fprintf(cmd.OutOrStdout(), "nothing new for %s\n", shortPath(path))
	}
	return nil
}

// adoptedEntries returns the words of other checkers, and says what else they have.
func adoptedEntries(cmd *cobra.Command, paths []string) (entries []wordlist.Entry, err error) {
	for _, path := range paths {
		list, err := adopt.Read(path)
		if err != nil {
			return nil, err
		}
		for _, note := range list.Left {
			warner(cmd)(note)
		}
		entries = append(entries, list.Entries...)
	}
	return entries, nil
}

// givenEntries returns the entries for the arguments, or for standard input.
func givenEntries(cmd *cobra.Command, args []string, f addFlags, checker *lint.Checker) (entries []wordlist.Entry, err error) {
	err = eachWord(cmd, args, func(out *bufio.Writer, added string) error {
		if added == "" && len(args) == 0 {
			return nil
		}
		e := wordlist.Entry{Word: word.Normalise(added), Forbidden: f.forbid, Instead: f.instead}
		if err := e.Validate(); err != nil {
			return err
		}
		if f.like != "" || f.inflect {
			forms, err := inflectEntry(&e, checker.Languages(), word.Normalise(f.like))
			if err != nil {
				return err
			}
			printForms(out, e, forms)
		}
		entries = append(entries, e)
		return nil
	})
	return entries, err
}

// inflectEntry gives e its model, from the first language that has it, and
// returns the forms. An empty model is guessed.
func inflectEntry(e *wordlist.Entry, list []*lint.Language, model string) ([]string, error) {
	if tag, lemma, tagged := strings.Cut(model, ":"); tagged {
		model = lemma
		list = slices.DeleteFunc(list, func(l *lint.Language) bool { return l.Speller.Language() != tag })
	}
	var failures []error
	for _, l := range list {
		forms, err := e.Inflect(l.Speller, model)
		if err == nil {
			return forms, nil
		}
		failures = append(failures, err)
	}
	return nil, cmp.Or(errors.Join(failures...), errors.New("the language of the model is not among those in use; name it with -l"))
}

// printForms shows the first forms of a word.
func printForms(out *bufio.Writer, e wordlist.Entry, texts []string) {
	const shown, lineWidth = 30, 78
	if len(texts) > shown {
		texts = append(texts[:shown], fmt.Sprintf("and %d more", len(texts)-shown))
	}
	fmt.Fprintf(out, "%s inflects like %s:", e.Word, e.Model)
	column := lineWidth
	for _, text := range texts {
		column += 1 + len([]rune(text))
		if column > lineWidth {
			fmt.Fprint(out, "\n ")
			column = 2 + len([]rune(text))
		}
		fmt.Fprint(out, " ", text)
	}
	fmt.Fprintln(out)
}
