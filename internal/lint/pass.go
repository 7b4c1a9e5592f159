package lint

import (
	"cmp"
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"veatu/internal/document"
	"veatu/internal/pack"
	"veatu/internal/word"
)

// A state is all that the text before a [document.Resume] span means for the
// verdicts after it.
type state struct {
	off         bool   // by veatu:off
	directed    string // the languages of veatu:language
	declared    string // the language in the document's header
	midSentence bool
}

// follow applies the spans that change the state.
func (s *state) follow(span document.Span) {
	switch span.Kind {
	case document.DocumentLanguage:
		s.declared = strings.Clone(span.Text)
	case document.Directive:
		switch verb, arguments := parseDirective(span.Text); verb {
		case "off", "on":
			s.off = verb == "off"
		case "language":
			if s.directed = strings.Clone(strings.Join(arguments, ",")); s.directed == "default" {
				s.directed = ""
			}
		}
	}
}

// parseDirective splits a directive into words, leaving out whatever closes
// the comment and any reason given after "--".
func parseDirective(directive string) (verb string, arguments []string) {
	directive, _, _ = strings.Cut(word.Normalise(directive), " --")
	for _, field := range strings.FieldsFunc(directive, func(r rune) bool { return unicode.IsSpace(r) || r == ',' }) {
		if field = strings.TrimFunc(field, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) }); field != "" {
			arguments = append(arguments, field)
		}
	}
	if len(arguments) == 0 {
		return "", nil
	}
	return arguments[0], arguments[1:]
}

// A checkpoint is a place where a check can resume.
type checkpoint struct {
	offset int
	state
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
	markup string       // the language that markup sets
	cache  verdictCache // for the current words; its vocabulary is nil to skip them

	findings    []Finding
	remarks     []remark
	checkpoints []checkpoint

	// ahead holds the checkpoints after an edit. The pass stops at the first that
	// it reaches in the same state, since all after that is as it was.
	ahead   []checkpoint
	stopped bool
}

// run checks from a checkpoint on.
func (p *pass) run(from checkpoint) {
	p.state, p.checkpoints = from.state, []checkpoint{from}
	_ = p.choose() // reported where the language was named
	p.worker.tokeniser.MidSentence = from.midSentence
	d := p.document
	p.worker.tokeniser.Scan(d.format, d.text, from.offset, document.Options{Strings: d.checker.Settings.Strings}, p)
	p.midSentence = p.worker.tokeniser.MidSentence
}

// choose sets the vocabulary for the words to come.
func (p *pass) choose() (err error) {
	c, v := p.document.checker, p.document.vocabulary
	tags := cmp.Or(p.markup, p.directed)
	// A header that names one of several languages does not rule out the rest.
	if tags == "" && c.configuredFor(p.declared) == nil {
		tags = p.declared
	}
	if tags == "zxx" { // the tag for "not language"
		v = nil
	} else if tags != "" {
		v, err = c.tagged(tags)
	}
	if p.cache = (verdictCache{}); v != nil && !p.off {
		p.cache = p.worker.verdicts(v)
	}
	return err
}

func (p *pass) flooded() bool { return len(p.findings)+len(p.remarks) > maxFindings }

// Word implements [document.Handler].
func (p *pass) Word(w document.Word) {
	if p.cache.vocabulary == nil || p.flooded() {
		return
	}
	kind, settings := p.cache.of(w.Text), p.document.checker.Settings
	switch kind {
	case correct, foreign:
		return
	case tooLong:
		p.notice(w.Start, w.End, fmt.Sprintf("a word of more than %d letters is not checked", pack.MaxWord))
		return
	case Rare:
		if !settings.Rare {
			return
		}
	case Unknown:
		if settings.SkipNames && isName(w.Text, w.Flags) || p.excused(w) {
			return
		}
	}
	typed := word.Normalise(strings.Clone(w.Text))
	p.findings = append(p.findings, Finding{typed, w.Start, w.End, kind, w.Flags, p.cache.vocabulary})
}

// isName reports whether a word has a capital that its place does not explain.
func isName(word string, flags document.Flags) bool {
	first, _ := utf8.DecodeRuneInString(word)
	return flags&document.Initial == 0 && unicode.IsUpper(first)
}

// excused reports whether an unknown word is right with what follows it, or as
// part of an identifier, where capitals mean nothing.
func (p *pass) excused(w document.Word) bool {
	switch {
	case w.Flags&document.BeforeDot != 0:
		return p.cache.of(w.Text+".") == correct
	case w.Flags&document.BeforeHyphen != 0:
		return p.cache.of(w.Text+"-") == correct
	case w.Flags&document.Fragment != 0:
		return p.cache.of(strings.ToUpper(w.Text)) == correct
	}
	return false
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
	p.midSentence = p.worker.tokeniser.MidSentence
	here := checkpoint{offset, p.state}
	for len(p.ahead) > 0 && p.ahead[0].offset < offset {
		p.ahead = p.ahead[1:]
	}
	last := p.checkpoints[len(p.checkpoints)-1].offset
	if p.stopped = len(p.ahead) > 0 && p.ahead[0] == here && offset > last; !p.stopped && offset-last >= checkpointGap {
		p.checkpoints = append(p.checkpoints, here)
	}
	return !p.stopped
}
