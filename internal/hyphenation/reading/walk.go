package reading

import (
	"math"

	"veatu/internal/pack"
)

const (
	unbounded = math.MaxFloat32

	// slack keeps the paths whose weight may round to that of the lightest.
	slack = 1e-3
)

// A walker finds the paths of one word through the analyser, depth first.
type walker struct {
	word  []pack.Choice
	next  [pack.MaxWord + 1]pack.Lookahead // what a path may read at each place
	taken [pack.MaxWord + 1]move           // for each letter, and for the end

	bound   float32 // a heavier path is given up
	narrows bool    // bound follows the lightest path that was found
	simple  bool    // hops over a free joint are passed by
	passed  float32 // the least weight with which one was

	found []path
	arcs  []pack.Arc // of all that were found
	hopTable
}

// A move reads one letter: by an arc alone, or by a silent arc and a hop.
type move struct {
	arc pack.Arc
	hop stretch // of its arcs
}

// A path is one reading. Its last arc may only carry the final weight.
type path struct {
	arcs   []pack.Arc
	weight float32
}

// search finds the paths of w.word: all of them or, if no weight is negative and
// narrows is set, at least the lightest. Then a word is first read without joints,
// which settles most. A word that takes too much work, as any does that meets a
// silent cycle, is left to [pack.Machine.Readings].
func (w *walker) search(narrows bool) {
	w.begin()
	w.found, w.arcs = w.found[:0], w.arcs[:0]
	w.narrows, w.simple = narrows, narrows
	w.bound, w.passed = unbounded, unbounded
	w.walk(w.m.Start(), 0, 0, 0)
	if w.passed < w.bound {
		w.found, w.arcs, w.simple = w.found[:0], w.arcs[:0], false
		w.walk(w.m.Start(), 0, 0, 0)
	}
	if w.work <= maxWork {
		return
	}
	w.found, w.arcs = w.found[:0], w.arcs[:0]
	for p := range w.m.Readings(w.word).All {
		start := len(w.arcs)
		w.arcs = append(w.arcs, p.Arcs...)
		w.found = append(w.found, path{w.arcs[start:], p.Weight})
	}
}

// walk reads on from letter number pos.
func (w *walker) walk(state pack.State, flags flagSet, pos int, weight float32) {
	w.work++
	if w.work > maxWork {
		return
	}
	if pos == len(w.word) {
		w.finish(state, flags)
		return
	}
	m, here, next := w.m, w.next[pos], w.next[pos+1]
	for _, letter := range w.word[pos] {
		if letter == pack.Epsilon {
			continue
		}
		for _, a := range m.Step(state, letter) {
			if weight+a.Weight <= w.bound && m.Ahead(a.To)&next != 0 {
				w.taken[pos] = move{arc: a}
				w.walk(a.To, flags, pos+1, weight+a.Weight)
			}
		}
		for _, a := range m.Silent(state) {
			if weight+a.Weight <= w.bound && m.Ahead(a.To)&here != 0 {
				w.hop(a, w.beyond(a, flags, letter), pos, weight+a.Weight)
			}
		}
	}
}

// hop goes on from a silent arc by each of its hops that suits the next letter.
func (w *walker) hop(silent pack.Arc, hops []hop, pos int, weight float32) {
	for i := range hops {
		switch h := &hops[i]; {
		case h.ahead&w.next[pos+1] == 0 || weight+h.weight > w.bound:
		case h.joins && w.simple:
			w.passed = min(w.passed, weight+h.weight)
		default:
			w.taken[pos] = move{silent, h.arcs}
			w.walk(h.to, h.flags, pos+1, weight+h.weight)
		}
	}
}

// finish records each way to end the word in a state.
func (w *walker) finish(state pack.State, flags flagSet) {
	if final, ok := w.m.Final(state); ok {
		w.record(move{arc: pack.Arc{Weight: final}})
	}
	for _, a := range w.m.Silent(state) {
		if w.m.Ahead(a.To)&pack.EndOfWord == 0 {
			continue
		}
		for _, h := range w.beyond(a, flags, endOfWord) {
			w.record(move{a, h.arcs})
		}
	}
}

// beyond returns the hops that may follow a silent arc.
func (w *walker) beyond(a pack.Arc, flags flagSet, letter pack.Symbol) []hop {
	flags, ok := w.cross(flags, a.Symbol)
	if !ok {
		return nil
	}
	return w.from(a.To, flags, letter)
}

// record spells out the moves that were taken, and the last one.
func (w *walker) record(last move) {
	w.work += len(w.word)
	if w.work > maxWork {
		return
	}
	w.taken[len(w.word)] = last
	arcs := w.arcs
	for _, move := range w.taken[:len(w.word)+1] {
		arcs = append(arcs, move.arc)
		for i := move.hop.start; i < move.hop.end; i++ {
			arcs = append(arcs, w.hopTable.arcs[i])
		}
	}
	own := arcs[len(w.arcs):]
	weight := float32(0)
	for _, a := range own {
		weight += a.Weight
	}
	w.arcs, w.found = arcs, append(w.found, path{own, weight})
	if w.narrows {
		w.bound = min(w.bound, weight+slack)
	}
}

// hasNegativeWeight looks at every arc of m.
func hasNegativeWeight(m *pack.Machine) bool {
	seen := make([]bool, m.NumCells())
	for stack := []pack.State{m.Start()}; len(stack) > 0; {
		state := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		if final, ok := m.Final(state); ok && final < 0 {
			return true
		}
		for _, a := range m.Arcs(state) {
			if a.Weight < 0 {
				return true
			}
			if int(a.To) < len(seen) && !seen[a.To] {
				seen[a.To] = true
				stack = append(stack, a.To)
			}
		}
	}
	return false
}
