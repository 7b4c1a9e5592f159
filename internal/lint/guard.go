package lint

import (
	"cmp"
	"path/filepath"
	"sort"
	"strings"
	"unicode/utf8"

	"veatu/internal/document"
	"veatu/internal/lint/git"
	"veatu/internal/model/errmodel"
	"veatu/internal/word"
)

// MayChange reports whether the word at an offset is known to be running text in
// a language that is being checked, so that changing it can break nothing.
func (d *Document) MayChange(offset int) bool {
	if d.format == document.Unknown {
		return false
	}
	g := d.guarded()
	i := sort.Search(len(g.words), func(i int) bool { return g.words[i].End > offset })
	if i == len(g.words) || g.words[i].Start > offset {
		return false
	}
	w := &g.words[i]
	switch {
	case w.vocabulary == nil, !g.seams.IsWhole(d.text, w.Word), d.format.Pinned(d.text, w.Start, w.End):
		return false
	case d.counted().refersTo(w.Text), d.format.InHeading(d.text, w.Start) && d.links().refersTo(w.Text):
		return false
	}
	return !g.inForeignPassage(i)
}

// links counts the words in the anchors that the files around d link to.
func (d *Document) links() *census {
	if d.path == "" {
		return &census{}
	}
	checkout := d.checker.Settings.Checkout
	dir := cmp.Or(checkout, filepath.Dir(d.path))
	links, _ := d.checker.linter.links.get(dir, func() (*census, error) {
		c := &census{}
		document.Identifiers(git.Anchors(dir, checkout != ""), func(name string) { c.code.add(name, 1) })
		return c, nil
	})
	return links
}

// refersTo reports whether a document also has a word in a label, an anchor, a
// key or an identifier. These often leave out the diacritics.
func (c *census) refersTo(typed string) bool {
	for part := range strings.FieldsFuncSeq(word.Fold(word.Normalise(typed)), isJoiner) {
		bare := strings.Map(errmodel.Bare, part)
		if c.code.of(part)+c.code.of(bare)+c.labels.of(part)+c.labels.of(bare) > 0 {
			return true
		}
	}
	return false
}

func isJoiner(r rune) bool { return word.IsHyphen(r) || word.IsApostrophe(r) }

// A guard holds all the words of a document, to tell which may be changed.
type guard struct {
	words []guardedWord
	seams document.Seams
	slips cache[wordIn[*vocabulary], bool]
}

type guardedWord struct {
	document.Word
	vocabulary *vocabulary // nil if it is not checked
	kind       Kind
}

func (d *Document) guarded() *guard {
	d.mu.Lock()
	defer d.mu.Unlock()
	if d.guard == nil {
		w := d.checker.linter.hire()
		defer d.checker.linter.release(w)
		d.guard = &guard{seams: document.FindSeams(d.format, d.text, d.options)}
		l := lister{pass{document: d, worker: w}, d.guard}
		l.scan(d.text, d.checkpoints[0], &l)
	}
	return d.guard
}

// A lister is a pass that fills a guard.
type lister struct {
	pass
	*guard
}

func (l *lister) Word(w document.Word) {
	listed := guardedWord{Word: w, vocabulary: l.current, kind: notation}
	if w.Flags&document.Escaped != 0 {
		listed.Text = strings.Clone(w.Text)
	} else {
		listed.Text = l.document.text[w.Start:w.End]
	}
	if listed.vocabulary != nil {
		listed.kind = l.judge(&w)
	}
	l.words = append(l.words, listed)
}

func (l *lister) Mark(span document.Span) bool {
	return span.Kind == document.Resume || l.pass.Mark(span)
}

// inForeignPassage reports whether word number i stands in another language. Its
// own sentence decides if it can, and otherwise the words around that.
func (g *guard) inForeignPassage(i int) bool {
	const reach = 5
	if len(g.words[i].vocabulary.languages) == 0 {
		return false // there is no way to tell
	}
	first, last := max(i-reach, 0), min(i+reach, len(g.words)-1)
	start, end := i, i
	for start > first && g.words[start].Flags&document.Initial == 0 {
		start--
	}
	for end < last && g.words[end+1].Flags&document.Initial == 0 {
		end++
	}
	sentence := g.weigh(start, end, i)
	if sentence.isForeign() || sentence.isNative() {
		return sentence.isForeign()
	}
	return g.weigh(first, last, i).isForeign()
}

// A passage is some words, counted by what they say of its language. A name and a
// short word that is known say nothing.
type passage struct{ natives, slips, strangers int }

func (p passage) isNative() bool { return p.natives > 0 && p.strangers == 0 }

func (p passage) isForeign() bool {
	return p.strangers >= max(p.natives, 2) || p.strangers > 0 && p.natives+p.slips == 0
}

// weigh counts the words from first to last, but for one.
func (g *guard) weigh(first, last, except int) (p passage) {
	const shortestNative = 4
	for i := first; i <= last; i++ {
		w := &g.words[i]
		long := utf8.RuneCountInString(w.Text) >= shortestNative
		switch {
		case i == except, w.kind == notation, w.kind != foreign && isName(w.Text, w.Flags):
		case w.kind != Unknown && w.kind != foreign:
			if long {
				p.natives++
			}
		case g.isSlip(w):
			p.slips++
		default:
			p.strangers++
		}
	}
	return p
}

func (g *guard) isSlip(w *guardedWord) bool {
	return g.slips.get(wordIn[*vocabulary]{w.vocabulary, w.Text}, func() bool { return w.vocabulary.isSlip(w.Text) })
}
