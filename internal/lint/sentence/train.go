package sentence

import (
	"hash/maphash"
	"math/rand/v2"
	"slices"

	"veatu/internal/model/ngram"
	"veatu/internal/model/rule"
	"veatu/speller"
)

// A Trainer learns a context model from plain text. The same text gives the same model.
type Trainer struct {
	splitter
	corpus    ngram.Corpus
	ids       map[string]uint32
	sentences [][]*entry // those that are closed

	seed maphash.Seed
	seen map[uint64]bool // the hashes of the paragraphs so far
}

// NewTrainer returns a trainer that takes its classes from a language's analyser,
// and its landmarks and slips from the rules. A model that the language already has
// plays no part.
func NewTrainer(s *speller.Speller) (*Trainer, error) {
	book, err := readBook(s)
	if err != nil {
		return nil, err
	}
	t := &Trainer{ids: map[string]uint32{}, seed: maphash.MakeSeed(), seen: map[uint64]bool{}}
	t.lexicon = newLexicon(&Language{speller: s}, book)
	t.unbounded = true
	t.add(t.end)
	return t, nil
}

// Add takes in a paragraph, and returns how many of its words were used. None are
// if it has come before, nor those of a sentence in another language.
func (t *Trainer) Add(paragraph string) (words int) {
	hash := maphash.String(t.seed, paragraph)
	if t.seen[hash] {
		return 0
	}
	t.seen[hash] = true
	t.split(paragraph, func(s *sentence) {
		if !s.isNative() {
			return
		}
		if s.closed {
			t.sentences = append(t.sentences, slices.Clone(s.entries))
		}
		for _, e := range s.entries[1:] {
			t.add(e)
			if e.shape == rule.Word {
				words++
			}
		}
	})
	return words
}

func (t *Trainer) add(e *entry) {
	id, ok := t.ids[e.text]
	if !ok {
		id = t.corpus.Define(e.text, e.class)
		t.ids[e.text] = id
	}
	t.corpus.Add(id)
}

// Model returns a model of the text so far, in at most size bytes.
func (t *Trainer) Model(size int) ([]byte, error) {
	l := lesson{Trainer: t, learner: ngram.NewLearner(size), random: rand.New(rand.NewPCG(1, 1)), rivals: map[*entry][]*entry{}}
	for _, n := range l.random.Perm(len(t.sentences)) {
		entries := t.sentences[n]
		for i := margin; i < len(entries)-1; i++ {
			if entries[i].shape == rule.Word {
				l.learnGap(entries, i)
				l.learnWord(entries, i)
			}
		}
	}
	return t.corpus.Train(size, l.learner)
}

// A lesson fits the weights of features. The text is its own teacher: each comma is
// hidden in turn, and each word is set against one that a slip would make of it.
type lesson struct {
	*Trainer
	learner      *ngram.Learner
	random       *rand.Rand
	rivals       map[*entry][]*entry
	right, wrong featureList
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
func (l *lesson) learnWord(entries []*entry, i int) {
	rivals := l.rivalsOf(entries[i])
	if len(rivals) == 0 {
		return
	}
	left, right := sideOf(entries, i-1, -1), sideOf(entries, i+1, +1)
	l.right.word(&entries[i].look, &left, &right)
	l.wrong.word(&rivals[l.random.IntN(len(rivals))].look, &left, &right)
	l.learner.Learn(l.right, l.wrong)
}

// rivalsOf returns the words of the text that are one slip from e, in either direction.
func (l *lesson) rivalsOf(e *entry) []*entry {
	rivals, ok := l.rivals[e]
	if ok {
		return rivals
	}
	for _, r := range l.book.Rules {
		for _, slip := range r.Slips {
			for _, slip := range [...]rule.Replacement{slip, {Typed: slip.Meant, Meant: slip.Typed, Final: slip.Final}} {
				for text := range slip.Apply(e.text) {
					if rival := l.known[string(text)]; rival != nil && !rival.isUnknown() && !slices.Contains(rivals, rival) {
						rivals = append(rivals, rival)
					}
				}
			}
		}
	}
	l.rivals[e] = rivals
	return rivals
}
