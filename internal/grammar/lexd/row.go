package lexd

import (
	"encoding/binary"
	"slices"

	"veatu/internal/fst"
)

// All mentions of a lexicon on one line take the same entry, and so do lexicons
// that an element pairs. Such mentions form a tie. A row is built from the left,
// with one state for each choice of entries that the open ties have made. When
// a tie has had its last mention, the states that differ only in it become one.

// repeatedLexicons finds the lexicons that more than one slot mentions.
func repeatedLexicons(slots []slot) map[*definition]bool {
	first, repeated := map[*definition]int{}, map[*definition]bool{}
	for i, s := range slots {
		for _, e := range s.choices {
			for _, d := range e.targets() {
				if earlier, seen := first[d]; !seen {
					first[d] = i
				} else if earlier != i && d.isLexicon() {
					repeated[d] = true
				}
			}
		}
	}
	return repeated
}

func (e element) mentions(lexicons map[*definition]bool) bool {
	return lexicons[e.upper.target] || lexicons[e.lower.target]
}

// A tie is the slots that take the same entry.
type tie struct {
	number int // among those of its row
	slots  []int
}

// tiesOf returns the tie of each slot, or nil where it has none. A slot with a
// tie has only one choice. The numbers of the ties are below count.
func tiesOf(row []slot) (ties []*tie, count int) {
	repeated := repeatedLexicons(row)
	ties = make([]*tie, len(row))
	latest := map[*definition]int{}
	for i, s := range row {
		if s.sieve != 0 || !s.choices[0].mentions(repeated) {
			continue
		}
		t := &tie{slots: []int{i}}
		ties[i] = t
		for _, d := range s.choices[0].targets() {
			if earlier, seen := latest[d]; seen && ties[earlier] != t {
				t.slots = append(t.slots, ties[earlier].slots...)
			}
			for _, j := range t.slots {
				ties[j] = t
			}
			latest[d] = i
		}
		slices.Sort(t.slots)
	}
	for i, t := range ties {
		if t != nil && t.slots[0] == i {
			t.number = count
			count++
		}
	}
	return ties, count
}

// A thread is a state of a row, and what the open ties have taken on the way there.
type thread struct {
	state fst.State
	taken taken
}

// taken holds an entry for each tie of a row, in four bytes each so that it can
// be a key. A tie that is not open has 0.
type taken string

func (t taken) of(tie *tie) int { return int(binary.LittleEndian.Uint32([]byte(t[4*tie.number:][:4]))) }

func (t taken) with(tie *tie, entry int) taken {
	changed := []byte(t)
	binary.LittleEndian.PutUint32(changed[4*tie.number:], uint32(entry))
	return taken(changed)
}

// row adds the paths of a line whose tied slots have one choice each.
func (c *compiler) row(n *network, row []slot) {
	ties, count := tiesOf(row)
	threads := []thread{{taken: taken(make([]byte, 4*count))}}
	for i, s := range row[:c.reach(row, ties)] {
		switch {
		case s.sieve == '<':
			for _, t := range threads {
				n.link(0, t.state)
			}
		case s.sieve == '>':
			n.finish(threads)
		case ties[i] == nil:
			for j, t := range threads {
				threads[j].state = c.choice(n, t.state, s)
			}
		default:
			threads = n.tied(threads, s.choices[0], i, ties[i])
		}
		if i == len(row)-1 {
			n.finish(threads)
		}
	}
}

func (n *network) finish(threads []thread) {
	for _, t := range threads {
		n.link(t.state, n.exit)
	}
}

// reach returns how many slots of a row can be part of a word. As in lexd, a slot
// that matches nothing ends its line, even if it has ? or *.
func (c *compiler) reach(row []slot, ties []*tie) int {
	matches := func(e element) bool { return !c.free(e).IsEmpty() }
	exit := 0
	for i, s := range row {
		switch {
		case s.sieve == '>':
			exit = i + 1
		case s.sieve == '<':
		case ties[i] != nil && len(s.choices[0].selected()) == 0, ties[i] == nil && !slices.ContainsFunc(s.choices, matches):
			return exit
		}
	}
	return len(row)
}

// choice adds the paths of a slot that has no tie, and returns where they end.
func (c *compiler) choice(n *network, from fst.State, s slot) fst.State {
	to := n.AddState()
	for _, e := range s.choices {
		if f := c.free(e); !f.IsEmpty() {
			n.element(from, to, e, func(first, last fst.State) { n.embed(first, last, f) })
		}
	}
	return to
}

// element lets fill join two states, as often as the quantifier of e says.
func (n *network) element(from, to fst.State, e element, fill func(first, last fst.State)) {
	if e.quantifier == 0 {
		fill(from, to)
		return
	}
	n.link(n.quantified(from, func(first, last fst.State) byte {
		fill(first, last)
		return e.quantifier
	}), to)
}

// tied leads the threads through e, which is slot i of its row and belongs to t.
func (n *network) tied(threads []thread, e element, i int, t *tie) (next []thread) {
	selected := e.selected()
	first, last := t.slots[0], t.slots[len(t.slots)-1]
	states := map[taken]fst.State{}
	for _, from := range threads {
		entries := selected
		if i != first {
			at, found := slices.BinarySearch(selected, from.taken.of(t))
			if !found {
				continue
			}
			entries = selected[at : at+1]
		}
		for _, entry := range entries {
			key := from.taken.with(t, entry)
			if i == last {
				key = key.with(t, 0)
			}
			if _, seen := states[key]; !seen {
				states[key] = n.AddState()
				next = append(next, thread{states[key], key})
			}
			n.element(from.state, states[key], e, func(from, to fst.State) { n.entry(from, to, e, entry) })
		}
	}
	return next
}
