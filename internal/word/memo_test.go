package speller

import (
	"strconv"
	"testing"
)

// Search is Check with neither of its short cuts.
func (s *Speller) Search(word string) Usage { return s.search(word) }

func TestMemoKeepsWordsApart(t *testing.T) {
	m, judged := new(memo), 0
	judge := func(word string) Usage {
		judged++
		n, _ := strconv.Atoi(word)
		return Usage(n) % (Common + 1)
	}
	const words = 3 * memoSlots
	for n := range words {
		for range 2 {
			if got := m.verdict(strconv.Itoa(n), judge); got != Usage(n)%(Common+1) {
				t.Fatalf("word %d is %v", n, got)
			}
		}
	}
	if judged != words {
		t.Errorf("%d words, each asked twice, were judged %d times", words, judged)
	}
}
