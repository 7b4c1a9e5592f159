// Veatu is a spell-checker and hyphenator for languages with rich morphology,
// and the compiler of their grammars. Run "veatu help" for its commands.
package main

import (
	"errors"
	"fmt"
	"os"

	"github.com/spf13/cobra"
)

// The exit statuses other than success.
const (
	exitFindings = 1
	exitTrouble  = 2
)

// errFindings ends a command that has found faults in its input, and has
// already said which.
var errFindings = errors.New("findings")

var commands []func() *cobra.Command

func register(command func() *cobra.Command) { commands = append(commands, command) }

func newRootCommand() *cobra.Command {
	root := &cobra.Command{
		Use:           "veatu",
		Short:         "Spell-checker and hyphenator for languages with rich morphology",
		SilenceUsage:  true,
		SilenceErrors: true,
	}
	root.SetFlagErrorFunc(func(cmd *cobra.Command, err error) error {
		return fmt.Errorf("%w; see \"%s --help\"", err, cmd.CommandPath())
	})
	for _, command := range commands {
		root.AddCommand(command())
	}
	return root
}

func main() {
	switch err := newRootCommand().Execute(); {
	case errors.Is(err, errFindings):
		os.Exit(exitFindings)
	case err != nil:
		fmt.Fprintln(os.Stderr, "veatu:", err)
		os.Exit(exitTrouble)
	}
}
