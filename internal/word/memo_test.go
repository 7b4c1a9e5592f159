package word

import (
	"strconv"
	"testing"
)

func remembered(m *Memo, word string, judge func(string) uint8) uint8 {
	key, verdict, ok := m.Recall(word)
	if !ok {
		verdict = judge(word)
		m.Keep(key, verdict)
	}
	return verdict
}

func TestMemoKeepsWordsApart(t *testing.T) {
	m, judged := new(Memo), 0
	judge := func(word string) uint8 {
		judged++
		n, _ := strconv.Atoi(word)
		return uint8(n & verdictMask)
	}
	const words = 6 * memoPairs
	for n := range words {
		for range 3 {
			if got := remembered(m, strconv.Itoa(n), judge); got != uint8(n&verdictMask) {
				t.Fatalf("word %d has the verdict %d", n, got)
			}
		}
	}
	if judged != words {
		t.Errorf("%d words, each asked three times, were judged %d times", words, judged)
	}
}

func TestMemoKeepsAWordThatRecurs(t *testing.T) {
	m := new(Memo)
	one := func(string) uint8 { return 1 }
	remembered(m, "ja", one)
	remembered(m, "ja", one)
	for n := range 20 * memoPairs {
		remembered(m, strconv.Itoa(n), one)
	}
	if remembered(m, "ja", func(string) uint8 { return 2 }) != 1 {
		t.Error("words that came once drove it out")
	}
}
