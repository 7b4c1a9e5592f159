package main

import (
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"veatu/languages"
)

// completeLanguages has the shell offer the machine's tags for -l, also after
// a comma. Where none fits, the shell offers files.
func completeLanguages(cmd *cobra.Command) {
	if cmd.Flags().Lookup("language") == nil {
		return
	}
	// It fails only if the command has its own completion, which then stays.
	_ = cmd.RegisterFlagCompletionFunc("language", func(_ *cobra.Command, _ []string, typed string) (offers []string, _ cobra.ShellCompDirective) {
		earlier := typed[:strings.LastIndex(typed, ",")+1]
		for _, l := range languages.List() {
			if offer := earlier + l.Tag; strings.HasPrefix(offer, typed) {
				offers = append(offers, offer)
			}
		}
		return slices.Compact(offers), cobra.ShellCompDirectiveDefault
	})
}
