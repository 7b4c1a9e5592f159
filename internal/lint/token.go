package lint

import (
	"strings"

	"veatu/internal/document"
	"veatu/internal/word"
)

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
	p := probe{pass: pass{document: d, worker: w}, offset: offset}
	p.scan(d.text, from, &p)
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
	if w.Start <= p.offset && p.offset <= w.End && w.Flags&document.Chained == 0 {
		p.token = Token{Word: word.Normalise(strings.Clone(w.Text)), Start: w.Start, End: w.End}
		p.found = p.current
	}
}

func (p *probe) Mark(span document.Span) bool {
	return span.Start <= p.offset && (span.Kind == document.Resume || p.pass.Mark(span))
}
