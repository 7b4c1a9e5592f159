package lint

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"sort"
	"strings"

	"veatu/internal/document"
	"veatu/internal/lint/wordlist"
	"veatu/internal/word"
)

// A Document is a text together with its findings. Edit must not run at the
// same time as any other method; the others may run together.
type Document struct {
	checker *Checker
	format  *document.Format
	text    string
	// vocabulary holds where the text names no language. It is nil if that has
	// to be detected and cannot be, and then err may say why.
	vocabulary *vocabulary
	err        error
	flooded    bool // there are more than maxFindings, and none is kept

	// These three are sorted by offset. The first checkpoint is at 0.
	findings    []Finding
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
	d := &Document{checker: c, format: format, text: src, vocabulary: c.configured, checkpoints: []checkpoint{{}}}
	w := c.linter.hire()
	defer c.linter.release(w)
	d.detect(w)
	d.recheck(w, 0, len(d.checkpoints))
	return d
}

// continued checks the next part of a plain text, of which d is one.
func (d *Document) continued(src string) *Document {
	next := &Document{checker: d.checker, format: d.format, text: src, vocabulary: d.vocabulary, err: d.err,
		checkpoints: []checkpoint{{state: d.end}}, declared: d.declaredWords()}
	if ranges := d.ignoredLines(); len(ranges) > 0 {
		next.ignoreFirst = ranges[len(ranges)-1].start == len(d.text)
	}
	w := d.checker.linter.hire()
	defer d.checker.linter.release(w)
	if next.vocabulary == nil && next.err == nil {
		next.detect(w)
	}
	next.recheck(w, 0, 1)
	return next
}

// detect chooses the language if the settings do not, and reports whether the
// choice has changed.
func (d *Document) detect(w *worker) bool {
	before := d.vocabulary
	if d.checker.configured == nil {
		d.vocabulary, d.err = d.checker.detect(w, d.format, d.text)
	}
	return d.vocabulary != before
}

// Text returns the current text.
func (d *Document) Text() string { return d.text }

// Err returns the reason why the text is not checked, if it is in no language
// that is available or has too many findings.
func (d *Document) Err() error {
	if d.flooded {
		return errFlooded
	}
	return d.err
}

// Languages returns the languages of the text where it names none, and whether
// they were detected rather than set.
func (d *Document) Languages() (list []*Language, detected bool) {
	if d.vocabulary == nil {
		return nil, false
	}
	return d.vocabulary.languages, d.checker.configured == nil
}

// Edit replaces the bytes from start to end, and brings the findings up to
// date. They are the same as if the new text had been opened.
func (d *Document) Edit(start, end int, replacement string) error {
	if start < 0 || start > end || end > len(d.text) {
		return fmt.Errorf("the edit of bytes %d to %d is outside a text of %d", start, end, len(d.text))
	}
	d.text = d.text[:start] + replacement + d.text[end:]
	w := d.checker.linter.hire()
	defer d.checker.linter.release(w)
	if d.detect(w) || d.flooded {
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
	for i := d.findingFrom(start); i < len(d.findings); i++ {
		move(&d.findings[i].Start)
		move(&d.findings[i].End)
	}
	for i := d.remarkFrom(start); i < len(d.remarks); i++ {
		move(&d.remarks[i].Start)
		move(&d.remarks[i].End)
	}
	for i := ahead; i < len(d.checkpoints); i++ {
		move(&d.checkpoints[i].offset)
	}
	d.recheck(w, from, ahead)
	return nil
}

// recheck checks from checkpoint number from, until it agrees with one from
// number ahead on.
func (d *Document) recheck(w *worker, from, ahead int) {
	p := pass{document: d, worker: w, ahead: d.checkpoints[ahead:]}
	start, end := d.checkpoints[from].offset, math.MaxInt
	p.run(d.checkpoints[from])
	if p.stopped {
		end = p.ahead[0].offset
	} else {
		p.ahead, d.end = nil, p.state
	}
	d.findings = splice(d.findings, d.findingFrom(start), d.findingFrom(end), p.findings)
	d.remarks = splice(d.remarks, d.remarkFrom(start), d.remarkFrom(end), p.remarks)
	d.checkpoints = splice(d.checkpoints, from, len(d.checkpoints)-len(p.ahead), p.checkpoints)
	if d.flooded = len(d.findings)+len(d.remarks) > maxFindings; d.flooded {
		d.findings, d.remarks, d.checkpoints = nil, nil, d.checkpoints[:1]
	}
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

func (d *Document) findingFrom(offset int) int {
	return sort.Search(len(d.findings), func(i int) bool { return d.findings[i].Start >= offset })
}

func (d *Document) remarkFrom(offset int) int {
	return sort.Search(len(d.remarks), func(i int) bool { return d.remarks[i].Start >= offset })
}

func (d *Document) checkpointFrom(offset int) int {
	return sort.Search(len(d.checkpoints), func(i int) bool { return d.checkpoints[i].offset >= offset })
}

// Findings returns the findings in order. The caller owns the slice.
func (d *Document) Findings() []Finding {
	findings := slices.Clone(d.findings)
	ignored, declared := d.ignoredLines(), d.declaredWords()
	if len(ignored) == 0 && len(declared) == 0 {
		return findings
	}
	words, _ := wordlist.NewSet(declared, nil) // no models, so no warnings
	return slices.DeleteFunc(findings, func(f Finding) bool {
		for len(ignored) > 0 && ignored[0].end <= f.Start {
			ignored = ignored[1:]
		}
		return len(ignored) > 0 && ignored[0].start <= f.Start || words.Lookup(f.Word) != nil
	})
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

type extent struct{ start, end int }

// ignoredLines returns the lines that directives exempt, sorted by start.
func (d *Document) ignoredLines() (lines []extent) {
	// next returns the first line with any text from an offset on.
	next := func(offset int) extent {
		start := len(d.text) - len(strings.TrimLeft(d.text[offset:], " \t\r\n"))
		end, _ := document.LineEnd(d.text, start)
		return extent{start, end}
	}
	if d.ignoreFirst {
		lines = append(lines, next(0))
	}
	var line, following extent // of the latest directive
	for _, r := range d.remarks {
		if r.verb != "ignore-line" && r.verb != "ignore-next-line" {
			continue
		}
		if r.Start >= line.end {
			line.start = document.LineStart(d.text, r.Start)
			line.end, _ = document.LineEnd(d.text, r.Start)
			following = next(line.end)
		}
		if r.verb == "ignore-line" {
			lines = append(lines, line)
		} else {
			lines = append(lines, following)
		}
	}
	slices.SortFunc(lines, func(a, b extent) int { return a.start - b.start })
	return lines
}

// declaredWords returns the words of all veatu:words directives.
func (d *Document) declaredWords() []wordlist.Entry {
	entries := slices.Clip(d.declared)
	for _, r := range d.remarks {
		if r.verb == "words" {
			for _, word := range r.words {
				entries = append(entries, wordlist.Entry{Word: word})
			}
		}
	}
	return entries
}

// A Token is a word of a document, right or wrong.
type Token struct {
	Word       string // as in a [Finding]
	Start, End int
	Languages  []*Language // that hold there, the likeliest first
}

// TokenAt returns the word that holds or ends at an offset, if it is prose that
// is being checked.
func (d *Document) TokenAt(offset int) (Token, bool) {
	w := d.checker.linter.hire()
	defer d.checker.linter.release(w)
	from := d.checkpoints[max(d.checkpointFrom(offset+1)-1, 0)]
	p := probe{pass: pass{document: d, worker: w, state: from.state}, offset: offset}
	_ = p.choose() // reported as a notice
	w.tokeniser.Scan(d.format, d.text, from.offset, document.Options{Strings: d.checker.Settings.Strings}, &p)
	if p.found == nil {
		return Token{}, false
	}
	p.token.Languages = d.surrounding(p.found, p.token.Start, p.token.End)
	return p.token, true
}

// A probe is a pass that looks for one word and judges none.
type probe struct {
	pass
	offset int
	token  Token
	found  *vocabulary
}

func (p *probe) Word(w document.Word) {
	if w.Start <= p.offset && p.offset <= w.End {
		p.token = Token{Word: word.Normalise(strings.Clone(w.Text)), Start: w.Start, End: w.End}
		p.found = p.cache.vocabulary
	}
}

func (p *probe) Mark(span document.Span) bool {
	return span.Start <= p.offset && (span.Kind == document.Resume || p.pass.Mark(span))
}
