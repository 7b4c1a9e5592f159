package lint

import (
	"cmp"
	"os"
	"slices"
	"strings"
	"sync"

	"github.com/cespare/xxhash/v2"

	"veatu/internal/hunspell"
	"veatu/internal/word"
	"veatu/languages"
)

// A candidate is a language that a text may be in.
type candidate struct {
	tag   string
	stems func() stemSet // nil for a pack, which is quick to open
	bytes int64          // that stems has to read
}

// candidates lists the languages of the machine, the quickest to try first.
func candidates() []candidate {
	list := packCandidates(languages.Embedded())
	for _, l := range languages.List() {
		c := candidate{tag: l.Tag}
		if l.Origin == languages.System {
			// One variety of a language is enough to know it by.
			c.tag, _ = word.SplitLocale(l.Tag)
			c.bytes, c.stems = l.Bytes, sync.OnceValue(func() stemSet { return readStems(l.Path) })
		}
		if c.tag != "" && l.Problem == "" && !slices.ContainsFunc(list, func(old candidate) bool { return old.tag == c.tag }) {
			list = append(list, c)
		}
	}
	slices.SortStableFunc(list, func(a, b candidate) int { return cmp.Compare(a.bytes, b.bytes) })
	return list
}

func packCandidates(tags []string) (list []candidate) {
	for _, tag := range tags {
		list = append(list, candidate{tag: tag})
	}
	return list
}

// A stemSet has a bit set for each stem of a dictionary, in lower case. It has
// eight bits for each byte of the file, so about 1% of other words hit one.
type stemSet []uint8

// readStems reads a .dic file. One that cannot be read has no stems.
func readStems(path string) stemSet {
	dic, _ := os.ReadFile(path)
	aff, _ := os.ReadFile(strings.TrimSuffix(path, ".dic") + ".aff")
	s := make(stemSet, len(dic)+1)
	hunspell.Stems(hunspell.File{Data: aff}, hunspell.File{Data: dic}, func(stem string) {
		cell, bit := s.place(stem)
		*cell |= bit
	})
	return s
}

func (s stemSet) place(word string) (cell *uint8, bit uint8) {
	h := xxhash.Sum64String(strings.ToLower(word))
	return &s[h/8%uint64(len(s))], 1 << (h % 8)
}

func (s stemSet) count(words []string) (n int) {
	for _, word := range words {
		if cell, bit := s.place(word); *cell&bit != 0 {
			n++
		}
	}
	return n
}
