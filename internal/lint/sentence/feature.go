package sentence

import (
	"veatu/internal/model/ngram"
	"veatu/internal/model/rule"
)

// The features of this file are part of the format of a context model: a change to
// them needs a new version of that.

// A side is what lies on one side of a place, up to the nearest punctuation.
type side struct {
	first, second, third *entry

	// The landmarks in order: the nearest two, and the nearest five with the mark that
	// ends the side. Several of one kind in a row count once.
	near, all ngram.Feature
	length    ngram.Feature // in words, roughly
	edge      ngram.Feature // the word next to that mark
	verb      ngram.Feature // the nearest word that is a landmark of the first kind
	verbStem  ngram.Feature
}

// sideOf describes the entries from number i on, in the direction of step.
func sideOf(entries []*entry, i, step int) (s side) {
	const nearLandmarks, allLandmarks, longest = 2, 5, 20
	at := func(n int) *entry { return entries[min(max(i+n*step, 0), len(entries)-1)] }
	s.first, s.second, s.third = at(0), at(1), at(2)
	var n, landmarks int
	var last uint8
	for ; n < longest && (at(n).shape == rule.Word || at(n).shape == rule.Number); n++ {
		l := at(n)
		s.edge = l.word
		if l.landmark == 1 && s.verb == 0 {
			s.verb, s.verbStem = l.word, l.stem
		}
		if l.landmark == 0 || l.landmark == last || landmarks == allLandmarks {
			continue
		}
		last = l.landmark
		landmarks++
		s.all = s.all<<8 | ngram.Feature(last)
		if landmarks <= nearLandmarks {
			s.near = s.all
		}
	}
	s.length = ngram.Feature(min(n, 3+n/4))
	if at(n).shape != rule.Word {
		s.all = s.all.And(at(n).word)
	}
	return s
}

// A featureList numbers its features, so that equal facts in different places differ.
type featureList []ngram.Feature

func (l *featureList) add(group ngram.Feature, facts ...ngram.Feature) {
	f := group + ngram.Feature(len(*l))
	for _, fact := range facts {
		f = f.And(fact)
	}
	*l = append(*l, f)
}

// gap sets l to the features that speak for a comma between two sides.
func (l *featureList) gap(left, right *side) {
	*l = (*l)[:0]
	add := func(facts ...ngram.Feature) { l.add(0, facts...) }
	a, b := left.first, right.first
	add(0)
	for _, s := range [...]*side{left, right} {
		add(s.first.word)
		add(s.first.class.whole)
		add(s.first.ending, s.first.part)
		add(s.second.word)
		add(s.first.word, s.second.word)
		add(s.first.word, s.second.class.whole)
		add(s.first.class.whole, s.second.class.whole)
		add(s.first.part, s.second.part, s.third.part)
		add(s.first.word, s.length)
		add(s.all, a.part, b.part)
		add(s.all, b.word)
		add(s.all, s.edge)
		add(s.all, s.first.class.whole)
	}
	add(a.word, b.word)
	add(a.class.whole, b.word)
	add(a.word, b.class.whole)
	add(a.class.whole, b.class.whole)
	add(a.class.whole, b.word, right.second.class.whole)
	add(left.all, right.all)
	add(left.all, right.near, b.part)
	add(left.near, right.near, b.word)
	add(left.near, right.all, b.word)
	add(left.edge, left.near, b.part)
	add(left.edge, left.length, right.near)
	add(left.verb, b.word)
}

// word sets l to the features that speak for a word between two sides.
func (l *featureList) word(w *entry, left, right *side) {
	const group = 1 << 8
	*l = (*l)[:0]
	add := func(facts ...ngram.Feature) { l.add(group, facts...) }
	add(w.word)
	add(w.class.whole)
	for _, s := range [...]*side{left, right} {
		add(w.word, s.first.word)
		add(w.word, s.first.part)
		add(w.class.whole, s.first.word)
		add(w.class.whole, s.first.class.whole)
		add(w.class.whole, s.second.class.whole)
		add(w.class.whole, s.first.part, s.second.word)
		add(w.class.whole, s.first.class.whole, s.second.class.whole)
		add(w.class.whole, s.all)
		add(w.class.whole, s.verb)
		add(w.ending, s.first.ending)
	}
	add(w.class.whole, left.first.class.whole, right.first.class.whole)
	add(w.class.whole, left.near, right.near)
}

// agreement adds to the features of a word those of how it agrees with its neighbours,
// and of what they govern. Version 1 lacks them.
func (l *featureList) agreement(w *entry, left, right *side) {
	const group = 2 << 8
	add := func(facts ...ngram.Feature) { l.add(group, facts...) }
	with := func(e *entry) ngram.Feature { return w.class.agreement(e.class).And(e.part) }
	for _, s := range [...]*side{left, right} {
		first, second, third := with(s.first), with(s.second), with(s.third)
		add(w.part, first)
		add(w.part, first, second)
		add(w.part, first, second, third)
		add(w.part, s.first.word, second)
		add(w.class.whole, first, second)
		add(w.class.whole, s.first.stem)
		add(w.class.whole, s.verbStem)
		add(w.class.whole, s.first.class.whole, s.second.word)
		add(w.stem, s.first.stem)
	}
	add(w.class.whole, with(left.first), with(right.first))
	add(w.class.whole, left.all, right.all)
	add(w.word, left.near, right.near)
	add(w.word, left.first.part, right.first.part)
}

// joint sets l to the features that speak for writing a and b as one word, between the
// entries before and the entry after. Version 1 lacks them.
func (l *featureList) joint(before []*entry, a, b, after *entry) {
	const group = 3 << 8
	*l = (*l)[:0]
	add := func(facts ...ngram.Feature) { l.add(group, facts...) }
	second, first := before[len(before)-2], before[len(before)-1]
	add(a.word)
	add(b.word)
	add(b.stem)
	add(a.word, b.word)
	add(a.word, b.stem)
	add(a.word, b.part)
	add(a.class.whole, b.stem)
	add(a.class.whole, b.class.whole)
	add(a.class.whole, first.word)
	add(a.class.whole, first.class.whole)
	add(a.class.whole, first.class.whole, second.class.whole)
	add(a.class.whole, first.class.agreement(a.class), first.class.agreement(b.class), first.part)
	add(a.word, first.word)
	add(a.word, first.part)
	add(b.class.whole, after.class.whole)
}
