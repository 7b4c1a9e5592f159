package acquire

import (
	"veatu/internal/fst/dawg"
	"veatu/internal/grammar/analogy"
)

// A cover is a set of words that grows by a paradigm at a time. Additions wait
// in a map until [cover.settle], because uniting each with the large automaton
// would copy a path of states, and the store frees none.
type cover struct {
	store   *dawg.Store
	settled dawg.Set
	recent  map[string]dawg.Set // endings by root
}

func newCover(store *dawg.Store, words dawg.Set) *cover {
	return &cover{store, words, map[string]dawg.Set{}}
}

func (c *cover) add(root string, endings dawg.Set) {
	c.recent[root] = c.store.Union(c.recent[root], endings)
}

func (c *cover) settle() {
	branches := []dawg.Branch{{Endings: c.settled}}
	for root, endings := range c.recent {
		branches = append(branches, dawg.Branch{Stem: root, Endings: endings})
	}
	c.settled = c.store.Gather(branches)
	clear(c.recent)
}

// count returns how many cells have an ending that makes a covered word of root.
func (c *cover) count(root string, cells [][]string) (n int) {
	settled := c.store.After(c.settled, root)
	for _, endings := range cells {
		for _, ending := range endings {
			if c.store.Contains(settled, ending) || len(c.recent) > 0 && c.hasRecent(root+ending) {
				n++
				break
			}
		}
	}
	return n
}

func (c *cover) hasRecent(word string) bool {
	for i := analogy.MinRoot; i <= len(word); i++ {
		if endings, ok := c.recent[word[:i]]; ok && c.store.Contains(endings, word[i:]) {
			return true
		}
	}
	return false
}
