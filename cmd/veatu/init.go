package main

import (
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"veatu/cmd/veatu/internal/adopt"
	"veatu/internal/files"
	"veatu/internal/lint"
	"veatu/internal/lint/config"
)

func newInitCommand() *cobra.Command {
	var baseline bool
	cmd := &cobra.Command{
		Use:   "init",
		Short: "Set the current folder up for checking",
		Long: `Write ` + config.ProjectFile + `, with the languages that the files in the current folder
are in, and an empty ` + config.ProjectWordsFile + `. With --with-baseline, also record
today's findings, so that "veatu check" reports only new ones.`,
		Args: cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) error { return runInit(cmd, baseline) },
	}
	cmd.Flags().StringSliceP("language", "l", nil, "the languages of the project, with commas (default: detect)")
	cmd.Flags().BoolVar(&baseline, "with-baseline", false, "record the present findings in "+config.BaselineFile)
	return cmd
}

func runInit(cmd *cobra.Command, baseline bool) error {
	if _, err := os.Lstat(config.ProjectFile); err == nil {
		return fmt.Errorf("%s already exists; edit it, or remove it to start again", config.ProjectFile)
	}
	specs, err := projectLanguages(cmd)
	if err != nil {
		return err
	}
	if err := files.Write(config.ProjectFile, config.Template(specs)); err != nil {
		return err
	}
	out := cmd.OutOrStdout()
	fmt.Fprintf(out, "wrote %s for %s\n", config.ProjectFile, strings.Join(specs, ", "))
	if _, err := os.Lstat(config.ProjectWordsFile); errors.Is(err, fs.ErrNotExist) {
		if err := files.Write(config.ProjectWordsFile, []byte(wordsTemplate)); err != nil {
			return err
		}
		fmt.Fprintf(out, "wrote %s\n", config.ProjectWordsFile)
	}
	for _, name := range adopt.Find(".") {
		fmt.Fprintf(out, "to take over the words of another checker: veatu add --from %s\n", name)
	}
	if !baseline {
		fmt.Fprint(out, nextSteps)
		return nil
	}
	linter, err := newLinter(cmd) // a new one, to see the new settings
	if err != nil {
		return err
	}
	defer linter.Close()
	return updateBaseline(cmd, linter, lint.Job{Paths: []string{"."}, NoBaseline: true, NoSuggestions: true}, ".")
}

// projectLanguages returns the languages that are named, having opened them,
// or else those of the files, the commonest first.
func projectLanguages(cmd *cobra.Command) ([]string, error) {
	linter, err := newLinter(cmd)
	if err != nil {
		return nil, err
	}
	defer linter.Close()
	checker, err := checkerHere(linter)
	if err != nil {
		return nil, err
	}
	if specs := slices.Clone(checker.Settings.Languages); len(specs) > 0 {
		for i, spec := range specs {
			specs[i] = filepath.ToSlash(shortPath(spec))
		}
		return specs, nil
	}
	return detectLanguages(cmd, linter)
}

// detectLanguages returns the languages that the files clearly are in, the one
// with the most words first.
func detectLanguages(cmd *cobra.Command, linter *lint.Linter) ([]string, error) {
	words := map[string]int{}
	err := linter.Run(lint.Job{Paths: []string{"."}, NoBaseline: true, CountOnly: true}, func(r *lint.Result) error {
		if r.Err != nil {
			cmd.PrintErrln("veatu:", printableError(r.Err))
		} else if r.Evident {
			for i, tag := range r.Languages {
				words[tag] += r.Words.Checked / (1 + i)
			}
		}
		return nil
	})
	if err == nil && len(words) == 0 {
		err = errors.New("no text here shows the language of the project; name it, as in veatu init -l et")
	}
	specs := slices.Sorted(maps.Keys(words))
	slices.SortStableFunc(specs, func(a, b string) int { return words[b] - words[a] })
	return specs, err
}

const wordsTemplate = `# veatu-words 1
# The words of this project, one a line. "veatu add" appends to the list.
#   Zork                     just this word
#   Docker like et:redel     with the forms and compounds that the model has
#   !meil -> e-kiri          forbidden, and what to write instead
`

const nextSteps = `
Next:
  veatu learn                     add the project's names and terms to the word list
  veatu check --summary           list the unknown words, the most frequent first
  veatu add WORD --inflect        accept a word in all its forms
  veatu check --update-baseline   live with what is left, and report only new findings
`
