package hyphen

import (
	"hash/maphash"
	"sync"
)

const (
	// memoSlots is how many words a memo holds, in some two megabytes.
	memoSlots = 1 << 15

	// Fewer than one running word in a thousand has more bytes or breaks than these.
	memoBytes  = 30
	memoBreaks = 8
)

// A memo remembers the breaks of recent words. A word has one slot, and takes it
// over from any other, so the memo never grows. It is safe for concurrent use.
type memo struct {
	seed  maphash.Seed
	slots [memoSlots]slot
}

// A slot fills one line of the processor's cache.
type slot struct {
	sync.Mutex
	length, count uint8
	word          [memoBytes]byte
	breaks        [memoBreaks]shortBreak
}

type shortBreak struct {
	offset uint8
	gap
}

func newMemo() *memo { return &memo{seed: maphash.MakeSeed()} }

func (m *memo) slot(word string) *slot { return &m.slots[maphash.String(m.seed, word)%memoSlots] }

// recall appends the breaks of word, and reports whether s holds them.
func (s *slot) recall(breaks []Break, word string) ([]Break, bool) {
	s.Lock()
	defer s.Unlock()
	if string(s.word[:s.length]) != word {
		return breaks, false
	}
	for _, b := range s.breaks[:s.count] {
		breaks = append(breaks, Break{int(b.offset), b.rank, b.guessed})
	}
	return breaks, true
}

// keep stores the breaks of word, if they fit.
func (s *slot) keep(word string, breaks []Break) {
	if len(word) > memoBytes || len(breaks) > memoBreaks {
		return
	}
	s.Lock()
	defer s.Unlock()
	s.length, s.count = uint8(copy(s.word[:], word)), uint8(len(breaks))
	for i, b := range breaks {
		s.breaks[i] = shortBreak{uint8(b.Offset), gap{b.Rank, b.Guessed}}
	}
}
