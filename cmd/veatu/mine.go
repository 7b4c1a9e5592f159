package main

import (
	"github.com/spf13/cobra"

	"veatu/cmd/veatu/internal/mine"
	corpus "veatu/errors-corpus"
)

func newMineCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "mine -l LANGUAGE [PATH...]",
		Short: "List the misspellings that a git history has corrected",
		Long: `List the misspellings that a git history has corrected, for "veatu train".
A pair is a word that the language rejects, changed to a similar one that it
accepts. Paths limit the search, as they do for "git log".`,
		Example: "  veatu mine -l et docs > typos.tsv\n  veatu mine -l en_US -C ../site --revisions v1.0..HEAD",
	}
	open := languageFlag(cmd)
	var history mine.History
	cmd.Flags().StringVarP(&history.Dir, "repository", "C", ".", "a folder in the repository")
	cmd.Flags().StringVar(&history.Revisions, "revisions", "HEAD", "the commits to read, as for \"git log\"")
	cmd.RunE = func(cmd *cobra.Command, paths []string) error {
		sp, err := open()
		if err != nil {
			return err
		}
		defer sp.Close()
		history.Paths = paths
		pairs, err := history.Pairs(cmd.Context(), func(word string) bool { return sp.Check(word).OK() })
		if err != nil {
			return err
		}
		if len(pairs) == 0 {
			cmd.PrintErrln("no corrections were found in those commits and paths")
		}
		return corpus.Write(cmd.OutOrStdout(), pairs)
	}
	return cmd
}
