package lint

import (
	"slices"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"

	"veatu/internal/document"
	"veatu/internal/lint/wordlist"
	"veatu/internal/pack"
	"veatu/internal/word"
	"veatu/speller"
)

// A vocabulary is some languages and word lists, taken together.
type vocabulary struct {
	languages []*Language
	words     *wordlist.Set

	mu     sync.Mutex
	advice map[query]advice
}

// judge gives the verdict on a word as it stands in a text.
func (v *vocabulary) judge(typed string) Kind {
	if len(typed) > pack.MaxWord && utf8.RuneCountInString(typed) > pack.MaxWord {
		return tooLong
	}
	typed = word.Normalise(typed)
	if e := v.words.Lookup(typed); e != nil {
		if e.Forbidden {
			return Forbidden
		}
		return correct
	}
	usage := speller.Unknown
	for _, l := range v.languages {
		if usage = max(usage, l.Speller.Check(word.Straighten(typed))); usage == speller.Common {
			return correct
		}
	}
	switch {
	case usage == speller.Rare:
		return Rare
	case v.words.Derives(typed):
		return correct
	case usage == speller.Nonstandard:
		return Nonstandard
	case !strings.ContainsFunc(typed, v.writes):
		return foreign
	case v.joins(typed):
		return correct
	}
	return Unknown
}

// writes reports whether r is a letter of some language's script.
func (v *vocabulary) writes(r rune) bool {
	return unicode.IsLetter(r) && slices.ContainsFunc(v.languages, func(l *Language) bool {
		return l.writes(r) || unicode.Is(unicode.Latin, r) && strings.ContainsFunc("abcdefghijklmnopqrstuvwxyz", l.writes)
	})
}

// joins reports whether a hyphen joins correct words that no one language has
// both of, as in Zork-mäng.
func (v *vocabulary) joins(word string) bool {
	first, rest, ok := strings.Cut(word, "-")
	if !ok || first == "" || rest == "" {
		return false
	}
	if len(v.languages) == 1 && !slices.ContainsFunc(strings.Split(word, "-"), func(part string) bool { return v.words.Lookup(part) != nil }) {
		return false // the speller has had its say
	}
	return v.accepts(first) && v.accepts(rest)
}

func (v *vocabulary) accepts(word string) bool {
	verdict := v.judge(word)
	return verdict == correct || verdict == Rare
}

// maxCached is how many verdicts a worker keeps for a vocabulary, and how many
// lists of suggestions a vocabulary keeps. That is a novel's worth, in a few
// megabytes; a full cache starts afresh, so memory stays bounded.
const maxCached = 1 << 16

// A verdictCache remembers the verdicts of one vocabulary. Half of any text is
// a few hundred words, so most never reach a speller.
type verdictCache struct {
	vocabulary *vocabulary
	known      map[string]Kind
}

func (c verdictCache) of(word string) Kind {
	verdict, ok := c.known[word]
	if !ok {
		if len(c.known) == maxCached {
			clear(c.known)
		}
		word = strings.Clone(word)
		if verdict = c.vocabulary.judge(word); verdict != tooLong {
			c.known[word] = verdict
		}
	}
	return verdict
}

// A worker is the scratch space of one check. Each has caches of its own, so
// that looking a word up takes no lock.
type worker struct {
	tokeniser document.Tokeniser
	caches    map[*vocabulary]verdictCache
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
	return &worker{caches: map[*vocabulary]verdictCache{}}
}

func (l *Linter) release(w *worker) {
	l.mu.Lock()
	defer l.mu.Unlock()
	l.idle = append(l.idle, w)
}
