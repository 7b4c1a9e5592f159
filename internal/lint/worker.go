package lint

import (
	"strings"

	"veatu/internal/document"
	"veatu/internal/lint/sentence"
)

// maxCached is how many answers a worker keeps in a map. That is a novel's
// worth, in a few megabytes; a full cache starts afresh, so memory stays bounded.
const maxCached = 1 << 16

// A worker is the scratch space of one check. Each has caches of its own, so
// that looking a word up takes no lock.
type worker struct {
	tokeniser document.Tokeniser
	known     map[wordIn[*Language]]bool
	slips     map[wordIn[*vocabulary]]bool

	reader    sentence.Reader
	sentences map[*Language]*sentence.Checker
	rankers   map[*Language]*sentence.Ranker
}

// A wordIn is a word in a language or in a vocabulary.
type wordIn[T comparable] struct {
	in   T
	word string
}

// isSlip is [vocabulary.isSlip], remembered.
func (w *worker) isSlip(v *vocabulary, typed string) bool {
	return recall(w.slips, v, typed, (*vocabulary).isSlip)
}

// knows reports whether one language has a word, whatever the lists say.
func (w *worker) knows(l *Language, typed string) bool {
	return recall(w.known, l, typed, (*Language).knows)
}

// recall returns the answer to a question about a word, and asks only once.
func recall[T comparable](answers map[wordIn[T]]bool, in T, typed string, ask func(T, string) bool) bool {
	answer, ok := answers[wordIn[T]{in, typed}]
	if !ok {
		if len(answers) == maxCached {
			clear(answers)
		}
		typed = strings.Clone(typed)
		answer = ask(in, typed)
		answers[wordIn[T]{in, typed}] = answer
	}
	return answer
}

// hire returns an idle worker. Unlike a sync.Pool, the list keeps its caches
// through garbage collections.
func (l *Linter) hire() *worker {
	l.mu.Lock()
	defer l.mu.Unlock()
	if n := len(l.idle) - 1; n >= 0 {
		w := l.idle[n]
		l.idle = l.idle[:n]
		return w
	}
	return &worker{
		known: map[wordIn[*Language]]bool{}, slips: map[wordIn[*vocabulary]]bool{},
		sentences: map[*Language]*sentence.Checker{}, rankers: map[*Language]*sentence.Ranker{},
	}
}

func (l *Linter) release(w *worker) {
	l.mu.Lock()
	defer l.mu.Unlock()
	l.idle = append(l.idle, w)
}
