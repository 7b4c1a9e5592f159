package speller

import (
	"container/heap"
	"slices"

	"veatu/internal/pack"
	"veatu/internal/pack/inside"
	"veatu/internal/word"
)

// These bound the search for completions, and the paths that wait in it. Fifty
// completions take a few thousand steps.
const (
	maxCompletionSteps = 50_000
	maxCompletionQueue = 500_000
)

// Complete returns at most limit correct words that begin with prefix, the
// likeliest first and with the prefix's capitals. It finishes a compound that
// the prefix has begun, but begins none of its own.
func (s *Speller) Complete(prefix string, limit int) []string {
	runes, ok := normalise(prefix, new(runeBuffer))
	dictionary := inside.Hunspell(s)
	if ok && dictionary != nil {
		runes = []rune(dictionary.Input(string(runes)))
	}
	if !ok || len(runes) > pack.MaxWord {
		return nil
	}
	m := s.pack().Acceptor
	typed, typedCase := spell(m, runes, new(choiceBuffer)), word.CaseOf(runes)
	queue := completions{{state: m.Start()}}
	var words []string
	for steps := 0; len(queue) > 0 && len(words) < limit && steps < maxCompletionSteps; steps++ {
		if len(queue) > maxCompletionQueue {
			break
		}
		c := heap.Pop(&queue).(completion)
		if !c.done {
			c.extend(m, typed, &queue)
			continue
		}
		text := m.Casing.Apply(typedCase, c.text)
		if dictionary != nil {
			text = dictionary.Output(text)
		}
		if !slices.Contains(words, text) && s.Check(text).OK() {
			words = append(words, text)
		}
	}
	return words
}

// A completion is a path through the acceptor.
type completion struct {
	text   string
	length int // of text, in characters
	state  pack.State
	trail  pack.Trail
	weight float32
	done   bool
}

func (c completion) extend(m *pack.Machine, typed []pack.Choice, queue *completions) {
	beyond := c.length >= len(typed)
	if w, ok := m.Final(c.state); ok && beyond {
		heap.Push(queue, completion{text: c.text, weight: c.weight + w, done: true})
	}
	for _, a := range m.Silent(c.state) {
		t, ok := m.Cross(c.trail, a.Symbol)
		if ok && t.Marks&^pack.MarkRare == 0 && (!beyond || t.Joints == c.trail.Joints) {
			heap.Push(queue, completion{c.text, c.length, a.To, t, c.weight + a.Weight, false})
		}
	}
	for _, a := range m.Letters(c.state) {
		if beyond || slices.Contains(typed[c.length][:], a.Symbol) {
			heap.Push(queue, completion{c.text + string(m.Rune(a.Symbol)), c.length + 1, a.To, c.trail, c.weight + a.Weight, false})
		}
	}
}

// completions is a heap with the lightest path on top.
type completions []completion

func (q completions) Len() int           { return len(q) }
func (q completions) Less(i, j int) bool { return q[i].weight < q[j].weight }
func (q completions) Swap(i, j int)      { q[i], q[j] = q[j], q[i] }
func (q *completions) Push(c any)        { *q = append(*q, c.(completion)) }

func (q *completions) Pop() any {
	last := (*q)[len(*q)-1]
	*q = (*q)[:len(*q)-1]
	return last
}
