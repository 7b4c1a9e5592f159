package main

import (
	"bufio"
	"fmt"
	"math"
	"os"
	"path/filepath"

	"github.com/spf13/cobra"

	"veatu/export"
	"veatu/internal/files"
	"veatu/internal/grammar/attest"
)

func newExportCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "export hunspell|oxt|xpi|hyphen|tex|zhfst",
		Short: "Write a language in the format of another program",
		Long: `Convert a language that has a morphology, and report on a sample how
far the result is from it.

  hunspell  an .aff and a .dic file, for Hunspell and Nuspell
  oxt       a LibreOffice extension, with spelling and hyphenation
  xpi       a dictionary for Firefox and Thunderbird
  hyphen    patterns for libhyphen
  tex       patterns for TeX
  zhfst     a speller archive for hfst-ospell`,
		Example:   "  veatu export oxt -l et -o dist",
		Args:      needsOne("a format"),
		ValidArgs: []string{"hunspell", "oxt", "xpi", "hyphen", "tex", "zhfst"},
	}
	open := morphologyFlag(cmd)
	cmd.Flag("language").Usage = "a language tag or a pack"
	dir := cmd.Flags().StringP("output", "o", ".", "the `folder` to write into")
	texts := cmd.Flags().StringArray("text", nil, "a `file` of running text on which to measure a speller; may be repeated")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		if info, err := os.Stat(*dir); err == nil && !info.IsDir() {
			return fmt.Errorf("-o names a folder, and %s is a file", *dir)
		}
		s, err := open()
		if err != nil {
			return err
		}
		defer s.Close()
		var options export.Options
		if options.Text, err = countWords(*texts); err != nil {
			return err
		}
		var finish func()
		options.Progress, finish = showProgress(cmd)
		result, err := options.Export(s, export.Format(args[0]))
		finish()
		if err != nil {
			return err
		}
		if err := os.MkdirAll(filepath.Clean(*dir), 0o777); err != nil {
			return err
		}
		out := bufio.NewWriter(cmd.OutOrStdout())
		for _, f := range result.Files {
			path := filepath.Join(*dir, f.Name)
			if err := files.Write(path, f.Data); err != nil {
				return err
			}
			fmt.Fprintln(out, "Wrote", path)
		}
		for _, note := range result.Notes {
			fmt.Fprintln(out, "Note:", note)
		}
		for _, m := range result.Measures {
			// Rounded down, so that 100% means all.
			fmt.Fprintf(out, "%6.2f%% %s, in a sample of %d words\n", math.Floor(1e4*m.Share+1e-6)/100, m.What, m.Sample)
		}
		return out.Flush()
	}
	return cmd
}

// countWords counts the words of files of running text. It returns nil if there are none.
func countWords(paths []string) (map[string]int, error) {
	if len(paths) == 0 {
		return nil, nil
	}
	var sources []attest.Source
	for _, path := range paths {
		sources = append(sources, attest.Source{Path: path, Share: 1})
	}
	words, err := attest.Read(sources)
	counts := map[string]int{}
	for _, w := range words {
		counts[w.Text] += w.Count
	}
	return counts, err
}
