package lint

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"sort"
	"sync"

	"veatu/internal/document"
	"veatu/internal/lint/config"
	"veatu/internal/lint/wordlist"
	"veatu/internal/model/rule"
	"veatu/internal/word"
)

// A Document is a text together with its findings. Edit must not run at the
// same time as any other method; the others may run together.
type Document struct {
	checker *Checker
	path    string // empty unless it was opened as a file
	origin  origin
	format  *document.Format
	options document.Options
	kinds   rule.Kinds // of mistake in sentences, to look for
	text    string
	choice
	defaultLevel config.Level // if the settings give none
	formatGiven  bool         // and not found from the path and the text
	flooded      bool         // there are more than maxFindings, and none is kept

	// These are made when they are first needed. An edit keeps the census current.
	mu     sync.Mutex
	census *census
	guard  *guard

	// These four are sorted by offset. The first checkpoint is at 0.
	findings    []Finding
	mistakes    []Finding // in sentences
	remarks     []remark
	checkpoints []checkpoint
	end         state

	// What earlier parts of a streamed text pass on.
	declared    []wordlist.Entry
	ignoreFirst bool
}

// maxFindings is the most findings and notices in one document. A text with
// more is not prose in its languages, and they would take gigabytes to report.
// A part of a streamed text cannot hold as many.
const maxFindings = 500_000

var errFlooded = errors.New("there are more than half a million findings; name the right language, or exclude the file")

// Open checks a text.
func (c *Checker) Open(format *document.Format, src string) *Document {
	d := c.newDocument(format, src)
	d.start()
	return d
}

func (c *Checker) newDocument(format *document.Format, src string) *Document {
	options := document.Options{Strings: c.Settings.Strings, Doubtful: true}
	return &Document{checker: c, format: format, options: options, kinds: c.sentenceKinds(c.readsSentences()), text: src, checkpoints: []checkpoint{{}}}
}

// start makes the first check.
func (d *Document) start() {
	w := d.checker.linter.hire()
	defer d.checker.linter.release(w)
	if d.vocabulary == nil && d.err == nil && d.skip == nil {
		d.choice = d.choose(w)
	}
	d.checkWhole(w)
}

// continued checks the next part of a plain text, of which d is one.
func (d *Document) continued(src string) *Document {
	next := d.checker.newDocument(d.format, src)
	next.origin = d.origin
	if d.err == nil { // or else this part may be in a language that is known
		next.choice = d.choice
	}
	next.checkpoints[0].state, next.declared = d.end, d.declaredWords()
	if ranges := d.ignoredLines(); len(ranges) > 0 {
		next.ignoreFirst = ranges[len(ranges)-1].start == len(d.text)
	}
	next.start()
	return next
}

// Format returns the format in which the text is read.
func (d *Document) Format() *document.Format { return d.format }

// Counts returns the numbers of words.
func (d *Document) Counts() (sum Counts) {
	for i := range d.checkpoints {
		sum.Add(d.checkpoints[i].counts)
	}
	return sum
}

// Skip says why the text is not checked, or is nil if some of it is.
func (d *Document) Skip() *Skip {
	switch declared := d.end.declared; {
	case d.isForeign():
		return d.foreignSkip()
	case d.Counts().Checked > 0:
		return nil
	case d.err != nil && d.level() != config.All:
		return &Skip{OtherLanguage, d.err.Error()}
	case declared != "" && d.ignoresHeader(declared):
		return otherLocale(declared)
	}
	return d.skip
}

// Text returns the current text.
func (d *Document) Text() string { return d.text }

// Err returns the reason why the text is not checked, if it has too many findings
// or, at the level "all", is in no language that is available.
func (d *Document) Err() error {
	if d.flooded {
		return errFlooded
	}
	if d.level() != config.All {
		return nil // the text is skipped instead
	}
	return d.err
}

// Languages returns the languages of the text where markup names no other, and
// whether they were detected rather than set.
func (d *Document) Languages() (list []*Language, detected bool) {
	p := pass{document: d, state: state{declared: d.end.declared}}
	v, _ := p.vocabulary() // a missing language has its notice
	if v == nil {
		return nil, false
	}
	return v.languages, d.detected && v == d.vocabulary
}

// Edit replaces the bytes from start to end, and brings the findings up to
// date. They are the same as if the new text had been opened.
func (d *Document) Edit(start, end int, replacement string) error {
	if start < 0 || start > end || end > len(d.text) {
		return fmt.Errorf("the edit of bytes %d to %d is outside a text of %d", start, end, len(d.text))
	}
	oldText, oldFormat, oldVocabulary := d.text, d.format, d.vocabulary
	d.text, d.guard = d.text[:start]+replacement+d.text[end:], nil
	w := d.checker.linter.hire()
	defer d.checker.linter.release(w)
	if d.path != "" && !d.formatGiven {
		d.format = d.checker.Format(d.path, d.text)
	}
	d.choice = d.choose(w)
	if d.format != oldFormat || d.vocabulary != oldVocabulary || d.flooded {
		d.census = nil
		d.recheck(w, 0, len(d.checkpoints))
		return nil
	}

	// A checkpoint depends on its own line, so the last before the edit is unsafe.
	from := max(d.checkpointFrom(start+1)-2, 0)
	ahead := max(d.checkpointFrom(end+1), from+1)
	shift := len(replacement) - (end - start)
	// What the edit overlaps is about to be replaced, but must stay in order.
	move := func(offset *int) {
		if *offset > end {
			*offset += shift
		} else if *offset > start {
			*offset = start
		}
	}
	for _, list := range [][]Finding{d.findings, d.mistakes} {
		for i := findingFrom(list, start); i < len(list); i++ {
			move(&list[i].Start)
			move(&list[i].End)
		}
	}
	for i := d.remarkFrom(start); i < len(d.remarks); i++ {
		move(&d.remarks[i].Start)
		move(&d.remarks[i].End)
	}
	for i := ahead; i < len(d.checkpoints); i++ {
		move(&d.checkpoints[i].offset)
	}
	first := d.checkpoints[from]
	last := d.recheck(w, from, ahead)
	if d.census != nil {
		d.census.count(d, w, oldText, first, last-shift, -1)
		d.census.count(d, w, d.text, first, last, +1)
	}
	return nil
}

// recheck checks from checkpoint number from, until it agrees with one from
// number ahead on. It returns the offset at which it stopped.
func (d *Document) recheck(w *worker, from, ahead int) int {
	p := pass{document: d, worker: w, ahead: d.checkpoints[ahead:]}
	start, end := d.checkpoints[from].offset, math.MaxInt
	p.run(d.checkpoints[from])
	if p.stopped {
		end = p.ahead[0].offset
	} else {
		p.ahead, d.end = nil, p.state
	}
	d.findings = splice(d.findings, findingFrom(d.findings, start), findingFrom(d.findings, end), p.findings)
	d.mistakes = splice(d.mistakes, findingFrom(d.mistakes, start), findingFrom(d.mistakes, end), p.mistakes)
	d.remarks = splice(d.remarks, d.remarkFrom(start), d.remarkFrom(end), p.remarks)
	d.checkpoints = splice(d.checkpoints, from, len(d.checkpoints)-len(p.ahead), p.checkpoints)
	d.flooded = len(d.findings)+len(d.mistakes)+len(d.remarks) > maxFindings
	if d.flooded {
		d.findings, d.mistakes, d.remarks, d.checkpoints = nil, nil, nil, d.checkpoints[:1]
	}
	return min(end, len(d.text))
}

// splice replaces s[i:j] with part, which it may keep.
func splice[T any](s []T, i, j int, part []T) []T {
	if j-i == len(s) {
		return part
	}
	return slices.Replace(s, i, j, part...)
}

// findingFrom, remarkFrom and checkpointFrom return the index of the first
// item at or after an offset.

func findingFrom(list []Finding, offset int) int {
	return sort.Search(len(list), func(i int) bool { return list[i].Start >= offset })
}

func (d *Document) remarkFrom(offset int) int {
	return sort.Search(len(d.remarks), func(i int) bool { return d.remarks[i].Start >= offset })
}

func (d *Document) checkpointFrom(offset int) int {
	return sort.Search(len(d.checkpoints), func(i int) bool { return d.checkpoints[i].offset >= offset })
}

// unweighed returns the findings of the level "all", in order.
func (d *Document) unweighed() []Finding {
	findings := d.withoutExempt(slices.Clone(d.findings))
	return slices.DeleteFunc(findings, d.isInIdentifier)
}

// isInIdentifier reports whether a finding in a comment is a part of a name that
// the code itself uses.
func (d *Document) isInIdentifier(f Finding) bool {
	if f.Flags&document.Fragment == 0 || f.Kind == Forbidden {
		return false
	}
	return d.counted().inCode(word.Fold(document.IdentifierAround(d.text, f.Start, f.End)))
}

// Notices returns the notices in order, each message only once.
func (d *Document) Notices() (notices []Notice) {
	seen := map[string]bool{"": true}
	for _, r := range d.remarks {
		if !seen[r.Message] {
			seen[r.Message] = true
			notices = append(notices, r.Notice)
		}
	}
	return notices
}
