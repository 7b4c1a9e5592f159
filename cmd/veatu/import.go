package main

import (
	"bufio"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"veatu/cmd/veatu/internal/port"
	"veatu/cmd/veatu/internal/port/apertium"
	"veatu/cmd/veatu/internal/port/giellalt"
)

// importers describe a checkout, by the name of its layout.
var importers = map[string]func(*port.Port) error{
	"apertium": apertium.Import,
	"giellalt": giellalt.Import,
}

func newImportCommand() *cobra.Command {
	layouts := slices.Sorted(maps.Keys(importers))
	cmd := &cobra.Command{
		Use:   "import " + strings.Join(layouts, "|") + " DIR",
		Short: "Write a language.toml for another project's grammar",
		Long: `Describe the checkout in DIR for "veatu build", by the conventions of its layout,
and say what could not be carried over. This writes DIR/language.toml, and the
files that it needs in DIR/veatu. It changes no source, and runs nothing.`,
		Example: "  veatu import giellalt lang-vro\n  veatu build lang-vro -o vro.veatu\n  veatu export oxt -l vro.veatu",
		Args: func(cmd *cobra.Command, args []string) error {
			if len(args) != 2 || importers[args[0]] == nil {
				return fmt.Errorf("name a layout (%s) and a folder; see \"%s --help\"", strings.Join(layouts, " or "), cmd.CommandPath())
			}
			return nil
		},
		ValidArgsFunction: func(_ *cobra.Command, args []string, _ string) ([]string, cobra.ShellCompDirective) {
			if len(args) == 0 {
				return layouts, cobra.ShellCompDirectiveNoFileComp
			}
			return nil, cobra.ShellCompDirectiveFilterDirs
		},
	}
	force := cmd.Flags().Bool("force", false, "replace the files of an earlier import, with any edits in them")
	locale := cmd.Flags().String("locale", "", "the language and its country, such as fkv_NO")
	texts := cmd.Flags().StringArray("corpus", nil, "running text to take weights from; may be repeated")
	lists := cmd.Flags().StringArray("counts", nil, "a list with a form and its count on each line, to take weights from; may be repeated")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		p, err := port.New(args[1])
		if err != nil {
			return err
		}
		p.Language.Locale = *locale
		if p.Language.Corpus.Texts, err = namesFrom(p, *texts); err != nil {
			return err
		}
		if p.Language.Corpus.Counts, err = namesFrom(p, *lists); err != nil {
			return err
		}
		if err := importers[args[0]](p); err != nil {
			return err
		}
		paths, err := p.Save(*force)
		if err != nil {
			return err
		}
		out := bufio.NewWriter(cmd.OutOrStdout())
		for _, path := range paths {
			fmt.Fprintln(out, "Wrote", path)
		}
		for _, note := range p.Notes {
			fmt.Fprintln(out, "Note:", note)
		}
		return out.Flush()
	}
	return cmd
}

// namesFrom gives the paths as the description has to name them.
func namesFrom(p *port.Port, paths []string) ([]string, error) {
	var names []string
	for _, path := range paths {
		name, err := p.Name(path)
		if err != nil {
			return nil, err
		}
		names = append(names, name)
	}
	return names, nil
}
