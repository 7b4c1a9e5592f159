package lint

import (
	"io"
	"os"
	"path/filepath"
	"runtime"
	"sync"

	"veatu/internal/document"
	"veatu/internal/document/charset"
	"veatu/internal/lint/config"
	"veatu/internal/lint/git"
	"veatu/internal/model/typo"
)

// A Job says what to check.
type Job struct {
	Paths     []string // files, folders and [Stdin]
	Stdin     io.Reader
	StdinName string       // the path that gives standard input its name, format and settings
	Changes   *git.Changes // if set, only changed lines count

	NoBaseline    bool // report what the baseline would hide
	NoSuggestions bool
	// DefaultLevel holds where the settings give none.
	DefaultLevel config.Level
	Weigh        bool // give unknown words their probabilities even at the level "all"
	Explain      bool // and the reasons for those
	CountOnly    bool // give no problems
	Fix          bool // look for fixes, and keep what [Result.Apply] needs
}

// A Problem is a finding in a file.
type Problem struct {
	Finding
	document.Position
	Suggestions []string
	Incomplete  bool          // the search for them stopped at its budget
	Reasons     []typo.Reason // for the probability, if the job asks for them
	Fix         string        // a correction that is near certain, if the job asks for them
	// Excerpt is the line of the finding, in which that starts at byte Offset.
	Excerpt string
	Offset  int
	// Last is the place after a finding that runs over the end of its line.
	Last document.Position
}

// place finds the line of p in a text, in which locator has not passed it.
func (p *Problem) place(locator *document.Locator, text string) {
	p.Position = locator.Locate(p.Start)
	start, end := locator.Line()
	p.Excerpt, p.Offset = text[start:end], p.Start-start
	if p.End > end {
		p.Last = document.NewLocator(text[p.Start:p.End], p.Position).Locate(p.End - p.Start)
	}
}

// A Result is what was found in a file, or why a file or a folder was skipped.
// A long plain text has several.
type Result struct {
	Name     string // as the user gave it, or as it follows from that
	Path     string // absolute
	Problems []Problem
	Notices  []string // each with its file and line
	Err      error
	Skip     *Skip
	Folder   bool // it is a folder that was skipped
	First    bool // it is the file's first result, and the file was read

	Format    *document.Format
	Languages []string // as the settings or the detection name them
	Detected  bool
	Evident   bool // the file shows that its project is written in its language
	Words     Counts
	Hidden    []Finding // unknown words that the level does not report

	settings *config.Settings // nil unless the file was read
	document *Document
	original []byte // the file, if it may be fixed
	encoding charset.Encoding
}

// CheckoutName returns the name of the file as seen from the top of a Git checkout,
// which is how a CI service knows it, or else Name. The checkout is the one given
// if that holds the file, even in a submodule, and otherwise the file's own.
func (r *Result) CheckoutName(checkout string) string {
	if r.settings == nil || r.Name == Stdin {
		return r.Name
	}
	for _, top := range []string{checkout, r.settings.Checkout} {
		if name, err := filepath.Rel(top, r.Path); err == nil && filepath.IsLocal(name) {
			return name
		}
	}
	return r.Name
}

// Run checks the files of a job in parallel, and passes the results to report
// in a stable order. It stops if report fails. Trouble with a file is a result
// like any other, and hides nothing about the rest.
func (l *Linter) Run(job Job, report func(*Result) error) error {
	here, err := os.Getwd()
	if err != nil {
		return err
	}
	type task struct {
		file
		results chan *Result
	}
	var (
		workers = runtime.GOMAXPROCS(0)
		// A slow file may be overtaken by this many before the others wait.
		ordered, waiting = make(chan task, 32*workers), make(chan task, 32*workers)
		stop             = make(chan struct{})
		running          sync.WaitGroup
	)
	defer running.Wait()
	defer close(stop)
	running.Go(func() {
		defer close(ordered)
		defer close(waiting)
		l.walk(&job, here, func(f file) bool {
			t := task{f, make(chan *Result, 1)}
			return send(ordered, t, stop) && send(waiting, t, stop)
		})
	})
	for range workers {
		running.Go(func() {
			for t := range waiting {
				c := fileCheck{Linter: l, job: &job, file: t.file, emit: func(r *Result) bool { return send(t.results, r, stop) }}
				c.run()
				close(t.results)
			}
		})
	}
	for t := range ordered {
		for r := range t.results {
			if err := report(r); err != nil {
				return err
			}
		}
	}
	return nil
}

// send reports whether it could send v before stop was closed.
func send[T any](c chan<- T, v T, stop <-chan struct{}) bool {
	select {
	case c <- v:
		return true
	case <-stop:
		return false
	}
}

// inParallel shares some items among the processors, if they are
// many enough to be worth it.
func inParallel[T any](items []T, do func(*T)) {
	const fewest = 32
	shares := max(min(runtime.GOMAXPROCS(0), len(items)/fewest), 1)
	sideBySide(shares, func(first int) {
		for i := first; i < len(items); i += shares {
			do(&items[i])
		}
	})
}

// sideBySide calls do with each number below n, all at once.
func sideBySide(n int, do func(i int)) {
	var running sync.WaitGroup
	for i := 1; i < n; i++ {
		running.Go(func() { do(i) })
	}
	do(0)
	running.Wait()
}
