package main

import (
	"errors"

	"github.com/spf13/cobra"

	"veatu/lsp"
)

func newLSPCommand() *cobra.Command {
	var opts lsp.Options
	cmd := &cobra.Command{
		Use:   "lsp",
		Short: "Serve an editor over the Language Server Protocol",
		Long: `Give an editor the findings of "veatu check" as you type, with fixes, word lists,
hovers and completion. The editor starts this command, and talks to it on standard
input and output. Grammar files get the diagnostics of their compilers.`,
		Args: cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) error {
			if isTerminal(cmd.OutOrStdout()) {
				cmd.PrintErrln("veatu: waiting for an editor on standard input; see docs/editors.md for set-ups")
			}
			err := lsp.Serve(cmd.Context(), cmd.InOrStdin(), cmd.OutOrStdout(), opts)
			if errors.Is(err, lsp.ErrNoShutdown) {
				cmd.PrintErrln("veatu:", err)
				return errFindings // the protocol prescribes this status
			}
			return err
		},
	}
	flags := cmd.Flags()
	flags.StringSliceVarP(&opts.Languages, "language", "l", nil, "language tags, packs, .dic or .zhfst files, with commas (default: from the settings, or detect)")
	flags.Bool("stdio", true, "talk on standard input and output, which is the only way; some editors pass this")
	flags.Int("clientProcessId", 0, "ignored; the server ends with its input")
	_ = flags.MarkHidden("clientProcessId") // it was defined just now
	return cmd
}
