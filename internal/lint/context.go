package lint

import (
	"hash/maphash"
	"slices"

	"veatu/internal/document"
	"veatu/internal/lint/sentence"
	"veatu/internal/model/typo"
	"veatu/suggest"
)

// This file asks a language's context model about unknown words. Without sentences,
// that happens only for the suggestions and the fix of a word that is reported.

// withRanker lends the ranker of a language to use, if the model can judge a finding.
func (d *Document) withRanker(l *Language, f *Finding, use func(*sentence.Ranker)) {
	if f.Kind != Unknown || f.Flags&document.Fragment != 0 || l.sentences() == nil {
		return
	}
	w := d.checker.linter.hire()
	defer d.checker.linter.release(w)
	if _, ok := w.rankers[l]; !ok {
		w.rankers[l] = l.sentences().NewRanker()
	}
	if w.rankers[l] != nil {
		use(w.rankers[l])
	}
}

// ranked is how many of a language's suggestions the context may reorder.
const ranked = 5

// inContext returns the first of a language's suggestions, as the words around a
// finding rank them.
func (d *Document) inContext(l *Language, f *Finding, suggestions []suggest.Suggestion) []suggest.Suggestion {
	first := suggestions[:min(len(suggestions), ranked)]
	if len(first) > 1 {
		d.withRanker(l, f, func(r *sentence.Ranker) { first = r.Rank(d.text, f.Start, f.End, first) })
	}
	return first
}

// ordered returns the words of some advice, with the language's own ranked in context.
func (d *Document) ordered(l *Language, f *Finding, a advice) []string {
	words := slices.Clone(a.words)
	for i, s := range d.inContext(l, f, a.suggestions) {
		words[len(words)-len(a.suggestions)+i] = s.Word
	}
	return words
}

// A spot names a word that may be meant at some place. The text there is hashed, so
// that a cache keeps no old version of a document alive.
type spot struct {
	meant         string
	before, after uint64 // the second starts with the typed word
}

// A gain is what [sentence.Ranker.Gain] says of a spot.
type gain struct {
	value float64
	ok    bool
}

var spotSeed = maphash.MakeSeed()

// measureFit adds to the evidence about an unknown word how well the nearest word would
// fit in its place, if sentences are read. An editor asks after every keystroke.
func (d *Document) measureFit(e *typo.Evidence, f *Finding, s *standing) {
	if d.kinds == 0 || s.nearest.Word == "" || e.Signals[typo.Part] > 0 || f.Flags&document.Fragment != 0 {
		return
	}
	before, after := d.text[max(f.Start-sentence.Reach, 0):f.Start], d.text[f.Start:min(f.End+sentence.Reach, len(d.text))]
	key := spot{s.nearest.Word, maphash.String(spotSeed, before), maphash.String(spotSeed, after)}
	g := s.language.gains.get(key, func() (g gain) {
		d.withRanker(s.language, f, func(r *sentence.Ranker) { g.value, g.ok = r.Gain(d.text, f.Start, f.End, key.meant) })
		return g
	})
	if g.ok {
		e.MeasureFit(g.value)
	}
}

// probabilityAlone returns that of an unknown word without its fit. A term often stands
// where a common word would fit, so the fit may hold a fix back but never bring one about.
func (d *Document) probabilityAlone(f *Finding) float64 {
	s := d.counted().standingOf(d.subject(f))
	return s.model.Probability(new(s.at(d.placeOf(f))))
}
