package fst

import "slices"

// Minimise returns the smallest machine that is deterministic in the sense of
// [Limit.Determinise] and has the same paths, weight for weight. Its states are
// numbered breadth first, so equal languages give identical machines.
func (l Limit) Minimise(f *FST) (*FST, error) {
	f, err := l.Determinise(f)
	if err != nil {
		return nil, err
	}
	return f.mergeEquivalent(), nil
}

// MinimiseWeighted determinises as [Limit.DeterminiseWeighted] does, pushes the
// weights towards the start, and merges the states that are then alike.
func (l Limit) MinimiseWeighted(f *FST) (*FST, error) {
	// Merging first is cheap, and makes the weighted subsets much smaller.
	f, err := l.RemoveEpsilons(f)
	if err != nil {
		return nil, err
	}
	if f.isDeterministic(sameLabel) {
		f = f.mergeEquivalent()
	}
	if f, err = l.DeterminiseWeighted(f); err != nil {
		return nil, err
	}
	return PushWeights(f).mergeEquivalent(), nil
}

// mergeEquivalent minimises a trimmed deterministic machine by Hopcroft's
// method, in O(arcs × log states). Every initial block serves as a splitter,
// which makes it right for machines with missing arcs (Valmari and Lehtinen,
// Efficient Minimization of DFAs with Partial Transition Functions, 2008).
func (f *FST) mergeEquivalent() *FST {
	type entry struct {
		source State
		label  int32
	}
	var labels labeller
	incoming := invert(f, func(s State, a Arc) entry { return entry{s, labels.number(a)} })
	p := newPartition(f.final)
	sources := make([][]State, labels.len())
	var used []int32
	// A split keeps the larger half under the old number and appends the
	// smaller, so one pass over the growing list of blocks is enough.
	for splitter := 0; splitter < len(p.blocks); splitter++ {
		for _, s := range p.members(int32(splitter)) {
			for _, e := range incoming.into(s) {
				if len(sources[e.label]) == 0 {
					used = append(used, e.label)
				}
				sources[e.label] = append(sources[e.label], e.source)
			}
		}
		for _, label := range used {
			p.split(sources[label])
			sources[label] = sources[label][:0]
		}
		used = used[:0]
	}
	return f.quotient(p)
}

// quotient makes a state of each block, numbering them breadth first.
func (f *FST) quotient(p *partition) *FST {
	arcs := 0
	for _, b := range p.blocks {
		arcs += len(f.Arcs(p.states[b.start]))
	}
	w := newWriter(f.alphabet, len(p.blocks), arcs)
	renumbered := slices.Repeat([]State{noState}, len(p.blocks))
	renumbered[p.places[0].block] = 0
	order := append(make([]State, 0, len(p.blocks)), 0)
	for i := 0; i < len(order); i++ {
		for _, a := range f.Arcs(order[i]) {
			b := p.places[a.To].block
			if renumbered[b] == noState {
				renumbered[b] = State(len(order))
				order = append(order, a.To)
			}
			a.To = renumbered[b]
			w.add(a)
		}
		w.endState(f.final[order[i]])
	}
	return w.FST
}

// A partition divides states into blocks that can be split in time
// proportional to the number of states named.
type partition struct {
	states  []State // each block is a run of these
	places  []place // by state
	blocks  []block
	touched []int32
}

type place struct{ block, index int32 }

// A block is states[start:end]. During a split its marked states come first.
type block struct{ start, end, marked int32 }

// newPartition makes a block for each final weight, and one for the other states.
func newPartition(final []Weight) *partition {
	var weights keyTable
	p := &partition{states: make([]State, len(final)), places: make([]place, len(final))}
	for s, w := range final {
		p.places[s].block, _ = weights.number(pack(0, weightBits(w)))
	}
	first, order := groupBy(weights.len(), len(final), func(s int) int32 { return p.places[s].block })
	for i, s := range order {
		p.states[i], p.places[s].index = State(s), int32(i)
	}
	for b := range weights.len() {
		p.blocks = append(p.blocks, block{start: first[b], end: first[b+1]})
	}
	return p
}

func (p *partition) members(b int32) []State { return p.states[p.blocks[b].start:p.blocks[b].end] }

// split parts the given states, which must be distinct, from the rest of their blocks.
func (p *partition) split(states []State) {
	for _, s := range states {
		at := &p.places[s]
		b := &p.blocks[at.block]
		if b.end-b.start == 1 {
			continue
		}
		if b.marked == 0 {
			p.touched = append(p.touched, at.block)
		}
		front := b.start + b.marked
		other := p.states[front]
		p.states[at.index], p.places[other].index = other, at.index
		p.states[front], at.index = s, front
		b.marked++
	}
	for _, n := range p.touched {
		b := &p.blocks[n]
		cut := b.start + b.marked
		b.marked = 0
		var smaller block
		switch {
		case cut == b.end:
			continue
		case cut-b.start <= b.end-cut:
			smaller, b.start = block{start: b.start, end: cut}, cut
		default:
			smaller, b.end = block{start: cut, end: b.end}, cut
		}
		for _, s := range p.states[smaller.start:smaller.end] {
			p.places[s].block = int32(len(p.blocks))
		}
		p.blocks = append(p.blocks, smaller)
	}
	p.touched = p.touched[:0]
}
