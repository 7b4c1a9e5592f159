package main

import (
	"bufio"
	"cmp"
	"errors"
	"fmt"
	"io"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"veatu/internal/document"
	"veatu/internal/lint"
	"veatu/internal/lint/config"
	"veatu/internal/lint/report"
	"veatu/internal/lint/wordlist"
)

// A fixer corrects files, by itself or by asking.
type fixer struct {
	cmd         *cobra.Command
	linter      *lint.Linter
	out         *bufio.Writer
	colour      bool
	interactive bool

	answers  *bufio.Reader
	quit     bool
	accepted map[string]bool // words added to a list or ignored
}

// settled reports whether the user has accepted the word of a problem.
func (f *fixer) settled(p lint.Problem) bool { return f.accepted[p.Word] }

// fix corrects one file, and leaves in r what is still wrong.
func (f *fixer) fix(r *lint.Result) (*lint.Amendment, error) {
	var err error
	for i := 0; f.interactive && i < len(r.Problems); i++ {
		p := &r.Problems[i]
		certain := p.Fix
		p.Fix = ""
		if !f.quit && !f.settled(*p) && err == nil {
			err = f.ask(r, p, certain)
		}
	}
	done, applyErr := r.Apply()
	if done != nil {
		for _, p := range done.Fixed {
			r.Notices = append(r.Notices, fmt.Sprintf("%s:%d:%d: fixed %q to %q", r.Name, p.Line, p.Column, p.Word, p.Fix))
		}
	}
	if r.Format == document.Unknown && len(r.Problems) > 0 && !f.interactive {
		r.Notices = append(r.Notices, r.Name+": not fixed: its type is unknown; name it with --syntax or in the settings")
	}
	for i := range r.Problems {
		r.Problems[i].Fix = ""
	}
	return done, errors.Join(err, applyErr)
}

// ask lets the user decide about one problem.
func (f *fixer) ask(r *lint.Result, p *lint.Problem, certain string) error {
	if f.answers == nil {
		f.answers, f.accepted = bufio.NewReader(f.cmd.InOrStdin()), map[string]bool{}
	}
	if err := f.out.Flush(); err != nil {
		return err
	}
	choices := p.Suggestions
	if len(choices) == 0 && certain != "" {
		choices = []string{certain}
	}
	shown := *p
	shown.Suggestions = nil
	for i, choice := range choices {
		shown.Suggestions = append(shown.Suggestions, fmt.Sprintf("[%d] %s", i+1, choice))
	}
	prompt := bufio.NewWriter(f.cmd.ErrOrStderr())
	(&report.Pretty{Out: prompt, Colour: f.colour}).Problem(r.Name, &shown)
	for {
		fmt.Fprint(prompt, "a number or your own spelling, [a]dd to the word list, [i]gnore, [q]uit, or Enter to skip: ")
		if err := prompt.Flush(); err != nil {
			return err
		}
		answer, err := f.answers.ReadString('\n')
		if err != nil && !errors.Is(err, io.EOF) {
			return err
		}
		answer = strings.TrimSpace(answer)
		n, notNumber := strconv.Atoi(answer)
		switch {
		case answer == "", answer == "q":
			f.quit = answer == "q" || err != nil
			return nil
		case answer == "i":
			f.accepted[p.Word] = true
			return nil
		case answer == "a" && !p.Kind.InSentence():
			return f.add(r, p.Word)
		case notNumber == nil && 1 <= n && n <= len(choices):
			answer = choices[n-1]
		case notNumber == nil, len([]rune(answer)) == 1, answer != report.Printable(answer):
			fmt.Fprintf(prompt, "%q is not one of the choices\n", answer)
			continue
		}
		if r.CanReplace(*p, answer) {
			p.Fix = answer
			return nil
		}
		fmt.Fprintf(prompt, "the format or encoding of the file does not let %q be written here; use an editor\n", answer)
	}
}

func (f *fixer) add(r *lint.Result, word string) error {
	checker, err := f.linter.Checker(r.Path)
	if err != nil {
		return err
	}
	_, err = wordlist.Add(cmp.Or(checker.Settings.ProjectWords, config.ProjectWordsFile), checker.Charset(), wordlist.Entry{Word: word})
	f.accepted[word] = err == nil
	return err
}
