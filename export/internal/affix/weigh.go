package affix

import (
	"container/heap"

	"veatu/internal/fst/dawg"
	"veatu/internal/pack"
)

// maxWeighSteps ends the search of a machine whose weights do not bound it. A
// weighted lexicon of a hundred thousand lemmas needs a tenth of this.
const maxWeighSteps = 3_000_000

// weigh returns the least weight of each part from p that has a wanted exit and
// at most the given number of letters.
func (u *unfolder) weigh(p place, letters int, wanted func(exit) bool) map[string]float32 {
	weights := map[string]float32{}
	var word []rune
	note := func(e exit, weight float32) {
		if old, ok := weights[string(word)]; wanted(e) && (!ok || weight < old) {
			weights[string(word)] = weight
		}
	}
	steps := 0
	var walk func(p place, weight float32, run int)
	walk = func(p place, weight float32, run int) {
		steps++
		if run > pack.MaxWord || steps > maxWeighSteps {
			return
		}
		if w, final := u.m.Final(p.state); final {
			note(endOf(p.marks), weight+w)
		}
		arcs := u.m.Arcs
		if len(word) == letters {
			arcs = u.m.Silent
		}
		for _, a := range arcs(p.state) {
			next, joint, ok := u.cross(p, a)
			if !ok {
				continue
			}
			before, silent := len(word), run+1
			if letter := u.m.Rune(a.Symbol); letter != 0 {
				word, silent = append(word, letter), 0
			}
			if joint != 0 {
				note(joint, weight+a.Weight)
			} else {
				walk(next, weight+a.Weight, silent)
			}
			word = word[:before]
		}
	}
	walk(p, 0, 0)
	return weights
}

const (
	// letterWeight puts the shorter of two equally heavy words first, which is all
	// the order that an acceptor without weights has.
	letterWeight = 1.0 / 256

	// partWeight is added for a form that is no word, and only begins a compound.
	partWeight = 3

	// stepsPerWord bounds the search for the likeliest words of a set.
	stepsPerWord = 500
)

// A lead is a path of the acceptor whose letters begin some word of a set.
type lead struct {
	weight float32
	state  pack.State
	trail  pack.Trail
	rest   dawg.Set // None once the word is whole
	text   string
}

// leads is a heap, the lightest first.
type leads []*lead

func (l leads) Len() int           { return len(l) }
func (l leads) Less(i, j int) bool { return l[i].weight < l[j].weight }
func (l leads) Swap(i, j int)      { l[i], l[j] = l[j], l[i] }
func (l *leads) Push(x any)        { *l = append(*l, x.(*lead)) }

func (l *leads) Pop() any {
	last := (*l)[len(*l)-1]
	*l = (*l)[:len(*l)-1]
	return last
}

// likeliest returns at most n words of a set, the lightest in the acceptor first.
// The search is best-first, which suits weights that are pushed to the start.
func likeliest(acceptor *pack.Machine, store *dawg.Store, set dawg.Set, n int) (words []string) {
	found := map[string]bool{}
	queue := leads{{state: acceptor.Start(), rest: set}}
	for steps := 0; len(queue) > 0 && len(words) < n && steps < min(stepsPerWord*n, maxWeighSteps); steps++ {
		l := heap.Pop(&queue).(*lead)
		if l.rest == dawg.None {
			if !found[l.text] && l.text != "" {
				found[l.text], words = true, append(words, l.text)
			}
			continue
		}
		if w, final := acceptor.Final(l.state); final && store.Final(l.rest) {
			heap.Push(&queue, &lead{weight: l.weight + w, text: l.text})
		}
		for _, a := range acceptor.Silent(l.state) {
			switch trail, ok := acceptor.Cross(l.trail, a.Symbol); {
			case !ok:
			case trail.Joints == 0:
				heap.Push(&queue, &lead{l.weight + a.Weight, a.To, trail, l.rest, l.text})
			case store.Final(l.rest):
				heap.Push(&queue, &lead{weight: l.weight + a.Weight + partWeight, text: l.text})
			}
		}
		for _, next := range store.Arcs(l.rest) {
			for _, a := range acceptor.Step(l.state, acceptor.Symbol(next.Letter)) {
				heap.Push(&queue, &lead{l.weight + a.Weight + letterWeight, a.To, l.trail, next.To, l.text + string(next.Letter)})
			}
		}
	}
	return words
}
