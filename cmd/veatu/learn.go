package main

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"maps"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"veatu/internal/lint"
	"veatu/internal/lint/config"
	"veatu/internal/lint/wordlist"
	"veatu/internal/word"
)

func newLearnCommand() *cobra.Command {
	var dryRun, verbose bool
	cmd := &cobra.Command{
		Use:   "learn [PATH...]",
		Short: "Add a project's names and terms to its word list",
		Long: `Read files and folders, by default the current one, and add the names and terms
that they use to ` + config.ProjectWordsFile + `. Several forms of one word become one line, with
the inflection that they show. A likely misspelling is never added. Read the new
lines before you commit them.`,
		Example: "  veatu learn --dry-run\n  veatu learn docs",
		RunE:    func(cmd *cobra.Command, paths []string) error { return runLearn(cmd, paths, dryRun, verbose) },
	}
	flags := cmd.Flags()
	flags.StringSliceP("language", "l", nil, "language tags, packs, .dic or .zhfst files, with commas (default: the project's, or detect)")
	flags.StringArray("exclude", nil, "leave out files that match a `pattern`, as in .gitignore")
	flags.BoolVar(&dryRun, "dry-run", false, "show what would be added, and write nothing")
	flags.BoolVarP(&verbose, "verbose", "v", false, "list all the words that are passed over, and not only the first few")
	return cmd
}

func runLearn(cmd *cobra.Command, paths []string, dryRun, verbose bool) error {
	if slices.Contains(paths, lint.Stdin) {
		return errors.New("learn needs files, not standard input")
	}
	if len(paths) == 0 {
		paths = []string{"."}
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
	tally := checkTally{cmd: cmd}
	entries, left, err := learn(linter, paths, tally.add)
	if err != nil {
		return err
	}
	path := cmp.Or(checker.Settings.ProjectWords, config.ProjectWordsFile)
	if err := addEntries(cmd, checker, path, entries, dryRun); err != nil {
		return err
	}
	printPassedOver(cmd.OutOrStdout(), left, verbose)
	return tally.close(lint.Job{})
}

// learn returns the entries for a project's terms, and the unknown words that are
// left. New entries change the evidence about other words, so it reads the files
// until there are no more, and a second run then finds none either.
func learn(linter *lint.Linter, paths []string, report func(*lint.Result)) (entries []wordlist.Entry, left []lint.Term, err error) {
	tried := map[string]bool{}
	for {
		if left, err = linter.Survey(paths, report); err != nil {
			return nil, nil, err
		}
		report = func(*lint.Result) {}
		sound := map[*lint.Language][]string{}
		var shunned []string
		for _, t := range left {
			typed := t.Word
			if t.Part != "" && !tried[t.Part] { // which is mostly enough
				typed = t.Part
			}
			switch {
			case t.Verdict == lint.Misspelt:
				shunned = append(shunned, t.Word)
			case t.Verdict == lint.Sound && !tried[typed] && (wordlist.Entry{Word: typed}).Validate() == nil:
				sound[t.Language] = append(sound[t.Language], typed)
			}
		}
		if len(sound) == 0 {
			return tidied(entries), left, nil
		}
		for language, words := range sound {
			for _, typed := range words {
				tried[typed] = true
			}
			entries = append(entries, wordlist.Cover(language.Speller, words, shunned)...)
		}
		linter.Assume(entries)
	}
}

// tidied sorts entries, and drops those that another makes needless.
func tidied(entries []wordlist.Entry) []wordlist.Entry {
	slices.SortFunc(entries, func(a, b wordlist.Entry) int {
		return cmp.Or(cmp.Compare(word.Fold(a.Word), word.Fold(b.Word)), cmp.Compare(a.Word, b.Word), cmp.Compare(b.String(), a.String()))
	})
	return slices.CompactFunc(entries, func(a, b wordlist.Entry) bool {
		return a.Word == b.Word && (a.Model == b.Model || a.Model == "" || b.Model == "")
	})
}

// printPassedOver lists the words that were not learned, the most frequent first.
func printPassedOver(out io.Writer, terms []lint.Term, verbose bool) {
	const shown = 12
	reasons := map[lint.Verdict]string{
		lint.Misspelt: "as likely misspellings",
		lint.Unsure:   "for want of evidence",
		lint.Borrowed: "as words of another language",
		lint.Sound:    "since the list cannot hold them",
	}
	slices.SortStableFunc(terms, func(a, b lint.Term) int { return b.Count - a.Count })
	words := map[lint.Verdict][]string{}
	for _, t := range terms {
		words[t.Verdict] = append(words[t.Verdict], t.Word)
	}
	for _, verdict := range slices.Sorted(maps.Keys(words)) {
		list, more := words[verdict], ""
		if len(list) > shown && !verbose {
			list, more = list[:shown], ", …"
		}
		fmt.Fprintf(out, "passed over %s %s: %s%s\n", counted(len(words[verdict]), "word"), reasons[verdict], strings.Join(list, ", "), more)
	}
}
