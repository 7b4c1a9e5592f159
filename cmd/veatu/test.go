package main

import (
	"fmt"
	"path/filepath"

	"github.com/spf13/cobra"

	"veatu/internal/grammar"
	"veatu/internal/grammar/paradigmtest"
	"veatu/internal/lint/sentence"
	"veatu/internal/pack"
	"veatu/internal/pack/inside"
	"veatu/speller"
)

func newTestCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "test DIR",
		Short: "Build a language folder and run its paradigm tests",
		Long: `Build the language in DIR and run the YAML files that its language.toml lists
under [tests], in both directions, and the examples of its sentence rules.
The exit status is 1 if a case fails.`,
		Example: "  veatu test languages/et",
		Args:    needsOne("a language folder"),
	}
	compile := buildFlags(cmd)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		language, err := grammar.Load(args[0])
		if err != nil {
			return err
		}
		sources, err := language.TestSources()
		if err != nil {
			return err
		}
		cases, err := paradigmtest.Parse(sources...)
		if err != nil {
			return err
		}
		data, err := compile(language)
		if err != nil {
			return err
		}
		p, err := pack.Trust(data)
		if err != nil {
			return err
		}
		s, err := inside.New[speller.Speller](p)
		if err != nil {
			return err
		}
		return runCases(cmd, s, cases, filepath.Join(args[0], language.Sentences.Rules))
	}
	return cmd
}

func runCases(cmd *cobra.Command, s *speller.Speller, cases []paradigmtest.Case, rulesPath string) error {
	failed := 0
	for _, c := range cases {
		faults := c.Run(s)
		for _, fault := range faults {
			fmt.Fprintf(cmd.OutOrStdout(), "%s:%d: %s\n", c.File, c.Line, fault)
		}
		failed += min(len(faults), 1)
	}
	language, err := sentence.Open(s)
	if err != nil {
		return err
	}
	examples, failures, err := language.FailedExamples()
	if err != nil {
		return err
	}
	for _, failure := range failures {
		fmt.Fprintf(cmd.OutOrStdout(), "%s:%s\n", rulesPath, failure)
	}
	failed += len(failures)
	fmt.Fprintf(cmd.OutOrStdout(), "%d passed, %d failed\n", len(cases)+examples-failed, failed)
	if failed > 0 {
		return errFindings
	}
	return nil
}
