package main

import (
	"fmt"

	"github.com/spf13/cobra"

	"veatu/internal/files"
)

// needs is like [cobra.MinimumNArgs] of 1, but says what is missing.
func needs(what string) cobra.PositionalArgs {
	return func(cmd *cobra.Command, args []string) error {
		if len(args) == 0 {
			return fmt.Errorf("name %s; see \"%s --help\"", what, cmd.CommandPath())
		}
		return nil
	}
}

// needsOne is like [needs], and refuses a second argument.
func needsOne(what string) cobra.PositionalArgs {
	return cobra.MatchAll(needs(what), func(_ *cobra.Command, args []string) error {
		if len(args) > 1 {
			return fmt.Errorf("name only %s; %q is one argument too many", what, args[1])
		}
		return nil
	})
}

// readBytes reads the file that an argument names, or standard input for "-".
func readBytes(cmd *cobra.Command, path string) (name string, data []byte, err error) {
	if path == "-" {
		name = "standard input"
		data, err = files.ReadStream(name, cmd.InOrStdin())
		return name, data, err
	}
	data, err = files.Read(path)
	return path, data, err
}
