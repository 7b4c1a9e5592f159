package lint

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"os"
	"runtime"
	"strings"
	"sync"

	"veatu/internal/charset"
	"veatu/internal/text"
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
	text.Position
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

// partSize is how many bytes of plain text are held at once.
const partSize = 1 << 20

// maxWhole is the most bytes of a file that must be read whole, as markup and
// files to be fixed are. It keeps a stray data dump from exhausting memory.
const maxWhole = 256 << 20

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

// A fileCheck is the check of one file.
type fileCheck struct {
	*Linter
	job *Job
	file
	emit func(*Result) bool

	checker   *Checker
	allowance allowance // what the baseline still hides
	change    *change
	position  text.Position // of the next part
	started   bool
}

func (c *fileCheck) run() {
	err := c.err
	if err == nil {
		err = c.read()
	}
	switch binary := errors.Is(err, charset.ErrBinary); {
	case binary && (c.named || text.ForPath(c.path) != text.Plain || strings.HasSuffix(c.path, ".txt")):
		c.emit(&Result{Name: c.name, Path: c.path, Notices: []string{c.name + ": skipped: not a text file"}})
	case err != nil && !binary:
		c.emit(&Result{Name: c.name, Path: c.path, Err: err})
	}
}

func (c *fileCheck) read() (err error) {
	if c.checker, err = c.Checker(c.path); err != nil {
		return err
	}
	format := c.checker.Format(c.path)
	if format == text.Data {
		return nil
	}
	if !c.job.NoBaseline {
		baseline, err := c.baseline(c.checker.Settings.Baseline)
		if err != nil {
			return err
		}
		c.allowance = baseline.allowance(c.path)
	}
	if c.job.Changes != nil {
		c.change = c.job.Changes.file(c.path)
	}
	c.position = text.Position{Line: 1, Column: 1}
	in, err := c.open()
	if err != nil {
		return pathError(c.name, err)
	}
	defer in.Close()

	office := text.IsOffice(c.path)
	if format == text.Plain && !office && !c.job.Fix {
		return c.stream(in)
	}
	data, err := c.readWhole(in, office)
	if err != nil {
		return err
	}
	r := &Result{}
	var source string
	if office {
		if source, err = text.Office(bytes.NewReader(data), int64(len(data))); err != nil {
			return pathError(c.name, err)
		}
		c.change = nil // Git's lines are not its paragraphs
	} else if source, r.encoding, err = charset.Decode(c.name, data, c.checker.Charset()); err != nil {
		return err
	} else if c.job.Fix && !c.stdin {
		r.original = data
	}
	c.report(r, c.checker.Open(format, source))
	return nil
}

func (c *fileCheck) open() (io.ReadCloser, error) {
	switch {
	case c.stdin:
		return io.NopCloser(c.job.Stdin), nil
	case c.job.Changes.isStaged(c.path) && c.change.unstaged:
		data, err := c.job.Changes.staged(c.change)
		return io.NopCloser(bytes.NewReader(data)), err
	}
	return os.Open(c.path)
}

// readWhole reads a file, but no more of a binary one than shows it to be so.
func (c *fileCheck) readWhole(in io.Reader, office bool) ([]byte, error) {
	var data bytes.Buffer
	_, err := io.CopyN(&data, in, partSize)
	if err == nil {
		if !office && charset.IsBinary(data.Bytes(), c.checker.Charset()) {
			return nil, charset.ErrBinary
		}
		if _, err = io.CopyN(&data, in, maxWhole-partSize); err == nil {
			err = fmt.Errorf("it is over %d MB, which only plain text may be, and not with --fix", maxWhole>>20)
		}
	}
	if !errors.Is(err, io.EOF) {
		return nil, pathError(c.name, err)
	}
	return data.Bytes(), nil
}

// stream checks a plain text part by part.
func (c *fileCheck) stream(in io.Reader) error {
	parts := charset.NewReader(c.name, in, partSize, c.checker.Charset())
	for d := (*Document)(nil); ; {
		source, last, err := parts.Next()
		if err != nil {
			return err
		}
		if d == nil {
			d = c.checker.Open(text.Plain, source)
		} else {
			d = d.continued(source)
		}
		if !c.report(&Result{}, d) || last {
			return nil
		}
		c.position = text.NewLocator(source, c.position).Locate(len(source))
	}
}

// report fills in and emits the result for a document, and reports whether to
// go on.
func (c *fileCheck) report(r *Result, d *Document) bool {
	r.Name, r.Path, r.First, r.baseline = c.name, c.path, !c.started, c.checker.Settings.Baseline
	c.started = true
	if c.job.Fix {
		r.document = d
	}
	if d.Err() != nil {
		r.Err = pathError(c.name, d.Err())
	}
	if list, detected := d.Languages(); detected {
		r.Detected = list[0].spec
	}
	locator := text.NewLocator(d.text, c.position)
	for _, n := range d.Notices() {
		at := locator.Locate(n.Start)
		r.Notices = append(r.Notices, fmt.Sprintf("%s:%d:%d: %s", c.name, at.Line, at.Column, n.Message))
	}

	r.Problems = c.change.filter(c.allowance.filter(d.locate(d.Findings(), c.position)), d.text)
	limit := c.checker.Settings.Suggestions
	if c.job.NoSuggestions {
		limit = 0
	}
	if limit > 0 || c.job.Fix {
		inParallel(r.Problems, func(p *Problem) {
			p.Suggestions = d.Suggest(p.Finding, limit)
			if r.Fixable() {
				if fix, ok := d.Fix(p.Finding); ok && r.CanReplace(*p, fix) {
					p.Fix = fix
				}
			}
		})
	}
	return c.emit(r) && r.Err == nil
}

// locate gives findings their places in a text that begins at first.
func (d *Document) locate(findings []Finding, first text.Position) []Problem {
	problems := make([]Problem, len(findings))
	locator := text.NewLocator(d.text, first)
	for i, f := range findings {
		position := locator.Locate(f.Start)
		start, end := locator.Line()
		problems[i] = Problem{Finding: f, Position: position, Excerpt: d.text[start:end], Offset: f.Start - start}
	}
	return problems
}

// inParallel shares the problems of a file among the processors, if they are
// many enough to be worth it.
func inParallel(problems []Problem, do func(*Problem)) {
	const fewest = 32
	var running sync.WaitGroup
	shares := max(min(runtime.GOMAXPROCS(0), len(problems)/fewest), 1)
	work := func(first int) {
		for i := first; i < len(problems); i += shares {
			do(&problems[i])
		}
	}
	for first := 1; first < shares; first++ {
		running.Go(func() { work(first) })
	}
	work(0)
	running.Wait()
}
