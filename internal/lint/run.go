package lint

import (
	"io"
	"os"
	"runtime"
	"sync"

	"veatu/internal/document"
	"veatu/internal/document/charset"
)

// A Job says what to check.
type Job struct {
	Paths     []string // files, folders and [Stdin]
	Stdin     io.Reader
	StdinName string   // the path that gives standard input its name, format and settings
	Changes   *Changes // if set, only changed lines count

	NoBaseline    bool // report what the baseline would hide
	NoSuggestions bool
	Fix           bool // look for fixes, and keep what [Result.Apply] needs
}

// A Problem is a finding in a file.
type Problem struct {
	Finding
	document.Position
	Suggestions []string
	Fix         string // a correction that is near certain, if the job asks for them
	// Excerpt is the line of the finding, in which that starts at byte Offset.
	Excerpt string
	Offset  int
}

// A Result is what was found in a file. A long plain text has several.
type Result struct {
	Name     string // as the user gave it, or as it follows from that
	Path     string // absolute
	Problems []Problem
	Notices  []string // each with its file and line
	Detected string   // the tag of the language, if that was detected
	Err      error
	First    bool // it is the file's first result, and the file was read

	baseline string // the path of the one that applies
	document *Document
	original []byte // the file, if it may be fixed
	encoding charset.Encoding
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
