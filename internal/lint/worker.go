package lint

import (
	"strings"

	"veatu/internal/document"
	"veatu/internal/word"
	"veatu/speller"
)

// maxCached is how many verdicts a worker keeps for a vocabulary. That is a novel's
// worth, in a few megabytes; a full cache starts afresh, so memory stays bounded.
const maxCached = 1 << 16

// A verdictCache remembers the verdicts of one vocabulary. Half of any text is
// a few hundred words, so most never reach a speller.
type verdictCache struct {
	vocabulary *vocabulary
	known      map[string]Kind
}

func (c verdictCache) of(typed string) Kind {
	verdict, ok := c.known[typed]
	if !ok {
		if len(c.known) == maxCached {
			clear(c.known)
		}
		typed = strings.Clone(typed)
		verdict = c.vocabulary.judge(typed)
		if verdict != tooLong {
			c.known[typed] = verdict
		}
	}
	return verdict
}

// A worker is the scratch space of one check. Each has caches of its own, so
// that looking a word up takes no lock.
type worker struct {
	tokeniser document.Tokeniser
	caches    map[*vocabulary]verdictCache
	known     map[languageWord]bool
	slips     map[vocabularyWord]bool
}

type vocabularyWord struct {
	vocabulary *vocabulary
	word       string
}

// isSlip is [vocabulary.isSlip], remembered.
func (w *worker) isSlip(v *vocabulary, typed string) bool {
	slip, ok := w.slips[vocabularyWord{v, typed}]
	if !ok {
		if len(w.slips) == maxCached {
			clear(w.slips)
		}
		slip = v.isSlip(typed)
		w.slips[vocabularyWord{v, strings.Clone(typed)}] = slip
	}
	return slip
}

type languageWord struct {
	language *Language
	word     string
}

// knows reports whether one language has a word, whatever the lists say.
func (w *worker) knows(l *Language, typed string) bool {
	known, ok := w.known[languageWord{l, typed}]
	if !ok {
		if len(w.known) == maxCached {
			clear(w.known)
		}
		typed = strings.Clone(typed)
		known = l.Speller.Check(word.Straighten(typed)) != speller.Unknown
		w.known[languageWord{l, typed}] = known
	}
	return known
}

func (w *worker) verdicts(v *vocabulary) verdictCache {
	c, ok := w.caches[v]
	if !ok {
		c = verdictCache{v, map[string]Kind{}}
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
	return &worker{caches: map[*vocabulary]verdictCache{}, known: map[languageWord]bool{}, slips: map[vocabularyWord]bool{}}
}

func (l *Linter) release(w *worker) {
	l.mu.Lock()
	defer l.mu.Unlock()
	l.idle = append(l.idle, w)
}
