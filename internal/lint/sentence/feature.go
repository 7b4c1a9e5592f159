package sentence

import (
	"strings"

	"veatu/internal/model/ngram"
	"veatu/internal/model/rule"
)

// The features of this file are part of the format of a context model: a change to
// them needs a new version of that.

// A look is a token as the features see it, from the finest view to the coarsest.
type look struct {
	word, class, ending, part ngram.Feature
	landmark                  uint8 // as [rule.Book.Landmark] has it
}

func lookOf(text, class string, landmark uint8) look {
	const endingBytes = 3
	part, _, _ := strings.Cut(strings.TrimPrefix(class, "+"), "+")
	return look{
		word:     ngram.FeatureOf(text),
		class:    ngram.FeatureOf(class),
		ending:   ngram.FeatureOf(text[max(len(text)-endingBytes, 0):]),
		part:     ngram.FeatureOf(part) + ngram.Feature(landmark),
		landmark: landmark,
	}
}

// A side is what lies on one side of a place, up to the nearest punctuation.
type side struct {
	first, second, third *look

	// The landmarks in order: the nearest two, and the nearest five with the mark that
	// ends the side. Several of one kind in a row count once.
	near, all ngram.Feature
	length    ngram.Feature // in words, roughly
	edge      ngram.Feature // the word next to that mark
	verb      ngram.Feature // the nearest word that is a landmark of the first kind
}

// sideOf describes the entries from number i on, in the direction of step.
func sideOf(entries []*entry, i, step int) (s side) {
	const nearLandmarks, allLandmarks, longest = 2, 5, 20
	at := func(n int) *entry { return entries[min(max(i+n*step, 0), len(entries)-1)] }
	s.first, s.second, s.third = &at(0).look, &at(1).look, &at(2).look
	var n, landmarks int
	var last uint8
	for ; n < longest && (at(n).shape == rule.Word || at(n).shape == rule.Number); n++ {
		l := &at(n).look
		s.edge = l.word
		if l.landmark == 1 && s.verb == 0 {
			s.verb = l.word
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
		s.all = s.all.And(at(n).look.word)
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
		add(s.first.class)
		add(s.first.ending, s.first.part)
		add(s.second.word)
		add(s.first.word, s.second.word)
		add(s.first.word, s.second.class)
		add(s.first.class, s.second.class)
		add(s.first.part, s.second.part, s.third.part)
		add(s.first.word, s.length)
		add(s.all, a.part, b.part)
		add(s.all, b.word)
		add(s.all, s.edge)
		add(s.all, s.first.class)
	}
	add(a.word, b.word)
	add(a.class, b.word)
	add(a.word, b.class)
	add(a.class, b.class)
	add(a.class, b.word, right.second.class)
	add(left.all, right.all)
	add(left.all, right.near, b.part)
	add(left.near, right.near, b.word)
	add(left.near, right.all, b.word)
	add(left.edge, left.near, b.part)
	add(left.edge, left.length, right.near)
	add(left.verb, b.word)
}

// word sets l to the features that speak for a word between two sides.
func (l *featureList) word(w *look, left, right *side) {
	const group = 1 << 8
	*l = (*l)[:0]
	add := func(facts ...ngram.Feature) { l.add(group, facts...) }
	add(w.word)
	add(w.class)
	for _, s := range [...]*side{left, right} {
		add(w.word, s.first.word)
		add(w.word, s.first.part)
		add(w.class, s.first.word)
		add(w.class, s.first.class)
		add(w.class, s.second.class)
		add(w.class, s.first.part, s.second.word)
		add(w.class, s.first.class, s.second.class)
		add(w.class, s.all)
		add(w.class, s.verb)
		add(w.ending, s.first.ending)
	}
	add(w.class, left.first.class, right.first.class)
	add(w.class, left.near, right.near)
}
