package lint

import (
	"hash/maphash"
	"strings"

	"veatu/internal/document"
	"veatu/internal/lint/sentence"
)

// maxCached is how many answers a worker keeps in a map. That is a novel's
// worth, in a few megabytes; a full cache starts afresh, so memory stays bounded.
const maxCached = 1 << 16

// A verdictCache remembers the verdicts of one vocabulary. Half of any text is
// a few hundred words, so most never reach a speller.
type verdictCache struct {
	vocabulary *vocabulary
	slots      *verdictSlots
}

// verdictSlots are few enough to stay in the processor's cache. A word has one
// slot, which it takes over from any other.
type verdictSlots [1 << 13]struct {
	word    [30]byte
	length  uint8
	verdict Kind
}

var slotSeed = maphash.MakeSeed()

func (c verdictCache) of(typed string) Kind {
	slot := &c.slots[maphash.String(slotSeed, typed)%uint64(len(c.slots))]
	if slot.length > 0 && string(slot.word[:slot.length]) == typed {
		return slot.verdict
	}
	verdict := c.vocabulary.judge(typed)
	if len(typed) <= len(slot.word) {
		slot.length, slot.verdict = uint8(copy(slot.word[:], typed)), verdict
	}
	return verdict
}

// A worker is the scratch space of one check. Each has caches of its own, so
// that looking a word up takes no lock.
type worker struct {
	tokeniser document.Tokeniser
	caches    map[*vocabulary]verdictCache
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

func (w *worker) verdicts(v *vocabulary) verdictCache {
	c, ok := w.caches[v]
	if !ok {
		c = verdictCache{v, new(verdictSlots)}
		w.caches[v] = c
	}
	return c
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
		caches: map[*vocabulary]verdictCache{}, known: map[wordIn[*Language]]bool{}, slips: map[wordIn[*vocabulary]]bool{},
		sentences: map[*Language]*sentence.Checker{}, rankers: map[*Language]*sentence.Ranker{},
	}
}

func (l *Linter) release(w *worker) {
	l.mu.Lock()
	defer l.mu.Unlock()
	l.idle = append(l.idle, w)
}
