package lint

import (
	"slices"
	"strings"

	"veatu/internal/document"
	"veatu/internal/pack"
	"veatu/internal/pack/inside"
	"veatu/internal/word"
	"veatu/speller"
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

// LikelyAnalyses returns the readings of a word that are worth showing to a writer.
// Many a word can also be read as a compound that nobody means: käis#ime.
func LikelyAnalyses(sp *speller.Speller, typed string) []speller.Analysis {
	analyses := sp.Analyse(typed)
	if len(analyses) == 0 {
		return nil
	}
	fewest := freeJoints(sp, analyses[0].Reading)
	return slices.DeleteFunc(analyses, func(a speller.Analysis) bool { return freeJoints(sp, a.Reading) > fewest })
}

func freeJoints(sp *speller.Speller, reading string) (n int) {
	m := inside.Pack(sp).Analyser
	for i := range m.NumSymbols() {
		if symbol := pack.Symbol(i); m.Kind(symbol) == pack.Compound {
			n += strings.Count(reading, m.Name(symbol))
		}
	}
	return n
}
