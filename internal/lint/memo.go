package lint

import "sync"

// A memo computes the result for each key once, however many goroutines ask.
type memo[K comparable, V any] struct {
	mu      sync.Mutex
	results map[K]func() (V, error)
}

func (m *memo[K, V]) get(key K, compute func() (V, error)) (V, error) {
	m.mu.Lock()
	result := m.results[key]
	if result == nil {
		if m.results == nil {
			m.results = map[K]func() (V, error){}
		}
		result = sync.OnceValues(compute)
		m.results[key] = result
	}
	m.mu.Unlock()
	return result()
}

// maxResults is a long book's worth of unknown words, in about ten megabytes.
const maxResults = 1 << 14

// A cache keeps up to maxResults results, and then starts afresh. Two goroutines
// may compute the same one at once.
type cache[K comparable, V any] struct {
	mu      sync.Mutex
	results map[K]V
}

func (c *cache[K, V]) get(key K, compute func() V) V {
	c.mu.Lock()
	result, ok := c.results[key]
	c.mu.Unlock()
	if ok {
		return result
	}
	result = compute()
	c.mu.Lock()
	defer c.mu.Unlock()
	if c.results == nil || len(c.results) == maxResults {
		c.results = map[K]V{}
	}
	c.results[key] = result
	return result
}
