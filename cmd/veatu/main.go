// Veatu is a spell-checker and hyphenator for languages with rich morphology,
// and the compiler of their grammars. Run "veatu help" for its commands.
package main

import (
	"errors"
	"fmt"
	"os"
	"runtime"
	"runtime/debug"
	"strings"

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

// version is set by the linker in a release.
var version string

// programVersion falls back on what the go command has noted from Git.
func programVersion() string {
	if version != "" {
		return version
	}
	if info, ok := debug.ReadBuildInfo(); ok && strings.HasPrefix(info.Main.Version, "v") {
		return info.Main.Version[1:]
	}
	return "devel"
}

// quickStarts are the commands that hooks and editors start again and again. They
// run without the others, whose flags take a tenth of the start to define.
var quickStarts = map[string]func() *cobra.Command{
	"check": newCheckCommand, "pipe": newPipeCommand, "suggest": newSuggestCommand, "hyphenate": newHyphenateCommand,
}

// newRootCommand returns a command that can run the given arguments.
func newRootCommand(args []string) *cobra.Command {
	root := &cobra.Command{
		Use:           "veatu",
		Short:         "Spell-checker and hyphenator for languages with rich morphology",
		Version:       fmt.Sprintf("%s (%s, %s/%s)", programVersion(), runtime.Version(), runtime.GOOS, runtime.GOARCH),
		SilenceUsage:  true,
		SilenceErrors: true,
	}
	root.Flags().Bool("version", false, "show the version")
	root.SetFlagErrorFunc(func(cmd *cobra.Command, err error) error {
		return fmt.Errorf("%w; see \"%s --help\"", err, cmd.CommandPath())
	})
	root.SetArgs(args)
	if len(args) > 0 && quickStarts[args[0]] != nil {
		root.AddCommand(quickStarts[args[0]]())
		return root
	}
	group := func(title string, commands ...*cobra.Command) {
		root.AddGroup(&cobra.Group{ID: title, Title: title + ":"})
		for _, cmd := range commands {
			cmd.GroupID = title
			completeLanguages(cmd)
			root.AddCommand(cmd)
		}
	}
	group("Checking text", newCheckCommand(), newInitCommand(), newLearnCommand(), newAddCommand(),
		newLSPCommand(), newPipeCommand(), newServeCommand())
	group("Words", newSuggestCommand(), newAnalyseCommand(), newGenerateCommand(),
		newParadigmCommand(), newHyphenateCommand())
	group("Languages", newLanguagesCommand(), newInstallCommand(), newExportCommand(), newLibreOfficeCommand())
	group("Writing a grammar", newImportCommand(), newBuildCommand(), newTestCommand(), newCompileCommand(),
		newPairTestCommand(), newDrawCommand(), newCoverageCommand(), newAuditCommand(), newWeighCommand())
	group("Error models", newTrainCommand(), newTrainLevelsCommand(), newTrainContextCommand(), newEvalCommand(), newMineCommand())
	root.AddCommand(newManCommand())
	return root
}

func main() {
	root := newRootCommand(impliedPipe(os.Args[1:]))
	switch err := root.Execute(); {
	case errors.Is(err, errFindings):
		os.Exit(exitFindings)
	case err != nil:
		fmt.Fprintln(os.Stderr, "veatu:", err)
		os.Exit(exitTrouble)
	}
}
