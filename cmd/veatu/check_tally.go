package main

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"veatu/internal/lint"
	"veatu/internal/lint/report"
)

// A checkTally passes on what a run has to say besides findings.
type checkTally struct {
	cmd                     *cobra.Command
	files, findings, hidden int
	words                   lint.Counts
	// held is the latest error. It is not printed at once, because a fault in
	// settings comes again with every file, and the last error is the command's.
	held     error
	printed  map[string]bool
	detected groups // the files in each language

	skipped                      groups // by cause
	skippedFiles, skippedFolders int
}

// groups sorts files by some property, and keeps the first of each as an example.
type groups map[string]*group

type group struct {
	first  string
	others int
}

func (g *groups) add(key, name string) {
	if *g == nil {
		*g = groups{}
	}
	if known := (*g)[key]; known != nil {
		known.others++
	} else {
		(*g)[key] = &group{first: report.Printable(name)}
	}
}

func (g groups) keys() []string { return slices.Sorted(maps.Keys(g)) }

func (g *group) String() string {
	if g.others == 0 {
		return g.first
	}
	return g.first + " and " + counted(g.others, "other file")
}

func (t *checkTally) add(r *lint.Result) {
	for _, notice := range r.Notices {
		warner(t.cmd)(notice)
	}
	t.addError(r.Err)
	if r.Skip != nil {
		t.words.Skipped += r.Words.Checked + r.Words.Skipped
	} else {
		t.words.Add(r.Words)
	}
	t.hidden += len(r.Hidden)
	switch {
	case r.Skip != nil && r.Folder:
		t.skipped.add(string(r.Skip.Cause), r.Name+"/")
		t.skippedFolders++
	case r.Skip != nil:
		t.skipped.add(string(r.Skip.Cause), r.Name)
		t.skippedFiles++
	case r.First:
		t.files++
		for _, tag := range r.Languages {
			if r.Detected {
				t.detected.add(tag, r.Name)
			}
		}
	}
}

func (t *checkTally) addError(err error) {
	if err == nil || t.printed[err.Error()] {
		return
	}
	if t.held != nil {
		t.cmd.PrintErrln("veatu:", printableError(t.held))
	} else {
		t.printed = map[string]bool{}
	}
	t.held, t.printed[err.Error()] = err, true
}

func (t *checkTally) lastError() error {
	if t.held == nil {
		return nil
	}
	return errors.New(printableError(t.held))
}

func (t *checkTally) detectedTags() []string { return t.detected.keys() }

// close says which languages were detected, or why no word was checked, and
// returns the last error.
func (t *checkTally) close(job lint.Job) error {
	for _, tag := range t.detected.keys() {
		t.cmd.PrintErrf("veatu: detected the language %s in %s\n", tag, t.detected[tag])
	}
	if t.words.Checked == 0 && t.held == nil {
		t.cmd.PrintErrln("veatu: no word was checked:", strings.Join(t.excuses(job), "; "))
	}
	return t.lastError()
}

// excuses lists the reasons why no word was checked.
func (t *checkTally) excuses(job lint.Job) (list []string) {
	switch {
	case t.files > 0 && t.words.Skipped > 0:
		list = append(list, fmt.Sprintf("the text of %s is in another language or script, or is turned off", counted(t.files, "file")))
	case t.files > 0:
		list = append(list, "there is no prose in "+counted(t.files, "file"))
	case len(t.skipped) > 0:
	case job.Changes != nil:
		list = append(list, "no file has changed")
	default:
		list = append(list, "there are no files")
	}
	for _, cause := range t.skipped.keys() {
		list = append(list, fmt.Sprintf("skipped as %s: %s", cause, t.skipped[cause]))
	}
	return list
}

// sumUp closes a run that a person watches.
func (t *checkTally) sumUp() {
	t.cmd.PrintErrf("%s in %s\n", counted(t.findings, "finding"), counted(t.files, "file"))
	if t.hidden > 0 {
		t.cmd.PrintErrf("the level hid %s; --level all shows them\n", counted(t.hidden, "unknown word"))
	}
	line := fmt.Sprintf("checked %s in %s; skipped %s and %s", counted(t.words.Checked, "word"), counted(t.files, "file"),
		counted(t.words.Skipped, "word"), counted(t.skippedFiles, "file"))
	if t.skippedFolders > 0 {
		line += ", and " + counted(t.skippedFolders, "folder")
	}
	if len(t.skipped) > 0 {
		line += " (--list-files says why)"
	}
	t.cmd.PrintErrln(line)
}
