package main

import (
	"bufio"
	"cmp"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"veatu/internal/lint"
	"veatu/internal/lint/config"
	"veatu/internal/lint/git"
	"veatu/internal/lint/report"
)

// checkFlags are the flags of check that are not settings.
type checkFlags struct {
	stdinName, diff, colour                      string
	staged, summary, noBaseline, updateBaseline  bool
	fix, dryRun, interactive, listFiles, explain bool
}

func newCheckCommand() *cobra.Command {
	var f checkFlags
	cmd := &cobra.Command{
		Use:   "check [PATH...|-]",
		Short: "Find misspellings in files and folders",
		Long: `Find misspellings in the prose of files and folders, by default the current one,
or of standard input, given as "-". Code, markup, URLs and paths are left out.

The exit status is 0 if all is well, 1 if there are findings, and 2 if something
could not be checked.`,
		Example: `  veatu check -l et README.md docs
  veatu check -l et,en --diff main
  veatu check --summary
  veatu check --fix --dry-run --format diff`,
		RunE: func(cmd *cobra.Command, args []string) error { return runCheck(cmd, args, f) },
	}
	flags := cmd.Flags()
	flags.SortFlags = false
	flags.StringSliceP("language", "l", nil, "language tags, packs, .dic or .zhfst files, with commas (default: detect)")
	flags.String("format", "auto", "auto, pretty, plain, json, sarif, github, or diff for the changes of --fix")
	flags.String("level", "normal", "which unknown words to report: all, normal (no names, terms or foreign words) or likely")
	flags.BoolVar(&f.explain, "explain", false, "give the evidence for and against each unknown word being a misspelling")
	flags.Int("suggestions", 5, "the most suggestions for a word; 0 skips the search")
	flags.Bool("sentences", false, "also find mistakes in sentences: spacing, comma, confusion, capital and repeat")
	flags.StringSlice("disable", nil, "the `kinds` of mistake in sentences to leave alone, with commas")
	flags.Bool("rare", false, "also report correct but rare parallel forms")
	flags.String("names", "", "unknown capitalised words in mid-sentence: report or skip (default: as the level has it)")
	flags.Bool("strings", false, "also check the strings of source code")
	flags.String("syntax", "", "read all files as text, markdown, html, latex, po, commit, go, ... (default: by name)")
	flags.String("encoding", "", "the encoding of files that are not UTF-8 (default: detect)")
	flags.StringArray("exclude", nil, "leave out files that match a `pattern`, as in .gitignore")
	flags.StringArray("ignore", nil, "pass over what a regular `expression` matches in a line")
	flags.StringArray("word-list", nil, "also use the word list in `file`")
	flags.StringVar(&f.stdinName, "stdin-name", "", "treat standard input as the file at `path`")
	flags.StringVar(&f.diff, "diff", "", "report only lines that have changed since a Git `revision`")
	flags.BoolVar(&f.staged, "staged", false, "report only the changed lines that are staged in Git")
	flags.String("baseline", "", "the `file` of findings to live with (default: "+config.BaselineFile+")")
	flags.BoolVar(&f.updateBaseline, "update-baseline", false, "record the findings in the baseline instead of reporting them")
	flags.BoolVar(&f.noBaseline, "no-baseline", false, "report the findings in the baseline too")
	flags.BoolVar(&f.summary, "summary", false, "list each word once, with its count, the most frequent first")
	flags.BoolVar(&f.listFiles, "list-files", false, "show how each file is read, or why it is skipped, in place of the findings")
	flags.BoolVar(&f.fix, "fix", false, "make the corrections that are near certain")
	flags.BoolVar(&f.dryRun, "dry-run", false, "show what --fix would do, and write nothing")
	flags.BoolVarP(&f.interactive, "interactive", "i", false, "ask what to do with each finding")
	flags.StringVar(&f.colour, "color", "auto", "auto, always or never")
	cmd.MarkFlagsMutuallyExclusive("diff", "staged", "update-baseline")
	cmd.MarkFlagsMutuallyExclusive("fix", "update-baseline", "summary", "list-files")
	cmd.MarkFlagsMutuallyExclusive("interactive", "dry-run", "update-baseline", "summary", "list-files")
	return cmd
}

// job turns the flags into a job.
func (f checkFlags) job(cmd *cobra.Command, paths []string, format string) (job lint.Job, err error) {
	job = lint.Job{
		Paths: paths, Stdin: cmd.InOrStdin(), StdinName: f.stdinName,
		NoBaseline: f.noBaseline || f.updateBaseline, NoSuggestions: f.summary || f.updateBaseline || f.listFiles || format == "diff",
		Fix: f.fix || f.dryRun || f.interactive || format == "diff",
	}
	job.Explain, job.Weigh = f.explain, format == "json" && !f.summary
	if f.summary {
		job.DefaultLevel = config.All
	}
	if len(paths) == 0 {
		job.Paths = []string{"."}
		if f.stdinName != "" {
			job.Paths = []string{lint.Stdin}
		}
	}
	diff := cmd.Flags().Changed("diff")
	switch {
	case !slices.Contains([]string{"auto", "always", "never"}, f.colour):
		err = fmt.Errorf("--color cannot be %q; the choices are auto, always, never", f.colour)
	case (f.summary || f.listFiles) && slices.Contains([]string{"sarif", "github", "diff"}, cmd.Flag("format").Value.String()):
		err = errors.New("--summary and --list-files come as plain lines or as json")
	case slices.Contains(job.Paths, lint.Stdin) && (job.Fix || f.updateBaseline || diff || f.staged):
		err = errors.New("--fix, --interactive, --update-baseline, --diff and --staged need files, not standard input")
	case diff:
		job.Changes, err = git.Since(f.diff)
	case f.staged:
		job.Changes, err = git.Staged()
	}
	return job, err
}

func runCheck(cmd *cobra.Command, paths []string, f checkFlags) error {
	linter, err := newLinter(cmd)
	if err != nil {
		return err
	}
	defer linter.Close()
	settings, err := settingsHere(linter)
	if err != nil {
		return err
	}
	job, err := f.job(cmd, paths, settings.Format)
	switch {
	case err != nil:
		return err
	case f.updateBaseline:
		return updateBaseline(cmd, linter, job, settings.Root)
	case f.listFiles:
		return listFiles(cmd, linter, job, settings.Format == "json")
	}

	run := newCheckRun(cmd, linter, f, settings.Format)
	run.checkout = settings.Checkout
	err = linter.Run(job, run.take)
	run.reporter.Close()
	if err := cmp.Or(err, run.errOut.Flush(), run.out.Flush()); err != nil {
		return err
	}
	if noter, ok := run.reporter.(report.Noter); ok && noter.Note() != "" {
		cmd.PrintErrln("veatu:", noter.Note())
	}
	err = run.tally.close(job)
	if err == nil {
		hintInstall(cmd, slices.Concat(settings.Languages, run.tally.detectedTags())...)
	}
	if run.format == "pretty" || isTerminal(cmd.ErrOrStderr()) {
		run.tally.sumUp()
	}
	if err == nil && run.tally.findings > 0 {
		return errFindings
	}
	return err
}

// A checkRun turns the results of a check into a report, and into fixes.
type checkRun struct {
	checkFlags
	format      string
	checkout    string // that of the current folder
	terminal    bool
	out, errOut *bufio.Writer
	reporter    report.Reporter
	fixer       fixer
	tally       checkTally
}

func newCheckRun(cmd *cobra.Command, linter *lint.Linter, f checkFlags, format string) *checkRun {
	run := &checkRun{checkFlags: f, format: format, terminal: isTerminal(cmd.OutOrStdout()), tally: checkTally{cmd: cmd}}
	run.out, run.errOut = bufio.NewWriterSize(cmd.OutOrStdout(), 64<<10), bufio.NewWriter(cmd.ErrOrStderr())
	allowed := run.terminal && os.Getenv("NO_COLOR") == "" && os.Getenv("TERM") != "dumb"
	colour := f.colour == "always" || f.colour == "auto" && allowed
	if format == "auto" && (run.terminal || colour) {
		run.format = "pretty"
	}
	switch {
	case f.summary:
		run.format, run.reporter = strings.Replace(run.format, "diff", "plain", 1), report.NewSummary(run.out, format == "json")
	case format == "diff": // the output is a patch, and nothing else
		run.reporter = report.New("plain", run.errOut, false)
	default:
		run.reporter = report.New(run.format, run.out, colour)
	}
	run.fixer = fixer{cmd: cmd, linter: linter, out: run.out, colour: colour, interactive: f.interactive}
	return run
}

// take deals with one result.
func (run *checkRun) take(r *lint.Result) error {
	if r.Err == nil {
		r.Err = run.amend(r)
	}
	name := r.Name
	if run.format == "sarif" || run.format == "github" {
		name = r.CheckoutName(run.checkout)
	}
	for i := range r.Problems {
		p := &r.Problems[i]
		if run.fixer.settled(*p) {
			continue
		}
		run.tally.findings++
		if run.format != "diff" || p.Fix == "" {
			run.reporter.Problem(name, p)
		}
	}
	// Messages must not overtake the findings, and a person is waiting.
	var err error
	if run.terminal || r.Err != nil || r.Notices != nil {
		err = errors.Join(run.out.Flush(), run.errOut.Flush())
	}
	run.tally.add(r)
	return err
}

// amend makes the fixes of a file, or shows them as a diff, or both.
func (run *checkRun) amend(r *lint.Result) (err error) {
	var a *lint.Amendment
	switch {
	case (run.fix || run.interactive) && !run.dryRun:
		a, err = run.fixer.fix(r)
	case run.format == "diff":
		a, err = r.Amend()
	}
	if a == nil || run.format != "diff" {
		return err
	}
	return errors.Join(err, report.Diff(run.out, shortPath(r.Path), a.Old, a.New, run.terminal))
}

// listFiles shows how each file of a job is read.
func listFiles(cmd *cobra.Command, linter *lint.Linter, job lint.Job, asJSON bool) error {
	out, tally := bufio.NewWriter(cmd.OutOrStdout()), checkTally{cmd: cmd}
	job.CountOnly = true
	err := linter.Run(job, func(r *lint.Result) error {
		if r.Skip != nil || r.First && r.Err == nil {
			report.ListFile(out, r, asJSON)
		}
		tally.addError(r.Err)
		return nil
	})
	return cmp.Or(err, out.Flush(), tally.lastError())
}

// updateBaseline records the findings of a job. A new baseline is put in dir.
func updateBaseline(cmd *cobra.Command, linter *lint.Linter, job lint.Job, dir string) error {
	fallback, err := filepath.Abs(filepath.Join(dir, config.BaselineFile))
	if err != nil {
		return err
	}
	recorder, tally := lint.Recorder{Default: fallback}, checkTally{cmd: cmd}
	err = linter.Run(job, func(r *lint.Result) error {
		tally.add(r)
		recorder.Record(r)
		return nil
	})
	if err != nil {
		return err
	}
	paths, err := recorder.Save()
	if err != nil {
		return err
	}
	for i, path := range paths {
		paths[i] = shortPath(path)
	}
	if len(paths) > 0 {
		fmt.Fprintf(cmd.OutOrStdout(), "recorded %s in %s\n", counted(recorder.Count, "finding"), strings.Join(paths, ", "))
	}
	return tally.close(job)
}
