package main

import (
	"cmp"
	"encoding/json"
	"fmt"
	"io"
	"strconv"
	"strings"
	"text/tabwriter"

	"github.com/spf13/cobra"

	"veatu/languages"
)

func newLanguagesCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "languages",
		Short: "List the available languages, where they are from and how large",
		Args:  cobra.NoArgs,
	}
	format := cmd.Flags().String("format", "text", "text, or json for one object a line")
	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		switch *format {
		case "text":
			return printLanguages(cmd.OutOrStdout(), languages.List())
		case "json":
			out := json.NewEncoder(cmd.OutOrStdout())
			for _, l := range languages.List() {
				if err := out.Encode(l); err != nil {
					return err
				}
			}
			return nil
		}
		return fmt.Errorf("unknown format %q: want text or json", *format)
	}
	return cmd
}

func printLanguages(out io.Writer, list []languages.Language) error {
	table := tabwriter.NewWriter(out, 0, 0, 2, ' ', 0)
	fmt.Fprintln(table, "TAG\tORIGIN\tENTRIES\tSIZE\tFROM")
	var notes []string
	for _, l := range list {
		origin, entries := string(l.Origin), "-"
		if l.Hidden {
			origin += " (unused)"
		}
		if l.Entries > 0 {
			entries = strconv.Itoa(l.Entries)
		}
		fmt.Fprintf(table, "%s\t%s\t%s\t%s\t%s\n", l.Tag, origin, entries, megabytes(l.Bytes), cmp.Or(sourcesOf(l), l.Path))
		switch {
		case l.Problem != "":
			notes = append(notes, l.Problem)
		case l.Outdated:
			notes = append(notes, fmt.Sprintf("%s was installed from another version of the built-in language; \"veatu install %[1]s\" refreshes it", l.Tag))
		case l.Origin == languages.BuiltIn && !l.Hidden:
			if hint := languages.InstallHint(l.Tag); hint != "" {
				notes = append(notes, hint)
			}
		}
	}
	if len(notes) > 0 {
		fmt.Fprintf(table, "\n%s\n", strings.Join(notes, "\n"))
	}
	return table.Flush()
}

func sourcesOf(l languages.Language) string {
	names := make([]string, len(l.Sources))
	for i, s := range l.Sources {
		names[i] = fmt.Sprintf("%s (%s)", s.Name, cmp.Or(s.Licence, "licence not stated"))
	}
	return strings.Join(names, ", ")
}

func megabytes(n int64) string { return fmt.Sprintf("%.1f MB", float64(n)/1e6) }
