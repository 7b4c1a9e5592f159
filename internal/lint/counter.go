package lint

import (
	"maps"
	"slices"
	"strings"
	"sync"

	"veatu/internal/word"
)

// A counter counts words by their folds. The zero value is ready for use. Its
// methods may run together, but for add.
type counter struct {
	counts map[string]*int32 // none is zero
	// limit, if set, is the most distinct words. Later ones are not counted.
	limit int

	sorting sync.Once
	sorted  []string // the keys, once they have been needed in order
}

func (c *counter) add(name string, n int32) {
	key := word.Fold(name)
	count := c.counts[key]
	if count == nil {
		c.insert(key, n)
		return
	}
	*count += n
	if *count > 0 {
		return
	}
	delete(c.counts, key)
	if i, found := slices.BinarySearch(c.sorted, key); found {
		c.sorted = slices.Delete(c.sorted, i, i+1)
	}
}

func (c *counter) insert(key string, n int32) {
	if c.counts == nil {
		c.counts = map[string]*int32{}
	}
	if c.limit > 0 && len(c.counts) == c.limit {
		return
	}
	key = strings.Clone(key) // it must not keep an old text alive
	c.counts[key] = &n
	if c.sorted != nil {
		i, _ := slices.BinarySearch(c.sorted, key)
		c.sorted = slices.Insert(c.sorted, i, key)
	}
}

// unsort drops the order of the keys, which is cheaper to find again after many
// additions than to keep up.
func (c *counter) unsort() { c.sorting, c.sorted = sync.Once{}, nil }

func (c *counter) merge(other *counter) {
	c.unsort()
	for key, n := range other.counts {
		c.add(key, *n)
	}
}

func (c *counter) of(key string) int {
	if count := c.counts[key]; count != nil {
		return int(*count)
	}
	return 0
}

// starting returns the keys that start with prefix, in order.
func (c *counter) starting(prefix string) []string {
	c.sorting.Do(func() {
		c.sorted = slices.AppendSeq(make([]string, 0, len(c.counts)), maps.Keys(c.counts))
		slices.Sort(c.sorted)
	})
	first, _ := slices.BinarySearch(c.sorted, prefix)
	n, _ := slices.BinarySearch(c.sorted[first:], prefix+"\xFF")
	return c.sorted[first : first+n]
}
