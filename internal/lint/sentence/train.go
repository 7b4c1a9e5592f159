package sentence

import (
	"hash/maphash"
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
// if it has come before, nor those of a sentence in another language. The weights
// learn from it so many times, and the n-grams once.
func (t *Trainer) Add(paragraph string, times int) (words int) {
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
			t.sentences = append(t.sentences, slices.Repeat([][]*entry{slices.Clone(s.entries)}, times)...)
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
		id = t.corpus.Define(e.text, e.class.name)
		t.ids[e.text] = id
	}
	t.corpus.Add(id)
}

// Model returns a model of the text so far, in at most size bytes.
func (t *Trainer) Model(size int) ([]byte, error) {
	l := newLesson(t, ngram.NewLearner(size))
	l.readAll()
	l.learner.Prune()
	l.readAll()
	return t.corpus.Train(size, l.learner)
}
