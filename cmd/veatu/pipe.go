package main

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"veatu/cmd/veatu/internal/ispell"
	"veatu/internal/document"
	"veatu/internal/document/charset"
	"veatu/internal/lint"
	"veatu/internal/lint/config"
	"veatu/languages"
)

// impliedPipe puts "pipe" before a command line that is meant for ispell. Its
// clients take the name of a program, and put their own flags first.
func impliedPipe(args []string) []string {
	if len(args) > 0 && (args[0] == "-a" || args[0] == "-vv" || isListFlag(args, 0)) {
		return append([]string{"pipe"}, args...)
	}
	return args
}

// isListFlag tells ispell's -l, which takes no value, from ours.
func isListFlag(args []string, i int) bool {
	return args[i] == "-l" && (i+1 == len(args) || strings.HasPrefix(args[i+1], "-"))
}

type pipeFlags struct {
	language, dictionary, personal, encoding string
	list, version, tex, html                 bool
}

func newPipeCommand() *cobra.Command {
	var f pipeFlags
	cmd := &cobra.Command{
		Use:   "pipe",
		Short: "Speak the ispell -a protocol, for Emacs and other clients of ispell",
		Long: `Answer lines of text as "ispell -a" does, with the settings and word lists of the
current folder. Ispell's flags -a, -m, -n, -B, -C, -P, -S, -T, -w and -W are accepted
and ignored. A command line that begins with -a, -vv or a bare -l needs no "pipe", so
a client can be given "veatu" as its ispell program.

A line that begins with one of these characters is a command:

  ^     text, whatever follows
  * &   add the word to the personal list, as it is or in lower case
  #     save that list
  @     accept the word for this session
  ! %   leave out, or give, the * for each right word
  + -   begin a new text, in TeX or plain
  ~ $   nothing`,
		Example:            "  echo 'Tere, maailmm!' | veatu pipe -l et",
		DisableFlagParsing: true,
		RunE: func(cmd *cobra.Command, args []string) error {
			if err := parseIspellFlags(cmd.Flags(), args); err != nil {
				return cmd.FlagErrorFunc()(cmd, err)
			}
			if cmd.Flags().Changed("help") {
				return cmd.Help()
			}
			if f.version {
				_, err := fmt.Fprintln(cmd.OutOrStdout(), ispell.Banner)
				return err
			}
			return runPipe(cmd, f)
		},
	}
	flags := cmd.Flags()
	flags.SortFlags = false
	flags.StringVarP(&f.language, "language", "l", "", "language tags, packs, .dic or .zhfst files, with commas (default: from the settings, or "+strings.Join(languages.Primary(), ",")+")")
	flags.StringVarP(&f.dictionary, "dictionary", "d", "", "the same, but a locale such as et_EE means the built-in language")
	flags.StringVarP(&f.personal, "personal", "p", "", "also use the word list in `file`, and save words there (default: your own list)")
	flags.StringVarP(&f.encoding, "encoding", "i", "utf-8", "the encoding of input and output")
	flags.BoolVar(&f.list, "list", false, "only list the wrong words; also -l with no language after it")
	flags.BoolVarP(&f.tex, "tex", "t", false, "the text is TeX")
	flags.BoolVarP(&f.html, "html", "H", false, "the text is HTML")
	flags.BoolVarP(&f.version, "version", "v", false, "print the version line of the protocol")
	for _, name := range strings.Split("amnBCPSTwW", "") {
		flag := flags.VarPF(new(ignoredValue), "ispell-"+name, name, "")
		flag.Hidden = true
		if !strings.Contains("TwW", name) {
			flag.NoOptDefVal = "true"
		}
	}
	return cmd
}

type ignoredValue struct{}

func (ignoredValue) Set(string) error { return nil }
func (ignoredValue) String() string   { return "" }
func (ignoredValue) Type() string     { return "string" }

func parseIspellFlags(flags *pflag.FlagSet, args []string) error {
	args = slices.Clone(args)
	for i := range args {
		if isListFlag(args, i) {
			args[i] = "--list"
		}
	}
	if err := flags.Parse(args); err != nil {
		return err
	}
	for _, arg := range flags.Args() {
		if arg != "" { // Emacs passes one in place of a flag that it leaves out
			return fmt.Errorf("the text comes on standard input, and %q is no flag", arg)
		}
	}
	return nil
}

// specs returns the languages that the flags name, with commas.
func (f pipeFlags) specs() string {
	specs := strings.Split(f.dictionary, ",")
	for i, spec := range specs {
		specs[i] = languages.ForLocale(spec)
		if spec == "default" {
			specs[i] = ""
		}
	}
	return cmp.Or(f.language, strings.Join(specs, ","))
}

// linter opens a linter in which some language is set, since a client may send
// single words, and those are too little to detect one by.
func (f pipeFlags) linter(specs string, warn func(string)) (*lint.Linter, error) {
	o := config.Overrides{Level: new(config.All)} // a client sends words without their file
	if specs != "" {
		if err := o.Set("languages", specs); err != nil {
			return nil, err
		}
	}
	if _, err := os.Stat(f.personal); err == nil {
		o.WordLists = []string{f.personal}
	}
	linter, err := lint.New(lint.Options{Overrides: o, Warn: warn})
	if err != nil {
		return nil, err
	}
	found, err := settingsHere(linter)
	if err == nil && len(found.Languages) == 0 {
		return f.linter(strings.Join(languages.Primary(), ","), warn)
	}
	return linter, err
}

func runPipe(cmd *cobra.Command, f pipeFlags) error {
	// Emacs reads both outputs as one, and takes a warning for an answer.
	var warn func(string)
	if isTerminal(cmd.ErrOrStderr()) {
		warn = func(message string) { cmd.PrintErrln("veatu:", message) }
	}
	linter, err := f.linter(f.specs(), warn)
	if err != nil {
		return err
	}
	defer linter.Close()
	checker, err := checkerHere(linter)
	if err != nil {
		return err
	}
	session := ispell.Session{
		Checker:  checker,
		Format:   document.Plain,
		Personal: cmp.Or(f.personal, checker.Settings.UserWords),
		Hint:     warn,
		Warn:     func(err error) { cmd.PrintErrln("veatu:", err) },
	}
	switch encoding, err := charset.Lookup(f.encoding); {
	case err != nil:
		return err
	case strings.HasPrefix(strings.ToLower(encoding.String()), "utf-8"):
	case strings.HasPrefix(strings.ToLower(encoding.String()), "utf"):
		return errors.New("the ispell protocol cannot be spoken in " + encoding.String())
	default:
		session.Encoding = f.encoding
	}
	if f.tex {
		session.Format = document.Named("latex")
	} else if f.html {
		session.Format = document.HTML
	}
	if f.list {
		return session.List(cmd.InOrStdin(), cmd.OutOrStdout())
	}
	return session.Converse(cmd.InOrStdin(), cmd.OutOrStdout())
}
