package lint

import (
	"strings"
	"unicode"

	"veatu/internal/document"
	"veatu/internal/word"
)

// A census counts what a whole document holds, by [word.Fold].
type census struct {
	code   counter // the names in all that is not prose
	quoted counter // but for those that stand alone in `backticks`, which only mention a name
	labels counter // prose that is also a label, or a part of an identifier
}

// A counter holds no zero.
type counter map[string]int32

func (c counter) add(name string, n int32) {
	key := word.Fold(name)
	if sum := c[key] + n; sum == 0 {
		delete(c, key)
	} else {
		c[strings.Clone(key)] = sum // the key must not keep an old text alive
	}
}

func (c *census) inCode(name string) bool {
	key := word.Fold(name)
	return c.code[key] > 0 || c.quoted[key] > 0
}

// counted returns the census of d.
func (d *Document) counted() *census {
	d.mu.Lock()
	defer d.mu.Unlock()
	if d.census == nil {
		w := d.checker.linter.hire()
		defer d.checker.linter.release(w)
		d.census = &census{code: counter{}, quoted: counter{}, labels: counter{}}
		d.census.count(d, w, d.text, d.checkpoints[0], len(d.text), +1)
	}
	return d.census
}

// count adds what a version of a document's text holds between a checkpoint and
// the start of a line, or with a sign of -1 takes it away.
func (c *census) count(d *Document, w *worker, text string, from checkpoint, to int, sign int32) {
	t := censusTaker{pass: pass{document: d, worker: w}, census: c, text: text, done: from.offset, to: to, sign: sign}
	t.scan(text, from, &t)
	t.notation(to)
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
}

func (t *censusTaker) Mark(span document.Span) bool {
	if span.Kind == document.Resume {
		return span.Start < t.to
	}
	return t.pass.Mark(span)
}
