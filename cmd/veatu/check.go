package main

import (
	"bufio"
	"cmp"
	"errors"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"veatu/internal/lint"
	"veatu/internal/lint/config"
	"veatu/internal/lint/report"
)

// checkFlags are the flags of check that are not settings.
type checkFlags struct {
	stdinName, diff, colour                     string
	staged, summary, noBaseline, updateBaseline bool
	fix, dryRun, interactive                    bool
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
  veatu check --fix --dry-run`,
		RunE: func(cmd *cobra.Command, args []string) error { return runCheck(cmd, args, f) },
	}
	flags := cmd.Flags()
	flags.SortFlags = false
	flags.StringSliceP("language", "l", nil, "language tags, packs, .dic or .zhfst files, with commas (default: detect)")
	flags.String("format", "auto", "auto, pretty, plain, json, sarif or github")
	flags.Int("suggestions", 5, "the most suggestions for a word; 0 skips the search")
	flags.Bool("rare", false, "also report correct but rare parallel forms")
	flags.String("names", "report", "unknown capitalised words in mid-sentence: report or skip")
	flags.Bool("strings", false, "also check the strings of source code")
	flags.String("syntax", "", "read all files as text, markdown, html, latex, po, commit, go, ... (default: by name)")
	flags.String("encoding", "", "the encoding of files that are not UTF-8 (default: detect)")
	flags.StringArray("exclude", nil, "leave out files that match a `pattern`, as in .gitignore")
	flags.StringArray("word-list", nil, "also use the word list in `file`")
	flags.StringVar(&f.stdinName, "stdin-name", "", "treat standard input as the file at `path`")
	flags.StringVar(&f.diff, "diff", "", "report only lines that have changed since a Git `revision`")
	flags.BoolVar(&f.staged, "staged", false, "report only the changed lines that are staged in Git")
	flags.String("baseline", "", "the `file` of findings to live with (default: "+config.BaselineFile+")")
	flags.BoolVar(&f.updateBaseline, "update-baseline", false, "record the findings in the baseline instead of reporting them")
	flags.BoolVar(&f.noBaseline, "no-baseline", false, "report the findings in the baseline too")
	flags.BoolVar(&f.summary, "summary", false, "list each word once, with its count, the most frequent first")
	flags.BoolVar(&f.fix, "fix", false, "make the corrections that are near certain")
	flags.BoolVar(&f.dryRun, "dry-run", false, "show what --fix would do, and write nothing")
	flags.BoolVarP(&f.interactive, "interactive", "i", false, "ask what to do with each finding")
	flags.StringVar(&f.colour, "color", "auto", "auto, always or never")
	cmd.MarkFlagsMutuallyExclusive("diff", "staged", "update-baseline")
	cmd.MarkFlagsMutuallyExclusive("fix", "update-baseline", "summary")
	cmd.MarkFlagsMutuallyExclusive("interactive", "dry-run", "update-baseline", "summary")
	return cmd
}

// job turns the flags into a job.
func (f checkFlags) job(cmd *cobra.Command, paths []string) (job lint.Job, err error) {
	job = lint.Job{
		Paths: paths, Stdin: cmd.InOrStdin(), StdinName: f.stdinName,
		NoBaseline: f.noBaseline || f.updateBaseline, NoSuggestions: f.summary || f.updateBaseline,
		Fix: f.fix || f.dryRun || f.interactive,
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
	case f.summary && slices.Contains([]string{"sarif", "github"}, cmd.Flag("format").Value.String()):
		err = errors.New("--summary comes as plain lines or as json")
	case slices.Contains(job.Paths, lint.Stdin) && (job.Fix || f.updateBaseline || diff || f.staged):
		err = errors.New("--fix, --interactive, --update-baseline, --diff and --staged need files, not standard input")
	case diff:
		job.Changes, err = lint.ChangesSince(f.diff)
	case f.staged:
		job.Changes, err = lint.StagedChanges()
	}
	return job, err
}

func runCheck(cmd *cobra.Command, paths []string, f checkFlags) error {
	job, err := f.job(cmd, paths)
	if err != nil {
		return err
	}
	linter, err := newLinter(cmd)
	if err != nil {
		return err
	}
	defer linter.Close()
	settings, err := settingsHere(linter)
	if err != nil {
		return err
	}

	out := bufio.NewWriterSize(cmd.OutOrStdout(), 64<<10)
	terminal := isTerminal(cmd.OutOrStdout())
	colour := f.colour == "always" || f.colour == "auto" && terminal && os.Getenv("NO_COLOR") == "" && os.Getenv("TERM") != "dumb"
	format := settings.Format
	if format == "auto" && (terminal || colour) {
		format = "pretty"
	}
	if f.updateBaseline {
		return updateBaseline(cmd, linter, job, settings.Root)
	}
	var reporter report.Reporter
	if f.summary {
		reporter = report.NewSummary(out, format == "json")
	} else {
		reporter = report.New(format, out, colour)
	}
	fixer := fixer{cmd: cmd, linter: linter, out: out, colour: colour, interactive: f.interactive}
	tally := checkTally{cmd: cmd}
	err = linter.Run(job, func(r *lint.Result) error {
		if (f.fix || f.interactive) && !f.dryRun && r.Err == nil {
			r.Err = fixer.fix(r)
		}
		for i := range r.Problems {
			if !fixer.settled(r.Problems[i]) {
				reporter.Problem(r.Name, &r.Problems[i])
				tally.findings++
			}
		}
		// Messages must not overtake the findings, and a person is waiting.
		var err error
		if terminal || r.Err != nil || r.Notices != nil {
			err = out.Flush()
		}
		tally.add(r)
		return err
	})
	reporter.Close()
	if err := cmp.Or(err, out.Flush()); err != nil {
		return err
	}
	if err := tally.close(); err != nil {
		return err
	}
	hintInstall(cmd, slices.Concat(settings.Languages, slices.Sorted(maps.Keys(tally.detected)))...)
	if format == "pretty" {
		cmd.PrintErrf("%s in %s\n", counted(tally.findings, "finding"), counted(tally.files, "file"))
	}
	if tally.findings > 0 {
		return errFindings
	}
	return nil
}

// updateBaseline records the findings of a job. A new baseline is put in dir.
func updateBaseline(cmd *cobra.Command, linter *lint.Linter, job lint.Job, dir string) error {
	fallback, err := filepath.Abs(filepath.Join(dir, config.BaselineFile))
	if err != nil {
		return err
	}
	recorder, tally := lint.Recorder{Default: fallback}, checkTally{cmd: cmd}
	if err := linter.Run(job, func(r *lint.Result) error { tally.add(r); return recorder.Record(r) }); err != nil {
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
	return tally.close()
}

// A checkTally passes on what a run has to say besides findings.
type checkTally struct {
	cmd             *cobra.Command
	files, findings int
	// held is the latest error. It is not printed at once, because a fault in
	// settings comes again with every file, and the last error is the command's.
	held     error
	printed  map[string]bool
	detected map[string][]string // the files in each language
}

func (t *checkTally) add(r *lint.Result) {
	for _, notice := range r.Notices {
		t.cmd.PrintErrln("veatu:", report.Printable(notice))
	}
	if r.Err != nil && !t.printed[r.Err.Error()] {
		if t.held != nil {
			t.cmd.PrintErrln("veatu:", printableError(t.held))
		} else {
			t.printed = map[string]bool{}
		}
		t.held, t.printed[r.Err.Error()] = r.Err, true
	}
	if r.First {
		t.files++
	}
	if r.First && r.Detected != "" {
		if t.detected == nil {
			t.detected = map[string][]string{}
		}
		t.detected[r.Detected] = append(t.detected[r.Detected], r.Name)
	}
}

// close says which languages were detected, and returns the last error.
func (t *checkTally) close() error {
	for _, tag := range slices.Sorted(maps.Keys(t.detected)) {
		names, others := t.detected[tag], ""
		if len(names) > 1 {
			others = " and " + counted(len(names)-1, "other file")
		}
		t.cmd.PrintErrf("veatu: detected the language %s in %s%s\n", tag, report.Printable(names[0]), others)
	}
	if t.held != nil {
		return errors.New(printableError(t.held))
	}
	return nil
}
