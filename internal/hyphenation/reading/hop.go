package reading

import "veatu/internal/pack"

// Most arcs of an analyser read no letter: they write tags, and the parts of a
// lemma that a form lacks. They lie in the few states that all words share, so a
// search would go the same silent ways again and again. A hopTable removes them
// as it meets them, which is epsilon removal on demand (Mohri, Generic
// ε-Removal and Input ε-Normalization Algorithms for Weighted Transducers, 2002).

const (
	// The table has 1<<slotBits slots. It is emptied when half are taken or it
	// holds maxHopArcs arcs, which keeps it within a few megabytes.
	slotBits   = 16
	maxHopArcs = 1 << 18

	// maxRun and maxWork bound the silent arcs in a row, and all those that are
	// tried for one word. A cycle passes them, and no real word does.
	maxRun  = 64
	maxWork = 10_000

	// endOfWord stands for the letter after the last. No alphabet is so large.
	endOfWord = ^pack.Symbol(0)
)

// A hop is a run of silent arcs and the letter after it, or a run that ends the word.
type hop struct {
	ahead  pack.Lookahead // of to
	to     pack.State
	weight float32
	joins  bool // it crosses a free joint
	flags  flagSet
	arcs   stretch
}

// A flagSet is the index of a [pack.Flags] in its table.
type flagSet uint16

type stretch struct{ start, end uint32 }

type hopSlot struct {
	key  uint64 // never 0, which is an empty slot
	hops stretch
}

// A hopTable holds the hops from the states that have been asked for.
type hopTable struct {
	m     *pack.Machine
	slots [1 << slotBits]hopSlot // probed linearly
	used  int
	hops  []hop
	arcs  []pack.Arc
	flags []pack.Flags
	sets  map[pack.Flags]flagSet

	run  [maxRun + 1]pack.Arc
	work int // for this word; beyond maxWork, hops may be missing
}

// begin makes room for one more word. It ends the life of all hops.
func (t *hopTable) begin() {
	full := t.used > len(t.slots)/2 || len(t.arcs) > maxHopArcs || len(t.flags) > len(t.slots)/2
	if full || t.work > maxWork {
		clear(t.slots[:])
		t.used, t.hops, t.arcs, t.flags = 0, t.hops[:0], t.arcs[:0], nil
	}
	if t.flags == nil {
		t.flags, t.sets = []pack.Flags{{}}, map[pack.Flags]flagSet{{}: 0}
	}
	t.work = 0
}

// from returns the hops that lead from a state over a letter, which is not Epsilon.
func (t *hopTable) from(state pack.State, flags flagSet, letter pack.Symbol) []hop {
	if t.work > maxWork {
		return nil // or the table might fill up
	}
	const golden = 0x9e3779b97f4a7c15
	key := uint64(state)<<32 | uint64(flags)<<16 | uint64(letter)
	for i := key * golden >> (64 - slotBits); ; i++ {
		slot := &t.slots[i%(1<<slotBits)]
		if slot.key == 0 {
			start := len(t.hops)
			t.find(state, flags, letter, 0)
			*slot = hopSlot{key, stretch{uint32(start), uint32(len(t.hops))}}
			t.used++
		}
		if slot.key == key {
			return t.hops[slot.hops.start:slot.hops.end]
		}
	}
}

// find adds the hops that begin with the first n arcs of t.run.
func (t *hopTable) find(state pack.State, flags flagSet, letter pack.Symbol, n int) {
	m, next := t.m, bitOf(letter)
	t.work++
	if n == maxRun || t.work > maxWork {
		t.work = maxWork + 1
		return
	}
	if final, ok := m.Final(state); ok && letter == endOfWord {
		t.run[n] = pack.Arc{Weight: final}
		t.add(t.run[:n+1], flags, pack.EndOfWord)
	}
	for _, a := range m.Step(state, letter) {
		t.run[n] = a
		t.add(t.run[:n+1], flags, m.Ahead(a.To))
	}
	for _, a := range m.Silent(state) {
		if m.Ahead(a.To)&next == 0 {
			continue
		}
		if after, ok := t.cross(flags, a.Symbol); ok {
			t.run[n] = a
			t.find(a.To, after, letter, n+1)
		}
	}
}

func (t *hopTable) add(arcs []pack.Arc, flags flagSet, ahead pack.Lookahead) {
	t.work++
	h := hop{ahead: ahead, to: arcs[len(arcs)-1].To, flags: flags}
	h.arcs = stretch{uint32(len(t.arcs)), uint32(len(t.arcs) + len(arcs))}
	for _, a := range arcs {
		h.weight += a.Weight
		h.joins = h.joins || t.m.Kind(a.Symbol) == pack.Compound
	}
	t.hops = append(t.hops, h)
	t.arcs = append(t.arcs, arcs...)
}

// cross returns the flags beyond a silent arc, and false if it is barred.
func (t *hopTable) cross(flags flagSet, s pack.Symbol) (flagSet, bool) {
	if t.m.Kind(s) != pack.Flag {
		return flags, true
	}
	trail, ok := t.m.Cross(pack.Trail{Flags: t.flags[flags]}, s)
	if t.work > maxWork {
		return 0, false // or the sets might outgrow their numbers
	}
	if !ok || trail.Flags == t.flags[flags] {
		return flags, ok
	}
	set, known := t.sets[trail.Flags]
	if !known {
		t.work++
		set = flagSet(len(t.flags))
		t.sets[trail.Flags] = set
		t.flags = append(t.flags, trail.Flags)
	}
	return set, true
}

func bitOf(letter pack.Symbol) pack.Lookahead {
	if letter == endOfWord {
		return pack.EndOfWord
	}
	return letter.Bit()
}
