package lint

import (
	"cmp"
	"fmt"
	"strings"

	"veatu/internal/document"
	"veatu/internal/lint/config"
	"veatu/internal/pack"
	"veatu/internal/word"
)

// A checkpoint is a place where a check can resume.
type checkpoint struct {
	offset int
	state
	counts Counts // from here to the next
}

// checkpointGap is the least distance between checkpoints, in bytes. An edit
// rechecks about three such stretches, which takes some microseconds.
const checkpointGap = 512

// A remark is a notice, or a directive that reaches backwards or past the next
// checkpoint, and is therefore applied when the findings are read.
type remark struct {
	Notice
	verb  string
	words []string
}

// A pass checks one stretch of a document.
type pass struct {
	document *Document
	worker   *worker
	state
	markup  string      // the language that markup sets
	current *vocabulary // for the words in hand, or nil to skip them

	recent      recentWords
	ignored     ignoredText
	counts      Counts // since the last checkpoint
	findings    []Finding
	mistakes    []Finding // in sentences
	remarks     []remark
	checkpoints []checkpoint

	// ahead holds the checkpoints after an edit. The pass stops at the first that
	// it reaches in the same state, since all after that is as it was.
	ahead   []checkpoint
	stopped bool
	until   int // if set, it stops at the first place to resume from this offset on
}

// run checks from a checkpoint on.
func (p *pass) run(from checkpoint) {
	p.checkpoints = []checkpoint{from}
	if p.document.kinds == 0 {
		p.scan(p.document.text, from, p)
	} else {
		p.scanSentences(from)
	}
	p.closeStretch()
	p.recent.finish(p)
	p.midSentence = p.worker.tokeniser.MidSentence
}

// scan hands the words from a checkpoint on to h, which is p or is built on it.
func (p *pass) scan(text string, from checkpoint, h document.Handler) {
	p.state = from.state
	_ = p.choose() // reported where the language was named
	p.worker.tokeniser.MidSentence = from.midSentence
	p.worker.tokeniser.Scan(p.document.format, text, from.offset, p.document.options, h)
}

// choose sets the vocabulary for the words to come.
func (p *pass) choose() error {
	v, err := p.vocabulary()
	p.current, p.worker.tokeniser.Signs = v, ""
	if v != nil {
		p.worker.tokeniser.Signs = v.signs
	}
	if p.off {
		p.current = nil
	}
	return err
}

// vocabulary returns the one that holds in the current state, or nil.
func (p *pass) vocabulary() (*vocabulary, error) {
	c := p.document.checker
	tags := cmp.Or(p.markup, p.directed)
	switch {
	case tags != "":
	case p.declared == "":
		return p.document.vocabulary, nil
	case c.configuredFor(p.declared) != nil:
		// A header that names one of several languages does not rule out the rest.
		return c.configured, nil
	case p.document.ignoresHeader(p.declared):
		return nil, nil
	default:
		tags = p.declared
	}
	if tags == "zxx" { // the tag for "not language"
		return nil, nil
	}
	return c.tagged(tags)
}

func (p *pass) flooded() bool { return len(p.findings)+len(p.mistakes)+len(p.remarks) > maxFindings }

// Word implements [document.Handler].
func (p *pass) Word(w document.Word) {
	if p.current == nil || p.flooded() {
		p.counts.Skipped++
		return
	}
	kind := p.judge(&w)
	switch kind {
	case notation:
		return
	case foreign:
		p.counts.Skipped++
	case tooLong:
		p.counts.Skipped++
		p.notice(w.Start, w.End, fmt.Sprintf("a word of more than %d letters is not checked", pack.MaxWord))
	case Unknown:
		p.counts.Unknown++
		fallthrough
	default:
		p.counts.Checked++
	}
	finding := noFinding
	if kind < correct && p.reports(w, kind) {
		finding = len(p.findings)
		typed := word.Normalise(strings.Clone(w.Text))
		p.findings = append(p.findings, Finding{Word: typed, Start: w.Start, End: w.End, Kind: kind, Flags: w.Flags, vocabulary: p.current})
	}
	p.recent.add(p, seenWord{w.Start, w.End, finding, w.Flags, kind})
}

// reports says whether the settings want to hear of a word.
func (p *pass) reports(w document.Word, kind Kind) bool {
	settings := p.document.checker.Settings
	switch {
	case kind == Rare && !settings.Rare:
		return false
	case kind == Unknown && settings.Names == config.SkipNames && isName(w.Text, w.Flags):
		return false
	}
	return !p.ignored.covers(p.document, w)
}

// isName reports whether a word has a capital that its place does not explain.
func isName(typed string, flags document.Flags) bool {
	return flags&document.Initial == 0 && word.StartsCapital(typed)
}

// Mark implements [document.Handler].
func (p *pass) Mark(span document.Span) bool {
	if p.flooded() {
		return false
	}
	switch span.Kind {
	case document.Resume:
		return p.resume(span.Start)
	case document.Fault:
		p.notice(span.Start, span.End, span.Text)
		return true
	case document.Language:
		p.markup = span.Text
	case document.Directive:
		switch verb, arguments := parseDirective(strings.Clone(span.Text)); verb {
		case "off", "on":
			p.follow(span)
			_ = p.choose() // reported where the language was named
			return true
		case "language":
			if len(arguments) == 0 {
				p.notice(span.Start, span.End, "veatu:language needs a tag, as in veatu:language et, or the word default")
			}
		case "words", "ignore-line", "ignore-next-line":
			p.remarks = append(p.remarks, remark{Notice{Start: span.Start, End: span.End}, verb, arguments})
			return true
		default:
			p.notice(span.Start, span.End, fmt.Sprintf("unknown directive %q; the choices are off, on, ignore-line, ignore-next-line, words and language", verb))
			return true
		}
	}
	p.follow(span)
	if err := p.choose(); err != nil && !p.off && span.Text != "" {
		p.notice(span.Start, span.End, err.Error())
	}
	return true
}

func (p *pass) notice(start, end int, message string) {
	p.remarks = append(p.remarks, remark{Notice: Notice{start, end, message}})
}

// resume notes a place where a check could resume, and reports whether this
// one must go on.
func (p *pass) resume(offset int) bool {
	if p.until > 0 && offset >= p.until {
		return false
	}
	p.midSentence = p.worker.tokeniser.MidSentence
	for len(p.ahead) > 0 && p.ahead[0].offset < offset {
		p.ahead = p.ahead[1:]
	}
	last := p.checkpoints[len(p.checkpoints)-1].offset
	p.stopped = len(p.ahead) > 0 && p.ahead[0].offset == offset && p.ahead[0].state == p.state && offset > last
	if !p.stopped && offset-last >= checkpointGap {
		p.closeStretch()
		p.checkpoints = append(p.checkpoints, checkpoint{offset: offset, state: p.state})
	}
	return !p.stopped
}

// closeStretch gives the last checkpoint its counts.
func (p *pass) closeStretch() {
	p.checkpoints[len(p.checkpoints)-1].counts = p.counts
	p.counts = Counts{}
}
