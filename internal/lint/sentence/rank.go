package sentence

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"veatu/internal/model/rule"
	"veatu/suggest"
)

// What makes up the weight of a suggestion in its place: shares of its own weight and
// of its fit, and a bonus if the corpus has it. They were chosen so that the confidences
// came true, for real misspellings in sentences that the model had not seen.
const (
	weightShare = 0.85
	fitShare    = 0.55
	seenBonus   = 0.8
)

// Reach is how many bytes on each side of a word are read for its neighbours.
const Reach = 100

// A Ranker weighs the corrections of a word by the words around it. It remembers
// the words that it has met, and is not safe for concurrent use.
type Ranker struct{ checker Checker }

// NewRanker returns a ranker, or nil if the language has no context model.
func (l *Language) NewRanker() *Ranker {
	if l.model == nil {
		return nil
	}
	return &Ranker{Checker{splitter: splitter{lexicon: newLexicon(l, new(rule.Book))}}}
}

// Rank returns the suggestions for text[start:end] with the weights, confidences and
// order that they have there. The confidences keep their sum. For a word that stands
// alone, nothing changes.
func (r *Ranker) Rank(text string, start, end int, suggestions []suggest.Suggestion) []suggest.Suggestion {
	place, ok := r.placeOf(text, start, end)
	if !ok || len(suggestions) < 2 {
		return suggestions
	}
	ranked := slices.Clone(suggestions)
	var confidence float64
	for i, s := range suggestions {
		fit, seen := r.fit(&place, s.Word)
		ranked[i].Weight = weightShare*s.Weight - fitShare*fit
		if seen {
			ranked[i].Weight -= seenBonus
		}
		confidence += s.Confidence
	}
	slices.SortStableFunc(ranked, func(a, b suggest.Suggestion) int { return cmp.Compare(a.Weight, b.Weight) })
	var total float64
	for _, s := range ranked {
		total += math.Exp(ranked[0].Weight - s.Weight)
	}
	for i, s := range ranked {
		ranked[i].Confidence = confidence * math.Exp(ranked[0].Weight-s.Weight) / total
	}
	return ranked
}

// Gain returns how much better another word fits in place of text[start:end] than that
// does. It reports false for a word that stands alone.
func (r *Ranker) Gain(text string, start, end int, other string) (float64, bool) {
	place, ok := r.placeOf(text, start, end)
	if !ok {
		return 0, false
	}
	theirs, _ := r.fit(&place, other)
	ours, _ := r.fit(&place, text[start:end])
	return theirs - ours, true
}

// A place is the entries on both sides of a word.
type place struct {
	before, after []*entry
	initial       bool // the word starts a sentence
}

// placeOf returns that of text[start:end], and whether it has another word.
func (r *Ranker) placeOf(text string, start, end int) (p place, ok bool) {
	p.before, p.initial = r.checker.wordsBefore(text[max(start-Reach, 0):start])
	p.after = r.checker.wordsAfter(text[end:min(end+Reach, len(text))])
	isWord := func(e *entry) bool { return e.shape == rule.Word }
	return p, slices.ContainsFunc(p.before, isWord) || slices.ContainsFunc(p.after, isWord)
}

// fit returns the pointwise mutual information of a text with its place, but for a
// constant of the place, and whether the corpus has its last word. How common a word is
// plays no part, since its weight already says that.
func (r *Ranker) fit(p *place, text string) (fit float64, seen bool) {
	c := &r.checker
	entries := c.entriesOf(text)
	if p.initial && len(entries) > 0 {
		entries[0] = c.initial(entries[0].text, entries[0].shape)
	}
	fit = -c.cost(p.before, entries, p.after)
	for _, e := range entries {
		fit, seen = fit+e.unit.Prior(), c.model.Has(&e.unit)
	}
	return fit, seen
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
