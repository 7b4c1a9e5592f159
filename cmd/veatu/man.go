package main

import (
	"bufio"
	"fmt"
	"io"
	"strings"
	"unicode"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"
)

// The generator that comes with cobra is not used: it would link a Markdown
// parser into the program, and compile its regular expressions at every start.
func newManCommand() *cobra.Command {
	return &cobra.Command{
		Use:     "man",
		Short:   "Write the manual page, in roff",
		Example: "  veatu man | man -l -",
		Args:    cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) error {
			out := bufio.NewWriter(cmd.OutOrStdout())
			fmt.Fprintf(out, manHead, roff(programVersion()), roff(cmd.Root().Short))
			for _, sub := range cmd.Root().Commands() {
				writeManSection(out, sub)
			}
			fmt.Fprint(out, manTail)
			return out.Flush()
		},
	}
}

const manHead = `.TH VEATU 1 "" "veatu %s" "User Commands"
.nr HY 0
.nh
.ad l
.SH NAME
veatu \- %s
.SH SYNOPSIS
.B veatu
.I command
.RI [ flags ]
.RI [ arguments ]
.br
.B veatu \-\-version
.SH DESCRIPTION
Veatu checks spelling, suggests corrections, hyphenates, and compiles the
grammars that it does so with. Estonian, Latvian and English are built in, and other
languages come from Hunspell dictionaries.
.SH COMMANDS
`

const manTail = `.SH EXIT STATUS
0 if all is well, 1 if there are findings, and 2 if the work could not be done.
.SH ENVIRONMENT
.TP
.B VEATU_HOME
One folder for the user's settings, installed packs and cache, in place of the system's usual ones.
.SH FILES
.TP
.I .veatu.toml
A project's settings, found upward from the file that is checked.
.TP
.I .veatu\-words.txt
A project's own words, found likewise.
.SH SEE ALSO
The full manual is the folder
.I docs
beside the program, or in
.IR /usr/share/doc/veatu .
`

func writeManSection(out io.Writer, cmd *cobra.Command) {
	if !cmd.IsAvailableCommand() {
		return
	}
	if cmd.Name() == "completion" { // cobra's own, whose help is in Markdown
		fmt.Fprint(out, ".SS\nveatu completion bash|zsh|fish|powershell\nWrite the completion script for a shell.\n")
		return
	}
	fmt.Fprintf(out, ".SS\n%s\n", roff(cmd.UseLine()))
	if cmd.Long == "" {
		fmt.Fprintf(out, "%s.\n", roff(cmd.Short))
	} else {
		for paragraph := range strings.SplitSeq(strings.Trim(cmd.Long, "\n"), "\n\n") {
			writeManParagraph(out, paragraph)
		}
	}
	cmd.LocalFlags().VisitAll(func(f *pflag.Flag) {
		if !f.Hidden && f.Name != "help" {
			writeManFlag(out, f)
		}
	})
	if cmd.Example != "" {
		writeManParagraph(out, cmd.Example)
	}
	for _, sub := range cmd.Commands() {
		writeManSection(out, sub)
	}
}

// writeManParagraph keeps the lines of a paragraph that has indented ones.
func writeManParagraph(out io.Writer, text string) {
	if lines := "\n" + text; strings.Contains(lines, "\n ") || strings.Contains(lines, "\n\t") {
		fmt.Fprintf(out, ".PP\n.EX\n%s\n.EE\n", roff(text))
	} else {
		fmt.Fprintf(out, ".PP\n%s\n", roff(text))
	}
}

func writeManFlag(out io.Writer, f *pflag.Flag) {
	names := "--" + f.Name
	if f.Shorthand != "" {
		names = "-" + f.Shorthand + ", " + names
	}
	value, usage := pflag.UnquoteUsage(f)
	switch f.DefValue {
	case "", "0", "false", "[]":
	default:
		usage += " (default: " + f.DefValue + ")"
	}
	fmt.Fprintf(out, ".TP\n\\fB%s\\fR \\fI%s\\fR\n%s\n", roff(names), roff(value), roff(usage))
}

// roff escapes text, so that it is printed as it stands.
func roff(text string) string {
	var b strings.Builder
	for i, r := range text {
		switch {
		case r == '\\':
			b.WriteString(`\e`)
		case r == '-':
			b.WriteString(`\-`)
		case r == '\'':
			b.WriteString(`\(aq`)
		case r == '.' && (i == 0 || text[i-1] == '\n'):
			b.WriteString(`\&.`)
		case r > unicode.MaxASCII:
			fmt.Fprintf(&b, `\[u%04X]`, r)
		default:
			b.WriteRune(r)
		}
	}
	return b.String()
}
