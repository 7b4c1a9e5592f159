package lint

import (
	"strings"
	"unicode"

	"veatu/internal/document"
	"veatu/internal/word"
)

// A census counts what a whole document holds, by [word.Fold]. A word with
// hyphens or apostrophes counts as its parts.
type census struct {
	known, unknown counter // words of the prose
	names          counter // unknown words with a capital in mid-sentence
	labels         counter // prose that is also a label, or a part of an identifier

	code   counter // the names in all that is not prose,
	quoted counter // but for those that stand alone in `backticks`, which only mention a name
}

func (c *census) counters() []*counter {
	return []*counter{&c.known, &c.unknown, &c.names, &c.labels, &c.code, &c.quoted}
}

// inCode reports whether the code or markup has a name, given by its fold.
func (c *census) inCode(key string) bool { return c.code.of(key) > 0 || c.quoted.of(key) > 0 }

// counted returns the census of d.
func (d *Document) counted() *census {
	d.mu.Lock()
	defer d.mu.Unlock()
	if d.census == nil {
		w := d.checker.linter.hire()
		defer d.checker.linter.release(w)
		d.census = &census{}
		d.census.count(d, w, d.text, d.checkpoints[0], len(d.text), +1)
	}
	return d.census
}

// count adds what a version of a document's text holds between a checkpoint and
// the start of a line, or with a sign of -1 takes it away. It returns the state
// in which the text ends.
func (c *census) count(d *Document, w *worker, text string, from checkpoint, to int, sign int32) state {
	t := censusTaker{pass: pass{document: d, worker: w}, census: c, text: text, done: from.offset, to: to, sign: sign}
	t.scan(text, from, &t)
	t.notation(to)
	t.midSentence = w.tokeniser.MidSentence
	return t.state
}

// A censusTaker is a pass that counts.
type censusTaker struct {
	pass
	*census
	text     string
	done, to int
	sign     int32
}

// notation counts what lies between the last word and an offset.
func (t *censusTaker) notation(end int) {
	if end-t.done < 2 {
		return
	}
	rest, count := t.text[t.done:end], func(name string) { t.code.add(name, t.sign) }
	for t.document.format == document.Markdown || t.document.format.IsPlain() {
		before, after, found := strings.Cut(rest, "`")
		if !found {
			break
		}
		document.Identifiers(before, count)
		rest = strings.TrimLeftFunc(after, unicode.IsLetter)
		if name := after[:len(after)-len(rest)]; name != "" && strings.HasPrefix(rest, "`") {
			t.quoted.add(name, t.sign)
		} else {
			rest = after
		}
	}
	document.Identifiers(rest, count)
}

func (t *censusTaker) Word(w document.Word) {
	if w.Start >= t.to {
		return
	}
	t.notation(w.Start)
	t.done = max(t.done, w.End)
	if w.Flags&(document.Label|document.Fragment|document.Chained) != 0 {
		document.Identifiers(w.Text, func(name string) { t.labels.add(name, t.sign) })
	}
	if t.current != nil && w.Flags&document.Chained == 0 {
		t.prose(w)
	}
}

func (t *censusTaker) prose(w document.Word) {
	if t.current.verdict(w.Text) != Unknown {
		t.known.add(w.Text, t.sign)
		return
	}
	for part := range strings.FieldsFuncSeq(word.Normalise(w.Text), isJoiner) {
		if t.current.verdict(part) != Unknown {
			continue
		}
		t.unknown.add(part, t.sign)
		if isName(part, w.Flags) {
			t.names.add(part, t.sign)
		}
	}
}

func (t *censusTaker) Mark(span document.Span) bool {
	if span.Kind == document.Resume {
		return span.Start < t.to
	}
	return t.pass.Mark(span)
}
