package sentence

import (
	"cmp"
	"slices"
	"strings"

	"veatu/internal/model/rule"
)

// contextShare is how much the fit of a suggestion counts beside its own weight.
// It was chosen on the training sentences.
const contextShare = 0.6

// reach is how many bytes on each side of a word are read for its neighbours.
const reach = 100

// A Ranker orders the corrections of a word by the words around it. It remembers
// the words that it has met, and is not safe for concurrent use.
type Ranker struct{ checker Checker }

// NewRanker returns a ranker, or nil if the language has no context model.
func (l *Language) NewRanker() *Ranker {
	if l.model == nil {
		return nil
	}
	return &Ranker{Checker{splitter: splitter{lexicon: newLexicon(l, new(rule.Book))}}}
}

// Rank returns the corrections of text[start:end] in a new order, given the
// weight that each has without context. A word that stands alone keeps the order.
//
// A weight already holds how common a word is, so only the pointwise mutual
// information with the neighbours is added to it.
func (r *Ranker) Rank(text string, start, end int, words []string, weights []float64) []string {
	c := &r.checker
	before, initial := c.wordsBefore(text[max(start-reach, 0):start])
	after := c.wordsAfter(text[end:min(end+reach, len(text))])
	if !slices.ContainsFunc(slices.Concat(before, after), func(e *entry) bool { return e.shape == rule.Word }) {
		return words
	}
	scores := make(map[string]float64, len(words))
	for i, text := range words {
		entries := c.entriesOf(text)
		if initial && len(entries) > 0 {
			entries[0] = c.initial(entries[0].text, entries[0].shape)
		}
		misfit := c.cost(before, entries, after)
		for _, e := range entries {
			misfit -= e.unit.Prior()
		}
		scores[text] = weights[i] + contextShare*misfit
	}
	return slices.SortedStableFunc(slices.Values(words), func(a, b string) int { return cmp.Compare(scores[a], scores[b]) })
}

// wordsBefore returns the last two entries of a text's last line, and whether a
// sentence starts after them.
func (c *Checker) wordsBefore(text string) (entries []*entry, initial bool) {
	fields := strings.Fields(text[strings.LastIndexAny(text, "\r\n")+1:])
	entries = []*entry{c.end, c.start}
	for _, e := range c.entriesOf(strings.Join(fields[max(len(fields)-margin-1, 0):], " ")) {
		last := entries[len(entries)-1]
		if last == c.start {
			e = c.initial(e.text, e.shape)
		}
		entries = append(entries, e)
		if e.shape == rule.Mark && strings.Contains(stops, e.text) && last != c.number {
			entries = append(entries, c.end, c.start)
		}
	}
	return entries[len(entries)-margin:], entries[len(entries)-1] == c.start
}

// wordsAfter returns the first two entries of a text's first line, up to a stop.
func (c *Checker) wordsAfter(text string) []*entry {
	if i := strings.IndexAny(text, "\r\n"); i >= 0 {
		text = text[:i]
	}
	fields := strings.Fields(text)
	entries := c.entriesOf(strings.Join(fields[:min(len(fields), margin)], " "))
	if len(entries) > 0 && entries[0].shape == rule.Mark && strings.Contains(stops, entries[0].text) {
		return entries[:1]
	}
	return entries[:min(len(entries), margin)]
}
