package sentence

import (
	"math/rand/v2"
	"slices"

	"veatu/internal/model/ngram"
	"veatu/internal/model/rule"
)

// A lesson fits the weights of features. The text is its own teacher: each comma is
// hidden in turn, each word is set against one that a slip would make of it, and each
// that falls into two is set against the words that the text has apart.
type lesson struct {
	*Trainer
	learner      *ngram.Learner
	random       *rand.Rand
	words        map[*entry]*study
	right, wrong featureList
}

// A study is what a lesson knows of a word.
type study struct {
	count  int
	rivals []*entry
	halves []*entry // the two words that it falls into, if it does
}

func newLesson(t *Trainer, learner *ngram.Learner) *lesson {
	l := &lesson{Trainer: t, learner: learner, random: rand.New(rand.NewPCG(1, 1)), words: map[*entry]*study{}}
	for _, entries := range t.sentences {
		for _, e := range entries {
			if l.words[e] == nil {
				l.words[e] = new(study)
			}
			l.words[e].count++
		}
	}
	for e, s := range l.words {
		if e.shape == rule.Word && !e.isUnknown() {
			s.rivals, s.halves = l.rivalsOf(e), l.halvesOf(e)
		}
	}
	return l
}

// count returns the entry of a known word, and how often the text has it.
func (l *lesson) count(text string) (*entry, int) {
	e := l.known[text]
	if l.words[e] == nil || e.shape != rule.Word || e.isUnknown() {
		return nil, 0
	}
	return e, l.words[e].count
}

// rivalsOf returns the words of the text that are one slip from e, in either direction.
func (l *lesson) rivalsOf(e *entry) (rivals []*entry) {
	for _, r := range l.book.Rules {
		for _, slip := range r.Slips {
			for _, slip := range [...]rule.Replacement{slip, {Typed: slip.Meant, Meant: slip.Typed, Final: slip.Final}} {
				for text := range slip.Apply(e.text) {
					if rival, n := l.count(string(text)); n > 0 && !slices.Contains(rivals, rival) {
						rivals = append(rivals, rival)
					}
				}
			}
		}
	}
	return rivals
}

// halvesOf returns the two words of the text that make up e, of which the rarer is commonest.
func (l *lesson) halvesOf(e *entry) (halves []*entry) {
	const shortest = 3
	most := 0
	for i := shortest; i <= len(e.text)-shortest; i++ {
		a, m := l.count(e.text[:i])
		b, n := l.count(e.text[i:])
		if min(m, n) > most {
			most, halves = min(m, n), []*entry{a, b}
		}
	}
	return halves
}

// readAll goes through the sentences once, in random order.
func (l *lesson) readAll() {
	for _, n := range l.random.Perm(len(l.sentences)) {
		entries := l.sentences[n]
		for i := margin; i < len(entries)-1; i++ {
			if entries[i].shape == rule.Word {
				s := l.words[entries[i]]
				l.learnGap(entries, i)
				l.learnWord(entries, i, s.rivals)
				l.learnJoint(entries, i, s.halves)
			}
		}
	}
}

// learnGap learns whether a comma follows entry i.
func (l *lesson) learnGap(entries []*entry, i int) {
	next, comma := i+1, entries[i+1].text == ","
	if comma {
		next++
	}
	if entries[next].shape != rule.Word {
		return
	}
	left, right := sideOf(entries, i, -1), sideOf(entries, next, +1)
	l.right.gap(&left, &right)
	if comma {
		l.learner.Learn(l.right, nil)
	} else {
		l.learner.Learn(nil, l.right)
	}
}

// learnWord learns to prefer entry i to one of its rivals.
func (l *lesson) learnWord(entries []*entry, i int, rivals []*entry) {
	if len(rivals) == 0 {
		return
	}
	left, right := sideOf(entries, i-1, -1), sideOf(entries, i+1, +1)
	rival := rivals[l.random.IntN(len(rivals))]
	l.right.word(entries[i], &left, &right)
	l.right.agreement(entries[i], &left, &right)
	l.wrong.word(rival, &left, &right)
	l.wrong.agreement(rival, &left, &right)
	l.learner.Learn(l.right, l.wrong)
}

// learnJoint learns that the halves of entry i are one word, and that it and the next are two.
func (l *lesson) learnJoint(entries []*entry, i int, halves []*entry) {
	if halves != nil {
		l.right.joint(entries[:i], halves[0], halves[1], entries[i+1])
		l.learner.Learn(l.right, nil)
	}
	if entries[i+1].shape == rule.Word {
		l.wrong.joint(entries[:i], entries[i], entries[i+1], entries[i+2])
		l.learner.Learn(nil, l.wrong)
	}
}
