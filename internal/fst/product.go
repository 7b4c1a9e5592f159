package fst

// A product is a machine under construction whose states are pairs of numbers.
type product struct {
	writer
	pairs keyTable
}

// explore builds the part of a product that can be reached from the pair
// (0, 0), and trims it. visit adds the arcs of a pair and returns its final weight.
func (l Limit) explore(operation string, alphabet []string, visit func(m *product, p, q State) (Weight, error)) (*FST, error) {
	m := &product{writer: newWriter(alphabet, 0, 0)}
	m.pairs.state(0, 0)
	for s := State(0); int(s) < m.pairs.len(); s++ {
		p, q := m.pairs.pair(s)
		final, err := visit(m, p, q)
		if err != nil {
			return nil, err
		}
		m.endState(final)
		if err := l.Check(operation, m.pairs.len(), m.NumArcs()); err != nil {
			return nil, err
		}
	}
	m.pairs = keyTable{}
	return Trim(m.FST), nil
}

// arc adds an arc to the pair (p, q).
func (m *product) arc(in, out Symbol, p, q State, w Weight) {
	m.add(Arc{in, out, m.pairs.state(p, q), w})
}

// free adds an arc whose sides do not depend on each other: if both are outside
// the alphabet, they may differ or be the same.
func (m *product) free(in, out Symbol, p, q State, w Weight) {
	if isOpen(in) && isOpen(out) {
		m.arc(Identity, Identity, p, q, w)
		in, out = Unknown, Unknown
	}
	m.add(repaired(Arc{in, out, m.pairs.state(p, q), w}))
}

// chain adds the composition of two arcs that meet in the middle.
func (m *product) chain(x, y Arc, p, q State) {
	switch w := x.Weight + y.Weight; {
	case x.In == Identity:
		m.arc(y.In, y.Out, p, q, w)
	case y.In == Identity:
		m.arc(x.In, x.Out, p, q, w)
	default:
		m.free(x.In, y.Out, p, q, w)
	}
}

// meeting returns those of the sorted arcs that can read what s writes.
func meeting(arcs []Arc, s Symbol) []Arc {
	if isOpen(s) {
		return reading(arcs, Unknown, Identity)
	}
	return reading(arcs, s, s)
}

// Compose maps x to z wherever a maps x to some y and b maps y to z.
func (l Limit) Compose(a, b *FST) (*FST, error) {
	if err := l.checkHarmonising(a, b); err != nil {
		return nil, err
	}
	a, b = harmonise(a, b)
	return l.compose(a, b, make([]bool, len(a.alphabet)))
}

// ComposeOverFlags is like [Limit.Compose], but neither machine sees the flag
// diacritics of the other: those that a writes and those that b reads are kept
// in the result as though the other machine had copied them.
func (l Limit) ComposeOverFlags(a, b *FST) (*FST, error) {
	if err := l.checkHarmonising(a, b); err != nil {
		return nil, err
	}
	a, b = harmonise(Reserve(a, b.Flags()...), Reserve(b, a.Flags()...))
	return l.compose(a, b, a.flagSet())
}

// compose lets a machine move alone where it has epsilon or a silent symbol in
// the middle. Between two joint moves, all such moves of a come before those of
// b, so that no path is made twice. The low bit of the second half of a pair
// records that b has begun.
func (l Limit) compose(a, b *FST, silent []bool) (*FST, error) {
	silent[Epsilon] = true
	var runs [][2]Symbol // of silent symbols, first and last; flags sort side by side
	for s := range Symbol(len(silent)) {
		switch {
		case silent[s] && s > 0 && silent[s-1]:
			runs[len(runs)-1][1] = s
		case silent[s]:
			runs = append(runs, [2]Symbol{s, s})
		}
	}
	return l.explore("composition", a.alphabet, func(m *product, p, q State) (Weight, error) {
		q, begun := q>>1, q&1
		lower := b.Arcs(q)
		var mustWait State
		for _, x := range a.Arcs(p) {
			if !silent[x.Out] {
				for _, y := range meeting(lower, x.Out) {
					m.chain(x, y, x.To, y.To<<1)
				}
				continue
			}
			mustWait = 1
			if begun == 0 {
				m.arc(x.In, x.Out, x.To, q<<1, x.Weight)
			}
		}
		for _, run := range runs {
			for _, y := range reading(lower, run[0], run[1]) {
				m.arc(y.In, y.Out, p, y.To<<1|mustWait, y.Weight)
			}
		}
		return a.final[p] + b.final[q], nil
	})
}

// Intersect accepts the paths that both machines have, and adds their weights.
// Paths are compared as strings of symbol pairs: a:0 0:b is not a:b.
func (l Limit) Intersect(a, b *FST) (*FST, error) {
	a, b, err := l.prepare(a, b)
	if err != nil {
		return nil, err
	}
	return l.explore("intersection", a.alphabet, func(m *product, p, q State) (Weight, error) {
		others := b.Arcs(q)
		for _, x := range a.Arcs(p) {
			for len(others) > 0 && others[0].pair() < x.pair() {
				others = others[1:]
			}
			for i := 0; i < len(others) && samePair(x, others[i]); i++ {
				m.arc(x.In, x.Out, x.To, others[i].To, x.Weight+others[i].Weight)
			}
		}
		return a.final[p] + b.final[q], nil
	})
}

// Subtract accepts the paths of a that b lacks, whatever they weigh in b.
// Paths are compared as by [Limit.Intersect].
func (l Limit) Subtract(a, b *FST) (*FST, error) {
	b, err := l.Determinise(Unweighted(b))
	if err != nil {
		return nil, err
	}
	if a, b, err = l.prepare(a, b); err != nil {
		return nil, err
	}
	return l.explore("subtraction", a.alphabet, func(m *product, p, q State) (Weight, error) {
		var others []Arc
		if q != noState {
			others = b.Arcs(q)
		}
		for _, x := range a.Arcs(p) {
			next := noState
			if y := labelled(others, x.pair()); len(y) > 0 {
				next = y[0].To
			}
			m.arc(x.In, x.Out, x.To, next, x.Weight)
		}
		if q != noState && b.final[q] != never {
			return never, nil
		}
		return a.final[p], nil
	})
}

// Cross maps every upper string of a to every lower string of b. The two are
// paired symbol by symbol, and the shorter is padded at its end.
func (l Limit) Cross(a, b *FST) (*FST, error) {
	a, b, err := l.prepare(Upper(a), Lower(b))
	if err != nil {
		return nil, err
	}
	// moves returns the arcs of s and, if its string may end here, a padding
	// arc to noState, where only padding follows.
	moves := func(buffer []Arc, f *FST, s State) ([]Arc, Weight) {
		buffer = buffer[:0]
		var final Weight
		if s != noState {
			buffer, final = append(buffer, f.Arcs(s)...), f.final[s]
		}
		if final != never {
			buffer = append(buffer, Arc{To: noState, Weight: final})
		}
		return buffer, final
	}
	var upper, lower []Arc
	return l.explore("the cross product", a.alphabet, func(m *product, p, q State) (Weight, error) {
		var finalA, finalB Weight
		upper, finalA = moves(upper, a, p)
		lower, finalB = moves(lower, b, q)
		for _, x := range upper {
			for _, y := range lower {
				if x.To != noState || y.To != noState {
					m.free(x.In, y.Out, x.To, y.To, x.Weight+y.Weight)
				}
			}
		}
		return finalA + finalB, nil
	})
}

// prepare returns the machines without epsilon arcs and over one alphabet.
func (l Limit) prepare(a, b *FST) (_, _ *FST, err error) {
	if a, err = l.RemoveEpsilons(a); err != nil {
		return nil, nil, err
	}
	if b, err = l.RemoveEpsilons(b); err != nil {
		return nil, nil, err
	}
	if err := l.checkHarmonising(a, b); err != nil {
		return nil, nil, err
	}
	a, b = harmonise(a, b)
	return a, b, nil
}
