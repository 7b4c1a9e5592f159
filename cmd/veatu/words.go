package main

import (
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"veatu/languages"
	"veatu/speller"
)

// languageFlag gives cmd the flag -l, and returns what opens that language.
func languageFlag(cmd *cobra.Command) func() (*speller.Speller, error) {
	spec := cmd.Flags().StringP("language", "l", "", "a language tag, a pack, a Hunspell .dic or a .zhfst")
	return func() (*speller.Speller, error) {
		if *spec == "" {
			return nil, errors.New("name a language with -l, as in -l et")
		}
		return languageOptions(cmd).Open(*spec)
	}
}

// morphologyFlag is like languageFlag for a command that needs an analyser.
func morphologyFlag(cmd *cobra.Command) func() (*speller.Speller, error) {
	open := languageFlag(cmd)
	return func() (*speller.Speller, error) {
		s, err := open()
		if err == nil && !s.HasMorphology() {
			return nil, fmt.Errorf("%s is a word list with no morphology, which %q needs", s.Language(), cmd.CommandPath())
		}
		return s, err
	}
}

// answerByMorphology makes cmd a word command whose language needs an analyser.
func answerByMorphology(cmd *cobra.Command, answer func(s *speller.Speller, out *reply, word string) error) {
	open := morphologyFlag(cmd)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		s, err := open()
		if err != nil {
			return err
		}
		defer s.Close()
		return eachWordInParallel(cmd, args, func(out *reply, word string) error { return answer(s, out, word) })
	}
}

func languageOptions(cmd *cobra.Command) languages.Options {
	return languages.Options{Warn: func(message string) { cmd.PrintErrln(message) }}
}
