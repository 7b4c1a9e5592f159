package lint

import (
	"bufio"
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"
	"os"
	"slices"
	"strings"

	"veatu/internal/document"
	"veatu/internal/document/charset"
	"veatu/internal/lint/baseline"
	"veatu/internal/lint/config"
	"veatu/internal/lint/git"
)

// partSize is how many bytes of plain text are held at once.
const partSize = 1 << 20

// maxWhole is the most bytes of a file that must be read whole, as markup and
// files to be fixed are. That is twenty of the longest novels, and keeps a
// stray data dump from exhausting memory.
const maxWhole = 64 << 20

// A fileCheck is the check of one file.
type fileCheck struct {
	*Linter
	job *Job
	file
	emit func(*Result) bool

	checker   *Checker
	allowance baseline.Allowance // what the baseline still hides
	change    *git.Change
	position  document.Position // of the next part
	inParts   bool
	started   bool
}

func (c *fileCheck) run() {
	err := c.err
	if err == nil && c.skip == nil {
		err = c.read()
	}
	if errors.Is(err, charset.ErrBinary) {
		c.skip, err = skipBinary, nil
	}
	if err != nil || c.skip != nil {
		r := &Result{Name: c.name, Path: c.path, Err: err, Folder: c.folder}
		c.noteSkip(r, c.skip)
		c.emit(r)
	}
}

// noteSkip says in r why the file was skipped, if it was. There is a notice too
// if its user would expect the file to be checked.
func (c *fileCheck) noteSkip(r *Result, skip *Skip) {
	if skip == nil {
		return
	}
	r.Skip = skip
	misnamed := skip == skipBinary && document.ForPath(c.path) != document.Unknown
	if c.named && skip != skipExcluded || misnamed || skip.Cause == OtherLanguage {
		r.Notices = append(r.Notices, c.name+": skipped: "+skip.Reason)
	}
}

func (c *fileCheck) read() (err error) {
	if c.checker, err = c.Checker(c.path); err != nil {
		return err
	}
	format := c.checker.Format(c.path, "")
	if format == document.Data {
		c.skip = skipData
		c.named = c.named && c.checker.Settings.Syntax == "" // or else the user knows
		return nil
	}
	if !c.job.NoBaseline {
		if c.allowance, err = c.checker.allowance(c.path); err != nil {
			return err
		}
	}
	if c.job.Changes != nil {
		c.change = c.job.Changes.File(c.path)
	}
	c.position = document.Position{Line: 1, Column: 1}
	in, err := c.open()
	if err != nil {
		return pathError(c.name, err)
	}
	defer in.Close()

	switch {
	case document.IsOffice(c.path):
		return c.office(in, format)
	case format.IsPlain() && !c.job.Fix && !c.needsWhole(in):
		return c.stream(in)
	}
	return c.whole(in)
}

// needsWhole reports whether a plain text is better not cut into parts, since a cut
// could fall within a sentence.
func (c *fileCheck) needsWhole(in io.Reader) bool {
	size, regular := regularSize(in)
	return c.checker.readsSentences() && regular && size <= maxWhole
}

func (c *fileCheck) open() (io.ReadCloser, error) {
	if c.stdin {
		return io.NopCloser(c.job.Stdin), nil
	}
	if data, differs, err := c.job.Changes.StagedText(c.path); differs {
		return io.NopCloser(bytes.NewReader(data)), err
	}
	return os.Open(c.path)
}

// regularSize returns the size of in, if it is a regular file.
func regularSize(in io.Reader) (size int64, ok bool) {
	if f, ok := in.(*os.File); ok {
		if info, err := f.Stat(); err == nil && info.Mode().IsRegular() {
			return info.Size(), true
		}
	}
	return 0, false
}

// whole checks a file in one piece, but reads no more of a binary one than
// shows it to be so.
func (c *fileCheck) whole(in io.Reader) error {
	size, regular := regularSize(in)
	if size > partSize || !regular {
		buffered := bufio.NewReaderSize(in, partSize)
		if head, _ := buffered.Peek(partSize); len(head) == partSize && charset.IsBinary(head, c.checker.Charset()) {
			return charset.ErrBinary
		}
		in = buffered
	}
	data, err := charset.ReadAll(in, size, maxWhole)
	if errors.Is(err, charset.ErrTooLarge) {
		err = fmt.Errorf("%w, except for plain text that is not being fixed", err)
	}
	if err != nil {
		return pathError(c.name, err)
	}
	r := &Result{}
	var source string
	if source, r.encoding, err = charset.Decode(c.name, data, c.checker.Charset()); err != nil {
		return err
	}
	if c.job.Fix && (regular || c.job.Changes.IsStaged(c.path)) {
		r.original = data
	}
	c.report(r, c.checker.OpenFile(c.path, source))
	return nil
}

// office checks an .odt or .docx document. Of one on disk, the pictures are
// never read, so it may be of any size.
func (c *fileCheck) office(in io.Reader, format *document.Format) error {
	archive, _ := in.(io.ReaderAt)
	size, regular := regularSize(in)
	if !regular {
		data, err := charset.ReadAll(in, 0, maxWhole)
		if err != nil {
			return pathError(c.name, err)
		}
		archive, size = bytes.NewReader(data), int64(len(data))
	}
	source, tagged, err := document.Office(archive, size)
	if err != nil {
		return pathError(c.name, err)
	}
	if c.checker.Settings.Syntax == "" || format == document.Plain {
		format = tagged
	}
	c.change = nil // Git's lines are not its paragraphs
	c.report(&Result{}, c.checker.Open(format, source))
	return nil
}

// report fills in and emits the result for a document, and reports whether to
// go on.
func (c *fileCheck) report(r *Result, d *Document) bool {
	d.defaultLevel = c.job.DefaultLevel
	c.describe(r, d)
	var findings, hidden []Finding
	switch {
	case c.job.CountOnly:
	case c.weighs():
		findings, hidden = d.Review()
	default:
		findings = d.Findings()
	}
	r.Problems, r.Hidden = beyond(c.allowance, d.locate(findings, c.position)), hidden
	// Where a lone CR ends a line, Git counts lines differently.
	if c.change != nil && strings.Count(d.text, "\r") == strings.Count(d.text, "\r\n") {
		r.Problems = slices.DeleteFunc(r.Problems, func(p Problem) bool { return !c.change.Covers(p.Line) })
	}
	c.advise(r, d)
	return c.emit(r) && r.Err == nil && r.Skip == nil
}

// weighs reports whether the job needs the probabilities of unknown words.
func (c *fileCheck) weighs() bool {
	j := c.job
	return !j.CountOnly && (j.Weigh || j.Explain || j.Fix || cmp.Or(c.checker.Settings.Level, j.DefaultLevel) != config.All)
}

// describe fills in all of a result but its problems.
func (c *fileCheck) describe(r *Result, d *Document) {
	r.Name, r.Path, r.First, r.settings = c.name, c.path, !c.started, c.checker.Settings
	r.Format, r.Words = d.format, d.Counts()
	c.started = true
	r.document = d
	if d.Err() != nil {
		r.Err = pathError(c.name, d.Err())
	}
	skip := d.Skip()
	switch {
	case skip != nil && skip.Cause == OtherLanguage && c.inParts:
		r.Words = Counts{Skipped: r.Words.Checked + r.Words.Skipped}
		r.Notices = append(r.Notices, fmt.Sprintf("%s:%d: a part of about a megabyte is skipped: %s", c.name, c.position.Line, skip.Reason))
	case r.First:
		c.noteSkip(r, skip)
	}
	list, detected := d.Languages()
	r.Detected = detected
	r.Evident = d.evident
	if !detected { // a header names it
		r.Evident = r.Words.Checked > 0 && slices.ContainsFunc(list, (*Language).isBuiltIn)
	}
	for _, l := range list {
		r.Languages = append(r.Languages, l.spec)
	}
	if r.Skip != nil {
		return
	}
	locator := document.NewLocator(d.text, c.position)
	for _, n := range d.Notices() {
		at := locator.Locate(n.Start)
		r.Notices = append(r.Notices, fmt.Sprintf("%s:%d:%d: %s", c.name, at.Line, at.Column, n.Message))
	}
}

// advise gives the problems their suggestions and fixes.
func (c *fileCheck) advise(r *Result, d *Document) {
	limit := c.checker.Settings.Suggestions
	if c.job.NoSuggestions {
		limit = 0
	}
	if limit == 0 && !r.fixable() && !c.job.Explain {
		return
	}
	inParallel(r.Problems, func(p *Problem) {
		suggestions, complete := d.SuggestBounded(p.Finding, limit)
		p.Suggestions, p.Incomplete = suggestions, !complete
		if c.job.Explain {
			p.Reasons = d.Explain(p.Finding)
		}
		if !r.fixable() {
			return
		}
		if fix, ok := d.Fix(p.Finding); ok && r.CanReplace(*p, fix) {
			p.Fix = fix
		}
	})
}

// locate gives findings their places in a text that begins at first.
func (d *Document) locate(findings []Finding, first document.Position) []Problem {
	problems := make([]Problem, len(findings))
	locator := document.NewLocator(d.text, first)
	for i, f := range findings {
		problems[i].Finding = f
		problems[i].place(locator, d.text)
	}
	return problems
}
