package main

import (
	"encoding/json"
	"fmt"
	"io"
	"strings"

	"github.com/spf13/cobra"

	"veatu/cmd/veatu/internal/coverage"
	"veatu/internal/document"
	"veatu/internal/document/charset"
	"veatu/internal/lint"
)

func newCoverageCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "coverage [FILE...|-]",
		Short: "Report how much of a corpus is known, and the commonest unknown words",
		Long: `Report the share of running words and of distinct words that a language knows
in the files or on standard input, and list the commonest unknown words.`,
		Example: "  veatu coverage -l et.veatu --top 50 corpus/*.txt",
	}
	open := languageFlag(cmd)
	top := cmd.Flags().Uint("top", 20, "how many unknown words to list")
	format := cmd.Flags().String("format", "text", "text or json")
	encoding := cmd.Flags().String("encoding", "", "the encoding of the files, if it cannot be detected")
	cmd.RunE = func(cmd *cobra.Command, paths []string) error {
		if *format != "text" && *format != "json" {
			return fmt.Errorf("unknown format %q: use text or json", *format)
		}
		s, err := open()
		if err != nil {
			return err
		}
		defer s.Close()
		if len(paths) == 0 {
			paths = []string{"-"}
		}
		corpus := make(coverage.Corpus)
		for _, path := range paths {
			name, data, err := readBytes(cmd, path)
			if err != nil {
				return err
			}
			text, _, err := charset.Decode(name, data, lint.Charset(*encoding, s))
			if err != nil {
				return err
			}
			corpus.Add(document.ForPath(path), text)
		}
		report := corpus.Measure(s)
		report.UnknownByRank = report.UnknownByRank[:min(*top, uint(len(report.UnknownByRank)))]
		if *format == "json" {
			return json.NewEncoder(cmd.OutOrStdout()).Encode(report)
		}
		_, err = io.WriteString(cmd.OutOrStdout(), coverageText(report))
		return err
	}
	return cmd
}

func coverageText(r coverage.Report) string {
	var b strings.Builder
	share := func(what string, known, all int) {
		fmt.Fprintf(&b, "%s: %d of %d known (%.2f%%)\n", what, known, all, 100*float64(known)/float64(max(all, 1)))
	}
	share("running words", r.KnownTokens, r.Tokens)
	share("distinct words", r.KnownTypes, r.Types)
	for _, word := range r.UnknownByRank {
		fmt.Fprintf(&b, "%7d %s\n", word.Count, word.Text)
	}
	return b.String()
}
